package nicest.internal.ui.gui;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Vector;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import nicest.internal.base.Text;
import nicest.internal.output.picture.ColourMap;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.MapStyle;
import nicest.internal.output.picture.Stretch;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;

/** A map with the controls of its appearance, and the position and value under the cursor. */
final class MapViewer {
  private static final String HINT = "Wheel: zoom.  Drag: pan.  Click: pick the nearest star.";

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JComboBox<Plane> planes =
      Widgets.choice(Collections.singletonList(Plane.EXTINCTION), Plane::title);
  private final JComboBox<ColourMap> colours =
      Widgets.choice(Arrays.asList(ColourMap.values()), map -> Text.lower(map.name()));
  private final JComboBox<Stretch> stretch =
      Widgets.choice(Arrays.asList(Stretch.values()), curve -> Text.lower(curve.name()));
  private final JCheckBox contours =
      Widgets.checkBox(
          "Contours",
          "Contours of the extinction at round values, whichever plane is shown.",
          false);
  private final JLabel readout = Widgets.label(HINT);
  private final MapCanvas canvas;
  private MapResult result;
  private MapPicture picture;

  MapViewer(Consumer<Direction> clicked) {
    canvas = new MapCanvas(this::hover, clicked);
    colours.setSelectedItem(MapStyle.DEFAULT.colours());
    stretch.setSelectedItem(MapStyle.DEFAULT.stretch());
    name(planes, "plane", "The plane shown, and sent to other programs.");
    name(colours, "colourmap", "The colour map. Each changes evenly in lightness.");
    name(stretch, "stretch", "How the values are spread over the colours.");
    contours.addActionListener(event -> redraw());
    readout.setName("readout");
    readout.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    panel.add(
        Widgets.row(
            Arrays.asList(
                planes,
                colours,
                stretch,
                contours,
                Widgets.button("Fit", "Show the whole map.", canvas::fit))),
        BorderLayout.NORTH);
    panel.add(canvas.component());
    panel.add(readout, BorderLayout.SOUTH);
  }

  private void name(JComboBox<?> box, String name, String tip) {
    box.setName(name);
    Widgets.tip(box, tip);
    box.addActionListener(event -> redraw());
  }

  JComponent component() {
    return panel;
  }

  void show(MapResult newResult) {
    result = newResult;
    DefaultComboBoxModel<Plane> model =
        new DefaultComboBoxModel<>(new Vector<>(result.map().planes()));
    model.setSelectedItem(result.map().planes().contains(plane()) ? plane() : Plane.EXTINCTION);
    planes.setModel(model);
    redraw();
  }

  Plane plane() {
    return (Plane) planes.getSelectedItem();
  }

  private MapStyle style() {
    return new MapStyle(
        plane(),
        (ColourMap) colours.getSelectedItem(),
        (Stretch) stretch.getSelectedItem(),
        contours.isSelected());
  }

  /** Returns the picture on show; null before the first map. */
  MapPicture picture() {
    return picture;
  }

  void mark(Direction point) {
    canvas.mark(point);
  }

  private void redraw() {
    if (result != null) {
      picture = new MapPicture(result.map(), style(), result.caption());
      canvas.show(result.map().grid(), picture);
    }
  }

  private void hover(Optional<Direction> place) {
    readout.setText(
        place
            .map(
                point ->
                    result.map().grid().frame().describe(point)
                        + ":  "
                        + Readout.of(result.map(), plane(), point))
            .orElse(HINT));
  }
}
