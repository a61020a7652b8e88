package nicest.internal.output.samp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.astrogrid.samp.Client;
import org.astrogrid.samp.Message;
import org.astrogrid.samp.Response;
import org.astrogrid.samp.SampUtils;
import org.astrogrid.samp.client.HubConnection;
import org.astrogrid.samp.client.HubConnector;
import org.astrogrid.samp.client.SampException;

/** Sends maps through a connection that belongs to the host. The sending methods block. */
public final class SampLink {
  private static final String IMAGE = "image.load.fits";
  private static final String SCRIPT = "script.aladin.send";
  private static final String POINT = "coord.pointAt.sky";
  private static final String DS9_QUERY = "ds9.get";
  private static final String OVERLAY_LABEL = "NICEST_map";
  private static final int TIMEOUT_SECONDS = 60;

  private final HubConnector connector;
  private final SentFiles files = new SentFiles();
  private final Map<String, Path> overlays = new HashMap<>();
  private Direction overlayCentre;

  /** Takes the host's connector, or null if the host was started without SAMP. */
  public SampLink(HubConnector connector) {
    this.connector = connector;
  }

  /**
   * Deletes the temporary files whose receivers have left. Call it when the hub's clients change.
   */
  public void tidy() {
    files.keepFor(imageReceivers().keySet());
  }

  /** Returns the other programs that accept images: their names by their identifiers. */
  public Map<String, String> imageReceivers() {
    return receivers(IMAGE);
  }

  /** Returns why no image can be sent now; empty if one can. */
  public Optional<String> whyNoImages() {
    return whyNot(IMAGE, "No program on the SAMP hub accepts images. Start Aladin or DS9.");
  }

  /** Returns why nothing can be shown in Aladin now; empty if it can. */
  public Optional<String> whyNoAladin() {
    return whyNot(SCRIPT, "Aladin is not on the SAMP hub. Start Aladin.");
  }

  private Optional<String> whyNot(String messageType, String noReceiver) {
    if (connector == null) {
      return Optional.of("SAMP is switched off. Restart the program without -noserv.");
    }
    if (!connector.isConnected()) {
      return Optional.of("No SAMP hub is running. Start one from the Interop menu.");
    }
    return receivers(messageType).isEmpty() ? Optional.of(noReceiver) : Optional.empty();
  }

  private Map<String, String> receivers(String messageType) {
    Map<String, String> names = new TreeMap<>();
    if (connector != null && connector.isConnected()) {
      Map<?, ?> clients = connector.getClientMap();
      Object[] snapshot;
      synchronized (clients) {
        snapshot = clients.values().toArray();
      }
      for (Object value : snapshot) {
        Client client = (Client) value;
        if (client.getSubscriptions() != null
            && client.getSubscriptions().isSubscribed(messageType)) {
          String name = client.getMetadata() == null ? null : client.getMetadata().getName();
          names.put(client.getId(), name == null ? client.getId() : name);
        }
      }
    }
    return names;
  }

  /**
   * Sends a plane to the clients with the given identifiers. One failure does not stop the rest.
   */
  public void sendImage(MapProduct result, Plane plane, Collection<String> clients) {
    if (clients.isEmpty()) {
      throw new NicestException(whyNoImages().orElse("No program was chosen. Choose one."));
    }
    Path file = files.write(result, plane, clients);
    List<String> failures = new ArrayList<>();
    for (String client : clients) {
      try {
        load(
            client,
            file,
            "NICEST " + (plane == Plane.EXTINCTION ? result.map().quantity().symbol() : plane));
      } catch (NicestException e) {
        failures.add(e.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new NicestException(Text.join(" ", failures));
    }
  }

  /** Lays a plane over the survey in every Aladin on the hub, replacing the previous overlay. */
  public synchronized void showInAladin(MapProduct result, Plane plane) {
    whyNoAladin()
        .ifPresent(
            reason -> {
              throw new NicestException(reason);
            });
    SkyGrid grid = result.map().grid();
    boolean samePlace = overlayCentre != null && grid.index(overlayCentre) >= 0;
    for (String client : receivers(SCRIPT).keySet()) {
      Path file = files.write(result, plane, Collections.singleton(client));
      ScriptedOverlay.show(
          new Remote(client),
          name -> load(client, file, name),
          result.map(),
          plane,
          OVERLAY_LABEL,
          !samePlace || !overlays.containsKey(client));
      Optional.ofNullable(overlays.put(client, file)).ifPresent(files::release);
    }
    overlayCentre = grid.centre();
  }

  /** Asks every client to look at a position; returns false if there is no hub. */
  public boolean pointAt(Direction point) {
    try {
      HubConnection connection = connector == null ? null : connector.getConnection();
      if (connection != null) {
        connection.notifyAll(pointing(point));
      }
      return connection != null;
    } catch (SampException e) {
      throw NicestException.of(e, "The SAMP hub refused the position: %s.", Failures.reason(e));
    }
  }

  private static Message pointing(Direction point) {
    return new Message(POINT)
        .addParam("ra", SampUtils.encodeFloat(Frame.ICRS.lonDeg(point)))
        .addParam("dec", SampUtils.encodeFloat(Frame.ICRS.latDeg(point)));
  }

  private void load(String client, Path file, String name) {
    boolean ds9 = receivers(DS9_QUERY).containsKey(client);
    String url = ds9 ? FileUrls.literal(file) : FileUrls.encoded(file);
    call(
        client,
        new Message(IMAGE).addParam("url", url).addParam("image-id", url).addParam("name", name));
    if (ds9) {
      // It answers "ok" whether or not it could open the file.
      Map<?, ?> reply = call(client, new Message(DS9_QUERY).addParam("cmd", "file")).getResult();
      if (reply == null
          || !String.valueOf(reply.get("value")).contains(file.getFileName().toString())) {
        throw NicestException.of(
            "DS9 did not open %s. Check that it runs on this machine and as this user, or save the"
                + " map and open it there.",
            file);
      }
    }
  }

  private Response call(String client, Message message) {
    String name = receivers(message.getMType()).getOrDefault(client, "The receiver");
    try {
      HubConnection connection = connector.getConnection();
      if (connection == null) {
        throw new SampException("the hub has stopped");
      }
      Response response = connection.callAndWait(client, message, TIMEOUT_SECONDS);
      if (!response.isOK()) {
        throw new SampException(
            response.getErrInfo() == null ? "it refused" : response.getErrInfo().getErrortxt());
      }
      return response;
    } catch (SampException e) {
      throw NicestException.of(
          e,
          "%s did not take the map: %s. Check that it is running and not waiting in a dialog.",
          name,
          Failures.reason(e));
    }
  }

  private final class Remote implements ScriptedOverlay.Console {
    private final String client;

    Remote(String client) {
      this.client = client;
    }

    @Override
    public String run(String command) {
      Map<?, ?> reply = call(client, new Message(SCRIPT).addParam("script", command)).getResult();
      return reply == null ? "" : Objects.toString(reply.get("script.result"), "");
    }

    @Override
    public void goTo(Direction point) {
      call(client, pointing(point));
    }
  }
}
