package nicest.internal.output.fits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Scratch;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Healpix;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.TileSettings;
import nom.tam.fits.Header;
import nom.tam.util.FitsOutputStream;

/**
 * Writes a map as a FITS table in the HEALPix convention, with a column for each plane. The filled
 * pixels wait in a scratch file until the header is known, so the map need not fit in memory.
 */
public final class HealpixWriter {
  private static final int ROWS_PER_BLOCK = 1 << 13;

  private static final double UNSEEN = -1.6375e30;

  /** The last order whose pixel numbers fit in 32 bits. */
  private static final int MOST_SHORT_ORDER = 13;

  private final Healpix pixels;
  private final List<Plane> planes;
  private final Scratch scratch;
  private final int valueBytes;
  private long filled;

  /** Takes an empty scratch file, and the planes with the extinction first. */
  public HealpixWriter(Healpix pixels, List<Plane> planes, Scratch scratch) {
    this.pixels = pixels;
    this.planes = planes;
    this.scratch = scratch;
    valueBytes = planes.size() * Float.BYTES;
  }

  /** Adds consecutive pixels, which must follow those added before. */
  public void add(long first, Map<Plane, float[]> values) {
    float[][] columns = planes.stream().map(values::get).toArray(float[][]::new);
    ByteBuffer rows = ByteBuffer.allocate(columns[0].length * (Long.BYTES + valueBytes));
    for (int i = 0; i < columns[0].length; i++) {
      if (!Float.isNaN(columns[0][i])) {
        rows.putLong(first + i);
        for (float[] column : columns) {
          rows.putFloat(column[i]);
        }
        filled++;
      }
    }
    scratch.append(ByteBuffer.wrap(rows.array(), 0, rows.position()));
  }

  /**
   * Writes the file: with a row for every pixel of the sky, or a numbered row for each filled one.
   */
  public void write(Path file, boolean full, Quantity quantity, Recipe recipe, Report report) {
    int numberBytes = full ? 0 : pixels.order > MOST_SHORT_ORDER ? Long.BYTES : Integer.BYTES;
    long rows = full ? pixels.size() : filled;
    Header header = layout(numberBytes, rows);
    boolean unseen = recipe.get(TileSettings.BLANK) == TileSettings.Blank.UNSEEN;
    if (unseen) {
      header.addValue("BAD_DATA", UNSEEN, "value of a pixel with no estimate");
    }
    RecipeCards.beam(header, recipe.find(MapSettings.FWHM));
    RecipeCards.write(
        header,
        quantity,
        recipe,
        report,
        TileSettings.HEALPIX,
        TileSettings.ORDER,
        TileSettings.BLANK);
    long bytes = rows * (numberBytes + valueBytes);
    FitsNames.check(file);
    AtomicFile.checkRoom(file, AtomicFile.isGzip(file) ? filled * valueBytes / 2 : bytes);
    AtomicFile.writeAsNamed(
        file,
        out -> {
          Header primary = new Header();
          primary.addValue("SIMPLE", true, null);
          primary.addValue("BITPIX", 8, null);
          primary.addValue("NAXIS", 0, null);
          primary.addValue("EXTEND", true, null);
          ByteArrayOutputStream cards = new ByteArrayOutputStream();
          FitsOutputStream stream = new FitsOutputStream(cards);
          primary.write(stream);
          header.write(stream);
          stream.flush();
          cards.writeTo(out);
          writeRows(out, numberBytes, unseen ? (float) UNSEEN : Float.NaN);
          out.write(new byte[(int) Math.floorMod(-bytes, (long) MapWriter.BLOCK_BYTES)]);
        });
  }

  private Header layout(int numberBytes, long rows) {
    boolean full = numberBytes == 0;
    Header header = new Header();
    header.addValue("XTENSION", "BINTABLE", null);
    header.addValue("BITPIX", 8, null);
    header.addValue("NAXIS", 2, null);
    header.addValue("NAXIS1", numberBytes + valueBytes, null);
    header.addValue("NAXIS2", rows, null);
    header.addValue("PCOUNT", 0, null);
    header.addValue("GCOUNT", 1, null);
    header.addValue("TFIELDS", planes.size() + (full ? 0 : 1), null);
    header.addValue("PIXTYPE", "HEALPIX", null);
    header.addValue("ORDERING", "NESTED", null);
    header.addValue("COORDSYS", pixels.frame == Frame.GALACTIC ? "G" : "C", null);
    header.addValue("NSIDE", 1 << pixels.order, null);
    header.addValue("INDXSCHM", full ? "IMPLICIT" : "EXPLICIT", null);
    header.addValue("OBJECT", full ? "FULLSKY" : "PARTIAL", null);
    header.addValue("EXTNAME", "NICEST", null);
    int column = 1;
    if (full) {
      header.addValue("FIRSTPIX", 0, null);
      header.addValue("LASTPIX", rows - 1, null);
    } else {
      header.addValue("OBS_NPIX", rows, null);
      header.addValue("TTYPE1", "PIXEL", null);
      header.addValue("TFORM1", numberBytes == Long.BYTES ? "K" : "J", null);
      column++;
    }
    for (Plane plane : planes) {
      header.addValue("TTYPE" + column, plane.name(), null);
      header.addValue("TFORM" + column, "E", null);
      header.addValue("TCOMM" + column, plane.title, null);
      if (!plane.unit.isEmpty()) {
        header.addValue("TUNIT" + column, plane.unit, null);
      }
      column++;
    }
    return header;
  }

  private void writeRows(OutputStream out, int numberBytes, float absent) throws IOException {
    ByteBuffer blank = ByteBuffer.allocate(valueBytes);
    planes.forEach(plane -> blank.putFloat(absent));
    int rowBytes = Long.BYTES + valueBytes;
    long next = 0;
    for (long done = 0; done < filled; done += ROWS_PER_BLOCK) {
      ByteBuffer block =
          ByteBuffer.allocate((int) Math.min(ROWS_PER_BLOCK, filled - done) * rowBytes);
      scratch.read(done * rowBytes, block);
      for (int at = 0; at < block.capacity(); at += rowBytes) {
        for (int cell = at + Long.BYTES; cell < at + rowBytes; cell += Float.BYTES) {
          if (Float.isNaN(block.getFloat(cell))) {
            block.putFloat(cell, absent);
          }
        }
        while (numberBytes == 0 && next++ < block.getLong(at)) {
          out.write(blank.array());
        }
        out.write(block.array(), at + Long.BYTES - numberBytes, numberBytes + valueBytes);
      }
    }
    while (numberBytes == 0 && next++ < pixels.size()) {
      out.write(blank.array());
    }
  }
}
