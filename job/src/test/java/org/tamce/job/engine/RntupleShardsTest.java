package org.tamce.job.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.common.Notices;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.options.Selection;
import org.tamce.job.Shard;

/** Six events, whose clusters start at 0, 2 and 4 in ROOT's RNTuple and at 0 and 2 in uproot's. */
class RntupleShardsTest {
  @ParameterizedTest
  @CsvSource({
    "root-rntuple, 2, 01 2345",
    "root-rntuple, 3, 01 23 45",
    "uproot-rntuple, 2, 01 2345",
    "uproot-rntuple, 3, 01 23 45",
    "uproot-rntuple, 6, 0 1 2 3 4 5",
    "uproot-tree, 2, 012 345"
  })
  void cutsMoveToNearbyClusters(String name, int count, String expected) throws IOException {
    Selection selection = Selection.of(InputOptions.TREE, "array");
    Path file = Path.of("../io/src/test/resources/rntuple", name + ".root");
    List<Input> inputs = Inputs.of(List.of(file), selection);
    List<String> shards = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      try (EntryReader reader =
          EntryReader.open(inputs.get(0), selection, EntryReader.Purpose.DUMP, Notices.IGNORED)) {
        InputFraction.ofShard(new Shard(index, count), inputs).get(0).narrow(reader);
        StringBuilder events = new StringBuilder();
        Entry entry = new Entry();
        while (reader.next(entry)) {
          events.append(entry.number());
        }
        shards.add(events.toString());
      }
    }
    assertThat(String.join(" ", shards)).isEqualTo(expected);
  }
}
