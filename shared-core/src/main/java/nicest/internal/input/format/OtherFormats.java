package nicest.internal.input.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.input.text.Encodings;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.DataSource;

/** Recognises files that are not read, to say what they are and how to convert them. */
final class OtherFormats {
  private static final String BY_ASTROPY =
      ". Convert it with astropy: Table.read(\"FILE\"%s).write(\"stars.fits\")";
  private static final String BY_PANDAS =
      ". Convert it with pandas: read_%s(\"FILE\").to_csv(\"stars.csv\")";

  /** A pattern for the first bytes, each as one character, and the reason for the refusal. */
  private static final String[][] KINDS = {
    {"PAR1[\\x00-\\x1f]", "a Parquet file, which is not read" + Text.format(BY_ASTROPY, "")},
    {
      "(.{512}|.{1024}|.{2048})?\\x89HDF",
      "an HDF5 file, which is not read" + Text.format(BY_ASTROPY, "")
    },
    {"#ASDF ", "an ASDF file, which is not read" + Text.format(BY_ASTROPY, "")},
    {"ARROW1\\x00|FEA1", "a Feather file, which is not read" + Text.format(BY_PANDAS, "feather")},
    {"\\x80[\\x02-\\x05]", "a Python pickle, which is not read" + Text.format(BY_PANDAS, "pickle")},
    {
      "\\s*(\\[\\s*)?(\\{\\s*\"|\\[\\s*[-\\d\"])",
      "JSON, which is not read" + Text.format(BY_PANDAS, "json")
    },
    {"\\x93NUMPY", "a NumPy array, which is not read. Save it as FITS or CSV"},
    {"SQLite format", "an SQLite database, which is not read. Export the table as CSV"},
    {"PK\\x03\\x04", "a zip archive or a spreadsheet. Unpack it, or save it as CSV"},
    {"\\xd0\\xcf\\x11\\xe0", "an Excel workbook. Save it as CSV"},
    {"\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd", "packed with xz or zstd. Unpack it, or pack it with gzip"},
    {".{257}ustar[ \\x00]", "a tar archive. Unpack it"},
    {
      "(\\xef\\xbb\\xbf)?(\\s*%[^\\n"
          + "]*\\n"
          + "){0,50}\\s*\\\\(begin\\{|documentclass|startlongtable|tablehead)",
      "a LaTeX table, which is not read" + Text.format(BY_ASTROPY, ", format=\"latex\"")
    },
    {
      "(?i)(\\xef\\xbb\\xbf)?\\s*(<table[ >]|<(!doctype )?html.*<table[ >].*<th[ >])",
      "a web page with an HTML table, which is not read"
          + Text.format(BY_ASTROPY, ", format=\"html\"")
    },
    {
      "(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype )?html",
      "a web page, perhaps an archive's error message. Download the table again"
    }
  };

  private OtherFormats() {}

  static void refuse(DataSource source) throws IOException {
    String head = new String(Encodings.head(source, 1 << 12), StandardCharsets.ISO_8859_1);
    for (String[] kind : KINDS) {
      if (Pattern.compile(kind[0], Pattern.DOTALL).matcher(head).lookingAt()) {
        String reason =
            head.contains("{deluxetable") ? kind[1].replace("\"latex\"", "\"aastex\"") : kind[1];
        throw new TableFormatException("it is " + reason.replace("FILE", source.getName()));
      }
    }
  }
}
