package nicest.internal.output.picture.page;

import java.util.function.Consumer;

/** A drawing that spans the width of a figure. */
public final class FigurePart {
  final double height;
  final Consumer<Surface> drawing;

  /** Takes a drawing whose top left corner is the origin. */
  public FigurePart(double height, Consumer<Surface> drawing) {
    this.height = height;
    this.drawing = drawing;
  }
}
