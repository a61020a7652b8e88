package nicest.internal.input.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Healpix;
import nicest.internal.science.sky.SkyGrid;
import nom.tam.fits.Header;
import nom.tam.util.FitsInputStream;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.FileDataSource;

/**
 * A FITS table in the HEALPix convention, which is sampled on a grid. It is streamed, and only the
 * rows that are wanted are kept. A location may end in #COLUMN, in #galactic or #icrs where the
 * header names no frame, or in both with a comma.
 */
final class HealpixTable {
  private static final int BLOCK_BYTES = 1 << 18;

  /** The values in all the planes of a grid, and the working space for three more. */
  private static final double MOST_VALUES = 16e6;

  private static final int INDEX_BITS = 24;
  private static final int MOST_CELLS = 20_000;

  final Header header;
  final Cards cards;
  private final Path file;
  private final long start;
  private final List<TableColumn> columns;
  private final Optional<TableColumn> numbers;

  private HealpixTable(Path file, Header header, long start) {
    this.file = file;
    this.header = header;
    this.start = start;
    cards = new Cards(header, header);
    columns = TableColumn.numeric(cards);
    boolean explicit =
        word("INDXSCHM").startsWith("EXPL")
            || !cards.has("INDXSCHM")
                && !columns.isEmpty()
                && "PIXEL".equalsIgnoreCase(columns.get(0).name);
    Cards.require(columns.size() > (explicit ? 1 : 0), "its HEALPix table has no column of values");
    numbers = explicit ? Optional.of(columns.remove(0)) : Optional.empty();
  }

  /** Returns the file's HEALPix table, unless an image comes first. */
  static Optional<HealpixTable> find(Path file) throws IOException {
    try (FitsInputStream in = new FitsInputStream(open(file))) {
      long start = 0;
      for (Header header = Header.readHeader(in); header != null; header = Header.readHeader(in)) {
        start += header.getMinimumSize();
        boolean table = "BINTABLE".equals(header.getStringValue("XTENSION", "").trim());
        if (table
            && ("HEALPIX".equalsIgnoreCase(header.getStringValue("PIXTYPE", "").trim())
                || header.containsKey("NSIDE") && header.containsKey("ORDERING"))) {
          return Optional.of(new HealpixTable(file, header, start));
        }
        if (header.getIntValue("NAXIS") >= 2 && !table || header.containsKey("ZIMAGE")) {
          break;
        }
        in.skipAllBytes(header.getDataSize());
        start += header.getDataSize();
      }
    }
    return Optional.empty();
  }

  private static InputStream open(Path file) throws IOException {
    FileDataSource source = new FileDataSource(file.toFile());
    try {
      return source.getCompression() == Compression.NONE
          ? Files.newInputStream(file)
          : source.getInputStream();
    } finally {
      source.close();
    }
  }

  private String word(String key) {
    return cards.text(key, "").toUpperCase(Locale.ROOT);
  }

  List<String> names() {
    return columns.stream().map(column -> column.name).collect(Collectors.toList());
  }

  /** Returns the column that a location's words ask for, by name or number, or else the first. */
  TableColumn column(List<String> words) {
    List<String> asked = words.stream().filter(word -> !isFrame(word)).collect(Collectors.toList());
    return columns.stream()
        .filter(
            column ->
                asked.stream()
                    .allMatch(
                        word ->
                            word.equalsIgnoreCase(column.name)
                                || word.equals(String.valueOf(column.number))))
        .findFirst()
        .orElseThrow(
            () ->
                NicestException.of(
                    "it has no column \"%s\". Choose one of #%s",
                    Text.join(",", asked), Text.plain(Text.join(", #", names()))));
  }

  Optional<TableColumn> named(String name) {
    return columns.stream().filter(column -> column.name.equals(name)).findFirst();
  }

  static boolean isFrame(String word) {
    return word.matches("(?i)galactic|icrs");
  }

