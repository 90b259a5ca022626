package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSetFactory;
import hep.aida.IHistogramFactory;
import hep.aida.IPlotterFactory;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import javax.swing.SwingUtilities;
import org.w3c.dom.Element;

/** As much of JAIDA as the plugin uses. It refuses what is done on the wrong thread. */
final class FakeAnalysisFactory extends IAnalysisFactory {
  final Tree master = new Tree();

  final FakePlotters plotters = new FakePlotters();

  /** Runs when a file has been read. */
  volatile Runnable afterReading = () -> {};

  /** Objects by their paths. */
  static final class Tree implements ITree {
    private final Map<String, Element> objects = Collections.synchronizedMap(new LinkedHashMap<>());

    @Override
    public String[] listObjectNames(String folder) {
      return List.copyOf(objects.keySet()).stream()
          .filter(path -> folder.equals("/") || path.startsWith(folder + "/"))
          .map(path -> folder.equals("/") ? path.replaceFirst("^(/[^/]*/).*", "$1") : path)
          .distinct()
          .toArray(String[]::new);
    }

    @Override
    public StoredObjects.Stored find(String path) {
      if (!objects.containsKey(path)) {
        throw new IllegalArgumentException(path);
      }
      return StoredObjects.of(path, objects.get(path));
    }

    @Override
    public void mount(String path, ITree tree, String pathInTree) {
      assertThat(SwingUtilities.isEventDispatchThread()).isTrue();
      assertThat(listObjectNames("/")).doesNotContain(path + "/");
      ((Tree) tree).objects.forEach((name, xml) -> objects.put(path + name, xml));
    }
  }

  @Override
  public ITreeFactory createTreeFactory() {
    return (file, type, readOnly, createNew, options) -> {
      assertThat(SwingUtilities.isEventDispatchThread()).isFalse();
      assertThat(List.of(type, readOnly, createNew, options))
          .isEqualTo(List.of("xml", true, false, "automount=false"));
      Tree tree = read(Path.of(file));
      afterReading.run();
      return tree;
    };
  }

  static Tree read(Path file) throws IOException {
    Tree tree = new Tree();
    InputStream in = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    for (Element xml : XmlDocuments.all(XmlDocuments.parse(in).getDocumentElement(), "*")) {
      if (xml.hasAttribute("path")) {
        tree.objects.put("/" + xml.getAttribute("name"), xml);
      }
    }
    return tree;
  }

  static StoredObjects.Table table(Tree tree, String folder) {
    return (StoredObjects.Table) tree.find(folder + "/events");
  }

  /** Returns every value of a result's ntuple, row by row. */
  static List<List<String>> rows(Tree tree, String folder) {
    return table(tree, folder).cells;
  }

  @Override
  public IPlotterFactory createPlotterFactory() {
    return plotters;
  }

  @Override
  public IHistogramFactory createHistogramFactory(ITree tree) {
    return (name, title, xBins, xMin, xMax, yBins, yMin, yMax) ->
        new FakePlotters.Cells(title, new HashMap<>());
  }

  @Override
  public IDataPointSetFactory createDataPointSetFactory(ITree tree) {
    return (name, title, x, y, xErrors, yErrors) -> FakePlotters.Line.of(title, x, y);
  }
}
