package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.model.RocArea;
import org.tamce.job.Job;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.JobResult;
import org.tamce.job.MergeJob;
import org.tamce.job.ResultFile;
import org.tamce.job.Separation;

class SignalTest extends Workspace {
  private static final String OPTIONS =
      "--truth truth --versus amplitude --weight 1+(Entry$%3)/10 --keep coherent";

  @Test
  void shardsAndALaterSignalGiveTheFileOfTheWholeJob() throws IOException {
    Path input = simulate("sim.root", "--events 440");
    tamce("run", input, OPTIONS, "--signal coherent --no-gzip -o", file("whole.aida"))
        .expect(0, "coherent: 220 events", "AUC G", "of the background", "needs 1000 effective");
    tamce("run", input, OPTIONS, "--signal coherent --shard 0/2 -o", file("0.root")).expect(0);
    tamce("run", input, OPTIONS, "--signal coherent --shard 1/2 --resume -o", file("1.aida"))
        .expect(0);
    tamce("run", input, OPTIONS, "--shard 1/2 -o", file("plain.root")).expect(0);

    tamce("merge", file("1.aida"), file("0.root"), "--no-gzip -o", file("merged.aida")).expect(0);
    assertThat(Files.readString(file("merged.aida")))
        .contains("name=\"efficiency_5pct_vs_amplitude\"", "name=\"background_bias\"")
        .isEqualTo(Files.readString(file("whole.aida")));

    Object[] parts = {file("plain.root"), file("0.root")};
    tamce("merge", parts[0], parts[1], "-o", file("no.aida")).expect(1, "--signal is coherent");
    tamce("merge", parts[0], parts[1], "--signal coherent --no-gzip -o", file("later.aida"))
        .expect(0);
    assertThat(file("later.aida")).hasSameBinaryContentAs(file("whole.aida"));
  }

  @Test
  void everyMethodOfEveryGroupHasItsSeparation() throws IOException {
    Path input = simulate("sim.root", "--events 60");
    JobConfig config =
        JobConfig.fromOptions(Map.of("method", "tamce,zero-fill", "group", "signal=0,1"))
            .with(JobOptions.SIGNAL, "coherent == 1");
    JobResult result =
        Job.of(config, input).withOutput(file("run.root")).withOutput(file("run.csv")).run();

    assertThat(result.separations())
        .extracting(Separation::column)
        .containsExactly(
            "G", "G_tamce", "G_zero_fill", "G_signal", "G_signal_tamce", "G_signal_zero_fill");
    for (Separation found : result.separations()) {
      double[] g = columns(file("run.csv")).get(found.column());
      RocArea exact = RocArea.of(every(g, 0), every(g, 1));
      assertThat(found.auc()).isCloseTo(exact.value(), within(found.tied() / 2 + 1e-12));
    }
    List<Histogram> stored = ResultFile.open(file("run.root")).histograms();
    assertThat(stored).isEqualTo(result.histograms());
    assertThat(stored)
        .filteredOn(one -> one.heading().name().matches("(signal|background)_[GQ].*"))
        .hasSize(24)
        .allMatch(one -> one.allEntries() == 30);

    JobResult opposite = MergeJob.of(file("run.root")).with(JobOptions.SIGNAL, "!coherent").run();
    assertThat(opposite.separations().get(0).auc())
        .isCloseTo(1 - result.separations().get(0).auc(), within(1e-12));
  }

  private static double[] every(double[] values, int parity) {
    return IntStream.range(0, values.length / 2).mapToDouble(i -> values[2 * i + parity]).toArray();
  }

  @Test
  void reportDrawsASignalThatTheJobDidNotHave() throws IOException {
    Path input = simulate("sim.root", "--events 440");
    tamce("run", input, OPTIONS, "--method tamce,coincidence -o", file("run.root")).expect(0);
    tamce("report", file("run.root"), "--signal coherent>0 -o", file("run.html")).expect(0);
    assertThat(Files.readString(file("run.html")))
        .contains("coherent&gt;0: 220 events", "G at 5%")
        .contains(
            Stream.of("roc", "roc_log", "roc_by_method", "bias_by_class", "efficiency_vs_amplitude")
                .map(figure -> "id=\"" + figure + "\"")
                .toList());
  }

  @Test
  void labelMayBeInAFriendThatLacksSomeEvents() {
    Path friends = FIXTURES.resolveSibling("friends");
    Object[] words = {
      friends.resolve("data.root"), "--friend", friends.resolve("mc/shuffled.root:mc")
    };
    String rest = "--friend-index run,event --force -o";
    tamce("run", words[0], words[1], words[2], "--signal mc.energy>0", rest, file("a.root"))
        .expect(0, "No label");
    assertThat(
            tamce(
                    "run",
                    words[0],
                    words[1],
                    words[2],
                    "--signal friend_matched",
                    rest,
                    file("a.root"))
                .expect(0, "Background")
                .err())
        .doesNotContain("No label");
  }

  @Test
  void mistakesAreNamed() {
    Path input = simulate("sim.root", "--events 8");
    Path out = file("run.root");
    tamce("run", input, "--signal coherant -o", out).expect(1, "the closest are coherent");
    tamce("run", input, "--signal mask[0][0] -o", out).expect(2, "--signal", "single numbers");
    tamce("run", input, "--signal coherent== -o", out).expect(2, "--signal");
    tamce("run", input, "--signal Q>0.7 -o", out).expect(0, "the job's own result Q");
    tamce("report", out, "--signal coherent -o", file("run.html")).expect(2, "--keep");
    tamce("run", input, "--signal coherent --cut coherent --force -o", out)
        .expect(0, "warning: --signal coherent gives no ROC curve, as no event is background");
  }
}
