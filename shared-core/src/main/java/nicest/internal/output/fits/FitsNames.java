package nicest.internal.output.fits;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.NicestException;

/** The names that a map may be saved under: any that does not promise another format. */
public final class FitsNames {
  private static final String TABLES =
      "e?csv|tsv|tab|tbl|txt|text|dat|asc|ascii|cat|ipac|mrt|rdb|tst|vot|votable|xml|json|ya?ml"
          + "|html?|tex|latex|md|xlsx?|ods|docx?|parquet|parq|pq|feather|fea|arrow|db|sqlite|reg"
          + "|nicest|colfits";
  private static final String ARRAYS = "h5|he5|hdf5?|nc|cdf|asdf|sdf|np[yz]|pkl|mat|sav";
  private static final String PICTURES = "png|jpe?g|jp2|gif|tiff?|bmp|webp|p[bgp]m|pdf|svgz?|e?ps";
  private static final String PACKED = "fz|bz2?|bzip2|gzip|xz|lzma|lz4|z|zst|zip|7z|rar|tar|tgz|gz";
  private static final Pattern OTHER =
      Pattern.compile("(?i)\\.(" + String.join("|", TABLES, ARRAYS, PICTURES, PACKED) + ")\\z");

  private FitsNames() {}

  public static void check(Path file) {
    Matcher other = OTHER.matcher(file.toString().replaceFirst("(?i)\\.gz\\z", ""));
    if (other.find()) {
      throw NicestException.of(
          "A map is written as FITS, and the name %s says %s. End it in .fits, or in .fits.gz to"
              + " compress it.",
          file, other.group());
    }
  }
}
