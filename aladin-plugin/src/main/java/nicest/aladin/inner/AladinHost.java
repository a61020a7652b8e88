package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.product.MapProduct;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.Host;
import nicest.internal.ui.gui.MapPanel;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.widget.Widgets;
import uk.ac.starlink.table.StarTable;

/** Aladin's planes for the window, and the window's results for Aladin. */
final class AladinHost implements Host {
  private final Aladin aladin;
  private final Planes planes;
  private final Overlay overlay;
  private final StarSender sender;
  private final Map<Setting<Boolean>, JCheckBoxMenuItem> switches = new LinkedHashMap<>();
  private CompletableFuture<Optional<String>> sampCheck =
      CompletableFuture.completedFuture(Optional.of("Looking for a SAMP hub."));
  private Optional<String> whyNotSend = Optional.empty();
  private MapPanel panel;

  AladinHost(Aladin aladin, Planes planes, Overlay overlay) {
    this.aladin = aladin;
    this.planes = planes;
    this.overlay = overlay;
    sender = new StarSender(aladin);
  }

  @Override
  public List<Source> tables() {
    return planes.catalogues();
  }

  @Override
  public List<Source> companions(Source science) {
    List<Source> sources = new ArrayList<>(planes.catalogues());
    sources.remove(science);
    if (science instanceof PlaneSource) {
      Plan plane = ((PlaneSource) science).plane;
      sources.add(planes.source(plane, PlaneSource.Part.SELECTED));
      sources.add(planes.source(plane, PlaneSource.Part.DRAWN));
    }
    return sources;
  }

  @Override
  public List<JComponent> controls(MapPanel newPanel) {
    panel = newPanel;
    List<JComponent> controls = new ArrayList<>();
    controls.add(
        Widgets.button(
            "Map this view",
            "Fetch 2MASS from VizieR for the sky that Aladin shows, and map it.",
            () -> panel.services.attempt(this::mapView)));
    controls.add(
        panel.forMap(
            Widgets.button("Overlay this plane"),
            "Lay the plane on show here over the survey.",
            map -> overlay(map, panel.run())));
    for (Setting<Boolean> setting :
        Arrays.asList(
            OverlaySettings.STARS,
            OverlaySettings.REJECTED,
            OverlaySettings.MEMBERS,
            OverlaySettings.KEEP)) {
      JCheckBoxMenuItem item = new JCheckBoxMenuItem(setting.label(), Settings.NONE.get(setting));
      Widgets.tip(item, setting.help());
      if (setting != OverlaySettings.KEEP) {
        item.addActionListener(event -> panel.run().ifPresent(this::mapped));
      }
      switches.put(setting, item);
    }
    controls.add(
        Widgets.menuButton(
            "Planes",
            "What goes into Aladin's stack beside the map.",
            () -> new ArrayList<>(switches.values())));
    String tip =
        "Send the stars with their extinctions to TOPCAT, by SAMP. A star picked in one program is"
            + " then highlighted in the other.";
    controls.add(
        panel.unless(
            panel.forRun(Widgets.button("Send stars"), tip, this::sendStars), this::whyNotSend));
    return controls;
  }

  /**
   * Returns the latest answer and asks again: Aladin's connection is locked while it runs a remote
   * script.
   */
  private Optional<String> whyNotSend() {
    if (sampCheck.isDone()) {
      whyNotSend = sampCheck.join();
      sampCheck =
          CompletableFuture.supplyAsync(sender::whyNot)
              .exceptionally(failure -> Optional.of(Failures.describe(failure)));
    }
    return whyNotSend;
  }

  private void mapView() {
    panel.fetchAndMap(
        SkyView.first(aladin)
            .orElseThrow(
                () ->
                    new NicestException(
                        "Aladin shows no sky yet. Load a survey and go to the cloud."))
            .area());
  }

  private Settings options() {
    Settings options = Settings.NONE.with(OverlaySettings.PLANE, panel.plane().name());
    for (Map.Entry<Setting<Boolean>, JCheckBoxMenuItem> entry : switches.entrySet()) {
      options = options.with(entry.getKey(), entry.getValue().isSelected() ? "on" : "off");
    }
    return options;
  }

  @Override
  public Map<String, Supplier<SkyRegion>> regions() {
    return Collections.singletonMap(
        "The shapes drawn in Aladin", () -> DrawnRegion.of(DrawnRegion.shapes(planes)));
  }

  @Override
  public String manualPage() {
    return "docs/aladin.md";
  }

  @Override
  public void opened(MapProduct map) {
    overlay(map, Optional.empty());
  }

  @Override
  public void mapped(Run run) {
    overlay(run.result(), Optional.of(run));
  }

  private void overlay(MapProduct map, Optional<Run> run) {
    Settings options = options();
    panel.services.work(
        job -> {
          job.report("Drawing in Aladin", Double.NaN);
          return overlay.show(map, run, options, false);
        },
        panel.services::tell);
  }

  private void sendStars(Run run) {
    panel.services.work(
        job -> {
          job.report("Sending the stars", Double.NaN);
          Plan stars = overlay.starsToSend(run);
          sender.send(stars);
          return "Sent the plane "
              + stars.label
              + (planes.data(stars).isOn()
                  ? "."
                  : ". It is hidden; show it to pick stars in Aladin.");
        },
        panel.services::tell);
  }

  @Override
  public void load(MapPanel window, String name, StarTable table) {
    window.services.work(
        job -> {
          String label = planes.freeLabel(name);
          StarPlanes.load(aladin, table, label, planes);
          return "Loaded the plane " + label + ".";
        },
        window.services::tell);
  }

  @Override
  public void picked(Run run, int star) {
    run.position(star).ifPresent(point -> SkyView.goTo(aladin, point));
  }
}
