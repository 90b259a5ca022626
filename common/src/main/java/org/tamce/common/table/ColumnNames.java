package org.tamce.common.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;

/** Finds a table's columns by the names that people type. */
public final class ColumnNames {
  private static final Pattern DIMENSIONS = Pattern.compile("\\[[^\\[\\]]*]");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");
  private static final String IN_FRIEND = "//";
  private static final int MOST_PARTS = 16;
  private static final int MOST_NAMESAKES = 16;
  private static final int SUGGESTIONS = 5;

  private final Table table;
  private final Map<String, String> dottedByPath = new LinkedHashMap<>();
  private final Map<String, Column> byPath = new HashMap<>();
  private final Map<String, List<String>> pathsByEnding = new HashMap<>();

  /** Indexes a table. */
  public ColumnNames(Table table) {
    this.table = table;
    for (Column column : table.columns()) {
      dottedByPath.put(column.path(), dotted(column.path()));
      byPath.putIfAbsent(column.path(), column);
    }
    table.others().forEach(other -> dottedByPath.put(other.path(), dotted(other.path())));
    dottedByPath.forEach(this::indexEndings);
  }

  private void indexEndings(String path, String dotted) {
    int from = 0;
    do {
      pathsByEnding.computeIfAbsent(dotted.substring(from), key -> new ArrayList<>()).add(path);
      from = dotted.indexOf('.', from) + 1;
    } while (from > 0);
  }

  /** Returns the path of a friend's branch. A name means it only if it fits none of the table's. */
  public static String pathInFriend(String alias, String path) {
    return alias + IN_FRIEND + path;
  }

  private static <T> List<T> ownFirst(List<T> found, Function<T, String> path) {
    List<T> own = found.stream().filter(one -> !path.apply(one).contains(IN_FRIEND)).toList();
    return own.isEmpty() ? found : own;
  }

  /** Returns whether a name or a glob fits any branch. */
  public boolean has(String name) {
    return !matches(name).isEmpty() || (Glob.isPattern(name) && !matching(name).isEmpty());
  }

  /** Returns the table's columns. */
  public List<Column> columns() {
    return table.columns();
  }

  /** A path as C++ would have it. ROOT often repeats a parent's name in its members' names. */
  private static String dotted(String path) {
    List<String> words = new ArrayList<>();
    for (String level : DIMENSIONS.matcher(path).replaceAll("").split("/", -1)) {
      List<String> own = Arrays.stream(level.split("\\.", -1)).filter(w -> !w.isEmpty()).toList();
      int shared = Math.max(0, Math.min(words.size(), own.size() - 1));
      while (!words.subList(words.size() - shared, words.size()).equals(own.subList(0, shared))) {
        shared--;
      }
      words.addAll(own.subList(shared, own.size()));
    }
    // A list of names is split at its commas and loses the spaces around them.
    return COMMA.matcher(String.join(".", words).strip()).replaceAll(",");
  }

  /** Returns the column with a full path, or with a short name that only it has. */
  public Column find(String name) throws MismatchException {
    String path = resolve(name);
    Column column = byPath.get(path);
    if (column != null) {
      return column;
    }
    List<String> members = membersOf(path).stream().map(this::shortName).limit(12).toList();
    String reason =
        table.others().stream().filter(o -> o.path().equals(path)).findAny().orElseThrow().reason();
    throw new MismatchException(
        "the branch "
            + path
            + " "
            + reason
            + (members.isEmpty()
                ? ""
                : "; name one of its members: " + String.join(", ", members)));
  }

  /** Returns the full path that a name stands for, whether or not it is a column. */
  public String resolve(String name) throws MismatchException {
    List<String> paths = matches(name);
    if (paths.size() > 1) {
      throw new MismatchException(
          "the name '" + name + "' fits several branches; give one of " + String.join(", ", paths));
    }
    if (paths.isEmpty()) {
      throw notFound(name);
    }
    return paths.get(0);
  }

  /** Returns the column with exactly a {@link #fullName}. */
  public Optional<Column> withFullName(String name) {
    return pathsByEnding.getOrDefault(name, List.of()).stream()
        .filter(path -> name.equals(dottedByPath.get(path)) && byPath.containsKey(path))
        .findFirst()
        .map(byPath::get);
  }

  /** Returns the columns inside an object or a leaf list. */
  public List<Column> membersOf(String path) {
    return table.columns().stream().filter(c -> c.path().startsWith(path + "/")).toList();
  }

  private List<String> matches(String name) {
    if (dottedByPath.containsKey(name)) {
      return List.of(name);
    }
    String wanted = dotted(name);
    List<String> ending = ownFirst(pathsByEnding.getOrDefault(wanted, List.of()), path -> path);
    List<String> whole = ending.stream().filter(p -> wanted.equals(dottedByPath.get(p))).toList();
    List<String> found = whole.isEmpty() ? ending : whole;
    List<String> numeric = found.stream().filter(byPath::containsKey).toList();
    return numeric.isEmpty() ? found : numeric;
  }

