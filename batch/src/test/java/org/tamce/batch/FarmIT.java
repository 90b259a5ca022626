package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The scripts of macros/farm, with an sbatch that runs its tasks at once, but for any in $LOST. */
class FarmIT extends Installation {
  private static final String SHELL = "export TAMCE=$T PATH=$PWD:$PATH; ";

  @BeforeEach
  void setUpFarm() throws Exception {
    simulate("a.npy", "--events 30");
    Files.writeString(file("inputs.txt"), "a.npy\n");
    Files.writeString(file("detector.json"), "{\"mask\": \"mask\"}");
    Files.writeString(
        file("sbatch"),
        """
        #!/usr/bin/env bash
        for word; do
          case $word in --array=*) last=${word#*-array=0-} ;; --wrap=*) task=${word#*=} ;; esac
        done
        [ -n "$last" ] || exec sh -c "$task"
        for i in $(seq 0 "$last"); do
          [ "$i" = "$LOST" ] || SLURM_ARRAY_TASK_ID=$i sh -c "$task" >&2
        done
        echo 17
        """);
    output(0, "chmod +x sbatch; cp \"$HOME_OF_TAMCE\"/macros/farm/*.sh .");
  }

  @Test
  void shardsGiveTheSingleJobAndAnEarlierPartNeverStandsInForALostOne() throws Exception {
    assertThat(output(0, SHELL + "./slurm.sh 2")).doesNotContain("warning");
    Outcome.tamce("merge", file("all.root"), "-o", file("all.csv")).expect(0, "30 events");
    assertThat(columns(file("all.csv")))
        .usingRecursiveComparison()
        .isEqualTo(run(file("a.npy"), "--mask mask"));

    simulate("a.npy", "--events 30 --seed 1 --force");
    assertThat(output(1, SHELL + "./shard.sh 0 2; ./merge.sh 2"))
        .contains("parts/1.root", "another job", "the content of a.npy differs");
    assertThat(output(1, SHELL + "LOST=1 ./slurm.sh 2")).contains("parts/1.root is missing");
    assertThat(file("all.root")).doesNotExist();
    assertThat(output(1, SHELL + "rm a.npy; ./shard.sh 0 2; ./merge.sh 2"))
        .contains("parts/0.root is missing");
  }
}
