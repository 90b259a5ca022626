package org.tamce.report.plot;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.freehep.graphicsio.svg.SVGGraphics2D;
import org.tamce.common.Text;

/**
 * Draws SVG that can stand inside a page: its text stays text, it has no ids, and it is small.
 * FreeHEP keeps the state of the drawing, but its own output would be many times larger.
 */
final class CompactSvg extends SVGGraphics2D {
  /** Positions are written as whole numbers of this part of a point. */
  private static final int STEPS = 10;

  private final StringBuilder svg = new StringBuilder();
  private final StringBuilder path = new StringBuilder();
  private String pathStyle = "";
  private String clip = "";

  CompactSvg(Dimension size) {
    super(OutputStream.nullOutputStream(), size);
    startExport();
    svg.append(
        Text.format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d"
                + " %d\" font-family=\"DejaVu Sans, Verdana, sans-serif\""
                + " stroke-linejoin=\"round\">\n",
            size.width, size.height, steps(size.width), steps(size.height)));
  }

  /** Ends the drawing, and returns its one element. */
  String finish() {
    endPath();
    return svg + (clip.isEmpty() ? "" : "</svg>\n") + "</svg>\n";
  }

  private static long steps(double points) {
    return Math.round(points * STEPS);
  }

  private String colour() {
    return Text.format("#%06x", getColor().getRGB() & 0xffffff);
  }

  @Override
  public void fill(Shape shape) {
    // Smoothed edges would leave a seam between the cells of a map.
    add(shape, "fill=\"" + colour() + (isBox(shape) ? "\" shape-rendering=\"crispEdges\"" : "\""));
  }

  private static boolean isBox(Shape shape) {
    return shape instanceof Rectangle2D box && box.getWidth() > 3 && box.getHeight() > 3;
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke stroke = (BasicStroke) getStroke();
    String style =
        Text.format(
            "fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"",
            colour(), steps(stroke.getLineWidth()));
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      style +=
          IntStream.range(0, dashes.length)
              .mapToObj(i -> Long.toString(steps(dashes[i])))
              .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""));
    }
    boolean round = stroke.getEndCap() == BasicStroke.CAP_ROUND;
    add(shape, style + (round ? " stroke-linecap=\"round\"" : ""));
  }

  /** Shapes of one style that follow one another become one path. */
  private void add(Shape shape, String style) {
    if (getColor().getAlpha() == 0) {
      return;
    }
    followClip();
    if (!style.equals(pathStyle)) {
      endPath();
      pathStyle = style;
    }
    double[] point = new double[6];
    long x = 0;
    long y = 0;
    char last = ' ';
    for (PathIterator it = shape.getPathIterator(getTransform(), 0.05); !it.isDone(); it.next()) {
      int kind = it.currentSegment(point);
      long nextX = steps(point[0]);
      long nextY = steps(point[1]);
      if (kind == PathIterator.SEG_CLOSE) {
        last = 'z';
        path.append(last);
      } else if (kind == PathIterator.SEG_MOVETO) {
        last = 'M';
        path.append(last).append(nextX).append(' ').append(nextY);
      } else {
        path.append(last != 'l' ? "l" : nextX < x ? "" : " ").append(nextX - x);
        path.append(nextY < y ? "" : " ").append(nextY - y);
        last = 'l';
      }
      x = nextX;
      y = nextY;
    }
  }

  private void endPath() {
    if (!path.isEmpty()) {
      svg.append("<path ").append(pathStyle).append(" d=\"").append(path).append("\"/>\n");
      path.setLength(0);
    }
  }

  /** An inner svg element cuts off what lies outside it, and unlike a clip path needs no id. */
  private void followClip() {
    String wanted = "";
    Shape shape = getClip();
    if (shape != null) {
      Rectangle2D box = getTransform().createTransformedShape(shape).getBounds2D();
      wanted =
          Text.format(
              "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%1$d %2$d %3$d"
                  + " %4$d\">\n",
              steps(box.getX()), steps(box.getY()), steps(box.getWidth()), steps(box.getHeight()));
    }
    if (!wanted.equals(clip)) {
      endPath();
      svg.append(clip.isEmpty() ? "" : "</svg>\n").append(wanted);
      clip = wanted;
    }
  }

  /** The text is given its width, so that the layout holds with the reader's own font. */
  @Override
  public void drawString(String text, double x, double y) {
    if (text.isBlank()) {
      return;
    }
    followClip();
    endPath();
    AffineTransform transform = getTransform();
    Point2D at = transform.transform(new Point2D.Double(x, y), null);
    long degrees =
        Math.round(Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())));
    svg.append(
        Text.format(
            "<text x=\"%d\" y=\"%d\""
                + (degrees == 0 ? "" : " transform=\"rotate(%3$d %1$d %2$d)\"")
                + " font-size=\"%4$d\" fill=\"%5$s\" textLength=\"%6$d\""
                + " lengthAdjust=\"spacingAndGlyphs\" xml:space=\"preserve\">%7$s</text>\n",
            steps(at.getX()),
            steps(at.getY()),
            degrees,
            steps(getFont().getSize2D()),
            colour(),
            steps(getFontMetrics().stringWidth(text)),
            StringEscapeUtils.escapeXml10(text)));
  }
}
