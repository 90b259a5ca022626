package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.tamce.common.Json;
import org.tamce.job.JobOptions;

/** The settings of a provenance, given as a config file, repeat the job. */
class RepeatTest extends Workspace {
  /** Each job is an input, and then options. */
  static final List<String> JOBS =
      List.of(
          "sim.root --delays 0,-7.25,1e-4",
          "sim.root --delays 2=3,0=0,1=-4.5 --channels 2,0",
          "sim.root --delays delays.json --channels 1,2",
          "sim.root --format root --tree simulation --waveforms waveforms --entries 2:9",
          "sim.root --mask mask --truth truth --keep coherent --event-id coherent",
          "sim.root --missing-value 0 --saturation -1:1.5 --samples 10:150 --baseline median",
          "sim.root --precision single",
          "sim.root --rho 0.6 --window 40 --eps-x 0.3 --gate 5:60 --min-support 0.2",
          "sim.root --min-support 0 --statistic spectral --baseline 0.25",
          "sim.root --method kalman,multivariate-kalman --kalman 0.9:0.1:2"
              + " --multivariate-kalman 0.8:0.1:1:0.2",
          "sim.root --method coincidence --threshold -2 --threshold-gate 5",
          "sim.root --inject burst:0.25 --seed -3",
          "sim.root --surrogates 7 --seed 5 --health",
          "sim.root --surrogates 19 --stop-after 2",
          "sim.root --fixed-point state=10 --count-size 0.01",
          "sim.root --versus amplitude --bins amplitude=4:0:8 --bins G=10:0:1",
          "sim.root --signal coherent==1 --versus amplitude",
          "sim.root --shard 1/3",
          "sim.npy --event-delays times --event-delay-unit ns --sample-rate 2GHz",
          "sim.root --delays ../../../../../batch/src/test/resources/format-2/delays.json",
          "sim.root --delays auto --group auto",
          "sim.root --cut Entry$<2||coherent --cut waveforms[0][1]<1 --weight amplitude-2",
          "sim.root --group a=0,1 --group b=2,0 --method tamce,kalman --truth truth",
          "../friends/data.root --friend a=mc/shuffled.root:mc --friend mc/ordered.root"
              + " --friend-index run,event --keep a.energy,mc.hits",
          "sim.npy --length valid --keep coherent",
          "../layouts/treeperchannel.root --channel-trees *",
          "../layouts/samplemajor.root --waveforms adc --sample-axis first",
          "../layouts/compass_boards.root --waveforms Samples --channel-id Channel --board-id Board"
              + " --time Timestamp --coincidence 1e5 --time-unit ps --sample-rate 0.5GHz",
          "flat.npy --shape 2x80",
          "wave0.dat --record-length 80 --sample-type uint16",
          "table.txt --decimal comma --window 4");

  @Test
  void everyOptionIsInAJob() {
    assertThat(JOBS.stream().flatMap(job -> Arrays.stream(job.split(" "))))
        .containsAll(JobOptions.ALL.stream().map(Object::toString).toList());
  }

  private void makeInputs() throws IOException {
    simulate("sim.root", "--events 12");
    simulate("sim.npy", "--events 4");
    writeArray(
        "sim.valid.npy",
        List.of(),
        4,
        new Random(1).doubles(4, 100, 160).map(Math::rint).toArray());
    writeArray("sim.times.npy", List.of(3), 4, new Random(4).doubles(12).toArray());
    writeArray("flat.npy", List.of(160), 3, new Random(2).doubles(480).toArray());
    ByteBuffer samples = ByteBuffer.allocate(480).order(ByteOrder.LITTLE_ENDIAN);
    new Random(3).ints(240, 1000, 1010).forEach(sample -> samples.putShort((short) sample));
    Files.write(file("wave0.dat"), samples.array());
    Files.writeString(
        file("table.txt"), "a;b\n" + "1,250;2,500\n3,125;1,500\n2,250;4,000\n".repeat(3));
  }

  @ParameterizedTest
  @FieldSource("JOBS")
  void settingsGiveTheSameResult(String job) throws IOException {
    makeInputs();
    Files.writeString(file("delays.json"), "{\"channels\": [2, 1, 0], \"delays\": [9.5, -3, 0]}");
    Object[] words = Arrays.stream(job.split(" ")).map(this::found).toArray();
    tamce(Stream.concat(Stream.of("run -o", file("first.csv")), Arrays.stream(words)).toArray())
        .expect(0);
    Map<String, Object> first = Json.readObject(file("first.csv.json"));
    Files.writeString(file("config.json"), Json.pretty(first.get("settings")));
    Files.delete(file("delays.json"));

    Outcome again =
        tamce("run", words[0], "--config", file("config.json"), "-o", file("again.csv"));

    assertThat(again.expect(0).err()).doesNotContain("no effect");
    assertThat(file("again.csv")).hasSameBinaryContentAs(file("first.csv"));
    Map<String, Object> second = Json.readObject(file("again.csv.json"));
    assertThat(second.get("settings")).isEqualTo(first.get("settings"));
    assertThat(second.get("delays")).isEqualTo(first.get("delays"));
  }

  private Object found(String word) {
    return Stream.of(file(word), FIXTURES.resolve(word))
        .filter(path -> word.contains(".") && Files.exists(path))
        .map(Object.class::cast)
        .findFirst()
        .orElse(word);
  }
}
