package org.tamce.jas3.internal;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Columns of labelled fields that hold text, each known by a name. A ticked box holds "true". */
final class FormFields {
  private static final int COLUMNS = 22;
  private static final int HINT_PIXELS = 340;

  private final Map<String, Supplier<String>> getters = new LinkedHashMap<>();
  private final Map<String, Consumer<String>> setters = new HashMap<>();
  private final Map<String, JComboBox<String>> lists = new HashMap<>();
  private final Consumer<String> changed;
  private JPanel panel = new JPanel(new GridBagLayout());

  /** Starts with no fields. The listener gets the name of each whose text changes. */
  FormFields(Consumer<String> changed) {
    this.changed = changed;
  }

  /** Returns the column that fields are added to. */
  JPanel panel() {
    return panel;
  }

  /** Returns the column so far, and starts another. */
  JPanel finishColumn() {
    JPanel finished = panel;
    panel = new JPanel(new GridBagLayout());
    return finished;
  }

  void addText(String name, String label, String hint) {
    JTextField text = new JTextField(COLUMNS);
    add(name, label, text, text, hint);
  }

  void addFlag(String name, String label, String hint) {
    JCheckBox box = new JCheckBox();
    box.addItemListener(event -> changed.accept(name));
    getters.put(name, () -> box.isSelected() ? "true" : "");
    setters.put(name, value -> box.setSelected(!value.isEmpty()));
    addRow(name, label, box, box, hint);
  }

  /** Adds a field with a list to pick from, which also takes what is typed. */
  void addList(String name, String label, String hint) {
    JComboBox<String> list = list(name);
    add(name, label, list, editor(list), hint);
  }

  /** Adds a field with a list, and with a button that picks a file for it. */
  void addFile(String name, String label, String hint, Supplier<Optional<File>> picker) {
    JComboBox<String> list = list(name);
    Runnable pick = () -> picker.get().ifPresent(file -> set(name, file.getPath()));
    add(name, label, withButton(list, "Browse...", pick), editor(list), hint);
  }

  /** Adds a field with one value on each line. */
  void addLines(String name, String label, String hint) {
    JTextArea text = lines();
    add(name, label, new JScrollPane(text), text, hint);
  }

  /** Adds a field with one file on each line, and a button that adds more. */
  void addFiles(String name, String label, String hint, Supplier<List<File>> picker) {
    JTextArea text = lines();
    Runnable pick = () -> picker.get().forEach(file -> set(name, (get(name) + "\n" + file).trim()));
    add(name, label, withButton(new JScrollPane(text), "Add...", pick), text, hint);
  }

  private static JTextArea lines() {
    JTextArea text = new JTextArea(2, COLUMNS);
    text.setLineWrap(true);
    // So that Tab moves on, as in the other fields.
    text.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    text.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return text;
  }

  private JComboBox<String> list(String name) {
    JComboBox<String> list = new JComboBox<>();
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    // The names come from a file.
    renderer.putClientProperty("html.disable", true);
    list.setRenderer(renderer);
    list.setEditable(true);
    list.setPrototypeDisplayValue("a name of a usual length");
    lists.put(name, list);
    return list;
  }

  private static JTextField editor(JComboBox<String> list) {
    return (JTextField) list.getEditor().getEditorComponent();
  }

  private static JPanel withButton(JComponent field, String label, Runnable action) {
    JButton button = new JButton(label);
    button.setMargin(new Insets(0, 4, 0, 4));
    button.addActionListener(event -> action.run());
    JPanel both = new JPanel(new BorderLayout(4, 0));
    both.add(field, BorderLayout.CENTER);
    both.add(button, BorderLayout.EAST);
    return both;
  }

  /** Only markup makes a label wrap its lines. */
  private static JLabel hint(String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    JLabel hint = new JLabel("<html><div style='width:" + HINT_PIXELS + "px'>" + escaped);
    hint.setFont(hint.getFont().deriveFont(Font.PLAIN, hint.getFont().getSize2D() - 1));
    return hint;
  }

  private void addRow(String name, String label, JComponent field, JComponent input, String hint) {
    JLabel title = new JLabel(label);
    title.setLabelFor(input);
    input.setName(name);
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = getters.size();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(2, 4, 2, 4);
    for (JComponent part : Arrays.asList(title, field, hint(hint))) {
      cell.weightx = part.equals(field) ? 1 : 0;
      panel.add(part, cell);
    }
  }

  private void add(String name, String label, JComponent field, JTextComponent text, String hint) {
    getters.put(name, () -> text.getText().trim());
    setters.put(
        name,
        value -> {
          if (!text.getText().equals(value)) {
            text.setText(value);
          }
        });
    addRow(name, label, field, text, hint);
    text.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.accept(name);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.accept(name);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                changed.accept(name);
              }
            });
  }

  /** Returns the names of the fields, from the top. */
  Set<String> names() {
    return getters.keySet();
  }

  /** Returns a field's text; that of an absent field is empty. */
  String get(String name) {
    return getters.getOrDefault(name, () -> "").get();
  }

  /** Sets a field, if there is one of that name. */
  void set(String name, String value) {
    JComboBox<String> list = lists.get(name);
    if (list != null) {
      list.setSelectedItem(value);
    }
    setters.getOrDefault(name, ignored -> {}).accept(value);
  }

  /** Fills a field's list, if there is one of that name, and empties its text. */
  void offer(String name, Collection<String> choices) {
    JComboBox<String> list = lists.get(name);
    if (list != null) {
      list.setModel(new DefaultComboBoxModel<>(choices.toArray(new String[0])));
      set(name, "");
    }
  }
}
