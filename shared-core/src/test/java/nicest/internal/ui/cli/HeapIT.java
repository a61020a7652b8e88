package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.sky.Frame;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapIT {
  @TempDir Path folder;

  private Program map(String heap, Path in, String... more) {
    return Program.run(
        Stream.concat(
                Stream.of(
                    Program.java(),
                    heap,
                    "-jar",
                    Program.root().resolve("shared-core/target/nicest.jar"),
                    "map",
                    "in=" + in,
                    "out=" + folder.resolve("map.fits")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void theHeapThatIsAdvisedIsEnough() {
    Path in = folder.resolve("stars.fits");
    TableOutput.write(
        CatalogueTable.of(
            "stars",
            Fields.observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, 10, 5, 5), 600_000, 1)),
        in);
    Program starved = map("-Xmx24m", in);
    Matcher advice = Pattern.compile("needs about \\d+ MB.*?(-Xmx\\d+m)").matcher(starved.err());
    assertTrue(starved.status() == 1 && advice.find(), starved.err());
    map(advice.group(1), in).succeeded();
    assertTrue(
        map("-Xmx64m", in, "size=5000arcsec", "pixel=1arcsec")
            .err()
            .contains("A map of 25,000,000 pixels needs about"));
  }
}
