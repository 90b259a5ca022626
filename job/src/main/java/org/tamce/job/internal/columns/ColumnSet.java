package org.tamce.job.internal.columns;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tamce.analysis.Method;
import org.tamce.analysis.Result;
import org.tamce.histograms.result.Columns;
import org.tamce.job.ChannelGroup;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/**
 * The columns that one group has for one method.
 *
 * @param group the index of the group
 * @param method the index of the method
 * @param suffix what follows the plain names; empty for the plain columns themselves
 */
record ColumnSet(int group, int method, String suffix) {
  static final ColumnSet PLAIN = new ColumnSet(0, 0, "");

  /** Returns the set of each group, by the first method. */
  static List<ColumnSet> ofGroups(JobConfig config) {
    List<ChannelGroup> groups = config.groups();
    return IntStream.range(0, groups.size())
        .mapToObj(group -> new ColumnSet(group, 0, "_" + groups.get(group).name()))
        .toList();
  }

  /** Returns every set, with the plain one first. */
  static List<ColumnSet> all(JobConfig config) {
    return Stream.concat(Stream.of(PLAIN), ofGroups(config).stream())
        .flatMap(set -> Stream.concat(Stream.of(set), set.byMethod(config).stream()))
        .toList();
  }

  /** Returns this group's set for each method; none if the job has only one. */
  List<ColumnSet> byMethod(JobConfig config) {
    List<Method> methods = config.get(JobOptions.METHOD);
    return IntStream.range(0, methods.size() > 1 ? methods.size() : 0)
        .mapToObj(
            each ->
                new ColumnSet(group, each, Columns.ofMethod(suffix, methods.get(each).toString())))
        .toList();
  }

  String name(String plain) {
    return plain + suffix;
  }

  Result result(ScoredEvent event) {
    return event.result(group, method);
  }
}
