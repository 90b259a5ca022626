package org.tamce.jas3.internal;

import static org.tamce.jas3.internal.FormLayout.FOLDER;
import static org.tamce.jas3.internal.FormLayout.INPUTS;
import static org.tamce.jas3.internal.FormLayout.LAYOUT;
import static org.tamce.jas3.internal.FormLayout.MORE;
import static org.tamce.jas3.internal.FormLayout.OUTPUT;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.tamce.jas3.internal.JobRequest.JobType;

/** The choices for a job. A field that stands for one option has that option's name. */
final class JobForm {
  private static final String TREE = "tree";
  private static final String WAVEFORMS = "waveforms";
  private static final String DELAYS = "delays";

  /** These are no options, and each new dialog starts them afresh. */
  private static final List<String> FORGOTTEN = Arrays.asList(INPUTS, MORE, FOLDER, OUTPUT);

  private final JobType kind;
  private final InspectedFile inspection;
  private final Map<String, EngineOption> options;
  private final PluginPreferences preferences;
  private final FormFields fields = new FormFields(this::changed);
  private final JPanel panel;

  /** What the fields held before an earlier job's choices replaced it. */
  private final Map<String, String> replaced = new LinkedHashMap<>();

  private Runnable listener = () -> {};
  private boolean filling = true;

  JobForm(
      JobType kind,
      InspectedFile inspection,
      List<String> inputs,
      Map<String, EngineOption> options,
      PluginPreferences preferences) {
    this.kind = kind;
    this.inspection = inspection;
    this.options = options;
    this.preferences = preferences;
    panel = new FormLayout(fields, options, preferences).build(kind, inspection);
    fields.set(INPUTS, String.join("\n", inputs));
    suggest();
    recall();
    filling = false;
  }

  private void suggest() {
    fields.offer(TREE, inspection.trees());
    fields.offer("channels", Arrays.asList("", inspection.channels()));
    fields.offer(
        "inject", Arrays.asList("", "iid:0.3", "burst:0.3", "correlated:0.3", "signal:0.3"));
    Map<String, String> suggestion = inspection.suggestion();
    fields.set(TREE, suggestion.getOrDefault(TREE, firstTree()));
    offerBranches();
    apply(suggestion);
    String input = Urls.withoutSecrets(inspection.files().get(0));
    File folder = Urls.isUrl(input) ? null : new File(input).getParentFile();
    fields.set(
        FOLDER,
        folder != null && folder.canWrite() ? folder.getPath() : System.getProperty("user.home"));
    if (kind == JobType.CALIBRATE) {
      fields.set(OUTPUT, JobRequest.stem(input) + "-delays.json");
    }
  }

  private String firstTree() {
    return inspection.trees().stream().findFirst().orElse("");
  }

  private String tree() {
    return inspection.isRoot() ? fields.get(TREE) : firstTree();
  }

  private void offerBranches() {
    Set<String> waveforms = new LinkedHashSet<>();
    inspection.layouts(tree()).forEach(layout -> waveforms.add(layout.getOrDefault(WAVEFORMS, "")));
    waveforms.addAll(inspection.branches(tree(), 1));
    fields.offer(WAVEFORMS, waveforms);
    fields.offer("mask", noneOr(inspection.branches(tree(), 1)));
    fields.offer("truth", noneOr(inspection.branches(tree(), 0)));
  }

  private static List<String> noneOr(List<String> branches) {
    return Stream.concat(Stream.of(""), branches.stream()).collect(Collectors.toList());
  }

  /** Shows a set of options: each in its own field, and the others in the layout's. */
  private void apply(Map<String, String> layout) {
    fields.set("mask", "");
    fields.set("truth", "");
    List<String> others = new ArrayList<>();
    layout.forEach(
        (name, value) -> {
          if (fields.names().contains(name)) {
            // The field that is being typed in cannot be set, and has the value already.
            if (!fields.get(name).equals(value)) {
              fields.set(name, value);
            }
          } else if (!name.equals("truth") && !name.equals("window")) {
            others.addAll(ShellQuoting.option(name, value));
          }
        });
    fields.set(LAYOUT, ShellQuoting.join(others));
  }

