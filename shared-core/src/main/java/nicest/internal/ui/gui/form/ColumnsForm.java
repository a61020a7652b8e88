package nicest.internal.ui.gui.form;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import nicest.internal.base.NicestException;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.science.catalogue.Band;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.ui.gui.source.ColumnSelector;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.Widgets;

/** The columns of the science table: its position, and a row for each band. */
final class ColumnsForm {
  private static final ColumnSettings NAMES = ColumnSettings.SCIENCE;

  /** The settings that this form stands for. */
  static final List<Setting<?>> SETTINGS =
      Arrays.asList(StarSettings.BANDS, NAMES.lon, NAMES.lat, NAMES.magnitudes, NAMES.errors);

  /** Its captions are short, and the columns' names need the room. */
  private final Form form = new Form(0);

  private final Map<Band, ColumnSelector[]> bands = new LinkedHashMap<>();
  private final Runnable edited;
  private Source source;
  private ColumnFinder finder;
  private List<Band> found;
  private ColumnSelector[] position;

  /** The settings shown for a table whose columns cannot be known yet, which are only passed on. */
  private Settings passedOn = Settings.NONE;

  /** Takes a listener that hears of every edit. */
  ColumnsForm(Runnable edited) {
    this.edited = edited;
  }

  JComponent component() {
    return form.panel;
  }

  /** Shows a source's columns: those that the settings name, and for the rest those recognised. */
  void show(Source newSource, Settings settings) {
    source = newSource;
    finder = source.header().map(ColumnFinder::new).orElse(null);
    passedOn = settings.only(SETTINGS::contains);
    bands.clear();
    if (finder != null) {
      found = finder.bands();
      String[] place = foundPosition();
      position =
          selectors(
              "position",
              settings.text(NAMES.lon).orElse(place[0]),
              settings.text(NAMES.lat).orElse(place[1]));
      List<Band> wanted =
          settings
              .find(StarSettings.BANDS)
              .orElse(
                  settings.has(NAMES.magnitudes)
                      ? Arrays.asList(Band.J, Band.H, Band.K)
                      : firstBands());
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
      Settings settings, Setting<List<String>> setting, int index, OptionalInt recognised) {
    String text =
        settings
            .find(setting)
            .filter(list -> index < list.size())
            .map(list -> list.get(index))
            .orElse(Setting.AUTO);
    return Setting.AUTO.equalsIgnoreCase(text) ? reference(recognised) : text;
  }

  private String reference(OptionalInt column) {
    return column.isPresent() ? finder.reference(column.getAsInt()) : "";
  }

  private ColumnSelector[] selectors(String name, String first, String second) {
    ColumnSelector[] pair = {source.columnSelector(), source.columnSelector()};
    for (int i = 0; i < 2; i++) {
      pair[i].setText(i == 0 ? first : second);
      pair[i].component().setName(name + "." + i);
      Widgets.onEdit(pair[i].component(), edited);
    }
    return pair;
  }

  private void layOut() {
    form.clear();
    edited.run();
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
          caption.add(Widgets.label(band + " \u00b1 error"));
          caption.add(remove, BorderLayout.EAST);
          Widgets.tip(pair[0].component(), "The " + band + " magnitude or flux.");
          Widgets.tip(
              pair[1].component(),
              "Its error. Left empty, there is none; or, beside a magnitude that you chose, it is"
                  + " looked for.");
          form.add(caption, pair[0].component(), pair[1].component());
        });
    form.add("", Widgets.menuButton("Add a band", StarSettings.BANDS.help(), this::bandsToAdd));
  }

  private List<JMenuItem> bandsToAdd() {
    List<JMenuItem> items =
        Stream.concat(Stream.of(Band.J, Band.H, Band.K), finder.allBands().stream())
            .distinct()
            .sorted(Band.BLUEST_FIRST)
            .filter(band -> !bands.containsKey(band))
            .map(band -> Widgets.item(band.toString(), () -> add(band)))
            .collect(Collectors.toList());
    items.add(
        Widgets.item(
            "Another...",
            () -> {
              String name =
                  JOptionPane.showInputDialog(
                      form.panel,
                      "The band's name. If it is not a known filter, add its wavelength, as in"
                          + " NB:2.12um:");
              try {
                Optional.ofNullable(name).map(Band::named).ifPresent(this::add);
              } catch (NicestException e) {
                JOptionPane.showMessageDialog(form.panel, Widgets.paragraph(e.getMessage()));
              }
            }));
    return items;
  }

  /** Adds a band in its place by wavelength; one that has none comes first. */
  private void add(Band band) {
    Map<Band, ColumnSelector[]> all = new LinkedHashMap<>(bands);
    all.putIfAbsent(
        band,
        selectors(
            band.toString(), reference(finder.magnitude(band)), reference(finder.error(band))));
    bands.clear();
    all.keySet().stream().sorted(Band.BLUEST_FIRST).forEach(b -> bands.put(b, all.get(b)));
    layOut();
  }

  /** Returns settings for whatever differs from the columns that would be recognised. */
  Settings read() {
    if (finder == null) {
      return passedOn;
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
        !settings.has(NAMES.magnitudes) && declared(bands.keySet()).equals(declared(firstBands()));
    return usual ? settings : settings.with(StarSettings.BANDS, declared(bands.keySet()));
  }

  private List<Band> firstBands() {
    return found.size() < 2 ? Arrays.asList(Band.J, Band.H, Band.K) : found;
  }

  private static String declared(Collection<Band> list) {
    return list.stream().map(Band::declaration).collect(Collectors.joining(","));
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
