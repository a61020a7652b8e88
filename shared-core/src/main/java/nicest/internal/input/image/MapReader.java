package nicest.internal.input.image;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.SkyGrid;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.FitsException;
import nom.tam.fits.Header;
import nom.tam.fits.ImageHDU;
import nom.tam.util.ArrayFuncs;

/** Reads saved maps, and the grids of other FITS images. */
public final class MapReader {
  /** The newest layout of a map file, as its keyword NICESTFV gives it. */
  public static final int FORMAT = 1;

  private MapReader() {}

  /** Returns the grid of a file's first image. */
  public static SkyGrid readGrid(Path file) {
    return open(file, images -> Wcs.read(images.get(0).getHeader()));
  }

  /**
   * Reads a map. The first image is the extinction, in A_K unless the header says otherwise, and
   * extensions with the names of planes are those planes; so any single image can be read too.
   */
  public static ExtinctionMap read(Path file) {
    return open(
        file,
        images -> {
          Header header = images.get(0).getHeader();
          if (header.getIntValue("NICESTFV", 0) > FORMAT) {
            throw new NicestException(
                "it was written by a later version of NICEST. Update NICEST to read it");
          }
          SkyGrid grid = Wcs.read(header);
          Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
          planes.put(Plane.EXTINCTION, pixels(images.get(0), grid));
          for (ImageHDU image : images.subList(1, images.size())) {
            for (Plane plane : Plane.values()) {
              if (plane != Plane.DIFFERENCE
                  && plane.name().equals(image.getHeader().getStringValue("EXTNAME"))) {
                planes.putIfAbsent(plane, pixels(image, grid));
              }
            }
          }
          return new ExtinctionMap(
              grid,
              Quantity.AV.symbol().equals(header.getStringValue("QUANTITY"))
                  ? Quantity.AV
                  : Quantity.AK,
              planes);
        });
  }

  static <T> T open(Path file, Function<List<ImageHDU>, T> reading) {
    if (!Files.isRegularFile(file)) {
      throw NicestException.of("Cannot read %s: there is no such file.", file);
    }
    try (Fits fits = new Fits(file.toFile())) {
      List<ImageHDU> images = new ArrayList<>();
      for (BasicHDU<?> part : fits.read()) {
        if (part instanceof ImageHDU && part.getHeader().getIntValue("NAXIS") >= 2) {
          images.add((ImageHDU) part);
        }
      }
      if (images.isEmpty()) {
        throw new NicestException("it holds no image. Give a FITS image");
      }
      return reading.apply(images);
    } catch (NicestException e) {
      throw NicestException.of(
          e, "Cannot use %s: %s", file, e.getMessage().replaceFirst("\\.?$", "."));
    } catch (IOException | FitsException e) {
      throw NicestException.of(
          e,
          "Cannot read %s as a FITS image: %s. Check that it is one, and complete.",
          file,
          Failures.reason(e));
    }
  }

  private static float[] pixels(ImageHDU image, SkyGrid grid) {
    Object kernel = image.getKernel();
    if (kernel == null) {
      throw new NicestException("its pixels are cut short. Fetch the file again");
    }
    Object flat = ArrayFuncs.flatten(kernel);
    if (Array.getLength(flat) != grid.size()) {
      throw new NicestException(
          "its images are not single planes of one size. Give a plain two-dimensional image");
    }
    Header header = image.getHeader();
    double scale = header.getDoubleValue("BSCALE", 1);
    double zero = header.getDoubleValue("BZERO", 0);
    double blank = header.getDoubleValue("BLANK", Double.NaN);
    float[] values = new float[grid.size()];
    for (int i = 0; i < values.length; i++) {
      double raw = flat instanceof byte[] ? ((byte[]) flat)[i] & 0xff : Array.getDouble(flat, i);
      values[i] = raw == blank ? Float.NaN : (float) (raw * scale + zero);
    }
    return values;
  }
}
