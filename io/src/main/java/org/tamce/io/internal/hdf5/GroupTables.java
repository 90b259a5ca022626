package org.tamce.io.internal.hdf5;

import static org.tamce.io.InputOptions.CHANNEL_TREES;
import static org.tamce.io.InputOptions.EVENT_ID;
import static org.tamce.io.InputOptions.TREE;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.table.Table;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.hdf5.file.Dataset;
import org.tamce.io.internal.hdf5.file.Node;
import org.tamce.io.internal.table.ArrayTables;
import org.tamce.io.internal.table.ChannelTrees;
import org.tamce.io.internal.table.RelatedBranches;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.internal.table.TreeChoice;
import org.tamce.io.internal.table.TreeSuggestions;
import org.tamce.io.options.Selection;

/**
 * The tables of an HDF5 file. Any group can be named as one. Unless that is done, they are its LH5
 * tables, or else the whole file is one.
 */
final class GroupTables implements Hdf5Tables {
  /** The name of the table of the whole file. */
  private static final String ROOT = "/";

  private static final int GROUPS_LISTED = 12;

  private final Hdf5Object root;
  private final List<Hdf5Object> usual;
  private final Optional<String> guessedPattern;
  private final long bytes;
  private final Map<String, GroupTable> byPath = new HashMap<>();

  GroupTables(Node rootGroup, Notices notices) throws IOException {
    root = Hdf5Object.readAll(rootGroup, notices);
    List<Hdf5Object> lh5 = Lh5.tables(root);
    usual = lh5.isEmpty() ? List.of(root) : lh5;
    guessedPattern = lh5.isEmpty() ? EventDatasets.guess(root) : Optional.empty();
    bytes =
        (long)
            root.all()
                .map(Hdf5Object::dataset)
                .filter(Objects::nonNull)
                .mapToDouble(Dataset::bytes)
                .sum();
  }

  @Override
  public List<String> names() {
    return usual.stream().map(GroupTables::name).toList();
  }

  private static String name(Hdf5Object group) {
    return group.path().isEmpty() ? ROOT : group.path();
  }

  /** Returns the tables that the options leave to choose from, or to join. */
  private List<Table> candidates(Selection options) throws IOException {
    Optional<String> pattern = eventPattern(options);
    if (pattern.isPresent()) {
      return List.of(EventDatasets.table(root, pattern.get()));
    }
    List<Table> tables = new ArrayList<>();
    for (Hdf5Object group : groups(options)) {
      GroupTable table = listed(group);
      tables.add(ArrayTables.of(name(group), table.columns(), table.others(), options));
    }
    return tables;
  }

  private Optional<String> eventPattern(Selection options) {
    if (options.has(CHANNEL_TREES)) {
      return Optional.empty();
    }
    return options.has(TREE) ? options.text(TREE).filter(EventDatasets::isPattern) : guessedPattern;
  }

  private static Optional<String> remark(Table table) {
    return Optional.of(table.name())
        .filter(EventDatasets::isPattern)
        .map(
            pattern ->
                "its datasets are taken to be events, named as in --tree '"
                    + pattern
                    + "'; --tree / reads them as branches");
  }

  @Override
  public Table choose(Selection options) throws IOException {
    List<Table> tables = candidates(options);
    if (options.has(CHANNEL_TREES)) {
      return TreeChoice.joined(tables, options);
    }
    try {
      return tables.size() == 1
          ? tables.get(0)
          : TreeChoice.only(tables, tables.stream().map(Table::name), options);
    } catch (MismatchException e) {
      throw withPacked(e, options);
    }
  }

  @Override
  public Selection complete(Table table, Selection given, Notices notices) throws IOException {
    Selection all =
        table.name().equals(ROOT) ? given : given.orElse(TreeChoice.option(table, given));
    if (!given.has(TREE)) {
      remark(table).ifPresent(notices::warning);
    }
    try {
      all = ArrayTables.complete(table, all, notices);
    } catch (MismatchException e) {
      throw given.has(WAVEFORMS) ? e : withPacked(e, all);
    }
    if (!given.has(WAVEFORMS) || given.names(WAVEFORMS).stream().anyMatch(Glob::isPattern)) {
      // A guess or a glob passes over such a dataset, though it may be a channel.
      packed(all).forEach(notices::warning);
    }
    if (ChannelTrees.isJoined(table)) {
      // Tables of equal length need not hold the same events.
      all = all.orElse(new RelatedBranches(table).extras(all).only(EVENT_ID));
    }
    return StatedTimes.addTo(all, this, table, notices);
  }

