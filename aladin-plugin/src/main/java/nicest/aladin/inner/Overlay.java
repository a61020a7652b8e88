package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Plan;
import cds.aladin.PlanImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.picture.ContourLines;
import nicest.internal.output.picture.Ink;
import nicest.internal.output.picture.Levels;
import nicest.internal.output.samp.ScriptedOverlay;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.Readout;
import nicest.internal.ui.gui.Run;
import uk.ac.starlink.table.RowPermutedStarTable;

/**
 * Puts a run into Aladin's stack: the map, its contours and its stars. Never call it on the event
 * thread.
 */
final class Overlay {
  private final Aladin aladin;
  private final Planes planes;
  private final Script script;
  private final CursorReadout readout;

  /** The planes that the next run replaces, with the labels that they were given. */
  private final Map<Plan, String> ours = new LinkedHashMap<>();

  private Run starsOf;
  private Plan starPlane;

  Overlay(Aladin aladin, Planes planes) {
    this.aladin = aladin;
    this.planes = planes;
    script = new Script(aladin, planes);
    readout = new CursorReadout(aladin);
  }

  /** Shows a run as the {@link OverlaySettings} say, and returns a sentence about it. */
  String show(Run run, Settings options) {
    ExtinctionMap map = run.result().map();
    Plane plane = options.get(OverlaySettings.PLANE);
    if (!map.planes().contains(plane)) {
      throw NicestException.of(
          "This map has no plane %s. Give one of %s.", plane, Text.join(", ", map.planes()));
    }
    return script.alone(
        () -> {
          boolean inView = SkyView.first(aladin).filter(view -> view.shows(map.grid())).isPresent();
          List<Plan> mapped =
              Stream.of(run.science(), run.control().orElse(null))
                  .filter(PlaneSource.class::isInstance)
                  .map(source -> ((PlaneSource) source).plane())
                  .collect(Collectors.toList());
          // A star plane that the user has mapped is the user's.
          ours.keySet().removeAll(mapped);
          retire(options.get(OverlaySettings.KEEP));
          // Thousands of star symbols would cover the map.
          mapped.forEach(catalogue -> script.on(catalogue, "hide %s"));
          String label =
              planes.freeLabel("NICEST_" + (plane == Plane.EXTINCTION ? map.quantity() : plane));
          ScriptedOverlay.show(
              script, name -> script.load(run.result(), plane, name), map, plane, label, !inView);
          Plan image = own(planes.added(label));
          // A colour map set by script makes blank pixels opaque; this makes them see-through
          // again.
          ((PlanImage) image).restoreCM();
          aladin.calque.repaintAll();
          double[] levels = Levels.contours(map);
          // Aladin's own contours cannot be given their levels.
          List<List<Direction>> lines = ContourLines.of(map, levels);
          if (!lines.isEmpty()) {
            script.on(
                own(script.drawLines(planes.freeLabel("NICEST_contours"), lines)),
                "set %s color=rgb(53,214,232)");
          }
          if (options.get(OverlaySettings.STARS)) {
            starPlane(run);
          }
          if (options.get(OverlaySettings.REJECTED)) {
            addStars(run, run.result()::isRejected, "NICEST_rejected", "circle", "green");
          }
          SwingUtilities.invokeLater(
              () ->
                  readout.follow(
                      point ->
                          planes.data(image).isOn()
                                  && planes.all().contains(image)
                                  && map.grid().index(point) >= 0
                              ? Optional.of(Readout.of(map, plane, point))
                              : Optional.empty()));
          return "Aladin shows the map as "
              + label
              + (lines.isEmpty()
                  ? ""
                  : ", with contours at "
                      + Arrays.stream(levels).mapToObj(Ink::label).collect(Collectors.joining(", "))
                      + " mag")
              + ".";
        });
  }

  /** Removes or hides the previous run's planes. One that the user renamed is the user's. */
  private void retire(boolean keep) {
    ours.forEach(
        (plane, label) -> {
          if (planes.all().contains(plane) && label.equals(plane.label)) {
            script.on(plane, keep ? "hide %s" : "rm %s");
          }
        });
    ours.clear();
    starsOf = null;
  }

  private Plan own(Plan plane) {
    ours.put(plane, plane.label);
    return plane;
  }

  /** Returns the plane of a run's usable stars, which is added if it is not in the stack. */
  Plan starPlane(Run run) {
    return script.alone(
        () -> {
          if (starsOf != run || !planes.all().contains(starPlane)) {
            starPlane =
                addStars(
                        run,
                        run.result().stars().extinctions()::isUsable,
                        "NICEST_stars",
                        "dot",
                        "white")
                    .get();
            starsOf = run;
          }
          return starPlane;
        });
  }

  private Optional<Plan> addStars(
      Run run, IntPredicate wanted, String name, String shape, String colour) {
    long[] rows =
        IntStream.range(0, run.result().stars().extinctions().size())
            .filter(wanted)
            .asLongStream()
            .toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    String label = planes.freeLabel(name);
    StarPlanes.load(aladin, new RowPermutedStarTable(StarPlanes.table(run), rows), label, planes);
    Plan plane = own(planes.added(label));
    script.on(plane, "set %s shape=" + shape);
    script.on(plane, "set %s color=" + colour);
    return Optional.of(plane);
  }
}
