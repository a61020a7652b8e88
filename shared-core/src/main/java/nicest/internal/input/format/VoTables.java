package nicest.internal.input.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.w3c.dom.NodeList;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.votable.TableElement;
import uk.ac.starlink.votable.VOElementFactory;
import uk.ac.starlink.votable.VOStarTable;

/** Reads the tables of a VOTable document without fetching anything that it points to. */
final class VoTables {
  private VoTables() {}

  static List<StarTable> read(DataSource source, StoragePolicy storage) throws IOException {
    try (BufferedReader text = TextLines.open(source)) {
      do {
        text.mark(1);
      } while (Character.isWhitespace(text.read()));
      text.reset();
      SAXSource document = new SAXSource(parser(), new InputSource(text));
      NodeList elements =
          new VOElementFactory(storage).makeVOElement(document).getElementsByVOTagName("TABLE");
      List<StarTable> tables = new ArrayList<>();
      for (int i = 0; i < elements.getLength(); i++) {
        tables.add(new VOStarTable((TableElement) elements.item(i)));
      }
      return tables;
    } catch (SAXParseException e) {
      throw new TableFormatException(
          "its XML is cut short or damaged at line "
              + e.getLineNumber()
              + " ("
              + e.getMessage()
              + "). Download it again",
          e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new TableFormatException(e.getMessage(), e);
    }
  }

  private static XMLReader parser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newInstance();
    factory.setNamespaceAware(true);
    return new XMLFilterImpl(factory.newSAXParser().getXMLReader()) {
      /** Every external entity and DTD reads as empty. */
      @Override
      public InputSource resolveEntity(String publicId, String systemId) {
        return new InputSource(new StringReader(""));
      }

      @Override
      public void startElement(String uri, String name, String qualified, Attributes attributes)
          throws SAXException {
        if ("STREAM".equals(name) && attributes.getValue("href") != null) {
          throw new SAXException(
              "its rows are in another file (STREAM href), which is never fetched. Save it with the"
                  + " rows inline");
        }
        super.startElement(uri, name, qualified, attributes);
      }

      @Override
      public void fatalError(SAXParseException e) throws SAXException {
        throw e;
      }
    };
  }
}
