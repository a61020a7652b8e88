package nicest.internal.ui.gui.view;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import nicest.internal.output.picture.Ink;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.SkyPath;
import nicest.internal.output.picture.Viewport;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.ui.gui.widget.Messages;
import nicest.internal.ui.gui.widget.Widgets;

/** The map itself: the wheel zooms, a drag pans or draws, and a click picks a position. */
final class MapCanvas extends MouseAdapter {
  private static final double ZOOM_PER_NOTCH = 1.25;
  private static final double MOST_ZOOM = 200;
  private static final int MARK_RADIUS = 8;
  private static final Color CONTROL = new Color(0x7fd4ff);

  final JComponent component = Widgets.canvas(this::paint);
  private final Consumer<Optional<Direction>> hovered;
  private final Consumer<Direction> clicked;
  private SkyGrid grid;
  private MapPicture picture;
  private Direction mark;
  private double zoom = 1;
  private double centreX;
  private double centreY;
  private Point dragged;
  private Optional<Sketch> sketch = Optional.empty();
  private Optional<Direction> pointer = Optional.empty();
  private List<SkyRegion> controlRegions = Collections.emptyList();
  private String stamp = "";

  /** The click that ends a drawing must not pick a star as well. */
  private boolean wasSketching;

  MapCanvas(Consumer<Optional<Direction>> hovered, Consumer<Direction> clicked) {
    this.hovered = hovered;
    this.clicked = clicked;
    component.setName("map");
    component.setPreferredSize(new Dimension(640, 430));
    component.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    component.addMouseListener(this);
    component.addMouseMotionListener(this);
    component.addMouseWheelListener(this);
    component.registerKeyboardAction(
        event -> endSketch(),
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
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

  /** Sets words that stand across the top of the map; empty for none. */
  void stamp(String words) {
    if (!stamp.equals(words)) {
      stamp = words;
      component.repaint();
    }
  }

  /** Outlines the regions that are the control field. */
  void showControl(List<SkyRegion> regions) {
    if (!regions.equals(controlRegions)) {
      controlRegions = regions;
      component.repaint();
    }
  }

  /** Makes the mouse draw a region, until that is done or given up. */
  void draw(Sketch newSketch) {
    sketch = Optional.of(newSketch);
  }

  Optional<Sketch> sketch() {
    return sketch;
  }

  private void endSketch() {
    sketch = Optional.empty();
    hovered.accept(Optional.empty());
    component.repaint();
  }

  boolean isZoomed() {
    return zoom > 1;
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

  Viewport view() {
    return new Viewport(grid, component.getWidth(), component.getHeight(), zoom, centreX, centreY);
  }

  private Point2D onScreen(Direction point) {
    return view().place(grid, point);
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
      Ink.text(
          g, "Choose a catalogue and press Make map.", size.width / 2.0, size.height / 2.0, 0.5);
    } else {
      picture.paint(g, size.width, size.height, view());
      controlRegions.forEach(region -> paintLines(g, region.outlines(grid.frame), CONTROL));
      if (sketch.isPresent() && pointer.isPresent()) {
        paintLines(g, sketch.get().lines(grid.frame, pointer.get()), Color.GREEN);
      }
      paintStamp(g);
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

  private void paintLines(Graphics2D graphics, List<List<Direction>> lines, Color colour) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.clip(view().frame());
    g.setColor(colour);
    g.setStroke(
        new BasicStroke(
            1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 3}, 0));
    for (List<Direction> line : lines) {
      List<Direction> closed = new ArrayList<>(line);
      closed.add(line.get(0));
      g.draw(SkyPath.within(view().frame(), SkyPath.steps(grid, view(), closed)));
    }
    g.dispose();
  }

  private void paintStamp(Graphics2D g) {
    if (!stamp.isEmpty()) {
      Rectangle2D frame = view().frame();
      g.setColor(Messages.WARNING);
      g.fill(
          new Rectangle2D.Double(
              frame.getX() + 1, frame.getY() + 1, g.getFontMetrics().stringWidth(stamp) + 14, 18));
      g.setColor(Color.WHITE);
      Ink.text(g, stamp, frame.getX() + 8, frame.getY() + 10, 0);
      g.setColor(Ink.DARK);
    }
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
    wasSketching = sketch.isPresent();
    if (SwingUtilities.isRightMouseButton(event)) {
      endSketch();
    } else if (sketch.isPresent() && (sketch.get().isDragged() || event.getClickCount() < 2)) {
      under(event).ifPresent(sketch.get()::fix);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    follow(event);
    if (sketch.isPresent()
        && pointer.isPresent()
        && (sketch.get().isDragged() || event.getClickCount() > 1)
        && sketch.get().finish(grid.frame, pointer.get())) {
      endSketch();
    }
  }

  /** Notes where the pointer is on the sky. Outside the frame it stays at the nearest edge. */
  private void follow(MouseEvent event) {
    if (sketch.isPresent()) {
      Viewport view = view();
      Rectangle2D frame = view.frame();
      double x = view.gridX(Math.max(frame.getX(), Math.min(frame.getMaxX(), event.getX())));
      double y = view.gridY(Math.max(frame.getY(), Math.min(frame.getMaxY(), event.getY())));
      pointer = grid.isOnSky(x, y) ? Optional.of(grid.direction(x, y)) : pointer;
      component.repaint();
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (sketch.isPresent()) {
      mouseMoved(event);
    } else if (grid != null && dragged != null) {
      hold(view().gridX(dragged.x), view().gridY(dragged.y), event);
      dragged = event.getPoint();
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    follow(event);
    hovered.accept(under(event));
  }

  @Override
  public void mouseExited(MouseEvent event) {
    hovered.accept(Optional.empty());
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (!wasSketching) {
      under(event).ifPresent(clicked);
    }
  }
}
