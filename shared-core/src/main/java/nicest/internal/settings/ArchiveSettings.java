package nicest.internal.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.base.NicestException;

/** The settings of a download from VizieR. */
public final class ArchiveSettings {
  public static final Setting<String> FETCH =
      Setting.of(
              Group.FILES,
              "fetch",
              "Fetch",
              Syntax.text("2mass").where("2mass"::equalsIgnoreCase, "give 2mass"))
          .help(
              "In place of in: download the 2MASS stars (VizieR II/246) of the area that centre and"
                  + " size describe.");
  public static final Setting<URI> SERVICE =
      Setting.of(Group.ARCHIVE, "service", "Service", Syntax.of("URL", ArchiveSettings::address))
          .byDefault("https://vizier.cds.unistra.fr/viz-bin/votable")
          .help("The address of VizieR's VOTable service, or of a mirror.");
  public static final Setting<Double> MAX_ROWS =
      Setting.of(Group.ARCHIVE, "maxrows", "Most stars", Syntax.number(1, 1e8))
          .byDefault("1000000")
          .help(
              "The most stars to download. A field that has more is refused, never mapped in"
                  + " part.");
  public static final Setting<Double> TIMEOUT =
      Setting.of(Group.ARCHIVE, "timeout", "Time-out", Syntax.number(0.1, 3600).withUnit("s"))
          .byDefault("120")
          .help("How long the service may stay silent.");
  public static final Setting<Boolean> COVERAGE =
      Setting.of(Group.ARCHIVE, "coverage", "Check the coverage", Syntax.onOff())
          .byDefault("on")
          .help(
              "Refuse a reply that has no stars over a part of the field, unless a dark cloud"
                  + " explains it.");

  /** The settings that matter only when something is fetched. */
  public static final List<Setting<?>> ALL =
      Collections.unmodifiableList(Arrays.asList(SERVICE, MAX_ROWS, TIMEOUT, COVERAGE));

  private ArchiveSettings() {}

  private static URI address(String text) {
    if (!text.matches("https?://[^/?#\\s]+(/[^?#\\s]*)?")) {
      throw new NicestException("give an http or https address with no query");
    }
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw NicestException.of(e, "give a valid address (%s)", e.getReason());
    }
  }
}