  /** Returns the pixels, in the frame of the header or of a location's words. */
  Healpix pixels(List<String> words) {
    String stated = word("COORDSYS");
    Optional<Frame> own =
        stated.matches("G|GAL.*")
            ? Optional.of(Frame.GALACTIC)
            : Optional.of(Frame.ICRS)
                .filter(frame -> stated.matches("[CQ]|CEL.*|EQU.*|ICRS|FK5|J2000"));
    Optional<Frame> asked =
        words.stream()
            .filter(HealpixTable::isFrame)
            .findFirst()
            .map(word -> Frame.valueOf(word.toUpperCase(Locale.ROOT)));
    if (!own.isPresent() && stated.matches("E|ECL.*")) {
      throw new NicestException(
          "it is in ecliptic coordinates. Rotate it to galactic or equatorial ones, as healpy's"
              + " Rotator does");
    }
    if (own.isPresent() && asked.isPresent() && !own.equals(asked)) {
      throw NicestException.of("its COORDSYS is '%s'. Leave the frame out of its name", stated);
    }
    Frame frame =
        own.orElseGet(
            () ->
                asked.orElseThrow(
                    () ->
                        new NicestException(
                            "its HEALPix header names no frame in COORDSYS. Add #galactic or #icrs"
                                + " to its name")));
    double side = cards.number("NSIDE");
    int order = 31 - Integer.numberOfLeadingZeros((int) side);
    Cards.require(
        side >= 1 && side == 1 << order && order <= Healpix.MOST_ORDER,
        "its NSIDE is not a power of two up to %d",
        1 << Healpix.MOST_ORDER);
    Cards.require(
        word("ORDERING").matches("RING|NEST(ED)?"), "its ORDERING is neither RING nor NESTED");
    return new Healpix(frame, order);
  }

  /**
   * Returns a grid for a window, with two pixels to one of the table's if the window is small
   * enough.
   */
  SkyGrid grid(Healpix pixels, SkyWindow window, TableColumn column, int planes)
      throws IOException {
    List<Direction> points = window.points(pixels.frame);
    Angle own = Healpix.pixel(pixels.order);
    double marginDeg = 4 * own.deg();
    if (points.isEmpty()) {
      Extent extent = new Extent(pixels);
      walk(
          pixels,
          column,
          (from, to) -> !extent.isWide(),
          (pixel, rows, at, element) -> {
            if (!Double.isNaN(column.value(rows, at, element))) {
              extent.add(pixel);
            }
          });
      if (extent.cells.isEmpty()) {
        throw NicestException.of(
            "its column %s has no value. Choose another", Text.plain(column.name));
      }
      Healpix coarse = new Healpix(pixels.frame, pixels.order - extent.level);
      points =
          extent.isWide()
              ? points
              : extent.cells.stream().map(coarse::centre).collect(Collectors.toList());
      marginDeg = 1.2 * Healpix.pixel(coarse.order).deg();
    }
    return window.grid(pixels.frame, points, marginDeg, own.times(0.5), MOST_VALUES / (planes + 3));
  }

  /** The cells that hold filled pixels, as coarse as they must be to stay few. */
  private final class Extent {
    private final LongUnaryOperator nested;
    private final long half;
    private Set<Long> cells = new HashSet<>();
    private int level;
    private long filled;

    Extent(Healpix pixels) {
      nested = "RING".equals(word("ORDERING")) ? pixels.renumbering(false) : pixel -> pixel;
      half = pixels.size() / 2;
    }

    void add(long pixel) {
      filled++;
      if (cells.add(nested.applyAsLong(pixel) >> 2 * level) && cells.size() > MOST_CELLS) {
        cells = cells.stream().map(cell -> cell >> 2).collect(Collectors.toSet());
        level++;
      }
    }

    boolean isWide() {
      return filled > half;
    }
  }

