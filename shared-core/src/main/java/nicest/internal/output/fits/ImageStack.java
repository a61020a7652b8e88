package nicest.internal.output.fits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Version;
import nicest.internal.input.image.Wcs;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Report;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import nom.tam.util.FitsOutputStream;

/** A FITS file of named images that share a grid and a beam, but are not the planes of a map. */
public final class ImageStack {

  private final SkyGrid grid;
  private final Angle beam;
  private final List<BasicHDU<?>> images = new ArrayList<>();

  public ImageStack(SkyGrid grid, Angle beam) {
    this.grid = grid;
    this.beam = beam;
  }

  /** Adds an image; the first is the primary one. */
  public ImageStack add(String name, String unit, float[] values) {
    float[][] rows = new float[grid.height][];
    Arrays.setAll(rows, y -> Arrays.copyOfRange(values, y * grid.width, (y + 1) * grid.width));
    BasicHDU<?> image = Fits.makeHDU(rows);
    Header header = image.getHeader();
    header.addValue("EXTNAME", name, null);
    header.addValue("BUNIT", RecipeCards.ascii(unit), null);
    Wcs.write(grid, header);
    RecipeCards.beam(header, Optional.of(beam));
    images.add(image);
    return this;
  }

  /** Writes the file, with a report as comments in its first header. */
  public void write(Path file, Report report) {
    Header first = images.get(0).getHeader();
    first.addValue("CREATOR", "NICEST " + Version.current(), null);
    Stream.concat(
            report.summary().stream(), report.warnings().stream().map(text -> "Warning: " + text))
        .forEach(line -> RecipeCards.comment(first, line));
    AtomicFile.write(
        file,
        out -> {
          FitsOutputStream stream = new FitsOutputStream(out);
          for (BasicHDU<?> image : images) {
            MapWriter.write(image, stream);
          }
        });
  }
}
