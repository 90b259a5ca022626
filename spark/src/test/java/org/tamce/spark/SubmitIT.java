package org.tamce.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.batch.cli.Console;
import org.tamce.batch.command.Commands;
import org.tamce.common.Notices;
import org.tamce.common.bytes.FileSource;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.StoredResult;
import org.tamce.io.input.NpyWriter;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.read.RootObject;

/** Submits the built jar, and compares what it gives with the local job. */
class SubmitIT {
  private static final Path FIXTURES =
      Path.of("../io/src/test/resources/root").toAbsolutePath().normalize();

  @TempDir Path folder;

  /** Splits a line into words, and puts the test's folder for each $. */
  private List<String> words(String line) {
    return Arrays.stream(line.split(" "))
        .map(
            word -> word.replace("$JAR", Submission.JAR.toString()).replace("$", folder.toString()))
        .toList();
  }

  private void tamce(int status, String line) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Console console = new Console(said, new PrintStream(said, true, UTF_8), "tamce", false);
    assertThat(Commands.tool(console).run(words(line))).as(said::toString).isEqualTo(status);
  }

  private void packTestClasses() {
    String jar = folder.resolve("tests.jar").toString();
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertThat(tool.run(System.out, System.err, "cf", jar, "-C", "target/test-classes", "."))
        .isZero();
  }

  private void assertSame(String name, String other) {
    assertThat(folder.resolve(name)).hasSameTextualContentAs(folder.resolve(other));
  }

  @Test
  void executorsGiveTheLocalResultThoughATaskFails() throws Exception {
    packTestClasses();
    tamce(0, "simulate --channels 3 --samples 160 --noise 0.3 --events 1500 -o $/a.root");
    tamce(0, "simulate --channels 3 --samples 160 --noise 0.3 --events 700 --seed 2 -o $/b.root");
    String options =
        " --entries 7: --delays 0,1.5,-3 --inject burst:0.3 --seed 4 --window 48"
            + " --surrogates 3 --health --fixed-point usual --count-size 0.01"
            + " --signal coherent --versus amplitude";
    tamce(0, "run $/a.root $/b.root -o $/local.csv -o $/local.root" + options);

    // The first partition has two clusters, and fails in the second, after it has made rows.
    long size = Files.size(folder.resolve("a.root"));
    Submission submission =
        Submission.of(
                folder,
                "local-cluster[2,1,512]",
                words(
                    "--jars tests.jar"
                        + " --conf spark.hadoop.fs.flaky.impl="
                        + FlakyFileSystem.class.getName()
                        + " --conf spark.hadoop.flaky.mark=$/mark"
                        + (" --conf spark.hadoop.flaky.from=" + size * 3 / 10)
                        + (" --conf spark.hadoop.flaky.to=" + size * 6 / 10)
                        + (" --conf spark.sql.files.maxPartitionBytes=" + size / 2)
                        + " $JAR run flaky://$/?.root -o spark.csv -o spark.root --parquet table"
                        + options))
            .expect(
                0,
                "Lost task",
                "the line went dead",
                "2186 events from 2 inputs",
                "in 3 partitions");

    assertThat(Long.parseLong(Files.readString(folder.resolve("mark"))))
        .isNotEqualTo(submission.pid());
    assertSame("spark.csv", "local.csv");
    ResultMetadata local = StoredResult.open(folder.resolve("local.root")).provenances().get(0);
    ResultMetadata spark = StoredResult.open(folder.resolve("spark.root")).provenances().get(0);
    assertThat(spark).usingRecursiveComparison().ignoringFields("inputs.files").isEqualTo(local);
    assertThat(spark.inputs().get(1).files()).containsExactly("flaky:" + folder.resolve("b.root"));
    Map<String, List<Double>> expected = histograms("local.root");
    assertThat(expected)
        .containsKeys("G", "G_vs_Q", "bias_vs_Q", "p_value", "pair_correlation")
        .containsKeys("signal_G", "roc", "auc", "efficiency_1pct_vs_amplitude");
    assertThat(histograms("spark.root")).isEqualTo(expected);
    assertThat(histograms("table/_histograms.root"))
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) -> Math.abs(a - b) <= 1e-10 * Math.max(1, Math.abs(b)), Double.class)
        .isEqualTo(expected);
    assertFramesHoldTheLocalRowsByCluster(options);
  }

  private void assertFramesHoldTheLocalRowsByCluster(String options) throws Exception {
    Submission.of(
            folder,
            "local[2]",
            words(
                "--jars $JAR --class "
                    + FrameUser.class.getName()
                    + " tests.jar $ a.root b.root"
                    + options))
        .expect(0);
    assertThat(cells("frame.csv")).isEqualTo(cells("local.csv"));
    assertThat(cells("parquet.csv")).isEqualTo(cells("local.csv"));
    List<String> starts = new ArrayList<>(List.of("file,entry"));
    for (int file = 0; file < 2; file++) {
      long cluster =
          read(file == 0 ? "a.root" : "b.root").values().stream()
              .filter(object -> object.className().equals("TTree"))
              .findAny()
              .orElseThrow()
              .integer("fAutoFlush");
      for (long entry = 0; entry < (file == 0 ? 1500 : 700); entry += cluster) {
        starts.add(file + "," + Math.max(7, entry));
      }
    }
    assertThat(starts)
        .hasSizeGreaterThan(4)
        .isEqualTo(Files.readAllLines(folder.resolve("starts.csv")));
  }

  /** Each codec's library is one that Spark has too, in another version. */
  @Test
  void everyCodecAndDamageGiveTheLocalResult() throws Exception {
    Path runs = Files.createDirectory(folder.resolve("runs"));
    for (String codec : List.of("zlib", "lzma", "lz4", "zstd")) {
      Files.copy(FIXTURES.resolve(codec + ".root"), runs.resolve(codec + ".root"));
    }
    Files.writeString(folder.resolve("broken.root"), "root, and then nothing");
    Files.writeString(folder.resolve("list"), "# the last one\nbroken.root\n");
    Files.writeString(folder.resolve("config.json"), "{\"window\": 16, \"max-lag\": 9}");
    String job = "run $/runs @$/list --config $/config.json --no-gzip ";
    tamce(3, job + "-o $/local.aida --series $/local.csv");

    Submission.of(
            folder,
            "local[2]",
            words(
                "$JAR "
                    + job
                    + "-o spark.aida --series spark.csv"
                    + " -o spark.html --plots plots --plot-format pdf"))
        .expect(3, "24 events from 4 of 5 inputs", "the input is left out");

    assertSame("spark.aida", "local.aida");
    assertSame("spark.csv", "local.csv");
    assertThat(folder.resolve("spark.html")).content(UTF_8).contains("<figure");
    assertThat(folder.resolve("plots")).isDirectoryContaining("glob:**.pdf");
  }

  /** A job without its output, how that output's name ends, and the partitions to expect. */
  private record Job(String line, String ending, int partitions) {}

  /** All jobs share one submission, because Spark's JVM takes longer to start than they run. */
  @Test
  void optionsAndFormatsGiveTheLocalResult() throws Exception {
    List<Job> jobs = jobs();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      String run = "run " + jobs.get(i).line() + " -o $/" + i;
      tamce(0, run + "local" + jobs.get(i).ending());
      lines.add(String.join(" ", words(run + "spark" + jobs.get(i).ending())));
    }
    Files.write(folder.resolve("jobs"), lines);
    packTestClasses();

    Submission submission =
        Submission.of(
                folder,
                "local[2]",
                words("--jars $JAR --class " + ManyJobs.class.getName() + " tests.jar jobs"))
            .expect(0);

    for (int i = 0; i < jobs.size(); i++) {
      assertSame(i + "spark" + jobs.get(i).ending(), i + "local" + jobs.get(i).ending());
    }
    assertThat(Pattern.compile("s in (\\d+) partition").matcher(submission.log()).results())
        .map(match -> Integer.valueOf(match.group(1)))
        .isEqualTo(jobs.stream().map(Job::partitions).toList());
  }

  private List<Job> jobs() throws IOException {
    tamce(0, "simulate --channels 3 --samples 160 --noise 0.3 --events 1500 -o $/a.root");
    tamce(0, "simulate --channels 3 --samples 160 --noise 0.3 --events 8 -o $/a.npy");
    tamce(0, "simulate --channels 3 --samples 160 --noise 0.3 --events 20 --seed 2 -o $/b.npy");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.npy.gz")))) {
      Files.copy(folder.resolve("b.npy"), out);
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("a.own.npy"))) {
      ColumnDeclaration column = new ColumnDeclaration("own", NumberType.FLOAT64, List.of(3));
      NpyWriter writer = new NpyWriter(List.of(column), List.of(out), 8);
      for (int entry = 0; entry < 8; entry++) {
        writer.entry(0).putDouble(0).putDouble(entry).putDouble(-1.5 * entry);
        writer.endEntry();
      }
      writer.finish();
    }
    return List.of(
        // Eight partitions of one event each, and one for what cannot be sought in.
        new Job("$/a.npy $/a.tru*.npy $/b.npy.gz --truth truth --shard 0/2 --no-gzip", ".aida", 9),
        new Job("$/a.root --delays auto --group auto --weight amplitude", ".csv", 4),
        new Job(
            "$/a.npy --event-delays own --group x=0,1 --group y=1,2 --precision single", ".csv", 8),
        new Job(
            FIXTURES.resolveSibling("friends/data.root")
                + " --tree events --waveforms waves --window 16 --friend mc/shuffled.root"
                + " --friend-index run,event --cut energy>104 --keep hits",
            ".csv",
            1),
        // Six events in three clusters.
        new Job(
            FIXTURES.resolveSibling("rntuple/root-rntuple.root") + " --tree array --window 16",
            ".csv",
            3),
        new Job(FIXTURES.resolveSibling("hdf5/array.h5") + " --mask mask --window 16", ".csv", 6));
  }

  @Test
  void failedJobSaysWhyAndLeavesNothing() throws Exception {
    tamce(0, "simulate --channels 3 --samples 160 --noise 0.3 --events 1500 -o $/a.root");
    byte[] bytes = Files.readAllBytes(folder.resolve("a.root"));
    Arrays.fill(bytes, bytes.length / 3, bytes.length * 2 / 3, (byte) 0);
    Files.write(folder.resolve("a.root"), bytes);
    Path out = Files.createDirectory(folder.resolve("out"));

    Submission.of(
            folder, "local[2]", words("$JAR run a.root --strict -o out/x.root --parquet out/x"))
        .expect(1, "tamce: error: " + folder.resolve("a.root"), "--strict stops here");

    assertThat(out).isEmptyDirectory();
  }

  private List<List<Object>> cells(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(
            line ->
                Arrays.stream(line.split(","))
                    .<Object>map(cell -> line.startsWith("file") ? cell : Double.valueOf(cell))
                    .toList())
        .toList();
  }

  private Map<String, RootObject> read(String name) throws IOException {
    Map<String, RootObject> objects = new TreeMap<>();
    try (FileSource source = FileSource.open(folder.resolve(name));
        RootFile file = new RootFile(source, Notices.IGNORED)) {
      for (RootFile.Item item : file.items()) {
        objects.put(item.path(), file.object(item));
      }
    }
    return objects;
  }

  /** Returns each histogram's contents and sums, and each graph's points. */
  private Map<String, List<Double>> histograms(String name) throws IOException {
    Map<String, List<Double>> histograms = new TreeMap<>();
    for (Map.Entry<String, RootObject> named : read(name).entrySet()) {
      boolean graph = named.getValue().has("fEYlow");
      if (graph || named.getValue().has("fSumw2")) {
        List<Double> values = new ArrayList<>();
        for (String member :
            graph
                ? List.of("fX", "fY", "fEYlow", "fEYhigh")
                : List.of("fEntries", "fTsumw", "fTsumwx", "fTsumwx2", "TArrayD")) {
          Numbers numbers = named.getValue().numbers(member);
          IntStream.range(0, numbers.count()).forEach(i -> values.add(numbers.real(i)));
        }
        histograms.put(named.getKey(), values);
      }
    }
    return histograms;
  }
}
