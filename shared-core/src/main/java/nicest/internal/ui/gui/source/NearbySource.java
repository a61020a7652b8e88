package nicest.internal.ui.gui.source;

import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/** The control field that is found near a download of 2MASS. All such sources are equal. */
public final class NearbySource implements Source {
  private final FetchedSource field;
  private final String word;

  /** Takes the download, and the value that {@code control=} would have. */
  public NearbySource(FetchedSource field, String word) {
    this.field = field;
    this.word = word;
  }

  @Override
  public String label() {
    return "Find clear sky nearby";
  }

  @Override
  public Optional<StarTable> header() {
    return field.header();
  }

  @Override
  public Extract extract(Settings settings, ColumnSettings names, Job job) {
    return new Extract(
        field.nearby.fetch(
            word, new TwoMass(settings), field.extract(settings, names, job).table(), job));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NearbySource;
  }

  @Override
  public int hashCode() {
    return 1;
  }
}
