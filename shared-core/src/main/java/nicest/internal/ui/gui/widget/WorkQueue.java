package nicest.internal.ui.gui.widget;

import java.awt.BorderLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import nicest.internal.base.Job;

/**
 * Runs one piece of work at a time off the event thread, with a progress bar and a Cancel button.
 * Work that is asked for meanwhile waits its turn. Use it on the event thread only.
 */
public final class WorkQueue {
  private static final int REDRAW_MILLIS = 100;

  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          10,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "NICEST");
            thread.setDaemon(true);
            return thread;
          });
  private final JProgressBar bar = new JProgressBar(0, 1000);
  private final JButton cancel = Widgets.button("Cancel", "Stop the work under way.", this::cancel);
  private final Timer redraw = new Timer(REDRAW_MILLIS, event -> draw());
  private final JPanel panel = new JPanel(new BorderLayout(4, 0));
  private volatile String stage = "";
  private volatile double fraction;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private Runnable cancelled = () -> {};
  private Job current;
  private Runnable latestMap;
  private boolean mapping;

  public WorkQueue() {
    bar.setName("progress");
    bar.setStringPainted(true);
    panel.add(bar);
    panel.add(cancel, BorderLayout.EAST);
    end("");
  }

  public JComponent component() {
    return panel;
  }

  public boolean isBusy() {
    return current != null;
  }

  public boolean isMapping() {
    return mapping;
  }

  /** Shows the progress of work that the caller runs itself, and returns its job. */
  public Job begin() {
    stage = "Starting";
    fraction = Double.NaN;
    current =
        Job.reportingTo(
            (name, done) -> {
              stage = name;
              fraction = done;
            });
    cancel.setEnabled(true);
    redraw.start();
    draw();
    return current;
  }

  /** Runs an action on the event thread, now or after the work that was asked for before it. */
  void inTurn(Runnable action) {
    if (isBusy()) {
      waiting.add(action);
    } else {
      action.run();
    }
  }

  /** Runs an action after all that is waiting now. Call it from a listener. */
  void atEnd(Runnable action) {
    waiting.add(action);
  }

  /** Does work in its turn. Unless it is cancelled, one of the listeners hears the outcome. */
  <T> void add(Function<Job, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    inTurn(() -> start(work, done, failed));
  }

  /** Like {@link #add}, but in place of any map that is under way or waiting. */
  public <T> void addMap(Function<Job, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    waiting.remove(latestMap);
    if (mapping) {
      current.cancel();
      end("");
    }
    latestMap =
        () -> {
          start(work, done, failed);
          mapping = true;
        };
    inTurn(latestMap);
  }

  private <T> void start(Function<Job, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Job job = begin();
    worker.execute(
        () -> {
          Runnable outcome;
          try {
            job.report(stage, Double.NaN);
            T result = work.apply(job);
            outcome = () -> done.accept(result);
          } catch (RuntimeException | Error e) {
            outcome = () -> failed.accept(e);
          }
          Runnable report = outcome;
          SwingUtilities.invokeLater(
              () -> {
                if (current == job) {
                  end("");
                  report.run();
                  proceed();
                }
              });
        });
  }

  /** Cancels the work under way, if any. What was waiting for it goes ahead. */
  public void cancel() {
    if (current != null) {
      current.cancel();
      end("Cancelled");
      proceed();
      cancelled.run();
    }
  }

  private void proceed() {
    while (!isBusy() && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private void end(String text) {
    current = null;
    mapping = false;
    redraw.stop();
    cancel.setEnabled(false);
    bar.setIndeterminate(false);
    bar.setValue(0);
    bar.setString(text);
  }

  private void draw() {
    bar.setIndeterminate(Double.isNaN(fraction));
    bar.setValue((int) (1000 * fraction));
    bar.setString(stage + (waiting.isEmpty() ? "" : " (more is waiting)"));
  }

  /** Sets a listener that hears when the user has cancelled some work. */
  public void onCancel(Runnable listener) {
    cancelled = listener;
  }
}
