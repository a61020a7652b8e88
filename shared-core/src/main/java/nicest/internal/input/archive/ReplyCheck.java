package nicest.internal.input.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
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
  private boolean votable;
  private boolean overflow;
  private String error;
  private long rows;

  private ReplyCheck() {}

  /** Reads a reply, and refuses one that is broken or reports an error. */
  static ReplyCheck of(Path reply) throws IOException {
    ReplyCheck check = new ReplyCheck();
    try (InputStream in = Files.newInputStream(reply)) {
      SAXParserFactory.newInstance().newSAXParser().parse(in, check);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(
          check.votable
              ? "its reply broke off before the end, or is not plain table data"
              : "its reply is not a VOTable",
          e);
    }
    if (!check.votable) {
      throw new IOException("its reply is not a VOTable");
    }
    if (check.error != null && !check.overflow) {
      throw new IOException("it reported an error: " + check.error);
    }
    return check;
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
  public void startElement(String uri, String localName, String element, Attributes attributes)
      throws SAXException {
    votable |= "VOTABLE".equals(element);
    rows += "TR".equals(element) ? 1 : 0;
    if ("STREAM".equals(element)) {
      throw new SAXException("the rows are not in the reply itself");
    }
    if ("INFO".equals(element)) {
      String name =
          Text.lower(
              Objects.toString(
                  attributes.getValue("name"), Objects.toString(attributes.getValue("ID"), "")));
      String value = Objects.toString(attributes.getValue("value"), "");
      overflow |= "OVERFLOW".equals(value) || Text.lower(value).contains("truncated");
      if (error == null && ("error".equals(name) || "ERROR".equals(value))) {
        error = value;
      }
    }
  }
}
