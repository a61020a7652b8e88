package nicest.internal.input.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.product.Legend;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Recipe;
import nicest.internal.recipe.RecipeKeys;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Healpix;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;
import nom.tam.fits.Header;

/**
 * Reads a FITS image or a HEALPix table as a map: one of ours with its planes and its recipe, or
 * another program's as one plane that records nothing. A location may end in #NUMBER or #NAME to
 * choose an extension.
 */
public final class MapReader {
  public static final Setting<Optional<Double>> FILL =
      Setting.of(Group.FILES, "fill", "Fill value", Syntax.anyNumber().or("none"))
          .whenAbsent("values such as -999 and 99.999, with a notice")
          .help("The value that stands for no data in another program's image.");

  /** What the user says that another program's map holds. */
  public static final Setting<Quantity> QUANTITY =
      Setting.of(Group.FILES, "extinction", "The map holds", MapSettings.QUANTITY.syntax())
          .whenAbsent("what its header says")
          .help("Whether a map from another program is in A_K or A_V.");

  /** A_V / E(B-V) in the diffuse medium. */
  private static final double R_V = 3.1;

  private static final double MOST_MAG = 1000;

  private final Path location;
  private final Header recorded;
  private final boolean ours;
  private final String type;
  private final String unit;
  private final Optional<Kernel> beam;
  private final SkyGrid grid;
  private final Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
  private final List<Message> notices;

  private MapReader(ImageFile file, Settings settings) {
    location = file.location;
    recorded = file.recorded();
    ours = isOurs(recorded);
    Cards cards = file.chosen.cards();
    type = file.chosen.header.getStringValue("BTYPE", "");
    unit = cards.text("BUNIT", cards.text("UNITS", cards.text("UNIT", "")));
    beam = beamOf(cards);
    grid = file.grid();
    planes.put(Plane.EXTINCTION, file.chosen.pixels());
    if (!ours || settings.has(FILL)) {
      FillValues.blank(planes.get(Plane.EXTINCTION), cards, settings, file::notice);
    }
    for (ImageFile.Part part : file.companions()) {
      for (Plane plane : Plane.values()) {
        if (plane != Plane.DIFFERENCE
            && plane.name().equals(part.name())
            && part.hasShapeOf(grid)) {
          planes.computeIfAbsent(plane, absent -> part.pixels());
        }
      }
    }
    notices = file.notices;
  }

  private MapReader(
      Path location, String asked, HealpixTable table, Settings settings, SkyWindow window)
      throws IOException {
    this.location = location;
    recorded = table.header;
    ours = isOurs(recorded);
    List<String> words =
        asked.isEmpty() ? Collections.emptyList() : Arrays.asList(asked.split("\\s*[,#]\\s*"));
    TableColumn column = table.column(words);
    type = ours ? table.cards.text("TCOMM" + column.number, "") : column.name;
    unit = table.cards.text("TUNIT" + column.number, "");
    beam = beamOf(table.cards);
    notices = new ArrayList<>();
    Consumer<Object> notice = phrase -> notices.add(Message.of("%s %s.", location, phrase));
    if (!ours && table.names().size() > 1 && words.stream().allMatch(HealpixTable::isFrame)) {
      notice.accept(
          Text.plain(
              "has several columns, and the first was taken. Add one of these to its name to"
                  + " choose: #"
                  + Text.join(", #", table.names())));
    }
    Map<Plane, TableColumn> columns = new EnumMap<>(Plane.class);
    if (isWholeMap()) {
      Arrays.stream(Plane.values())
          .filter(plane -> plane != Plane.DIFFERENCE)
          .forEach(plane -> table.named(plane.name()).ifPresent(own -> columns.put(plane, own)));
    }
    columns.put(Plane.EXTINCTION, column);
    Healpix pixels = table.pixels(words);
    grid = table.grid(pixels, window, column, columns.size());
    Iterator<float[]> values =
        Arrays.asList(table.sample(pixels, grid, new ArrayList<>(columns.values()))).iterator();
    columns.keySet().forEach(plane -> planes.put(plane, values.next()));
    if (settings.has(FILL)) {
      FillValues.blank(planes.get(Plane.EXTINCTION), table.cards, settings, notice::accept);
    }
    if (map().peak() < 0) {
      throw NicestException.of(
          "it has no value around %s. Check the frame of the place that is wanted",
          grid.frame.describe(grid.centre()));
    }
    if (grid.pixel().deg() > Healpix.pixel(pixels.order).deg()) {
      notice.accept(
          Text.format(
              "was sampled only every %s arcmin, which can miss its peaks. A smaller part of the"
                  + " sky is read in full",
              Text.number(grid.pixel().arcmin(), 2)));
    }
  }

