package nicest.internal.ui.gui.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Vector;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.Viewport;
import nicest.internal.product.Legend;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** A map with the controls of its appearance, and the position and value under the cursor. */
public final class MapViewer {
  private static final String HINT = "Wheel: zoom.  Drag: pan.  Click: pick the nearest star.";
  private static final int BLINK_MILLIS = 700;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel tools;
  private final JComboBox<Plane> planes =
      Widgets.choice(Collections.singletonList(Plane.EXTINCTION), Legend::menu);
  private final JLabel position = Widgets.label(HINT);
  private final JLabel readout = Widgets.label(" ");
  private final Timer blinking = new Timer(BLINK_MILLIS, event -> flip());
  private final List<Runnable> planeListeners = new ArrayList<>();
  private final Appearance appearance;
  private final MapCanvas canvas;
  private Optional<MapProduct> shown = Optional.empty();
  private UnaryOperator<MapPicture> marks = UnaryOperator.identity();
  private List<Direction> members = Collections.emptyList();
  private String staleStamp = "";
  private Runnable blinkEnded = () -> {};
  private Optional<Direction> hovered = Optional.empty();
  private MapPicture plain;

  /** The maps that take turns, the one in sight first; empty unless the viewer blinks. */
  private final Deque<Turn> turns = new ArrayDeque<>();

  /** One side of a blink. */
  private static final class Turn {
    private final String name;
    private final MapProduct product;
    private final MapPicture picture;

    Turn(String name, MapProduct product, Settings figure) {
      this.name = name;
      this.product = product;
      picture = MapPicture.of(product, figure);
    }
  }

  /** Takes a listener that hears of a click on the sky. */
  public MapViewer(WindowServices services, Consumer<Direction> clicked) {
    canvas = new MapCanvas(this::hover, clicked);
    appearance =
        new Appearance(
            services,
            () -> services.attempt(this::redraw),
            () -> plain == null ? "" : plain.limitsText());
    planes.setName("plane");
    planes.setPreferredSize(new Dimension(250, planes.getPreferredSize().height));
    Widgets.tip(planes, "The plane that is shown, measured, and sent to other programs.");
    planes.addActionListener(
        event ->
            services.attempt(
                () -> {
                  redraw();
                  planeListeners.forEach(Runnable::run);
                }));
    position.setName("position");
    readout.setName("readout");
    List<JComponent> controls = new ArrayList<>(Collections.singleton(planes));
    controls.addAll(appearance.switches());
    controls.add(Widgets.button("Fit", "Show the whole map.", canvas::fit));
    tools = Widgets.row(controls);
    JPanel lines = new JPanel(new GridLayout(0, 1));
    lines.setBorder(BorderFactory.createEmptyBorder(1, 6, 1, 6));
    lines.add(position);
    lines.add(readout);
    panel.add(tools, BorderLayout.NORTH);
    panel.add(canvas.component);
    panel.add(lines, BorderLayout.SOUTH);
  }

  public JComponent component() {
    return panel;
  }

  /** Returns the fields that set how the map and its figure look. */
  public Form figureForm() {
    return appearance.form;
  }

  public SettingFields figureFields() {
    return appearance.fields;
  }

  /** Adds a control to the row above the map. */
  public void addTool(JComponent tool) {
    tools.add(tool);
  }

  /** Adds a listener that hears when the user chooses a plane. */
  public void onPlane(Runnable listener) {
    planeListeners.add(listener);
  }

  public void show(MapProduct map) {
    shown = Optional.of(map);
    List<Plane> offered = map.map().planes();
    DefaultComboBoxModel<Plane> model = new DefaultComboBoxModel<>(new Vector<>(offered));
    model.setSelectedItem(offered.contains(plane()) ? plane() : Plane.EXTINCTION);
    planes.setModel(model);
    redraw();
  }

  public Optional<MapProduct> shown() {
    return shown;
  }

  public Plane plane() {
    return (Plane) planes.getSelectedItem();
  }

