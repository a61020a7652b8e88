package nicest.aladin;

import cds.aladin.Aladin;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts Aladin with this jar in its plugin folder. It takes Aladin's own arguments. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path jar =
        Paths.get(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path installed =
        Paths.get(System.getProperty("user.home"), ".aladin", "Plugins", "nicest-aladin.jar");
    if (!Files.exists(installed)
        || !Arrays.equals(Files.readAllBytes(jar), Files.readAllBytes(installed))) {
      Files.createDirectories(installed.getParent());
      Files.copy(jar, installed, StandardCopyOption.REPLACE_EXISTING);
      System.err.println("nicest: copied the plugin to " + installed);
    }
    List<String> all = new ArrayList<>(Arrays.asList(arguments));
    if (!all.contains("-local") && isOffline()) {
      System.err.println("nicest: there seems to be no network, so Aladin starts with -local.");
      all.add(0, "-local");
    }
    Aladin.main(all.toArray(new String[0]));
  }

  /** Aladin's start-up fails if it cannot reach its directory, unless it is told not to try. */
  private static boolean isOffline() {
    try {
      return System.getProperty("http.proxyHost") == null
          && InetAddress.getAllByName("aladin.cds.unistra.fr").length == 0;
    } catch (UnknownHostException e) {
      return true;
    }
  }
}
