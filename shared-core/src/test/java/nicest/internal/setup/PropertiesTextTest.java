package nicest.internal.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PropertiesTextTest {
  private static final String KEY = "jel.classes";
  private static final String NAME = "nicest.topcat.Extinction";

  private static PropertiesText of(String text) {
    return new PropertiesText(text.getBytes(ISO_8859_1));
  }

  private static String text(PropertiesText text) {
    return new String(text.bytes(), ISO_8859_1);
  }

  private static Properties read(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
    return properties;
  }

  private static void assertAdds(String before, String after) {
    PropertiesText text = of(before);
    text.add(KEY, "N");
    assertEquals(after, text(text));
  }

  private static void assertRemoves(String before, String after) {
    PropertiesText text = of(before);
    text.remove(KEY, "N", true);
    assertEquals(after, text(text));
  }

  @Test
  void aNameGoesAtTheEndOfTheListInForce() {
    assertAdds("jel.classes = A:\\\n   B\nx=1\n", "jel.classes = A:\\\n   B:N\nx=1\n");
    assertAdds("jel.classes=A\r\njel.classes:B\r\n", "jel.classes=A\r\njel.classes:B:N\r\n");
    assertAdds("#jel.classes=A\\\r\n", "#jel.classes=A\\\r\njel.classes=N\r\n");
    assertAdds("x=\\\njel.classes=A\n", "x=\\\njel.classes=A\njel.classes=N\n");
    assertAdds("y=1\nx=C:\\", "y=1\njel.classes=N\nx=C:\\");
  }

  @Test
  void aNameIsRemovedWhereverTheUserHasMovedIt() {
    assertRemoves("jel.classes=N:A\n", "jel.classes=A\n");
    assertRemoves("jel.classes:N:A\n", "jel.classes:A\n");
    assertRemoves("jel.classes : N:A\n", "jel.classes : A\n");
    assertRemoves("jel.classes=A:\\\n  N:\\\n  B\n", "jel.classes=A:\\\n  B\n");
    assertRemoves("jel.classes=A\\:N\\:B\n", "jel.classes=A\\:B\n");
    assertRemoves("jel.classes=NX:N:my.N\n", "jel.classes=NX:my.N\n");
    assertRemoves("# N\nother=N\njel.classes=N\nlater=1", "# N\nother=N\nlater=1");
  }

  @Test
  void anyFileGainsJustTheNameAndThenGetsEveryByteBack() throws IOException {
    String[] pieces = {
      KEY,
      KEY + "=",
      KEY + " : ",
      "\n" + KEY + "=",
      "my.Tool",
      ":",
      "=",
      " ",
      "\\",
      "\\\n  ",
      "\n",
      "\n",
      "\r\n",
      "\r",
      "#",
      "!",
      "x",
      "\u00c3\u00a9",
      "\u0085",
      "\\u0041",
      "\t"
    };
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 4000; trial++) {
      String before =
          random
              .ints(random.nextInt(10), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      Properties expected = read(before);
      String old = expected.getProperty(KEY, "");
      expected.setProperty(KEY, old.isEmpty() ? NAME : old + ":" + NAME);
      PropertiesText text = of(before);
      boolean ownLine;
      try {
        ownLine = text.add(KEY, NAME);
      } catch (IllegalArgumentException e) {
        assertTrue(before.contains("\\"), before);
        assertEquals(before, text(text));
        refused++;
        continue;
      }
      assertEquals(expected, read(text(text)), before);
      assertTrue(text.remove(KEY, NAME, ownLine), before);
      assertEquals(before, text(text));
    }
    assertTrue(refused < 200, refused + " refused");
  }
}
