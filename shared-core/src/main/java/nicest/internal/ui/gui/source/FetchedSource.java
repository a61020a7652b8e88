package nicest.internal.ui.gui.source;

import java.net.URI;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.input.archive.TwoMass;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/** 2MASS from VizieR. It downloads again only when the request changes. */
public final class FetchedSource implements Source {
  private URI request;
  private Extract fetched;

  @Override
  public String label() {
    return "Fetch " + TwoMass.NAME;
  }

  @Override
  public Optional<StarTable> header() {
    return Optional.of(TwoMass.header());
  }

  @Override
  public synchronized Extract extract(Settings settings, ColumnSettings names, Job job) {
    TwoMass query = new TwoMass(settings);
    if (!query.request().equals(request)) {
      fetched = new Extract(query.fetch(job));
      request = query.request();
    }
    return fetched;
  }

  @Override
  public void forget() {
    // A published survey does not change.
  }
}
