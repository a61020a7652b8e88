package nicest.internal.ui.gui.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nicest.internal.base.NicestException;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** A region while it is being drawn on the map. */
public final class Sketch {
  /** The shapes that can be drawn, with the way to draw each. */
  public enum Outline {
    CIRCLE("Circle", "Drag from the centre to the rim."),
    BOX("Box", "Drag from one corner to the opposite one."),
    POLYGON("Polygon", "Click each corner, and double-click the last.");

    final String title;
    private final String advice;

    Outline(String title, String advice) {
      this.title = title;
      this.advice = advice;
    }
  }

  private final Outline outline;
  private final Consumer<SkyRegion> done;
  private final List<Direction> fixed = new ArrayList<>();

  Sketch(Outline outline, Consumer<SkyRegion> done) {
    this.outline = outline;
    this.done = done;
  }

  String advice() {
    return outline.advice + " Esc or a right click gives up.";
  }

  /** Tells whether the shape is drawn in one drag, rather than click by click. */
  boolean isDragged() {
    return outline != Outline.POLYGON;
  }

  /** Fixes a corner, or starts a dragged shape afresh. */
  void fix(Direction point) {
    if (isDragged()) {
      fixed.clear();
    }
    fixed.add(point);
  }

  /** Returns the lines to show, with the pointer at a position. */
  List<List<Direction>> lines(Frame frame, Direction pointer) {
    if (isDragged()) {
      return region(frame, pointer)
          .map(region -> region.outlines(frame))
          .orElse(Collections.emptyList());
    }
    List<Direction> corners = new ArrayList<>(fixed);
    corners.add(pointer);
    return Collections.singletonList(corners);
  }

  /** Hands the region over and returns true, unless too little has been drawn. */
  boolean finish(Frame frame, Direction pointer) {
    Optional<SkyRegion> region = region(frame, pointer);
    region.ifPresent(done);
    return region.isPresent();
  }

  private Optional<SkyRegion> region(Frame frame, Direction pointer) {
    if (fixed.size() < (isDragged() ? 1 : 3)
        || isDragged() && fixed.get(0).distanceRad(pointer) == 0) {
      return Optional.empty();
    }
    Direction start = fixed.get(0);
    try {
      return Optional.of(
          outline == Outline.CIRCLE
              ? SkyRegion.circle(frame, start, Angle.ofRad(start.distanceRad(pointer)))
              : outline == Outline.BOX
                  ? SkyRegion.box(frame, start, pointer)
                  : SkyRegion.polygon(frame, fixed));
    } catch (NicestException noAreaYet) {
      return Optional.empty();
    }
  }
}
