package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.table.TableOutput;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every setting takes effect, or is refused, or is named in a warning. */
class EverySettingTest {
  private static final String TYPED = "colours=0.5,0.2 scatter=0.1,0.1";

  /** For each setting, a value that these stars would not have been given by default. */
  private static final String OTHER_VALUES =
      """
      bands=H,K lon=nosuch lat=nosuch inframe=galactic posunit=rad mags=nosuch,auto,auto
      errors=none,none,none magsystem=ab fluxunit=jy parallax=nosuch parallaxerror=nosuch
      classes=nosuch controllon=nosuch controllat=nosuch controlinframe=galactic
      controlposunit=rad controlmags=nosuch,auto,auto controlerrors=nosuch,auto,auto
      controlmagsystem=ab controlfluxunit=jy controlparallax=nosuch controlparallaxerror=nosuch
      controlclasses=nosuch law=rieke intrinsic=mixture components=2
      controlregion=circle:10.3,10.3,0.2deg zero=gradient controlclip=off minlever=1
      distance=400pc strays=on quality=strict maxerror=0.04 magrange=8:14 exclude=nosuch
      excluderadius=1arcmin colours=0.4,0.1 scatter=0.2,0.2 correlation=0.5 method=nicer
      fwhm=9arcmin extinction=av alpha=0.2 klambda=1 foreground=0.1 background=1 clip=3
      unseen=off maglimit=12 absmag=-1 smoothing=adaptive kernel=tophat weightnumber=5
      minfwhm=5arcmin maxfwhm=20arcmin neighbours=4 pixelclip=2 frame=galactic projection=car
      pixel=7arcmin centre=10.1,10.1 size=20arcmin footprint=off interpolate=on
      parallaxradius=5arcsec distanceregion=circle:10,10,0.2deg
      service=http://localhost/none maxrows=10 timeout=5 coverage=off
      """;

  @TempDir static Path folder;
  private static final Map<String, String> VALUES = new TreeMap<>();
  private static NamedTable cloud;
  private static NamedTable clear;

  @BeforeAll
  static void simulate() {
    Catalogue stars =
        Fields.observe(
            Fields.clump(Frame.ICRS.direction(10, 10), 2, 0.08),
            Fields.area(Frame.ICRS, 10, 10, 1),
            2000,
            3);
    // One stray row, for the setting that keeps it.
    Catalogue stray =
        Fields.observe(Cloud.CLEAR, Fields.area(Frame.ICRS, 18, 10, 0.1), 50, 5)
            .select(star -> star == 0);
    cloud = Fields.table(Catalogue.join(List.of(withWildStars(stars), stray)));
    clear =
        Fields.table(
            withWildStars(
                Fields.observe(Cloud.CLEAR, Fields.area(Frame.ICRS, 12, 10, 1), 2000, 4)));
    TableOutput.write(cloud.table(), folder.resolve("cloud.fits"));
    TableOutput.write(
        Fields.table(stars.select(star -> star < 100)).table(), folder.resolve("young.fits"));
    new MapWriter(Fields.map(new Inputs(cloud, clear), "pixel=9arcmin"))
        .write(folder.resolve("grid.fits"));
    for (String word : OTHER_VALUES.trim().split("\\s+")) {
      VALUES.put(word.split("=")[0], word.split("=")[1]);
    }
    VALUES.put("excludetable", folder.resolve("young.fits").toString());
    VALUES.put("parallaxtable", folder.resolve("young.fits").toString());
    VALUES.put("match", folder.resolve("grid.fits").toString());
  }

  /** Gives every hundredth star an absurd colour, for the settings that clip. */
  private static Catalogue withWildStars(Catalogue stars) {
    Catalogue.Builder changed = new Catalogue.Builder(stars.bands(), Frame.ICRS, stars.size());
    for (int star = 0; star < stars.size(); star++) {
      Direction place = stars.positions().get(star);
      changed.positions().set(star, Frame.ICRS.lonDeg(place), Frame.ICRS.latDeg(place));
      for (int band = 0; band < 3; band++) {
        double shift = band == 1 && star % 100 == 0 ? -3 : 0;
        changed.set(band, star, stars.magnitude(band, star) + shift, stars.error(band, star));
      }
    }
    return changed.build();
  }

  @Test
  void withTypedColours() {
    assertNoneIsSilent(new Inputs(cloud, null), TYPED);
  }

  @Test
  void withAControlTable() {
    assertNoneIsSilent(new Inputs(cloud, clear), "");
  }

  @Test
  void withNoControlField() {
    assertNoneIsSilent(new Inputs(cloud, null), "");
  }

  private static void assertNoneIsSilent(Inputs inputs, String words) {
    Settings base = Fields.settings(words);
    Pipeline pipeline = new Pipeline();
    List<Object> plain = outcome(pipeline.map(inputs, base, Job.silent()));
    List<String> silent = new ArrayList<>();
    for (Setting<?> setting : SettingsFile.SAVED) {
      assertTrue(VALUES.containsKey(setting.name()), "Give this test a value for " + setting);
      Settings settings = base.with(setting, VALUES.get(setting.name()));
      MapResult result;
      try {
        result = pipeline.map(inputs, settings, Job.silent());
      } catch (NicestException refused) {
        continue;
      }
      if (!isNamed(setting, result) && plain.equals(outcome(result))) {
        silent.add(setting.name());
      }
    }
    assertEquals(List.of(), silent);
  }

  private static boolean isNamed(Setting<?> setting, MapResult result) {
    return result.report().warnings().stream()
        .anyMatch(Pattern.compile("\\b" + setting.name() + "=").asPredicate());
  }

  private static List<Object> outcome(MapResult result) {
    List<Object> parts = new ArrayList<>(result.report().summary());
    parts.add(result.report().warnings());
    for (Plane plane : result.map().planes()) {
      parts.add(Arrays.hashCode(Fields.values(result.map(), plane)));
    }
    return parts;
  }

  @Test
  void anIdleSettingIsNamedInAWarningAndIsNotRecordedAsApplied() throws IOException {
    Path out = folder.resolve("idle.fits");
    for (String word : List.of("parallax=nosuch", "controlmags=a,b,c", "controlclip=3")) {
      String name = word.split("=")[0];
      Program run =
          Cli.run(
                  "map",
                  "in=" + folder.resolve("cloud.fits"),
                  "out=" + out,
                  "colours=0.5,0.2",
                  "scatter=0.1,0.1",
                  word)
              .succeeded();
      assertTrue(run.err().contains(name + "= was not applied, because"), word + ": " + run.err());
      String header = new String(Files.readAllBytes(out), StandardCharsets.ISO_8859_1);
      assertTrue(header.contains("NICEST COLOURS"));
      assertFalse(
          Pattern.compile("(?i)HIERARCH NICEST " + name + " *=").matcher(header).find(), word);
    }
  }

  @Test
  void starsFailsIfTheMapsOwnSettingsAreAtFault() {
    Path out = folder.resolve("stars.fits");
    Program run =
        Cli.run(
            "stars",
            "in=" + folder.resolve("cloud.fits"),
            "out=" + out,
            "match=" + folder.resolve("nosuch.fits"));
    assertEquals(1, run.status(), run.err());
    assertTrue(run.err().contains("nosuch.fits"), run.err());
    assertFalse(Files.exists(out));
  }
}
