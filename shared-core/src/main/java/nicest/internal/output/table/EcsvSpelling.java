package nicest.internal.output.table;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Verbatim;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** The header and the cells of ECSV 1.0. */
final class EcsvSpelling {
  private static final List<Class<?>> CLASSES =
      Arrays.asList(
          Boolean.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);
  private static final List<Class<?>> ARRAYS =
      Arrays.asList(
          boolean[].class,
          byte[].class,
          short[].class,
          int[].class,
          long[].class,
          float[].class,
          double[].class);
  private static final String[] TYPES = {
    "bool", "int8", "int16", "int32", "int64", "float32", "float64"
  };

  private EcsvSpelling() {}

  static String header(StarTable table, List<String> givenMeta) {
    StringBuilder text = new StringBuilder("# %ECSV 1.0\n# ---\n# datatype:\n");
    for (ColumnInfo column : Tables.getColumnInfos(table)) {
      int type = CLASSES.indexOf(Verbatim.meantBy(column));
      int element = ARRAYS.indexOf(column.getContentClass());
      Map<String, Object> entries = new LinkedHashMap<>();
      entries.put("name", column.getName());
      entries.put("unit", column.getUnitString());
      entries.put("datatype", type < 0 ? "string" : TYPES[type]);
      if (element >= 0) {
        entries.put(
            "subtype",
            TYPES[element] + Arrays.toString(shape(column)).replace("-1", "null").replace(" ", ""));
      }
      entries.put("description", column.getDescription());
      Map<String, Object> meta = values(column.getAuxData());
      meta.put("ucd", column.getUCD());
      meta.put("utype", column.getUtype());
      String more = mapping(meta);
      text.append("# - {").append(mapping(entries));
      text.append(more.isEmpty() ? "" : ", meta: {" + more + "}").append("}\n");
    }
    if (!givenMeta.isEmpty()) {
      givenMeta.forEach(line -> text.append("# ").append(line).append('\n'));
      return text.toString();
    }
    Map<String, Object> meta = values(table.getParameters());
    meta.putIfAbsent("name", table.getName());
    return text.append("# meta: {").append(mapping(meta)).append("}\n").toString();
  }

  /** Returns the sizes of an array with the slowest first; one size of -1 if they vary. */
  private static int[] shape(ColumnInfo column) {
    int[] sizes = column.getShape();
    return sizes == null || sizes.length == 0 || sizes[sizes.length - 1] <= 0
        ? new int[] {-1}
        : IntStream.range(0, sizes.length).map(i -> sizes[sizes.length - 1 - i]).toArray();
  }

  private static Map<String, Object> values(List<DescribedValue> described) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (DescribedValue each : described) {
      Object value = each.getValue();
      if (value instanceof String || value instanceof Number || value instanceof Boolean) {
        values.merge(each.getInfo().getName(), value, (first, next) -> first + "\n" + next);
      }
    }
    return values;
  }

  private static String mapping(Map<String, Object> entries) {
    return entries.entrySet().stream()
        .filter(entry -> !Tables.isBlank(entry.getValue()))
        .map(entry -> scalar(entry.getKey()) + ": " + scalar(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String scalar(Object value) {
    String text = String.valueOf(value);
    if (!(value instanceof String)) {
      // YAML 1.1 wants a sign on an exponent.
      return text.replaceFirst("E(\\d)", "E+$1").replace("Infinity", ".inf");
    }
    if (text.matches("[A-Za-z_][\\w.]*")
        && !text.matches("(?i)y|n|yes|no|on|off|true|false|null")) {
      return text;
    }
    return Text.escaped(Text.quoted(text));
  }

  /** Spells a cell that is not blank. */
  static String cell(Object cell, ColumnInfo column) {
    if (ARRAYS.contains(cell.getClass())) {
      return array(cell, shape(column), 0, 0, Array.getLength(cell));
    }
    Class<?> type = cell instanceof String ? Verbatim.meantBy(column) : cell.getClass();
    String text = cell.toString();
    if (type == Boolean.class) {
      return "true".equalsIgnoreCase(text) ? "True" : "false".equalsIgnoreCase(text) ? "False" : "";
    }
    if (!(cell instanceof String) || type == String.class || CellValues.isNumber(text)) {
      return text;
    }
    // Of the words in a column of numbers, ECSV knows only these, and only for floating point.
    boolean floating = type == Double.class || type == Float.class;
    return floating && text.matches("(?i)[-+]?(nan|inf|infinity)") ? text : "";
  }

  private static String array(Object cells, int[] shape, int axis, int from, int count) {
    int parts = axis == shape.length - 1 ? count : shape[axis];
    return IntStream.range(0, parts)
        .mapToObj(
            i ->
                axis == shape.length - 1
                    ? String.valueOf(Array.get(cells, from + i))
                    : array(cells, shape, axis + 1, from + i * (count / parts), count / parts))
        .collect(Collectors.joining(",", "[", "]"));
  }
}
