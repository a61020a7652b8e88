package nicest.internal.input.format;

import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.Reading;
import nicest.internal.input.text.SeparatedCells;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextLines;
import nicest.internal.input.text.TextTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.MultiTableBuilder;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.table.TableSequence;
import uk.ac.starlink.table.TableSink;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.DataSource;

/**
 * Reads VizieR's tab, semicolon and bar-separated downloads, with their units, UCDs and
 * descriptions.
 */
public class VizierTextBuilder implements MultiTableBuilder {
  private static final Pattern COLUMN =
      Pattern.compile("#Column\t([^\t]*)\t[^\t]*\t(.*?)\\s*(?:\\[ucd=([^]]*)])?\\s*");
  private static final Pattern INFO = Pattern.compile("#INFO\\s+(\\w+)=([^\t]*).*");
  private static final Pattern DASHES = Pattern.compile("-+(?:([\t;|])[-\t;|]*)?\\s*");

  /** Tells whether the start of a file is that of a VizieR text download. */
  static boolean isVizier(String start) {
    return start.startsWith("#")
        && (start.contains("VizieR Astronomical Server")
            || start.contains("#Column\t")
            || start.contains("#RESOURCE="));
  }

  @Override
  public String getFormatName() {
    return "VizieR-text";
  }

  @Override
  public boolean looksLikeFile(String location) {
    return Text.lower(location).matches(".*\\.tsv(\\.gz)?");
  }

  @Override
  public boolean canImport(DataFlavor flavor) {
    return false;
  }

  /** Returns the first table, or the one whose index from 0 is the source's position. */
  @Override
  public StarTable makeStarTable(DataSource source, boolean wantRandom, StoragePolicy storage)
      throws IOException {
    return makeStarTables(source, storage).nextTable();
  }

  @Override
  public TableSequence makeStarTables(DataSource source, StoragePolicy storage) throws IOException {
    if (!isVizier(TableFormats.start(source))) {
      throw new TableFormatException("Not a VizieR text download");
    }
    List<StarTable> tables = copies(source, storage);
    if (tables.isEmpty()) {
      throw new TableFormatException(
          "this VizieR download has no table in it. The query found nothing, or the file is cut"
              + " short");
    }
    String position = CellValues.text(source.getPosition());
    if (position.isEmpty()) {
      return Tables.arrayTableSequence(tables.toArray(new StarTable[0]));
    }
    if (!position.matches("\\d{1,9}") || Integer.parseInt(position) >= tables.size()) {
      throw new TableFormatException("No table " + position + "; give 0 to " + (tables.size() - 1));
    }
    return Tables.singleTableSequence(tables.get(Integer.parseInt(position)));
  }

  @Override
  public void streamStarTable(InputStream in, TableSink sink, String position) throws IOException {
    throw new TableFormatException("VizieR text cannot be streamed");
  }

  /** Returns all the tables in a host's own storage, where they outlive the file. */
  private static List<StarTable> copies(DataSource source, StoragePolicy storage)
      throws IOException {
    TextBytes text = TextBytes.of(source, Reading.on(Job.silent()));
    try {
      List<StarTable> tables = new ArrayList<>();
      for (StarTable table : read(text)) {
        tables.add(storage.copyTable(table));
      }
      return tables;
    } finally {
      text.release();
    }
  }

  /** Returns all the tables; perhaps none. */
  static List<StarTable> read(TextBytes text) throws IOException {
    List<StarTable> tables = new ArrayList<>();
    Map<String, Matcher> described = new HashMap<>();
    List<String> heading = new ArrayList<>();
    String name = text.name();
    TextLines in = new TextLines(text);
    for (String line = in.next(); line != null; line = in.next()) {
      Matcher column = COLUMN.matcher(line);
      Matcher dashes = DASHES.matcher(line);
      Matcher info = INFO.matcher(line);
      if (!heading.isEmpty() && dashes.matches()) {
        String separator = dashes.group(1) == null ? "\t" : dashes.group(1);
        List<TextColumn> columns =
            infos(heading, separator, described).stream()
                .map(TextColumn::new)
                .collect(Collectors.toList());
        LineFormat format =
            LineFormat.strict(
                SeparatedCells.unquoted(separator.charAt(0)),
                columns.size(),
                LineFormat.Hash.END_OF_TABLE);
        TextTable table = TextTable.read(text, in.offset(), format, columns);
        table.setName(name);
        tables.add(table);
        in.seek(table.end(), 0);
        described.clear();
        heading.clear();
      } else if (column.matches()) {
        described.put(column.group(1).trim(), column);
      } else if (info.matches() && NamedTable.tellsOfACut(info.group(1), info.group(2))) {
        // The note follows the rows that it is about.
        if (!tables.isEmpty()) {
          tables.get(tables.size() - 1).setParameter(Parameters.of("QUERY_STATUS", "OVERFLOW"));
        }
      } else if (line.startsWith("#Name:")) {
        name = line.substring("#Name:".length()).trim();
      } else if (line.startsWith("#Table")) {
        heading.clear();
      } else if (!line.startsWith("#") && !line.trim().isEmpty()) {
        heading.add(line);
      }
    }
    return tables;
  }

  private static List<ColumnInfo> infos(
      List<String> heading, String separator, Map<String, Matcher> described) {
    int names =
        IntStream.range(0, heading.size())
            .filter(i -> described.keySet().containsAll(split(heading.get(i), separator)))
            .findFirst()
            .orElse(0);
    List<String> units =
        heading.size() > names + 1
            ? split(heading.get(names + 1), separator)
            : Collections.emptyList();
    List<ColumnInfo> infos = new ArrayList<>();
    for (String name : split(heading.get(names), separator)) {
      ColumnInfo info = new ColumnInfo(TextColumn.nameOr(name, infos.size()), Object.class, null);
      if (infos.size() < units.size() && !units.get(infos.size()).isEmpty()) {
        info.setUnitString(units.get(infos.size()));
      }
      if (described.containsKey(name)) {
        info.setDescription(described.get(name).group(2));
        info.setUCD(described.get(name).group(3));
      }
      infos.add(info);
    }
    return infos;
  }

  private static List<String> split(String line, String separator) {
    List<String> cells = Arrays.asList(line.split("|".equals(separator) ? "\\|" : separator, -1));
    cells.replaceAll(String::trim);
    return cells;
  }
}