  private static boolean isOurs(Header header) {
    if (header.getIntValue(RecipeKeys.VERSION, 0) > RecipeKeys.FORMAT) {
      throw new NicestException(
          "it was written by a later version of NICEST. Update NICEST to read it");
    }
    return header.containsKey(RecipeKeys.VERSION);
  }

  private static Optional<Kernel> beamOf(Cards cards) {
    double major = Cards.parse(cards.text("BMAJ", ""));
    double minor = Cards.parse(cards.text("BMIN", ""));
    return Optional.of(minor > 0 && minor != major ? Math.sqrt(major * minor) : major)
        .filter(deg -> deg > 0)
        .map(deg -> new Kernel(KernelShape.GAUSSIAN, Angle.ofDeg(deg)));
  }

  /** Returns the columns of values in a HEALPix table; none for an image. */
  public static List<String> healpixColumns(Path location) {
    return ImageFile.guarded(
        location,
        (file, asked) ->
            HealpixTable.find(file).map(HealpixTable::names).orElse(Collections.emptyList()));
  }

  /** Reads an image, or a window of a HEALPix table. */
  public static MapReader open(Path location, Settings settings, SkyWindow window) {
    Optional<MapReader> sampled =
        ImageFile.guarded(
            location,
            (file, asked) -> {
              Optional<HealpixTable> table = HealpixTable.find(file);
              return table.isPresent()
                  ? Optional.of(new MapReader(location, asked, table.get(), settings, window))
                  : Optional.empty();
            });
    return sampled.orElseGet(() -> ImageFile.open(location, file -> new MapReader(file, settings)));
  }

  /** Reads a file, and follows {@link #FILL} if it is given. */
  public static MapReader open(Path location, Settings settings) {
    return open(location, settings, SkyWindow.ALL);
  }

  /** Returns just the planes of a file. */
  public static ExtinctionMap read(Path location) {
    return open(location, Settings.NONE).map();
  }

  /** Returns just an image's grid, and passes on what was assumed in reading it. */
  public static SkyGrid readGrid(Path location, Consumer<Message> notices) {
    return ImageFile.open(
        location,
        file -> {
          SkyGrid found = file.grid();
          file.notices.forEach(notices);
          return found;
        });
  }

  /** Returns the file that a location names, without the extension that it may ask for. */
  public static Path fileOf(Path location) {
    return ImageFile.fileOf(location);
  }

  /** Returns what was assumed in reading the file, to be shown as warnings. */
  public List<Message> notices() {
    return Collections.unmodifiableList(notices);
  }

  /** Returns the planes as they are stored, and as A_K unless the header says A_V. */
  public ExtinctionMap map() {
    return new ExtinctionMap(
        grid, content() == ImageContent.A_V ? Quantity.AV : Quantity.AK, planes);
  }

  /** Returns what the header says that the image holds; for ours, what its planes in mag do. */
  public ImageContent content() {
    ImageContent ofUnit = ImageContent.of(unit);
    if (ofUnit != ImageContent.UNSTATED && !ours) {
      return ofUnit;
    }
    ImageContent named = ImageContent.of(ours ? recorded.getStringValue("QUANTITY", type) : type);
    return named == ImageContent.OTHER ? ofUnit : named;
  }

