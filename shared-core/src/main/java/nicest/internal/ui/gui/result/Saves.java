package nicest.internal.ui.gui.result;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nicest.internal.ui.gui.widget.Desk;

/** The one way by which the window writes a file: it asks where, and overwrites no input. */
public final class Saves {
  private final Desk desk;
  private final Supplier<Consumer<Path>> guard;

  /** Takes what gives, at the moment of a save, the check that refuses a file which is in use. */
  public Saves(Desk desk, Supplier<Consumer<Path>> guard) {
    this.desk = desk;
    this.guard = guard;
  }

  /** Asks for a file, and writes it off the event thread. */
  public void save(String title, String suggested, Consumer<Path> writer) {
    ask(title, suggested)
        .ifPresent(
            file ->
                desk.work(
                    job -> {
                      job.report("Saving", Double.NaN);
                      writer.accept(file);
                      return "Saved " + file;
                    },
                    desk::tell));
  }

  /** Asks for a file, and refuses one that holds an input. */
  Optional<Path> ask(String title, String suggested) {
    return desk.picker().save(title, suggested, guard.get());
  }
}
