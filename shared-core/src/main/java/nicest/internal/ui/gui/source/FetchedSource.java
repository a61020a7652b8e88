package nicest.internal.ui.gui.source;

import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.input.archive.NearbyControl;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/** 2MASS from VizieR. It downloads again only when the request changes. */
public final class FetchedSource implements Source {

  final NearbyControl nearby = new NearbyControl();
  private final Latest<Extract> fetched = new Latest<>();

  @Override
  public String label() {
    return "Fetch " + TwoMass.NAME;
  }

  @Override
  public Optional<StarTable> header() {
    return Optional.of(TwoMass.header());
  }

  @Override
  public Extract extract(Settings settings, ColumnSettings names, Job job) {
    TwoMass query = new TwoMass(settings);
    return fetched.get(query.request(), () -> new Extract(query.fetch(job)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FetchedSource;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}
