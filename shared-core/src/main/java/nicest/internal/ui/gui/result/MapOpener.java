package nicest.internal.ui.gui.result;

import java.awt.Component;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.JOptionPane;
import nicest.internal.base.Job;
import nicest.internal.input.image.ImageContent;
import nicest.internal.input.image.MapReader;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Settings;

/** Opens any map for the window: ours or another program's, as an image or a HEALPix table. */
public final class MapOpener {
  private MapOpener() {}

  /** Returns the columns among which the user must choose; none if there is no doubt. */
  public static List<String> choices(Path file) {
    List<String> columns = MapReader.healpixColumns(file);
    return columns.size() < 2
            || !MapReader.fileOf(file).equals(file)
            || Plane.EXTINCTION.name().equals(columns.get(0))
        ? Collections.emptyList()
        : columns;
  }

  /** Returns the location to read, with the column that the user chooses; empty if they cancel. */
  public static Optional<Path> ask(Path file, List<String> columns, Component parent) {
    if (columns.isEmpty()) {
      return Optional.of(file);
    }
    // The blank keeps Swing from taking a name for HTML.
    Object[] shown = columns.stream().map(name -> " " + name).toArray();
    return Optional.ofNullable(
            JOptionPane.showInputDialog(
                parent,
                "Which column is the map?",
                "Open a HEALPix table",
                JOptionPane.QUESTION_MESSAGE,
                null,
                shown,
                shown[0]))
        .map(name -> Paths.get(file + "#" + name.toString().trim()));
  }

  /**
   * Reads a map, as an extinction if it says that it is one. What was assumed is among its
   * warnings.
   */
  public static MapProduct read(Path location, Job job) {
    job.report("Opening", Double.NaN);
    MapReader reader = MapReader.open(location, Settings.NONE);
    return (reader.content() == ImageContent.E_B_V
            ? reader.extinction(Settings.NONE)
            : reader.product())
        .warningFirst(reader.notices());
  }
}
