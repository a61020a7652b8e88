package nicest.internal.input.archive;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nicest.internal.base.Failures;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

/** The 2MASS point sources around a map, from VizieR's ASU interface. */
public final class TwoMass {
  /** What the fetched table is called in reports. */
  public static final String NAME = "2MASS (VizieR II/246)";

  /** Position, photometry, and the flags that quality cuts use. */
  private static final String COLUMNS =
      "RAJ2000,DEJ2000,Jmag,e_Jmag,Hmag,e_Hmag,Kmag,e_Kmag,Qflg,Cflg,Xflg,Aflg";

  /** A row of these columns takes about 200 bytes. */
  private static final long MOST_BYTES_PER_ROW = 600;

  /** The stars beyond the corners feed the kernel there, up to a FWHM of 6 arcmin. */
  private static final Angle MARGIN = Angle.ofArcmin(10);

  private static final Angle MAX_RADIUS = Angle.ofDeg(30);

  private final SkyGrid area;
  final Direction centre;
  final Angle radius;
  private final Settings service;

  /** Plans the download of a cone that holds the map which the settings describe. */
  public TwoMass(Settings settings) {
    service = settings.only(ArchiveSettings.ALL::contains);
    area = area(settings);
    centre = area.centre();
    // The area is laid out as TAN. The other projections can reach half as far again.
    double stretch =
        settings.find(GridSettings.PROJECTION).orElse(Projection.TAN) == Projection.TAN
            ? 1.02
            : 1.5;
    radius = Angle.ofRad(stretch * reachRad(area) + MARGIN.rad());
    if (radius.deg() > MAX_RADIUS.deg()) {
      throw NicestException.of(
          "The field reaches %.0f degrees from its centre, and 2MASS is fetched for %s at most."
              + " Zoom in, or give a smaller %s.",
          radius.deg(), MAX_RADIUS, GridSettings.SIZE);
    }
  }

  /** Plans the download of a cone, from the same service as another. */
  TwoMass(TwoMass other, Direction centre, Angle radius) {
    service = other.service;
    this.centre = centre;
    this.radius = radius;
    area =
        SkyGrid.centred(
            Frame.ICRS,
            Frame.ICRS.lonDeg(centre),
            Frame.ICRS.latDeg(centre),
            radius.times(2),
            1,
            1);
  }

  /** The corners of a matched image need not be equally far from its centre. */
  private static double reachRad(SkyGrid area) {
    return IntStream.range(0, 4)
        .mapToObj(
            corner -> area.direction(corner % 2 * area.width - 0.5, corner / 2 * area.height - 0.5))
        .mapToDouble(area.centre()::distanceRad)
        .max()
        .getAsDouble();
  }

  private static SkyGrid area(Settings settings) {
    if (settings.has(GridSettings.MATCH)) {
      return MapReader.readGrid(settings.get(GridSettings.MATCH), shownWithTheMap -> {});
    }
    if (!settings.has(GridSettings.CENTRE) || !settings.has(GridSettings.SIZE)) {
      throw NicestException.of(
          "Fetching 2MASS needs the field. Give %s and %s, as in %s,-5.4 %s; the centre is ICRS"
              + " unless %s.",
          GridSettings.CENTRE,
          GridSettings.SIZE,
          GridSettings.CENTRE.is("83.8"),
          GridSettings.SIZE.is("1deg"),
          GridSettings.FRAME.is("galactic"));
    }
    List<Double> centre = settings.get(GridSettings.CENTRE);
    List<Angle> size = settings.get(GridSettings.SIZE);
    return new SkyGrid(
        settings.find(GridSettings.FRAME).orElse(Frame.ICRS),
        new double[] {centre.get(0), centre.get(1)},
        new double[2],
        new double[] {-size.get(0).deg(), 0, 0, size.get(size.size() - 1).deg()},
        1,
        1);
  }

  /** Returns a table with the columns of a download, and no rows. */
  public static StarTable header() {
    return new RowListStarTable(
        Arrays.stream(COLUMNS.split(","))
            .map(name -> new ColumnInfo(name, String.class, null))
            .toArray(ColumnInfo[]::new));
  }

