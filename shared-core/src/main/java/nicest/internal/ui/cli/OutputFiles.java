package nicest.internal.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.pipeline.Outputs;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Checks a command's files before its long work, so that none is lost. */
final class OutputFiles {
  private OutputFiles() {}

  /** Refuses an output that cannot be written, or that is the input or another output. */
  static void check(Settings settings, Setting<Path> input, List<Setting<Path>> outputs) {
    List<Setting<Path>> earlier = new ArrayList<>(Collections.singleton(input));
    for (Setting<Path> output : outputs) {
      if (settings.has(output)) {
        Path file = settings.get(output);
        AtomicFile.checkWritable(file);
        for (Setting<Path> other : earlier) {
          if (settings.has(other) && Outputs.isSame(file, settings.get(other))) {
            throw new NicestException(
                Text.format(
                    "%s= and %s= are the same file, %s, which would be overwritten. Choose another"
                        + " %1$s=.",
                    output, other, file));
          }
        }
        earlier.add(output);
      }
    }
  }
}
