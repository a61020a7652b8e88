package nicest.internal.output.samp;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/** The URL of a file, as its receiver can open it. JSAMP's own encodes a space twice. */
final class FileUrls {
  private static final String START = "file://localhost";

  private FileUrls() {}

  /** Returns a URL as the standard has it. A tilde needs no encoding, and gets none. */
  static String encoded(Path file) {
    StringBuilder url = new StringBuilder(START);
    for (byte part : path(file).getBytes(StandardCharsets.UTF_8)) {
      String plain = String.valueOf((char) part);
      url.append(plain.matches("[\\w./:~-]") ? plain : Text.format("%%%02X", part));
    }
    return url.toString();
  }

  /** Returns a URL for DS9, which decodes none. SAMP carries only ASCII. */
  static String literal(Path file) {
    if (!path(file).matches("[ -~&&[^#?\\[\\]]]+")) {
      throw NicestException.of(
          "DS9 cannot be sent a file in %s, whose name has a character that it cannot take from a"
              + " URL. Save the map and open it in DS9, or start Java with another"
              + " -Djava.io.tmpdir.",
          file.getParent());
    }
    return START + path(file);
  }

  /** Returns the path with forward slashes, and one before a Windows drive. */
  private static String path(Path file) {
    return file.toAbsolutePath().toFile().toURI().getPath();
  }
}
