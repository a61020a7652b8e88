package nicest.internal.ui.gui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Vector;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSeparator;
import nicest.internal.base.NicestException;
import nicest.internal.input.archive.NearbyControl;
import nicest.internal.method.Methods;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.NearbySource;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.source.Sources;
import nicest.internal.ui.gui.source.TableNote;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.RegionMenu;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** The tables, their columns, and every setting. Each science table keeps its own. */
public final class InputForm {
  /** The captions of the lists of loaded tables. */
  public static final Map<Input.Role, String> COMPANIONS = new EnumMap<>(Input.Role.class);

  static {
    COMPANIONS.put(Input.Role.CONTROL, FileSettings.CONTROL.label());
    COMPANIONS.put(Input.Role.EXCLUSIONS, "Exclude loaded stars");
    COMPANIONS.put(Input.Role.PARALLAXES, "Parallaxes from");
  }

  private static final String AUTOMATIC = "Automatic (clearest part)";
  private static final String TYPED = "Typed colours";
  private static final String DRAWN = "Regions drawn on the map";

  private final Sources sources;
  private final FetchedSource fetched = new FetchedSource();

  /** The control field that is found near a download. */
  public final Source nearby = new NearbySource(fetched, NearbyControl.WORD);

  private final Form form = new Form();
  private final Form typed = new Form();
  private final Form drawn = new Form();
  private final JComboBox<Source> science = Widgets.choice(Collections.emptyList(), Source::label);
  private final SourceChoice control =
      new SourceChoice("control", FileSettings.CONTROL.help(), AUTOMATIC, TYPED, DRAWN);
  private final Map<Input.Role, SourceChoice> companions = new EnumMap<>(Input.Role.class);
  private final ColumnsForm columns;
  private final SettingFields fields;

  private final Map<Source, FormState> states = new HashMap<>();
  private final Runnable edited;
  private Source shown;

  private boolean refreshing;

  /**
   * Builds the form.
   *
   * @param submit what Enter does in a field
   * @param changed hears, a moment later, of any change
   */
  public InputForm(
      Sources sources,
      WindowServices services,
      Runnable submit,
      Runnable changed,
      JComponent slider,
      RegionMenu regions) {
    this.sources = sources;
    edited =
        Widgets.coalesced(
            () -> {
              capture().keepIn(shown);
              changed.run();
            });
    columns = new ColumnsForm(edited);
    fields = new SettingFields(services, "", submit);
    companions.put(Input.Role.CONTROL, control);
    companions.put(
        Input.Role.EXCLUSIONS,
        new SourceChoice(
            "excluded",
            "A loaded table, or a part of one, such as the known young stars. Science stars at its"
                + " positions are left out.",
            "Nothing"));
    companions.put(
        Input.Role.PARALLAXES,
        new SourceChoice(
            "parallaxes",
            "A loaded table of positions and parallaxes, such as Gaia's. They measure the distance,"
                + " and show which stars lie in front.",
            "The catalogue itself"));
    science.setName("science");
    Widgets.tip(science, "The stars behind the cloud.");
    layOut(slider, regions);
    services.highlighter.register(FileSettings.IN, science);
    services.highlighter.register(FileSettings.CONTROL, control.component());
    ColumnsForm.SETTINGS.forEach(
        setting -> services.highlighter.register(setting, columns.component()));
    fields.onEdit(edited);
    science.addActionListener(event -> refresh());
    control.component().addActionListener(event -> showControlFields());
    companions.values().forEach(choice -> Widgets.onEdit(choice.component(), edited));
    refresh();
  }

