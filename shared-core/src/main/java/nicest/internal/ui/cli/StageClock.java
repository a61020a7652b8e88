package nicest.internal.ui.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nicest.internal.base.Text;

/** Adds up the wall-clock time of each stage of a run, from its progress reports. */
final class StageClock {
  private final Map<String, Long> nanos = new LinkedHashMap<>();
  private String stage = "Opening the files";
  private long since = System.nanoTime();

  /** Notes that a stage is going on, which ends the one before. */
  synchronized void enter(String next) {
    long now = System.nanoTime();
    nanos.merge(stage, now - since, Long::sum);
    stage = next;
    since = now;
  }

  synchronized List<String> lines() {
    enter(stage);
    return nanos.entrySet().stream()
        .map(entry -> Text.format("%7.2f s  %s", entry.getValue() * 1e-9, entry.getKey()))
        .collect(Collectors.toList());
  }
}
