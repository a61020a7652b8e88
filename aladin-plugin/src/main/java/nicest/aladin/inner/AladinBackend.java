package nicest.aladin.inner;

import cds.aladin.Aladin;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import nicest.aladin.Backend;
import nicest.internal.setup.HostVersion;
import nicest.internal.ui.gui.MapPanel;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.widget.NicestIcon;
import nicest.internal.ui.gui.widget.Placement;
import nicest.internal.ui.gui.widget.Widgets;

/** Holds the window and the script command, which share one overlay. */
public final class AladinBackend implements Backend {
  private final Optional<String> tooOld = HostVersion.ALADIN.whyTooOld();
  private final Aladin aladin;
  private final Planes planes;
  private final Overlay overlay;
  private final ScriptCommand script;
  private MapPanel panel;
  private JFrame frame;

  public AladinBackend(Aladin aladin) {
    this.aladin = aladin;
    planes = new Planes(aladin);
    overlay = new Overlay(aladin, planes);
    script =
        new ScriptCommand(
            aladin, planes, overlay, run -> SwingUtilities.invokeLater(() -> scripted(run)));
  }

  @Override
  public void openWindow() {
    checkVersion();
    SwingUtilities.invokeLater(
        () -> {
          if (frame == null) {
            build();
          }
          planes.selectedCatalogue().ifPresent(panel::select);
          panel.refresh();
          frame.setVisible(true);
          frame.setState(java.awt.Frame.NORMAL);
          frame.toFront();
        });
  }

  /** The outer plugin, which knows none of our exceptions, shows this one's message. */
  private void checkVersion() {
    tooOld.ifPresent(
        reason -> {
          throw new IllegalStateException(reason);
        });
  }

  /** The window shows what the overlay does, so that it measures the map in view. */
  private void scripted(Run run) {
    if (panel != null) {
      panel.show(run);
    }
  }

  private void build() {
    panel = new MapPanel(new AladinHost(aladin, planes, overlay));
    frame = new JFrame("Extinction map (NICEST)");
    frame.setIconImage(NicestIcon.image(64));
    frame.add(panel.component());
    JMenuBar bar = new JMenuBar();
    panel.menus.forEach(bar::add);
    frame.setJMenuBar(bar);
    Widgets.fitToScreen(frame);
    inUse()
        .ifPresent(
            area ->
                frame.setBounds(Placement.beside(area, frame.getSize(), Placement.room(aladin))));
    // Aladin tells plugins nothing of new planes or SAMP clients.
    new Timer(
            1000,
            event -> {
              if (frame.isShowing()) {
                panel.refresh();
              }
            })
        .start();
  }

  /** Returns the part of the screen with Aladin's views, and its tools and stack to their right. */
  private Optional<Rectangle> inUse() {
    return SkyView.components(aladin).stream()
        .filter(Component::isShowing)
        .map(
            view -> {
              Point corner = view.getLocationOnScreen();
              return new Rectangle(
                  corner.x,
                  corner.y,
                  aladin.getLocationOnScreen().x + aladin.getWidth() - corner.x,
                  view.getHeight());
            })
        .reduce(Rectangle::union);
  }

  @Override
  public String runScript(String[] words) {
    checkVersion();
    return script.run(words);
  }

  @Override
  public String help() {
    return ScriptCommand.help();
  }
}
