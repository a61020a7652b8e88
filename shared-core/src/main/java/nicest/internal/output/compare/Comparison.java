package nicest.internal.output.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.output.fits.FitsNames;
import nicest.internal.output.fits.ImageStack;
import nicest.internal.output.picture.Chart;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.product.MapProduct;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.StarTable;

/**
 * A map against another of the same sky, in any units: the line {@code map = slope * other + zero},
 * their correlation, and how far dense gas keeps to the line that thin gas sets.
 */
public final class Comparison {
  private static final double THIN_SHARE = 0.7;
  private static final double NOT_DENSE_SHARE = 0.9;
  private static final int LEAST_FITTED = 5;
  private static final double WEAK_CORRELATION = 0.5;

  private final MapProduct in;
  private final MapProduct with;
  private final PixelPairs pairs;
  private final double scale;
  private final double fitBelow;
  private final double denseAbove;
  private final Agreement agreement;
  private final Choices choices;
  public final Report report;

  private Comparison(MapProduct in, MapProduct with, Settings settings, Job job) {
    this.in = in;
    this.with = with;
    Report.Builder facts = new Report.Builder();
    choices = new Choices(settings);
    pairs = new PixelPairs(in, with, choices, facts, job);
    scale = settings.get(CompareSettings.SCALE);
    fitBelow =
        choices
            .choose(
                CompareSettings.FIT_BELOW, () -> FigureSettings.text(pairs.quantile(THIN_SHARE), 4))
            .orElse(Double.POSITIVE_INFINITY);
    denseAbove =
        choices.choose(
            CompareSettings.DENSE, () -> FigureSettings.text(pairs.quantile(NOT_DENSE_SHARE), 4));
    agreement = new Agreement(pairs, fitBelow, denseAbove);
    refuseUnlessALineFits();
    describe(settings, facts);
    review(facts);
    report = facts.build();
  }

  /** Compares two maps, with the settings of {@link CompareSettings}. */
  public static Comparison of(MapProduct in, MapProduct with, Settings settings, Job job) {
    return new Comparison(in, with, settings, job);
  }

  private long fitted() {
    return Arrays.stream(pairs.x).filter(x -> x < fitBelow).count();
  }

  private long dense() {
    return Arrays.stream(pairs.x).filter(x -> x > denseAbove).count();
  }

  private void refuseUnlessALineFits() {
    boolean varied =
        Arrays.stream(pairs.x).filter(x -> x < fitBelow).distinct().limit(2).count() > 1;
    if (fitted() < LEAST_FITTED || !varied) {
      throw NicestException.of(
          "No line can be fitted: the other map runs from %s to %s after scaling, and has too few"
              + " unlike values below the limit of the fit. Give a higher %s, or check %s.",
          FigureSettings.text(pairs.quantile(0), 3),
          FigureSettings.text(pairs.quantile(1), 3),
          CompareSettings.FIT_BELOW,
          CompareSettings.SCALE);
    }
  }

  private void describe(Settings settings, Report.Builder facts) {
    facts.fact(
        "Compared",
        "%s, %s deg2, in %s",
        Text.count(pairs.size(), "pixel"),
        Text.number(pairs.areaDeg2(), 3),
        settings
            .find(CompareSettings.REGION)
            .map(SkyRegion::description)
            .orElse("all that both maps cover"));
    facts.fact(
        "Line",
        "map = slope * x + zero, with x = %sthe other map; fitted on %s%s",
        scale == 1 ? "" : FigureSettings.text(scale, 9) + " * ",
        Text.count(fitted(), "pixel"),
        Double.isFinite(fitBelow) ? " where x < " + FigureSettings.text(fitBelow, 6) : "");
    facts.result("Slope", "%s", slope());
    facts.result("Zero", "%s", (zero() + " " + PixelPairs.unit(in)).trim());
    facts.result("Correlation", "%s", correlation());
    if (dense() > 0) {
      facts.result(
          "Linearity",
          "%s in %s where x > %s (1 is linear)",
          linearity(),
          Text.count(dense(), "dense pixel"),
          FigureSettings.text(denseAbove, 6));
      facts.result("Dense rms", "%s, on the scale of x", denseRms());
    }
    facts.fact(
        "Other slopes",
        "%s if all the scatter is in x; %s through all pixels",
        agreement.estimate(sums -> sums.thin.inverseSlope()),
        agreement.estimate(sums -> sums.all.slope()));
    if (agreement.blocks() >= Agreement.LEAST_BLOCKS) {
      facts.fact(
          "Errors",
          "from a jackknife over %d blocks, %s arcmin wide",
          agreement.blocks(),
          Text.number(agreement.blockArcmin(), 3));
    }
  }

