package nicest.internal.science.catalogue;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.NicestException;

/** The magnitudes to keep, in one band or in all. */
public final class MagnitudeRange {
  private static final String NUMBER = "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+))\\s*";
  private static final Pattern SYNTAX =
      Pattern.compile("(?:([A-Za-z]\\w*):)?" + NUMBER + ":" + NUMBER);

  private final Band band;
  private final float bright;
  private final float faint;

  private MagnitudeRange(Band band, float bright, float faint) {
    this.band = band;
    this.bright = bright;
    this.faint = faint;
  }

  /** Reads {@code 8:15} or {@code K:8:14.3}. */
  public static MagnitudeRange parse(String text) {
    Matcher match = SYNTAX.matcher(text);
    if (!match.matches() || Float.parseFloat(match.group(2)) >= Float.parseFloat(match.group(3))) {
      throw new NicestException(
          "give the bright end and then the faint one, as in 8:15 for every band or"
              + " J:9:15.8,K:8:14.3");
    }
    return new MagnitudeRange(
        match.group(1) == null ? null : Band.named(match.group(1)),
        Float.parseFloat(match.group(2)),
        Float.parseFloat(match.group(3)));
  }

  /** Returns the band; empty for all. */
  public Optional<Band> band() {
    return Optional.ofNullable(band);
  }

  /** Tells whether a magnitude in the given band is outside the range. The ends are inside. */
  public boolean rejects(Band measured, float magnitude) {
    return (band == null || band.equals(measured)) && (magnitude < bright || magnitude > faint);
  }
}
