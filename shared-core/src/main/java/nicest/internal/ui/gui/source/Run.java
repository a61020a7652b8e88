package nicest.internal.ui.gui.source;

import java.util.Optional;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;

/** A map made in a host, and where its stars came from. */
public final class Run {
  public final Request request;

  /** The science stars that were mapped. */
  public final Extract extract;

  private final MapResult result;

  Run(Request request, Extract extract, MapResult result) {
    this.request = request;
    this.extract = extract;
    this.result = result;
  }

  public Source science() {
    return request.science();
  }

  public MapResult result() {
    return result;
  }

  /** Returns a star's position, if it has one. */
  public Optional<Direction> position(int star) {
    SkyPositions positions = result.stars().extinctions.catalogue().positions();
    return positions.has(star) ? Optional.of(positions.get(star)) : Optional.empty();
  }

  /** Tells whether a star is more likely than not to belong to the cloud itself. */
  public boolean isMember(int star) {
    return result.membership(star) > 0.5;
  }
}
