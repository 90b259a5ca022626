package org.tamce.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.io.input.PassedOver;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.JobInputs;

class HadoopInputsTest {
  private static final Path EVENTS = Path.of("../io/src/test/resources/root/zlib.root");

  @TempDir Path folder;

  @BeforeEach
  void writeRuns() throws IOException {
    Files.copy(EVENTS, folder.resolve("run9:00.root"));
    Files.copy(EVENTS, folder.resolve("run12:30.root"));
  }

  private static JobInputs find(String word) throws IOException {
    return HadoopInputs.of(List.of(word), JobConfig.defaults(), new Configuration());
  }

  private static void assertBothRuns(JobInputs found) {
    assertThat(found.inputs()).allMatch(input -> !input.fingerprint().isEmpty());
    assertThat(found.inputs())
        .map(input -> input.files().get(0).getFileName().toString())
        .containsExactly("run9:00.root", "run12:30.root");
  }

  @Test
  void globTakesNamesWithColons() throws IOException {
    assertBothRuns(find(folder + "/*.root"));
    assertBothRuns(find("file://" + folder + "/run{9,12}:*"));
    assertBothRuns(find(Path.of("").toAbsolutePath().relativize(folder) + "/run*:*"));
    assertThatThrownBy(() -> find("absent:*.root")).hasMessageContaining("no file matches");
  }

  @Test
  void listIsReadAsTheLocalJobReadsIt() throws IOException {
    Path list = folder.resolve("list.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(list))) {
      out.write("# good runs\r\nrun9:00.root\r\nrun1*.root\r\n".getBytes(UTF_16));
    }
    assertBothRuns(find("@file://" + list));
    assertThatThrownBy(() -> find("@" + EVENTS)).hasMessageContaining("not a list of files");
  }

  @Test
  void resultsAreNoInputs() throws IOException {
    Files.writeString(folder.resolve("out.csv"), "file,entry,event,status,G,Q\n");
    for (JobInputs found : List.of(find(folder.toString()), find(folder + "/*"))) {
      assertBothRuns(found);
      assertThat(found.passedOver())
          .containsExactly(new PassedOver(folder.resolve("out.csv"), PassedOver.Reason.OUTPUT));
    }
  }
}
