package nicest.internal.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import nicest.internal.base.Text;

/** A program that NICEST plugs into. */
public enum HostProgram {
  TOPCAT("TOPCAT", "uk.ac.starlink.topcat.Driver", "topcat-full.jar"),
  ALADIN("Aladin", "cds.aladin.Aladin", "Aladin.jar");

  private final String title;
  private final String mainClass;

  /** The name under which its authors distribute it. */
  public final String usualJar;

  HostProgram(String title, String mainClass, String usualJar) {
    this.title = title;
    this.mainClass = mainClass;
    this.usualJar = usualJar;
  }

  /** Returns the name of its command, which is also that of its setting. */
  public String word() {
    return Text.lower(name());
  }

  /** Returns the environment variable that can name its jar. */
  public String variable() {
    return name() + "_JAR";
  }

  public HostVersion version() {
    return HostVersion.valueOf(name());
  }

  /** Says what to do where it was not found. */
  public String notFound() {
    return Text.format(
        "%s was not found. If you have it, run nicest install %s=PATH with the path of %s or of"
            + " the application.",
        title, word(), usualJar);
  }

  /** Returns the file name of our plugin for it. */
  String pluginName() {
    return "nicest-" + word() + ".jar";
  }

  /** Tells, by its contents, whether a file is this program's jar. */
  boolean isIn(Path jar) {
    if (!Files.isRegularFile(jar)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(mainClass.replace('.', '/') + ".class") != null;
    } catch (IOException notAJar) {
      return false;
    }
  }

  @Override
  public String toString() {
    return title;
  }
}
