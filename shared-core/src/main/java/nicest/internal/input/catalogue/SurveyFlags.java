package nicest.internal.input.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.ColumnLabel;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Cut;

/**
 * What a survey's flag columns say of a row: which magnitudes are limits, and whether it is
 * suspect.
 */
final class SurveyFlags {
  private static final List<Band> TWO_MASS = Arrays.asList(Band.J, Band.H, Band.K);

  private final ColumnFinder finder;

  /** For each band: its letter in the 2MASS flags, and its own limit flag; or -1. */
  private final int[] places;

  private final int[] limits;
  private final int[] qualities;
  private final Map<Integer, Cut> strict = new LinkedHashMap<>();
  private final int frameSet;

  SurveyFlags(ColumnFinder finder, List<Band> bands, int[] magnitudes, boolean isStrict) {
    this.finder = finder;
    places = new int[bands.size()];
    limits = new int[bands.size()];
    for (int band = 0; band < places.length; band++) {
      // In a cross-match, the 2MASS flags say nothing of another survey's magnitudes.
      places[band] =
          ColumnLabel.DEEP_SURVEY.equals(finder.label(magnitudes[band]).survey())
              ? -1
              : TWO_MASS.indexOf(bands.get(band));
      limits[band] = finder.named("l_" + finder.reference(magnitudes[band])).orElse(-1);
    }
    qualities = finder.keyed("phqual|qflg|qfl").stream().mapToInt(column -> column).toArray();
    frameSet = finder.keyed("framesetid").stream().findFirst().orElse(-1);
    if (isStrict) {
      if (Arrays.stream(places).anyMatch(place -> place >= 0)) {
        obey("ccflg|cflg|cfl", Cut.CONTAMINATED);
        obey(finder.keyed("qfl").isEmpty() ? "galcontam|xflg" : "galcontam|xflg|x", Cut.EXTENDED);
        obey("mpflg|aflg", Cut.MINOR_PLANET);
      }
      obey("mergedclass|mclass|mcl", Cut.NOISE);
      if (frameSet >= 0) {
        obey("priorsec", Cut.DUPLICATE);
      }
    }
  }

  private void obey(String keys, Cut reason) {
    finder.keyed(keys).forEach(column -> strict.put(column, reason));
  }

  /** Returns the names of the columns that the strict preset found. */
  List<String> strictColumns() {
    return strict.keySet().stream().map(finder::reference).collect(Collectors.toList());
  }

  /** Returns the columns that are read. */
  IntStream columns() {
    return Stream.of(
            qualities,
            limits,
            strict.keySet().stream().mapToInt(column -> column).toArray(),
            new int[] {strict.isEmpty() ? -1 : frameSet})
        .flatMapToInt(Arrays::stream)
        .filter(column -> column >= 0);
  }

  /**
   * Returns for each row a bit for each band that is flagged as a limit. In 2MASS, U is a limit and
   * X no magnitude.
   */
  int[] limits(CellBlock cells, int rows) throws IOException {
    int[] masks = new int[rows];
    for (int column : qualities) {
      for (int row = 0; row < rows; row++) {
        masks[row] |= bandsWith(cells.cell(row, column), "UXux");
      }
    }
    for (int band = 0; band < limits.length; band++) {
      for (int row = 0; limits[band] >= 0 && row < rows; row++) {
        masks[row] |= CellValues.isLimit(cells.cell(row, limits[band])) ? 1 << band : 0;
      }
    }
    return masks;
  }

  private int bandsWith(Object cell, String letters) {
    String flags = CellValues.text(cell);
    int mask = 0;
    for (int band = 0; band < places.length && flags.length() == TWO_MASS.size(); band++) {
      mask |= places[band] >= 0 && letters.indexOf(flags.charAt(places[band])) >= 0 ? 1 << band : 0;
    }
    return mask;
  }

  /** Returns why the strict preset drops a row, or null. */
  Cut cut(CellBlock cells, int row) throws IOException {
    if (strict.isEmpty()) {
      return null;
    }
    for (Map.Entry<Integer, Cut> flag : strict.entrySet()) {
      if (isRaised(flag.getValue(), cells, row, flag.getKey())) {
        return flag.getValue();
      }
    }
    return null;
  }

  private boolean isRaised(Cut kind, CellBlock cells, int row, int column) throws IOException {
    if (kind == Cut.CONTAMINATED) {
      return bandsWith(cells.cell(row, column), "pcdsbPCDSB") != 0;
    }
    double number = cells.number(row, column);
    switch (kind) {
      case NOISE:
        return number == 0 || number == -9;
      // priOrSec is 0 for a source seen once, and otherwise the frame set with the best view of it.
      case DUPLICATE:
        return number > 0 && number != cells.number(row, frameSet);
      default:
        return number > 0;
    }
  }
}