  private void review(Report.Builder facts) {
    if (agreement.blocks() < Agreement.LEAST_BLOCKS) {
      facts.warn(
          "The compared area is only a few beams wide, so no errors are given. Give a larger %s.",
          CompareSettings.REGION);
    } else if (dense() > 0 && agreement.denseBlocks() < 3) {
      facts.warn(
          "The dense pixels lie in one or two spots, so the linearity says little. Give a lower"
              + " %s.",
          CompareSettings.DENSE);
    }
    if (dense() == 0) {
      facts.warn(
          "No pixel is dense, so the linearity is not measured: the other map reaches only %s after"
              + " scaling. Give a lower %s.",
          FigureSettings.text(pairs.quantile(1), 3), CompareSettings.DENSE);
    } else if (fitBelow > denseAbove) {
      facts.warn(
          "The line was fitted on dense pixels too, which draws the linearity towards 1. To test"
              + " it, give a %s below %s.",
          CompareSettings.FIT_BELOW, CompareSettings.DENSE);
    }
    if (!(agreement.whole.thin.correlation() > WEAK_CORRELATION)) {
      facts.warn(
          "Where the line is fitted the maps correlate at only %.2f, so its slope and the linearity"
              + " are doubtful. Give a higher %s, or a wider %s.",
          agreement.whole.thin.correlation(), CompareSettings.FIT_BELOW, CompareSettings.FWHM);
    }
    long limits = IntStream.range(0, pairs.size()).filter(this::isLimit).count();
    if (limits > 0) {
      facts.warn(
          "The comparison includes %s where young stars make the extinction only a lower limit. A"
              + " %s can leave them out.",
          Text.count(limits, "pixel"), CompareSettings.REGION);
    }
  }

  private boolean isLimit(int pair) {
    Direction point = pairs.grid.direction(pairs.pixels[pair]);
    return Stream.of(in.map(), with.map())
        .anyMatch(map -> map.grid().index(point) >= 0 && map.isLimit(map.grid().index(point)));
  }

  public Estimate slope() {
    return agreement.estimate(sums -> sums.thin.slope());
  }

  /** Returns what the map reads where the other reads zero. */
  public Estimate zero() {
    return agreement.estimate(sums -> sums.thin.zero());
  }

  /** Returns Pearson's coefficient, over all the compared pixels. */
  public Estimate correlation() {
    return agreement.estimate(sums -> sums.all.correlation());
  }

  /** Returns the map's sum over dense pixels, on the other's scale, over the other's own sum. */
  public Estimate linearity() {
    return agreement.estimate(Agreement.Sums::linearity);
  }

  /** Returns the rms difference in dense pixels, on the other's scale. */
  public Estimate denseRms() {
    return agreement.estimate(Agreement.Sums::denseRms);
  }

  /** Returns the settings that were chosen from the maps. */
  public Settings chosen() {
    return choices.chosen();
  }

  /** Returns the grid that both maps were brought to. */
  public SkyGrid grid() {
    return pairs.grid;
  }

  private double residual(int pair) {
    PairSums line = agreement.whole.thin;
    return pairs.y[pair] - line.slope() * pairs.x[pair] - line.zero();
  }

  private ComparisonFigure figure() {
    return new ComparisonFigure(
        in,
        ComparisonFigure.axisLabel(with, scale),
        pairs,
        agreement.whole,
        pairs.image(this::residual));
  }

  /** Plots the map against the other, with the fitted line. */
  public Chart scatter() {
    return figure().scatter(fitBelow);
  }

  /** Draws the map less the fitted line, on {@link #grid}. */
  public MapPicture residualPicture() {
    return figure().picture();
  }

  /**
   * Writes the scatter plot and the residuals, at the width that {@link FigureSettings#WIDTH}
   * gives.
   */
  public void writeFigure(Path file, Settings figure) {
    figure().write(file, fitBelow, figure);
  }

  /** Writes the residual as a FITS image, followed by both maps as they were compared. */
  public void writeResidual(Path file) {
    FitsNames.check(file);
    new ImageStack(pairs.grid, pairs.fwhm)
        .add("RESIDUAL", PixelPairs.unit(in), pairs.image(this::residual))
        .add("MAP", PixelPairs.unit(in), pairs.image(pair -> pairs.y[pair]))
        .add("OTHER", scale == 1 ? PixelPairs.unit(with) : "", pairs.image(pair -> pairs.x[pair]))
        .write(file, report);
  }

  /** Returns a row for each compared pixel. */
  public StarTable table() {
    List<ColumnData> columns =
        new ArrayList<>(
            ComputedColumn.position(
                pairs.grid.frame, row -> pairs.grid.direction(pairs.pixels[row])));
    columns.add(
        new ComputedColumn("map", Double.class, row -> pairs.y[row])
            .meaning(PixelPairs.unit(in), "", PixelPairs.name(in) + ", at the common beam"));
    columns.add(
        new ComputedColumn("other", Double.class, row -> pairs.x[row])
            .meaning(
                scale == 1 ? PixelPairs.unit(with) : "",
                "",
                PixelPairs.name(with) + ", scaled, at the common beam"));
    columns.add(
        new ComputedColumn("residual", Double.class, this::residual)
            .meaning(PixelPairs.unit(in), "stat.fit.residual", "The map less the fitted line"));
    return ComputedColumn.table("Compared pixels", pairs.size(), columns);
  }
}
