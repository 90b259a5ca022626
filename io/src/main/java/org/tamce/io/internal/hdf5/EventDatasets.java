package org.tamce.io.internal.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.hdf5.file.Dataset;

/**
 * The table of a file with a group or a dataset for each event. A pattern finds the number in each
 * path, and the path without it is the branch: event7/ch2 is event/ch2 in event 7.
 */
final class EventDatasets {
  private static final String EVENT = "{event}";
  private static final long MEMORY = 1 << 26;
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)((?:.*[/_])?(?:ev|evt|event|trig|trigger|shot|seg|segment|frame|acq|acquisition"
              + "|sweep|capture)s?[/_ -]?)\\d{1,18}(?!\\d).*");

  private EventDatasets() {}

  static boolean isPattern(String name) {
    return name.contains(EVENT);
  }

  /** Returns the pattern of the events, if most datasets are named after one. */
  static Optional<String> guess(Hdf5Object root) {
    List<Hdf5Object> datasets = root.all().filter(item -> item.dataset() != null).toList();
    Map<String, Integer> counts = new HashMap<>();
    for (Hdf5Object item : datasets) {
      Matcher name = NUMBERED.matcher(item.path());
      if (name.matches() && !Glob.isPattern(name.group(1))) {
        counts.merge(name.group(1) + EVENT + "*", 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > Math.max(1, datasets.size() / 2))
        .map(Map.Entry::getKey)
        .findAny();
  }

  static Table table(Hdf5Object root, String pattern) throws MismatchException {
    int at = pattern.indexOf(EVENT);
    Pattern paths =
        Pattern.compile(
            Glob.regex(pattern.substring(0, at).replaceFirst("^/", ""))
                + "(?<!\\d)(\\d{1,18})(?!\\d)"
                + Glob.regex(pattern.substring(at + EVENT.length()))
                + "(/.*)?");
    Map<String, Map<Long, Dataset>> branches = new LinkedHashMap<>();
    SortedSet<Long> numbers = new TreeSet<>();
    for (Hdf5Object item : root.all().toList()) {
      Matcher path = paths.matcher(item.path());
      Dataset dataset = item.dataset();
      if (dataset != null && path.matches()) {
        String rest = item.path().substring(0, path.start(1)) + item.path().substring(path.end(1));
        String branch = rest.replace("//", "/").replaceAll("^/|/$", "");
        long number = Long.parseLong(path.group(1));
        numbers.add(number);
        branches
            .computeIfAbsent(branch.isEmpty() ? "data" : branch, key -> new HashMap<>())
            .put(number, dataset);
      }
    }
    if (numbers.isEmpty()) {
      throw new MismatchException("no dataset fits the pattern '" + pattern + "'");
    }
    return table(pattern, branches, List.copyOf(numbers));
  }

  private static Table table(
      String name, Map<String, Map<Long, Dataset>> branches, List<Long> events) {
    List<Column> columns = new ArrayList<>();
    List<Table.Other> others = new ArrayList<>();
    branches.forEach(
        (path, byEvent) -> {
          Dataset first = byEvent.values().iterator().next();
          int axes = first.shape().length;
          if (axes >= 1
              && axes <= 2
              && byEvent.values().stream()
                  .allMatch(one -> one.holdsNumbers() && one.shape().length == axes)) {
            NumberType type = first.members().get(0).type();
            Numbers none = Numbers.of(type, ByteBuffer.allocate(0));
            Values missing = axes == 1 ? none : new Values.Rows(List.of());
            Column.Cursor cursor =
                entry -> {
                  Dataset dataset = byEvent.get(events.get((int) entry));
                  return dataset == null ? missing : whole(dataset);
                };
            List<Integer> shape = Collections.nCopies(axes, Column.VARIABLE);
            columns.add(new Column(path, type, shape, events.size(), () -> cursor));
          } else {
            others.add(new Table.Other(path, "is not an array of one or two axes in each event"));
          }
        });
    Column.Cursor numbers = entry -> Numbers.of((long) events.get((int) entry));
    columns.add(
        new Column("event_number", NumberType.INT64, List.of(), events.size(), () -> numbers));
    return new Table(name, events.size(), columns, others);
  }

  /** Returns all numbers of a dataset with one or two axes. */
  static Values whole(Dataset dataset) throws IOException {
    long[] shape = dataset.shape();
    EventLimits.checkShape(1, shape[0]);
    if (dataset.bytes() > (long) Numbers.MAX_COUNT * dataset.members().get(0).type().size()) {
      throw new DataException("it has more values than the limit of " + Numbers.MAX_COUNT);
    }
    Numbers all = dataset.open(dataset.members().get(0), MEMORY).numbers(0, (int) shape[0]);
    return shape.length == 1 ? all : new Values.Rows(all.rows((int) shape[0], (int) shape[1]));
  }
}
