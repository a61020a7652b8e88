package nicest.internal.base;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;

/** Reads a small text that a person may have saved from any editor. */
public final class TextFile {
  private static final long MOST_BYTES = 1 << 24;

  private TextFile() {}

  /**
   * Returns the text, less any byte-order marks. It is UTF-8, or the UTF-16 that Notepad and
   * PowerShell write.
   */
  public static String read(Path file, CodingErrorAction onBadBytes) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new IOException("it is too large to be such a file");
    }
    byte[] bytes = Files.readAllBytes(file);
    Charset charset =
        bytes.length < 2
            ? StandardCharsets.UTF_8
            : bytes[0] == -1 || bytes[1] == 0
                ? StandardCharsets.UTF_16LE
                : bytes[0] == -2 || bytes[0] == 0
                    ? StandardCharsets.UTF_16BE
                    : StandardCharsets.UTF_8;
    return charset
        .newDecoder()
        .onMalformedInput(onBadBytes)
        .decode(ByteBuffer.wrap(bytes))
        .toString()
        .replace("\ufeff", "");
  }

  /** Returns the path of a name. A shell leaves the tilde in name=~/file alone. */
  public static Path path(String name) {
    return Paths.get(
        name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
  }
}
