package nicest.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the zip holds. */
class ContentsIT {
  /** A type of the JDK. The rest are the hosts' and STIL's optional libraries, such as JAX-RPC. */
  private static final Pattern JDK_TYPE =
      Pattern.compile(
          "(?!javax\\.xml\\.rpc)(java|javax|jdk|sun|com\\.sun|org\\.w3c|org\\.xml)\\..*");

  @TempDir static Path scratch;
  private static Unpacked release;
  private static List<Path> jars;

  @BeforeAll
  static void unpack() throws IOException {
    release = Unpacked.in(scratch);
    Program.run("unzip", "-qj", release.lib().resolve("nicest-aladin.jar"), "*.jar", "-d", scratch)
        .succeeded();
    jars =
        Stream.concat(release.files().stream(), Stream.of(scratch.resolve("inner.jar")))
            .filter(file -> file.toString().endsWith(".jar"))
            .toList();
    assertEquals(5, jars.size());
  }

  /** Returns what a jar uses of the JDK that Java 8 does not have, by Animal Sniffer. */
  private static List<String> beyondJava8(Path jar) throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (InputStream api = Files.newInputStream(Path.of(System.getProperty("java8.signature")))) {
      SignatureChecker checker =
          new SignatureChecker(
              api,
              Set.of("nicest.*", "uk.*", "nom.*", "cds.*"),
              new PrintWriterLogger(new PrintStream(log)));
      checker.setSourcePath(List.of());
      checker.process(jar.toFile());
    }
    // A reference is a class, or a type and a member. MethodHandle's calls take any arguments.
    return Pattern.compile("Undefined reference: (?:[^ (\\n]+ )?(\\S.*)")
        .matcher(log.toString())
        .results()
        .map(match -> match.group(1))
        .filter(JDK_TYPE.asMatchPredicate())
        .filter(name -> !name.startsWith("java.lang.invoke.MethodHandle.invoke"))
        .toList();
  }

  @Test
  void everyClassIsJava8BytecodeAndCallsOnlyJava8() throws IOException {
    for (Path jar : jars) {
      Hosts.classes(Files.newInputStream(jar))
          .forEach((name, version) -> assertTrue(version <= 52, name));
      assertEquals(List.of(), beyondJava8(jar), jar.toString());
      // Animal Sniffer does not follow invokedynamic, by which Java 9 joins strings.
      assertFalse(
          Program.run("unzip", "-p", jar, "*.class")
              .succeeded()
              .out()
              .contains("StringConcatFactory"),
          jar.toString());
    }
  }

  @Test
  void thatCheckFindsANewerCall() throws IOException {
    Path source =
        Files.writeString(
            scratch.resolve("Newer.java"),
            "class Newer { Object of(java.nio.ByteBuffer b) { return java.util.List.of(b.flip(),"
                + " b); } }");
    Program.run(Path.of(Program.java()).resolveSibling("javac"), source).succeeded();
    assertEquals(
        List.of("java.nio.ByteBuffer.flip()", "java.util.List.of(Object, Object)"),
        beyondJava8(scratch.resolve("Newer.class")));
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    List<String> named =
        Pattern.compile("`(\\w+\\.[\\w.]+)`")
            .matcher(Files.readString(release.folder().resolve("licences/README.md")))
            .results()
            .map(match -> match.group(1).replace('.', '/') + "/")
            .toList();
    for (Path jar : jars) {
      for (String name : Hosts.classes(Files.newInputStream(jar)).keySet()) {
        String published = name.replaceFirst("^nicest/shaded/", "");
        assertTrue(
            published.startsWith("nicest/") || named.stream().anyMatch(published::startsWith),
            name);
      }
    }
  }

  @Test
  void everyLinkInTheManualLeadsToAFile() throws IOException {
    Pattern link = Pattern.compile("]\\((?!https?:)([^)#]+)");
    int links = 0;
    for (Path page : release.files()) {
      if (page.toString().endsWith(".md")) {
        for (MatchResult target : link.matcher(Files.readString(page)).results().toList()) {
          assertTrue(Files.exists(page.resolveSibling(target.group(1))), page + target.group());
          links++;
        }
      }
    }
    assertTrue(links > 50, links + " links");
  }

  @Test
  void theJavadocShowsThePublicPackageAlone() throws IOException {
    Path javadoc = release.folder().resolve("javadoc");
    assertEquals("nicest.api", Files.readString(javadoc.resolve("element-list")).trim());
    assertTrue(Files.exists(javadoc.resolve("nicest/api/package-summary.html")));
  }

  @Test
  void theWindowsLauncherHasItsLineEndsAndTheSameOptions() throws IOException {
    String windows = Files.readString(release.folder().resolve("nicest.cmd"));
    assertFalse(windows.replace("\r\n", "").contains("\n"));
    Set<String> expected = options(Files.readString(release.folder().resolve("nicest")));
    assertTrue(expected.remove("-XX:+UseTransparentHugePages"));
    assertEquals(expected, options(windows));
  }

  private static Set<String> options(String launcher) {
    return Pattern.compile("(?<!\\*)-X\\w+:\\+?\\w+(=\\w+)?|-Dsun\\S+|nicest\\.internal[\\w.]+")
        .matcher(launcher)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
