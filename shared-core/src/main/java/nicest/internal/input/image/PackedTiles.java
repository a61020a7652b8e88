package nicest.internal.input.image;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nom.tam.fits.BinaryTableHDU;
import nom.tam.fits.Header;
import nom.tam.fits.compression.algorithm.hcompress.HCompressor;
import nom.tam.fits.compression.algorithm.hcompress.HCompressorOption;
import nom.tam.fits.compression.algorithm.quant.RandomSequence;
import nom.tam.fits.compression.algorithm.rice.RiceCompressOption;
import nom.tam.fits.compression.algorithm.rice.RiceCompressor;

/**
 * Unpacks a tile-compressed image, as fpack and astropy write it. Only the integer decoders are the
 * FITS library's: its own unpacking reads astropy's undithered images half a step too high, and its
 * lossless ones as zeros.
 */
final class PackedTiles {
  /** Stands for an exact zero under the second kind of dithering. */
  private static final int ZERO = -2147483646;

  private final BinaryTableHDU table;
  private final Header header;
  private final int bitpix;
  private final String method;

  private PackedTiles(BinaryTableHDU table) {
    this.table = table;
    header = table.getHeader();
    bitpix = header.getIntValue("ZBITPIX");
    method = header.getStringValue("ZCMPTYPE", "").trim();
  }

  /** Returns the stored values of a two-dimensional image, row by row. */
  static double[] unpack(BinaryTableHDU table) {
    PackedTiles tiles = new PackedTiles(table);
    int width = tiles.header.getIntValue("ZNAXIS1");
    int height = tiles.header.getIntValue("ZNAXIS2");
    int tileWidth = tiles.header.getIntValue("ZTILE1", width);
    int tileHeight = tiles.header.getIntValue("ZTILE2", 1);
    Cards.require(tileWidth > 0 && tileHeight > 0, "its ZTILE keywords give no size");
    double[] image = new double[width * height];
    int row = 0;
    for (int y = 0; y < height; y += tileHeight) {
      for (int x = 0; x < width; x += tileWidth) {
        int across = Math.min(tileWidth, width - x);
        int up = Math.min(tileHeight, height - y);
        double[] tile = tiles.tile(row++, across, up);
        for (int line = 0; line < up; line++) {
          System.arraycopy(tile, line * across, image, (y + line) * width + x, across);
        }
      }
    }
    return image;
  }

  private double[] tile(int row, int width, int height) {
    int size = width * height;
    Object packed = cell(row, "COMPRESSED_DATA");
    if (Array.getLength(packed) == 0) {
      // A tile that could not be quantised, such as a flat one.
      Object lossless = cell(row, "GZIP_COMPRESSED_DATA");
      Object plain = cell(row, "UNCOMPRESSED_DATA");
      return Array.getLength(lossless) > 0
          ? gunzip((byte[]) lossless, size, bitpix, false)
          : IntStream.range(0, size).mapToDouble(i -> Array.getDouble(plain, i)).toArray();
    }
    double scale = number(row, "ZSCALE");
    boolean quantised =
        bitpix < 0 && (table.findColumn("ZSCALE") >= 0 || header.containsKey("ZSCALE"));
    double[] values =
        method.matches("GZIP_[12]")
            ? gunzip((byte[]) packed, size, quantised ? 32 : bitpix, method.endsWith("2"))
            : integers(packed, width, height, quantised ? 32 : bitpix);
    double blank = number(row, "ZBLANK");
    Arrays.setAll(values, i -> values[i] == blank ? Double.NaN : values[i]);
    if (quantised) {
      restore(values, row, scale, number(row, "ZZERO"));
    }
    return values;
  }

