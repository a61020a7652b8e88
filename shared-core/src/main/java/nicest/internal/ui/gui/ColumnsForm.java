package nicest.internal.ui.gui;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.science.catalogue.Band;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** The columns of the science table: its position, and a row for each band. */
final class ColumnsForm {
  private static final ColumnSettings NAMES = ColumnSettings.SCIENCE;

  /** The settings that this form stands for. */
  static final List<Setting<?>> SETTINGS =
      Arrays.asList(StarSettings.BANDS, NAMES.lon, NAMES.lat, NAMES.magnitudes, NAMES.errors);

  private static final List<String> USUAL_BANDS =
      Arrays.asList("J", "H", "K", "I1", "I2", "I3", "I4", "W1", "W2");

  private final Form form = new Form();
  private final Map<Band, ColumnSelector[]> bands = new LinkedHashMap<>();
  private Source source;
  private ColumnFinder finder;
  private ColumnSelector[] position;

  JComponent component() {
    return form.panel();
  }

  /** Shows a source's columns: those that the settings name, and for the rest those recognised. */
  void show(Source newSource, Settings settings) {
    source = newSource;
    finder = source == null ? null : source.header().map(ColumnFinder::new).orElse(null);
    bands.clear();
    if (finder != null) {
      String[] found = foundPosition();
      position =
          selectors(
              "position",
              settings.text(NAMES.lon).orElse(found[0]),
              settings.text(NAMES.lat).orElse(found[1]));
      List<Band> wanted =
          settings
              .find(StarSettings.BANDS)
              .orElse(
                  finder.bands().size() < 2 || settings.has(NAMES.magnitudes)
                      ? Arrays.asList(Band.J, Band.H, Band.K)
                      : finder.bands());
      for (int i = 0; i < wanted.size(); i++) {
        Band band = wanted.get(i);
        String magnitude = entry(settings, NAMES.magnitudes, i, finder.magnitude(band));
        OptionalInt error =
            magnitude.equals(reference(finder.magnitude(band)))
                ? finder.error(band)
                : OptionalInt.empty();
        bands.put(
            band, selectors(band.toString(), magnitude, entry(settings, NAMES.errors, i, error)));
      }
    }
    layOut();
  }

  private String[] foundPosition() {
    return finder
        .position()
        .map(p -> new String[] {finder.reference(p.lon()), finder.reference(p.lat())})
        .orElse(new String[] {"", ""});
  }

  private String entry(
      Settings settings, Setting<List<String>> setting, int index, OptionalInt found) {
    String text =
        settings
            .find(setting)
            .filter(list -> index < list.size())
            .map(list -> list.get(index))
            .orElse(Setting.AUTO);
    return Setting.AUTO.equalsIgnoreCase(text) ? reference(found) : text;
  }

  private String reference(OptionalInt column) {
    return column.isPresent() ? finder.reference(column.getAsInt()) : "";
  }

  private ColumnSelector[] selectors(String name, String first, String second) {
    ColumnSelector[] pair = {source.columnSelector(), source.columnSelector()};
    for (int i = 0; i < 2; i++) {
      pair[i].setText(i == 0 ? first : second);
      pair[i].component().setName(name + "." + i);
    }
    return pair;
  }

  private void layOut() {
    form.clear();
    if (finder == null) {
      return;
    }
    Widgets.tip(position[0].component(), "Right ascension or galactic longitude.");
    Widgets.tip(position[1].component(), "Declination or galactic latitude.");
    form.add("Position", position[0].component(), position[1].component());
    bands.forEach(
        (band, pair) -> {
          JButton remove =
              Widgets.button(
                  "\u00d7",
                  "Do not use band " + band + ".",
                  () -> {
                    bands.remove(band);
                    layOut();
                  });
          remove.setName("remove " + band);
          remove.setMargin(new Insets(0, 3, 0, 3));
          remove.setEnabled(bands.size() > 2);
          JPanel caption = new JPanel(new BorderLayout());
          caption.add(Widgets.label(band + " and its error"));
          caption.add(remove, BorderLayout.EAST);
          Widgets.tip(pair[0].component(), "The " + band + " magnitude.");
          Widgets.tip(
              pair[1].component(),
              "Its error. Left empty, there is none; or, beside a magnitude that you chose, it is"
                  + " looked for.");
          form.add(caption, pair[0].component(), pair[1].component());
        });
    form.add(
        "",
        Widgets.menuButton("Add a band", StarSettings.BANDS.help(), this::bandsToAdd),
        new JLabel());
  }

