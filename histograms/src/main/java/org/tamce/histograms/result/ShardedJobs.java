package org.tamce.histograms.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tamce.common.MismatchException;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;

/** Sorts the shards of a merge by their jobs, to find those that are stale or missing. */
final class ShardedJobs {
  /** How the warning of missing shards starts. */
  static final String INCOMPLETE = "the result is not the whole job: it lacks shard ";

  private final Map<JobKey, JobShards> jobs = new LinkedHashMap<>();
  private final Set<List<Integer>> unsplit = new HashSet<>();
  private final List<ResultMetadata.InputIdentity> inputs;

  /** All that decides where a job is cut. Inputs are numbered as in the merged result. */
  private record JobKey(List<Integer> inputs, int count, String entries) {}

  private record JobShards(JobKey split, Path first, ShardSet shards) {}

  /** Takes the inputs of the merged result, which grow as results are added. */
  ShardedJobs(List<ResultMetadata.InputIdentity> inputs) {
    this.inputs = inputs;
  }

  /** Takes a result, with the numbers that its inputs have in the merged one. */
  void add(Path path, ResultMetadata provenance, List<Integer> numbers) {
    ShardSet shards = provenance.shards();
    if (shards.equals(ShardSet.NONE)) {
      unsplit.add(numbers);
      return;
    }
    JobKey split =
        new JobKey(numbers, shards.count(), provenance.settings().getOrDefault("entries", "0:"));
    jobs.merge(
        split,
        new JobShards(split, path, shards),
        (known, more) -> new JobShards(split, known.first(), known.shards().with(shards)));
  }

  /** Refuses shards of one job that stand in for, or are left over beside, those of another. */
  void refuseStale() throws MismatchException {
    List<JobShards> all = new ArrayList<>(jobs.values());
    // The job with the fewest shards present is likely the stale one, so it is named first.
    all.sort((a, b) -> b.shards().indices().size() - a.shards().indices().size());
    for (int later = 1; later < all.size(); later++) {
      for (JobShards earlier : all.subList(0, later)) {
        if (areMixed(all.get(later), earlier)) {
          throw new MismatchException(
              all.get(later).first()
                  + ": it is a shard of another job than "
                  + earlier.first()
                  + ": "
                  + difference(all.get(later).split(), earlier.split())
                  + ". One of them may be left from an earlier job; remove it, and run that shard"
                  + " again");
        }
      }
    }
  }

  /**
   * Whole jobs may be joined. So may parts of jobs that have no input in common, if some shard is
   * there of both: then one cannot have been left in the place of the other.
   */
  private boolean areMixed(JobShards one, JobShards other) {
    if (one.shards().isComplete() && other.shards().isComplete()) {
      return false;
    }
    return Collections.disjoint(Set.copyOf(one.shards().indices()), other.shards().indices())
        || !Collections.disjoint(files(one.split()), files(other.split()));
  }

  private Set<String> files(JobKey split) {
    Set<String> files = new HashSet<>();
    split.inputs().forEach(number -> files.addAll(inputs.get(number).files()));
    return files;
  }

  private String difference(JobKey here, JobKey there) {
    if (here.inputs().size() != there.inputs().size()) {
      return contrast(
          "there are", Text.count(here.inputs().size(), "input"), there.inputs().size());
    }
    for (int i = 0; i < here.inputs().size(); i++) {
      if (!here.inputs().get(i).equals(there.inputs().get(i))) {
        String name = inputs.get(here.inputs().get(i)).name();
        String other = inputs.get(there.inputs().get(i)).name();
        return name.equals(other)
            ? "the content of " + name + " differs"
            : contrast("input " + i + " is", name, other);
      }
    }
    return here.count() == there.count()
        ? contrast("--entries is", here.entries(), there.entries())
        : contrast("the number of shards is", here.count(), there.count());
  }

  private static String contrast(String subject, Object here, Object there) {
    return subject + " " + here + " here and " + there + " there";
  }

  /**
   * Returns a warning for each job that lacks shards. A result of the same inputs that names no
   * shards may hold them, as release 0.1 did not say which it had joined.
   */
  List<String> warnings() {
    return jobs.values().stream()
        .filter(job -> !job.shards().isComplete() && !unsplit.contains(job.split().inputs()))
        .map(
            job ->
                INCOMPLETE
                    + OptionValues.channelText(job.shards().missing())
                    + (jobs.size() > 1 ? " of the job of " + job.first() : "")
                    + "; run what is missing, and merge again")
        .toList();
  }

  /** Returns the shards that are present, if the results are all of one job that needs more. */
  ShardSet ofUnfinishedJob() {
    return jobs.values().stream()
        .map(JobShards::shards)
        .filter(shards -> jobs.size() == 1 && unsplit.isEmpty() && !shards.isComplete())
        .findAny()
        .orElse(ShardSet.NONE);
  }
}
