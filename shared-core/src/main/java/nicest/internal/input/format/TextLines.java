package nicest.internal.input.format;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import uk.ac.starlink.util.DataSource;

/** Decodes a text file, whatever its compression, encoding and line ends. */
final class TextLines implements Closeable {
  private static final int PROBE_BYTES = 1 << 18;

  private final BufferedReader reader;
  private int number;

  TextLines(DataSource source) throws IOException {
    reader = open(source);
  }

  /** Opens text after its byte-order mark. Without one it is UTF-16, UTF-8 or else Windows-1252. */
  static BufferedReader open(DataSource source) throws IOException {
    Charset charset = charset(head(source, PROBE_BYTES));
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(source.getInputStream(), charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  /** Returns up to the given number of bytes from the start. */
  static byte[] head(DataSource source, int most) throws IOException {
    byte[] bytes = new byte[most];
    int size = 0;
    try (InputStream in = source.getInputStream()) {
      for (int read = 0; read >= 0 && size < most; read = in.read(bytes, size, most - size)) {
        size += read;
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  private static Charset charset(byte[] head) {
    if (head.length >= 2 && (head[0] == -1 && head[1] == -2 || head[0] != 0 && head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.length >= 2 && (head[0] == -2 && head[1] == -1 || head[0] == 0 && head[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean marked = head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb;
    return !marked
            && StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError()
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
  }

  /** Returns the next line, or null at the end. */
  String next() throws IOException {
    number++;
    return reader.readLine();
  }

  /** Returns the next line with more than spaces on it, or null. */
  String nextFilled() throws IOException {
    String line = next();
    while (line != null && (line.trim().isEmpty() || line.startsWith("```"))) {
      line = next();
    }
    return line;
  }

  /** Returns the number of the last line read, from 1. */
  int number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** Returns the text as STIL's readers want it: no mark, no empty lines and Unix line ends. */
  static DataSource tidied(DataSource source, boolean padded) {
    // In the fixed-width formats a character must stay one byte.
    Charset charset = padded ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
    DataSource tidy =
        new DataSource() {
          @Override
          protected InputStream getRawInputStream() throws IOException {
            TextLines lines = new TextLines(source);
            return new BufferedInputStream(
                new InputStream() {
                  private byte[] line = {};
                  private int at;

                  @Override
                  public int read() throws IOException {
                    if (at == line.length) {
                      String text = lines.nextFilled();
                      if (text == null) {
                        return -1;
                      }
                      line = ((padded ? text : withoutEndSpaces(text)) + "\n").getBytes(charset);
                      at = 0;
                    }
                    return line[at++] & 0xff;
                  }

                  @Override
                  public int read(byte[] bytes, int offset, int length) throws IOException {
                    int first = length == 0 ? 0 : read();
                    if (length == 0 || first < 0) {
                      return first;
                    }
                    int count = Math.min(length, line.length - at + 1);
                    System.arraycopy(line, at - 1, bytes, offset, count);
                    at += count - 1;
                    return count;
                  }

                  @Override
                  public void close() throws IOException {
                    lines.close();
                  }
                });
          }
        };
    tidy.setName(source.getName());
    return tidy;
  }

  private static String withoutEndSpaces(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }
}
