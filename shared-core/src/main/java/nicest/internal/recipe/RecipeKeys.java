package nicest.internal.recipe;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;

/** The keywords under which a map's FITS header keeps its recipe, for its writer and its reader. */
public final class RecipeKeys {
  /** The newest layout of a map file. */
  public static final int FORMAT = 1;

  public static final String VERSION = "NICESTFV";

  /** Lists the settings whose values were chosen from the data. */
  public static final String DERIVED = "DERIVED";

  /** Lists those of them for which the user had asked, as with a law to be fitted. */
  public static final String ASKED = "ASKED";

  /** Lists the inputs that no setting repeats. */
  public static final String NOT_REPEATED = "NOREPEAT";

  /** The settings that every header has, unless its run had no use for them. */
  public static final List<Setting<?>> SETTINGS =
      Collections.unmodifiableList(
          AllSettings.after(FileSettings.IN, ArchiveSettings.FETCH, FileSettings.CONTROL));

  private static final String[] NAMES = {"CATALOG", "CONTROL", "CTRLREG", "EXCLUDED", "PARALLAX"};
  private static final String[] FINGERPRINTS = {"CATSUM", "CTRLSUM", "REGSUM", "EXCLSUM", "PLXSUM"};

  private RecipeKeys() {}

  public static String of(Setting<?> setting) {
    return "HIERARCH.NICEST." + setting.name().toUpperCase(Locale.ROOT);
  }

  public static String of(Report.Doubt doubt) {
    return doubt == Report.Doubt.ZERO ? "ZEROERR" : "BKGERR";
  }

  public static String nameOf(Input.Role role) {
    return NAMES[role.ordinal()];
  }

  public static String fingerprintOf(Input.Role role) {
    return FINGERPRINTS[role.ordinal()];
  }
}
