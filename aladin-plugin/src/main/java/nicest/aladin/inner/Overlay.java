package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Plan;
import cds.aladin.PlanImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.output.picture.ContourLines;
import nicest.internal.output.picture.Ink;
import nicest.internal.output.picture.Levels;
import nicest.internal.output.samp.ScriptedOverlay;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.view.Readout;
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

  /** The images that are maps of ours, which no later map is laid over. */
  private final List<Plan> images = new ArrayList<>();

  private Run starsOf;
  private Plan starPlane;

  Overlay(Aladin aladin, Planes planes) {
    this.aladin = aladin;
    this.planes = planes;
    script = new Script(aladin, planes);
    readout = new CursorReadout(aladin);
  }

  /**
   * Shows a map, with its stars if it was made here, as the {@link OverlaySettings} say, and
   * returns a sentence about it.
   */
  String show(MapProduct product, Optional<Run> run, Settings options, boolean scripted) {
    ExtinctionMap map = product.map();
    Plane plane = options.get(OverlaySettings.PLANE);
    if (!map.planes().contains(plane)) {
      throw NicestException.of(
          "This map has no plane %s. Give one of %s.", plane, Text.join(", ", map.planes()));
    }
    return script.alone(
        () -> {
          List<Plan> mapped =
              run.map(made -> made.request.sources()).orElse(Collections.emptyList()).stream()
                  .filter(PlaneSource.class::isInstance)
                  .map(source -> ((PlaneSource) source).plane)
                  .collect(Collectors.toList());
          boolean overImage =
              planes
                  .base()
                  .filter(base -> base instanceof PlanImage && !images.contains(base))
                  .isPresent();
          boolean inView =
              overImage && SkyView.first(aladin).filter(view -> view.shows(map.grid())).isPresent();
          // A star plane that the user has mapped is the user's.
          ours.keySet().removeAll(mapped);
          retire(options.get(OverlaySettings.KEEP));
          // Thousands of star symbols would cover the map.
          mapped.forEach(catalogue -> script.on(catalogue, "hide %s"));
          String label =
              planes.freeLabel(
                  label(product, plane, scripted && !options.get(OverlaySettings.KEEP)));
          ScriptedOverlay.show(
              script, name -> script.load(product, plane, name), map, plane, label, !inView);
          Plan image = own(planes.added(label));
          images.retainAll(planes.all());
          images.add(image);
          if (!overImage) {
            makeBase(image, map.grid());
          }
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
          String members = run.map(made -> addStarPlanes(made, options)).orElse("");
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
              + "."
              + members;
        });
  }

  /**
   * Names the extinction after its method, as in NICER_AK. Other planes go by their own names.
   *
   * @param fixed whether a script will refer to it, and so needs one name for every method
   */
  private static String label(MapProduct product, Plane plane, boolean fixed) {
    if (plane != Plane.EXTINCTION) {
      return "NICEST_" + plane;
    }
    String method = fixed ? "nicest" : product.recipe().get(Methods.METHOD).name();
    return method.toUpperCase(Locale.ROOT) + "_" + product.map().quantity();
  }

  /** With no survey, the view would stay on a catalogue, and show the map faintly over grey. */
  private void makeBase(Plan image, SkyGrid grid) {
    script.on(image, "cview %s");
    script.on(image, "set %s opacity=100");
    script.goTo(grid.centre());
    script.run(
        "zoom "
            + Text.number(1.1 * Math.hypot(grid.width, grid.height) * grid.pixel().arcmin(), 4)
            + "arcmin");
  }

  /** Adds the planes of stars that are asked for, and returns a remark if there is no member. */
  private String addStarPlanes(Run run, Settings options) {
    if (options.get(OverlaySettings.STARS)) {
      starPlane(run);
    }
    if (options.get(OverlaySettings.REJECTED)) {
      addStars(run, run.result()::isRejected, "NICEST_rejected", "circle", "green");
    }
    boolean noMembers =
        options.get(OverlaySettings.MEMBERS)
            && !addStars(run, run::isMember, "NICEST_members", "plus", "cyan").isPresent();
    return noMembers ? " No star seems to belong to the cloud itself." : "";
  }

  /**
   * Returns the plane of a run's stars. One added only to be sent is hidden, or it would bury the
   * map.
   */
  Plan starsToSend(Run run) {
    return script.alone(
        () -> {
          Plan before = starPlane;
          if (starPlane(run) != before) {
            script.on(starPlane, "hide %s");
          }
          return starPlane;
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
  private Plan starPlane(Run run) {
    return script.alone(
        () -> {
          if (starsOf != run || !planes.all().contains(starPlane)) {
            starPlane =
                addStars(
                        run,
                        run.result().stars().extinctions::isUsable,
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
        IntStream.range(0, run.result().stars().extinctions.size())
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
