package nicest.core.fits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nicest.core.base.AtomicFile;
import nicest.core.base.Text;
import nicest.core.base.Version;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Plane;
import nicest.core.settings.AllSettings;
import nicest.core.settings.FileSettings;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;
import nicest.core.sky.SkyGrid;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.FitsException;
import nom.tam.fits.Header;
import nom.tam.util.FitsOutputStream;

/** Writes maps as FITS: one image per plane, and the whole recipe in the first header. */
public final class MapWriter {
  /** The version of the layout, in the keyword NICESTFV. */
  static final int FORMAT = 1;

  private static final int COMMENT_WIDTH = 70;
  private static final int CARD_BYTES = 80;
  private static final int BLOCK_BYTES = 2880;

  private final ExtinctionMap map;
  private final Settings given;
  private final Report report;

  /** Takes a map, the settings that were given for it, and the report of its run. */
  public MapWriter(ExtinctionMap map, Settings given, Report report) {
    this.map = map;
    this.given = given;
    this.report = report;
  }

  /** Writes every stored plane. */
  public void write(Path file) {
    AtomicFile.write(file, this::writeAll);
  }

  /** Writes one plane alone, as a primary image: the form in which image viewers want it. */
  public void write(Plane plane, OutputStream out) throws IOException {
    BasicHDU<?> image = Fits.makeHDU(pixels(plane));
    describe(plane, image.getHeader());
    writeRecipe(image.getHeader());
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    write(image, new FitsOutputStream(buffer));
    byte[] bytes = buffer.toByteArray();
    // The library insists on an EXTEND card, which makes Aladin take the file for a mosaic.
    int card = new String(bytes, 0, BLOCK_BYTES, StandardCharsets.US_ASCII).indexOf("EXTEND  =");
    if (card >= 0) {
      Arrays.fill(bytes, card, card + CARD_BYTES, (byte) ' ');
    }
    out.write(bytes);
  }

  private void writeAll(OutputStream out) throws IOException {
    FitsOutputStream stream = new FitsOutputStream(out);
    for (Plane plane : map.storedPlanes()) {
      BasicHDU<?> image = Fits.makeHDU(pixels(plane));
      describe(plane, image.getHeader());
      if (plane == Plane.EXTINCTION) {
        writeRecipe(image.getHeader());
      }
      write(image, stream);
    }
  }

  private static void write(BasicHDU<?> image, FitsOutputStream stream) throws IOException {
    try {
      image.write(stream);
      stream.flush();
    } catch (FitsException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      // Some of the library's messages only quote the exception that lies behind them.
      throw new IOException(
          String.valueOf(cause.getMessage()).replaceFirst(".*Exception: ", ""), e);
    }
  }

  private float[][] pixels(Plane plane) {
    SkyGrid grid = map.grid();
    float[][] pixels = new float[grid.height()][grid.width()];
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        pixels[y][x] = map.value(plane, y * grid.width() + x);
      }
    }
    return pixels;
  }

  private void describe(Plane plane, Header header) {
    if (plane != Plane.EXTINCTION) {
      header.addValue("EXTNAME", plane.name(), plane.title());
    }
    header.addValue("BUNIT", plane.unit(), null);
    header.addValue(
        "BTYPE", plane == Plane.EXTINCTION ? map.quantity().symbol() : plane.title(), null);
    Wcs.write(map.grid(), header);
    given
        .with(report.derived())
        .find(MapSettings.FWHM)
        .ifPresent(
            fwhm -> {
              header.addValue("BMAJ", fwhm.deg(), "[deg] FWHM of the kernel");
              header.addValue("BMIN", fwhm.deg(), "[deg] FWHM of the kernel");
              header.addValue("BPA", 0.0, null);
            });
  }

  private void writeRecipe(Header header) {
    header.addValue("CREATOR", "NICEST " + Version.current(), null);
    header.addValue("NICESTFV", FORMAT, "version of this file's layout");
    header.addValue("QUANTITY", map.quantity().symbol(), "what the planes in mag measure");
    header.addValue("LONGSTRN", "OGIP 1.0", "long strings go on in CONTINUE cards");
    Settings all = given.with(report.derived());
    List<Setting<?>> derived = new ArrayList<>();
    for (Setting<?> setting : AllSettings.after(FileSettings.IN, FileSettings.CONTROL)) {
      all.text(setting)
          .ifPresent(
              text ->
                  header.addValue(
                      "HIERARCH.NICEST." + setting.name().toUpperCase(Locale.ROOT),
                      ascii(text),
                      null));
      if (report.derived().has(setting)) {
        derived.add(setting);
      }
    }
    header.addValue("DERIVED", Text.join(",", derived), null);
    report.facts().forEach((heading, text) -> comment(header, heading + ": " + text));
    report.warnings().forEach(text -> comment(header, "Warning: " + text));
    comment(
        header,
        "Methods: Lombardi & Alves 2001, A&A 377, 1023 (NICER); Lombardi 2009, A&A 493, 735"
            + " (NICEST).");
  }

  private static void comment(Header header, String text) {
    Text.wrap(ascii(text), COMMENT_WIDTH).forEach(header::insertComment);
  }

  /**
   * Spells what a header cannot hold as Unicode escapes. A final ampersand would ask for a
   * CONTINUE.
   */
  private static String ascii(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean allowed = c >= ' ' && c <= '~' && !(c == '&' && i == text.length() - 1);
      plain.append(allowed ? String.valueOf(c) : Text.format("\\u%04x", (int) c));
    }
    return plain.toString();
  }
}
