package org.tamce.job.engine;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Prefetch;
import org.tamce.io.options.Selection;
import org.tamce.job.Shard;

/**
 * The events of all of a job's inputs, in order. An input that cannot be read costs only its own
 * events, unless it is the only one, or the options do not fit the first.
 */
public final class InputSequence implements Closeable {
  private final List<Input> inputs;
  private final List<InputFraction> fractions;
  private final Selection selection;
  private final EntryReader.Purpose purpose;
  private final Fingerprints fingerprints;
  private final JobLog log;
  private final Check check;
  private final List<ResultMetadata.InputIdentity> sources = new ArrayList<>();
  private final List<ResultMetadata.EntryInterval> parts = new ArrayList<>();
  private final Map<String, Input> inputOfFingerprint = new HashMap<>();
  private final double totalBytes;
  private @Nullable EntryReader reader;
  private int index = -1;
  private boolean channelsSeen;
  private double bytesDone;
  private double bytesInHand;
  private long end;
  private long events;
  private boolean pausing;
  private volatile Prefetch prefetch = Prefetch.NONE;
  private int helpers;
  private @Nullable ArtefactCheck artefactCheck;

  /** Looks at each input as it is opened, and throws to refuse it. */
  public interface Check {
    /** Takes an open input. */
    void accept(EntryReader reader, ResultMetadata.InputIdentity source) throws DataException;
  }

  /** Opens the first input that can be read. */
  public InputSequence(
      List<Input> inputs, Selection selection, EntryReader.Purpose purpose, JobLog log, Check check)
      throws IOException {
    this(inputs, InputFraction.ofShard(Shard.WHOLE, inputs), selection, purpose, log, check);
  }

  /** The same, to read only a fraction of each input. */
  InputSequence(
      List<Input> inputs,
      List<InputFraction> fractions,
      Selection selection,
      EntryReader.Purpose purpose,
      JobLog log,
      Check check)
      throws IOException {
    this.inputs = inputs;
    this.fractions = fractions;
    this.selection = selection;
    this.purpose = purpose;
    fingerprints = new Fingerprints(inputs, selection);
    this.log = log;
    this.check = check;
    totalBytes = IntStream.range(0, inputs.size()).mapToDouble(this::bytesToRead).sum();
    if (!openNext()) {
      throw new DataException("none of the " + inputs.size() + " inputs could be read");
    }
  }

  private double bytesToRead(int input) {
    return fractions.get(input).of(inputs.get(input).bytes());
  }

  /** Goes on to the next input that can be read, and returns false if there is none. */
  boolean openNext() throws IOException {
    while (++index < inputs.size()) {
      Input input = inputs.get(index);
      sources.add(fingerprints.source(index));
      warnIfRepeated(input, sources.get(index));
      // The first input settles the columns and the delays, so every shard has to open it.
      if (channelsSeen && fractions.get(index).isEmpty()) {
        continue;
      }
      bytesInHand = bytesToRead(index);
      try {
        open(input);
        return true;
      } catch (DataException e) {
        close();
        if (inputs.size() == 1 || (parts.isEmpty() && e instanceof MismatchException)) {
          throw e;
        }
        log.damage(e.getMessage() + "; the input is left out");
        bytesDone += bytesInHand;
      }
    }
    return false;
  }

  private void warnIfRepeated(Input input, ResultMetadata.InputIdentity source) {
    Input earlier = inputOfFingerprint.putIfAbsent(source.fingerprint(), input);
    if (earlier != null && input.bytes() > 0) {
      log.warning(
          input.locate(
              (earlier.addresses().equals(input.addresses())
                      ? "it is given twice"
                      : "it seems to be a copy of " + earlier.label())
                  + ", so its events count twice; leave one out"));
    }
  }

  private void open(Input input) throws IOException {
    reader = EntryReader.open(input, selection, purpose, log);
    try {
      check.accept(reader, sources.get(index));
    } catch (DataException e) {
      throw input.locate(e);
    }
    channelsSeen |= !reader.channels().isEmpty();
    fractions.get(index).narrow(reader);
    end = reader.range().from();
    prefetch = reader.prefetch();
    expectHelp(helpers);
  }

  /** Reads far enough ahead to keep some other threads busy in {@link #help}. */
  void expectHelp(int threads) {
    helpers = threads;
    prefetch.setDepth(2 * threads);
  }

  /** Does a part of the reading, if there is one. Any thread may call this at any time. */
  boolean help() {
    return prefetch.help();
  }

  /** Has {@link #next} return false at the end of each input, until {@link #openNext}. */
  void pauseAfterEachInput() {
    pausing = true;
  }

  /** Moves past the inputs that an earlier try has finished. */
  void skip(ResultMetadata done) throws IOException {
    close();
    sources.clear();
    done.inputs().forEach(source -> sources.add(source.withChecksum("")));
    parts.addAll(done.parts());
    index = sources.size() - 1;
    events = done.rows();
    bytesDone = IntStream.range(0, sources.size()).mapToDouble(this::bytesToRead).sum();
    openNext();
  }

  Fingerprints fingerprints() {
    return fingerprints;
  }

  /** Shows the events to a check for artefacts, before anything changes them. */
  public void showTo(ArtefactCheck artefacts) {
    artefactCheck = artefacts;
  }

  /** Returns the open input. */
  public EntryReader reader() {
    return requireNonNull(reader);
  }

  /** Returns the index of the input that the last event came from. */
  public int index() {
    return index;
  }

  /** Reads the next event, which may be a damaged one, and returns false after the last. */
  public boolean next(Entry into) throws IOException {
    while (reader != null) {
      if (nextOfInput(reader, into)) {
        end = into.number() + 1;
        events++;
        if (into.damage() != null) {
          log.damage(into.damage());
        } else if (artefactCheck != null && into.isUsable()) {
          artefactCheck.offer(into, index, reader.selection());
        }
        return true;
      }
      parts.add(new ResultMetadata.EntryInterval(index, reader.range().from(), end));
      bytesDone += bytesInHand;
      close();
      if (!pausing) {
        openNext();
      }
    }
    return false;
  }

  private boolean nextOfInput(EntryReader open, Entry into) throws IOException {
    try {
      return open.next(into);
    } catch (DataException e) {
      log.damage(e.getMessage() + "; the input is left out from entry " + end + " on");
      return false;
    }
  }

  /** Tells the progress display how far the reading is. */
  public void showProgress() {
    log.progress(events, fractionRead());
  }

  /** Returns the fraction of the job that has been read, as well as it is known. */
  double fractionRead() {
    double within = reader == null ? 0 : reader.progress() * bytesInHand;
    return (bytesDone + within) / Math.max(1, totalBytes);
  }

  /** Returns the inputs that have been reached. */
  public List<ResultMetadata.InputIdentity> sources() {
    return sources;
  }

  /** Returns what was read of each input that has ended. */
  public List<ResultMetadata.EntryInterval> parts() {
    return parts;
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }
}
