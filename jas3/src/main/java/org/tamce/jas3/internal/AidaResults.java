package org.tamce.jas3.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.ITree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.freehep.util.FreeHEPLookup;

/** Puts results into the session's tree and onto pages, through the host's JAIDA. */
final class AidaResults {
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

  static IOException noResultIn(String folder) {
    return new IOException(
        folder + ": the tree has no TAMCE result there; give the folder that analyse returned");
  }

  /** Opens a result's pages. */
  void plot(String folder) throws IOException {
    SwingThreads.onSwingThread(
        () -> {
          ResultFolder result = new ResultFolder(master, folder);
          if (!result.isResult()) {
            throw noResultIn(folder);
          }
          new ResultPages(result, factory)
              .pages()
              .forEach((ending, plots) -> showPage("TAMCE " + folder + ending, plots));
          return folder;
        });
  }

  /** Fills a page row by row. A last row with fewer plots has wider ones. */
  private void showPage(String title, List<Plot> plots) {
    IPlotterFactory plotters = factory.createPlotterFactory();
    IPlotter page = plotters.create(title);
    page.destroyRegions();
    int columns = (int) Math.ceil(Math.sqrt(plots.size()));
    int rows = (plots.size() + columns - 1) / columns;
    for (int i = 0; i < plots.size(); i++) {
      int row = i / columns;
      double inRow = Math.min(columns, plots.size() - row * columns);
      double x = i % columns / inRow;
      double y = (double) row / rows;
      // JAIDA refuses a region that rounding takes past the edge.
      IPlotterRegion region =
          page.createRegion(x, y, Math.min(1 / inRow, 1 - x), Math.min(1.0 / rows, 1 - y));
      plots.get(i).draw(region, plotters);
    }
    page.show();
  }

  /** Returns the groups of a result; none if the user has closed its folder. */
  List<String> groups(String folder) {
    ResultFolder result = new ResultFolder(master, folder);
    return result.isResult() ? result.groups() : Collections.emptyList();
  }

  EventPage eventPage(String folder) {
    return new EventPage(factory, "TAMCE " + folder + " events");
  }
}
