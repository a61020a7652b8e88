package nicest.internal.input.catalogue;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.pipeline.stars.StarField;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchRadiusTest {
  @TempDir Path folder;

  /** Writes stars in two files, and lists every tenth with a position error. */
  private void write(double sideDeg, double errorArcsec) throws IOException {
    Random random = new Random(3);
    StringBuilder list = new StringBuilder("ra,dec\n");
    for (int file = 0; file < 2; file++) {
      StringBuilder stars = new StringBuilder("ra,dec,J,H,K\n");
      for (int star = 0; star < 1500; star++) {
        double ra = 80 + sideDeg * random.nextDouble();
        double dec = sideDeg * random.nextDouble();
        stars.append(ra + "," + dec + "," + (12 + random.nextDouble()) + ",11.5,11.3\n");
        if (star % 10 == 0) {
          list.append(ra + errorArcsec / 3600 * random.nextGaussian())
              .append(",")
              .append(dec + errorArcsec / 3600 * random.nextGaussian())
              .append("\n");
        }
      }
      Files.writeString(folder.resolve("stars" + file + ".csv"), stars);
    }
    Files.writeString(folder.resolve("list.csv"), list);
  }

  private String warnings() {
    Settings settings =
        Fields.settings(
            "colours=0.5,0.15 scatter=0.15,0.1 excludetable=" + folder.resolve("list.csv"));
    try (Scratch scratch = new Scratch(folder)) {
      return StarField.spill(
              List.of(folder.resolve("stars0.csv"), folder.resolve("stars1.csv")),
              scratch,
              settings,
              Job.silent())
          .report()
          .warnings()
          .toString();
    }
  }

  @Test
  void aRadiusSmallerThanTheErrorsIsWarnedOfWithTheCountsOfAllFiles() throws IOException {
    write(1, 1.2);
    List<double[]> listed = points("list.csv");
    double[] nearest =
        Stream.concat(points("stars0.csv").stream(), points("stars1.csv").stream())
            .mapToDouble(
                a ->
                    listed.stream()
                        .mapToDouble(
                            b ->
                                3600
                                    * Math.hypot(
                                        (a[0] - b[0]) * Math.cos(Math.toRadians(a[1])),
                                        a[1] - b[1]))
                        .min()
                        .orElseThrow())
            .toArray();
    String expected =
        Text.format(
            "matches %d stars within 1 arcsec, but %d within 3 arcsec",
            Arrays.stream(nearest).filter(r -> r <= 1).count(),
            Arrays.stream(nearest).filter(r -> r <= 3).count());
    String warnings = warnings();
    assertTrue(warnings.contains(expected) && warnings.contains("excluderadius=3arcsec"), warnings);
  }

  @Test
  void aCrowdedFieldIsNot() throws IOException {
    write(0.09, 0.1);
    assertFalse(warnings().contains("exclusion list"));
  }

  private List<double[]> points(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
