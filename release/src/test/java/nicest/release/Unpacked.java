package nicest.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nicest.testing.Program;

/** The zip, unpacked outside the checkout by a user with a home folder of their own. */
record Unpacked(Path folder, Path home) {
  static Unpacked in(Path scratch) throws IOException {
    String name = System.getProperty("release.name");
    Path parent = Files.createDirectories(scratch.resolve("my programs (new)"));
    Program.run("unzip", "-q", Path.of("target", name + ".zip"), "-d", parent).succeeded();
    return new Unpacked(parent.resolve(name), Files.createDirectory(scratch.resolve("home")));
  }

  /** Returns the newest of the JDKs that stand beside the one that runs the tests. */
  static Path newestJdk() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    TreeMap<Integer, Path> jdks = new TreeMap<>(Map.of(Runtime.version().feature(), own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path jdk :
          siblings.filter(one -> Files.isRegularFile(one.resolve("release"))).toList()) {
        Matcher version =
            Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.readString(jdk.resolve("release")));
        if (version.find()) {
          jdks.putIfAbsent(Integer.valueOf(version.group(1)), jdk);
        }
      }
    }
    return jdks.lastEntry().getValue();
  }

  Path lib() {
    return folder.resolve("lib");
  }

  /** Runs the launcher in the home folder. */
  Program nicest(Object... words) {
    return run(Map.of(), folder.resolve("nicest"), words);
  }

  /** Runs a program in the home folder, with only these variables and the few that it needs. */
  Program run(Map<String, ?> variables, Object program, Object... words) {
    Map<String, Object> all = new HashMap<>();
    all.put("HOME", home);
    all.put("PATH", "/usr/bin:/bin");
    all.put("JAVA_HOME", System.getProperty("java.home"));
    all.put("NICEST_JAVA_OPTS", String.join(" ", isolation()));
    Stream.of("DISPLAY", "XAUTHORITY")
        .filter(name -> System.getenv(name) != null)
        .forEach(name -> all.put(name, System.getenv(name)));
    all.putAll(variables);
    List<Object> command = new ArrayList<>(List.of("env", "-i", "-C", home));
    all.forEach((name, value) -> command.add(name + "=" + value));
    command.add(program);
    command.addAll(List.of(words));
    return Program.run(command.toArray());
  }

  /** Returns the options that give Java this home folder and no network. */
  List<String> isolation() {
    return List.of(
        "-Duser.home=" + home, "-Djdk.net.hosts.file=" + System.getProperty("jdk.net.hosts.file"));
  }

  List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
