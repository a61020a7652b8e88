package nicest.aladin.inner;

import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import nicest.internal.base.Job;
import nicest.internal.ui.gui.widget.WorkQueue;

/** A progress bar and a Cancel button for a script's work, shown if that work takes a while. */
final class ProgressDialog {
  private static final int DELAY_MILLIS = 700;

  private final WorkQueue queue = new WorkQueue();
  private final JDialog dialog;
  private final Timer delay;

  private ProgressDialog(Component parent) {
    dialog = new JDialog(SwingUtilities.getWindowAncestor(parent), "NICEST");
    dialog.setFocusableWindowState(false);
    queue.component().setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
    dialog.add(queue.component());
    dialog.setSize(420, 80);
    dialog.setLocationRelativeTo(parent);
    delay = new Timer(DELAY_MILLIS, event -> dialog.setVisible(true));
    delay.setRepeats(false);
    delay.start();
  }

  /** Runs work on the calling thread. */
  static <T> T during(Component parent, Function<Job, T> work) {
    if (SwingUtilities.isEventDispatchThread() || GraphicsEnvironment.isHeadless()) {
      return work.apply(Job.silent());
    }
    ProgressDialog progress =
        CompletableFuture.supplyAsync(() -> new ProgressDialog(parent), SwingUtilities::invokeLater)
            .join();
    try {
      return work.apply(
          CompletableFuture.supplyAsync(progress.queue::begin, SwingUtilities::invokeLater).join());
    } finally {
      SwingUtilities.invokeLater(progress::close);
    }
  }

  private void close() {
    delay.stop();
    queue.cancel();
    dialog.dispose();
  }
}
