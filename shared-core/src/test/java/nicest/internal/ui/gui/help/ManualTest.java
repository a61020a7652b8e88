package nicest.internal.ui.gui.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual as the build puts it in the jar. */
class ManualTest {
  @Test
  void everyLinkAndPictureLeadsSomewhere() {
    Deque<String> waiting = new ArrayDeque<>(List.of(Manual.FRONT_PAGE));
    Map<String, String> pages = new HashMap<>();
    List<String> anchors = new ArrayList<>();
    while (!waiting.isEmpty()) {
      String page = waiting.remove();
      if (!pages.containsKey(page)) {
        String html = Manual.html(page);
        pages.put(page, html);
        assertFalse(html.contains("<img alt"), page + " has a picture that is not in the jar");
        Pattern.compile("href=\"([^\":]*\\.md|)(#[^\"]*)?\"")
            .matcher(html)
            .results()
            .forEach(
                link -> {
                  String target =
                      link.group(1).isEmpty() ? page : Manual.resolve(page, link.group(1));
                  waiting.add(target);
                  if (link.group(2) != null) {
                    anchors.add(target + link.group(2));
                  }
                });
      }
    }
    assertTrue(
        pages.keySet().containsAll(List.of("docs/window.md", "docs/topcat.md", "docs/aladin.md")));
    assertTrue(pages.get("docs/window.md").contains("<table"));
    assertEquals(
        List.of(),
        anchors.stream()
            .filter(
                place ->
                    !pages.get(place.split("#")[0]).contains("name=\"" + place.split("#")[1] + '"'))
            .toList());
  }
}
