package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher under the limits, settings and signals of a batch node. */
class LauncherEnvironmentIT extends Installation {
  @Test
  @EnabledOnOs(OS.LINUX)
  void runsWithinTwoGibibytesOfAddressSpace() throws Exception {
    simulate("x.root", "--events 200 --compression zstd");
    output(0, "ulimit -v 2097152; \"$T\" run x.root --mask mask --threads 8 -o r.csv -o r.html");
    assertThat(columns(file("r.csv")).get("G")).hasSize(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void opensAnyNameInALocaleThatIsNotInstalled(String locale) throws Exception {
    simulate("x.npy", "--events 2");
    String script = "name=$'\\xc3\\xa9.npy'; cp x.npy $name; env -u LC_ALL -u LC_CTYPE ";
    assertThat(output(0, script + locale + " \"$T\" dump $name; s=$?; rm $name; exit $s"))
        .contains("{\"entry\":1");
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:+UseContainerSupport -XX:ParallelGCThreads=2, true",
    "-XX:+UseGCOverheadLimit, true",
    "-Xmx1g -XX:+UseG1GC, false"
  })
  @EnabledOnOs(OS.LINUX)
  void choosesACollectorUnlessTheUserHas(String flags, boolean chooses) throws Exception {
    String said = output(0, "TAMCE_JAVA_OPTS='-XX:+PrintVMOptions " + flags + "' \"$T\" --version");
    assertThat(said.contains("+UseSerialGC")).as(said).isEqualTo(chooses);
  }

  @Test
  void failedStartLeavesNoClassArchiveAndTheNextStoresOne() throws Exception {
    simulate("x.npy", "--events 2");
    String archives = "find \"$HOME_OF_TAMCE/lib\" -maxdepth 1 -name '*classes*' ";
    output(1, archives + "-delete; JAVA_TOOL_OPTIONS=-Xmx1k \"$T\" inspect x.npy");
    assertThat(output(0, archives)).isEmpty();
    output(0, "\"$T\" inspect x.npy");
    assertThat(output(0, archives + "-size +0")).containsPattern("\\.(jsa|aot)\n$");
  }

  @Test
  void installationThatWasCopiedStoresClassesThatJavaUses() throws Exception {
    simulate("x.npy", "--events 2");
    output(0, "\"$T\" inspect x.npy && cp -Rp \"$HOME_OF_TAMCE\" copy && copy/tamce inspect x.npy");
    assertThat(output(0, "TAMCE_JAVA_OPTS=-Xlog:class+load copy/tamce --version | grep batch.Main"))
        .contains("org.tamce.batch.Main source: shared objects file");
  }

  @Test
  void zstandardWithoutAPlaceForItsLibraryIsExplained() throws Exception {
    assertThat(
            output(
                1,
                "TAMCE_JAVA_OPTS=-Djava.io.tmpdir=absent \"$T\" simulate --compression zstd -o"
                    + " x.root"))
        .contains("tamce: error: ", "Zstandard", "set TMPDIR")
        .doesNotContain("\tat ");
    assertThat(listing()).isEmpty();
  }

  /** The stand-in for Maven or Java never ends, so the launcher ends only if it stops that. */
  @ParameterizedTest
  @CsvSource({"mvn, INT, 130", "mvn, TERM, 143", "java, INT, 130", "java, TERM, 143"})
  void signalEndsABuildOrTheStoringOfClassesAndLeavesNothing(String busy, String signal, int status)
      throws Exception {
    Files.writeString(
        Files.createDirectory(file("bin")).resolve(busy),
        """
        #!/bin/sh
        [ ! -f pom.xml ] || { sleep 0.1; touch io/target/half.jar batch/target/tamce.tar.gz; }
        echo $$ > "$FOLDER/next"; mv "$FOLDER/next" "$FOLDER/child"; exec sleep 600
        """);
    String layout =
        busy.equals("mvn")
            ? "mkdir -p copy/io/target copy/batch/target; touch copy/pom.xml"
            : "mkdir -p copy/lib; touch copy/lib/tamce.jar; unset JAVA_HOME";
    // A process that is started in the background of a shell inherits that SIGINT is ignored.
    Process launcher =
        shell(
                layout
                    + "; cp \"$T\" copy; chmod +x bin/*; export FOLDER=$PWD PATH=$PWD/bin:$PATH;"
                    + " exec perl -e '$SIG{INT} = \"DEFAULT\"; exec @ARGV' copy/tamce run")
            .start();
    while (launcher.isAlive() && !Files.exists(file("child"))) {
      Thread.sleep(5);
    }
    output(0, "kill -" + signal + " " + launcher.pid());

    assertThat(launcher.waitFor()).isEqualTo(status);
    long child = Long.parseLong(Files.readString(file("child")).strip());
    assertThat(ProcessHandle.of(child)).isEmpty();
    assertThat(output(0, "find copy -type f -o -name '.*'").lines())
        .map(name -> Path.of(name).getFileName().toString())
        .isSubsetOf(List.of("tamce", "tamce.jar", "pom.xml", ".build-lock"));
  }
}
