package nicest.internal.experiment.validate;

import java.util.Random;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.SkyGrid;

/** A simulated survey of any depth and population. */
interface Observatory {
  /** Observes the area of a grid, with about this density of stars where there is no dust. */
  Catalogue observe(Cloud cloud, SkyGrid area, double starsPerDeg2, Random random);
}
