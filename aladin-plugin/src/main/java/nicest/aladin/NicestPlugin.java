package nicest.aladin;

import cds.aladin.Aladin;
import cds.aladin.AladinPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/** The entry in Aladin's plugin menu, and the script command {@code nicest}. */
public final class NicestPlugin extends AladinPlugin {
  private Backend backend;

  @Override
  public String menu() {
    return "Extinction map (NICEST)...";
  }

  @Override
  public String description() {
    return "Maps the dust extinction from the near-infrared colours of a catalogue's stars, and"
        + " lays the map over the survey on view (Lombardi 2009, A&A 493, 735).";
  }

  @Override
  public String version() {
    return NicestPlugin.class.getPackage().getImplementationVersion();
  }

  @Override
  public String scriptCommand() {
    return "nicest";
  }

  @Override
  public String scriptHelp() {
    return backend().help();
  }

  @Override
  public void exec() {
    try {
      backend().openWindow();
    } catch (IllegalStateException e) {
      Aladin.error(e.getMessage());
    }
  }

  /**
   * Runs on the script's own thread, so the next command, {@code sync} or any other, waits for it.
   */
  @Override
  public String execScriptCommand(String[] words) {
    try {
      // The reply may go out by SAMP, which carries only ASCII.
      return backend().runScript(words).replaceAll("[^\\n -~]", "?");
    } catch (IllegalStateException e) {
      aladin.command.printConsole("!!! " + e.getMessage());
      return "Error: " + e.getMessage();
    }
  }

  private synchronized Backend backend() {
    if (backend == null) {
      try (InputStream inner = NicestPlugin.class.getResourceAsStream("inner.jar")) {
        Path jar = Files.createTempFile("nicest-aladin-", ".jar");
        jar.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(jar)) {
          byte[] buffer = new byte[1 << 16];
          for (int count = inner.read(buffer); count >= 0; count = inner.read(buffer)) {
            out.write(buffer, 0, count);
          }
        }
        ClassLoader loader =
            new URLClassLoader(
                new URL[] {jar.toUri().toURL()}, NicestPlugin.class.getClassLoader());
        backend =
            loader
                .loadClass("nicest.aladin.inner.AladinBackend")
                .asSubclass(Backend.class)
                .getConstructor(Aladin.class)
                .newInstance(aladin);
      } catch (IOException | ReflectiveOperationException e) {
        throw new IllegalStateException(
            "NICEST cannot unpack itself into "
                + System.getProperty("java.io.tmpdir")
                + " ("
                + e
                + "). Check that the folder has free space.",
            e);
      }
    }
    return backend;
  }
}
