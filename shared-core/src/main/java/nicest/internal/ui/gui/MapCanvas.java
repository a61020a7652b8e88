package nicest.internal.ui.gui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import nicest.internal.output.picture.Ink;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.Viewport;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** The map itself: the wheel zooms, a drag pans, and a click picks a position. */
final class MapCanvas extends MouseAdapter {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final double MOST_ZOOM = 200;
  private static final int MARK_RADIUS = 8;

  private final JComponent component = Widgets.canvas(this::paint);
  private final Consumer<Optional<Direction>> hovered;
  private final Consumer<Direction> clicked;
  private SkyGrid grid;
  private MapPicture picture;
  private Direction mark;
  private double zoom = 1;
  private double centreX;
  private double centreY;
  private Point dragged;

  MapCanvas(Consumer<Optional<Direction>> hovered, Consumer<Direction> clicked) {
    this.hovered = hovered;
    this.clicked = clicked;
    component.setName("map");
    component.setPreferredSize(new Dimension(640, 430));
    component.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    component.addMouseListener(this);
    component.addMouseMotionListener(this);
    component.addMouseWheelListener(this);
  }

  JComponent component() {
    return component;
  }

  /** Shows a picture. The same part of the sky stays in view if the new grid has it. */
  void show(SkyGrid newGrid, MapPicture newPicture) {
    Direction centre = grid == null ? null : grid.direction(centreX, centreY);
    if (centre == null || newGrid.index(centre) < 0) {
      zoom = 1;
    } else {
      centreX = newGrid.x(centre);
      centreY = newGrid.y(centre);
    }
    grid = newGrid;
    picture = newPicture;
    component.repaint();
  }

  void fit() {
    zoom = 1;
    component.repaint();
  }

  /** Rings a position, and pans to it if it is out of view. */
  void mark(Direction point) {
    mark = point;
    if (grid != null && grid.index(point) >= 0 && !view().frame().contains(onScreen(point))) {
      centreX = grid.x(point);
      centreY = grid.y(point);
    }
    component.repaint();
  }

  private Viewport view() {
    return new Viewport(grid, component.getWidth(), component.getHeight(), zoom, centreX, centreY);
  }

  private Point2D onScreen(Direction point) {
    return view().toScreen().transform(new Point2D.Double(grid.x(point), grid.y(point)), null);
  }

  private Optional<Direction> under(MouseEvent event) {
    if (grid == null || !view().frame().contains(event.getPoint())) {
      return Optional.empty();
    }
    double x = view().gridX(event.getX());
    double y = view().gridY(event.getY());
    return grid.isOnSky(x, y) ? Optional.of(grid.direction(x, y)) : Optional.empty();
  }

  private void paint(Graphics graphics, Dimension size) {
    Graphics2D g = Ink.begin(graphics, size.width, size.height);
    if (picture == null) {
      g.setColor(Color.GRAY);
      Ink.text(g, "Choose the stars and press Make map.", size.width / 2.0, size.height / 2.0, 0.5);
    } else {
      picture.paint(g, size.width, size.height, view());
      if (mark != null && view().frame().contains(onScreen(mark))) {
        Point2D at = onScreen(mark);
        Shape ring =
            new Ellipse2D.Double(
                at.getX() - MARK_RADIUS, at.getY() - MARK_RADIUS, 2 * MARK_RADIUS, 2 * MARK_RADIUS);
        g.setStroke(new BasicStroke(4));
        g.draw(ring);
        g.setColor(Color.GREEN);
        g.setStroke(new BasicStroke(2));
        g.draw(ring);
      }
    }
    g.dispose();
  }

  /** Moves the view so that given pixel coordinates fall under the mouse. */
  private void hold(double gridX, double gridY, MouseEvent event) {
    Viewport view = view();
    centreX = gridX - view.gridX(event.getX()) + view.gridX(view.frame().getCenterX());
    centreY = gridY - view.gridY(event.getY()) + view.gridY(view.frame().getCenterY());
    component.repaint();
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (grid != null) {
      Viewport before = view();
      zoom =
          Math.max(
              1,
              Math.min(
                  MOST_ZOOM, zoom * Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation())));
      hold(before.gridX(event.getX()), before.gridY(event.getY()), event);
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    dragged = event.getPoint();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (grid != null && dragged != null) {
      hold(view().gridX(dragged.x), view().gridY(dragged.y), event);
      dragged = event.getPoint();
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    hovered.accept(under(event));
  }

  @Override
  public void mouseExited(MouseEvent event) {
    hovered.accept(Optional.empty());
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    under(event).ifPresent(clicked);
  }
}