  /** Puts together the items of a list that are parts of one name with commas in it. */
  public List<String> rejoin(List<String> items) {
    List<String> names = new ArrayList<>();
    for (int from = 0; from < items.size(); ) {
      int to = from + 1;
      if (matches(items.get(from)).isEmpty()) {
        for (int end = from + 2; end <= Math.min(items.size(), from + MOST_PARTS); end++) {
          to = matches(String.join(",", items.subList(from, end))).isEmpty() ? to : end;
        }
      }
      names.add(String.join(",", items.subList(from, to)));
      from = to;
    }
    return names;
  }

  /** Returns the value of an option that finds just these columns: a glob, or else a list. */
  public String list(List<Column> columns) {
    String glob = DIGITS.matcher(fullName(columns.get(0))).replaceAll("*").replace(',', '?');
    if (columns.size() > 1 && matching(glob).equals(columns)) {
      return glob;
    }
    return columns.stream().map(this::listItem).collect(Collectors.joining(","));
  }

  /** Where a part of a name before a comma is empty, or a name itself, a wildcard stands for it. */
  private String listItem(Column column) {
    String name = shortName(column);
    List<String> parts = List.of(name.split(",", -1));
    return parts.contains("") || rejoin(parts).size() > 1 ? name.replace(',', '?') : name;
  }

  /** Returns the columns for a list of names and globs; each glob's matches in natural order. */
  public List<Column> findAll(List<String> names) throws MismatchException {
    List<Column> found = new ArrayList<>();
    for (String name : rejoin(names)) {
      // Brackets may be dimensions or a range, so a glob that matches nothing is tried as a name.
      List<Column> matching =
          Glob.isPattern(name) && !dottedByPath.containsKey(name) ? matching(name) : List.of();
      found.addAll(matching.isEmpty() ? List.of(find(name)) : matching);
    }
    return found;
  }

  private List<Column> matching(String glob) {
    Pattern pattern = Pattern.compile("(.*\\.)?" + Glob.regex(glob.replace('/', '.')));
    List<Column> found =
        table.columns().stream()
            .filter(column -> pattern.matcher(fullName(column)).matches())
            .sorted(Comparator.comparing(this::fullName, Glob.NATURAL_ORDER))
            .toList();
    return ownFirst(found, Column::path);
  }

  /** Returns a column's name with dots between its levels and no dimensions. */
  public String fullName(Column column) {
    return requireNonNull(dottedByPath.get(column.path()));
  }

  /** Returns the shortest name that finds a column. */
  public String shortName(Column column) {
    String full = fullName(column);
    for (int dot = full.length(); dot >= 0; ) {
      dot = full.lastIndexOf('.', dot - 1);
      String name = full.substring(dot + 1);
      // Thousands of objects may each have a member of one name, which is then no short name.
      boolean common =
          dot >= 0 && pathsByEnding.getOrDefault(name, List.of()).size() > MOST_NAMESAKES;
      if (!name.isEmpty() && !common && matches(name).equals(List.of(column.path()))) {
        return name;
      }
    }
    return column.path();
  }

  /** Returns a branch with no columns that a glob matches, or that a name leads into. */
  private Optional<Table.Other> unreadable(String name) {
    String wanted = dotted(name);
    Pattern glob = Pattern.compile("(.*\\.)?" + Glob.regex(name.replace('/', '.')));
    for (Table.Other other : table.others()) {
      String full = dotted(other.path());
      String last = full.substring(full.lastIndexOf('.') + 1);
      boolean meant =
          glob.matcher(full).matches()
              || wanted.startsWith(full + ".")
              || wanted.startsWith(last + ".");
      if (meant && membersOf(other.path()).isEmpty()) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  private MismatchException notFound(String name) {
    Optional<Table.Other> other = unreadable(name);
    if (other.isPresent()) {
      return new MismatchException("the branch " + other.get().path() + " " + other.get().reason());
    }
    String wanted = dotted(name).toLowerCase(Locale.ROOT);
    List<String> closest =
        table.columns().stream()
            .map(column -> Map.entry(column, distance(wanted, fullName(column))))
            .sorted(Map.Entry.comparingByValue())
            .limit(SUGGESTIONS)
            .map(ranked -> shortName(ranked.getKey()))
            .toList();
    return new MismatchException(
        "there is no branch '"
            + name
            + "'"
            + (closest.isEmpty() ? "" : "; the closest are " + String.join(", ", closest))
            + " (tamce inspect lists them all)");
  }

  private static int distance(String wanted, String fullName) {
    String whole = fullName.toLowerCase(Locale.ROOT);
    String last = whole.substring(whole.lastIndexOf('.') + 1);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return last.contains(wanted)
        ? 0
        : Math.min(edits.apply(wanted, whole), edits.apply(wanted, last));
  }
}
