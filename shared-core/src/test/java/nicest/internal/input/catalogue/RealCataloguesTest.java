package nicest.internal.input.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsSharedData
class RealCataloguesTest {
  private static Path file(String name) {
    return SharedData.file("data/catalogues/" + name);
  }

  private static StarResult stars(Path file) {
    return new Pipeline()
        .stars(new Inputs(TableFiles.read(file), null), Settings.NONE, Job.silent());
  }

  @ParameterizedTest
  @CsvSource({
    "2mass_irsa_ipac_m31_2412.tbl, 2412, 1229, j_msigcom",
    "2mass_irsa_ipac_upload_match.tbl, 24, 23, 'ra, dec'",
    "2mass_irsa_votable_polygon.xml, 7, 7, k_m",
    "2mass_cdsxmatch.csv, 11, 9, RAJ2000",
    "2mass_cds_tutorial.vot, 683, 673, e_Jmag",
    "oph_gaia_x_2mass_archive.vot, 391, 382, e_Kmag",
    "cra_members_jhk_gaia_mrt.txt, 393, 384, e_Jmag",
    "ukidss_gps_G23.01-0.41_trim.fits, 9329, 9329, K_1APERMAG3ERR",
    "ukidss_wsa_votable_small.xml, 9, 8, H = HAperMag3",
    "w5_2mass_spitzer_noerrors.csv, 17771, 17164, Ksmag",
    "vizier_kang2010_w51_yso.xml, 50, 17, galactic",
    "ngc1333_vizier_asu_tab_jhk_irac.tsv, 6881, 1570, Jmag"
  })
  void eachIsReadWithNoSettings(String name, int rows, int usable, String column) {
    Map<String, String> facts = stars(file(name)).report().facts();
    assertEquals(Text.format("%,d usable of %,d", usable, rows), facts.get("Stars").split(";")[0]);
    assertTrue(facts.get("Columns").contains(column));
  }

  @Test
  void radiansLandOnTheField() {
    Direction star =
        stars(file("ukidss_gps_G23.01-0.41_trim.fits")).extinctions.catalogue().positions().get(0);
    assertEquals(22.81507, Frame.GALACTIC.lonDeg(star), 1e-4);
  }

  @Test
  void filesWithoutASuitableTableAreRefused() {
    Path optical = file("vizier_asu_semicolon_gaia_m29_nojhk.tsv");
    Path many = file("vizier_multitable_incl_2mass_wise.xml");
    Fields.assertRefused(
        () -> stars(optical), "no near-infrared bands", "I/350/gaiaedr3 (1,596 rows)");
    Fields.assertRefused(() -> stars(many), "360 tables", ".xml#1");
  }
}
