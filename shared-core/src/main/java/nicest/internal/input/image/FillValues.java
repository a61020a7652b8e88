package nicest.internal.input.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.settings.Settings;

/** Blanks the pixels of another program's image that hold a number in place of "no data". */
final class FillValues {
  private static final String KEYWORDS =
      "BAD_DATA|BADVAL|BLANK|BLANKVAL|DATANULL|FILLVAL|MISSING|NODATA|NULLVAL";

  /** The most different fill values looked for at each end of an image's range. */
  private static final int MOST = 3;

  private final float[] values;
  private final Consumer<Message> notices;

  private FillValues(float[] values, Consumer<Message> notices) {
    this.values = values;
    this.notices = notices;
  }

  /** Changes the values in place. Each notice is what follows the file's name in a sentence. */
  static void blank(float[] values, Cards cards, Settings settings, Consumer<Message> notices) {
    FillValues image = new FillValues(values, notices);
    if (settings.has(MapReader.FILL)) {
      settings.get(MapReader.FILL).ifPresent(fill -> image.blank(fill.floatValue(), "as given"));
      return;
    }
    for (String key : cards.keys(KEYWORDS)) {
      // For whole numbers BLANK is a stored value, and those pixels are blank already.
      if (!"BLANK".equals(key) || cards.number("BITPIX") < 0) {
        image.blank((float) Cards.parse(cards.text(key, "")), "which is its " + key);
      }
    }
    image.blankExtremes();
  }

  /**
   * A fill value lies at an end of the range. It is either a customary one, such as -999 or 99.999,
   * or one that repeats far from all the rest.
   */
  private void blankExtremes() {
    float[] sorted = values.clone();
    Arrays.sort(sorted);
    int end = sorted.length;
    while (end > 0 && Float.isNaN(sorted[end - 1])) {
      end--;
    }
    int low = 0;
    int high = end;
    List<Float> customary = new ArrayList<>();
    for (int i = 0; i < MOST && low < high && isCustomary(sorted[low]); i++) {
      customary.add(sorted[low]);
      low += count(sorted[low]);
    }
    for (int i = 0; i < MOST && low < high && isCustomary(sorted[high - 1]); i++) {
      customary.add(sorted[high - 1]);
      high -= count(sorted[high - 1]);
    }
    // Measured values that are not whole numbers hardly ever repeat, or end in nines.
    boolean whole = low < high;
    for (int i = low; i < high && whole; i++) {
      whole = sorted[i] == Math.rint(sorted[i]);
    }
    for (float fill : customary) {
      if (low == high
          || isFar(fill, sorted[low], sorted[high - 1])
          || !whole && (count(fill) > 1 || Math.abs(fill) > 99)) {
        blank(fill, "which looks like a fill value");
      }
    }
    if (low < high) {
      reviewEnd(sorted, low, high, true, whole);
      reviewEnd(sorted, low, high, false, whole);
    }
  }

  private void reviewEnd(float[] sorted, int low, int high, boolean bottom, boolean whole) {
    float value = sorted[bottom ? low : high - 1];
    int count = count(value);
    int from = bottom ? low + count : low;
    int to = bottom ? high : high - count;
    if (count < 2 || from >= to || sorted[from] == sorted[to - 1]) {
      return;
    }
    if (value != 0 && isFar(value, sorted[from], sorted[to - 1])) {
      blank(value, "far from all the rest");
    } else if (!whole && value == Math.rint(value) && count > 4 && count > (high - low) / 100) {
      notices.accept(
          Message.of(
              "has %s of exactly %s, which were kept. If that means no data, give %s",
              Text.count(count, "pixel"), spelt(value), MapReader.FILL.is(spelt(value))));
    }
  }

  private static boolean isFar(double value, double least, double most) {
    return Math.max(least - value, value - most) > most - least;
  }

  private static boolean isCustomary(float value) {
    return Math.abs(value) >= 1e29f
        || value == -32768
        || value == -32767
        || spelt(value).matches("-9|-?9\\.99+|-?99+(\\.9+)?|-9\\.9|-100+");
  }

  private int count(float value) {
    int count = 0;
    for (float other : values) {
      count += other == value ? 1 : 0;
    }
    return count;
  }

  private void blank(float fill, String why) {
    int count = count(fill);
    if (count > 0) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == fill ? Float.NaN : values[i];
      }
      notices.accept(
          Message.of(
              "has %s of %s, %s. Such pixels were taken as blank. To keep every value, give %s",
              Text.count(count, "pixel"), spelt(fill), why, MapReader.FILL.is("none")));
    }
  }

  private static String spelt(float value) {
    return Math.abs(value) < 1e9 ? Text.number(value, 7) : Float.toString(value);
  }
}
