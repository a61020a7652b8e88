package nicest.internal.input.text;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.util.FileDataSource;

/** Tells a text's encoding, and unpacks and decodes it. */
public final class Encodings {
  private static final int PROBE_BYTES = 1 << 18;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Encodings() {}

  /** Opens text after its byte-order mark. Without one it is UTF-16, UTF-8 or else Windows-1252. */
  public static BufferedReader open(DataSource source) throws IOException {
    Charset charset = of(source);
    BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(source), charset));
    try {
      reader.mark(1);
      if (reader.read() != '\ufeff') {
        reader.reset();
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** Opens the unpacked bytes. STIL would hand gzip its input 512 bytes at a time. */
  static InputStream bytes(DataSource source) throws IOException {
    if (!(source instanceof FileDataSource) || source.getCompression() != Compression.GZIP) {
      return source.getInputStream();
    }
    InputStream packed = new FileInputStream(((FileDataSource) source).getFile());
    try {
      return new GZIPInputStream(packed, 1 << 16);
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  /** Returns up to the given number of bytes from the start. */
  public static byte[] head(DataSource source, int most) throws IOException {
    byte[] bytes = new byte[most];
    int size = 0;
    try (InputStream in = bytes(source)) {
      for (int read = 0; read >= 0 && size < most; read = in.read(bytes, size, most - size)) {
        size += read;
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  static Charset of(DataSource source) throws IOException {
    byte[] head = head(source, PROBE_BYTES);
    if (head.length >= 4 && head[0] == -1 && head[1] == -2 && head[2] == 0 && head[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head.length >= 4 && head[0] == 0 && head[1] == 0 && head[2] == -2 && head[3] == -1) {
      return Charset.forName("UTF-32BE");
    }
    if (head.length >= 2 && (head[0] == -1 && head[1] == -2 || head[0] != 0 && head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.length >= 2 && (head[0] == -2 && head[1] == -1 || head[0] == 0 && head[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean marked = head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb;
    return marked || isUtf8(head, 0, head.length, false) ? StandardCharsets.UTF_8 : WINDOWS;
  }

  /** Tells whether an encoding gives each character of ASCII more than a byte. */
  static boolean isWide(Charset charset) {
    return !charset.equals(StandardCharsets.UTF_8) && !charset.equals(WINDOWS);
  }

  /** Decodes a line as UTF-8 if it is that, and else as Windows-1252. */
  static String line(byte[] bytes, int start, int end) {
    String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0 || isUtf8(bytes, start, end, true)
        ? text
        : new String(bytes, start, end - start, WINDOWS);
  }

  private static boolean isUtf8(byte[] bytes, int start, int end, boolean whole) {
    return !StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, start, end - start), CharBuffer.allocate(end - start), whole)
        .isError();
  }
}
