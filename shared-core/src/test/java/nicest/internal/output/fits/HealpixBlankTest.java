package nicest.internal.output.fits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import nicest.internal.Cli;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HealpixBlankTest {
  @Test
  void healpySmoothsAMapWhoseBlanksAreUnseen(@TempDir Path folder) {
    String map = "map in=@s.fits control=@s.fits fwhm=1deg order=6 ";
    for (String command :
        new String[] {
          "simulate out=@s.fits field=4deg density=300",
          map + "healpix=full out=@nan.fits",
          map + "healpix=full blank=unseen out=@unseen.fits"
        }) {
      Cli.run(command.replace("@", folder + "/").split(" ")).succeeded();
    }
    assertEquals(
        "True True True False -1.6375e+30",
        Program.python(
            """
            import os, sys, numpy as np, healpy as hp
            from astropy.io import fits
            os.chdir(sys.argv[1])
            plain, unseen = (hp.read_map(name + '.fits', field=None) for name in ('nan', 'unseen'))
            filled = np.isfinite(plain)
            print(np.array_equal(hp.mask_good(unseen), filled) and filled[0].sum() > 9,
                  np.array_equal(plain[filled], unseen[filled]),
                  (abs(hp.smoothing(unseen[0], fwhm=.05)[filled[0]]) < 1).all(),
                  'BAD_DATA' in fits.getheader('nan.fits', 1), fits.getheader('unseen.fits', 1)['BAD_DATA'])
            """,
            folder));
    assertTrue(
        Cli.run("map", "blank=unseen", "out=" + folder.resolve("m.fits"))
            .err()
            .contains("healpix=on"));
  }
}
