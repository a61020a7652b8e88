package nicest.internal.output.picture;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.input.table.TableFiles;
import nicest.internal.pipeline.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/** For scripts/benchmark: times what the viewer does when its resolution slider moves. */
public final class RedrawTiming {
  private RedrawTiming() {}

  /** Takes the science file and the control file. */
  public static void main(String[] files) {
    Logger.getLogger("").setLevel(Level.OFF);
    Inputs inputs =
        new Inputs(TableFiles.read(Path.of(files[0])), TableFiles.read(Path.of(files[1])));
    Pipeline pipeline = new Pipeline();
    for (int round = 0; round < 4; round++) {
      for (int arcmin : new int[] {2, 3, 5, 8, 12, 20, 40}) {
        long start = System.nanoTime();
        MapResult result =
            pipeline.map(
                inputs, Settings.NONE.with(MapSettings.FWHM, arcmin + "arcmin"), Job.silent());
        new MapPicture(result.map(), MapStyle.DEFAULT, result.caption());
        if (round == 3) {
          System.out.println(
              Text.format("%7.3f s  fwhm=%darcmin", (System.nanoTime() - start) * 1e-9, arcmin));
        }
      }
    }
  }
}
