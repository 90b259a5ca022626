package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.analysis.Event;
import org.tamce.io.EventReader;
import org.tamce.job.Job;
import org.tamce.job.JobConfig;
import org.tamce.job.JobResult;
import org.tamce.option.OptionSet;

/** Jobs on URLs give what they give on local files. */
class RemoteJobsTest extends RemoteWorkspace {
  private static final Path RESOURCES = FIXTURES.getParent();

  private RangeServer server;

  @BeforeEach
  void serve() throws IOException {
    server = started(new RangeServer(data));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.root", "a.npy", "a.csv"})
  void formatGivesTheSameRowsAndFingerprint(String name) throws IOException {
    Path local = data.resolve(name);
    if (name.endsWith("csv")) {
      Random random = new Random(1);
      StringBuilder text = new StringBuilder();
      for (int row = 0; row < 600; row++) {
        text.append(row / 2).append(',').append(row % 2);
        random.ints(160, 0, 1000).forEach(sample -> text.append(',').append(sample));
        text.append('\n');
      }
      Files.writeString(local, text);
    } else {
      simulate("data/" + name, "--events 300");
    }
    String options = name.endsWith("csv") ? "--threads 2" : "--threads 2 --truth truth";
    assertSameRows(words(local, options), server.url(name), options);
    String remote = Files.readString(file("last.csv.json"));
    run(local, options);
    assertThat(remote.replace(server.url(name), local.toString()))
        .contains("fingerprint")
        .isEqualTo(Files.readString(file("last.csv.json")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"array.h5", "hits.lh5", "stored.npz", "deflated.npz"})
  void namedArraysAreRead(String name) throws IOException {
    Path local = Files.copy(RESOURCES.resolve("hdf5/" + name), data.resolve(name));
    assertThat(tamce("inspect", server.url(name)).expect(0).out())
        .isEqualToIgnoringWhitespace(
            tamce("inspect", local).out().replace(local.toString(), server.url(name)));
  }

  @Test
  void rntupleIsRead() throws IOException {
    Path local = Files.copy(RESOURCES.resolve("rntuple/zlib.root"), data.resolve("a.root"));
    assertSameRows(words(local, "--threads 2"), server.url("a.root"), "--threads 2");
  }

  @Test
  void onlyTheBranchesThatAreUsedAreFetched() throws IOException {
    long size = Files.size(simulate("data/a.root", "--events 3000"));
    run(server.url("a.root"), "--waveforms waveforms --truth truth");
    long both = server.bytes.getAndSet(0);
    run(server.url("a.root"), "--waveforms waveforms");
    assertThat(both).isLessThan(size + size / 50);
    assertThat(server.bytes.getAndSet(0)).isLessThan(both * 8 / 10);
    run(server.url("a.root"), "--waveforms waveforms --entries 1500:1510");
    assertThat(server.bytes.get()).isLessThan(size / 3);
  }

  @Test
  void listsMixUrlsAndFilesAndALostUrlCostsOnlyItsEvents() throws IOException {
    Path first = simulate("data/a1.root", "--events 20");
    Path second = simulate("data/a2.root", "--events 30 --seed 2");
    Path list = Files.write(file("list"), List.of(server.url("a1.root"), "data/a2.root"));
    assertSameRows(words(first, second), "@" + list);
    assertSameRows(words(first, second), server.url("a{1,2}.root"));
    Files.write(data.resolve("list"), List.of("a1.root", server.url("a2.root")));
    assertSameRows(words(first, second), "@" + server.url("list"));

    Files.write(list, List.of(server.url("lost.root"), server.url("a1.root")));
    tamce("run", "@" + list, "-o", file("out.csv"))
        .expect(3, server.url("lost.root") + ": no such file", "left out");
    assertThat(columns(file("out.csv")).get("G")).hasSize(20);
  }

  @Test
  void urlThatIsWrongIsNamed() {
    Map.of(
            server.url("lost.root"),
            server.url("lost.root") + ": no such file",
            server.url("*.root"),
            "remote folders are not listed",
            "@" + server.url("lost"),
            server.url("lost") + ": no such file",
            "http://127.0.0.1:99999/a",
            "it is not a URL like",
            "gsiftp://127.0.0.1/a",
            "URLs must start with")
        .forEach((url, message) -> tamce("run", url, "-o", file("out.csv")).expect(1, message));
    tamce("merge", server.url("a.root"), "-o", file("out.csv")).expect(1, "must be a local file");
  }

  @Test
  void friendsAreRemoteOrLocalWhateverTheInputIs() throws IOException {
    Path input = Files.copy(RESOURCES.resolve("friends/data.root"), data.resolve("data.root"));
    Path friend = Files.createDirectory(data.resolve("mc")).resolve("ordered.root");
    Files.copy(RESOURCES.resolve("friends/mc/ordered.root"), friend);
    String options = "--waveforms waves --window 16 --keep energy --friend";
    Object[] local = words(input, options, friend);
    assertSameRows(local, input, options, "sim=" + server.url("mc/ordered.root:mc?version=a:b"));
    assertSameRows(local, server.url("data.root"), options, friend);
    assertSameRows(local, server.url("data.root"), options, "{dir}/mc/ordered.root:mc");
    assertSameRows(local, server.url("data.root"), options, "mc/ordered.root");
    tamce("run -o", file("out.csv"), input, options, server.url("lost.root"))
        .expect(1, "its friend " + server.url("lost.root") + ": no such file");
  }

  @Test
  void remoteAndLocalShardsMergeIntoTheWhole() throws IOException {
    Path local = simulate("data/a.npy", "--events 300");
    run(local);
    tamce("run --shard 0/2", local, "-o", file("0.root")).expect(0);
    tamce("run --shard 1/2", server.url("a.npy"), "-o", file("1.root")).expect(0);
    tamce("merge", file("0.root"), file("1.root"), "-o", file("all.csv")).expect(0);
    assertThat(file("all.csv")).hasSameTextualContentAs(file("last.csv"));
  }

  @Test
  void jobResumesAfterItsServerHasFailed() throws IOException {
    run(simulate("data/a.root", "--events 20"), simulate("data/b.npy", "--events 2000"));
    Object[] job = words("run --resume", server.url("{a.root,b.npy}"), "-o", file("out.csv"));
    server.before =
        x -> Files.exists(file("out.csv.resume/state.json")) && RangeServer.status(x, 410);
    tamce(job).expect(1, "b.npy: it can no longer be read");
    assertThat(file("out.csv")).doesNotExist();
    server.before = exchange -> false;
    tamce(job).expect(0, "going on after 1 of 2 inputs");
    assertThat(file("out.csv")).hasSameTextualContentAs(file("last.csv"));
  }

  @Test
  void inspectDumpShowAndTheJavaApiTakeUrls() throws IOException {
    Path local = simulate("data/a.npy", "--events 60");
    String url = server.url("a.npy");
    assertThat(tamce("inspect", url).expect(0).out()).contains("tamce run " + url);
    assertThat(tamce("dump", url).expect(0).out()).isEqualTo(tamce("dump", local).out());
    JobResult result = Job.of(JobConfig.defaults(), List.of(url), OptionSet.EMPTY).run();
    assertThat(result.provenance().inputs()).containsExactly(List.of(url));
    try (EventReader reader = EventReader.open(Path.of(url), Map.of())) {
      assertThat(reader.next(new Event())).isTrue();
    }
    tamce("show --entries 3:4", url + "?id=unshown", "-o", file("event.html")).expect(0);
    assertThat(file("event.html")).content().contains(url).doesNotContain("unshown");
    server.mostRanges = 0;
    tamce("run", url, "-o", file("out.csv")).expect(0, url + ": its server does not answer range");
  }

  @Test
  void serverThatOnlyAFileNamesIsNotAsked() throws IOException {
    simulate("data/a.root", "--events 20");
    tamce("run", server.url("a.root"), "-o", file("out.root")).expect(0);
    server.requests.clear();
    tamce("report", file("out.root"), "-o", file("out.html")).expect(0);
    assertThat(file("out.html")).content().contains("TAMCE_TRUSTED_HOSTS");

    RangeServer other = started(new RangeServer(data));
    Files.writeString(data.resolve("list"), server.url("a.root"));
    tamce("run", "@" + other.url("list"), "-o", file("out.csv")).expect(1, "which is not opened");
    assertThat(server.requests).isEmpty();
  }
}
