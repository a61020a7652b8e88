package nicest.internal.ui.gui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.settings.Setting;
import nicest.internal.ui.gui.widget.RegionMenu;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** The ways to a region: drawn on the map, drawn in the host, or read from a DS9 file. */
public final class RegionTools implements RegionMenu {
  private final WindowServices services;
  private final MapViewer viewer;
  private final Map<String, Supplier<SkyRegion>> fromHost;

  /** Takes the host's own ways to a region, by their captions. */
  public RegionTools(
      WindowServices services, MapViewer viewer, Map<String, Supplier<SkyRegion>> fromHost) {
    this.services = services;
    this.viewer = viewer;
    this.fromHost = fromHost;
  }

  @Override
  public JButton adding(SettingFields fields, Setting<?> setting) {
    return button(
        setting,
        "Each shape that you draw is added to the others.",
        () -> fields.set(setting, ""),
        region ->
            fields.set(
                setting,
                (fields.text(setting).isEmpty()
                        ? region
                        : SkyRegion.union(
                            Arrays.asList(SkyRegion.parse(fields.text(setting)), region)))
                    .text()));
  }

  @Override
  public JButton replacing(SettingFields fields, Setting<?> setting, Runnable then) {
    return button(
        setting,
        "Draw a region on the map, or take one from a file.",
        () -> fields.set(setting, ""),
        region -> {
          fields.set(setting, region.text());
          then.run();
        });
  }

  private JButton button(Setting<?> setting, String tip, Runnable clear, Consumer<SkyRegion> take) {
    JButton button = Widgets.menuButton("Draw", tip, () -> items(clear, take));
    button.setName("draw " + setting.name());
    return button;
  }

  private List<JMenuItem> items(Runnable clear, Consumer<SkyRegion> take) {
    List<JMenuItem> items = new ArrayList<>();
    for (Sketch.Outline outline : Sketch.Outline.values()) {
      JMenuItem item =
          Widgets.item(
              outline.title,
              () ->
                  viewer.draw(
                      new Sketch(outline, region -> services.attempt(() -> take.accept(region)))));
      Widgets.enable(
          item,
          "Draw it on the map.",
          viewer.shown().isPresent() ? Optional.empty() : Optional.of("Make a map first."));
      items.add(item);
    }
    fromHost.forEach(
        (caption, region) ->
            items.add(
                Widgets.item(caption, () -> services.attempt(() -> take.accept(region.get())))));
    items.add(
        Widgets.item(
            "From a DS9 file...",
            () ->
                services.attempt(
                    () ->
                        services
                            .picker
                            .open("Open a DS9 region file")
                            .ifPresent(file -> take.accept(SkyRegion.parse(file.toString()))))));
    items.add(Widgets.item("No region", clear));
    return items;
  }
}
