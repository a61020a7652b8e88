package nicest.internal.output.picture;

import java.awt.Graphics;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.output.picture.page.FigurePart;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.product.MapProduct;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * One plane of a map, with sky axes, a colour bar, a title, the beam and a scale bar.
 *
 * <pre>{@code
 * Settings figure = Settings.NONE.with(FigureSettings.LIMITS, "0,3");
 * MapPicture.of(result, figure).withDistance(414).write(Paths.get("orion.pdf"));
 * }</pre>
 */
public final class MapPicture {
  private static final double BAR_GAP = 11;
  private static final double LEAST_BAR_LENGTH = 110;
  private static final double EDGE = 2;

  /** A figure's frame is at most this tall for its width, and fits a journal's page. */
  private static final double MOST_ASPECT = 1.3;

  private static final double PAGE_HEIGHT = 860;

  private final MapLayers layers;
  private final Settings figure;

  /** The line above the map; empty if there is none. */
  public final String title;

  /** The FWHM of the beam that is drawn. */
  public final Optional<Angle> beam;

  private final Annotations notes;

  private MapPicture(
      MapLayers layers, Settings figure, String title, Optional<Angle> beam, Annotations notes) {
    this.layers = layers;
    this.figure = figure;
    this.title = title;
    this.beam = beam;
    this.notes = notes;
  }

  /** Draws a map as the settings of {@link FigureSettings} ask. */
  public static MapPicture of(MapProduct source, Settings figure) {
    Plane plane = figure.get(FigureSettings.PLANE);
    source.map().require(plane);
    double[] cuts =
        figure
            .find(FigureSettings.LIMITS)
            .map(ends -> new double[] {ends.get(0), ends.get(1)})
            .orElseGet(() -> Levels.rounded(Levels.cuts(source.map(), plane)));
    String title = figure.find(FigureSettings.TITLE).orElseGet(() -> source.legend(plane).caption);
    return new MapPicture(
        new MapLayers(source, figure, cuts),
        figure,
        FigureSettings.NO_TITLE.equalsIgnoreCase(title) ? "" : title,
        figure.has(FigureSettings.BEAM)
            ? figure.find(FigureSettings.BEAM)
            : source.beam().map(Kernel::fwhm),
        Annotations.NONE.withDistance(
            source.recipe().find(StarSettings.DISTANCE).map(known -> known.parsecs)));
  }

  /** Returns this picture with a scale bar for a distance. */
  public MapPicture withDistance(double parsecs) {
    return new MapPicture(layers, figure, title, beam, notes.withDistance(Optional.of(parsecs)));
  }

  /** Returns this picture with the outline of a region. */
  public MapPicture withRegion(SkyRegion region) {
    return new MapPicture(layers, figure, title, beam, notes.withRegion(region));
  }

  /** Returns this picture with peaks, which are numbered in the order given. */
  public MapPicture withPeaks(List<Direction> peaks) {
    return new MapPicture(layers, figure, title, beam, notes.withPeaks(peaks));
  }

  /** Returns this picture with a dot for each of the cloud's own stars. */
  public MapPicture withMembers(List<Direction> stars) {
    return new MapPicture(layers, figure, title, beam, notes.withMembers(stars));
  }

  /**
   * Returns the value of {@link FigureSettings#LIMITS} that gives another picture these colours.
   */
  public String limitsText() {
    return FigureSettings.text(layers.cuts[0], 9) + "," + FigureSettings.text(layers.cuts[1], 9);
  }

  /** Writes the figure in the format that the file's name asks for. */
  public void write(Path file) {
    write(FigureFile.of(file), file, wanted());
  }

  /** Writes the part that a view on the screen shows, at the figure's own width. */
  public void write(Path file, Viewport view) {
    write(FigureFile.of(file), file, view.shown());
  }

  private void write(FigureFile format, Path file, Rectangle2D shown) {
    double width = FigureSettings.units(figure);
    format.write(file, width, Collections.singletonList(part(width, shown)));
  }

  /** Returns the pixel coordinates that the settings ask to show. */
  private Rectangle2D wanted() {
    SkyGrid grid = layers.grid;
    Rectangle2D whole = new Rectangle2D.Double(-0.5, -0.5, grid.width, grid.height);
    if (!figure.has(FigureSettings.VIEW)) {
      return whole;
    }
    Rectangle2D shown =
        figure
            .get(FigureSettings.VIEW)
            .rim(grid.frame)
            .<Rectangle2D>map(point -> new Rectangle2D.Double(grid.x(point), grid.y(point), 0, 0))
            .filter(point -> Double.isFinite(point.getX() + point.getY()))
            .reduce(Rectangle2D::createUnion)
            .map(whole::createIntersection)
            .orElseGet(Rectangle2D.Double::new);
    if (Math.min(shown.getWidth(), shown.getHeight()) < 1) {
      throw NicestException.of(
          "%s holds less than a pixel of the map, which lies around %s. Give a view in that frame,"
              + " or leave it out.",
          FigureSettings.VIEW, grid.frame.describe(grid.centre()));
    }
    return shown;
  }

