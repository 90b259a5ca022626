package org.tamce.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tamce.analysis.Event;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Urls;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * Reads the events of a detector file, in any format that the {@code tamce} command reads. Not safe
 * for use by several threads.
 */
public final class EventReader implements Closeable {
  private final List<String> warnings = new ArrayList<>();
  private final Entry entry = new Entry();
  private final EntryReader reader;
  private boolean failed;

  private EventReader(List<Path> files, Selection selection) throws IOException {
    UrlStorage storage = UrlStorage.of(selection);
    List<Path> paths = new ArrayList<>();
    for (Path file : files) {
      paths.add(Urls.isUrl(file.toString()) ? storage.name(file.toString()) : file);
    }
    List<Input> inputs = Inputs.find(paths, selection, storage).inputs();
    if (inputs.size() != 1) {
      throw new InputException(paths + " are " + inputs.size() + " inputs; open each by itself");
    }
    reader =
        EntryReader.open(
            inputs.get(0),
            selection,
            EntryReader.Purpose.ANALYSIS,
            Notices.of(warnings::add, warnings::add));
  }

  /**
   * Opens a file.
   *
   * @param options the input options of the command line, without their dashes, as in {@code
   *     Map.of("waveforms", "adc", "channels", "0-3")}
   * @throws IllegalArgumentException if an option is unknown or malformed
   * @throws InputException if the file cannot be read with them
   */
  public static EventReader open(Path file, Map<String, String> options) throws IOException {
    return open(List.of(file), options);
  }

  /** Opens the files that share one run's channels, as those of WaveDump and CoMPASS do. */
  public static EventReader open(List<Path> files, Map<String, String> options) throws IOException {
    Map<Option<?>, String> values = new HashMap<>();
    options.forEach((key, value) -> values.put(option(key), value));
    try {
      return new EventReader(files, Selection.parse(values));
    } catch (DataException e) {
      throw InputException.of(e);
    }
  }

  private static Option<?> option(String key) {
    return InputOptions.ofReading().stream()
        .filter(option -> option.name().equals(key))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("'" + key + "' is not an input option"));
  }

  /**
   * Reads the next event into a buffer. Those that fail the option {@code cut} are passed over.
   *
   * @return false after the last event, and once the input has failed
   * @throws DamagedEventException if this event is damaged; the next call goes on after it
   * @throws InputException of any other class if the rest of the input cannot be read
   */
  public boolean next(Event into) throws IOException {
    if (failed || !advance()) {
      return false;
    }
    if (entry.damage() != null) {
      throw new DamagedEventException(entry.damage(), entry.number());
    }
    into.copyFrom(entry.waveforms());
    return true;
  }

  private boolean advance() throws IOException {
    try {
      boolean found = reader.next(entry);
      while (found && entry.failedCut() > 0) {
        found = reader.next(entry);
      }
      return found;
    } catch (IOException | RuntimeException e) {
      // The source would fail again, and a caller that goes on after each error would never end.
      failed = true;
      if (e instanceof DataException unreadable) {
        throw InputException.of(unreadable);
      }
      throw e;
    }
  }

  /** Returns the position in the input of the event that was read last. */
  public long entry() {
    return entry.number();
  }

  /** Returns the detector's id of that event, or its position if the input has no ids. */
  public long eventId() {
    return entry.id();
  }

  /** Returns the sample rate in Hz, if the option {@code sample-rate} or the file gives it. */
  public OptionalDouble sampleRate() {
    return reader.sampleRate().map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  /** Returns what the reader has carried on after so far, such as a last record that is cut. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
