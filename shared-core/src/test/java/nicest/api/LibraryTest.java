package nicest.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import nicest.internal.Fields;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.ui.cli.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.table.WrapperStarTable;

class LibraryTest {
  @TempDir static Path folder;
  private static Path cloud;
  private static Path control;
  private static Path commandMap;
  private static Nicest recipe;

  @BeforeAll
  static void simulate() {
    cloud = folder.resolve("cloud.fits");
    control = folder.resolve("control.fits");
    commandMap = folder.resolve("command.fits");
    command("simulate", "out=" + cloud, "control=" + control, "field=1deg", "density=5000");
    command("map", "in=" + cloud, "control=" + control, "out=" + commandMap, "fwhm=5arcmin");
    recipe = Nicest.of(cloud).withControl(control).with("fwhm", "5arcmin");
  }

  private static void command(String... words) {
    PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
    assertEquals(0, Main.run(List.of(words), quiet, System.err));
  }

  private static void assertIsTheCommandsMap(float[][] extinctions) {
    assertArrayEquals(MapReader.read(commandMap).rows(Plane.EXTINCTION), extinctions);
  }

  @Test
  void theManualsExampleCompilesForJava8AndMakesTheCommandsMap() throws Exception {
    String page = Files.readString(Path.of(System.getProperty("root.dir"), "docs", "library.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), page.split("```java\n|```")[1]);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "--release",
                "8",
                "-Xlint:-options",
                "-cp",
                Path.of(Nicest.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                    + File.pathSeparator
                    + Path.of(
                        StarTable.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                source.toString()));
    Path out = folder.resolve("example.fits");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      String[] files = {cloud.toString(), control.toString(), out.toString()};
      loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) files);
    }
    assertIsTheCommandsMap(MapReader.read(out).rows(Plane.EXTINCTION));
  }

  /** A line may be added here, but never changed or removed: programs depend on it. */
  @Test
  void thePublicMethodsAreThosePromised() {
    assertEquals(
        Set.of(
            "static Nicest Nicest.of(Path)",
            "static Nicest Nicest.of(StarTable)",
            "Nicest Nicest.withControl(Path)",
            "Nicest Nicest.withControl(StarTable)",
            "Nicest Nicest.with(String,String)",
            "NicestMap Nicest.map()",
            "List<String> NicestMap.planes()",
            "float[][] NicestMap.pixels(String)",
            "double NicestMap.valueAt(String,double,double)",
            "StarTable NicestMap.pixelTable()",
            "StarTable NicestMap.starTable()",
            "Map<String, String> NicestMap.settings()",
            "List<String> NicestMap.summary()",
            "List<String> NicestMap.warnings()",
            "void NicestMap.writeFits(Path)",
            "void NicestMap.writePng(Path)"),
        Stream.of(Nicest.class, NicestMap.class, MappingException.class)
            .flatMap(
                type ->
                    Stream.concat(
                        Arrays.stream(type.getDeclaredMethods()),
                        Arrays.stream(type.getConstructors())))
            .filter(member -> Modifier.isPublic(member.getModifiers()))
            .map(
                member ->
                    member.toGenericString().replaceAll("public |\\b([a-z]+\\.)+(?=[A-Z])", ""))
            .collect(Collectors.toSet()));
  }

  @Test
  void tablesThatCanOnlyBeStreamedGiveTheSameMap() {
    Function<Path, StarTable> streamed =
        file ->
            new WrapperStarTable(TableFiles.read(file).table()) {
              @Override
              public boolean isRandom() {
                return false;
              }

              @Override
              public Object getCell(long row, int column) {
                throw new UnsupportedOperationException();
              }
            };
    assertIsTheCommandsMap(
        Nicest.of(streamed.apply(cloud))
            .withControl(streamed.apply(control))
            .with("FWHM", "5arcmin")
            .map()
            .pixels("extinction"));
  }

  @Test
  void theSettingsOfAMapRepeatIt() {
    NicestMap first = Nicest.of(cloud).withControl(control).map();
    assertTrue(first.settings().keySet().containsAll(List.of("fwhm", "alpha", "centre")));
    Nicest again = Nicest.of(cloud).withControl(control);
    for (Map.Entry<String, String> setting : first.settings().entrySet()) {
      again = again.with(setting.getKey(), setting.getValue());
    }
    assertArrayEquals(first.pixels("ERROR"), again.map().pixels("ERROR"));
    assertArrayEquals(first.pixels("ERROR"), recipe.with("fwhm", "").map().pixels("ERROR"));
  }

  @Test
  void pixelsPlacesAndTablesAgree() throws IOException {
    NicestMap map = recipe.map();
    StarTable table = map.pixelTable();
    List<String> names =
        Arrays.stream(Tables.getColumnInfos(table)).map(ColumnInfo::getName).toList();
    Object[] row = table.getRow(table.getRowCount() / 3);
    float value =
        map.pixels("ERROR")[(int) row[names.indexOf("y")] - 1][(int) row[names.indexOf("x")] - 1];
    assertEquals(row[names.indexOf("error")], value);
    Direction place = Frame.GALACTIC.direction((double) row[0], (double) row[1]);
    assertEquals(value, map.valueAt("ERROR", Frame.ICRS.lonDeg(place), Frame.ICRS.latDeg(place)));
    assertEquals(Double.NaN, map.valueAt("ERROR", 0, 0));
    assertEquals(TableFiles.read(cloud).table().getRowCount(), map.starTable().getRowCount());
    assertEquals("EXTINCTION", map.planes().get(0));
    assertTrue(map.summary().stream().anyMatch(line -> line.contains("FWHM 5arcmin")));
    assertTrue(Nicest.of(cloud).map().warnings().get(0).contains("No control field"));
    map.writePng(folder.resolve("map.png"));
    assertNotNull(ImageIO.read(folder.resolve("map.png").toFile()));
  }

  @Test
  void refusalsNameTheCureAndLoseNothing() throws IOException {
    NicestMap map = recipe.map();
    byte[] before = Files.readAllBytes(control);
    Map.<String, Runnable>of(
            "Did you mean fwhm", () -> recipe.with("fwmh", "5arcmin"),
            "fwhm=5 is not valid", () -> recipe.with("fwhm", "5"),
            "no such file", () -> Nicest.of(folder.resolve("absent.fits")).map(),
            "Its planes are EXTINCTION", () -> map.pixels("FWHM"),
            "would be overwritten", () -> map.writeFits(control))
        .forEach(
            (words, call) -> {
              String message = assertThrows(MappingException.class, call::run).getMessage();
              assertTrue(message.contains(words), message);
            });
    assertArrayEquals(before, Files.readAllBytes(control));
  }

  @Test
  void anInterruptCancelsTheMap() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, recipe::map);
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aMapHoldsNoFileOpenAndOutlivesItsFiles(@TempDir Path own) throws Exception {
    Path stars = Files.copy(cloud, own.resolve("stars.fits"));
    Path clear = Files.copy(control, own.resolve("clear.fits"));
    NicestMap map = Nicest.of(stars).withControl(clear).with("fwhm", "5arcmin").map();
    for (File open : new File("/proc/self/fd").listFiles()) {
      assertFalse(open.getCanonicalPath().startsWith(own.toRealPath().toString()));
    }
    Supplier<StarTable> large = KeptRows.reopened(stars);
    try (StarTable again = large.get()) {
      assertArrayEquals(
          again.getRow(9), Arrays.copyOf(map.starTable().getRow(9), again.getColumnCount()));
    }
    Files.delete(stars);
    assertArrayEquals(recipe.map().starTable().getRow(9), map.starTable().getRow(9));
    Fields.assertRefused(large::get, "changed or gone");
  }
}
