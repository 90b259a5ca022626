package org.tamce.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.tamce.common.Notices;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;

class FriendPathsTest {
  @Test
  void executorFindsAFriendFromTheDriversFolder() throws IOException {
    Path folder = Path.of("../io/src/test/resources/friends").toAbsolutePath().normalize();
    Configuration configuration = new Configuration();
    Input seen =
        new Input(
            List.of(folder.resolve("data.root")),
            null,
            new UrlStorage()
                .over(
                    new HadoopStorage(URI.create("file:///"), configuration)
                        .workingIn(folder.resolve("mc"))));
    Input found =
        InputReference.of(0, seen, seen.fingerprint(), Selection.NONE).find(configuration);

    Selection options =
        Selection.parse(
            Map.of(
                InputOptions.WAVEFORMS, "waves",
                InputOptions.FRIEND, "ordered.root",
                InputOptions.TRUTH, "energy"));
    try (EntryReader reader =
        EntryReader.open(found, options, EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
      Entry entry = new Entry();
      reader.skipTo(3);
      assertThat(reader.next(entry)).isTrue();
      assertThat(entry.trueG()).isEqualTo(103);
    }
  }
}
