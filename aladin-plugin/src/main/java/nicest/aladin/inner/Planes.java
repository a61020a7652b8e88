package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.AladinData;
import cds.aladin.AladinException;
import cds.aladin.Obj;
import cds.aladin.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.ui.gui.source.Source;

/**
 * Aladin's stack. Planes are found by identity or by exact label: Aladin's own look-up takes
 * wildcards.
 */
final class Planes {
  private static final long POLL_NANOS = 20_000_000;

  private final Aladin aladin;
  private final Map<List<Object>, PlaneSource> sources = new HashMap<>();

  Planes(Aladin aladin) {
    this.aladin = aladin;
  }

  /**
   * Returns the stack's slots from the bottom, empty ones too, so that the first is Aladin's "@1".
   */
  private List<Plan> slots() {
    List<Plan> slots = new ArrayList<>();
    // Past its last slot, Aladin answers null.
    for (int slot = 0; aladin.calque.getPlan(slot) != null; slot++) {
      slots.add(0, aladin.calque.getPlan(slot));
    }
    return slots;
  }

  /** Returns the planes, from the bottom of the stack. */
  List<Plan> all() {
    return slots().stream()
        .filter(plane -> !data(plane).getPlaneType().isEmpty())
        .collect(Collectors.toList());
  }

  /**
   * Returns how scripts name a plane of the stack, as in "@3". It holds until the stack changes.
   */
  String number(Plan plane) {
    return "@" + (slots().indexOf(plane) + 1);
  }

  AladinData data(Plan plane) {
    try {
      return new AladinData(aladin, plane);
    } catch (AladinException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the objects of a catalogue or drawing plane. */
  List<Obj> objects(Plan plane) {
    try {
      Obj[] slots = Optional.ofNullable(data(plane).seeObj()).orElse(new Obj[0]);
      List<Obj> objects =
          new ArrayList<>(
              Arrays.asList(slots).subList(0, Math.min(slots.length, data(plane).getNbObj())));
      objects.removeIf(Objects::isNull);
      return objects;
    } catch (AladinException e) {
      throw NicestException.of(
          e,
          "The plane \"%s\" cannot be read now. Wait until it has loaded, or choose another.",
          plane.label);
    }
  }

  /** Returns the loaded planes of a type, such as "Catalog" or "Tool". */
  List<Plan> ofType(String type) {
    return all().stream()
        .filter(
            plane -> data(plane).isReady() && data(plane).getPlaneType().equals("Overlay/" + type))
        .collect(Collectors.toList());
  }

  Optional<Plan> labelled(String label) {
    return all().stream().filter(plane -> label.equals(plane.label)).findFirst();
  }

  /** Returns the one source for a part of a catalogue plane. */
  synchronized PlaneSource source(Plan plane, PlaneSource.Part part) {
    List<Plan> present = all();
    sources.values().removeIf(source -> !present.contains(source.plane));
    return sources.computeIfAbsent(
        Arrays.asList(plane, part), key -> new PlaneSource(this, plane, part));
  }

  List<Source> catalogues() {
    return ofType("Catalog").stream()
        .map(plane -> source(plane, PlaneSource.Part.ALL))
        .collect(Collectors.toList());
  }

  Optional<Source> selectedCatalogue() {
    return ofType("Catalog").stream()
        .filter(plane -> data(plane).isSelected())
        .findFirst()
        .map(plane -> source(plane, PlaneSource.Part.ALL));
  }

  /** Returns the catalogue that a script names, by its exact label or as @1, @2 and so on. */
  PlaneSource named(String name) {
    Optional<Plan> found = labelled(name);
    if (!found.isPresent()) {
      found = all().stream().filter(plane -> number(plane).equals(name)).findFirst();
    }
    found
        .filter(plane -> !data(plane).isReady())
        .map(plane -> data(plane).getError())
        .ifPresent(
            error -> {
              throw NicestException.of(
                  "Aladin could not load \"%s\" (%s). Load the table in TOPCAT and map it there, or"
                      + " use nicest map.",
                  name, error);
            });
    List<Plan> catalogues = ofType("Catalog");
    return found
        .filter(catalogues::contains)
        .map(plane -> source(plane, PlaneSource.Part.ALL))
        .orElseThrow(
            () ->
                NicestException.of(
                    "There is no catalogue plane \"%s\". %s",
                    name,
                    catalogues.isEmpty()
                        ? "Load one first."
                        : "Give one of these, by label or number: "
                            + catalogues.stream()
                                .map(plane -> number(plane) + " \"" + plane.label + "\"")
                                .collect(Collectors.joining(", "))
                            + "."));
  }

  /** Returns the wanted label, with a number added if a plane has it already. */
  String freeLabel(String wanted) {
    return wanted
        + ResultTables.freeSuffix(
            Collections.singletonList(wanted),
            all().stream()
                .map(plane -> Text.lower(String.valueOf(plane.label)))
                .collect(Collectors.toSet()));
  }

  /** Returns a plane that the plugin has just added. */
  Plan added(String label) {
    return labelled(label)
        .orElseThrow(
            () ->
                NicestException.of(
                    "Aladin did not add the plane %s. See its console for the reason.", label));
  }

  /** Tells Aladin that a plane's objects have moved. */
  void redraw(Plan plane) {
    try {
      data(plane).objModified();
    } catch (AladinException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Waits until Aladin has read a plane that the plugin gave it; the label is null if it refused.
   */
  void awaitLoading(String label) {
    Plan plane = added(String.valueOf(label));
    while (!data(plane).isReady()) {
      if (data(plane).getError() != null || !all().contains(plane)) {
        throw NicestException.of(
            "Aladin could not load the plane %s. See its console for the reason.", label);
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Returns the plane that the current view is built on, if there is one. */
  Optional<Plan> base() {
    return Optional.ofNullable(aladin.calque.getPlanBase());
  }

  /** Returns where a plane probably came from, which is enough to keep a save off that file. */
  Optional<String> location(Plan plane) {
    Optional<String> recorded = PlaneFiles.recorded(plane).map(Path::toString);
    return recorded.isPresent() ? recorded : PlaneFiles.likely(aladin, plane);
  }
}
