package org.tamce.jas3.internal;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** A column of labelled fields that hold text, each known by a name. */
final class FormFields {
  private static final int COLUMNS = 22;

  private final JPanel panel = new JPanel(new GridBagLayout());
  private final Map<String, JTextField> texts = new LinkedHashMap<>();
  private final Map<String, JComboBox<String>> lists = new HashMap<>();
  private final Consumer<String> changed;

  /** Starts with no fields. The listener gets the name of each whose text changes. */
  FormFields(Consumer<String> changed) {
    this.changed = changed;
  }

  JPanel panel() {
    return panel;
  }

  void addText(String name, String label, String hint) {
    JTextField text = new JTextField(COLUMNS);
    add(name, label, text, text, hint(hint));
  }

  /** Adds a field with a list to pick from, which also takes what is typed. */
  void addList(String name, String label, String hint) {
    JComboBox<String> list = new JComboBox<>();
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    // The names come from a file.
    renderer.putClientProperty("html.disable", true);
    list.setRenderer(renderer);
    list.setEditable(true);
    list.setPrototypeDisplayValue("waveforms");
    lists.put(name, list);
    add(name, label, list, (JTextField) list.getEditor().getEditorComponent(), hint(hint));
  }

  /** Adds a field with a button that picks a file for it. */
  void addFile(String name, String label, String hint, Supplier<Optional<File>> picker) {
    JTextField text = new JTextField(COLUMNS);
    JButton browse = new JButton("Browse...");
    browse.setMargin(new Insets(0, 4, 0, 4));
    browse.addActionListener(event -> picker.get().ifPresent(file -> set(name, file.getPath())));
    JPanel both = new JPanel(new BorderLayout(4, 0));
    both.add(text, BorderLayout.CENTER);
    both.add(browse, BorderLayout.EAST);
    add(name, label, both, text, hint(hint));
  }

  private static JLabel hint(String text) {
    JLabel hint = new JLabel(text);
    hint.setFont(hint.getFont().deriveFont(Font.PLAIN));
    return hint;
  }

  private void add(String name, String label, JComponent field, JTextField text, JLabel hint) {
    JLabel title = new JLabel(label);
    title.setLabelFor(text);
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = texts.size();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(1, 4, 1, 4);
    for (JComponent part : Arrays.asList(title, field, hint)) {
      cell.weightx = part.equals(field) ? 1 : 0;
      panel.add(part, cell);
    }
    text.setName(name);
    texts.put(name, text);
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
    return texts.keySet();
  }

  /** Returns a field's text; that of an absent field is empty. */
  String get(String name) {
    JTextField text = texts.get(name);
    return text == null ? "" : text.getText().trim();
  }

  /** Sets a field, if there is one of that name. */
  void set(String name, String value) {
    JComboBox<String> list = lists.get(name);
    if (list != null) {
      list.setSelectedItem(value);
    }
    JTextField text = texts.get(name);
    if (text != null && !text.getText().equals(value)) {
      text.setText(value);
    }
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