  private double[] integers(Object packed, int width, int height, int bits) {
    IntBuffer out = IntBuffer.allocate(width * height);
    if (bits > 0 && bits < 64 && method.matches("RICE_(1|ONE)")) {
      RiceCompressOption option =
          new RiceCompressOption()
              .setBlockSize(parameter("BLOCKSIZE", 32))
              .setBytePix(parameter("BYTEPIX", 4));
      new RiceCompressor.IntRiceCompressor(option)
          .decompress(ByteBuffer.wrap((byte[]) packed), out);
    } else if (bits > 0 && bits < 64 && "HCOMPRESS_1".equals(method)) {
      HCompressorOption option =
          new HCompressorOption()
              .setTileWidth(width)
              .setTileHeight(height)
              .setSmooth(parameter("SMOOTH", 0) != 0);
      new HCompressor.IntHCompressor(option).decompress(ByteBuffer.wrap((byte[]) packed), out);
    } else {
      throw NicestException.of(
          "it is compressed by %s with ZBITPIX = %d. Unpack it with funpack",
          Text.plain(method), bitpix);
    }
    return Arrays.stream(out.array())
        .mapToDouble(value -> bits == 8 ? value & 0xff : bits == 16 ? (short) value : value)
        .toArray();
  }

  /** GZIP_2 is shuffled: the first bytes of all the values, then the second ones, and so on. */
  private static double[] gunzip(byte[] packed, int size, int bits, boolean shuffled) {
    int each = Math.abs(bits) / 8;
    byte[] bytes = new byte[size * each];
    try (DataInputStream in =
        new DataInputStream(new GZIPInputStream(new ByteArrayInputStream(packed)))) {
      in.readFully(bytes);
      if (in.read() >= 0) {
        throw new IOException("a tile is larger than its header says");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      long word = 0;
      for (int b = 0; b < each; b++) {
        word = word << 8 | bytes[shuffled ? b * size + i : i * each + b] & 0xff;
      }
      if (bits < 0) {
        values[i] = bits == -32 ? Float.intBitsToFloat((int) word) : Double.longBitsToDouble(word);
      } else {
        values[i] = bits == 16 ? (short) word : bits == 32 ? (int) word : word;
      }
    }
    return values;
  }

  /** Turns quantised values back, less the dither that the standard's random numbers added. */
  private void restore(double[] values, int row, double scale, double zero) {
    String dither = header.getStringValue("ZQUANTIZ", "NO_DITHER").trim();
    Cards.require(
        dither.matches("NO_DITHER|NONE|SUBTRACTIVE_DITHER_[12]"), "its ZQUANTIZ is unknown");
    boolean dithered = dither.startsWith("SUBTRACTIVE");
    int seed = Math.floorMod(row + header.getIntValue("ZDITHER0", 1) - 1, RandomSequence.length());
    int next = (int) (RandomSequence.get(seed) * 500);
    for (int i = 0; i < values.length; i++) {
      double shift = dithered ? 0.5 - RandomSequence.get(next) : 0;
      values[i] =
          values[i] == ZERO && dither.endsWith("2") ? 0 : (values[i] + shift) * scale + zero;
      if (++next == RandomSequence.length()) {
        seed = (seed + 1) % RandomSequence.length();
        next = (int) (RandomSequence.get(seed) * 500);
      }
    }
  }

  private int parameter(String name, int absent) {
    for (int i = 1; header.containsKey("ZNAME" + i); i++) {
      if (name.equalsIgnoreCase(header.getStringValue("ZNAME" + i).trim())) {
        return header.getIntValue("ZVAL" + i, absent);
      }
    }
    return absent;
  }

  /** Returns a tile's own value, or else the keyword's; NaN if there is neither. */
  private double number(int row, String name) {
    Object cell = cell(row, name);
    return Array.getLength(cell) > 0
        ? Array.getDouble(cell, 0)
        : header.getDoubleValue(name, Double.NaN);
  }

  /** Returns an array, which is empty if there is no such column. */
  private Object cell(int row, String name) {
    int column = table.findColumn(name);
    return column < 0 ? new byte[0] : table.getElement(row, column);
  }
}