  /** Lays out a rectangle of pixel coordinates for print, with margins that fit its lettering. */
  public FigurePart part(double width, Rectangle2D shown) {
    List<Lettering> heading = Lettering.wrapped(title, width - 2 * EDGE);
    double top = 9 + Lettering.LINE * heading.size();
    boolean upright = (width - 120) * shown.getHeight() / shown.getWidth() >= LEAST_BAR_LENGTH;
    Viewport fit = fitted(shown, width, 55, upright ? 65 : 10, top);
    // The margins depend on the labels, and those on the room that the margins leave.
    double left = 0;
    double right = 0;
    for (int round = 0; round < 3; round++) {
      SkyAxes axes = new SkyAxes(layers.grid, fit);
      left = Math.max(left, axes.left());
      right =
          Math.max(
              right,
              Math.max(
                  axes.overhang(),
                  upright
                      ? BAR_GAP + layers.bar.width(barBeside(fit, PAGE_HEIGHT).getHeight())
                      : 6));
      fit = fitted(shown, width, left + EDGE, right + EDGE, top);
    }
    Rectangle2D frame = fit.frame();
    // A frame that is lower than its upright title needs room above and below.
    double drop = Math.max(0, Math.min(26, (LEAST_BAR_LENGTH - frame.getHeight()) / 2 - top));
    Viewport view = new Viewport(shown, fit.scale, frame.getX(), top + drop);
    double below = view.frame().getMaxY() + SkyAxes.BELOW;
    Rectangle2D bar =
        upright
            ? barBeside(view, PAGE_HEIGHT)
            : new Rectangle2D.Double(
                frame.getX(), below + 4, frame.getWidth(), ColourBar.THICKNESS);
    double keyTop = upright ? below + 1 : bar.getY() + ColourBar.LEVEL_HEIGHT;
    MapKey key = key(shown);
    double keyWidth = 2 * Math.min(frame.getCenterX(), width - frame.getCenterX()) - 8;
    return new FigurePart(
        keyTop + key.height(keyWidth) + EDGE,
        surface -> {
          paintMap(surface, view, bar);
          for (int i = 0; i < heading.size(); i++) {
            paintTitle(surface, heading.get(i), frame.getCenterX(), 9 + Lettering.LINE * i, width);
          }
          key.paint(surface, frame.getCenterX(), keyTop, keyWidth);
        });
  }

  private static Viewport fitted(
      Rectangle2D shown, double width, double left, double right, double top) {
    double room = width - left - right;
    double scale =
        Math.min(
            room / shown.getWidth(),
            Math.min(PAGE_HEIGHT, MOST_ASPECT * width) / shown.getHeight());
    return new Viewport(shown, scale, left + (room - scale * shown.getWidth()) / 2, top);
  }

  private static Rectangle2D barBeside(Viewport view, double room) {
    Rectangle2D box = view.frame();
    double length =
        Math.max(
            Math.max(box.getHeight(), 3 * ColourBar.THICKNESS),
            Math.min(LEAST_BAR_LENGTH - 10, room));
    return new Rectangle2D.Double(
        box.getMaxX() + BAR_GAP, box.getCenterY() - length / 2, ColourBar.THICKNESS, length);
  }

  private MapKey key(Rectangle2D shown) {
    MapKey key = new MapKey();
    layers.addTo(key, shown);
    notes.addTo(key);
    return key;
  }

  /** Centres a line over the map, as far as the picture's edges allow. */
  private static void paintTitle(
      Surface surface, Lettering line, double middle, double y, double width) {
    double half = line.width() / 2 + EDGE;
    line.draw(surface, Ink.DARK, Math.max(half, Math.min(width - half, middle)), y, 0.5);
  }

  /** Paints a view of the map over an area of the screen. */
  public void paint(Graphics graphics, int width, int height, Viewport view) {
    Rectangle2D box = view.frame();
    Rectangle2D bar = barBeside(view, height - Viewport.TOP - Viewport.BOTTOM);
    MapKey key = key(view.shown());
    double keyWidth = 2 * Math.min(box.getCenterX(), width - box.getCenterX()) - 8;
    double below = box.getMaxY() + SkyAxes.BELOW + 1;
    Ink.paint(
        graphics,
        width,
        height,
        surface -> {
          paintMap(surface, view, bar);
          paintTitle(
              surface,
              Lettering.fitted(title, 1, width - 2 * EDGE),
              box.getCenterX(),
              bar.getY() - 15,
              width);
          key.paint(
              surface,
              box.getCenterX(),
              below + key.height(keyWidth) <= height ? below : box.getY() + 3,
              keyWidth);
        });
  }

  private void paintMap(Surface surface, Viewport view, Rectangle2D bar) {
    SkyAxes axes = new SkyAxes(layers.grid, view);
    surface.clipped(
        view.frame(),
        () -> {
          layers.colours.paint(surface, view);
          if (figure.get(FigureSettings.GRID)) {
            axes.paintLines(surface);
          }
          layers.paintLines(surface, view);
          notes.paint(surface, layers.grid, view);
          beam.ifPresent(fwhm -> Yardsticks.paintBeam(surface, layers.grid, view, fwhm));
        });
    axes.paintFrame(surface);
    layers.bar.paint(surface, bar, layers.colours.range(view));
  }
}
