package nicest.internal.input.image;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nicest.internal.base.Failures;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.recipe.RecipeKeys;
import nicest.internal.science.sky.SkyGrid;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.Header;
import nom.tam.fits.ImageHDU;
import nom.tam.image.compression.hdu.CompressedImageHDU;
import nom.tam.util.ArrayFuncs;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.FileDataSource;

/**
 * An open FITS file, plain or compressed, and the one of its images that a location asks for. Its
 * parts are numbered as in astropy and DS9: the primary is 0.
 */
final class ImageFile {
  private static final Pattern EXTENSION = Pattern.compile("(?s)(.+)(?:#([^#]+)|\\[([^\\[]+)])");

  final Path location;
  private final Header primary;
  private final boolean plain;
  private final List<Part> images = new ArrayList<>();
  final List<Message> notices = new ArrayList<>();
  final Part chosen;

  private ImageFile(Path location, String suffix, BasicHDU<?>[] parts) throws IOException {
    String asked = suffix.replaceFirst("(?i)(^|,)plain$", "");
    plain = !asked.equals(suffix);
    if (parts == null || parts.length == 0) {
      throw new IOException("it is empty");
    }
    this.location = location;
    primary = parts[0].getHeader();
    for (int number = 0; number < parts.length; number++) {

      if (parts[number] instanceof ImageHDU || parts[number] instanceof CompressedImageHDU) {
        Part part = new Part(number, parts[number]);
        if (part.header.getIntValue("NAXIS") >= 2) {
          images.add(part);
        }
      }
    }
    if (images.isEmpty()) {
      throw new NicestException("it holds no image. Give a FITS image");
    }
    chosen = asked.isEmpty() ? images.get(0) : find(asked);
    if (asked.isEmpty() && images.size() > 1 && !recorded().containsKey(RecipeKeys.VERSION)) {
      notice(
          Text.format(
              "has %d images, and the first was taken. Add one of these to its name to choose: %s",
              images.size(), list()));
    }
  }

  /** Reads something from a file, whose name may end in #NUMBER or #NAME. */
  static <T> T open(Path location, Function<ImageFile, T> reading) {
    return guarded(
        location,
        (file, asked) -> {
          try (Fits fits = unpacked(file)) {
            return reading.apply(new ImageFile(location, asked, fits.read()));
          }
        });
  }

  /** Reads a file, given what follows its name. */
  interface Reading<T> {
    T of(Path file, String asked) throws IOException;
  }

  /** Reads a location, and words any failure. */
  static <T> T guarded(Path location, Reading<T> reading) {
    Path file = fileOf(location);
    if (!Files.isRegularFile(file)) {
      throw NicestException.of("Cannot read %s: there is no such file.", file);
    }
    String asked =
        location.toString().substring(file.toString().length()).replaceAll("^[#\\[]|]$", "");
    try {
      return reading.of(file, asked.trim());
    } catch (NicestException e) {
      throw NicestException.of(
          e, "Cannot use %s: %s%s", location, e.words(), e.getMessage().endsWith(".") ? "" : ".");
    } catch (IOException | RuntimeException e) {
      // The libraries meet some damaged files with unchecked exceptions.
      throw NicestException.of(
          e,
          "Cannot read %s as a FITS image: %s. Check that it is one, and complete.",
          file,
          Text.plain(Failures.reason(e)));
    }
  }

  /** Returns the file that a location names, without the extension that it may ask for. */
  static Path fileOf(Path location) {
    Matcher extension = EXTENSION.matcher(location.toString());
    return !Files.exists(location) && extension.matches()
        ? Paths.get(extension.group(1))
        : location;
  }

  private static Fits unpacked(Path file) throws IOException {
    FileDataSource source = new FileDataSource(file.toFile());
    try {
      Compression compression = source.getCompression();
      return compression == Compression.NONE
          ? new Fits(file.toFile())
          : new Fits(source.getInputStream());
    } finally {
      source.close();
    }
  }

  private Part find(String asked) {
    List<Part> found =
        images.stream()
            .filter(
                part ->
                    asked.equals(String.valueOf(part.number))
                        || asked.equalsIgnoreCase(part.name())
                        || part.number == 0 && "PRIMARY".equalsIgnoreCase(asked))
            .collect(Collectors.toList());
    if (found.size() != 1) {
      throw NicestException.of(
          "it has no single image \"%s\". Choose by number or name: %s", asked, list());
    }
    return found.get(0);
  }

  private String list() {
    return images.stream()
        .limit(12)
        .map(part -> Text.plain("#" + part.number + " " + part.name()).trim())
        .collect(Collectors.joining(", "));
  }

  /** Returns the header with NICEST's record, if there is one. fpack moves it to extension 1. */
  Header recorded() {
    return images.get(0).header;
  }

  /** Returns the images after the first, if the first is the one chosen. */
  List<Part> companions() {
    return images.subList(1, chosen == images.get(0) ? images.size() : 1);
  }

  SkyGrid grid() {
    return WcsReader.read(chosen.cards(), plain, this::notice);
  }

  /** Adds a notice, given as what follows the file's name in a sentence. */
  void notice(Object phrase) {
    notices.add(Message.of("%s %s.", location, phrase));
  }

  /** One image of the file. */
  final class Part {
    private final int number;
    private final BasicHDU<?> stored;
    final Header header;

    Part(int number, BasicHDU<?> stored) {
      this.number = number;
      this.stored = stored;
      header =
          stored instanceof CompressedImageHDU
              ? ((CompressedImageHDU) stored).getImageHeader()
              : stored.getHeader();
    }

    Cards cards() {
      return new Cards(header, primary);
    }

    String name() {
      return stored.getHeader().getStringValue("EXTNAME", "").trim();
    }

    boolean hasShapeOf(SkyGrid grid) {
      return header.getIntValue("NAXIS1") == grid.width
          && header.getIntValue("NAXIS2") == grid.height;
    }

    /** Returns the scaled values, with NaN for those that are BLANK or infinite. */
    float[] pixels() {
      for (int axis = 3; axis <= header.getIntValue("NAXIS"); axis++) {
        if (header.getIntValue("NAXIS" + axis) != 1) {
          throw NicestException.of(
              "it is a cube, with NAXIS%d = %d. Give a plain two-dimensional image",
              axis, header.getIntValue("NAXIS" + axis));
        }
      }
      Object kernel =
          stored instanceof CompressedImageHDU
              ? PackedTiles.unpack((CompressedImageHDU) stored)
              : stored.getKernel();
      if (kernel == null) {
        throw new NicestException("its pixels are cut short. Fetch the file again");
      }
      Object flat = ArrayFuncs.flatten(kernel);
      Cards cards = cards();
      double scale = cards.number("BSCALE", 1);
      double zero = cards.number("BZERO", 0);
      double blank = Cards.parse(cards.text("BLANK", ""));
      float[] values = new float[Array.getLength(flat)];
      for (int i = 0; i < values.length; i++) {
        double raw =
            flat instanceof float[]
                ? ((float[]) flat)[i]
                : flat instanceof byte[] ? ((byte[]) flat)[i] & 0xff : Array.getDouble(flat, i);
        float value = (float) (raw * scale + zero);
        values[i] = raw == blank || Float.isInfinite(value) ? Float.NaN : value;
      }
      return values;
    }
  }
}
