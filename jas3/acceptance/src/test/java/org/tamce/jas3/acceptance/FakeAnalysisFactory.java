package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.IManagedObject;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPInputStream;
import javax.swing.SwingUtilities;
import org.w3c.dom.Element;

/** As much of JAIDA as the plugin uses. It refuses what is done on the wrong thread. */
final class FakeAnalysisFactory extends IAnalysisFactory {
  final Tree master = new Tree();

  /** The paths of the histograms on each page that was shown. */
  final List<List<String>> pages = new CopyOnWriteArrayList<>();

  /** Runs when a file has been read. */
  volatile Runnable afterReading = () -> {};

  /** An object of a file. */
  record Stored(String path, Element xml) implements IManagedObject, IBaseHistogram {}

  /** Objects by their paths. */
  static final class Tree implements ITree {
    private final Map<String, Element> objects = Collections.synchronizedMap(new LinkedHashMap<>());

    @Override
    public String[] listObjectNames(String folder) {
      assertThat(folder).isEqualTo("/");
      return List.copyOf(objects.keySet()).stream()
          .map(path -> path.replaceFirst("^(/[^/]*/).*", "$1"))
          .distinct()
          .toArray(String[]::new);
    }

    @Override
    public Stored find(String path) {
      if (!objects.containsKey(path)) {
        throw new IllegalArgumentException(path);
      }
      return new Stored(path, objects.get(path));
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

  /** Returns every value of a result's ntuple, row by row. */
  static List<List<String>> rows(Tree tree, String folder) {
    return XmlDocuments.all(tree.find(folder + "/events").xml(), "row").stream()
        .map(
            row ->
                XmlDocuments.all(row, "entry").stream()
                    .map(cell -> cell.getAttribute("value"))
                    .toList())
        .toList();
  }

  @Override
  public IPlotterFactory createPlotterFactory() {
    return title ->
        new IPlotter() {
          private String[] regions = {};

          @Override
          public void createRegions(int columns, int rows) {
            regions = new String[columns * rows];
          }

          @Override
          public IPlotterRegion region(int index) {
            return histogram -> regions[index] = ((Stored) histogram).path();
          }

          @Override
          public void show() {
            assertThat(SwingUtilities.isEventDispatchThread()).isTrue();
            pages.add(List.of(regions));
          }
        };
  }
}
