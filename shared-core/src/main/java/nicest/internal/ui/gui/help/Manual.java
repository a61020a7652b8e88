package nicest.internal.ui.gui.help;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.ImageIcon;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The pages of the manual that is inside the jar, as HTML that Swing can show. */
final class Manual {
  static final String FRONT_PAGE = "README.md";

  private static final int PICTURE_WIDTH = 700;
  private static final List<Extension> TABLES = Collections.singletonList(TablesExtension.create());
  private static final Pattern HEADING = Pattern.compile("<h(\\d)>(.*?)</h\\1>");
  private static final Pattern PICTURE = Pattern.compile("<img src=\"([^\"]*)\"");

  private Manual() {}

  /** Returns the page, such as "docs/window.md#regions", to which a link on another page leads. */
  static String resolve(String page, String link) {
    return link.startsWith("#") ? page + link : URI.create(page).resolve(link).toString();
  }

  static Optional<URL> find(String page) {
    return Optional.ofNullable(Manual.class.getResource("manual/" + page));
  }

  /** Returns a page as HTML, with an anchor at each heading. */
  static String html(String page) {
    URL source =
        find(page)
            .orElseThrow(() -> NicestException.of("The manual in this jar has no page %s.", page));
    try (Reader in = new InputStreamReader(source.openStream(), StandardCharsets.UTF_8)) {
      String html =
          HtmlRenderer.builder()
              .extensions(TABLES)
              .escapeHtml(true)
              .build()
              .render(Parser.builder().extensions(TABLES).build().parseReader(in));
      html =
          replace(
              html,
              HEADING,
              heading ->
                  "<h"
                      + heading.group(1)
                      + "><a name=\""
                      + anchor(heading.group(2))
                      + "\">"
                      + heading.group(2)
                      + "</a></h"
                      + heading.group(1)
                      + ">");
      html = replace(html, PICTURE, picture -> picture(resolve(page, picture.group(1))));
      return html.replaceAll("</?t(head|body)>", "")
          .replace("<table>", "<table cellspacing=0 cellpadding=4>");
    } catch (IOException e) {
      throw NicestException.of(
          e, "Cannot read the manual's page %s: %s.", page, Failures.reason(e));
    }
  }

  private static String anchor(String heading) {
    return Text.lower(heading.replaceAll("<[^>]*>|&\\w+;", ""))
        .replaceAll("[^\\w -]", "")
        .replace(' ', '-');
  }

  /**
   * Swing does not shrink a picture to its page, so the size is written out. Only the jar's are
   * shown.
   */
  private static String picture(String path) {
    return find(path)
        .map(
            url -> {
              ImageIcon icon = new ImageIcon(url);
              double scale = Math.min(1, PICTURE_WIDTH / (double) icon.getIconWidth());
              return Text.format(
                  "<img src=\"%s\" width=%.0f height=%.0f",
                  url, scale * icon.getIconWidth(), scale * icon.getIconHeight());
            })
        .orElse("<img");
  }

  private static String replace(String text, Pattern pattern, Function<Matcher, String> with) {
    StringBuffer result = new StringBuffer();
    Matcher match = pattern.matcher(text);
    while (match.find()) {
      match.appendReplacement(result, Matcher.quoteReplacement(with.apply(match)));
    }
    return match.appendTail(result).toString();
  }
}
