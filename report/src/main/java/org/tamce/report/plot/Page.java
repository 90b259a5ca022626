package org.tamce.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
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
      .columns { overflow-x: auto; overflow-wrap: normal; font-variant-numeric: tabular-nums; }
      .columns tr:first-child { border-bottom: 1px solid #ccc; }
      .columns th, .columns td { white-space: normal; padding-right: 1em; }
      nav a { margin-right: 1em; white-space: nowrap; } p { max-width: 60em; }
      .warnings { background: #fdf0c9; border-left: 4px solid #d55e00; padding: .6em 1em .6em 2em; }
      .figures { display: grid; gap: 1em;
                 grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); }
      figure { margin: 0; break-inside: avoid; max-width: 720px; }
      figure > svg { width: 100%; height: auto; }
      figcaption { font-size: .9em; color: #444; padding: 0 1em 0 12%; }
      @media (max-width: 600px) {
        body { padding: 0 .5em; } figcaption { padding: 0; }
        th, td { padding-right: .7em; } th { white-space: normal; overflow-wrap: normal; }
      }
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
    html.append("<h2 id=\"").append(anchor(text)).append("\">");
    html.append(escaped(text)).append("</h2>\n");
    return this;
  }

  private static String anchor(String heading) {
    return "on-" + heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
  }

  /** Adds a link to each of some headings. */
  Page contents(List<String> headings) {
    html.append("<nav>\n");
    for (String heading : headings) {
      html.append("<a href=\"#").append(anchor(heading)).append("\">");
      html.append(escaped(heading)).append("</a>\n");
    }
    html.append("</nav>\n");
    return this;
  }

  /** Adds a paragraph. */
  Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds a table whose rows each start with their heading. */
  Page table(List<List<String>> rows) {
    html.append("<table>\n");
    rows.forEach(cells -> row(cells, "td"));
    html.append("</table>\n");
    return this;
  }

  private void columns(List<List<String>> rows) {
    if (!rows.isEmpty()) {
      html.append("<div class=\"columns\"><table>\n");
      row(rows.get(0), "th");
      rows.subList(1, rows.size()).forEach(cells -> row(cells, "td"));
      html.append("</table></div>\n");
    }
  }

  private void row(List<String> cells, String tag) {
    html.append("<tr>");
    element("th", cells.get(0));
    cells.subList(1, cells.size()).forEach(cell -> element(tag, cell));
    html.append("</tr>\n");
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

  /**
   * Adds figures, side by side where there is room, after those that a sentence can replace.
   *
   * @param table stands with them, unless it is empty; its first row names its columns
   */
  Page figures(List<Figure> figures, List<List<String>> table) {
    List<String> sentences =
        figures.stream().flatMap(figure -> figure.words().stream()).distinct().toList();
    if (!sentences.isEmpty()) {
      paragraph(String.join(" ", sentences));
    }
    html.append("<div class=\"figures\">\n");
    for (Figure figure : figures) {
      if (figure.words().isEmpty()) {
        html.append("<figure id=\"").append(escaped(figure.name())).append("\">");
        html.append(figure.svg());
        element("figcaption", figure.caption()).html.append("</figure>\n");
      }
    }
    columns(table);
    html.append("</div>\n");
    return this;
  }

  /** Returns the whole page. */
  byte[] bytes() {
    return (html + "</body>\n</html>\n").getBytes(UTF_8);
  }
}
