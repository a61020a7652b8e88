package nicest.internal.ui.gui.widget;

import java.awt.Component;
import java.util.function.Consumer;
import java.util.function.Function;
import nicest.internal.base.Job;
import nicest.internal.settings.Choice;

/**
 * What every part of the window shares: the queue of work, the messages that tell how it ended, and
 * the file dialogs. Use it on the event thread only.
 */
public final class WindowServices {
  public final WorkQueue queue = new WorkQueue();
  public final FieldHighlighter highlighter = new FieldHighlighter();

  /** The messages under the map. */
  public final Messages messages;

  public final FilePicker picker;
  private final Consumer<Choice> cure;

  /** Takes the owner of dialogs, and what applies the change of setting that answers a warning. */
  public WindowServices(Component window, Consumer<Choice> cure) {
    this.cure = cure;
    messages = newMessages("messages");
    picker = new FilePicker(window);
  }

  /** Returns another place for messages, which can point at the same fields. */
  public Messages newMessages(String name) {
    return new Messages(name, highlighter, cure);
  }

  /** Shows a line of news above the summary. */
  public void tell(String news) {
    messages.tell(news);
  }

  /** Runs work off the event thread, after any under way; a failure is shown as a message. */
  public <T> void work(Function<Job, T> task, Consumer<T> done) {
    queue.add(task, result -> attempt(() -> done.accept(result)), this::fail);
  }

  /** Runs work in the same way, but shows a failure in the given place. */
  public <T> void work(Function<Job, T> task, Consumer<T> done, Messages place) {
    queue.add(task, result -> attempt(() -> done.accept(result)), place::fail);
  }

  /** Runs an action on the event thread once the work under way, such as a map, has ended. */
  public void afterWork(Runnable action) {
    queue.inTurn(() -> attempt(action));
  }

  /** Shows a failure of background work, which the news of waiting work will not wipe out. */
  public void fail(Throwable failure) {
    messages.fail(failure);
    queue.atEnd(() -> messages.fail(failure));
  }

  /** Runs an action here and now; a failure is shown as a message. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      messages.fail(e);
    }
  }
}