  /** Returns the request. It asks for one row too many, so that a full reply is known to be cut. */
  public URI request() {
    String place =
        Text.format("%.6f%+.6f", Frame.ICRS.lonDeg(centre), Frame.ICRS.latDeg(centre))
            .replace("+", "%2B");
    return URI.create(
        Text.format(
            "%s?-source=II/246/out&-c=%s&-c.eq=J2000&-c.r=%.6f&-c.u=deg&-c.geom=r&-oc.form=dec&-out=%s&-out.max=%d",
            service.get(ArchiveSettings.SERVICE), place, radius.deg(), COLUMNS, mostRows() + 1));
  }

  long mostRows() {
    return service.get(ArchiveSettings.MAX_ROWS).longValue();
  }

  /** Downloads the stars: all of them, or none. */
  public NamedTable fetch(Job job) {
    try {
      Path reply = Files.createTempFile("nicest-2mass-", ".vot");
      reply.toFile().deleteOnExit();
      try {
        new Download(
                request(),
                service.get(ArchiveSettings.TIMEOUT),
                100_000 + MOST_BYTES_PER_ROW * mostRows())
            .copyTo(reply, job);
        job.report("Reading 2MASS", Double.NaN);
        requireWhole(ReplyCheck.of(reply));
        NamedTable stars = new NamedTable(NAME, TableFiles.readCopy(reply).table());
        requireCoverage(stars);
        return stars;
      } finally {
        Files.deleteIfExists(reply);
      }
    } catch (SocketTimeoutException e) {
      throw failure(
          "it was silent for " + service.text(ArchiveSettings.TIMEOUT).get() + " s",
          Message.of("Try again, or give a longer %s.", ArchiveSettings.TIMEOUT),
          e);
    } catch (UnknownHostException e) {
      throw failure(
          "its host is unknown",
          Message.of("Check the network, or name a mirror in %s.", ArchiveSettings.SERVICE),
          e);
    } catch (IOException e) {
      throw failure(
          Failures.reason(e),
          Message.of("Try again later, or name a mirror in %s.", ArchiveSettings.SERVICE),
          e);
    }
  }

  private void requireWhole(ReplyCheck reply) {
    if (reply.rows() > mostRows()) {
      throw NicestException.of(
          "The field has more than %,d 2MASS stars, so the reply was cut off and nothing was"
              + " mapped. Choose a smaller field, or raise %s.",
          mostRows(), ArchiveSettings.MAX_ROWS);
    }
    if (reply.overflowed()) {
      throw NicestException.of(
          "The service cut off its reply at its own limit of %,d stars%s, so nothing was mapped."
              + " Choose a smaller field.",
          reply.rows(), reply.reason().map(reason -> " and said \"" + reason + '"').orElse(""));
    }
    if (reply.rows() == 0) {
      throw NicestException.of(
          "The service found no 2MASS star within %s arcmin of %s. Choose a larger field.",
          Text.number(radius.arcmin(), 3), Frame.ICRS.describe(centre));
    }
  }

  private void requireCoverage(NamedTable stars) throws IOException {
    Optional<String> missing =
        service.get(ArchiveSettings.COVERAGE)
            ? ConeCoverage.of(stars.table(), centre, radius)
                .missing(place -> area.index(place) >= 0)
            : Optional.empty();
    if (missing.isPresent()) {
      TableFiles.close(stars);
      throw NicestException.of(
          "The reply has no star in %s. 2MASS covers the whole sky, and a busy service can send"
              + " part of a field without saying so. Nothing was mapped: try again, or fetch a"
              + " smaller field. If that part is truly empty, give %s.",
          missing.get(), ArchiveSettings.COVERAGE.is("off"));
    }
  }

  private NicestException failure(String reason, Message cure, IOException cause) {
    return NicestException.of(
        cause,
        "Cannot fetch 2MASS from %s: %s. %s",
        service.get(ArchiveSettings.SERVICE),
        reason,
        cure);
  }
}
