package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.product.Legend;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;

/** What a picture takes from the map's pixels: colours, contours and hatching. It is made once. */
final class MapLayers {
  private static final Color PALE_CONTOUR = new Color(0x35d6e8);
  private static final Color DEEP_CONTOUR = new Color(0xd55e00);

  final SkyGrid grid;
  final ColourBar bar;
  final ColouredPlane colours;
  final double[] cuts;
  private final Optional<Hatching> hatching;
  private final Path2D contours;
  private final Color contourColour;
  private final String contourWords;

  /** Takes the values at the ends of the colour bar. */
  MapLayers(MapProduct source, Settings figure, double[] cuts) {
    ExtinctionMap map = source.map();
    Plane plane = figure.get(FigureSettings.PLANE);
    grid = map.grid();
    this.cuts = cuts.clone();
    bar =
        new ColourBar(
            figure, cuts, figure.find(FigureSettings.LABEL).orElse(source.legend(plane).label()));
    colours = new ColouredPlane(map, plane, bar);
    FigureSettings.Crowded mark = figure.get(FigureSettings.CROWDED);
    hatching =
        plane == Plane.LIMIT || mark == FigureSettings.Crowded.NONE
            ? Optional.empty()
            : Optional.of(new Hatching(map, mark == FigureSettings.Crowded.HATCH));
    Plane traced = plane == Plane.NICER ? plane : Plane.EXTINCTION;
    double[] levels =
        figure
            .get(FigureSettings.CONTOURS)
            .map(
                given ->
                    given.isEmpty()
                        ? Levels.contours(map, traced)
                        : given.stream().mapToDouble(level -> level).toArray())
            .orElse(new double[0]);
    contours = levels.length == 0 ? new Path2D.Float() : Contours.trace(map, traced, levels);
    contourColour =
        figure.get(FigureSettings.COLOURS) == ColourMap.INK ? DEEP_CONTOUR : PALE_CONTOUR;
    Legend legend = source.legend(traced);
    contourWords =
        levels.length == 0
            ? ""
            : Arrays.stream(levels)
                .mapToObj(Ink::label)
                .collect(
                    Collectors.joining(
                        ", ",
                        legend.symbol.isEmpty() ? "" : legend.symbol + " = ",
                        " " + Legend.raised(legend.unit)));
  }

  /** Paints what lies over the colours. */
  void paintLines(Surface surface, Viewport view) {
    if (!contourWords.isEmpty()) {
      surface.stroke(Contours.inView(contours, view), contourColour, 0.7);
    }
    hatching.ifPresent(stripes -> stripes.paint(surface, view));
  }

  void addTo(MapKey key, Rectangle2D shown) {
    if (hatching.filter(stripes -> stripes.isIn(shown)).isPresent()) {
      key.add("extinction is a lower limit (young stars)", hatching.get()::paintSample);
    }
    if (!contourWords.isEmpty()) {
      key.add(
          contourWords.trim(),
          (surface, box) -> surface.stroke(Ink.level(box), contourColour, 1.2));
    }
  }
}
