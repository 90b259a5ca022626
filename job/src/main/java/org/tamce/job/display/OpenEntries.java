package org.tamce.job.display;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.analysis.Delays;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.DelayRule;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.option.Range;

/** One input of an earlier job, open to give its entries in any order. */
final class OpenEntries implements Closeable {
  private static final long MOST_SAMPLES_KEPT = 1 << 22;
  private static final int MOST_ENTRIES_KEPT = 256;

  private final Input input;
  private final Selection selection;
  private final DelayRule.Lookup delays;
  private final Map<Long, Entry> recent = new LinkedHashMap<>();
  private EntryReader reader;
  private long position;
  private long samplesKept;

  OpenEntries(ResultMetadata.InputIdentity source, JobConfig config, UrlStorage storage)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : source.files()) {
      files.add(UrlStorage.path(name));
    }
    storage.requireUrls(files);
    if (!new Input(files, null, storage).fingerprint().equals(source.fingerprint())) {
      throw new DataException(files.get(0) + " is not here, or has changed");
    }
    Selection all =
        Selection.of(InputOptions.ENTRIES, Range.ALL).orElse(ImpliedOptions.selection(config));
    input = new Input(files, Inputs.find(files, all, storage).inputs().get(0).format(), storage);
    selection = Inputs.toReadAgain(input, all);
    reader = open();
    try {
      delays = DelayRule.of(config, Notices.IGNORED).forInput(source, reader);
    } catch (DataException e) {
      reader.close();
      throw e;
    }
  }

  private EntryReader open() throws IOException {
    return EntryReader.open(input, selection, EntryReader.Purpose.ANALYSIS, Notices.IGNORED);
  }

  /** Returns an entry, which the caller must not change. */
  Entry read(long number) throws IOException {
    Entry entry = recent.get(number);
    if (entry == null) {
      moveTo(number);
      do {
        entry = next();
      } while (position <= number);
    }
    return entry;
  }

  /**
   * A format that cannot seek is read from its start to go back. The entries before the wanted one
   * are then kept too, so that the next steps back cost nothing.
   */
  private void moveTo(long number) throws IOException {
    long first = number;
    if (number < position && !reader.canSeek()) {
      EntryReader fresh = open();
      reader.close();
      reader = fresh;
      first = Math.max(0, number - entriesThatFit());
    }
    reader.skipTo(first);
    position = first;
  }

  private long entriesThatFit() {
    return Math.min(MOST_ENTRIES_KEPT, MOST_SAMPLES_KEPT * recent.size() / (samplesKept + 1));
  }

  private Entry next() throws IOException {
    Entry entry = new Entry();
    long number = position++;
    if (!reader.next(entry)) {
      throw new DataException(input.locate("entry " + number + " can no longer be read"));
    }
    Entry former = recent.remove(number);
    samplesKept += samples(entry) - (former == null ? 0 : samples(former));
    recent.put(number, entry);
    Iterator<Entry> oldest = recent.values().iterator();
    while (recent.size() > MOST_ENTRIES_KEPT
        || (recent.size() > 1 && samplesKept > MOST_SAMPLES_KEPT)) {
      samplesKept -= samples(oldest.next());
      oldest.remove();
    }
    return entry;
  }

  private static long samples(Entry entry) {
    return (long) entry.waveforms().length()
        * (entry.waveforms().channelCount() + entry.truth().channelCount());
  }

  /** Returns an entry's delays; zero if it has none, and so was not scored. */
  Delays delaysOf(Entry entry) {
    Delays found = entry.isUsable() ? delays.of(entry) : null;
    return found == null ? Delays.none() : found;
  }

  /** Returns the time from one sample to the next, or NaN if nothing states it. */
  double nanosecondsPerSample() {
    return reader.sampleRate().map(hertz -> 1e9 / hertz).orElse(Double.NaN);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
