package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JMenuItem;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.ui.gui.source.Run;
import nicest.testing.FromMapToPaper;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.SharedData;
import nicest.testing.WindowChecks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.RowSubsetStarTable;
import uk.ac.starlink.table.StarTableOutput;
import uk.ac.starlink.topcat.BitsRowSubset;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.TopcatModel;

/** From a map to a paper in the real TOPCAT, on the demonstration's data. */
class PaperIT implements FromMapToPaper {
  private static Path home;
  private static Path demo;
  private static TopcatModel cloud;
  private static WindowChecks checks;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    demo = Hosts.demo(home);
    Topcat.start(demo.resolve("cloud.fits"), demo.resolve("control.fits"));
    cloud = Topcat.table("cloud");
    mapTheCloud();
    checks = new WindowChecks(home);
  }

  private static void mapTheCloud() {
    Topcat.select(cloud);
    Screen.click("Extinction window");
    Screen.click("Reset");
    Screen.choose("control", "2: control.fits");
    Screen.type("fwhm", "3arcmin");
    MapWindow.press("Make map", "Peak");
  }

  @Override
  public WindowChecks checks() {
    return checks;
  }

  @Override
  public Path loadedFile() {
    return demo.resolve("control.fits");
  }

  @BeforeEach
  void showTheCloud() {
    mapTheCloud();
    MapWindow.tab("views", "Map");
    Screen.choose("plane", "EXTINCTION");
  }

  @Test
  void regionsAndPlanesAreMeasured() throws IOException {
    checks.readsOutBothFrames();
    checks.measuresWhatIsDrawnAndShown();
  }

  @Test
  void theMapHasTheRoom() {
    WindowChecks.fitsIn(1366, 728, new Dimension(950, 360));
    WindowChecks.fitsIn(1388, 751, new Dimension(970, 380));
  }

  private static TopcatModel load(Path file, String location) {
    return Screen.get(
        () ->
            Topcat.control()
                .addTable(
                    Topcat.control().getTableFactory().makeStarTable(file.toString()),
                    location,
                    true));
  }

  private static void assertStatus(String phrase) {
    Screen.await(
        phrase,
        () ->
            phrase.isEmpty()
                ? MapWindow.label("status").isEmpty()
                : MapWindow.label("status").contains(phrase));
  }

  @Test
  void anotherTableStartsAfreshAndItsMapGoesOutOfDate() {
    Screen.type("distance", "140pc");
    TopcatModel other = load(demo.resolve("control.fits"), "unrelated");
    MapWindow.press("Map current table", "relative to the least reddened part");
    assertEquals(List.of("", ""), List.of(MapWindow.text("fwhm"), Screen.shown("distance")));
    assertTrue(Screen.shown("maps").contains("unrelated"));

    MapWindow.press("Add star columns", "unrelated has the columns");
    Screen.run(() -> other.getViewModel().fireTableDataChanged());
    assertStatus("");
    Screen.run(() -> other.getViewModel().fireTableRowsUpdated(3, 3));
    assertStatus("its table has changed");
    MapWindow.press("Make map", "Peak");
    assertStatus("");

    Screen.choose("science", "1: cloud");
    assertEquals("140pc", Screen.shown("distance"));
    assertStatus("another table");
    MapWindow.press("Add star columns", "Press Make map first");
    assertEquals(8, cloud.getDataModel().getColumnCount());
    Screen.run(() -> Topcat.control().removeTable(other));
    assertStatus("discarded");
    Screen.portrait(MapWindow.root(), "stale");
  }

  @Test
  void aRestoredSessionGetsItsFormBack() throws IOException {
    Screen.type("law", "wang");
    Screen.type("J.0", "max(Jmag, -9)");
    Screen.type("measure.distance", "140pc");
    Path session = Topcat.saveSession(cloud, home.resolve("session.fits"));
    Screen.click("Reset");
    TopcatModel restored = load(session, "session");
    Screen.choose("science", restored.toString());
    // The distance belongs to the map on show.
    MapWindow.press("Make map", "Peak");
    assertEquals(
        List.of("wang", "max(Jmag, -9)", "2: control.fits", "3arcmin", "140pc"),
        List.of(
            Screen.shown("law"),
            Screen.shown("J.0"),
            Screen.shown("control"),
            MapWindow.text("fwhm"),
            MapWindow.text("measure.distance")));
    MapWindow.press("Make map", "Wang");
    Screen.run(() -> Topcat.control().removeTable(restored));
  }

  private static BitSet used() {
    StarExtinctions stars =
        ExtinctionWindow.latest(cloud).orElseThrow().result().stars().extinctions;
    BitSet rows = new BitSet();
    IntStream.range(0, stars.size()).filter(stars::isUsable).forEach(rows::set);
    return rows;
  }

  @Test
  void youngStarsAreExcludedByWhatIsLoaded() throws IOException {
    double[] latitudes = Topcat.column(cloud.getDataModel(), "GLAT");
    BitSet young = new BitSet();
    IntStream.range(0, latitudes.length).filter(row -> latitudes[row] > 6.1).forEach(young::set);
    BitSet expected = used();
    assertTrue(expected.intersects(young));
    expected.andNot(young);
    Screen.run(() -> cloud.addSubset(new BitsRowSubset("young", young)));
    Path list = home.resolve("young.fits");
    new StarTableOutput()
        .writeStarTable(
            new RowSubsetStarTable(cloud.getDataModel(), young), list.toString(), "fits");
    TopcatModel listed = load(list, "listed");
    Screen.type("excluderadius", "0.01arcsec");

    for (String loaded : List.of("cloud.fits [young]", "listed")) {
      Screen.choose("excluded", loaded);
      MapWindow.press("Make map", loaded);
      assertEquals(expected, used(), loaded);
    }
    Screen.choose("excluded", "Nothing");
    for (String expression : List.of("young", "max(GLAT, 0) > 6.1 ? 1 : 0")) {
      Screen.type("exclude", expression);
      MapWindow.press("Make map", "Peak");
      assertEquals(
          List.of(expected, ""), List.of(used(), MapWindow.label("status")), MapWindow.messages());
    }
    Screen.type("exclude", "");
    Screen.click("browse excludetable");
    Screen.chooseFile(list);
    MapWindow.press("Make map", "young.fits");
    assertEquals(expected, used());
    Screen.run(() -> Topcat.control().removeTable(listed));
  }

  @Test
  void drawnPatchesAreTheControlField() {
    Screen.choose("control", "Regions drawn");
    checks.drag("draw controlregion", "Circle", -150, 100, -130, 100);
    checks.drag("draw controlregion", "Box", 80, -120, 150, -80);
    MapWindow.press("Make map", "Peak");
    Screen.portrait(MapWindow.root(), "drawn-control");
    SkyRegion region = SkyRegion.parse(MapWindow.text("controlregion"));
    assertEquals(2, region.outlines(Frame.GALACTIC).size());
    double[] l = Topcat.column(cloud.getDataModel(), "GLON");
    double[] b = Topcat.column(cloud.getDataModel(), "GLAT");
    BitSet inside = new BitSet();
    IntStream.range(0, l.length)
        .filter(row -> region.contains(Frame.GALACTIC.direction(l[row], b[row]), Frame.GALACTIC))
        .forEach(inside::set);
    Path drawn = MapWindow.withFile("Save FITS", home.resolve("drawn.fits"));
    Screen.run(() -> cloud.addSubset(new BitsRowSubset("inside", inside)));
    Screen.choose("control", "[inside]");
    MapWindow.press("Make map", "[inside]");
    Program.assertSameMap(
        MapWindow.withFile("Save FITS", home.resolve("subset.fits")), drawn, 1e-4);
  }

  @NeedsSharedData
  @Test
  void onOrionTheWarningsButtonCountsTheStarsAndTheMembersBecomeASubset() throws IOException {
    TopcatModel control = load(SharedData.orionControl(), "orion-control");
    TopcatModel orion = load(SharedData.orion(), "orion-a");
    Screen.click("Extinction window");
    Screen.choose("control", "orion-control");
    Screen.choose("method", "nicest");
    MapWindow.press("Make map", "young");
    Screen.portrait(MapWindow.root(), "orion-nicest");
    Screen.click("cure method");
    MapWindow.settle();
    assertEquals(List.of("best", ""), List.of(Screen.shown("method"), MapWindow.label("status")));
    Screen.type("measure.distance", "414pc");
    Screen.portrait(MapWindow.root(), "orion-counted");
    MapWindow.withFile("Save figure", home.resolve("orion.pdf"));

    MapWindow.press("Add star columns", "nicest_members");
    double[] chances = Topcat.column(orion.getDataModel(), "nicest_member");
    RowSubset members =
        orion.getSubsets().stream()
            .filter(subset -> subset.getName().equals("nicest_members"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        IntStream.range(0, chances.length)
            .allMatch(row -> members.isIncluded(row) == chances[row] > 0.5));

    Topcat.enableAction(orion, Map.of("mark", "false"));
    Run run = ExtinctionWindow.latest(orion).orElseThrow();
    double[] values = Topcat.column(orion.getDataModel(), "nicest_map");
    int atEdge =
        IntStream.range(0, values.length)
            .filter(
                row ->
                    !Double.isNaN(values[row])
                        && Float.isNaN(
                            run.result()
                                .map()
                                .valueAt(Plane.EXTINCTION, run.position(row).orElseThrow())))
            .findFirst()
            .orElseThrow();
    assertTrue(
        Topcat.activate(orion, atEdge)
            .endsWith(
                String.format(
                    Locale.ROOT, "%.3f mag in the nearest filled pixel", values[atEdge])));
    Screen.run(() -> List.of(orion, control).forEach(Topcat.control()::removeTable));
  }

  private static String measure() {
    Screen.click("Measure");
    MapWindow.settle();
    Screen.await("the mass", () -> MapWindow.text("measure.messages").contains("Msun"));
    return MapWindow.text("measure.messages");
  }

  @NeedsSharedData
  @Test
  void onOrionLoadedParallaxesGiveTheDistanceAndTheMassesBecomeATable() {
    Path parallaxes = home.resolve("gaia.vot");
    Program.python(
        """
        import sys
        from astropy.table import Table
        Table.read(sys.argv[1])['RA_ICRS_1', 'DE_ICRS_1', 'Plx', 'e_Plx'].write(sys.argv[2], format='votable')
        """,
        SharedData.file("data/gaia-dr3-orion-trapezium.ecsv"),
        parallaxes);
    TopcatModel gaia = load(parallaxes, "gaia");
    TopcatModel control = load(SharedData.orionControl(), "orion-control");
    TopcatModel orion = load(SharedData.orion(), "orion-a");
    Screen.click("Extinction window");
    Screen.choose("control", "orion-control");
    Screen.choose("parallaxes", "gaia");
    Screen.type("distance", "fit");
    Screen.type("parallaxradius", "3arcsec");
    MapWindow.press("Make map", "stars with parallaxes");
    assertEquals("", MapWindow.label("status"));
    MapWindow.tab("views", "Distance");
    Screen.portrait(MapWindow.root(), "orion-distance");
    MapWindow.tab("views", "Map");

    MapWindow.tab("forms", "Measure");
    Screen.type("measure.distance", "");
    String all = measure();
    assertTrue(all.contains("as fitted for the map") && all.contains("only a lower limit"), all);
    Screen.portrait(MapWindow.root(), "orion-measure");
    Screen.click("Count lower limits");
    String sure = measure();
    Screen.click("Count lower limits");
    assertTrue(MapWindow.mass(sure) < MapWindow.mass(all) && sure.contains("left out"), sure);

    Screen.click("Results");
    JMenuItem item =
        Screen.find(
            "the table", JMenuItem.class, any -> any.getText().startsWith("Load the table"));
    Screen.click(item.getText());
    TopcatModel masses = Topcat.table("Masses");
    double[] suns = Topcat.column(masses.getDataModel(), "mass");
    double[] parsecs = Topcat.column(masses.getDataModel(), "distance");
    assertEquals(MapWindow.mass(all), suns[suns.length - 2], 10);
    assertEquals(MapWindow.mass(sure), suns[suns.length - 1], 10);
    assertEquals(400, parsecs[suns.length - 1], 20);
    MapWindow.tab("forms", "Settings");
    Screen.run(() -> List.of(masses, orion, control, gaia).forEach(Topcat.control()::removeTable));
  }

  @Test
  void theMapsWarningsStandBesideItsMass() {
    Screen.type("controlclip", "3");
    Screen.choose("control", "Typed colours");
    Screen.type("colours", "0.9,0.5");
    Screen.type("scatter", "0.1,0.1");
    MapWindow.press("Make map", "was not applied");
    Screen.type("measure.distance", "140pc");
    String report = measure();
    assertTrue(report.contains("When the map was made") && report.contains("below zero"), report);
    Screen.type("measure.distance", "");
  }

  @Test
  void aColumnOfAHealpixTableIsOpenedAndWeighed() {
    Path file = home.resolve("dust.fits");
    Program.python(
        """
        import sys, numpy as np, healpy as hp
        lon, lat = hp.pix2ang(32, np.arange(12 * 32 ** 2), lonlat=True)
        dust = 1 + np.cos(np.radians(lon)) * np.cos(np.radians(lat))
        hp.write_map(sys.argv[1], [9 * dust, dust], dtype=np.float32, coord='G', column_names=['TEMP', 'EBV'], column_units=['K', 'mag'])
        """,
        file);
    Screen.click("Open map");
    Screen.chooseFile(file);
    Screen.choose(
        Screen.find(
            "the columns",
            JComboBox.class,
            box -> box.getItemCount() == 2 && " EBV".equals(box.getItemAt(1))),
        "EBV");
    Screen.click("OK");
    Screen.await("the table", () -> Screen.shown("maps").contains("dust.fits"));
    MapWindow.expect("E(B-V)");
    Screen.type("measure.distance", "100pc");
    double suns = 3.1 * 0.112 * 183.2 * 100 * 100 * 4 * Math.PI;
    assertEquals(suns, MapWindow.mass(measure()), 0.01 * suns);
    Screen.portrait(MapWindow.root(), "healpix");
    Screen.type("measure.distance", "");
  }

  @Test
  void fluxesOfOtherFiltersAndClassesAreMapped() {
    WindowChecks.writeFluxes(demo);
    load(demo.resolve("jwst.vot"), "jwst");
    load(demo.resolve("blank.vot"), "blank");
    WindowChecks.mapsFluxes(demo);
  }
}