  private void layOut(JComponent slider, RegionMenu regions) {
    form.add(FileSettings.IN.label(), science);
    form.addWide(columns.component());
    form.add(FileSettings.CONTROL.label(), control.component());
    form.addWide(typed.panel);
    form.addWide(drawn.panel);
    fields.add(Methods.METHOD, form);
    fields.add(MapSettings.FWHM, form);
    form.add("", slider);
    fields.add(GridSettings.FRAME, form);
    fields.add(GridSettings.CENTRE, form);
    fields.add(GridSettings.SIZE, form);
    fields.add(StarSettings.DISTANCE, form);
    form.add(
        COMPANIONS.get(Input.Role.PARALLAXES), companions.get(Input.Role.PARALLAXES).component());
    form.addWide(new JSeparator());
    fields.add(
        StarSettings.CONTROL_REGION, drawn, regions.adding(fields, StarSettings.CONTROL_REGION));

    List<Setting<?>> placed =
        Arrays.asList(
            Methods.METHOD,
            MapSettings.FWHM,
            GridSettings.FRAME,
            GridSettings.CENTRE,
            GridSettings.SIZE,
            StarSettings.DISTANCE,
            StarSettings.CONTROL_REGION);
    Map<Group, Form> folded = new EnumMap<>(Group.class);
    for (Setting<?> setting : SettingsFile.SAVED) {
      if (!ColumnsForm.SETTINGS.contains(setting) && !placed.contains(setting)) {
        Form place =
            setting.group() == Group.COLOURS
                ? typed
                : folded.computeIfAbsent(setting.group(), group -> new Form());
        if (setting == QualitySettings.EXCLUDE_TABLE) {
          place.add(
              COMPANIONS.get(Input.Role.EXCLUSIONS),
              companions.get(Input.Role.EXCLUSIONS).component());
        }
        if (setting == StarSettings.DISTANCE_REGION) {
          fields.add(setting, place, regions.replacing(fields, setting, () -> {}));
        } else {
          fields.add(setting, place);
        }
      }
    }
    Form advanced = new Form();
    advanced.addSearch();
    folded.forEach((group, members) -> advanced.addFolded(group.title, members));
    form.addFolded("Advanced", advanced.panel);
  }

  public JComponent component() {
    return form.scrolling();
  }

  private void showControlFields() {
    typed.panel.setVisible(TYPED.equals(control.chosen()));
    drawn.panel.setVisible(DRAWN.equals(control.chosen()));
  }

  /**
   * Brings the lists up to date with the host, keeping the user's choices where they still exist.
   */
  public void refresh() {
    list((Source) science.getSelectedItem());
  }

  /** Chooses the science table, and shows that table's own settings. */
  public void select(Source source) {
    list(source);
  }

  /** Chooses the download as the science table. */
  public void selectDownload() {
    list(fetched);
  }

  private void list(Source wanted) {
    if (refreshing) {
      return;
    }
    refreshing = true;
    try {
      List<Source> tables = new ArrayList<>(sources.tables());
      tables.add(fetched);
      Source choice = choose(wanted, tables);
      if (!tables.contains(choice)) {
        tables.add(choice);
      }
      if (!tables.equals(Widgets.items(science))) {
        science.setModel(new DefaultComboBoxModel<>(new Vector<>(tables)));
      }
      if (!choice.equals(science.getSelectedItem())) {
        science.setSelectedItem(choice);
      }
      science.repaint();
      if (choice.equals(shown)) {
        offer(role -> companions.get(role).chosen());
      } else {
        switchTo(choice, wanted);
      }
      states.keySet().retainAll(tables);
    } finally {
      refreshing = false;
    }
  }

  private Source choose(Source wanted, List<Source> tables) {
    if (wanted instanceof MissingSource) {
      return MissingSource.resolve(((MissingSource) wanted).name(), tables);
    }
    // A list that held only the download was not a choice.
    boolean onlyOffer = wanted == fetched && shown == fetched && science.getItemCount() == 1;
    return tables.get(onlyOffer ? 0 : Math.max(0, tables.indexOf(wanted)));
  }

  private void switchTo(Source next, Source wanted) {
    // The table of an opened map has been loaded, and takes over that map's settings.
    boolean arrived = shown instanceof MissingSource && shown.equals(wanted);
    if (shown != null) {
      FormState leaving = capture();
      states.put(arrived ? next : shown, leaving);
      leaving.keepIn(shown);
    }
    shown = next;
    restore(
        states.containsKey(next)
            ? states.get(next)
            : next.equals(fetched) ? defaults() : FormState.keptBy(next));
    fields.showDerived(Settings.NONE);
  }

  /** A download starts with a control field nearby. */
  private FormState defaults() {
    return shown.equals(fetched)
        ? new FormState(TableNote.NEW, Collections.singletonMap(Input.Role.CONTROL, nearby))
        : FormState.DEFAULT;
  }

  private void offer(Function<Input.Role, Object> wanted) {
    List<Source> loaded = sources.companions(shown);
    companions.forEach(
        (role, choice) -> {
          List<Source> offered = new ArrayList<>(loaded);
          if (choice == control && shown.equals(fetched)) {
            offered.add(0, nearby);
          }
          choice.offer(offered, wanted.apply(role));
        });
    showControlFields();
  }

  /** Returns the loaded tables that are chosen. */
  private Map<Input.Role, Source> chosen() {
    Map<Input.Role, Source> tables = new EnumMap<>(Input.Role.class);
    companions.forEach(
        (role, choice) -> choice.source().ifPresent(source -> tables.put(role, source)));
    return tables;
  }

