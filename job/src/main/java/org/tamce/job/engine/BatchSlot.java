package org.tamce.job.engine;

import java.util.List;
import java.util.Map;

/** What a batch system gave the job. */
public final class BatchSlot {
  /** Past this, reading sets the pace and more threads only take memory. */
  private static final int MOST_THREADS = 8;

  /** Slurm, LSF, Grid Engine, PBS and Torque have their own; HTCondor sets that of OpenMP. */
  private static final List<String> VARIABLES =
      List.of(
          "SLURM_CPUS_PER_TASK",
          "SLURM_CPUS_ON_NODE",
          "LSB_DJOB_NUMPROC",
          "NSLOTS",
          "NCPUS",
          "PBS_NUM_PPN",
          "OMP_NUM_THREADS");

  private BatchSlot() {}

  /**
   * Returns the threads to use by default.
   *
   * @param processors the JVM's count, which allows for affinity and quotas but not for a slot that
   *     is only an agreement
   */
  public static int threads(int processors, Map<String, String> environment) {
    return VARIABLES.stream()
        .map(name -> environment.getOrDefault(name, "").strip())
        .filter(value -> value.matches("[1-9]\\d{0,5}"))
        .map(Integer::valueOf)
        .reduce(Math.min(processors, MOST_THREADS), Math::min);
  }
}
