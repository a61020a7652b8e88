package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;

/** What the STILTS task prints, writes and keeps. */
class MapTaskIT {
  @Test
  void aNameCannotActOnTheTerminal() throws IOException {
    Path home = Hosts.freshHome();
    Path stars = home.resolve("red\u001b[31m.fits");
    Program.nicest("simulate", "out=" + stars, "field=0.5deg");
    Program run =
        task("in=" + stars, "control=" + stars, "out=" + home.resolve("map.fits")).succeeded();
    assertTrue(run.out().contains("red [31m.fits"), run.out());
    assertFalse((run.out() + run.err()).contains("\u001b"));
  }

  private static Program task(Object... words) {
    Stream<Object> start =
        Stream.of(
            Program.java(),
            Program.SHORT_RUN,
            "-cp",
            System.getProperty("topcat.jar") + File.pathSeparator + "target/nicest-topcat.jar",
            "uk.ac.starlink.ttools.Stilts",
            MapTask.class.getName());
    return Program.run(Stream.concat(start, Stream.of(words)).toArray());
  }

  @Test
  void aCatalogueGivenAsAUrlIsNotOverwritten() throws IOException {
    Path stars = Hosts.freshHome().resolve("stars.fits");
    Program.nicest("simulate", "out=" + stars, "field=0.5deg");
    byte[] before = Files.readAllBytes(stars);
    assertTrue(task("in=file:" + stars, "out=" + stars).err().contains("overwritten"));
    assertTrue(
        task("in=file:" + stars, "out=" + stars + ".gz", "outstars=" + stars)
            .err()
            .contains("overwritten"));
    assertArrayEquals(before, Files.readAllBytes(stars));
  }

  /** Inside TOPCAT the unpacking is that of its own STIL, and the writers are relocated copies. */
  @Test
  void itTakesAPackedTemplateAndWritesWhatTheCommandsDo() throws IOException {
    Path home = Hosts.freshHome();
    String in = "in=" + home.resolve("stars.fits");
    Program.nicest("simulate", "out=" + home.resolve("stars.fits"), "field=0.5deg");
    Program.nicest("map", in, "out=" + home.resolve("command.fits"));
    Program.nicest("stars", in, "out=" + home.resolve("command-stars.fits"));
    Program.python(
        "import sys, bz2; f = sys.argv[1]; open(f + '.bz2', 'wb').write(bz2.compress(open(f,"
            + " 'rb').read()))",
        home.resolve("command.fits"));
    task(
            in,
            "match=" + home.resolve("command.fits.bz2"),
            "out=" + home.resolve("task.fits.gz"),
            "png=" + home.resolve("task.pdf"),
            "outstars=" + home.resolve("task-stars.fits"))
        .succeeded();
    Program.assertSameMap(home.resolve("command.fits"), home.resolve("task.fits.gz"), 1e-5);
    Program.run("pdfinfo", home.resolve("task.pdf")).succeeded();
    assertEquals(
        "True",
        Program.python(
            """
            import sys, numpy as np
            from astropy.io import fits
            a, b = (fits.getdata(f, 1) for f in sys.argv[1:])
            print(a.names == b.names and np.array_equal(a['nicer_ext'], b['nicer_ext'], equal_nan=True))
            """,
            home.resolve("command-stars.fits"),
            home.resolve("task-stars.fits")));
  }
}
