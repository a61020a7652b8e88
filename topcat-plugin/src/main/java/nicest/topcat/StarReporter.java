package nicest.topcat;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.SwingUtilities;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.TablePositions;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.samp.SampLink;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Report;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.view.Readout;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.Outcome;
import uk.ac.starlink.topcat.TopcatModel;
import uk.ac.starlink.topcat.activate.ActivationMeta;
import uk.ac.starlink.topcat.activate.Activator;

/**
 * Reports on an activated row, from the table's latest map. Where there is none, as in a session
 * just loaded, it reads the star columns and a saved map instead.
 */
final class StarReporter implements Activator {
  private final TopcatModel model;
  private final boolean mark;
  private final boolean point;
  private final String savedMap;

  StarReporter(TopcatModel model, boolean mark, boolean point, String savedMap) {
    this.model = model;
    this.mark = mark;
    this.point = point;
    this.savedMap = savedMap;
  }

  @Override
  public boolean invokeOnEdt() {
    return false;
  }

  @Override
  public Outcome activateRow(long row, ActivationMeta meta) {
    try {
      Optional<Run> run = ExtinctionWindow.latest(model);
      boolean send = point && (meta == null || !meta.isInhibitSend());
      return Outcome.success(
          run.isPresent() ? fromRun(run.get(), row, send) : fromSaved(row, send));
    } catch (NicestException e) {
      return Outcome.failure(e.getMessage());
    } catch (IOException e) {
      return Outcome.failure(e);
    }
  }

  private String fromRun(Run run, long row, boolean send) {
    int star = run.extract.star(row);
    if (star < 0) {
      throw new NicestException("This row is not in the subset that was mapped.");
    }
    MapResult result = run.result();
    StarExtinctions stars = result.stars().extinctions;
    Quantity quantity = result.map().quantity();
    double scale = quantity.perAk(result.stars().control().law());
    String text =
        starText(
                quantity.symbol(),
                scale * stars.extinction(star),
                scale * Math.sqrt(stars.variance(star)))
            + (result.isRejected(star) ? ", rejected" : "");
    return text
        + run.position(star)
            .map(place -> mapText(result.map(), place) + locate(place, send))
            .orElse("; no position");
  }

  private String fromSaved(long row, boolean send) throws IOException {
    StarTable table = model.getDataModel();
    OptionalInt value = StarColumns.find(table, "nicer_ext");
    OptionalInt error = StarColumns.find(table, "nicer_err");
    boolean hasColumns = value.isPresent() && error.isPresent();
    if (!hasColumns && savedMap.isEmpty()) {
      throw new NicestException(
          "This table has no map yet. Make one from the Extinction menu, or name a saved map.");
    }
    String text =
        hasColumns
            ? starText(
                table.getColumnInfo(value.getAsInt()).getName(),
                number(table, row, value),
                number(table, row, error))
            : "Star: no star columns";
    Optional<Direction> place;
    try {
      place =
          new TablePositions(
                  new NamedTable(model.toString(), table), Message.plain(""), new Report.Builder())
              .at(row);
    } catch (NicestException unclear) {
      return text + "; its position is not clear until the table is mapped again";
    }
    return text
        + place
            .map(
                known ->
                    (savedMap.isEmpty() ? "" : mapText(SavedMaps.get(savedMap), known))
                        + locate(known, send))
            .orElse("; no position");
  }

  private static double number(StarTable table, long row, OptionalInt column) throws IOException {
    Object cell = table.getCell(row, column.getAsInt());
    return cell instanceof Number ? ((Number) cell).doubleValue() : Double.NaN;
  }

  private static String starText(String name, double value, double error) {
    return Double.isNaN(value)
        ? "Star: no estimate"
        : Text.format("Star: %s = %.3f \u00b1 %.3f mag", name, value, error);
  }

  private static String mapText(ExtinctionMap map, Direction place) {
    return "; map: " + Readout.atStar(map, place);
  }

  /** Marks the star and points at it, as configured; returns a remark if that fell short. */
  private String locate(Direction place, boolean send) {
    if (mark) {
      SwingUtilities.invokeLater(() -> ExtinctionWindow.mark(place));
    }
    return send && !new SampLink(TopcatHost.connector(ControlWindow.getInstance())).pointAt(place)
        ? "; no SAMP hub to point with"
        : "";
  }
}
