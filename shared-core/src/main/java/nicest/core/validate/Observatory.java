package nicest.core.validate;

import java.util.Random;
import nicest.core.catalogue.Catalogue;
import nicest.core.simulate.Cloud;
import nicest.core.sky.SkyGrid;

/** A simulated survey of any depth and population. */
interface Observatory {
  /** Observes the area of a grid, with about this density of stars where there is no dust. */
  Catalogue observe(Cloud cloud, SkyGrid area, double starsPerDeg2, Random random);
}
