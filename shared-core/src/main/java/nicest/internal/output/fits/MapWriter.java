package nicest.internal.output.fits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import nicest.internal.base.AtomicFile;
import nicest.internal.input.image.Wcs;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.FitsException;
import nom.tam.fits.Header;
import nom.tam.util.FitsOutputStream;

/** Writes maps as FITS: one image per plane, and the whole recipe in the first header. */
public final class MapWriter {

  private static final int CARD_BYTES = 80;
  static final int BLOCK_BYTES = 2880;

  private final ExtinctionMap map;
  private final Recipe recipe;
  private final Report report;

  public MapWriter(MapProduct product) {
    map = product.map();
    recipe = product.recipe();
    report = product.report();
  }

  /** Writes every stored plane, through gzip if the name ends in .gz. */
  public void write(Path file) {
    FitsNames.check(file);
    AtomicFile.writeAsNamed(file, this::writeAll);
  }

  /** Writes one plane alone, as a primary image: the form in which image viewers want it. */
  public void write(Plane plane, OutputStream out) throws IOException {
    BasicHDU<?> image = Fits.makeHDU(map.rows(plane));
    describe(plane, image.getHeader());
    RecipeCards.write(image.getHeader(), map.quantity(), recipe, report);
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    write(image, new FitsOutputStream(buffer));
    byte[] bytes = buffer.toByteArray();
    // The library insists on an EXTEND card, which makes Aladin take the file for a mosaic.
    int card = new String(bytes, 0, BLOCK_BYTES, StandardCharsets.US_ASCII).indexOf("EXTEND  =");
    if (card >= 0) {
      Arrays.fill(bytes, card, card + CARD_BYTES, (byte) ' ');
    }
    out.write(bytes);
  }

  private void writeAll(OutputStream out) throws IOException {
    FitsOutputStream stream = new FitsOutputStream(out);
    for (Plane plane : map.storedPlanes()) {
      BasicHDU<?> image = Fits.makeHDU(map.rows(plane));
      describe(plane, image.getHeader());
      if (plane == Plane.EXTINCTION) {
        RecipeCards.write(image.getHeader(), map.quantity(), recipe, report);
      }
      write(image, stream);
    }
  }

  static void write(BasicHDU<?> image, FitsOutputStream stream) throws IOException {
    try {
      image.write(stream);
      stream.flush();
    } catch (FitsException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      // Some of the library's messages only quote the exception that lies behind them.
      throw new IOException(
          String.valueOf(cause.getMessage()).replaceFirst(".*Exception: ", ""), e);
    }
  }

  private void describe(Plane plane, Header header) {
    if (plane != Plane.EXTINCTION) {
      header.addValue("EXTNAME", plane.name(), plane.title);
    }
    header.addValue("BUNIT", plane.unit, null);
    header.addValue(
        "BTYPE", plane == Plane.EXTINCTION ? map.quantity().symbol() : plane.title, null);
    Wcs.write(map.grid(), header);
    RecipeCards.beam(header, recipe.find(MapSettings.FWHM));
  }
}
