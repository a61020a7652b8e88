package nicest.internal.science.catalogue;

import static nicest.internal.Fields.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReddeningLawTest {
  private static double ratio(String law, String band) {
    return ReddeningLaw.parse(law).ratio(Band.named(band));
  }

  @Test
  void aPowerLawIsAnchoredAtTheKOf2mass() {
    assertEquals(1, ratio("power:2.0", "Ks"));
    assertEquals(Math.pow(2.159 / 1.235, 2), ratio("power:2.0", "J"), 1e-12);
    assertEquals(Math.pow(2.159 / 2.206, 1.8), ratio("power:1.8", "K:ukidss"), 1e-12);
    assertEquals(Math.pow(2.159 / 1.501, 2.3), ratio("POWER:2.3", "f150w"), 1e-12);
    for (String declared : List.of("NB:1.0795", "NB:1.0795um", "NB@1079.5nm", "J:1.0795 microns")) {
      assertEquals(4, ratio("power:2", declared), 1e-12);
      assertEquals(4, ratio("power:2", Band.named(declared).declaration()), 1e-12);
    }
  }

  /**
   * The published coefficients, evaluated with astropy's models. Their authors divide by 0.9854.
   */
  @ParameterizedTest
  @CsvSource({
    "0.55, 0.98393, 0.98447",
    "0.704, 0.70868, 0.78528",
    "1.022, 0.37372, 0.50881",
    "1.235, 0.26998, 0.38391",
    "2.159, 0.10500, 0.16798",
    "4.421, 0.03209, 0.06153",
    "7.916, 0.02927, 0.04514"
  })
  void theCurveOfGordonEtAl(String microns, double usual, double dense) {
    assertEquals(usual / 0.9854, ratio("gordon", "X:" + microns) / ratio("gordon", "V"), 1e-5);
    assertEquals(
        dense / 0.9854, ratio("gordon:5.5", "X:" + microns) / ratio("gordon:5.5", "V"), 1e-5);
  }

  @Test
  void gordonsKIsThatOfItsAuthorsCode() {
    assertEquals(0.1066, 1 / ratio("gordon", "V"), 5e-5);
  }

  @Test
  void romansWidestFiltersAreAtTheirPivots() {
    assertEquals(0.627, Band.named("F062").microns().orElseThrow());
    assertEquals(1.436, Band.named("F146").microns().orElseThrow());
  }

  @Test
  void theCurveOfWangAndChenAgreesWithTheirTable() {
    for (String band : List.of("J", "H", "V")) {
      assertEquals(1, ratio("wangcurve", band) / ratio("wang", band), 0.035);
    }
    assertEquals(1, ratio("wangcurve", "X:0.9999") / ratio("wangcurve", "X:1.0001"), 0.02);
    assertEquals(3.12, ratio("wang", "J:vista"));
  }

  @Test
  void aMissingBandIsNeverFilledIn() {
    assertRefused(() -> ratio("wang", "F200W"), "has no A_F200W/A_K", "wangcurve");
    assertRefused(() -> ratio("indebetouw", "Y"), "gordon", "indebetouw,Y:RATIO");
    assertRefused(() -> ratio("wangcurve", "F444W"), "3.33 microns");
    assertRefused(() -> ratio("gordon", "NB"), "NB:2.12um");
    assertRefused(() -> ratio("power:2", "V"), "power:2,V:RATIO");
    assertEquals(3.8, ratio("indebetouw,Y:3.8", "Y"));
    assertEquals(2.5, ratio("indebetouw,Y:3.8", "J"));
    assertEquals(9, ratio("power:2,V:9", "V"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "power",
        "power:-2",
        "power:20",
        "gordon:9",
        "fit:fit",
        "fit:",
        "wang,K:2",
        "rieke,"
      })
  void nonsenseIsRefused(String text) {
    assertRefused(() -> ReddeningLaw.parse(text), text.contains("K:") ? "K must be 1" : "give");
  }

  @Test
  void everyKnownFilterIsDimmedLessThanABluerOneAsFarAsFiveMicrons() {
    List<Band> bands =
        Band.known().stream().filter(band -> band.microns().orElseThrow() < 5).toList();
    double[] ratios = ReddeningLaw.parse("gordon").ratios(bands);
    for (int i = 0; i < ratios.length; i++) {
      assertTrue(i == 0 || ratios[i] <= ratios[i - 1], bands.get(i).toString());
      String name = bands.get(i).toString();
      if (name.matches("F\\d{3}[WMN]?")) {
        assertEquals(
            1,
            bands.get(i).microns().orElseThrow() * 100 / Integer.parseInt(name.substring(1, 4)),
            0.05,
            name);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "fit:wang", "fit:gordon:4", "fit:power:2,V:9", "fit:J:3,H:1.7"})
  void theTextOfAFittedLawGivesItAgain(String text) {
    ReddeningLaw base = ReddeningLaw.parse(text);
    List<Band> bands = List.of(Band.named("J:ukidss"), Band.H, Band.named("K:ukidss"));
    double[] ratios = base.ratios(bands);
    ratios[0] = 2.85;
    ReddeningLaw again = ReddeningLaw.parse(base.withRatios(bands, ratios, "fitted").toString());
    assertTrue(base.isToBeFitted());
    assertFalse(again.isToBeFitted());
    assertArrayEquals(ratios, again.ratios(bands), 5e-5);
    assertEquals(base.has(Band.V), again.has(Band.V));
  }

  @Test
  void poorRatiosAreNamed() {
    // To second order, the loss is 0.2 ln(10) A times the relative variance of A over the band.
    assertEquals(0.2 * Math.log(10) * 2 * 0.2 * 0.2 / 12, RatioCautions.loss(0.1, 2), 1e-4);
    ReddeningLaw law = ReddeningLaw.parse("power:2");
    assertEquals(List.of(), law.cautions(List.of(Band.J, Band.H, Band.K), 4));
    List<Band> bands = Stream.of("F150W2", "F210M", "F300M", "F444W").map(Band::named).toList();
    List<String> deep = law.cautions(bands, 2);
    assertEquals(3, deep.size());
    assertTrue(
        deep.get(0).contains("in F150W2.")
            && deep.get(1).contains("in F300M,")
            && deep.get(2).contains("for F444W."),
        deep.toString());
    assertEquals(List.of(), ReddeningLaw.parse("gordon").cautions(bands, 0.3));
  }
}
