package nicest.internal.ui.gui;

import java.awt.event.KeyEvent;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import nicest.internal.output.fits.FitsNames;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.help.HelpWindow;
import nicest.internal.ui.gui.result.CommandCopier;
import nicest.internal.ui.gui.result.FileSaver;
import nicest.internal.ui.gui.view.MapViewer;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/** The File and Help menus, and the buttons that save the map on show. */
final class WindowMenus {
  private final MapPanel panel;
  private final WindowServices services;
  private final FileSaver saver;
  private final InputForm form;
  private final MapViewer viewer;
  private HelpWindow help;

  WindowMenus(
      MapPanel panel, WindowServices services, FileSaver saver, InputForm form, MapViewer viewer) {
    this.panel = panel;
    this.services = services;
    this.saver = saver;
    this.form = form;
    this.viewer = viewer;
  }

  JMenu fileMenu() {
    JMenu menu = new JMenu("File");
    menu.setMnemonic(KeyEvent.VK_F);
    menu.add(
        item(
            "Open map",
            "Show a saved map, with its settings, without running anything.",
            () -> services.picker.open("Open a saved map").ifPresent(panel::open)));
    menu.addSeparator();
    menu.add(saveFits(new JMenuItem("Save FITS")));
    menu.add(saveFigure(new JMenuItem("Save figure")));
    menu.add(
        panel.forPicture(
            new JMenuItem("Save PNG"),
            "Save a picture of the whole map, in the plane and colours on show.",
            map -> saver.save("Save the picture", "map.png", viewer.picture()::write)));
    menu.add(
        panel.forRun(
            new JMenuItem("Copy command"),
            "Copy the command line that makes this map.",
            new CommandCopier(services, saver)::copy));
    menu.addSeparator();
    menu.add(
        item(
            "Load settings", "Replace this table's settings with saved ones.", this::loadSettings));
    menu.add(
        item(
            "Save settings",
            "Save the settings in a file, which commands can read too.",
            this::saveSettings));
    menu.add(item("Reset", "Return every setting of this table to its default.", panel::reset));
    return menu;
  }

  JMenu helpMenu(String hostPage) {
    JMenu menu = new JMenu("Help");
    menu.setMnemonic(KeyEvent.VK_H);
    JMenuItem first = page("This window", "docs/window.md");
    first.setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0));
    menu.add(first);
    menu.add(page("A first map", hostPage));
    menu.add(page("Choosing the settings", "docs/choosing.md"));
    menu.add(page("Every setting", "docs/settings.md"));
    menu.add(page("The whole manual", "README.md"));
    return menu;
  }

  private JMenuItem page(String caption, String page) {
    return item(
        caption,
        "Open the manual, which needs no network.",
        () -> {
          if (help == null) {
            help = new HelpWindow();
          }
          help.show(page);
        });
  }

  private JMenuItem item(String caption, String tip, Runnable action) {
    JMenuItem item = Widgets.item(caption, () -> services.attempt(action));
    Widgets.tip(item, tip);
    return item;
  }

  <T extends AbstractButton> T saveFits(T control) {
    return panel.forMap(
        control,
        "Save the map with all its planes.",
        map ->
            saver.save(
                "Save the map",
                "map.fits",
                file -> {
                  FitsNames.check(file);
                  new MapWriter(map).write(file);
                }));
  }

  <T extends AbstractButton> T saveFigure(T control) {
    return panel.forPicture(
        control,
        "Save the map as it is on show, zoom included, as PDF, SVG or PNG. The Figure tab sets its"
            + " looks.",
        map -> saver.save("Save the figure as .pdf, .svg or .png", "figure.pdf", viewer.figure()));
  }

  private void saveSettings() {
    Settings settings = form.read();
    saver.save("Save the settings", "settings.nicest", file -> SettingsFile.write(settings, file));
  }

  private void loadSettings() {
    services
        .picker
        .open("Load settings")
        .ifPresent(
            file -> {
              form.write(SettingsFile.read(file));
              services.tell("Loaded " + file);
            });
  }
}
