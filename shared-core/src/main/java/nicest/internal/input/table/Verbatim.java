package nicest.internal.input.table;

import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.ValueInfo;

/** A table from text, which can give its numbers as they were spelled. */
public interface Verbatim {
  /** On a column of spelled numbers, the class that they stand for. */
  ValueInfo MEANT = new DefaultValueInfo("MeantClass", Class.class, "The class that is spelled");

  /** Returns the table with text in every column of single values. */
  StarTable verbatim();

  /** Describes a column as text. */
  static ColumnInfo describe(ColumnInfo typed) {
    ColumnInfo spelled = new ColumnInfo(typed);
    spelled.setContentClass(String.class);
    spelled.setAuxDatum(new DescribedValue(MEANT, typed.getContentClass()));
    return spelled;
  }

  /** Returns the class that a column's cells stand for. */
  static Class<?> meantBy(ColumnInfo column) {
    DescribedValue meant = column.getAuxDatum(MEANT);
    return meant == null ? column.getContentClass() : (Class<?>) meant.getValue();
  }
}
