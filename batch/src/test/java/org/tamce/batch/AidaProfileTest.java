package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tamce.histograms.Axis;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.aida.AidaReader;

/** JAIDA draws every bin of a profile, so an AIDA file has none that the job could not fill. */
class AidaProfileTest extends Workspace {
  private Map<String, Histogram> profiles(String name, String options) throws IOException {
    Path input = file(name + ".root");
    tamce("simulate --events 40 --noise 0.2 -o", input).expect(0);
    tamce("run", input, "--mask mask --health " + options + " -o", file(name + ".aida")).expect(0);
    Map<String, Histogram> found = new HashMap<>();
    AidaReader.read(
        file(name + ".aida"),
        new AidaReader.Listener() {
          @Override
          public void histogram(Histogram histogram) {
            found.put(histogram.heading().name(), histogram);
          }
        });
    return found;
  }

  @Test
  void leavesOutOtherChannelsAndTheUnusedEndsOfDefaultAxes() throws IOException {
    Map<String, Histogram> profiles = profiles("a", "--channels 6,1,2 --versus amplitude");
    Map<String, Histogram> all = profiles("b", "--channels 0-7");

    Axis three = Axis.uniform(3, -0.5, 2.5);
    assertThat(profiles.get("pair_correlation").axes()).containsExactly(three, three);
    assertThat(profiles.get("pair_correlation").binsInRange()).hasSize(6);
    assertThat(profiles.get("delay_vs_entry").axes())
        .containsExactly(Axis.withEdges(List.of(0.0, 16.0, 32.0, 48.0)), three);
    Histogram live = profiles.get("live_vs_channel");
    assertThat(live.heading().annotations())
        .containsEntry("xAxisLabels", "1\t2\t6")
        .containsEntry("channels", "1,2,6");
    assertThat(means(live))
        .containsExactlyElementsOf(
            Stream.of(1, 2, 6).map(means(all.get("live_vs_channel"))::get).toList());
    Histogram versus = profiles.get("G_vs_amplitude");
    assertThat(versus.bins()).extracting(Histogram.Bin::x).contains(0, versus.x().bins() - 1);
    assertThat(versus.binsInRange()).isEqualTo(versus.bins());
    tamce("merge", file("a.aida"), "-o", file("again.aida")).expect(0);
    assertThat(file("again.aida")).hasSameBinaryContentAs(file("a.aida"));
  }

  @Test
  void keepsTheIdsOfChannelsWithoutGapsAndAnAxisThatWasChosen() throws IOException {
    Map<String, Histogram> profiles = profiles("a", "--channels 2-4 --bins entry=6:1:1e6:log");

    assertThat(profiles.get("live_vs_channel").x()).isEqualTo(Axis.uniform(3, 1.5, 4.5));
    assertThat(profiles.get("delay_vs_entry").x().bins()).isEqualTo(6);
  }

  private static List<Double> means(Histogram profile) {
    return profile.bins().stream().map(bin -> bin.moments().meanY()).toList();
  }
}
