package org.tamce.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** One HTML page that needs no other file and no network. Whatever it is given stays text. */
final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, sans-serif; color: #111; background: #fff;
             max-width: 1280px; margin: 1.5em auto; padding: 0 1em; overflow-wrap: anywhere; }
      h1 { font-size: 1.5em; }
      h2 { font-size: 1.2em; border-bottom: 1px solid #ccc; margin-top: 1.6em; }
      table { border-collapse: collapse; margin: .5em 0; }
      th, td { text-align: left; vertical-align: top; padding: .15em 1.5em .15em 0; }
      th { font-weight: 600; white-space: nowrap; } td { white-space: pre-wrap; }
      .warnings { background: #fdf0c9; border-left: 4px solid #d55e00; padding: .6em 1em .6em 2em; }
      .figures { display: grid; gap: 1em;
                 grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); }
      figure { margin: 0; break-inside: avoid; } img { width: 100%; }
      figcaption { font-size: .9em; color: #444; padding: 0 1em 0 12%; }
      """;

  private final StringBuilder html = new StringBuilder();

  /** Starts a page. */
  Page(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n");
    element("title", title)
        .html
        .append("<style>\n")
        .append(STYLE)
        .append("</style>\n</head>\n<body>\n");
    element("h1", title);
  }

  private Page element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escaped(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  /** Starts a section. */
  Page heading(String text) {
    return element("h2", text);
  }

  /** Adds a paragraph. */
  Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds a table whose rows each start with their heading. */
  Page table(List<List<String>> rows) {
    html.append("<table>\n");
    for (List<String> row : rows) {
      html.append("<tr>");
      element("th", row.get(0));
      row.subList(1, row.size()).forEach(cell -> element("td", cell));
      html.append("</tr>\n");
    }
    html.append("</table>\n");
    return this;
  }

  /** Adds a list that stands out, unless it is empty. */
  Page warnings(List<String> warnings) {
    if (!warnings.isEmpty()) {
      html.append("<ul class=\"warnings\">\n");
      warnings.forEach(warning -> element("li", warning));
      html.append("</ul>\n");
    }
    return this;
  }

  /** Adds figures, side by side where there is room. */
  Page figures(List<Figure> figures) throws IOException {
    html.append("<div class=\"figures\">\n");
    for (Figure figure : figures) {
      html.append("<figure id=\"")
          .append(escaped(figure.name()))
          .append("\"><img alt=\"")
          .append(escaped(figure.caption()))
          .append("\" src=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(figure.render(Figure.ImageFormat.SVG)))
          .append("\">\n");
      element("figcaption", figure.caption()).html.append("</figure>\n");
    }
    html.append("</div>\n");
    return this;
  }

  /** Returns the whole page. */
  byte[] bytes() {
    return (html + "</body>\n</html>\n").getBytes(UTF_8);
  }
}
