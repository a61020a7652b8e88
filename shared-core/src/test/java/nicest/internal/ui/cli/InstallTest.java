package nicest.internal.ui.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import nicest.internal.Fields;
import nicest.internal.base.NicestException;
import nicest.internal.setup.HostFinder;
import nicest.internal.setup.HostProgram;
import nicest.internal.setup.Machine;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code nicest install} and {@code uninstall}, on made-up machines. */
class InstallTest {
  private static final String DEBIAN_TOPCAT = "usr/share/java/starlink-topcat.jar";
  private static final String SETTINGS =
      "# Caf\u00e9 in Latin-1, caf\u00c3\u00a9 in UTF-8\r\n"
          + "jel.classes = my.First:\\\r\n    my.Second\r\n"
          + "topcat.activators=nicest.topcat.ExtinctionActivation\r\n"
          + "star.basicauth.user=me";

  @TempDir Path root;
  private Path home;
  private Path lib;
  private Path properties;
  private final Map<String, String> environment = new HashMap<>();
  private BufferedReader keyboard;

  @BeforeEach
  void unpack() throws IOException {
    home = Files.createDirectories(root.resolve("my home"));
    lib = Files.createDirectories(root.resolve("release/lib"));
    properties = home.resolve(".starjava.properties");
    release("first");
  }

  private void release(String version) throws IOException {
    Files.writeString(lib.resolve("nicest-topcat.jar"), version + " for TOPCAT");
    Files.writeString(lib.resolve("nicest-aladin.jar"), version + " for Aladin");
  }