  @Override
  public Suggestions suggest(OpenInput input, Selection given) throws IOException {
    List<Table> tables = candidates(given);
    if (tables.size() == 1) {
      tables = List.of(ArrayTables.asEvents(tables.get(0), given, input.notices()));
    }
    packed(given).forEach(input.notices()::warning);
    return TreeSuggestions.of(input, tables, usual.size() > 1, GroupTables::remark, given);
  }

  /** The waveforms that were not found may be among the datasets that cannot be unpacked. */
  private MismatchException withPacked(MismatchException problem, Selection options)
      throws IOException {
    List<String> packed = packed(options);
    return packed.isEmpty()
        ? problem
        : new MismatchException(
            String.join(". ", packed) + ". Of the rest, " + problem.getMessage(), problem);
  }

  /** Returns a sentence for each cause of datasets that cannot be unpacked, with the first one. */
  private List<String> packed(Selection options) throws IOException {
    Map<String, List<String>> pathsByReason = new LinkedHashMap<>();
    for (Hdf5Object group : groups(options)) {
      String prefix = group.path().isEmpty() ? "" : group.path() + "/";
      for (Table.Other other : listed(group).packed()) {
        pathsByReason
            .computeIfAbsent(other.reason(), reason -> new ArrayList<>())
            .add(prefix + other.path());
      }
    }
    List<String> sentences = new ArrayList<>();
    pathsByReason.forEach(
        (reason, paths) -> {
          String more = paths.size() > 1 ? ", like " + (paths.size() - 1) + " more," : "";
          sentences.add(paths.get(0) + more + " " + reason);
        });
    return sentences;
  }

  /** Returns the dataset of a column and the groups that hold it, the innermost first. */
  List<Hdf5Object> lineage(Selection options, String columnPath) throws MismatchException {
    List<Hdf5Object> items = new ArrayList<>(List.of(root));
    String path = groups(options).get(0).path() + "/" + columnPath;
    for (String step : path.replaceFirst("^/", "").split("/", -1)) {
      Optional<Hdf5Object> member = items.get(0).member(step);
      if (member.isEmpty()) {
        break;
      }
      items.add(0, member.get());
    }
    return items;
  }

  private GroupTable listed(Hdf5Object group) throws IOException {
    GroupTable table = byPath.get(group.path());
    if (table == null) {
      table = new GroupTable(group, bytes);
      byPath.put(group.path(), table);
    }
    return table;
  }

  private List<Hdf5Object> groups(Selection options) throws MismatchException {
    if (eventPattern(options).isPresent()) {
      return List.of(root);
    }
    List<String> names =
        options.has(CHANNEL_TREES)
            ? options.names(CHANNEL_TREES)
            : options.text(TREE).stream().toList();
    List<Hdf5Object> groups = new ArrayList<>();
    for (String name : names) {
      groups.addAll(named(name));
    }
    return names.isEmpty() ? usual : groups;
  }

  /** A name is a full path, or else a glob for the usual tables, or else one for any group. */
  private List<Hdf5Object> named(String text) throws MismatchException {
    String name = text.replaceAll("^/|/$", "");
    List<Hdf5Object> groups = root.all().filter(Hdf5Object::isGroup).toList();
    Pattern glob = TreeChoice.pattern(name);
    List<Hdf5Object> found = groups.stream().filter(group -> group.path().equals(name)).toList();
    for (List<Hdf5Object> among : List.of(usual, groups)) {
      if (found.isEmpty()) {
        found = outermost(among, glob);
      }
    }
    if (found.isEmpty()) {
      throw new MismatchException(
          "it has no group '"
              + text
              + "'; --tree names a group, and --waveforms a dataset. It has "
              + (usual.size() > 1 ? usual : groups)
                  .stream()
                      .limit(GROUPS_LISTED)
                      .map(GroupTables::name)
                      .collect(Collectors.joining(", ")));
    }
    return found;
  }

  /** A star also matches slashes, but a group within a match is a part of that table. */
  private static List<Hdf5Object> outermost(List<Hdf5Object> groups, Pattern glob) {
    List<Hdf5Object> found = new ArrayList<>();
    for (Hdf5Object group : groups) {
      boolean inner =
          !found.isEmpty() && group.path().startsWith(found.get(found.size() - 1).path() + "/");
      if (!inner && !group.path().isEmpty() && glob.matcher(group.path()).matches()) {
        found.add(group);
      }
    }
    return found;
  }
}
