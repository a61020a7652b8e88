package nicest.internal.input.text;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nicest.internal.base.Text;
import uk.ac.starlink.table.TableFormatException;

/** Reads the TR elements of a TABLEDATA with an XML parser, from any one of them on. */
final class XmlRowReader extends RowCursor {
  private static final XMLInputFactory PARSERS = new InputFactoryImpl();
  private static final int WINDOW = 1 << 17;

  private final TextBytes text;
  private final RowIndex index;
  private final boolean[] wanted;
  private final boolean[] trimmed;
  private byte[] window = {};
  private XMLStreamReader xml;
  private int size;

  /**
   * Takes the columns that are wanted, and tells for every column whether space round it counts.
   */
  XmlRowReader(TextBytes text, RowIndex index, int[] columns, boolean[] trimmed) {
    super(trimmed.length);
    this.text = text;
    this.index = index;
    this.trimmed = trimmed;
    wanted = new boolean[trimmed.length];
    for (int column : columns) {
      wanted[column] = true;
    }
    bytes = new byte[256];
  }

  @Override
  void seek(long offset, long expected) throws IOException {
    InputStream rows =
        new SequenceInputStream(
            new ByteArrayInputStream("<TABLEDATA>".getBytes(StandardCharsets.US_ASCII)),
            new Rest(offset, expected));
    try {
      if (xml != null) {
        xml.close();
      }
      // Beyond ASCII, Java's decoder must judge the bytes, as it does for a whole document.
      xml =
          index.oddities.count(Oddities.Kind.UNUSUAL) == 0
              ? PARSERS.createXMLStreamReader(rows, "UTF-8")
              : PARSERS.createXMLStreamReader(new InputStreamReader(rows, text.charset));
      xml.next();
      rowOffset = offset;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  @Override
  boolean next(long before) throws IOException {
    try {
      if (!toChild() || !"TR".equals(xml.getLocalName())) {
        return false;
      }
      size = 0;
      int column = 0;
      for (; toChild(); column++) {
        boolean kept = column < wanted.length && wanted[column];
        int start = size;
        readCell(kept);
        if (kept) {
          mark(column, start);
        }
      }
      for (; column < wanted.length; column++) {
        mark(column, size);
      }
      return true;
    } catch (XMLStreamException | UncheckedStreamException e) {
      throw damaged(e);
    }
  }

  /** Goes to the next child of the open element; returns false at its end. */
  private boolean toChild() throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private void readCell(boolean kept) throws XMLStreamException {
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        throw new XMLStreamException("a cell is not closed");
      }
      if (kept && event != XMLStreamConstants.COMMENT) {
        append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  private void append(char[] characters, int start, int length) {
    if (size + 3 * length > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + 3 * length));
    }
    int bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= characters[start + i];
      bytes[size + i] = (byte) characters[start + i];
    }
    if (bits < 128) {
      size += length;
    } else {
      byte[] encoded = new String(characters, start, length).getBytes(StandardCharsets.UTF_8);
      System.arraycopy(encoded, 0, bytes, size, encoded.length);
      size += encoded.length;
    }
  }

  private void mark(int column, int from) {
    int start = from;
    int end = size;
    while (trimmed[column] && start < end && (bytes[start] & 0xff) <= ' ') {
      start++;
    }
    while (trimmed[column] && start < end && (bytes[end - 1] & 0xff) <= ' ') {
      end--;
    }
    starts[column] = start;
    ends[column] = end;
  }

  private IOException damaged(Exception e) throws IOException {
    return new TableFormatException(
        Text.format(
            "its XML is cut short or damaged after line %d (%s)",
            text.lineAt(rowOffset) - 1, String.valueOf(e.getMessage()).split("\n")[0]),
        e);
  }

  /** The text from an offset on. */
  private final class Rest extends InputStream {
    private long offset;
    private int step;
    private int at;
    private int count;

    Rest(long offset, long expected) {
      this.offset = offset;
      step = (int) Math.min(WINDOW, expected + 1);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
      if (at == count) {
        window = window.length < step ? new byte[step] : window;
        count = text.read(offset, window, step);
        offset += count;
        at = 0;
        step = Math.min(WINDOW, 2 * step);
      }
      int given = Math.min(length, count - at);
      System.arraycopy(window, at, into, start, given);
      at += given;
      return count == 0 ? -1 : given;
    }
  }
}
