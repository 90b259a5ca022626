package org.tamce.io.input;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Unwrapping;
import org.tamce.common.table.Column;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.fadc.Auger;
import org.tamce.io.internal.fadc.Compass;
import org.tamce.io.internal.fadc.Drs4;
import org.tamce.io.internal.fadc.Scope;
import org.tamce.io.internal.fadc.WaveDump;
import org.tamce.io.internal.fadc.WaveDump2;
import org.tamce.io.internal.table.NpyFile;
import org.tamce.io.internal.text.Dialect;
import org.tamce.io.internal.text.EventCsv;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;
import org.tamce.rootio.read.RootFile;

/** An input's open files, and what its format makes of them. */
public final class OpenInput implements Closeable {
  private final Input input;
  private final Selection selection;
  private final Notices notices;
  private final List<InputFile> files = new ArrayList<>();
  private final Deque<Closeable> toClose = new ArrayDeque<>();
  private final Format format;
  private @Nullable RootFile root;
  private boolean unpacked;

  /** Opens the files. Errors and notices name them. */
  public OpenInput(Input input, Selection selection, Notices notices) throws IOException {
    this.input = input;
    this.selection = selection;
    this.notices =
        Notices.of(
            message -> notices.warning(input.locate(message)),
            message -> notices.damage(input.locate(message)));
    try {
      for (Path path : input.files()) {
        files.add(open(path));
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

  private InputFile open(Path path) throws IOException {
    try {
      ByteSource stored = input.storage().open(path);
      toClose.push(stored);
      ByteSource bytes = Unwrapping.unwrap(stored, notices.within(path.toString()));
      toClose.push(bytes);
      unpacked |= !bytes.equals(stored);
      return new InputFile(path, bytes);
    } catch (IOException e) {
      throw Problems.within(path.toString(), e);
    }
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

  /** Returns whether its numbers are text whose decimal mark could be a comma. */
  boolean isDelimitedText() throws IOException {
    return !Set.of(Format.ROOT, Format.NPY, Format.AUGER).contains(format)
        && Lines.isText(files.get(0).bytes());
  }

  Notices notices() {
    return notices;
  }

  /** Returns the file as a ROOT file. */
  public RootFile root() throws IOException {
    if (root == null) {
      root = new RootFile(files.get(0).bytes(), notices);
      toClose.push(root::close);
    }
    return root;
  }

  /**
   * Returns the tree that the options name, or a NumPy array with the companions that they name.
   */
  public Table table(Selection options) throws IOException {
    return switch (format) {
      case ROOT -> Trees.choose(root(), options);
      case NPY -> npyTable(options);
      default -> throw new MismatchException("it has no branches: it is " + format.description());
    };
  }

  private Table npyTable(Selection options) throws IOException {
    NpyFile array = new NpyFile(files.get(0).bytes());
    boolean oneEvent =
        array.axes() == 2
            && !options.has(InputOptions.SHAPE)
            && options.sampleAxis() != SampleAxis.ENTRY
            && !options.has(InputOptions.CHANNEL_ID);
    if (oneEvent) {
      notices.warning(
          "it has two axes, and is read as one event of channels by samples; if each row is an"
              + " event, give --shape CxS");
    }
    Column waveforms = array.column(Companions.WAVEFORMS, oneEvent, notices);
    List<Column> columns = new ArrayList<>(List.of(waveforms));
    for (Map.Entry<String, Path> named :
        Companions.named(files.get(0).path(), options).entrySet()) {
      try {
        NpyFile companion = new NpyFile(open(named.getValue()).bytes());
        boolean byChannel =
            companion.axes() == 2 || options.names(InputOptions.LENGTH).contains(named.getKey());
        columns.add(companion.column(named.getKey(), oneEvent && byChannel, notices));
      } catch (DataException e) {
        throw Problems.within("its branch '" + named.getKey() + "'", e);
      }
    }
    return new Table(files.get(0).name(), waveforms.entries(), columns, List.of());
  }

  /** Returns the events of a format that has no branches. */
  EventSource events() throws IOException {
    InputFile first = files.get(0);
    return switch (format) {
      case CSV ->
          new EventCsv(first, Dialect.of(first, selection.decimal())).open(selection, notices);
      case SCOPE -> Scope.open(files, selection, notices);
      case WAVEDUMP -> WaveDump.open(files, selection, notices);
      case WAVEDUMP2 -> WaveDump2.open(files, notices);
      case COMPASS -> Compass.open(files, selection, notices);
      case DRS4 -> Drs4.open(first, selection, notices);
      case AUGER -> Auger.open(first, notices, toClose::push);
      case ROOT, NPY -> throw new IllegalStateException("the events of a table need its options");
    };
  }

  @Override
  public void close() throws IOException {
    while (!toClose.isEmpty()) {
      toClose.pop().close();
    }
  }
}
