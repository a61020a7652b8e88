package nicest.internal.input.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.text.Encodings;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextTable;
import nicest.internal.input.text.XmlOutline;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.votable.FieldElement;
import uk.ac.starlink.votable.TableElement;
import uk.ac.starlink.votable.VOElement;
import uk.ac.starlink.votable.VOElementFactory;
import uk.ac.starlink.votable.VOStarTable;

/** Reads the tables of a VOTable document without fetching anything that it points to. */
final class VoTables {
  private VoTables() {}

  /** Leaves the rows of a large, ordinary TABLEDATA in the text, and all else to STIL. */
  static List<StarTable> read(DataSource source, TextBytes text) throws IOException {
    Optional<XmlOutline> outline = XmlOutline.of(text);
    List<StarTable> tables = outline.isPresent() ? inText(outline.get()) : new ArrayList<>();
    if (!tables.isEmpty()) {
      return tables;
    }
    try (BufferedReader whole = Encodings.open(source)) {
      do {
        whole.mark(1);
      } while (Character.isWhitespace(whole.read()));
      whole.reset();
      for (TableElement element : parse(whole)) {
        tables.add(tableOf(element));
      }
      return tables;
    }
  }

  /** Returns no tables if the whole document must be parsed. */
  private static List<StarTable> inText(XmlOutline outline) throws IOException {
    List<TableElement> elements;
    try {
      elements = parse(new StringReader(outline.document()));
    } catch (TableFormatException toldWithItsTrueLine) {
      return new ArrayList<>();
    }
    List<StarTable> tables = new ArrayList<>();
    int found = 0;
    for (TableElement element : elements) {
      StarTable header = tableOf(element);
      NodeList rows = element.getElementsByVOTagName("TABLEDATA");
      if (rows.getLength() == 0) {
        tables.add(header);
        continue;
      }
      FieldElement[] fields = element.getFields();
      List<TextColumn> columns = new ArrayList<>();
      for (int i = 0; i < fields.length && isSingle(fields[i], header.getColumnInfo(i)); i++) {
        columns.add(
            new TextColumn(header.getColumnInfo(i))
                .blankAs(Objects.toString(fields[i].getNull(), "")));
      }
      if (columns.size() < fields.length
          || !XmlOutline.idOf(found).equals(((VOElement) rows.item(0)).getAttribute("ID"))) {
        return new ArrayList<>();
      }
      TextTable table = outline.table(found++, columns);
      table.setName(header.getName());
      table.setParameters(header.getParameters());
      tables.add(table);
    }
    return found == outline.tableCount() ? tables : new ArrayList<>();
  }

  /** Tells whether a field holds one value, which is blank only by its spelling. */
  private static boolean isSingle(FieldElement field, ColumnInfo column) {
    return !column.isArray()
        && field
            .getDatatype()
            .matches("boolean|unsignedByte|short|int|long|float|double|char|unicodeChar")
        && (field.getNull() == null
            || field.getDatatype().matches("unsignedByte|short|int|long")
                && field.getNull().matches("0|-?[1-9]\\d*"));
  }

  private static List<TableElement> parse(Reader text) throws IOException {
    try {
      SAXSource document = new SAXSource(parser(), new InputSource(text));
      NodeList elements =
          new VOElementFactory(StoragePolicy.getDefaultPolicy())
              .makeVOElement(document)
              .getElementsByVOTagName("TABLE");
      return IntStream.range(0, elements.getLength())
          .mapToObj(i -> (TableElement) elements.item(i))
          .collect(Collectors.toList());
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

  /** Tells whether some XML is sound and has no DTD, without which it can name no entity. */
  static boolean isSelfContained(InputStream xml) {
    try {
      XMLReader parser = parser();
      parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parser.parse(new InputSource(xml));
      return true;
    } catch (SAXException | ParserConfigurationException | IOException refused) {
      return false;
    }
  }

  /**
   * Makes a table whose parameters include a service's note, in any element around it, that it cut
   * the rows short.
   */
  private static StarTable tableOf(TableElement element) throws IOException {
    StarTable table = new VOStarTable(element);
    NodeList notes =
        ((VOElement) element.getOwnerDocument().getDocumentElement())
            .getElementsByVOTagName("INFO");
    IntStream.range(0, notes.getLength())
        .mapToObj(i -> (VOElement) notes.item(i))
        .filter(note -> isWithin(element, note.getParentNode()))
        .filter(
            note -> NamedTable.tellsOfACut(note.getAttribute("name"), note.getAttribute("value")))
        .findFirst()
        .ifPresent(note -> table.setParameter(Parameters.of("QUERY_STATUS", "OVERFLOW")));
    return table;
  }

  private static boolean isWithin(Node node, Node outer) {
    return node != null && (node == outer || isWithin(node.getParentNode(), outer));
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
