package org.tamce.io.internal.root;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.internal.table.ChannelTrees;
import org.tamce.rootio.read.RootFile;

/**
 * Reads histograms and graphs that are in no tree as if they were in one. A pattern such as {@code
 * ev{event}_ch*} picks them and says where the event's number is. The rest of an object's path
 * names its branch, here {@code ch0}, {@code ch1} and so on.
 */
final class LooseObjects {
  /** Stands for an event's number in a pattern. */
  static final String EVENT = "{event}";

  private static final Pattern KEPT_MEMBER =
      Pattern.compile("/(TArray\\w+|fNpoints|fX|fY|fXaxis/fXmin|fXaxis/fXmax)");
  private static final Pattern LABEL_AT_END =
      Pattern.compile("(?i)(?<![a-z])(" + LooseNames.EVENT_LABELS + ")[-_ ]?$|;$");

  private final SortedSet<long[]> events = new TreeSet<>(Arrays::compare);
  private final SortedMap<String, SortedMap<long[], RootFile.Item>> branches =
      new TreeMap<>(Glob.NATURAL_ORDER);

  private LooseObjects() {}

  /** Returns whether a value of {@code --tree} can stand for several objects. */
  static boolean isPattern(String name) {
    return name.contains(EVENT) || name.contains("*") || name.contains("?");
  }

  /** Returns every cycle of every histogram and graph. */
  static List<RootFile.Item> all(RootFile file) throws IOException {
    Map<String, Boolean> byClass = new HashMap<>();
    List<RootFile.Item> found = new ArrayList<>();
    for (RootFile.Item item : file.items()) {
      String className = item.key().className();
      if (!byClass.containsKey(className)) {
        byClass.put(className, file.isA(item, "TH1") || file.isA(item, "TGraph"));
      }
      if (byClass.getOrDefault(className, false)) {
        found.add(item);
      }
    }
    return found;
  }

  /** Returns a table for each set of objects whose names suggest events and channels. */
  static List<Table> guessed(RootFile file) throws IOException {
    List<Table> tables = new ArrayList<>();
    for (String pattern : LooseNames.patterns(file)) {
      try {
        table(file, pattern).ifPresent(tables::add);
      } catch (MismatchException e) {
        // Names that do not tell their objects apart make no suggestion.
      }
    }
    return tables;
  }

  /** Says what was taken from the names, if a table is one of {@link #guessed}. */
  static Optional<String> remark(Table table) {
    String name = table.name();
    if (ChannelTrees.isJoined(table) || !isPattern(name)) {
      return Optional.empty();
    }
    return Optional.of(
        "its histograms or graphs are in no tree, so their events and channels are guessed from"
            + " their names, as '"
            + name
            + (name.contains(EVENT) ? "'" : "', which is one event")
            + "; if that is wrong, give --tree a pattern with "
            + EVENT
            + " for the event's number and * for the channel");
  }

  /** Returns how to read a file's histograms and graphs, if it has any, to end a message. */
  static String advice(RootFile file) throws IOException {
    return all(file).isEmpty()
        ? ""
        : ". If its histograms or graphs are waveforms, give a pattern for their names, as in"
            + " --tree 'ev{event}_ch*'";
  }

  /** Returns the objects that a pattern picks, as a table of that name, if there are any. */
  static Optional<Table> table(RootFile file, String pattern) throws IOException {
    Pattern regex = regex(pattern);
    boolean cycles = pattern.contains(";");
    LooseObjects objects = new LooseObjects();
    for (RootFile.Item item : all(file)) {
      Matcher match = regex.matcher(cycles ? item.path() + ";" + item.key().cycle() : item.path());
      if ((cycles || item.newest()) && match.matches()) {
        objects.add(item, match);
      }
    }
    return objects.events.isEmpty() ? Optional.empty() : Optional.of(objects.join(file, pattern));
  }

  /** Returns an expression whose groups are by turns parts of a name and numbers of an event. */
  private static Pattern regex(String pattern) {
    return Pattern.compile(
        Arrays.stream(pattern.replaceFirst("^/", "").split(Pattern.quote(EVENT), -1))
            .map(part -> "(" + Glob.regex(part) + ")")
            .collect(Collectors.joining("(?<!\\d)(\\d{1,18})(?!\\d)")));
  }

  private void add(RootFile.Item item, Matcher match) throws MismatchException {
    long[] event =
        IntStream.rangeClosed(1, match.groupCount() / 2)
            .mapToLong(k -> Long.parseLong(match.group(2 * k)))
            .toArray();
    events.add(event);
    RootFile.Item earlier =
        branches
            .computeIfAbsent(branchName(match), name -> new TreeMap<>(Arrays::compare))
            .put(event, item);
    if (earlier != null) {
      throw new MismatchException(
          earlier.path()
              + " and "
              + item.path()
              + " would be the same channel of one event; give --tree a pattern that picks one");
    }
  }

  private static String branchName(Matcher match) {
    StringBuilder name = new StringBuilder();
    for (int group = 1; group < match.groupCount(); group += 2) {
      name.append(LABEL_AT_END.matcher(match.group(group)).replaceFirst("")).append('_');
    }
    String tidy =
        name.append(match.group(match.groupCount()))
            .toString()
            .replaceAll("[-_ /]*/[-_ /]*", "/")
            .replaceAll("[-_ ]{2,}", "_")
            .replaceAll("^[-_ /]+|[-_ /]+$", "");
    return tidy.isEmpty() ? "object" : tidy;
  }

  private Table join(RootFile file, String name) throws IOException {
    List<long[]> numbers = List.copyOf(events);
    List<Column> columns = new ArrayList<>();
    List<Table.Other> others = new ArrayList<>();
    if (numbers.get(0).length > 0) {
      int last = numbers.get(0).length - 1;
      Column.Cursor cursor = entry -> Numbers.of(numbers.get((int) entry)[last]);
      columns.add(new Column("event", NumberType.INT64, List.of(), numbers.size(), () -> cursor));
    }
    for (Map.Entry<String, SortedMap<long[], RootFile.Item>> branch : branches.entrySet()) {
      String path = branch.getKey();
      SortedMap<long[], RootFile.Item> objects = branch.getValue();
      Table members =
          file.branchOf(
              path,
              objects.values().iterator().next().key().className(),
              numbers.size(),
              entry -> Optional.ofNullable(objects.get(numbers.get(entry))));
      members.columns().stream()
          .filter(column -> KEPT_MEMBER.matcher(column.path().substring(path.length())).matches())
          .forEach(columns::add);
      others.addAll(members.others());
    }
    return new Table(name, numbers.size(), columns, others);
  }
}
