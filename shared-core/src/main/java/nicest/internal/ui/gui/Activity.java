package nicest.internal.ui.gui;

import java.awt.BorderLayout;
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
 */
public final class Activity {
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
  private final JButton cancel =
      Widgets.button("Cancel", "Stop the work. Nothing is changed.", this::cancel);
  private final Timer redraw = new Timer(REDRAW_MILLIS, event -> draw());
  private final JPanel panel = new JPanel(new BorderLayout(4, 0));
  private volatile String stage = "";
  private volatile double fraction;
  private Job current;

  public Activity() {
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

  /**
   * Shows the progress of work that the caller runs itself, and returns its job. Any earlier work
   * is cancelled.
   */
  public Job begin() {
    cancel();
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

  /**
   * Starts work. One of the two listeners hears the outcome on the event thread, unless it is
   * cancelled.
   */
  public <T> void start(Function<Job, T> work, Consumer<T> done, Consumer<Throwable> failed) {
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
                }
              });
        });
  }

  /** Cancels the work under way, if any. */
  public void cancel() {
    if (current != null) {
      current.cancel();
      end("Cancelled");
    }
  }

  private void end(String text) {
    current = null;
    redraw.stop();
    cancel.setEnabled(false);
    bar.setIndeterminate(false);
    bar.setValue(0);
    bar.setString(text);
  }

  private void draw() {
    bar.setIndeterminate(Double.isNaN(fraction));
    bar.setValue((int) (1000 * fraction));
    bar.setString(stage);
  }
}
