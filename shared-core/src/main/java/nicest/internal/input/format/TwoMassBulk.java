package nicest.internal.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.SeparatedCells;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextTable;
import uk.ac.starlink.table.ColumnInfo;

/**
 * The files of the whole 2MASS Point Source Catalog, psc_aaa.gz and so on, which have no header.
 */
final class TwoMassBulk {
  /** The columns in order, named as IRSA serves them, each with its unit or a $ for text. */
  private static final String[] COLUMNS =
      ("ra:deg dec:deg err_maj:arcsec err_min:arcsec err_ang:deg designation:$ j_m:mag j_cmsig:mag"
              + " j_msigcom:mag j_snr h_m:mag h_cmsig:mag h_msigcom:mag h_snr k_m:mag k_cmsig:mag"
              + " k_msigcom:mag k_snr ph_qual:$ rd_flg:$ bl_flg:$ cc_flg:$ ndet:$ prox:arcsec"
              + " pxpa:deg pxcntr gal_contam mp_flg pts_key hemis:$ date:$ scan glon:deg glat:deg"
              + " x_scan:arcsec jdate:d j_psfchi h_psfchi k_psfchi j_m_stdap:mag j_msig_stdap:mag"
              + " h_m_stdap:mag h_msig_stdap:mag k_m_stdap:mag k_msig_stdap:mag"
              + " dist_edge_ns:arcsec dist_edge_ew:arcsec dist_edge_flg:$ dup_src use_src a:$"
              + " dist_opt:arcsec phi_opt:deg b_m_opt:mag vr_m_opt:mag nopt_mchs ext_key scan_key"
              + " coadd_key coadd")
          .split(" ");

  private static final Pattern FIRST_ROW =
      Pattern.compile(
          "([^|\r\n]*\\|){5}\\d{8}[-+]\\d{7}[A-Z ]?\\|([^|\r\n]*\\|){12}[A-FUX]{3}"
              + "(\\|[^|\r\n]*){41}([\r\n]|$)");

  private TwoMassBulk() {}

  static boolean starts(String text) {
    return FIRST_ROW.matcher(text).lookingAt();
  }

  /**
   * Tells whether cells are a row of such a file, saved again with another separator or a title.
   */
  static boolean isRow(List<String> cells) {
    return cells.size() >= COLUMNS.length
        && cells.stream().skip(COLUMNS.length).allMatch(String::isEmpty)
        && starts(String.join("|", cells.subList(0, COLUMNS.length)));
  }

  static List<TextColumn> columns() {
    List<TextColumn> columns = new ArrayList<>();
    for (String column : COLUMNS) {
      String[] parts = column.split(":");
      boolean isText = column.endsWith("$");
      ColumnInfo info = new ColumnInfo(parts[0], isText ? String.class : Object.class, null);
      info.setUnitString(isText || parts.length == 1 ? null : parts[1]);
      columns.add(new TextColumn(info).blankAs("\\N"));
    }
    return columns;
  }

  static TextTable read(TextBytes text) throws IOException {
    return TextTable.read(
        text,
        0,
        LineFormat.loose(
            SeparatedCells.unquoted('|'),
            COLUMNS.length,
            LineFormat.Hash.COMMENT,
            Collections.emptyList()),
        columns());
  }
}
