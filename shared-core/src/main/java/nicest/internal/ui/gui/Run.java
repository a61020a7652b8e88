package nicest.internal.ui.gui;

import java.util.Optional;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/** A map made in a host, and where its stars came from. */
public final class Run {
  private final Source science;
  private final Source control;
  private final Extract extract;
  private final MapResult result;

  Run(Source science, Source control, Extract extract, MapResult result) {
    this.science = science;
    this.control = control;
    this.extract = extract;
    this.result = result;
  }

  public Source science() {
    return science;
  }

  public Optional<Source> control() {
    return Optional.ofNullable(control);
  }

  /** Returns the science stars that were mapped. */
  public Extract extract() {
    return extract;
  }

  public MapResult result() {
    return result;
  }

  /** Returns a star's position, if it has one. */
  public Optional<Direction> position(int star) {
    SkyPositions positions = result.stars().extinctions().catalogue().positions();
    return positions.has(star) ? Optional.of(positions.get(star)) : Optional.empty();
  }
}
