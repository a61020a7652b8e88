package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Obj;
import cds.aladin.Plan;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Text;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.samp.ScriptedOverlay;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/**
 * Aladin's script interpreter, for the plugin's own commands. Never call it on the event thread.
 */
final class Script implements ScriptedOverlay.Console {
  private final Aladin aladin;
  private final Planes planes;

  Script(Aladin aladin, Planes planes) {
    this.aladin = aladin;
    this.planes = planes;
  }

  /** Runs work while no other script can renumber the planes. */
  <T> T alone(Supplier<T> work) {
    synchronized (aladin.command) {
      return work.get();
    }
  }

  /**
   * Does not wait for other planes, as scripts do: one that never finishes loading would stall it.
   */
  @Override
  public String run(String command) {
    return aladin.command.execScript(command, false, false, true);
  }

  /**
   * Runs a command in which %s stands for a plane, if that is still in the stack. The plane is
   * named by number: its label could hold a semicolon or a wildcard.
   */
  void on(Plan plane, String command) {
    if (planes.all().contains(plane)) {
      run(command.replace("%s", planes.number(plane)));
    }
  }

  /** Loads a plane of a map as an image. */
  void load(MapProduct result, Plane plane, String label) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new MapWriter(result).write(plane, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    planes.awaitLoading(aladin.putFITS(new ByteArrayInputStream(bytes.toByteArray()), label));
  }

  @Override
  public void goTo(Direction point) {
    SkyView.goTo(aladin, point);
  }

  /** Adds a plane of lines on the sky. */
  Plan drawLines(String label, List<List<Direction>> lines) {
    run("draw newtool(" + label + ")");
    lines.forEach(
        line -> run("draw line(" + Text.join(",", Collections.nCopies(line.size(), "1,1")) + ")"));
    Plan plane = planes.added(label);
    // What the user draws next must not land in this plane.
    plane.setSelectable(false);
    // The draw command reads positions in whatever frame the user has chosen; this way is ICRS.
    Iterator<Obj> corners = planes.objects(plane).iterator();
    lines.stream()
        .flatMap(List::stream)
        .forEach(
            point -> corners.next().setRaDec(Frame.ICRS.lonDeg(point), Frame.ICRS.latDeg(point)));
    on(plane, "set %s movable=off");
    planes.redraw(plane);
    return plane;
  }
}
