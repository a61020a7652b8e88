package nicest.release;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.nio.file.Path;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.TopcatToolAction;

/**
 * A user's own TOPCAT tool, which maps the first table against the second, saves the map as
 * topcat.fits, and exits.
 */
public final class TopcatUser extends AbstractAction implements TopcatToolAction {
  private static final long serialVersionUID = 1L;

  @Override
  public void setParent(Component parent) {
    Thread user = new Thread(TopcatUser::work);
    user.setUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          System.exit(1);
        });
    user.start();
  }

  private static void work() {
    AbstractButton menu = Screen.button("Extinction");
    ControlWindow control = Screen.get(ControlWindow::getInstance);
    Screen.await("the tables", () -> Screen.get(control.getTablesListModel()::getSize) == 2);
    Screen.run(() -> control.getTablesList().setSelectedIndex(0));
    Screen.run(((JMenu) menu).getItem(1)::doClick);
    Screen.choose("control", "control.fits");
    MapWindow.press("Make map", "Peak");
    MapWindow.withFile("Save FITS", Path.of("topcat.fits").toAbsolutePath());
    System.exit(0);
  }

  @Override
  public void actionPerformed(ActionEvent event) {}
}