  private void changed(String name) {
    if (filling) {
      return;
    }
    filling = true;
    List<Map<String, String>> layouts = inspection.layouts(tree());
    if (name.equals(TREE) && inspection.trees().contains(tree())) {
      offerBranches();
      apply(layouts.isEmpty() ? Collections.emptyMap() : layouts.get(0));
    } else if (name.equals(WAVEFORMS)) {
      layouts.stream()
          .filter(layout -> fields.get(WAVEFORMS).equals(layout.get(WAVEFORMS)))
          .findFirst()
          .ifPresent(this::apply);
    }
    filling = false;
    listener.run();
  }

  /** The commands differ in their entries: events that calibrate should not also be scored. */
  private String key(String name) {
    return inspection.detector() + "." + (name.equals("entries") ? kind.command + "." : "") + name;
  }

  private Stream<String> rememberedNames() {
    return fields.names().stream().filter(name -> !FORGOTTEN.contains(name));
  }

  private void recall() {
    Map<String, String> suggested = new LinkedHashMap<>();
    rememberedNames().forEach(name -> suggested.put(name, fields.get(name)));
    suggested.forEach(
        (name, suggestion) -> {
          String last = preferences.find(key(name)).orElse(suggestion);
          restore(name, last);
          if (!last.equals(suggestion)) {
            replaced.put(name, suggestion);
          }
        });
  }

  private void restore(String name, String value) {
    if (!value.equals(fields.get(name))) {
      fields.set(name, value);
      if (name.equals(TREE)) {
        offerBranches();
      }
    }
  }

  /** Returns the fields that hold an earlier job's choices, so that none is out of sight. */
  List<String> restored() {
    return new ArrayList<>(replaced.keySet());
  }

  /** Takes an earlier job's choices back. */
  void reset() {
    filling = true;
    if (replaced.containsKey(TREE)) {
      restore(TREE, replaced.get(TREE));
      apply(inspection.suggestion());
    }
    replaced.forEach(this::restore);
    replaced.clear();
    filling = false;
    listener.run();
  }

  /** Keeps the choices for the next file of this detector, unless they hold a URL's token. */
  void remember() {
    rememberedNames()
        .forEach(
            name ->
                preferences.put(
                    key(name), Urls.holdsSecret(fields.get(name)) ? "" : fields.get(name)));
  }

  /** Offers a delay file to the next analysis of this detector. */
  void rememberDelays(String file) {
    preferences.put(key(DELAYS), file);
  }

  JPanel panel() {
    return panel;
  }

  void onChange(Runnable action) {
    listener = action;
  }

  private List<String> words(String name) {
    String value = fields.get(name);
    if (name.equals(LAYOUT) || name.equals(MORE)) {
      return ShellQuoting.split(value);
    }
    if (value.isEmpty() || FORGOTTEN.contains(name)) {
      return Collections.emptyList();
    }
    EngineOption option = options.get(name);
    return option == null ? ShellQuoting.option(name, value) : option.words(value);
  }

  /** Returns the inputs of a job, with the options on which the number of its entries depends. */
  List<String> reading(JobRequest request) {
    List<String> words = new ArrayList<>(request.inputs);
    for (String name : fields.names()) {
      EngineOption option = options.get(name);
      if (name.equals(LAYOUT) || (option != null && option.isForInput())) {
        words.addAll(words(name));
      }
    }
    return words;
  }

  /** Returns the job as it stands, or throws IllegalArgumentException with what to change. */
  JobRequest request() {
    List<String> inputs = EngineOption.lines(fields.get(INPUTS));
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("Under 'Inputs', name a file or a URL");
    }
    inputs.replaceAll(JobRequest::operand);
    File folder = new File(fields.get(FOLDER));
    if (!folder.isAbsolute() || !folder.isDirectory()) {
      throw new IllegalArgumentException("Under 'Folder', give the full path of a folder");
    }
    List<String> words = new ArrayList<>();
    fields.names().forEach(name -> words.addAll(words(name)));
    String output = fields.get(OUTPUT);
    if ((kind == JobType.CALIBRATE || !output.isEmpty()) && !output.endsWith(kind.ending)) {
      throw new IllegalArgumentException(
          "Under 'Save as', name a file that ends in " + kind.ending);
    }
    String saved = output.isEmpty() ? "" : JobRequest.resolve(folder, output).getPath();
    return new JobRequest(kind, inputs, words, saved, folder);
  }
}