  /** Sets what is drawn over the map, in figures too: a region, peaks, a scale bar. */
  public void setMarks(UnaryOperator<MapPicture> newMarks) {
    marks = newMarks;
    paint();
  }

  /** Puts a dot on each of some stars. */
  public void showMembers(List<Direction> stars) {
    if (!stars.equals(members)) {
      members = stars;
      paint();
    }
  }

  /** Outlines the regions that are the control field. */
  public void showControl(List<SkyRegion> regions) {
    canvas.showControl(regions);
  }

  /** Sets a few words that stand on the map; empty for none. */
  public void stamp(String words) {
    staleStamp = words;
    canvas.stamp(turns.isEmpty() ? words : turns.getFirst().name);
  }

  /** Rings a position. */
  public void mark(Direction point) {
    canvas.mark(point);
  }

  /** Brings the map into sight, and lets the user draw on it. */
  void draw(Sketch sketch) {
    canvas.draw(sketch);
    Widgets.reveal(canvas.component);
    hover(Optional.empty());
  }

  /** Returns what writes the figure as it is on show, zoom included, to a file. */
  public Consumer<Path> figure() {
    MapPicture picture = picture();
    Viewport view = canvas.view();
    return canvas.isZoomed() ? file -> picture.write(file, view) : picture::write;
  }

  /** Returns the picture of the whole map, or refuses a figure setting that is not valid. */
  public MapPicture picture() {
    appearance.check();
    stopBlinking();
    return marks.apply(plain.withMembers(members));
  }

  /** Shows the map and another in turn, with the same colour limits, until anything changes. */
  public void blink(String name, String otherName, MapProduct other) {
    MapProduct product = shown.get();
    Settings figure =
        appearance
            .settings(plane(), product.map().quantity())
            .with(FigureSettings.LIMITS, plain.limitsText());
    turns.clear();
    turns.add(new Turn(name, product, figure));
    turns.add(new Turn(otherName, other, figure));
    Widgets.reveal(canvas.component);
    flip();
    blinking.start();
  }

  public boolean isBlinking() {
    return blinking.isRunning();
  }

  /** Returns to the map itself. */
  public void stopBlinking() {
    if (isBlinking()) {
      blinking.stop();
      turns.clear();
      paint();
      blinkEnded.run();
    }
  }

  /** Sets a listener that hears when a blink ends, for whatever reason. */
  public void onBlinkEnd(Runnable listener) {
    blinkEnded = listener;
  }

  private void flip() {
    turns.add(turns.remove());
    paint();
  }

  private void redraw() {
    if (shown.isPresent()) {
      MapProduct product = shown.get();
      plain =
          MapPicture.of(
              product,
              product.hasRecipe() || product.file().isPresent()
                  ? appearance.settings(plane(), product.map().quantity())
                  : forDifference(product.map()));
      stopBlinking();
      paint();
    }
  }

  /** A difference gets colours that are white at zero, and limits of its own. */
  private Settings forDifference(ExtinctionMap map) {
    return FigureSettings.balanced(map, 0.001)
        .with(appearance.settings(Plane.DIFFERENCE, map.quantity()))
        .with(FigureSettings.PLANE, "")
        .with(FigureSettings.CONTOURS, "");
  }

  private MapProduct inSight() {
    return turns.isEmpty() ? shown.get() : turns.getFirst().product;
  }

  private void paint() {
    if (plain != null) {
      canvas.show(
          inSight().map().grid(),
          marks.apply(turns.isEmpty() ? plain.withMembers(members) : turns.getFirst().picture));
      stamp(staleStamp);
      hover(hovered);
    }
  }

  private void hover(Optional<Direction> place) {
    hovered = place;
    position.setText(place.map(Readout::position).orElse(canvas.sketch().isPresent() ? " " : HINT));
    readout.setText(
        canvas
            .sketch()
            .map(Sketch::advice)
            .orElse(place.map(point -> Readout.of(inSight().map(), plane(), point)).orElse(" ")));
  }
}
