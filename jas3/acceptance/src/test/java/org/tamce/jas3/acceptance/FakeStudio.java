package org.tamce.jas3.acceptance;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.SwingUtilities;
import org.freehep.application.ProgressMeter;
import org.freehep.application.Stoppable;
import org.freehep.application.studio.Lifecycle;
import org.freehep.application.studio.Plugin;
import org.freehep.application.studio.Studio;
import org.freehep.jas.services.FileHandler;
import org.freehep.jas.services.ProgressMeterProvider;
import org.freehep.util.FreeHEPLookup;
import org.openide.util.Lookup;
import org.w3c.dom.Element;

/** Stands in for JAS3: it loads an installed jar through its descriptor, and lends it services. */
@SuppressWarnings("serial")
final class FakeStudio extends Studio {
  final FakeAnalysisFactory aida = new FakeAnalysisFactory();
  final List<Meter> meters = new CopyOnWriteArrayList<>();
  final List<Object> services = new CopyOnWriteArrayList<>();
  final Map<String, JMenuItem> menus = new HashMap<>();
  volatile String status = "";

  /** Gets the work that a meter shows, each time that it reports progress. */
  volatile Consumer<Stoppable> onProgress = work -> {};

  final URLClassLoader loader;

  private final Properties properties = new Properties();
  private final Plugin plugin;

  /** A meter that is lent out. */
  final class Meter extends ProgressMeter {
    volatile Stoppable work;

    @Override
    public void setIndeterminate(boolean indeterminate) {}

    @Override
    public void setStoppable(Stoppable stoppable) {
      work = stoppable;
      work.getModel().addChangeListener(event -> onProgress.accept(work));
    }
  }

  /** Goes as far as JAS3 has come when it opens the files on its command line. */
  FakeStudio(Path jar) throws IOException, ReflectiveOperationException {
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, FakeStudio.class.getClassLoader());
    Element descriptor =
        XmlDocuments.parse(loader.getResourceAsStream("PLUGIN-inf/plugins.xml"))
            .getDocumentElement();
    String name = XmlDocuments.all(descriptor, "plugin-desc").get(0).getAttribute("class");
    plugin = (Plugin) loader.loadClass(name).getConstructor().newInstance();
    Lifecycle.init(plugin, this);
    services.add(
        new ProgressMeterProvider() {
          @Override
          public ProgressMeter getProgressMeter() {
            Meter meter = new Meter();
            meters.add(meter);
            return meter;
          }

          @Override
          public void freeProgressMeter(ProgressMeter meter) {
            meters.remove(meter);
          }
        });
  }

  void finishStarting() {
    services.addAll(List.of(aida, aida.master));
    Lifecycle.finish(plugin);
  }

  void close() throws Exception {
    SwingUtilities.invokeAndWait(() -> Lifecycle.shutDown(plugin));
    loader.close();
  }

  FileHandler handler() {
    return (FileHandler) getLookup().lookup(FileHandler.class);
  }

  /** Returns the handlers that File > Open would offer for a file. */
  List<FileHandler> handlersOf(Path file) throws IOException {
    List<FileHandler> willing = new ArrayList<>();
    for (Object service : services) {
      if (service instanceof FileHandler handler && handler.accept(file.toFile())) {
        willing.add(handler);
      }
    }
    return willing;
  }

  String[] mounts() {
    return aida.master.listObjectNames("/");
  }

  String analyse(Object input, Object... options) throws IOException {
    return (String) script("analyse", input.toString(), words(options));
  }

  static String[] words(Object... words) {
    return Stream.of(words).map(String::valueOf).toArray(String[]::new);
  }

  /** Calls the entry point for scripts, by its public name and signature. */
  Object script(String method, Object... arguments) throws IOException {
    try {
      return loader
          .loadClass("org.tamce.jas3.Tamce")
          .getMethod(method, Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new))
          .invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public FreeHEPLookup getLookup() {
    return new FreeHEPLookup() {
      @Override
      public void add(Object service) {
        services.add(service);
      }

      @Override
      public void add(Object service, String name) {
        add(service);
      }

      @Override
      public void remove(Object service) {
        services.remove(service);
      }

      @Override
      public Object lookup(Class<?> type) {
        return services.stream().filter(type::isInstance).findFirst().orElse(null);
      }

      @Override
      public Lookup.Result lookup(Lookup.Template template) {
        return new Lookup.Result() {
          @Override
          public Collection<?> allInstances() {
            return services.stream().filter(template.getType()::isInstance).toList();
          }
        };
      }
    };
  }

  @Override
  public Properties getUserProperties() {
    return properties;
  }

  @Override
  public void setStatusMessage(String message) {
    status = message;
  }

  @Override
  protected void addMenu(JMenuItem item, long location) {
    menus.put(item.getText(), item);
  }
}
