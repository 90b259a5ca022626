package org.tamce.jas3.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.tamce.jas3.internal.JobRequest.JobType;

/** The choices for a job on one file. A field that stands for one option has that option's name. */
final class JobForm {
  private static final String TREE = "tree";
  private static final String WAVEFORMS = "waveforms";
  private static final String DELAYS = "delays";
  private static final String LAYOUT = "layout";
  private static final String MORE = "more";
  private static final String OUTPUT = "output";

  /** These differ between the commands: events that calibrate should not also be scored. */
  private static final List<String> PER_COMMAND = Arrays.asList("entries", MORE);

  private final JobType kind;
  private final InspectedFile inspection;
  private final PluginPreferences preferences;
  private final FormFields fields = new FormFields(this::changed);
  private Runnable listener = () -> {};
  private boolean filling = true;

  JobForm(JobType kind, InspectedFile inspection, PluginPreferences preferences) {
    this.kind = kind;
    this.inspection = inspection;
    this.preferences = preferences;
    FilePicker picker = new FilePicker(fields.panel(), preferences);
    addInputFields();
    if (kind == JobType.ANALYSE) {
      addAnalysisFields(picker);
    } else {
      fields.addText("max-lag", "Maximum lag", "in samples (3/4 of the record)");
      fields.addText("reference", "Reference", "a channel (the first)");
    }
    fields.addText(MORE, "More options", "any option of tamce " + kind.command);
    fields.addFile(
        OUTPUT,
        "Save as",
        kind == JobType.ANALYSE ? "an .aida file (not saved)" : "a .json file",
        () -> picker.toSave("Save as"));
    suggest();
    recall();
    filling = false;
  }

  private void addInputFields() {
    if (inspection.isRoot()) {
      fields.addList(TREE, "Tree", "");
      fields.addList(WAVEFORMS, "Waveforms", "a branch, or a glob for several");
    }
    if (!inspection.trees().isEmpty()) {
      fields.addList("mask", "Mask", "zero where unobserved (none)");
      if (kind == JobType.ANALYSE) {
        fields.addList("truth", "Truth", "noise-free waveforms or true G (none)");
      }
    }
    fields.addText(LAYOUT, "Layout", "other options needed for this file");
    fields.addList("channels", "Channels", "such as 0-3,9 (all)");
    fields.addText("entries", "Entries", "such as 0:500 (all)");
    fields.addText("baseline", "Baseline", "median, a number, none (first:32)");
  }

  private void addAnalysisFields(FilePicker picker) {
    fields.addFile(
        DELAYS,
        "Delays",
        "a file, or a list such as 0,1.5,-3 (zero)",
        () -> picker.toOpen("Delays", new FileNameExtensionFilter("Delay files", "json")));
    fields.addList("inject", "Dropout", "mechanism:fraction to drop (none)");
    fields.addText("seed", "Seed", "of the dropout (0)");
    fields.addText("rho", "Memory rho", "at least 0, below 1 (0.75)");
    fields.addText("window", "Window W", "in samples (72)");
    fields.addText("eps-x", "Floor eps-x", "of the local support (0.02)");
    fields.addText("gate", "Gate", "window starts, such as 100:400 (all)");
    fields.addText("min-support", "Minimum support", "lowest Q of the peak (auto)");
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
    if (kind == JobType.CALIBRATE) {
      File input = new File(inspection.files().get(0));
      File folder = requireNonNull(input.getAbsoluteFile().getParentFile());
      fields.set(
          OUTPUT,
          new File(
                  folder.canWrite() ? folder.getPath() : System.getProperty("user.home"),
                  JobRequest.stem(input.getPath()) + "-delays.json")
              .getPath());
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
  private void apply(Map<String, String> options) {
    fields.set("mask", "");
    fields.set("truth", "");
    List<String> others = new ArrayList<>();
    options.forEach(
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

  private String key(String name) {
    return inspection.detector()
        + "."
        + (PER_COMMAND.contains(name) ? kind.command + "." : "")
        + name;
  }

  private void recall() {
    for (String name : fields.names()) {
      Optional<String> last = preferences.find(key(name));
      if (last.isPresent() && !last.get().equals(fields.get(name))) {
        fields.set(name, last.get());
        if (name.equals(TREE)) {
          offerBranches();
        }
      }
    }
  }

  /** Keeps the choices for the next file of this detector, but for the name of the output. */
  void remember() {
    fields.names().stream()
        .filter(name -> !name.equals(OUTPUT))
        .forEach(name -> preferences.put(key(name), fields.get(name)));
  }

  /** Offers a delay file to the next analysis of this detector. */
  void rememberDelays(String file) {
    preferences.put(key(DELAYS), file);
  }

  JPanel panel() {
    return fields.panel();
  }

  void onChange(Runnable action) {
    listener = action;
  }

  /** Returns the job as it stands, or throws IllegalArgumentException with what to change. */
  JobRequest request() {
    List<String> options = new ArrayList<>();
    for (String name : fields.names()) {
      String value = fields.get(name);
      if (name.equals(LAYOUT) || name.equals(MORE)) {
        options.addAll(ShellQuoting.split(value));
      } else if (!value.isEmpty() && !name.equals(OUTPUT)) {
        options.addAll(ShellQuoting.option(name, value));
      }
    }
    String output = fields.get(OUTPUT);
    if ((kind == JobType.CALIBRATE || !output.isEmpty()) && !output.endsWith(kind.ending)) {
      throw new IllegalArgumentException(
          "Under 'Save as', name a file that ends in " + kind.ending);
    }
    return new JobRequest(
        kind,
        inspection.files(),
        options,
        output.isEmpty() ? "" : new File(output).getAbsolutePath());
  }
}
