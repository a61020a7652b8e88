package nicest.internal.input.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import nicest.internal.base.Scratch;
import uk.ac.starlink.util.DataSource;

/**
 * A text that is unpacked once, as far as it has been asked for: its start into memory, and the
 * rest into a scratch file. One thread can unpack while others read what is there.
 */
final class CopiedBytes extends TextBytes {
  private static final int STEP = 1 << 16;

  private final DataSource source;
  private final boolean wide;
  private InputStream bytes;
  private Reader characters;
  private byte[] step;
  private IOException failure;
  private volatile byte[] start = {};
  private volatile Scratch rest;
  private volatile long size;
  private volatile boolean complete;

  CopiedBytes(DataSource source, Charset charset, Reading reading) {
    super(source.getName(), charset, reading);
    this.source = source;
    wide = Encodings.isWide(charset);
  }

  @Override
  int read(long offset, byte[] into, int length) throws IOException {
    if (!complete && size < offset + length) {
      copyUpTo(offset + length);
    }
    int count = (int) Math.max(0, Math.min(length, size - offset));
    int held = (int) Math.max(0, Math.min(count, reading.memoryBytes() - offset));
    if (held > 0) {
      System.arraycopy(start, (int) offset, into, 0, held);
    }
    if (count > held) {
      rest.read(offset + held - reading.memoryBytes(), ByteBuffer.wrap(into, held, count - held));
    }
    return count;
  }

  private synchronized void copyUpTo(long end) throws IOException {
    while (!complete && size < end) {
      if (failure != null) {
        throw failure;
      }
      try {
        ByteBuffer next = wide ? nextCharacters() : nextBytes();
        if (next.hasRemaining()) {
          append(next);
        } else {
          complete = true;
          closeSource();
        }
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  private ByteBuffer nextBytes() throws IOException {
    if (bytes == null) {
      bytes = Encodings.bytes(source);
      step = new byte[STEP];
    }
    return ByteBuffer.wrap(step, 0, Math.max(0, bytes.read(step)));
  }

  private ByteBuffer nextCharacters() throws IOException {
    characters = characters == null ? Encodings.open(source) : characters;
    char[] text = new char[STEP + 1];
    int count = Math.max(0, characters.read(text, 0, STEP));
    if (count > 0 && Character.isHighSurrogate(text[count - 1])) {
      count += Math.max(0, characters.read(text, count, 1));
    }
    return ByteBuffer.wrap(new String(text, 0, count).getBytes(StandardCharsets.UTF_8));
  }

  private void append(ByteBuffer next) {
    int count = next.remaining();
    int held = (int) Math.max(0, Math.min(count, reading.memoryBytes() - size));
    if (held > 0) {
      if (size + held > start.length) {
        start = Arrays.copyOf(start, (int) Math.min(reading.memoryBytes(), 2 * size + held));
      }
      next.get(start, (int) size, held);
    }
    if (next.hasRemaining()) {
      rest = rest == null ? new Scratch(reading.scratch) : rest;
      rest.append(next);
    }
    size += count;
  }

  private void closeSource() throws IOException {
    Closeable open = wide ? characters : bytes;
    characters = null;
    bytes = null;
    step = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  public synchronized void release() throws IOException {
    if (rest != null || !complete) {
      complete = false;
      size = 0;
      start = new byte[0];
      if (rest != null) {
        rest.close();
        rest = null;
      }
      closeSource();
    }
  }
}