  /**
   * Returns, for some columns, the value of the table's pixel at the centre of each pixel of a
   * grid.
   */
  float[][] sample(Healpix pixels, SkyGrid grid, List<TableColumn> wanted) throws IOException {
    ToLongFunction<Direction> finder = pixels.finder();
    LongUnaryOperator stored =
        "RING".equals(word("ORDERING")) ? pixels.renumbering(true) : pixel -> pixel;
    long[] keys = new long[grid.size()];
    Arrays.setAll(
        keys,
        index ->
            Optional.ofNullable(grid.onSky(index))
                .map(point -> stored.applyAsLong(finder.applyAsLong(point)) << INDEX_BITS | index)
                .orElse(Long.MAX_VALUE));
    Arrays.sort(keys);
    LongToIntFunction first =
        pixel -> {
          int place = Arrays.binarySearch(keys, pixel << INDEX_BITS);
          return place < 0 ? -place - 1 : place;
        };
    float[][] values = new float[wanted.size()][grid.size()];
    Arrays.stream(values).forEach(plane -> Arrays.fill(plane, Float.NaN));
    long[] next = {-1, 0};
    walk(
        pixels,
        wanted.get(0),
        (from, to) -> numbers.isPresent() || first.applyAsInt(from) < first.applyAsInt(to),
        (pixel, rows, at, element) -> {
          int key = pixel == next[0] ? (int) next[1] : first.applyAsInt(pixel);
          for (; key < keys.length && keys[key] >> INDEX_BITS == pixel; key++) {
            for (int i = 0; i < values.length; i++) {
              values[i][(int) keys[key] & (1 << INDEX_BITS) - 1] =
                  (float) wanted.get(i).value(rows, at, element);
            }
          }
          next[0] = pixel + 1;
          next[1] = key;
        });
    return values;
  }

  /** Takes a pixel, and where its values are in a block of rows. */
  private interface Visitor {
    void visit(long pixel, ByteBuffer rows, int at, int element);
  }

  /**
   * Visits the pixels of each block of rows that is wanted, given the numbers that it would start
   * and end at in a full table.
   */
  private void walk(
      Healpix pixels, TableColumn column, BiPredicate<Long, Long> wanted, Visitor visitor)
      throws IOException {
    int width = (int) cards.number("NAXIS1");
    long count = (long) cards.number("NAXIS2");
    long first = numbers.isPresent() ? 0 : (long) cards.number("FIRSTPIX", 0);
    long end = Math.min(pixels.size(), (long) cards.number("LASTPIX", pixels.size() - 1) + 1);
    long held = count * column.repeat;
    // Some programs count the last pixel from 1, or give the size of the sky for it.
    Cards.require(
        numbers
            .map(own -> own.repeat == column.repeat)
            .orElse(
                held == pixels.size() || held >= end - first && held < end - first + column.repeat),
        "its column %s has %,d values, which does not suit its NSIDE",
        Text.plain(column.name),
        held);
    long offset = held == pixels.size() ? 0 : first;
    int step = Math.max(1, BLOCK_BYTES / width);
    ByteBuffer rows = ByteBuffer.allocate(step * width);
    try (FitsInputStream in = new FitsInputStream(open(file))) {
      long skipped = start;
      for (long row = 0; row < count; row += step) {
        int size = (int) Math.min(step, count - row);
        if (!wanted.test(offset + row * column.repeat, offset + (row + size) * column.repeat)) {
          skipped += (long) size * width;
          continue;
        }
        in.skipAllBytes(skipped);
        skipped = 0;
        in.readFully(rows.array(), 0, size * width);
        for (int i = 0; i < size * column.repeat; i++) {
          int at = i / column.repeat * width;
          double pixel =
              numbers.isPresent()
                  ? numbers.get().value(rows, at, i % column.repeat)
                  : offset + row * column.repeat + i;
          Cards.require(
              !numbers.isPresent() || pixel >= 0 && pixel < pixels.size(),
              "it has a pixel number that does not suit its NSIDE");
          if (pixel < pixels.size()) {
            visitor.visit((long) pixel, rows, at, i % column.repeat);
          }
        }
      }
    }
  }
}
