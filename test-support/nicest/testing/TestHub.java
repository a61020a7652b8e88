package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.astrogrid.samp.Client;
import org.astrogrid.samp.Message;
import org.astrogrid.samp.Metadata;
import org.astrogrid.samp.Response;
import org.astrogrid.samp.client.AbstractMessageHandler;
import org.astrogrid.samp.client.DefaultClientProfile;
import org.astrogrid.samp.client.HubConnection;
import org.astrogrid.samp.client.HubConnector;
import org.astrogrid.samp.client.SampException;
import org.astrogrid.samp.hub.Hub;
import org.astrogrid.samp.hub.HubProfile;
import org.astrogrid.samp.hub.HubServiceMode;
import org.astrogrid.samp.xmlrpc.StandardHubProfile;

/** A real SAMP hub for one test class, with a client that can call the others and listen in. */
public final class TestHub {
  private final Hub hub;
  private final HubConnector connector = new HubConnector(DefaultClientProfile.getProfile());
  private final List<Message> received = new CopyOnWriteArrayList<>();

  public TestHub() throws IOException {
    hub =
        Hub.runHub(
            HubServiceMode.NO_GUI, new HubProfile[] {new StandardHubProfile()}, new HubProfile[0]);
    Metadata metadata = new Metadata();
    metadata.setName("listener");
    connector.declareMetadata(metadata);
    connector.declareSubscriptions(connector.computeSubscriptions());
    assertNotNull(connector.getConnection());
  }

  /** Subscribes the hub's own client to some message types. */
  public void listenFor(String... types) {
    connector.addMessageHandler(
        new AbstractMessageHandler(types) {
          @Override
          public Map<?, ?> processCall(HubConnection connection, String sender, Message message) {
            received.add(message);
            return null;
          }
        });
    connector.declareSubscriptions(connector.computeSubscriptions());
  }

  /** Waits for a message of a type, and takes it. */
  public Message next(String type) {
    Screen.await(
        type, () -> received.stream().anyMatch(message -> message.getMType().equals(type)));
    Message message =
        received.stream().filter(m -> m.getMType().equals(type)).findFirst().orElseThrow();
    received.remove(message);
    return message;
  }

  /** Waits for a program that takes a message, calls it, and returns its response. */
  public Response call(String program, Message message) {
    Supplier<Optional<String>> id =
        () ->
            Arrays.stream(connector.getClientMap().values().toArray())
                .map(Client.class::cast)
                .filter(
                    client ->
                        client.getMetadata() != null
                            && program.equalsIgnoreCase(client.getMetadata().getName())
                            && client.getSubscriptions() != null
                            && client.getSubscriptions().isSubscribed(message.getMType()))
                .map(Client::getId)
                .findFirst();
    Screen.await(program + " on the hub", () -> id.get().isPresent());
    try {
      return connector.getConnection().callAndWait(id.get().orElseThrow(), message, 90);
    } catch (SampException e) {
      throw new AssertionError(e);
    }
  }

  /** Runs a script in Aladin and returns its reply. */
  public String script(String script) {
    Response response =
        call("Aladin", new Message("script.aladin.send").addParam("script", script));
    assertTrue(response.isOK(), response.toString());
    return String.valueOf(response.getResult().get("script.result"));
  }

  /** Takes the hub's own client off the hub. */
  public void leave() {
    connector.setActive(false);
  }

  public void stop() {
    hub.shutdown();
  }
}
