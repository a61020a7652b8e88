package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.NeedsSharedData;
import nicest.testing.Screen;
import nicest.testing.Tutorial;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A new user's first hour in the real TOPCAT. */
class TutorialIT {
  private static Path home;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    Topcat.start(
        Files.writeString(
            home.resolve("ukidss.csv"),
            """
            RA,DEC,JAPERMAG3,JAPERMAG3ERR,HAPERMAG3,HAPERMAG3ERR,KAPERMAG3,KAPERMAG3ERR
            84.1,-6.2,15.1,0.02,14.5,0.02,14.3,0.03
            """));
    Screen.click("Extinction window");
  }

  @NeedsSharedData
  @Test
  void orionGoesFromItsPositionToAMassAndAFigure() throws IOException {
    Tutorial.follow("topcat", home);
    String gaia = Tutorial.gaia(home).toString();
    Screen.get(
        () ->
            Topcat.control()
                .addTable(Topcat.control().getTableFactory().makeStarTable(gaia), "gaia", false));
    Tutorial.fitDistance();
  }

  @Test
  void longColumnNamesShowTheirStarts() {
    Screen.choose("science", "ukidss");
    for (String band : new String[] {"J", "H", "K"}) {
      assertEquals(band + "APERMAG3", Screen.shown(band + ".0"));
      JComboBox<?> box = Screen.named(JComboBox.class, band + ".0");
      assertEquals(
          0, Screen.get(((JTextComponent) box.getEditor().getEditorComponent())::getCaretPosition));
    }
    MapWindow.tab("forms", "Settings");
    Screen.desktop("topcat-columns");
  }
}
