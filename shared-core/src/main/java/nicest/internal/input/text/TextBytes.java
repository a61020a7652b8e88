package nicest.internal.input.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.util.FileDataSource;

/** A text, unpacked and with a byte for each character of ASCII, that threads read anywhere. */
public abstract class TextBytes {
  final Reading reading;

  /** The encoding of these bytes, to judge by their start. */
  final Charset charset;

  private final String name;

  TextBytes(String name, Charset charset, Reading reading) {
    this.name = name;
    this.charset = Encodings.isWide(charset) ? StandardCharsets.UTF_8 : charset;
    this.reading = reading;
  }

  /** Leaves a large plain file where it is, and copies any other as far as it is read. */
  public static TextBytes of(DataSource source, Reading reading) throws IOException {
    Charset charset = Encodings.of(source);
    boolean inPlace =
        source instanceof FileDataSource
            && source.getCompression() == Compression.NONE
            && source.getRawLength() > reading.memoryBytes()
            && !Encodings.isWide(charset);
    return inPlace
        ? new FileBytes((FileDataSource) source, charset, reading)
        : new CopiedBytes(source, charset, reading);
  }

  public String name() {
    return name;
  }

  /** Fills the start of an array, and returns the count, which falls short only at the end. */
  abstract int read(long offset, byte[] into, int length) throws IOException;

  /** Tells whether more text follows an offset than is held in memory. */
  boolean isLargeFrom(long offset) throws IOException {
    return read(offset + reading.memoryBytes(), new byte[1], 1) > 0;
  }

  /** Frees any temporary file. A later read makes it again. */
  public abstract void release() throws IOException;

  /** Returns the number, from 1, of the line that starts at an offset. */
  long lineAt(long offset) throws IOException {
    TextLines lines = new TextLines(this);
    long number = 1;
    for (; lines.offset() < offset && lines.load(); number++) {
      lines.passLineEnd(lines.lineEnd());
    }
    return number;
  }
}
