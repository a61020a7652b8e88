package nicest.topcat;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.ImageIcon;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import nicest.internal.setup.HostVersion;
import nicest.internal.ui.gui.widget.NicestIcon;
import nicest.internal.ui.gui.widget.Widgets;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.TopcatToolAction;

/**
 * The toolbar button, which also installs the Extinction menu. Name it in {@code topcat.exttools}.
 */
public final class ExtinctionTool extends AbstractAction implements TopcatToolAction {
  private static final long serialVersionUID = 1L;

  /** TOPCAT calls this while it builds its main window, which must not be asked for yet. */
  public ExtinctionTool() {
    super("Extinction window", new ImageIcon(NicestIcon.image(24)));
    putValue(SHORT_DESCRIPTION, "Map the dust extinction from near-infrared colours (NICEST)");
    Hooks.register();
  }

  @Override
  public void setParent(Component parent) {
    if (parent instanceof JFrame) {
      JFrame frame = (JFrame) parent;
      frame.addWindowListener(
          new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
              addMenu(frame.getJMenuBar());
            }
          });
    }
  }

  private void addMenu(JMenuBar bar) {
    JMenu menu = new JMenu("Extinction");
    menu.setMnemonic(KeyEvent.VK_E);
    JMenuItem map =
        Widgets.item(
            "Map current table",
            () -> {
              if (isSupported()) {
                ExtinctionWindow.open().makeMap();
              }
            });
    map.setToolTipText("Make an extinction map of the selected table, in one step");
    menu.add(map);
    menu.add(this);
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            map.setEnabled(ControlWindow.getInstance().getCurrentModel() != null);
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    int place = 0;
    while (place < bar.getMenuCount()
        && bar.getMenu(place) != null
        && !"Help".equals(bar.getMenu(place).getText())) {
      place++;
    }
    bar.add(menu, place);
    bar.revalidate();
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    if (isSupported()) {
      ExtinctionWindow.open();
    }
  }

  /** In too old a TOPCAT the window's classes cannot even be loaded, so this comes first. */
  private static boolean isSupported() {
    Optional<String> tooOld = HostVersion.TOPCAT.whyTooOld();
    tooOld.ifPresent(
        reason ->
            JOptionPane.showMessageDialog(
                ControlWindow.getInstance(),
                Widgets.paragraph(reason),
                "NICEST",
                JOptionPane.ERROR_MESSAGE));
    return !tooOld.isPresent();
  }
}
