package nicest.topcat;

import nicest.internal.input.columns.ColumnFinder;
import uk.ac.starlink.topcat.activate.ActivationType;
import uk.ac.starlink.topcat.activate.ActivatorConfigurator;
import uk.ac.starlink.topcat.activate.Suitability;
import uk.ac.starlink.topcat.activate.TopcatModelInfo;

/** The activation action "Report Extinction". Saved sessions hold this class's name. */
public final class ExtinctionActivation implements ActivationType {
  @Override
  public String getName() {
    return "Report Extinction";
  }

  @Override
  public String getDescription() {
    return "Report a star's NICER extinction and the NICEST map at its position";
  }

  @Override
  public ActivatorConfigurator createConfigurator(TopcatModelInfo info) {
    return new ActivationForm(info.getTopcatModel());
  }

  @Override
  public Suitability getSuitability(TopcatModelInfo info) {
    return new ColumnFinder(info.getTopcatModel().getDataModel()).bands().size() >= 2
        ? Suitability.SUGGESTED
        : Suitability.PRESENT;
  }
}