  private List<JMenuItem> bandsToAdd() {
    List<JMenuItem> items =
        USUAL_BANDS.stream()
            .map(Band::named)
            .filter(band -> !bands.containsKey(band))
            .map(band -> Widgets.item(band.toString(), () -> add(band)))
            .collect(Collectors.toList());
    items.add(
        Widgets.item(
            "Another...",
            () -> {
              String name =
                  JOptionPane.showInputDialog(
                      form.panel(), "The band's name, as your own reddening law calls it:");
              try {
                Optional.ofNullable(name).map(Band::named).ifPresent(this::add);
              } catch (NicestException e) {
                JOptionPane.showMessageDialog(form.panel(), Widgets.paragraph(e.getMessage()));
              }
            }));
    return items;
  }

  /** Adds a band in its place by wavelength; one of the user's own comes first. */
  private void add(Band band) {
    Map<Band, ColumnSelector[]> all = new LinkedHashMap<>(bands);
    all.putIfAbsent(
        band,
        selectors(
            band.toString(), reference(finder.magnitude(band)), reference(finder.error(band))));
    bands.clear();
    all.keySet().stream()
        .sorted(Comparator.comparingInt(b -> USUAL_BANDS.indexOf(b.toString())))
        .forEach(b -> bands.put(b, all.get(b)));
    layOut();
  }

  /** Returns settings for whatever differs from the columns that would be recognised. */
  Settings read() {
    if (finder == null) {
      return Settings.NONE;
    }
    Settings settings = Settings.NONE;
    String[] chosen = {position[0].text(), position[1].text()};
    if (!Arrays.equals(chosen, foundPosition())) {
      settings = settings.with(NAMES.lon, chosen[0]).with(NAMES.lat, chosen[1]);
    }
    if (!bands.keySet().stream().allMatch(band -> isRecognised(band, 0))) {
      settings = settings.with(NAMES.magnitudes, list(0, band -> Setting.AUTO));
    }
    if (settings.has(NAMES.magnitudes)
        || !bands.keySet().stream().allMatch(band -> isRecognised(band, 1))) {
      // Beside a magnitude that the user chose, an empty field lets the run find its error.
      settings =
          settings.with(
              NAMES.errors,
              list(
                  1,
                  band ->
                      isRecognised(band, 0) && !isRecognised(band, 1)
                          ? ColumnSettings.NONE
                          : Setting.AUTO));
    }
    boolean usual =
        !settings.has(NAMES.magnitudes)
            && (finder.bands().size() < 2
                || finder.bands().equals(new ArrayList<>(bands.keySet())));
    return usual ? settings : settings.with(StarSettings.BANDS, Text.join(",", bands.keySet()));
  }

  /** Tells whether a band's magnitude (side 0) or error (side 1) is still the recognised column. */
  private boolean isRecognised(Band band, int side) {
    return bands
        .get(band)[side]
        .text()
        .equals(reference(side == 0 ? finder.magnitude(band) : finder.error(band)));
  }

  private String list(int side, Function<Band, String> whenEmpty) {
    return bands.keySet().stream()
        .map(
            band ->
                bands.get(band)[side].text().isEmpty()
                    ? whenEmpty.apply(band)
                    : bands.get(band)[side].text())
        .collect(Collectors.joining(","));
  }
}
