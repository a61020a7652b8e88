package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Coord;
import cds.aladin.PointD;
import cds.aladin.View;
import cds.aladin.ViewSimple;
import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Settings;

/** Sky positions in one of Aladin's views. */
final class SkyView {
  private final ViewSimple view;

  SkyView(ViewSimple view) {
    this.view = view;
  }

  /** Returns all of Aladin's view components, shown or not. */
  static List<ViewSimple> components(Container parent) {
    List<ViewSimple> views = new ArrayList<>();
    for (Component child : parent.getComponents()) {
      if (child instanceof ViewSimple) {
        views.add((ViewSimple) child);
      } else if (child instanceof Container) {
        views.addAll(components((Container) child));
      }
    }
    return views;
  }

  /** Returns the first view that shows some sky at its centre. */
  static Optional<SkyView> first(Aladin aladin) {
    return components(aladin).stream()
        .filter(Component::isShowing)
        .map(SkyView::new)
        .filter(view -> view.centre().isPresent())
        .findFirst();
  }

  /** Returns the position at a point of the component; empty off the sky. */
  Optional<Direction> at(double x, double y) {
    if (view.getProj() == null) {
      return Optional.empty();
    }
    // Aladin offers the way from image to screen, which is a scale and a shift.
    PointD origin = view.getViewCoordDble(0, 0);
    PointD unit = view.getViewCoordDble(1, 1);
    Coord place = new Coord();
    place.x = (x - origin.x) / (unit.x - origin.x);
    place.y = (y - origin.y) / (unit.y - origin.y);
    view.getProj().getCoord(place);
    return Double.isNaN(place.al + place.del)
        ? Optional.empty()
        : Optional.of(Frame.ICRS.direction(place.al, place.del));
  }

  Optional<Direction> centre() {
    return at(view.getWidth() / 2.0, view.getHeight() / 2.0);
  }

  /** Returns the grid settings of a map that covers the view, in the frame that suits it best. */
  Settings area() {
    List<Direction> corners = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      at(corner % 2 * view.getWidth(), corner / 2 * view.getHeight())
          .filter(point -> point.dot(centre().get()) > 0.5)
          .ifPresent(corners::add);
    }
    if (corners.size() < 4) {
      throw new NicestException(
          "The view shows too much of the sky to fetch its stars. Zoom in to a few degrees.");
    }
    Frame frame =
        Collections.min(
            Arrays.asList(Frame.values()),
            Comparator.comparingDouble(
                candidate -> side(candidate, corners, true) * side(candidate, corners, false)));
    Direction centre = centre().get();
    return Settings.NONE
        .with(GridSettings.FRAME, Text.lower(frame.name()))
        .with(
            GridSettings.CENTRE,
            Text.format("%.4f,%.4f", frame.lonDeg(centre), frame.latDeg(centre)))
        .with(
            GridSettings.SIZE,
            Text.number(side(frame, corners, true), 3)
                + "deg,"
                + Text.number(side(frame, corners, false), 3)
                + "deg");
  }

  private double side(Frame frame, List<Direction> corners, boolean across) {
    Direction centre = centre().get();
    SkyGrid degrees =
        SkyGrid.centred(frame, frame.lonDeg(centre), frame.latDeg(centre), Angle.ofDeg(1), 1, 1);
    return 2
        * corners.stream()
            .mapToDouble(corner -> Math.abs(across ? degrees.x(corner) : degrees.y(corner)))
            .max()
            .getAsDouble();
  }

  /** Tells whether the view is centred on a grid, and close enough to make it out. */
  boolean shows(SkyGrid grid) {
    Direction centre = centre().get();
    double extentRad = Math.max(grid.width, grid.height) * grid.pixel().rad();
    return grid.index(centre) >= 0
        && at(0, view.getHeight() / 2.0)
            .filter(edge -> edge.distanceRad(centre) < 2 * extentRad)
            .isPresent();
  }

  /** Centres Aladin's views on a position. */
  static void goTo(Aladin aladin, Direction point) {
    first(aladin)
        .map(first -> (View) SwingUtilities.getAncestorOfClass(View.class, first.view))
        .ifPresent(
            views ->
                views.gotoThere(new Coord(Frame.ICRS.lonDeg(point), Frame.ICRS.latDeg(point))));
  }
}
