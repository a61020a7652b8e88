package nicest.aladin.inner;

import cds.aladin.AladinException;
import cds.aladin.Legende;
import cds.aladin.Obj;
import cds.aladin.Plan;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.Outputs;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.Extract;
import nicest.internal.ui.gui.source.Source;
import uk.ac.starlink.table.StarTable;

/** The sources of a catalogue plane, or a part of them. */
final class PlaneSource implements Source {
  /** Which of the plane's sources count. */
  enum Part {
    ALL(""),
    SELECTED("Selected sources of "),
    DRAWN("Inside the drawn circle or polygon: ");

    private final String prefix;

    Part(String prefix) {
      this.prefix = prefix;
    }
  }

  private final Planes planes;
  final Plan plane;
  private final Part part;
  private List<Obj> taken = Collections.emptyList();
  private Object[] takenRows;

  /**
   * The shapes of a drawn control field. One that is drawn later, as for a mass, does not join
   * them.
   */
  private volatile List<Obj> shapes = Collections.emptyList();

  private volatile List<Obj> drawnEarlier = Collections.emptyList();
  private Extract extract;

  /** True until the sources are seen to differ from those of the plane's file. */
  private boolean asLoaded = true;

  PlaneSource(Planes planes, Plan plane, Part part) {
    this.planes = planes;
    this.plane = plane;
    this.part = part;
  }

  @Override
  public String label() {
    return part.prefix + plane.label;
  }

  @Override
  public Optional<StarTable> header() {
    try {
      return Optional.of(new PlaneTable(ofOneTable()));
    } catch (NicestException theRunWillSaySo) {
      return Optional.empty();
    }
  }

  @Override
  public boolean sharesColumnsWith(Source other) {
    return other instanceof PlaneSource && ((PlaneSource) other).plane == plane;
  }

  @Override
  public Optional<Path> file() {
    return location()
        .map(File::new)
        .filter(File::isFile)
        .map(file -> file.toPath().toAbsolutePath());
  }

  @Override
  public Optional<String> location() {
    return planes.location(plane);
  }

  /**
   * Aladin announces no change, so only what is quick to see is watched: the count, and the shapes.
   */
  @Override
  public Object state() {
    try {
      return Arrays.asList(
          planes.data(plane).getNbObj(), part == Part.DRAWN ? region().text() : "");
    } catch (AladinException | NicestException gone) {
      return "";
    }
  }

  @Override
  public boolean answersTo(String name) {
    return label().equals(name)
        || part == Part.ALL
            && new File(name).isFile()
            && file().filter(path -> Outputs.isSame(path, new File(name).toPath())).isPresent();
  }

  @Override
  public void chosen() {
    if (part == Part.DRAWN) {
      shapes = DrawnRegion.shapes(planes);
      drawnEarlier = DrawnRegion.all(planes);
    }
  }

  /** Once all its shapes have been deleted, the control field takes those that are drawn next. */
  private SkyRegion region() {
    List<Obj> all = DrawnRegion.all(planes);
    List<Obj> left = new ArrayList<>(shapes);
    left.retainAll(all);
    if (!left.isEmpty()) {
      drawnEarlier = all;
    } else if (!shapes.isEmpty()) {
      left.addAll(all);
      left.removeAll(drawnEarlier);
      if (left.isEmpty()) {
        throw new NicestException(
            "The shapes of the control field have been deleted. Draw new ones.");
      }
      shapes = left;
    }
    return DrawnRegion.of(shapes.isEmpty() ? DrawnRegion.shapes(planes) : left);
  }

  private Predicate<Obj> drawn() {
    if (shapes.isEmpty()) {
      chosen();
    }
    Predicate<Direction> inside = region().in(Frame.ICRS);
    return source -> inside.test(DrawnRegion.direction(source));
  }

  @Override
  public synchronized void forget() {
    extract = null;
  }

  @Override
  public synchronized Extract extract(Settings settings, ColumnSettings names, Job job) {
    job.report("Collecting the sources", Double.NaN);
    List<Obj> all = ofOneTable();
    List<Obj> now = all;
    if (part != Part.ALL) {
      now =
          all.stream()
              .filter(part == Part.SELECTED ? Obj::isSelected : drawn())
              .collect(Collectors.toList());
    }
    // Hiding a plane, as the overlay does, unselects its sources: the last selection then stands.
    if (now.isEmpty() && part == Part.SELECTED) {
      now = taken;
    }
    if (now.isEmpty()) {
      throw new NicestException(
          part == Part.SELECTED
              ? "No source of \""
                  + plane.label
                  + "\" is selected. Select the control stars in Aladin's view first."
              : "No source of \""
                  + plane.label
                  + "\" lies inside the drawn shapes. Draw one around the control stars.");
    }
    // Aladin does not announce an edited cell.
    Object[] rows = RowTexts.of(now);
    if (extract == null || !now.equals(taken) || !Arrays.equals(rows, takenRows)) {
      asLoaded &= part == Part.ALL && (takenRows == null || Arrays.equals(rows, takenRows));
      taken = now;
      takenRows = rows;
      extract =
          new Extract(new NamedTable(label(), new PlaneTable(now)))
              .sameAs(PlaneFiles.recorded(plane).filter(path -> asLoaded));
    }
    return extract;
  }

  /**
   * A plane can hold several tables. This returns the sources of the only one, or the only suitable
   * one.
   */
  private List<Obj> ofOneTable() {
    Map<Legende, List<Obj>> tables = new LinkedHashMap<>();
    Legende latest = null;
    List<Obj> rows = null;
    for (Obj object : planes.objects(plane)) {
      if (object instanceof cds.aladin.Source) {
        Legende legend = ((cds.aladin.Source) object).getLeg();
        if (rows == null || legend != latest) {
          latest = legend;
          rows = tables.computeIfAbsent(legend, key -> new ArrayList<>());
        }
        rows.add(object);
      }
    }
    List<List<Obj>> candidates = new ArrayList<>(tables.values());
    if (candidates.size() > 1) {
      Predicate<List<Obj>> hasJhk =
          table -> new ColumnFinder(new PlaneTable(table)).jhk().size() >= 2;
      candidates.removeIf(
          candidates.stream().anyMatch(hasJhk)
              ? hasJhk.negate()
              : table -> new ColumnFinder(new PlaneTable(table)).bands().size() < 2);
    }
    if (candidates.size() != 1) {
      throw NicestException.of(
          "The plane \"%s\" holds %s, %d of them with near-infrared bands. Give a plane with just"
              + " one such table.",
          plane.label, Text.count(tables.size(), "table"), candidates.size());
    }
    return candidates.get(0);
  }
}
