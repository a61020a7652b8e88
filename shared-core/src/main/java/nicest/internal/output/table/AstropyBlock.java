package nicest.internal.output.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import uk.ac.starlink.fits.CardFactory;
import uk.ac.starlink.fits.CardImage;
import uk.ac.starlink.fits.FitsTableWriter;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableWriter;

/**
 * The YAML by which astropy puts masks, quantities and SkyCoords together again from plain columns.
 * It differs between ECSV and FITS, so it is passed on only to the format that it came from.
 */
final class AstropyBlock {
  private static final String BEGIN = "--BEGIN-ASTROPY-SERIALIZED-COLUMNS--";
  private static final String END = "--END-ASTROPY-SERIALIZED-COLUMNS--";

  private List<String> lines = Collections.emptyList();

  AstropyBlock(StarTable table) {
    DescribedValue comment = table.getParameterByName("COMMENT");
    if (comment != null && comment.getValue() instanceof String[]) {
      List<String> all = Arrays.asList((String[]) comment.getValue());
      // STIL trims the comments that it reads by itself, and YAML needs its indentation.
      boolean indented = all.stream().anyMatch(line -> line != null && line.startsWith("  "));
      if (indented && all.contains(BEGIN) && all.indexOf(END) > all.indexOf(BEGIN)) {
        lines = all.subList(all.indexOf(BEGIN), all.indexOf(END) + 1);
      }
    }
  }

  private boolean isFromEcsv() {
    return lines.stream().anyMatch(line -> line.startsWith("schema:"));
  }

  /** Returns the lines from an ECSV header's meta on; none if they depend on those before. */
  List<String> ecsvMeta() {
    int start = 0;
    while (start < lines.size() && !lines.get(start).startsWith("meta:")) {
      start++;
    }
    boolean whole = lines.subList(0, start).stream().noneMatch(line -> line.contains("&id"));
    return isFromEcsv() && whole && start < lines.size()
        ? lines.subList(start, lines.size() - 1)
        : Collections.emptyList();
  }

  boolean isFromFits() {
    return !lines.isEmpty() && !isFromEcsv();
  }

  /** Returns a writer that puts these comments in the table's header. */
  StarTableWriter fitsWriter() {
    return new FitsTableWriter() {
      @Override
      protected List<CardImage> getMetadataCards() {
        List<CardImage> cards = new ArrayList<>(super.getMetadataCards());
        lines.forEach(line -> cards.add(CardFactory.DEFAULT.createPlainCard("COMMENT " + line)));
        return cards;
      }
    };
  }
}