  /** Tells whether the image is the main plane of a map that NICEST made. */
  public boolean isWholeMap() {
    return ours && plane() == Plane.EXTINCTION;
  }

  /** Returns which of our planes the image is; the extinction, for another program's. */
  private Plane plane() {
    return Arrays.stream(Plane.values())
        .filter(plane -> ours && plane.title.equals(type))
        .findFirst()
        .orElse(Plane.EXTINCTION);
  }

  /**
   * Returns the map in whatever unit it has. A NICER plane that is read by itself is a NICER map.
   */
  public MapProduct product() {
    ExtinctionMap map = map();
    if (!ours) {
      boolean stated = content() == ImageContent.A_K || content() == ImageContent.A_V;
      return stated
          ? foreign(map, map.quantity().symbol(), "mag")
          : foreign(map, "", Text.plain(unit));
    }
    RecipeHeader header = new RecipeHeader(recorded, location.toString());
    return (plane().isExtinction()
            ? new MapProduct(
                map,
                isWholeMap() ? header.recipe() : header.recipe().with(Methods.NICER),
                header.report())
            : new MapProduct(
                map, Legend.of(plane(), map.quantity(), Recipe.NONE), beam, header.report()))
        .savedIn(location);
  }

  private MapProduct foreign(ExtinctionMap map, String symbol, String inUnit) {
    return new MapProduct(
            map,
            new Legend(String.valueOf(location.getFileName()), symbol, inUnit),
            beam,
            Report.NONE)
        .savedIn(location);
  }

  /**
   * Returns the map as A_K or A_V, following {@link #QUANTITY}, or refuses it. A map in A_V that
   * was taken for A_K would weigh nine times too much, so nothing is assumed.
   */
  public MapProduct extinction(Settings settings) {
    ImageContent content = content();
    if (!plane().isExtinction()) {
      throw NicestException.of(
          "Cannot use %s: its image is the plane \"%s\". Give the file of the map itself.",
          location, Text.plain(type));
    }
    if (content == ImageContent.OTHER) {
      throw NicestException.of(
          "The BUNIT of %s is '%s', which is not A_K, A_V or E(B-V) in magnitudes. Convert the"
              + " image to one of those, and set its BUNIT to match.",
          location, Text.plain(unit));
    }
    if (content == ImageContent.UNSTATED && !settings.has(QUANTITY)) {
      throw NicestException.of(
          "The header of %s does not say what the map holds. Give %s or %s.",
          location, QUANTITY.is("ak"), QUANTITY.is("av"));
    }
    Quantity quantity =
        content == ImageContent.UNSTATED
            ? settings.get(QUANTITY)
            : content == ImageContent.A_K ? Quantity.AK : Quantity.AV;
    if (settings.find(QUANTITY).orElse(quantity) != quantity) {
      throw NicestException.of(
          "The map's header says that it holds %s%s. Leave out %s.",
          content == ImageContent.E_B_V ? "E(B-V)" : quantity.symbol(),
          ours ? "" : " (BUNIT is '" + Text.plain(unit) + "')",
          QUANTITY);
    }
    if (ours) {
      return product();
    }
    double high = map().quantiles(Plane.EXTINCTION, 0.99)[0];
    if (high > MOST_MAG) {
      throw NicestException.of(
          "%s has values of %.2g, which no extinction reaches: they may be column densities."
              + " Convert the image to A_K or A_V in magnitudes.",
          location, high);
    }
    float[] values = planes.get(Plane.EXTINCTION).clone();
    if (content == ImageContent.E_B_V) {
      notices.add(
          Message.of(
              "%s holds E(B-V) (%s), which was multiplied by %s to give A_V.",
              location,
              Text.plain(
                  ImageContent.of(unit) == content
                      ? "BUNIT is '" + unit + "'"
                      : "it is named " + type),
              R_V));
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) (values[i] * R_V);
      }
    }
    return foreign(new ExtinctionMap(grid, quantity, values), quantity.symbol(), "mag");
  }
}
