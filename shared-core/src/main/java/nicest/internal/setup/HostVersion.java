package nicest.internal.setup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/**
 * The oldest release of each host that the plugins work in. A host's version is read from its jar
 * without running any of it, and one that cannot be read is given the benefit of the doubt.
 */
public enum HostVersion {
  TOPCAT("TOPCAT", "4.8-7", "uk/ac/starlink/topcat/version-string", "\\A\\s*(\\d+([.-]\\d+)*)"),
  STILTS("STILTS", "3.4-7", "uk/ac/starlink/ttools/stilts.version", "\\A\\s*(\\d+([.-]\\d+)*)"),
  /** Its version is a string constant, which a class file stores after a tag and a length. */
  ALADIN("Aladin", "12.001", "cds/aladin/Aladin.class", "\\x01\\x00[\\x06\\x07]v(\\d+\\.\\d{3})");

  private final String title;
  private final String oldest;
  private final String resource;
  private final Pattern number;

  HostVersion(String title, String oldest, String resource, String number) {
    this.title = title;
    this.oldest = oldest;
    this.resource = resource;
    this.number = Pattern.compile(number);
  }

  /** Returns, for a plugin to show, why the host that it runs in is too old; empty if it is not. */
  public Optional<String> whyTooOld() {
    try (InputStream in = HostVersion.class.getResourceAsStream("/" + resource)) {
      return in == null ? Optional.empty() : whyTooOld(in, "This");
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  /** Does the same for the host in a jar. */
  public Optional<String> whyTooOld(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(resource);
      return entry == null
          ? Optional.empty()
          : whyTooOld(zip.getInputStream(entry), jar.toString());
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  /** Refuses a jar whose host is too old. */
  public void check(Path jar) {
    whyTooOld(jar)
        .ifPresent(
            reason -> {
              throw new NicestException(reason);
            });
  }

  private Optional<String> whyTooOld(InputStream in, String subject) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      bytes.write(buffer, 0, count);
    }
    Matcher found = number.matcher(new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1));
    if (!found.find() || !isBefore(found.group(1), oldest)) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "%1$s is %2$s %3$s, and NICEST needs %2$s %4$s or later. Update %2$s; the command"
                + " nicest map works without it.",
            subject, title, found.group(1), oldest));
  }

  /** Debian writes 4.8.7 for the authors' 4.8-7. */
  private static boolean isBefore(String version, String other) {
    String[] parts = version.split("[.-]");
    String[] others = other.split("[.-]");
    for (int i = 0; i < others.length; i++) {
      double part = i < parts.length ? Double.parseDouble(parts[i]) : 0;
      if (part != Double.parseDouble(others[i])) {
        return part < Double.parseDouble(others[i]);
      }
    }
    return false;
  }
}
