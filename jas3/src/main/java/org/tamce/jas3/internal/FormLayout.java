package org.tamce.jas3.internal;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.tamce.jas3.internal.JobRequest.JobType;

/**
 * Makes the fields of a job's form. This class gives only their order: the kind of each field, its
 * choices, its default and its help come from the engine.
 */
final class FormLayout {
  static final String INPUTS = "inputs";
  static final String LAYOUT = "layout";
  static final String MORE = "more";
  static final String FOLDER = "folder";
  static final String OUTPUT = "output";

  /** These get a list of what the file holds, or of examples. */
  private static final List<String> WITH_SUGGESTIONS =
      Arrays.asList("tree", "waveforms", "mask", "truth", "channels", "inject");

  private static final int TAB_HEIGHT = 270;
  private static final int SCROLL_STEP = 16;

  private final FormFields fields;
  private final Map<String, EngineOption> options;
  private final FilePicker picker;
  private final JPanel panel = new JPanel(new BorderLayout(0, 6));
  private final JTabbedPane tabs = new JTabbedPane();

  FormLayout(FormFields fields, Map<String, EngineOption> options, PluginPreferences preferences) {
    this.fields = fields;
    this.options = options;
    picker = new FilePicker(panel, preferences);
  }

  JPanel build(JobType kind, InspectedFile inspection) {
    fields.addFiles(
        INPUTS,
        "Inputs",
        "a file, a folder, a glob or a URL on each line",
        () -> picker.severalToOpen("Add inputs", DetectorFileHandler.filter()));
    panel.add(fields.finishColumn(), BorderLayout.NORTH);
    addInputFields(kind, inspection);
    addTab("Input");
    if (kind == JobType.ANALYSE) {
      add("delays", "group", "method", "surrogates", "health", "signal", "versus", "inject");
      add("window", "gate");
      addTab("Analysis");
      options.values().stream().filter(EngineOption::isForJob).forEach(this::add);
      addTab("Other options");
    } else {
      fields.addText("max-lag", "--max-lag", "in samples (default: 3/4 of the record)");
      fields.addText("reference", "--reference", "the channel of delay 0 (default: the first)");
      addTab("Calibration");
    }
    panel.add(tabs, BorderLayout.CENTER);
    fields.addText(
        MORE, "More options", "any option of tamce " + kind.command + "; not remembered");
    fields.addFile(
        FOLDER,
        "Folder",
        "where relative paths start, such as that of an -o",
        () -> picker.folder("Folder"));
    fields.addFile(
        OUTPUT,
        "Save as",
        kind == JobType.ANALYSE ? "an .aida file (default: not saved)" : "a .json file",
        () -> picker.toSave("Save as"));
    panel.add(fields.finishColumn(), BorderLayout.SOUTH);
    return panel;
  }

  private void addInputFields(JobType kind, InspectedFile inspection) {
    if (inspection.isRoot()) {
      add("tree", "waveforms");
    }
    if (!inspection.trees().isEmpty()) {
      add("mask");
      if (kind == JobType.ANALYSE) {
        add("truth");
      }
    }
    fields.addText(LAYOUT, "Layout", "other options needed to read this file");
    add("channels", "entries", "cut", "friend", "friend-index", "baseline", "saturation");
    if (kind == JobType.ANALYSE) {
      add("weight", "keep");
    }
  }

  private void add(String... names) {
    Arrays.stream(names).filter(options::containsKey).map(options::get).forEach(this::add);
  }

  private void add(EngineOption option) {
    String name = option.name;
    if (fields.names().contains(name)) {
      return;
    }
    if (option.isFlag()) {
      fields.addFlag(name, option.label(), option.help());
    } else if (option.isRepeatable()) {
      fields.addLines(name, option.label(), option.help());
    } else if (name.equals("delays")) {
      FileNameExtensionFilter files = new FileNameExtensionFilter("Delay files", "json");
      fields.addFile(name, option.label(), option.help(), () -> picker.toOpen("Delays", files));
      fields.offer(name, Arrays.asList("", "auto"));
    } else if (WITH_SUGGESTIONS.contains(name) || !option.choices().isEmpty()) {
      fields.addList(name, option.label(), option.help());
      List<String> choices = new ArrayList<>(option.choices());
      choices.add(0, "");
      fields.offer(name, choices);
    } else {
      fields.addText(name, option.label(), option.help());
    }
  }

  private void addTab(String title) {
    JPanel top = new JPanel(new BorderLayout());
    top.add(fields.finishColumn(), BorderLayout.NORTH);
    JScrollPane tab = new JScrollPane(top);
    tab.getVerticalScrollBar().setUnitIncrement(SCROLL_STEP);
    int width = top.getPreferredSize().width + 2 * SCROLL_STEP;
    tab.setPreferredSize(new Dimension(width, TAB_HEIGHT));
    tabs.addTab(title, tab);
  }
}
