package nicest.internal.input.image;

import java.util.Optional;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nom.tam.fits.Header;

/** Writes a sky grid as the world coordinate keywords of a FITS header. */
public final class Wcs {
  private Wcs() {}

  public static void write(SkyGrid grid, Header header) {
    boolean galactic = grid.frame == Frame.GALACTIC;
    Projection projection = grid.projection;
    Optional<HeaderDistortion> distortion =
        Optional.of(grid.distortion)
            .filter(HeaderDistortion.class::isInstance)
            .map(HeaderDistortion.class::cast);
    String code = distortion.map(terms -> terms.code(projection)).orElse(projection.name());
    String title = projection.title + " projection";
    header.addValue("CTYPE1", (galactic ? "GLON-" : "RA---") + code, title);
    header.addValue("CTYPE2", (galactic ? "GLAT-" : "DEC--") + code, title);
    header.addValue("CUNIT1", "deg", null);
    header.addValue("CUNIT2", "deg", null);
    header.addValue("CRVAL1", grid.tangentLonDeg(), "longitude of the reference point");
    header.addValue("CRVAL2", grid.tangentLatDeg(), "latitude of the reference point");
    header.addValue("CRPIX1", grid.referenceX + 1, null);
    header.addValue("CRPIX2", grid.referenceY + 1, null);
    double[] matrix = grid.matrixDeg();
    if (matrix[1] == 0 && matrix[2] == 0 && !distortion.isPresent()) {
      header.addValue("CDELT1", matrix[0], null);
      header.addValue("CDELT2", matrix[3], null);
    } else {
      for (int i = 0; i < 4; i++) {
        header.addValue("CD" + WcsMatrix.element(i), matrix[i], null);
      }
    }
    writePole(grid, header);
    distortion.ifPresent(terms -> terms.write(header));
    if (!galactic) {
      header.addValue("RADESYS", "ICRS", null);
    }
  }

  /** Writes where the frame's pole lies in the projection's own longitude and latitude. */
  private static void writePole(SkyGrid grid, Header header) {
    boolean zenithal = grid.projection.isZenithal();
    if (zenithal || grid.turnDeg == 0) {
      double northUp = zenithal || grid.tangentLatDeg() < 0 ? 180 : 0;
      header.addValue("LONPOLE", northUp - grid.turnDeg, null);
      return;
    }
    double lat = Math.toRadians(grid.tangentLatDeg());
    double turn = Math.toRadians(grid.turnDeg);
    double east = grid.turnDeg % 180 == 0 ? 0 : Math.cos(lat) * Math.sin(turn);
    header.addValue("LONPOLE", Math.toDegrees(Math.atan2(east, Math.sin(lat))), null);
    header.addValue("LATPOLE", Math.toDegrees(Math.asin(Math.cos(lat) * Math.cos(turn))), null);
  }
}