  private FormState capture() {
    Map<String, String> texts = TableNote.textsOf(columns.read().words());
    texts.putAll(fields.texts());
    SettingsFile.SAVED.stream()
        .filter(setting -> !applies(setting))
        .forEach(setting -> texts.remove(setting.name()));
    return new FormState(texts, chosen());
  }

  private void restore(FormState state) {
    fields.show(state.texts);
    Map<String, String> texts = state.texts;
    Settings named = Settings.NONE;
    for (Setting<?> setting : ColumnsForm.SETTINGS) {
      named = named.with(setting, texts.getOrDefault(setting.name(), ""));
    }
    columns.show(shown, named);
    Object unloaded =
        texts.containsKey(StarSettings.COLOURS.name())
            ? TYPED
            : texts.containsKey(StarSettings.CONTROL_REGION.name()) ? DRAWN : AUTOMATIC;
    offer(
        role ->
            state.companions.containsKey(role)
                ? state.companions.get(role)
                : role == Input.Role.CONTROL ? unloaded : companions.get(role).first());
    edited.run();
  }

  /** Tells whether a setting has a use with the kind of control field that is chosen. */
  private boolean applies(Setting<?> setting) {
    if (setting == StarSettings.CONTROL_REGION) {
      return DRAWN.equals(control.chosen());
    }
    if (setting.group() == Group.COLOURS) {
      return TYPED.equals(control.chosen());
    }
    return setting.group() != Group.CONTROL_COLUMNS || control.source().isPresent();
  }

  public Source science() {
    return shown;
  }

  /** Returns the form's settings, or refuses the first that is not valid. */
  public Settings read() {
    Settings settings = columns.read().with(fields.read(this::applies));
    if (DRAWN.equals(control.chosen()) && !settings.has(StarSettings.CONTROL_REGION)) {
      throw NicestException.of(
          "Draw the %s on a map. For a first map, choose another %s.",
          StarSettings.CONTROL_REGION, FileSettings.CONTROL);
    }
    if (TYPED.equals(control.chosen()) && !settings.has(StarSettings.COLOURS)) {
      throw NicestException.of(
          "Type the %s and their %s, such as 0.48,0.19 and 0.2,0.22, or choose another %s.",
          StarSettings.COLOURS, StarSettings.SCATTER, FileSettings.CONTROL);
    }

    for (Input.Role role : chosen().keySet()) {
      if (settings.has(role.setting)) {
        throw NicestException.of(
            "Both a loaded table and a file are given for \"%s\". Empty %s, or choose no table.",
            COMPANIONS.get(role), role.setting);
      }
    }
    return settings;
  }

  /** Returns what the form asks for. */
  public Request request() {
    return new Request(shown, chosen(), read());
  }

  /** Shows these settings and no others. The loaded tables stay, unless a setting replaces one. */
  public void write(Settings settings) {
    boolean ownControl =
        settings.has(StarSettings.COLOURS) || settings.has(StarSettings.CONTROL_REGION);
    Map<Input.Role, Source> kept = chosen();
    kept.keySet()
        .removeIf(role -> role == Input.Role.CONTROL ? ownControl : settings.has(role.setting));
    write(settings, kept);
  }

  /** Shows these settings and these loaded tables, and no others. */
  public void write(Settings settings, Map<Input.Role, Source> tables) {
    restore(new FormState(TableNote.textsOf(settings.words()), tables));
  }

  /** Returns this table's settings, and its choice of a control field, to their defaults. */
  public void reset() {
    restore(defaults());
  }

  /** Fills in the given settings, and leaves the others. */
  public void set(Settings settings) {
    fields.set(settings);
    if (settings.has(StarSettings.BANDS)) {
      columns.show(
          shown,
          columns
              .read()
              .only(
                  setting ->
                      setting == ColumnSettings.SCIENCE.lon
                          || setting == ColumnSettings.SCIENCE.lat)
              .with(settings));
    }
  }

  /** Shows in grey what a run on this table chose by itself. */
  public void showDerived(MapProduct map) {
    fields.showDerived(
        map.recipe()
            .chosen()
            .with(StarSettings.LAW, map.recipe().text(StarSettings.LAW).orElse("")));
  }

  /** Returns the region that is drawn as the control field, if there is one. */
  public Optional<SkyRegion> controlRegion() {
    return applies(StarSettings.CONTROL_REGION)
        ? fields.valid(StarSettings.CONTROL_REGION)
        : Optional.empty();
  }

  /** Returns what is typed in the fields that name files. */
  public List<String> files() {
    return SettingsFile.SAVED.stream()
        .filter(setting -> setting.syntax().isFile())
        .map(fields::text)
        .collect(Collectors.toList());
  }
}
