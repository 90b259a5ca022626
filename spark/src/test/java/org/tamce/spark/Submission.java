package org.tamce.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.spark.launcher.JavaModuleOptions;

/** What spark-submit gave, as a process of its own that has only Spark's jars and the loopback. */
record Submission(int status, String log, long pid) {
  static final Path JAR = Path.of("target/tamce-spark.jar").toAbsolutePath();

  private static final Path INSTALLATION = Path.of("installation/target").toAbsolutePath();

  /** Submits some words from a folder. */
  static Submission of(Path folder, String master, List<String> words)
      throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(folder, "spark");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-Xmx768m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + scratch));
    command.addAll(
        List.of(
            "-cp",
            INSTALLATION + "/jars/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            master));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.driver.bindAddress=127.0.0.1",
            "spark.sql.shuffle.partitions=2",
            "spark.sql.files.maxPartitionBytes=1k",
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(words);
    Path log = scratch.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "SPARK_HOME", INSTALLATION.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Submission(process.exitValue(), Files.readString(log), process.pid());
  }

  Submission expect(int expected, String... messages) {
    String shown =
        log.lines().filter(line -> !line.contains(" INFO ")).collect(Collectors.joining("\n"));
    assertThat(status).as(shown).isEqualTo(expected);
    for (String message : messages) {
      assertThat(shown).contains(message);
    }
    return this;
  }
}
