package nicest.internal.output.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/**
 * What is marked on a map besides its own values: a region, peaks, young stars and a scale in
 * parsecs.
 */
final class Annotations {
  static final Annotations NONE =
      new Annotations(
          Optional.empty(), Collections.emptyList(), Collections.emptyList(), Optional.empty());

  private static final Color REGION = new Color(0x5cf06a);
  private static final Color MEMBER = new Color(0x2f9bff);
  private static final double DOT = 0.7;
  private static final double DOT_IN_KEY = 2;
  private static final double RING = 3.2;
  private static final int MOST_NUMBERED = 20;

  private final Optional<SkyRegion> region;
  private final List<Direction> peaks;
  private final List<Direction> members;
  private final Optional<Double> distancePc;

  private Annotations(
      Optional<SkyRegion> region,
      List<Direction> peaks,
      List<Direction> members,
      Optional<Double> distancePc) {
    this.members = members;
    this.region = region;
    this.peaks = peaks;
    this.distancePc = distancePc;
  }

  Annotations withRegion(SkyRegion newRegion) {
    return new Annotations(Optional.of(newRegion), peaks, members, distancePc);
  }

  Annotations withMembers(List<Direction> stars) {
    return new Annotations(region, peaks, stars, distancePc);
  }

  Annotations withPeaks(List<Direction> newPeaks) {
    return new Annotations(region, new ArrayList<>(newPeaks), members, distancePc);
  }

  Annotations withDistance(Optional<Double> parsecs) {
    return new Annotations(region, peaks, members, parsecs);
  }

  private static void dot(Surface surface, double x, double y, double radius) {
    surface.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), MEMBER);
  }

  void paint(Surface surface, SkyGrid grid, Viewport view) {
    members.stream()
        .map(star -> view.place(grid, star))
        .filter(view.frame()::contains)
        .forEach(place -> dot(surface, place.getX(), place.getY(), DOT));
    region.ifPresent(
        shapes ->
            shapes
                .outlines(grid.frame)
                .forEach(
                    line ->
                        Ink.edged(
                            surface,
                            SkyPath.within(view.frame(), SkyPath.steps(grid, view, line)),
                            REGION,
                            1.1)));
    List<Point2D> places =
        peaks.stream().map(peak -> view.place(grid, peak)).collect(Collectors.toList());
    List<Rectangle2D> taken = new ArrayList<>();
    places.stream()
        .filter(view.frame()::contains)
        .forEach(place -> taken.add(ring(surface, place)));
    for (int rank = 0; rank < Math.min(MOST_NUMBERED, places.size()); rank++) {
      number(surface, rank + 1, places.get(rank), view.frame(), taken);
    }
    distancePc.ifPresent(parsecs -> Yardsticks.paintScale(surface, grid, view, parsecs));
  }

  private static Rectangle2D ring(Surface surface, Point2D at) {
    Shape ring = new Ellipse2D.Double(at.getX() - RING, at.getY() - RING, 2 * RING, 2 * RING);
    Ink.edged(surface, ring, Color.WHITE, 0.8);
    return ring.getBounds2D();
  }

  /** Writes a peak's rank on the first side of it that is free. */
  private static void number(
      Surface surface, int rank, Point2D at, Rectangle2D frame, List<Rectangle2D> taken) {
    Lettering label = new Lettering(String.valueOf(rank), 0.8);
    double width = label.width() + 2;
    double height = 9.5;
    double gap = RING + 1.5;
    double[][] corners = {
      {-width / 2, -gap - height},
      {-width / 2, gap},
      {gap, -height / 2},
      {-gap - width, -height / 2}
    };
    Arrays.stream(corners)
        .map(
            corner ->
                new Rectangle2D.Double(at.getX() + corner[0], at.getY() + corner[1], width, height))
        .filter(
            area ->
                frame.contains(at)
                    && frame.contains(area)
                    && taken.stream().noneMatch(area::intersects))
        .findFirst()
        .ifPresent(
            area -> {
              taken.add(area);
              surface.fill(area, Ink.PLATE);
              label.draw(surface, Ink.DARK, area.getCenterX(), area.getCenterY(), 0.5);
            });
  }

  void addTo(MapKey key) {
    if (!members.isEmpty()) {
      key.add(
          "young stars",
          (surface, box) -> dot(surface, box.getCenterX(), box.getCenterY(), DOT_IN_KEY));
    }
    if (region.isPresent()) {
      key.add("region", (surface, box) -> Ink.edged(surface, Ink.level(box), REGION, 1.1));
    }
    if (!peaks.isEmpty()) {
      key.add(
          "peaks, by rank",
          (surface, box) -> ring(surface, new Point2D.Double(box.getCenterX(), box.getCenterY())));
    }
  }
}