  /** Makes a jar with the main class of the host that its name suggests. */
  private Path host(String place) throws IOException {
    Path jar = root.resolve(place);
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(
          new ZipEntry(
              place.contains("topcat")
                  ? "uk/ac/starlink/topcat/Driver.class"
                  : "cds/aladin/Aladin.class"));
    }
    return jar;
  }

  private void debian() throws IOException {
    host(DEBIAN_TOPCAT);
    host("usr/share/java/aladin.jar");
  }

  private Machine machine() {
    return new Machine(root, home, lib, environment);
  }

  private Program run(Command command, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        command.start(
            List.of(words),
            new Terminal(new PrintStream(out), new PrintStream(err), false, keyboard));
    return new Program(status, out.toString(), err.toString());
  }

  private Program install(String... words) {
    return run(new InstallCommand(this::machine), words);
  }

  private Program uninstall() {
    return run(new UninstallCommand(this::machine));
  }

  private void assertRefused(String phrase, String... words) throws IOException {
    Map<String, String> before = contents();
    String message = assertThrows(NicestException.class, () -> install(words)).getMessage();
    assertTrue(message.contains(phrase), message);
    assertEquals(before, contents());
  }

  /** Returns all that is in the home folder. */
  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.toList()) {
        contents.put(
            home.relativize(file).toString(),
            Files.isDirectory(file) ? "folder" : Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void itSaysWhatItChangedIsSafeTwiceAndIsUndone() throws IOException {
    debian();
    Map<String, String> empty = contents();
    String out = install("properties=on").out();
    Map<String, String> installed = contents();
    installed.forEach(
        (name, text) -> assertTrue("folder".equals(text) || out.contains(name), name + out));
    assertEquals("first for Aladin", installed.get(".aladin/Plugins/nicest-aladin.jar"));
    assertTrue(install("properties=on").out().contains("Nothing needed changing"));
    assertEquals(installed, contents());
    assertTrue(uninstall().out().contains("Removed " + properties));
    assertEquals(empty, contents());
    assertEquals("Nothing was installed.", uninstall().out().trim());
  }

  @Test
  void topcatsSettingsAreLeftAloneUntilItsClassPathHasThePlugin() throws IOException {
    debian();
    assertTrue(install().out().contains("to CLASSPATH"));
    assertFalse(Files.exists(properties));
    environment.put("CLASSPATH", "/other.jar:" + home.resolve(".nicest/nicest-topcat.jar"));
    assertEquals("", install().err());
    assertTrue(Files.readString(properties).contains("topcat.exttools=nicest.topcat."));
    environment.clear();
    assertTrue(install().err().contains("properties=off"));
    install("properties=off");
    assertFalse(Files.exists(properties));
  }

  @Test
  void theUsersSettingsLinkAndPermissionsSurvive() throws IOException {
    debian();
    Path real = Files.writeString(home.resolve("dotfile"), SETTINGS, ISO_8859_1);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Files.createSymbolicLink(properties, real);
    Files.createDirectories(home.resolve(".aladin/Plugins"));
    Map<String, String> before = contents();
    install("properties=on");
    assertEquals(
        SETTINGS.replace("my.Second", "my.Second:nicest.topcat.Extinction")
            + "\r\ntopcat.exttools=nicest.topcat.ExtinctionTool"
            + "\r\nstartable.readers=nicest.topcat.VizierText",
        Files.readString(real, ISO_8859_1));
    uninstall();
    assertEquals(before, contents());
    assertTrue(Files.isSymbolicLink(properties));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void laterEditsSurviveUninstalling() throws IOException {
    debian();
    install("properties=on");
    Files.writeString(
        properties,
        "# Mine\n" + Files.readString(properties).replace("Tool", "Tool:my.Tool") + "a=b\n");
    Files.writeString(home.resolve(".aladin/Aladin.conf"), "mine");
    uninstall();
    assertEquals(
        Map.of(
            "", "folder",
            ".aladin", "folder",
            ".aladin/Aladin.conf", "mine",
            ".starjava.properties", "# Mine\ntopcat.exttools=my.Tool\na=b\n"),
        contents());
  }

  @Test
  void anUpgradeReplacesThePluginsAndKeepsThePaths() throws IOException {
    Path jar = host("odd/place/topcat-full.jar");
    Map<String, String> empty = contents();
    install("topcat=" + jar, "aladin=" + host("odd/Sky.jar"), "properties=on");
    Map<String, String> expected = contents();
    expected.replaceAll((name, text) -> text.replace("first for", "second for"));
    release("second");
    assertTrue(install().out().contains("Replaced the plugin"));
    assertEquals(expected, contents());
    assertEquals(Optional.of(jar), new HostFinder(machine(), HostProgram.TOPCAT).find());
    uninstall();
    assertEquals(empty, contents());
  }

  /** Never change this text: every later release must undo it. */
  @Test
  void formatOneIsRead() throws IOException {
    Files.createDirectories(home.resolve(".aladin/Plugins"));
    Files.writeString(home.resolve(".aladin/Plugins/nicest-aladin.jar"), "old");
    Files.writeString(
        properties,
        "jel.classes=A:nicest.topcat.Extinction\ntopcat.exttools=nicest.topcat.ExtinctionTool\n");
    Path jar = host("odd/topcat-full.jar");
    Files.writeString(
        Files.createDirectory(home.resolve(".nicest")).resolve("installed.txt"),
        """
        nicest-install=1
        topcat=%s
        created=.aladin
        created=.aladin/Plugins
        defined=topcat.exttools
        extended=jel.classes
        """
            .formatted(jar));
    assertEquals(Optional.of(jar), new HostFinder(machine(), HostProgram.TOPCAT).find());
    uninstall();
    assertEquals(Map.of("", "folder", ".starjava.properties", "jel.classes=A\n"), contents());
  }

  @ParameterizedTest
  @CsvSource({
    "TOPCAT, " + DEBIAN_TOPCAT,
    "TOPCAT, my home/Downloads/topcat-full.jar",
    "TOPCAT, opt/topcat/topcat-extra.jar",
    "TOPCAT, tools/topcat-full.jar",
    "TOPCAT, Applications/TOPCAT.app/Contents/Resources/Java/topcat-full.jar",
    "TOPCAT, my home/Applications/TOPCAT.app/Contents/Resources/app/topcat-extra.jar",
    "ALADIN, Applications/Aladin.app/Contents/Java/Aladin.jar",
    "ALADIN, Program Files/Aladin/Aladin.jar",
    "ALADIN, my home/Desktop/Aladin.jar"
  })
  void theUsualPlacesAreFound(HostProgram program, String place) throws IOException {
    environment.put("PATH", "/absent::" + root.resolve("tools"));
    environment.put("ProgramFiles", root.resolve("Program Files").toString());
    Files.writeString(home.resolve("topcat-full.jar"), "a broken download");
    Path jar = host(place);
    assertTrue(install().out().contains(program + ": " + jar));
  }

  @ParameterizedTest
  @CsvSource({
    "4.8-debian, 4.8",
    "4.8-6, 4.8-6",
    "3.9, 3.9",
    "4.8.7-debian,",
    "4.10-5,",
    "5.0,",
    "unknown,"
  })
  void aTopcatThatIsTooOldGetsNoPlugin(String version, String refused) throws IOException {
    Path jar = host(DEBIAN_TOPCAT);
    host("opt/Aladin.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.writeString(zip.getPath("uk/ac/starlink/topcat/version-string"), version + "\n");
    }
    String warnings = install().err();
    assertEquals(
        refused != null,
        warnings.contains("is TOPCAT " + refused + ", and NICEST needs TOPCAT 4.8-7"));
    assertEquals(refused == null, Files.exists(home.resolve(".nicest/nicest-topcat.jar")));
    assertTrue(Files.exists(home.resolve(".aladin/Plugins/nicest-aladin.jar")));
  }

  @Test
  void anAladinThatIsTooOldIsRefused() throws IOException {
    Path source =
        Files.writeString(
            root.resolve("Aladin.java"),
            "package cds.aladin; class Aladin { static final String VERSION = \"v11.024\"; }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
    Path jar = host("opt/Aladin.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.write(
          zip.getPath("cds/aladin/Aladin.class"), Files.readAllBytes(root.resolve("Aladin.class")));
    }
    Fields.assertRefused(
        () -> install("topcat=off", "aladin=" + jar), "Aladin 11.024", "12.001 or later");
    assertFalse(Files.exists(home.resolve(".aladin")));
  }

  @Test
  void aStartScriptOnThePathLeadsToItsJar() throws IOException {
    host(DEBIAN_TOPCAT);
    Path jar = host("odd/lib/topcat/topcat.jar");
    Path script =
        Files.createFile(Files.createDirectory(root.resolve("odd/bin")).resolve("topcat"));
    Files.createSymbolicLink(home.resolve("topcat"), script);
    environment.put("PATH", home.toString());
    assertTrue(install("aladin=off").out().contains("TOPCAT: " + jar));
    assertFalse(Files.exists(home.resolve(".aladin")));
  }

  @Test
  void aTerminalIsAskedUntilTheAnswerIsRight() throws IOException {
    Path jar = host("odd place/TOPCAT.app/Contents/Resources/Java/topcat-full.jar");
    keyboard =
        new BufferedReader(new StringReader("/absent\n" + root + "/odd\\ place/TOPCAT.app \n\n"));
    Program run = install();
    assertTrue(run.out().contains("TOPCAT: " + jar), run.out());
    assertTrue(run.err().contains("/absent does not exist") && run.err().contains("aladin=PATH"));
  }

  @Test
  void aRefusalChangesNothing() throws IOException {
    assertRefused("Give topcat=PATH");
    debian();
    assertRefused("does not hold Aladin", "aladin=" + root.resolve(DEBIAN_TOPCAT));
    environment.put("TOPCAT_JAR", "/absent.jar");
    assertRefused("TOPCAT_JAR is wrong");
    environment.clear();
    install();
    Files.writeString(properties, "a=b\n", StandardCharsets.UTF_16);
    assertRefused("UTF-16", "properties=on");
    Files.writeString(properties, "dir=C:\\users\n");
    assertRefused("was left as it is", "properties=on");
    Files.writeString(home.resolve(".nicest/installed.txt"), "nicest-install=2\n");
    assertRefused("later version");
  }
}
