package nicest.internal.science.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Direction;

/**
 * Shapes that are included, less shapes that are excluded, in any order. If none is included, the
 * whole sky is.
 */
final class ShapeSet {
  private final List<Predicate<Direction>> included = new ArrayList<>();
  private final List<Predicate<Direction>> excluded = new ArrayList<>();
  private final List<SkyShape> edges = new ArrayList<>();
  private final List<SkyShape> outerEdges = new ArrayList<>();

  static ShapeSet of(SkyShape shape) {
    ShapeSet set = new ShapeSet();
    set.add(shape, Optional.empty(), true);
    return set;
  }

  /** Returns all that is in any of some sets. What one excludes, another may include. */
  static ShapeSet union(List<ShapeSet> parts) {
    ShapeSet set = new ShapeSet();
    for (ShapeSet part : parts) {
      set.included.add(part::contains);
      set.edges.addAll(part.edges);
      set.outerEdges.addAll(part.outerEdges);
    }
    return set;
  }

  /** Adds a shape, which is a ring if it has a hole. */
  void add(SkyShape shape, Optional<SkyShape> hole, boolean include) {
    Predicate<Direction> inHole = hole.isPresent() ? hole.get()::contains : point -> false;
    (include ? included : excluded).add(point -> shape.contains(point) && !inHole.test(point));
    edges.add(shape);
    hole.ifPresent(edges::add);
    if (include) {
      outerEdges.add(shape);
    }
  }

  /** Returns each included shape by itself, less the excluded ones. */
  List<ShapeSet> parts() {
    List<ShapeSet> parts = new ArrayList<>();
    for (int i = 0; i < included.size(); i++) {
      ShapeSet part = new ShapeSet();
      part.included.add(included.get(i));
      part.excluded.addAll(excluded);
      part.outerEdges.addAll(
          outerEdges.size() == included.size() ? outerEdges.subList(i, i + 1) : outerEdges);
      part.edges.addAll(part.outerEdges);
      parts.add(part);
    }
    return parts;
  }

  boolean isEmpty() {
    return edges.isEmpty();
  }

  boolean contains(Direction point) {
    return (included.isEmpty() || any(included, point)) && !any(excluded, point);
  }

  private static boolean any(List<Predicate<Direction>> shapes, Direction point) {
    for (Predicate<Direction> shape : shapes) {
      if (shape.test(point)) {
        return true;
      }
    }
    return false;
  }

  List<List<Direction>> outlines() {
    return edges.stream().map(SkyShape::outline).collect(Collectors.toList());
  }

  Stream<Direction> rim() {
    return outerEdges.stream().flatMap(shape -> shape.outline().stream());
  }

  /** Counts the shapes, in words. */
  String census() {
    return (included.isEmpty() ? "the whole map" : Text.count(included.size(), "shape"))
        + (excluded.isEmpty() ? "" : " less " + Text.count(excluded.size(), "excluded shape"));
  }
}
