package org.tamce.report.plot;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freehep.graphicsio.AbstractVectorGraphicsIO;
import org.freehep.graphicsio.PageConstants;
import org.freehep.graphicsio.pdf.PDFGraphics2D;

/** Panels stacked into one picture, with a name for its file and a caption for the page. */
public final class Figure {
  private static final int WIDTH = 620;
  private static final double PIXELS_PER_POINT = 2.5;
  private static final double MOST_PIXELS_HIGH = 16_000;

  private final String name;
  private final String caption;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Integer> heights = new ArrayList<>();
  private Optional<String> words = Optional.empty();

  /** The formats that a figure is saved in. */
  public enum ImageFormat {
    PDF,
    SVG,
    PNG
  }

  Figure(String name, String caption) {
    this.name = name;
    this.caption = caption;
  }

  /** Returns the same panels under another caption. */
  Figure captioned(String other) {
    Figure figure = new Figure(name, other);
    figure.panels.addAll(panels);
    figure.heights.addAll(heights);
    return figure;
  }

  /** Returns some figures as one, each under the one before. */
  static Figure stacked(List<Figure> figures) {
    Figure all = new Figure("", "");
    for (Figure figure : figures) {
      all.panels.addAll(figure.panels);
      all.heights.addAll(figure.heights);
    }
    return all;
  }

  /** Gives a sentence that says all that the picture does. A page has it in the picture's place. */
  Figure inWords(String sentence) {
    words = Optional.of(sentence);
    return this;
  }

  Optional<String> words() {
    return words;
  }

  Figure with(Panel panel, int height) {
    panels.add(panel);
    heights.add(height);
    return this;
  }

  /** Returns why nothing can be drawn on this machine, if that is so. */
  public static Optional<String> drawingProblem() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      boolean hasGlyphs = graphics.getFontMetrics(PlotStyle.LABEL).stringWidth("G") > 0;
      return hasGlyphs ? Optional.empty() : Optional.of("the fonts have no letters");
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      // The JDK wraps the fault several times, and only the innermost says what it is.
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      return Optional.of(cause.toString());
    }
  }

  /** Returns the name of its file, without an ending. */
  public String name() {
    return name;
  }

  /** Returns what it shows. */
  public String caption() {
    return caption;
  }

  /** Returns the picture. */
  public byte[] render(ImageFormat format) throws IOException {
    return switch (format) {
      case PDF -> pdf(List.of(this));
      case SVG -> svg().getBytes(StandardCharsets.UTF_8);
      case PNG -> png();
    };
  }

  private Dimension size() {
    return new Dimension(WIDTH, heights.stream().mapToInt(Integer::intValue).sum());
  }

  /** Returns an element for a page, or for a file of its own. */
  String svg() {
    CompactSvg graphics = new CompactSvg(size());
    draw(graphics, size());
    return graphics.finish();
  }

  private byte[] png() throws IOException {
    Dimension size = size();
    // Many figures under one another get fewer pixels, or no viewer would open them.
    double scale = Math.max(1, Math.min(PIXELS_PER_POINT, MOST_PIXELS_HIGH / size.height));
    BufferedImage image =
        new BufferedImage(
            (int) (size.width * scale), (int) (size.height * scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    draw(graphics, size);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  /** Returns a page for each figure. Text is drawn as outlines, so it needs no fonts. */
  static byte[] pdf(List<Figure> figures) throws IOException {
    Dimension size =
        new Dimension(WIDTH, figures.stream().mapToInt(one -> one.size().height).max().orElse(1));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PDFGraphics2D graphics = new PDFGraphics2D(bytes, size);
    graphics.setProperties(pdfSettings(size));
    graphics.setCreator("TAMCE");
    graphics.setMultiPage(true);
    graphics.startExport();
    for (Figure figure : figures) {
      graphics.openPage(size, figure.name);
      figure.draw(graphics, size);
      graphics.closePage();
    }
    graphics.endExport();
    return bytes.toByteArray();
  }

  private static Properties pdfSettings(Dimension size) {
    Properties settings = new Properties();
    settings.setProperty(AbstractVectorGraphicsIO.CLIP, "true");
    settings.setProperty(AbstractVectorGraphicsIO.TEXT_AS_SHAPES, "true");
    settings.setProperty(PDFGraphics2D.PAGE_SIZE, PDFGraphics2D.CUSTOM_PAGE_SIZE);
    settings.setProperty(PDFGraphics2D.CUSTOM_PAGE_SIZE, size.width + ", " + size.height);
    settings.setProperty(PDFGraphics2D.PAGE_MARGINS, "0, 0, 0, 0");
    settings.setProperty(PDFGraphics2D.ORIENTATION, PageConstants.PORTRAIT);
    return settings;
  }

  private void draw(Graphics2D graphics, Dimension size) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    int top = 0;
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).draw(graphics, new Rectangle2D.Double(0, top, WIDTH, heights.get(i)));
      top += heights.get(i);
    }
  }
}
