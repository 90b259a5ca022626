package org.tamce.jas3.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.IPlotter;
import hep.aida.ITree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freehep.util.FreeHEPLookup;

/** Puts results into the session's tree and onto pages, through the host's JAIDA. */
final class AidaResults {
  private static final List<String> ALWAYS_THERE = Arrays.asList("G", "G_vs_Q", "Q", "live");

  private final IAnalysisFactory factory;
  private final ITree master;

  AidaResults(FreeHEPLookup lookup) throws IOException {
    factory = (IAnalysisFactory) service(lookup, IAnalysisFactory.class);
    master = (ITree) service(lookup, ITree.class);
  }

  private static Object service(FreeHEPLookup lookup, Class<?> type) throws IOException {
    Object service = lookup.lookup(type);
    if (service == null) {
      throw new IOException(
          "This JAS3 has no AIDA to hold the result; turn on the JAS 3 AIDA Plugin in"
              + " View > Plugin Manager, and start JAS3 again");
    }
    return service;
  }

  /** Reads a file without showing it, which takes too long for the Swing thread. */
  ITree read(Path file) throws IOException {
    try {
      return factory
          .createTreeFactory()
          .create(file.toString(), "xml", true, false, "automount=false");
    } catch (OutOfMemoryError e) {
      throw new IOException(
          "The result does not fit in JAS3's memory; analyse fewer entries, or start JAS3 with a"
              + " larger -Xmx",
          e);
    } catch (IOException | RuntimeException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IOException(
          file
              + ": JAS3 cannot read it as AIDA ("
              + cause.getMessage()
              + "); make the result again",
          e);
    }
  }

  /** Mounts a tree under a name that is not yet taken, and returns its folder. */
  String mount(String name, ITree tree) throws IOException {
    // A slash would make a folder, and JAS3's labels would render markup.
    String wanted = "/" + name.replaceAll("[/\\\\<>\\p{Cc}]", "_");
    return SwingThreads.onSwingThread(
        () -> {
          List<String> taken = Arrays.asList(master.listObjectNames("/"));
          String folder = wanted;
          for (int copy = 1; taken.contains(folder) || taken.contains(folder + "/"); copy++) {
            folder = wanted + "-" + copy;
          }
          master.mount(folder, tree, "/");
          return folder;
        });
  }

  static boolean isResult(ITree tree, String folder) {
    return ALWAYS_THERE.stream().allMatch(name -> histogram(tree, folder, name).isPresent());
  }

  private static Optional<IBaseHistogram> histogram(ITree tree, String folder, String name) {
    try {
      return Optional.<Object>ofNullable(tree.find(folder + "/" + name))
          .filter(IBaseHistogram.class::isInstance)
          .map(IBaseHistogram.class::cast);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Opens a result's page. Without a truth, the share of live samples takes the bias's place. */
  void plot(String folder) throws IOException {
    SwingThreads.onSwingThread(
        () -> {
          if (!isResult(master, folder)) {
            throw new IOException(
                folder
                    + ": the tree has no TAMCE result there; give the folder that analyse"
                    + " returned");
          }
          String last = histogram(master, folder, "bias").isPresent() ? "bias" : "live";
          List<String> names = Arrays.asList("G", "G_vs_Q", "Q", last);
          IPlotter page = factory.createPlotterFactory().create("TAMCE " + folder);
          page.createRegions(2, 2);
          for (int i = 0; i < names.size(); i++) {
            histogram(master, folder, names.get(i)).ifPresent(page.region(i)::plot);
          }
          page.show();
          return page;
        });
  }
}
