package nicest.internal.input.format;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.SeparatedCells;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextLines;
import nicest.internal.input.text.TextTable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.TableFormatException;

/** Reads ECSV. Its header is only parsed: no tag in it makes an object. */
final class EcsvText {
  private static final String SERIALIZED = "__serialized_columns__";

  private EcsvText() {}

  static TextTable read(TextBytes text) throws IOException {
    TextLines in = new TextLines(text);
    List<String> yaml = new ArrayList<>();
    in.nextFilled();
    String line = in.nextFilled();
    for (; line != null && line.startsWith("#"); line = in.nextFilled()) {
      if (!line.startsWith("##") && !"# ---".equals(line.trim())) {
        yaml.add(line.substring(line.startsWith("# ") ? 2 : 1));
      }
    }
    Map<String, Node> header = entries(parse(yaml));
    if (line == null || !(header.get("datatype") instanceof SequenceNode)) {
      throw new TableFormatException("its ECSV header is cut short. Download or save it again");
    }
    List<TextColumn> columns = new ArrayList<>();
    for (Node column : ((SequenceNode) header.get("datatype")).getValue()) {
      columns.add(column(entries(column), columns.size()));
    }
    String delimiter = scalar(header, "delimiter");
    SeparatedCells cells =
        SeparatedCells.by(delimiter == null || delimiter.isEmpty() ? ' ' : delimiter.charAt(0));
    checkNames(cells.split(cells.whole(line, in)), columns);
    LineFormat.Hash hash =
        columns.get(0).info.getContentClass() == String.class
            ? LineFormat.Hash.NAME_OR_COMMENT
            : LineFormat.Hash.COMMENT;
    TextTable table =
        TextTable.read(
            text,
            in.offset(),
            LineFormat.strict(cells, columns.size(), hash).repeating(cells.split(line)),
            columns);
    Map<String, Node> meta = entries(header.get("meta"));
    table.getParameters().addAll(values(meta));
    if (meta.containsKey(SERIALIZED)) {
      // This is how the same text appears in a FITS file.
      yaml.add(0, "--BEGIN-ASTROPY-SERIALIZED-COLUMNS--");
      yaml.add("--END-ASTROPY-SERIALIZED-COLUMNS--");
      table.setParameter(Parameters.of("COMMENT", yaml.toArray(new String[0])));
    }
    return table;
  }

  private static Node parse(List<String> lines) throws TableFormatException {
    LoaderOptions options = new LoaderOptions();
    // A table of quantities refers back to a unit for every column.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    // Composing makes only nodes, so any tag may pass.
    options.setTagInspector(tag -> true);
    options.setCodePointLimit(Integer.MAX_VALUE);
    try {
      return new Yaml(options).compose(new StringReader(String.join("\n", lines)));
    } catch (YAMLException e) {
      throw new TableFormatException(
          "its ECSV header is damaged (" + e.getMessage().split("\n")[0] + "). Save it again", e);
    }
  }

  private static void checkNames(List<String> names, List<TextColumn> columns)
      throws TableFormatException {
    List<String> declared =
        columns.stream().map(column -> column.info.getName()).collect(Collectors.toList());
    boolean reordered = !names.equals(declared) && names.containsAll(declared);
    if (declared.isEmpty()
        || names.size() != declared.size()
        || reordered
        || FirstLines.isData(names) && !names.equals(declared)) {
      throw new TableFormatException(
          "its line of names does not match the columns of its ECSV header. Correct one of them, or"
              + " delete the lines that start with #");
    }
  }

  /** Returns the entries of a mapping, or of an ordered map, which is a list of mappings. */
  private static Map<String, Node> entries(Node node) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Node part :
        node instanceof SequenceNode
            ? ((SequenceNode) node).getValue()
            : Collections.singletonList(node)) {
      if (part instanceof MappingNode) {
        for (NodeTuple entry : ((MappingNode) part).getValue()) {
          if (entry.getKeyNode() instanceof ScalarNode) {
            entries.put(((ScalarNode) entry.getKeyNode()).getValue(), entry.getValueNode());
          }
        }
      }
    }
    return entries;
  }

  private static String scalar(Map<String, Node> entries, String key) {
    Node node = entries.get(key);
    return node instanceof ScalarNode && !Tag.NULL.equals(node.getTag())
        ? ((ScalarNode) node).getValue()
        : null;
  }

  /** Returns the single values, and the lists of them as lines of text. */
  private static List<DescribedValue> values(Map<String, Node> meta) {
    List<DescribedValue> values = new ArrayList<>();
    meta.forEach(
        (key, node) -> {
          String text = scalar(meta, key);
          if (text != null) {
            values.add(
                Parameters.of(key, Tag.STR.equals(node.getTag()) ? text : Parameters.typed(text)));
          } else if (node instanceof SequenceNode) {
            String lines =
                ((SequenceNode) node)
                    .getValue().stream()
                        .filter(ScalarNode.class::isInstance)
                        .map(item -> ((ScalarNode) item).getValue())
                        .collect(Collectors.joining("\n"));
            values.add(Parameters.of(key, lines));
          }
        });
    return values;
  }

  private static TextColumn column(Map<String, Node> entries, int index) {
    ColumnInfo info =
        new ColumnInfo(
            TextColumn.nameOr(scalar(entries, "name"), index),
            type(String.valueOf(scalar(entries, "datatype"))),
            scalar(entries, "description"));
    info.setUnitString(scalar(entries, "unit"));
    Matcher array =
        Pattern.compile("(float|u?int)(\\d+)\\[((?:\\d{1,6},)*(?:\\d{1,6}|null))]")
            .matcher(String.valueOf(scalar(entries, "subtype")).replace(" ", ""));
    if (array.matches()) {
      info.setContentClass(
          !"float".equals(array.group(1))
              ? long[].class
              : "32".equals(array.group(2)) ? float[].class : double[].class);
      List<String> sizes = Arrays.asList(array.group(3).replace("null", "-1").split(","));
      Collections.reverse(sizes);
      info.setShape(
          sizes.contains("-1")
              ? new int[] {-1}
              : sizes.stream().mapToInt(Integer::parseInt).toArray());
    }
    Map<String, Node> meta = entries(entries.get("meta"));
    info.setUCD(scalar(meta, "ucd"));
    info.setUtype(scalar(meta, "utype"));
    meta.keySet().removeAll(Arrays.asList("ucd", "utype"));
    info.getAuxData().addAll(values(meta));
    return new TextColumn(info);
  }

  private static Class<?> type(String name) {
    switch (name) {
      case "bool":
        return Boolean.class;
      case "int8":
      case "uint8":
      case "int16":
        return Short.class;
      case "uint16":
      case "int32":
        return Integer.class;
      case "uint32":
      case "int64":
      case "uint64":
        return Long.class;
      case "float16":
      case "float32":
        return Float.class;
      case "float64":
      case "float128":
        return Double.class;
      default:
        return String.class;
    }
  }
}
