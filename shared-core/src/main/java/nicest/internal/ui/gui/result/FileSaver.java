package nicest.internal.ui.gui.result;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nicest.internal.ui.gui.widget.WindowServices;

/** The one way by which the window writes a file: it asks where, and overwrites no input. */
public final class FileSaver {
  private final WindowServices services;
  private final Supplier<Consumer<Path>> guard;

  /** Takes what gives, at the moment of a save, the check that refuses a file which is in use. */
  public FileSaver(WindowServices services, Supplier<Consumer<Path>> guard) {
    this.services = services;
    this.guard = guard;
  }

  /** Asks for a file, and writes it off the event thread. */
  public void save(String title, String suggested, Consumer<Path> writer) {
    ask(title, suggested)
        .ifPresent(
            file ->
                services.work(
                    job -> {
                      job.report("Saving", Double.NaN);
                      writer.accept(file);
                      return "Saved " + file;
                    },
                    services::tell));
  }

  /** Asks for a file, and refuses one that holds an input. */
  Optional<Path> ask(String title, String suggested) {
    return services.picker.save(title, suggested, guard.get());
  }
}
