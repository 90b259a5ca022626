package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of the files in a folder or a glob are inputs. */
class FolderInputsTest extends Workspace {
  private Outcome runInto(Path input) {
    return tamce("run", input, "--force --delays 0,0,0 -o", file("a.root"), "-o", file("a.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run1.root", "run1.npy"})
  void jobCanBeRunAgainIntoItsInputFolder(String name) throws IOException {
    Path data = simulate(name, "--events 4");
    runInto(data).expect(0);
    String rows = Files.readString(file("a.csv"));
    tamce("run", data, "--series", file("s.csv"), "-o", file("b.aida"), "--no-gzip").expect(0);
    tamce("run", data, "--series", file("s.root"), "-o", file("a.aida")).expect(0);
    tamce("report", file("a.root"), "-o", file("a.html"), "--plots", file("plots")).expect(0);
    tamce("calibrate", data, "-o", file("delays.json")).expect(0);
    Files.writeString(Files.createDirectory(file("b.root.resume")).resolve("rows"), "\0\0\0\0");

    for (Path input : List.of(folder, file("*"))) {
      runInto(input).expect(0, "4 events", "Passed over", " written by a job (");
      assertThat(file("a.csv")).hasContent(rows);
    }
  }

  @Test
  void otherFilesAndCompanionsAreCounted() throws IOException {
    Path array = simulate("x.npy", "--events 4");
    Files.copy(array, file("x.1.npy"));
    Files.writeString(file("notes.txt"), "beam on at noon\n");
    Files.writeString(file("rates.csv"), "t,rate\n0,5\n1,3\n");
    long companions = listing().stream().filter(name -> name.matches("x\\.\\D+\\.npy")).count();

    tamce("run", folder, "-o", file("a.root"))
        .expect(
            0,
            "8 events from 2 inputs",
            companions + 2 + " files: 2 not in the folder's main format (notes.txt, rates.csv)",
            companions + " beside a NumPy array");
    assertThat(run(file("x*.npy")).get("file")).hasSize(8);
    assertThat(run(file("x.tru*h.npy")).get("file")).hasSize(4);
  }

  @Test
  void resultsByThemselvesCanStillBeDumped() {
    Path data = simulate("data.root", "--events 2");
    tamce("run", data, "-o", file("r1.root")).expect(0);
    tamce("run", data, "-o", file("r2.root")).expect(0);
    assertThat(tamce("dump", file("r?.root"), "--branch G").expect(0).out()).hasLineCount(4);
    assertThat(tamce("dump", file("*.root")).expect(0, "2 written by a job").out()).hasLineCount(2);
  }

  @Test
  void globTakesAlternativesAndColons() throws IOException {
    simulate("run_12:30.root", "--events 1");
    simulate("run_9:00.root", "--events 2");
    simulate("other.root", "--events 3");
    assertThat(run(file("run_*:??.root")).get("file")).containsExactly(0, 0, 1);
    assertThat(run(file("{run_12*,other}.root")).get("file")).containsExactly(0, 0, 0, 1);
  }
}
