package nicest.internal.science.region;

import static nicest.internal.Fields.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import nicest.internal.science.sky.Frame;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, ~ ends a line, and BIG and SMALL are circles of 30 and 10 arcmin. */
class Ds9PropertiesTest {
  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(
        folder.resolve("a.reg"),
        text.replace("~", "\n")
            .replace("BIG", "circle(85,-8,30')")
            .replace("SMALL", "circle(85,-8,10')"));
  }

  /** Tells where the points at 5, 20 and 40 arcmin from the centre lie. */
  private String places(String text) throws IOException {
    SkyRegion region = SkyRegion.parse(file(text).toString());
    return DoubleStream.of(5, 20, 40)
        .mapToObj(arcmin -> Frame.ICRS.direction(85, -8 + arcmin / 60))
        .map(point -> region.contains(point, Frame.ICRS) ? "in" : "out")
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "icrs~BIG~SMALL # include=False",
        "icrs~BIG~SMALL # include=no",
        "icrs~BIG~SMALL # INCLUDE = Off",
        "icrs~BIG~SMALL # include=n",
        "icrs~BIG~SMALL # include=1 include=0",
        "icrs~BIG~SMALL # color=#2EE6D6 include=0",
        "icrs~BIG~SMALL # text={a; b # c} tag={include=1} include=0",
        "icrs~BIG~SMALL # text=\"it's\" font='a b' include=0",
        "icrs;BIG # color=red;-SMALL",
        "global color=#2EE6D6 dashlist=8 3 include=0~fk5~SMALL~BIG # include=1",
        "global include=1 source=1~fk5~BIG~-SMALL # color=red",
        "# Region file format: DS9 astropy/regions~icrs~"
            + "circle(85.00000000,-8.00000000,0.50000000) # include=True~"
            + "circle(85.00000000,-8.00000000,0.16666667) # include=False",
        "# Region file format: DS9 astropy/regions~fk5~"
            + "circle(85.000000,-8.000000,0.500000) #  ~-circle(85.000000,-8.000000,0.166667) #  ",
        "fk5~BIG~# -composite(85,-8,0) || composite=1~SMALL ||~circle(85,-8,1')",
        "fk5~# composite(85,-8,0) || composite=1 include=0~circle(85,-8,1') || #"
            + " color=red~SMALL~BIG",
        "fk5~# -composite(85,-8,0) || composite=1~SMALL ||~# text(85,-8) text={core}~BIG",
        "fk5~# -composite(85,-8,0) || composite=1~# vector(85,-8,1',0) || vector=1~SMALL~BIG",
        "fk5~annulus(85,-8,10',30',n=2)",
        "fk5~annulus 85 -8 10' 30' n=4"
      })
  void theMiddleIsLeftOut(String text) throws IOException {
    assertEquals("out in out", places(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fk5~SMALL # include=yes source=1",
        "fk5~SMALL # core; the dense one",
        "fk5~SMALL # text={background include=0}",
        "fk5~SMALL # text={see [[1]]}",
        "# from [[85, -8]]~fk5~SMALL",
        "global source=0~fk5~SMALL # source",
        "wcs;fk5;SMALL",
        "circle 5:40:00 -8:00:00 10'"
      })
  void onlyTheMiddleIsIn(String text) throws IOException {
    assertEquals("in out out", places(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "fk5~SMALL # source=0@background",
        "fk5~SMALL # color=#00ff00 source=False@background",
        "global source=0~fk5~SMALL@background",
        "fk5~# composite(85,-8,0) || composite=1 background~SMALL@background",
        "fk5~SMALL # include=perhaps@neither true nor false",
        "circle 5:40:00 -8:00:00 10'~circle(50,50,20)@means pixels",
        "circle 5:40:00 -8:00:00 10@means pixels",
        "#CRTFv0~circle[[85deg,-8deg],1deg]@CRTF",
        "ann circle [[85deg, -8deg], 1deg] coord=J2000@CRTF"
      })
  void whatCannotBeHonouredIsRefused(String text, String phrase) throws IOException {
    Path file = file(text);
    assertRefused(() -> SkyRegion.parse(file.toString()), phrase);
  }
}
