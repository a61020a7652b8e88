package nicest.aladin.inner;

import cds.aladin.Obj;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;

/**
 * Snapshots of sources' cells, which are equal until a cell is edited. Aladin keeps a row as one
 * string that an edit replaces, so holding those strings copies nothing and comparing them is
 * quick.
 */
final class RowTexts {
  private RowTexts() {}

  static Object[] of(List<Obj> sources) {
    Object[] rows = new Object[sources.size()];
    try {
      Field text = cds.aladin.Source.class.getDeclaredField("info");
      text.setAccessible(true);
      for (int row = 0; row < rows.length; row++) {
        rows[row] = text.get(sources.get(row));
      }
    } catch (ReflectiveOperationException otherVersion) {
      Arrays.parallelSetAll(rows, row -> String.join("\t", sources.get(row).getValues()));
    }
    return rows;
  }
}
