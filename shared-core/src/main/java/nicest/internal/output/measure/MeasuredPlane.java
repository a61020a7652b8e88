package nicest.internal.output.measure;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.output.picture.Pictured;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The plane of a map that is measured, as a map of its own, and the method that made it. */
final class MeasuredPlane {
  private static final Choice NICER = Methods.METHOD.is("nicer");

  private final ExtinctionMap map;
  private final Method mapMethod;
  private final boolean borrowed;
  private final boolean ours;

  MeasuredPlane(ExtinctionMap whole, Plane plane, Settings recipe) {
    if (!whole.planes().contains(plane)) {
      throw NicestException.of(
          "The map has no plane %s. Measure the map itself, or make one with %s.", plane, NICER);
    }
    mapMethod = recipe.get(Methods.METHOD);
    ours = recipe.has(Methods.METHOD) || whole.storedPlanes().contains(Plane.ERROR);
    borrowed =
        plane != Plane.EXTINCTION
            && !Arrays.equals(
                Pictured.values(whole, plane), Pictured.values(whole, Plane.EXTINCTION));
    map = borrowed ? promoted(whole, plane) : whole;
  }

  private static ExtinctionMap promoted(ExtinctionMap whole, Plane plane) {
    Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
    planes.put(Plane.EXTINCTION, Pictured.values(whole, plane));
    Stream.of(Plane.ERROR, Plane.NOISE, Plane.FWHM, Plane.LIMIT)
        .filter(whole.storedPlanes()::contains)
        .forEach(kept -> planes.put(kept, Pictured.values(whole, kept)));
    return new ExtinctionMap(whole.grid(), whole.quantity(), planes);
  }

  /** Returns a map whose extinction is the measured plane. */
  ExtinctionMap map() {
    return map;
  }

  private Method method() {
    return borrowed ? Methods.METHOD.parse(NICER.value()) : mapMethod;
  }

  void describe(Report.Builder facts) {
    facts.result(
        "Method",
        "%s%s",
        ours ? method().title() : "not recorded in the map",
        borrowed ? ", the plane NICER of this map" : "");
  }

  /** Warns of what the method does to a mass. */
  void review(Report.Builder facts) {
    if (ours) {
      method().reviewMass(facts);
    }
    if (borrowed && map.storedPlanes().contains(Plane.ERROR)) {
      facts.warn(
          "The plane NICER has no errors of its own, so the errors and the test for peaks use those"
              + " of the main plane, which are larger in dense gas. A map made with %s has NICER's"
              + " own.",
          NICER);
    }
  }
}
