package nicest.internal.input.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uk.ac.starlink.fits.FitsHeader;
import uk.ac.starlink.fits.FitsUtil;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.util.IOUtils;

/**
 * The floating-point columns of a FITS binary table, read in blocks straight from the file. STIL
 * makes an object of every cell, which takes several times as long.
 */
public final class FitsNumbers implements CellBlocks.Source {
  private static final Pattern FORM = Pattern.compile("(\\d{0,9})([LXBIJKAEDCMPQ]).*");
  private static final String TYPES = "LBAIJEKDCPMQ";
  private static final int[] TYPE_BYTES = {1, 1, 1, 2, 4, 4, 8, 8, 8, 8, 16, 16};

  /** Wider rows are mostly other columns, which STIL skips and this would copy. */
  private static final int WIDEST_ROW = 1024;

  private final Path file;
  private final StarTable table;
  private final long start;
  private final int[] offsets;

  /** For each column 4 or 8, or 0 if it must be left to STIL. */
  private final int[] widths;

  private final int rowBytes;

  private FitsNumbers(Path file, long start, StarTable table, FitsHeader header) {
    this.file = file;
    this.table = table;
    this.start = start;
    offsets = new int[table.getColumnCount()];
    widths = new int[offsets.length];
    long offset = 0;
    for (int column = 0; column < offsets.length; column++) {
      Matcher form = FORM.matcher(String.valueOf(header.getStringValue("TFORM" + (column + 1))));
      if (!form.matches()) {
        offset = -1;
        break;
      }
      long repeat = form.group(1).isEmpty() ? 1 : Long.parseLong(form.group(1));
      int type = TYPES.indexOf(form.group(2));
      boolean plain =
          repeat == 1
              && "ED".contains(form.group(2))
              && header.getDoubleValue("TSCAL" + (column + 1)) == null
              && header.getDoubleValue("TZERO" + (column + 1)) == null;
      offsets[column] = (int) offset;
      widths[column] = plain ? TYPE_BYTES[type] : 0;
      offset += type < 0 ? (repeat + 7) / 8 : repeat * TYPE_BYTES[type];
    }
    rowBytes = (int) Math.min(Integer.MAX_VALUE, offset);
  }

  /** Returns the numbers of a table that is the first extension of a plain FITS file, or null. */
  public static FitsNumbers of(Path file, StarTable table) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      byte[] magic = new byte[80];
      in.mark(magic.length);
      if (in.read(magic) < magic.length || !FitsUtil.isMagic(magic)) {
        return null;
      }
      in.reset();
      FitsHeader primary = FitsUtil.readHeader(in);
      IOUtils.skip(in, primary.getDataBlockCount() * FitsUtil.BLOCK_LENG);
      FitsHeader header = FitsUtil.readHeader(in);
      long start =
          primary.getHeaderByteCount()
              + primary.getDataBlockCount() * FitsUtil.BLOCK_LENG
              + header.getHeaderByteCount();
      FitsNumbers numbers = new FitsNumbers(file, start, table, header);
      boolean same =
          "BINTABLE".equals(header.getStringValue("XTENSION"))
              && header.getRequiredLongValue("NAXIS1") == numbers.rowBytes
              && header.getRequiredLongValue("NAXIS2") == table.getRowCount()
              && numbers.rowBytes <= WIDEST_ROW
              && table.getRowCount() > 0
              && numbers.agreesWith(table, 0)
              && numbers.agreesWith(table, table.getRowCount() - 1);
      return same ? numbers : null;
    } catch (IOException leftToStil) {
      return null;
    }
  }

  private boolean agreesWith(StarTable table, long row) throws IOException {
    Block block = fill(new byte[rowBytes], row, 1);
    for (int column = 0; column < widths.length; column++) {
      if (has(column)
          && Double.compare(block.get(0, column), CellValues.number(table.getCell(row, column)))
              != 0) {
        return false;
      }
    }
    return true;
  }

  boolean has(int column) {
    return widths[column] > 0;
  }

  private Block fill(byte[] bytes, long firstRow, int rows) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(start + firstRow * rowBytes);
      in.readFully(bytes, 0, rows * rowBytes);
    }
    return new Block(bytes);
  }

  @Override
  public CellBlocks blocks(int[] columns) {
    StilBlocks others = new StilBlocks(table);
    Queue<byte[]> spare = new ConcurrentLinkedQueue<>();
    return new CellBlocks() {
      @Override
      public CellBlock read(long firstRow, int rows) throws IOException {
        byte[] used = spare.poll();
        byte[] bytes =
            used == null || used.length < rows * rowBytes ? new byte[rows * rowBytes] : used;
        Block block = fill(bytes, firstRow, rows);
        return new CellBlock() {
          private CellBlock rest;

          @Override
          public double number(int row, int column) throws IOException {
            return has(column) ? block.get(row, column) : CellValues.number(cell(row, column));
          }

          @Override
          public void numbers(int column, double[] into) throws IOException {
            if (has(column)) {
              block.copy(column, into);
            } else {
              CellBlock.super.numbers(column, into);
            }
          }

          @Override
          public Object cell(int row, int column) throws IOException {
            if (widths[column] == Float.BYTES) {
              return (float) block.get(row, column);
            }
            if (widths[column] == Double.BYTES) {
              return block.get(row, column);
            }
            rest = rest == null ? others.read(firstRow, rows) : rest;
            return rest.cell(row, column);
          }

          @Override
          public void close() throws IOException {
            spare.add(bytes);
            if (rest != null) {
              rest.close();
            }
          }
        };
      }

      @Override
      public void close() throws IOException {
        others.close();
      }
    };
  }

  /** A ByteBuffer would do this through a dozen calls, which are slow until they are compiled. */
  private static int intAt(byte[] bytes, int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xff) << 16
        | (bytes[at + 2] & 0xff) << 8
        | bytes[at + 3] & 0xff;
  }

  private static float floatAt(byte[] bytes, int at) {
    return Float.intBitsToFloat(intAt(bytes, at));
  }

  private static double doubleAt(byte[] bytes, int at) {
    return Double.longBitsToDouble(
        (long) intAt(bytes, at) << Integer.SIZE | intAt(bytes, at + 4) & 0xffffffffL);
  }

  /** Some consecutive rows. */
  private final class Block {
    private final byte[] bytes;

    private Block(byte[] bytes) {
      this.bytes = bytes;
    }

    private void copy(int column, double[] into) {
      int at = offsets[column];
      if (widths[column] == Float.BYTES) {
        for (int row = 0; row < into.length; row++, at += rowBytes) {
          into[row] = floatAt(bytes, at);
        }
      } else {
        for (int row = 0; row < into.length; row++, at += rowBytes) {
          into[row] = doubleAt(bytes, at);
        }
      }
    }

    /** Returns a cell of a column that the file {@link #has}; rows count from the block's first. */
    double get(int row, int column) {
      int at = row * rowBytes + offsets[column];
      return widths[column] == Float.BYTES ? floatAt(bytes, at) : doubleAt(bytes, at);
    }
  }
}
