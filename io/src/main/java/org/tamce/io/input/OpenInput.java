package org.tamce.io.input;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.common.table.Table;
import org.tamce.io.internal.files.Recognition;
import org.tamce.io.internal.friend.FriendColumns;
import org.tamce.io.internal.table.JoinedTable;
import org.tamce.io.options.Selection;

/** An input's open files, and what its format makes of them. */
public final class OpenInput implements Closeable {
  private final Input input;
  private final Notices notices;
  private final List<InputFile> files = new ArrayList<>();
  private final Deque<Closeable> toClose = new ArrayDeque<>();
  private final Format format;
  private @Nullable Object parsed;
  private boolean unpacked;
  private DoubleSupplier remaining = () -> Double.POSITIVE_INFINITY;

  /** Opens the files. Errors and notices name them. */
  public OpenInput(Input input, Selection selection, Notices notices) throws IOException {
    this.input = input;
    this.notices =
        Notices.of(
            message -> notices.warning(input.locate(message)),
            message -> notices.damage(input.locate(message)));
    try {
      for (Path path : input.files()) {
        files.add(openFile(path));
      }
      InputFile first = files.get(0);
      format =
          input.format() != null
              ? input.format()
              : Recognition.of(
                  new InputFile(
                      first.path(), Unwrapping.head(first.bytes(), Recognition.HEAD_BYTES)),
                  selection);
    } catch (IOException e) {
      close();
      throw input.locate(e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Opens a further file, which is closed with the input. */
  public InputFile openFile(Path path) throws IOException {
    try {
      ByteSource stored = input.storage().open(path);
      toClose.push(stored);
      stored.limitReadAhead(() -> remaining.getAsDouble());
      stored.caveat().ifPresent(notices.within(path.toString())::warning);
      ByteSource bytes = Unwrapping.unwrap(stored, notices.within(path.toString()));
      toClose.push(bytes);
      unpacked |= !bytes.equals(stored);
      return new InputFile(path, bytes);
    } catch (IOException e) {
      throw Problems.within(path.toString(), e);
    }
  }

  /** Opens a file of the same storage, in any format. It is closed with the input. */
  public OpenInput openFriend(Path path) throws IOException {
    Input file = new Input(List.of(path), null, input.storage());
    OpenInput friend = new OpenInput(file, Selection.NONE, notices);
    friend.limitReadAhead(() -> remaining.getAsDouble());
    toClose.push(friend);
    return friend;
  }

  /** See {@link ByteSource#limitReadAhead}. It holds for all its files and friends. */
  void limitReadAhead(DoubleSupplier multiple) {
    remaining = multiple;
  }

  /** Returns the input. */
  public Input input() {
    return input;
  }

  /** Returns the format. */
  public Format format() {
    return format;
  }

  /** Returns whether opening took a pass over a whole file, as it does for gzip. */
  boolean wasUnpacked() {
    return unpacked;
  }

  /** Returns where to report to. The name of the input is added to each message. */
  public Notices notices() {
    return notices;
  }

  /** Returns its files, decompressed. */
  public List<InputFile> files() {
    return List.copyOf(files);
  }

  /** Returns the first of them. */
  public InputFile first() {
    return files.get(0);
  }

  /** Has something closed with the input, before its files. */
  public void closeLater(Closeable resource) {
    toClose.push(resource);
  }

  /** Keeps a part of a file that was unpacked, and closes it with the input. */
  public void keepUnpacked(ByteSource part) {
    toClose.push(part);
    unpacked = true;
  }

  /** Reads the structure of a file. */
  public interface StructureParser<T> {
    /** Returns the structure. */
    T parse() throws IOException;
  }

  /** Returns the structure that the format finds in the files. It is read only once. */
  public <T> T parsed(Class<T> type, StructureParser<T> parser) throws IOException {
    if (parsed == null) {
      parsed = parser.parse();
    }
    return type.cast(parsed);
  }

  /** Returns the table that the options name. */
  public Table table(Selection options) throws IOException {
    return format.table(this, options);
  }

  /** Returns that table with the branches of its friends. */
  public JoinedTable withFriends(Table table, Selection options) throws IOException {
    return FriendColumns.addTo(this, table, options);
  }

  @Override
  public void close() throws IOException {
    while (!toClose.isEmpty()) {
      toClose.pop().close();
    }
  }
}
