package nicest.internal.input.archive;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import nicest.internal.base.Text;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a VOTable reply to its end, for the signs that it is not the whole answer. VizieR puts them
 * in INFO elements after the rows, where a table reader no longer looks.
 */
final class ReplyCheck extends DefaultHandler {
  private static final int MOST_REASON = 300;

  /** What the service said of its errors and of a limit, in order. */
  private final List<String> reasons = new ArrayList<>();

  private final StringBuilder words = new StringBuilder();
  private boolean votable;
  private boolean overflow;
  private boolean error;
  private boolean explaining;
  private long rows;

  private ReplyCheck() {}

  /** Reads a reply, and refuses one that is broken or reports an error. */
  static ReplyCheck of(Path reply) throws IOException {
    ReplyCheck check = new ReplyCheck();
    boolean whole;
    try (InputStream in = Files.newInputStream(reply)) {
      whole = check.parse(in);
    }
    if (!check.votable) {
      throw new IOException("its reply is not a VOTable");
    }
    if (check.error && !(whole && check.overflow)) {
      throw new IOException(
          "it reported an error"
              + check.reason().map(reason -> ": " + reason).orElse(", and gave no reason"));
    }
    if (!whole) {
      throw new IOException("its reply broke off before the end, or is not plain table data");
    }
    return check;
  }

  /**
   * Returns the reason in a reply that came with an HTTP error, if it is a VOTable that has one.
   */
  static Optional<String> reasonIn(byte[] reply) throws IOException {
    ReplyCheck check = new ReplyCheck();
    check.parse(new ByteArrayInputStream(reply));
    return check.reason();
  }

  private boolean parse(InputStream in) throws IOException {
    try {
      SAXParserFactory.newInstance().newSAXParser().parse(in, this);
      return true;
    } catch (SAXException | ParserConfigurationException | CharConversionException broken) {
      return false;
    }
  }

  /** Returns the first that the service said, which is its summary; its own trace follows that. */
  Optional<String> reason() {
    return reasons.stream()
        .map(text -> Text.plain(text).replaceAll("\\s+", " ").replaceAll("^[ -]+|[ .]+$", ""))
        .filter(text -> !text.isEmpty())
        .map(text -> text.length() > MOST_REASON ? text.substring(0, MOST_REASON) : text)
        .findFirst();
  }

  /** Tells whether the service said that it stopped at a row limit. */
  boolean overflowed() {
    return overflow;
  }

  long rows() {
    return rows;
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    return new InputSource(new StringReader(""));
  }

  @Override
  public void startElement(String uri, String localName, String prefixed, Attributes attributes)
      throws SAXException {
    String element = prefixed.substring(prefixed.indexOf(':') + 1);
    votable |= "VOTABLE".equals(element);
    rows += "TR".equals(element) ? 1 : 0;
    if ("STREAM".equals(element)) {
      throw new SAXException("the rows are not in the reply itself");
    }
    if ("INFO".equals(element)) {
      String name =
          Objects.toString(
              attributes.getValue("name"), Objects.toString(attributes.getValue("ID"), ""));
      String value = Objects.toString(attributes.getValue("value"), "").trim();
      boolean cut = "OVERFLOW".equalsIgnoreCase(value) || Text.lower(value).contains("truncated");
      boolean failed = "error".equalsIgnoreCase(name) || "ERROR".equalsIgnoreCase(value);
      overflow |= cut;
      error |= failed;
      explaining = cut || failed;
      if (explaining && !value.matches("(?i)OVERFLOW|ERROR")) {
        reasons.add(value);
      }
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (explaining) {
      words.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String localName, String prefixed) {
    if (explaining) {
      reasons.add(words.toString());
      words.setLength(0);
      explaining = false;
    }
  }
}
