package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.io.SampleFiles.CHANNELS;
import static org.tamce.io.SampleFiles.EVENTS;
import static org.tamce.io.SampleFiles.LENGTH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.common.Notices;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** All that reading an input gave. A damaged event has no rows. */
record Read(
    List<Integer> channels, List<Entry> entries, List<String> warnings, List<String> damage) {
  static final String DATA = "TAMCE_TEST_DATA";
  static final String NO_DATA = "set TAMCE_TEST_DATA to the folder of real detector files";

  static Path data(String name) {
    return Path.of(System.getenv(DATA), name);
  }

  private static Option<?> option(String name) {
    return InputOptions.all().stream()
        .filter(option -> option.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  static Selection selection(String options) {
    Map<Option<?>, String> values = new HashMap<>();
    String[] words = options.isEmpty() ? new String[0] : options.split(" ");
    for (int i = 0; i < words.length; i += 2) {
      values.put(option(words[i]), words[i + 1]);
    }
    return Selection.parse(values);
  }

  static Read of(String options, Path... files) throws IOException {
    return of(EntryReader.Purpose.DUMP, selection(options), files);
  }

  static Read of(EntryReader.Purpose purpose, Selection selection, Path... files)
      throws IOException {
    List<Input> inputs = Inputs.of(List.of(files), selection);
    assertThat(inputs).hasSize(1);
    List<String> warnings = new ArrayList<>();
    List<String> damage = new ArrayList<>();
    try (EntryReader reader =
        EntryReader.open(
            inputs.get(0), selection, purpose, Notices.of(warnings::add, damage::add))) {
      List<Entry> entries = new ArrayList<>();
      for (Entry entry = new Entry(); reader.next(entry); entry = new Entry()) {
        entries.add(entry);
        Optional.ofNullable(entry.damage()).ifPresent(damage::add);
      }
      return new Read(reader.channels(), entries, warnings, damage);
    }
  }

  List<Long> ids() {
    return entries.stream().map(Entry::id).toList();
  }

  double[] row(int entry, int row) {
    Event event = entries.get(entry).waveforms();
    return Arrays.copyOf(event.samples(row), event.length());
  }

  double sum() {
    return IntStream.range(0, entries.size())
        .mapToDouble(
            e ->
                IntStream.range(0, channels.size())
                    .mapToDouble(c -> Arrays.stream(row(e, c)).sum())
                    .sum())
        .sum();
  }

  /** Asserts the sample events, of which the rows event * CHANNELS + channel are unobserved. */
  Read holdsTheSamples(double offset, Integer... gaps) {
    assertThat(damage).isEmpty();
    assertThat(entries).hasSize(EVENTS);
    assertThat(channels).hasSize(CHANNELS);
    for (int k = 0; k < EVENTS * CHANNELS; k++) {
      double shift = List.of(gaps).contains(k) ? Double.NaN : offset;
      assertThat(row(k / CHANNELS, k % CHANNELS))
          .as("event %d, row %d", k / CHANNELS, k % CHANNELS)
          .isEqualTo(SampleFiles.trace(k / CHANNELS, k % CHANNELS, LENGTH, shift));
    }
    return this;
  }
}
