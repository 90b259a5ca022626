package org.tamce.jas3.internal;

import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;

/** The small window that steps through a result's events. It lives on the Swing thread. */
final class EventBrowser {
  private static final Pattern PLACE = Pattern.compile("(?:(\\d{1,9}):)?(\\d{1,18})");

  /** The pixels that stay free for the buttons of JAS3's own window. */
  private static final int TITLE_BUTTONS = 80;

  private final Studio studio;
  private final EventCursor cursor;
  private final EventPage page;
  private final JDialog dialog;
  private final JButton previous = new JButton("Previous");
  private final JButton next = new JButton("Next");
  private final JTextField entry = new JTextField(7);
  private final JTextField cut = new JTextField(20);
  private final JComboBox<String> group;
  private final JCheckBox whole = new JCheckBox("Whole record");
  private final JLabel position = new JLabel("Event 10000 of 10000 selected from 10000");
  private final AtomicReference<@Nullable JsonValue> undrawn = new AtomicReference<>();
  private @Nullable LoopLink loop;
  private boolean closed;

  /** Keeps the record loop in step. Its classes are loaded only if JAS3 has that plugin. */
  interface LoopLink {
    /** Moves the loop to an event, or to before the first. */
    void follow(@Nullable JsonValue event);

    void withdraw();
  }

  private interface Reading {
    JsonValue read() throws IOException;
  }

  /** Takes over a cursor whose events have been chosen with some cut. */
  EventBrowser(
      Studio studio, AidaResults results, String folder, EventCursor cursor, String firstCut) {
    this.studio = studio;
    this.cursor = cursor;
    page = results.eventPage(folder);
    group = new JComboBox<>(results.groups(folder).toArray(new String[0]));
    cut.setText(firstCut);
    dialog = new JDialog(SwingUtilities.getWindowAncestor(studio), "TAMCE: Events of " + folder);
    layOut();
    cursor.onEvent(this::drawSoon);
    if (hasRecordLoop()) {
      loop =
          EventRecordSource.offer(
              studio.getLookup(),
              "TAMCE " + folder.substring(1),
              cursor,
              () -> SwingUtilities.invokeLater(this::close));
    }
  }

  private static boolean hasRecordLoop() {
    return EventBrowser.class.getResource("/org/freehep/record/source/AbstractRecordSource.class")
        != null;
  }

  private void layOut() {
    JButton go = new JButton("Go to");
    JButton apply = new JButton("Apply");
    previous.addActionListener(event -> read(() -> cursor.step(-1), true));
    next.addActionListener(event -> read(() -> cursor.step(1), true));
    go.addActionListener(event -> goTo());
    entry.addActionListener(event -> goTo());
    apply.addActionListener(event -> select());
    cut.addActionListener(event -> select());
    group.addActionListener(event -> changeView());
    whole.addActionListener(event -> changeView());
    previous.setMnemonic('P');
    next.setMnemonic('N');
    entry.setName("entry");
    entry.setToolTipText("An entry, or with several inputs FILE:ENTRY, as in 1:25");
    cut.setName("cut");
    cut.setToolTipText("On the columns of the ntuple, as in G < 0.45 && Q > 0.9");
    position.setName("position");
    group.setVisible(group.getItemCount() > 0);
    Box content = Box.createVerticalBox();
    content.add(row(previous, next, new JLabel("Entry"), entry, go, position));
    content.add(row(new JLabel("Cut"), cut, apply, whole, group));
    dialog.setContentPane(content);
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    dialog.pack();
  }

  private static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT));
    Stream.of(parts).forEach(row::add);
    return row;
  }

  /** Shows the window over the end of the menu bar, where it hides no plot, and the first event. */
  void show() {
    if (studio.isShowing()) {
      dialog.setLocation(
          studio.getLocationOnScreen().x
              + Math.max(0, studio.getWidth() - dialog.getWidth() - TITLE_BUTTONS),
          dialog.getOwner().getY());
    }
    dialog.setVisible(true);
    restart();
  }

  /** The loop stays before the first event, so that its listeners miss none. */
  private void restart() {
    follow(null);
    showPosition(0);
    if (cursor.size() > 0) {
      read(() -> cursor.read(0), false);
    }
  }

  private void goTo() {
    Matcher place = PLACE.matcher(entry.getText().trim());
    if (!place.matches()) {
      UserMessages.error(dialog, "Give an entry, such as 25, or an input and an entry, as in 1:25");
      return;
    }
    long file = place.group(1) == null ? 0 : Long.parseLong(place.group(1));
    read(() -> cursor.readEntry(file, Long.parseLong(place.group(2))), true);
  }

  private void changeView() {
    cursor.view(Objects.toString(group.getSelectedItem(), ""), whole.isSelected());
    if (cursor.size() > 0) {
      read(() -> cursor.step(0), false);
    }
  }

  private void select() {
    String wanted = cut.getText().trim();
    BackgroundWork.inOrder(
        studio,
        () -> {
          List<String> warnings = cursor.select(wanted);
          return () -> {
            restart();
            UserMessages.report(dialog, "", warnings);
          };
        });
  }

  private void read(Reading reading, boolean moveLoop) {
    BackgroundWork.inOrder(
        studio,
        () -> {
          JsonValue event = reading.read();
          return moveLoop ? () -> follow(event) : () -> {};
        });
  }

  private void follow(@Nullable JsonValue event) {
    if (loop != null) {
      loop.follow(event);
    }
  }

  /** A running loop can be faster than the drawing, which then skips to the latest event. */
  private void drawSoon(JsonValue event) {
    undrawn.set(event);
    SwingUtilities.invokeLater(
        () -> {
          JsonValue latest = undrawn.getAndSet(null);
          if (latest != null && !closed) {
            String file = latest.get("file").text();
            entry.setText((file.equals("0") ? "" : file + ":") + latest.get("entry").text());
            page.show(latest);
            showPosition((long) latest.get("index").number());
          }
        });
  }

  private void showPosition(long index) {
    long size = cursor.size();
    previous.setEnabled(index > 0);
    next.setEnabled(index + 1 < size);
    position.setText(
        size == 0
            ? "None of the " + cursor.rows() + " events is selected"
            : "Event "
                + (index + 1)
                + " of "
                + size
                + (size < cursor.rows() ? " selected from " + cursor.rows() : ""));
  }

  /** Ends the engine and the data source. The page stays. */
  void close() {
    if (!closed) {
      closed = true;
      if (loop != null) {
        loop.withdraw();
      }
      dialog.dispose();
      cursor.close();
    }
  }
}
