package org.tamce.histograms.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Problems;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;

/**
 * Joins results into the one that a single job would have given: the inputs in the order in which
 * they first appear, and each input's rows in the order of their entries.
 */
public final class Merge {
  /** The setting that says which part of a job a result is, as I/N. */
  public static final String SHARD = "shard";

  /**
   * The settings in which the parts of one job may differ. Delays are compared by value, as 0.1 did
   * not store them here.
   */
  private static final Set<String> MAY_DIFFER = Set.of("entries", "format", SHARD, "delays");

  private final BiFunction<String, String, Object> valueOf;
  private final StoredResult first;
  private final MergedInputs inputs = new MergedInputs();
  private final ShardedJobs jobs = new ShardedJobs(inputs.sources());
  private final Map<String, Path> firstOfRelease = new TreeMap<>();
  private final List<Segment> segments = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> warningsWithoutPlace = new LinkedHashSet<>();
  private final Map<Path, Long> rowCounts = new HashMap<>();
  private final Set<String> selections = new HashSet<>();

  /** A part, with its input's index in the merged result and its first row in its own. */
  private record Segment(StoredResult result, long firstRow, ResultMetadata.EntryInterval part) {
    long endRow() {
      return firstRow + part.to() - part.from();
    }
  }

  /** Reads the results' descriptions, and refuses those that do not belong together. */
  public Merge(List<Path> paths) throws IOException {
    this(paths, (name, text) -> text);
  }

  /**
   * The same, where one value of a setting may be spelled in several ways.
   *
   * @param valueOf gives what is compared, from a setting's name and text
   */
  public Merge(List<Path> paths, BiFunction<String, String, Object> valueOf) throws IOException {
    this.valueOf = valueOf;
    first = StoredResult.open(paths.get(0));
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      StoredResult result = seen.isEmpty() ? first : StoredResult.open(path);
      if (!seen.add(path.toRealPath())) {
        throw new MismatchException(path + ": the same part is given twice; leave one out");
      }
      add(result);
    }
    segments.sort(
        Comparator.comparingInt((Segment segment) -> segment.part().file())
            .thenComparingLong(segment -> segment.part().from()));
    jobs.refuseStale();
    refuseOverlaps();
  }

  private void add(StoredResult result) throws DataException {
    // Only what the rows need is kept, so memory does not grow with the provenance of each part.
    StoredResult slim = new StoredResult(result.path(), first.columns(), List.of(), result.rows());
    long row = 0;
    for (ResultMetadata provenance : result.provenances()) {
      refuseDifferences(result, provenance);
      List<Integer> indices = inputs.add(result.path(), provenance.inputs());
      jobs.add(result.path(), provenance, indices);
      firstOfRelease.putIfAbsent(provenance.program(), result.path());
      for (ResultMetadata.EntryInterval part : provenance.parts()) {
        if (part.to() > part.from()) {
          segments.add(
              new Segment(
                  slim,
                  row,
                  new ResultMetadata.EntryInterval(
                      indices.get(part.file()), part.from(), part.to())));
        }
        row += part.to() - part.from();
      }
      // Which shards are missing is found anew, as this merge may bring them.
      boolean split = !provenance.shards().equals(ShardSet.NONE);
      provenance.warnings().stream()
          .filter(warning -> !(split && warning.startsWith(ShardedJobs.INCOMPLETE)))
          .filter(warning -> warningsWithoutPlace.add(Warnings.withoutPlace(warning)))
          .forEach(warnings::add);
      selections.add(provenance.settings().getOrDefault("entries", ""));
    }
    rowCounts.put(result.path(), row);
  }

  private void refuseDifferences(StoredResult result, ResultMetadata theirs)
      throws MismatchException {
    ResultMetadata ours = first.provenances().get(0);
    List<String> differences = new ArrayList<>();
    Set<String> names = new TreeSet<>(ours.settings().keySet());
    names.addAll(theirs.settings().keySet());
    for (String name : names) {
      String here = theirs.settings().getOrDefault(name, "not given");
      String there = ours.settings().getOrDefault(name, "not given");
      boolean sameAxes = name.equals("bins") && theirs.binning().equals(ours.binning());
      boolean same = sameAxes || valueOf.apply(name, here).equals(valueOf.apply(name, there));
      // Delays that differ between events are stored only as a setting.
      boolean varying =
          name.equals("delays") && ours.delays().isEmpty() && theirs.delays().isEmpty();
      if ((varying || !MAY_DIFFER.contains(name)) && !same) {
        differences.add(
            (name.equals("bins") ? "the binning, " : "")
                + "--"
                + name
                + " is "
                + here
                + " here and "
                + there
                + " there");
      }
    }
    if (!theirs.delays().equals(ours.delays())) {
      differences.add(
          "the delays are " + theirs.delays() + " here and " + ours.delays() + " there");
    }
    if (differences.isEmpty() && !result.columns().equals(first.columns())) {
      differences.add(
          "the columns are "
              + describe(result.columns())
              + " here and "
              + describe(first.columns())
              + " there");
    }
    if (!differences.isEmpty()) {
      throw new MismatchException(
          result.path()
              + ": it was made with other settings than "
              + first.path()
              + ": "
              + String.join("; ", differences)
              + ". Run it again with the same"
              + supportRemedy(ours, theirs));
    }
  }

  /** The same command gives another setting in another release, which needs explaining. */
  private static String supportRemedy(ResultMetadata ours, ResultMetadata theirs) {
    List<String> numbers =
        Stream.of(ours, theirs)
            .map(provenance -> provenance.settings().getOrDefault("min-support", "0"))
            .filter(value -> !value.equals("auto"))
            .toList();
    return numbers.size() != 1 || ours.program().equals(theirs.program())
        ? ""
        : ". The default of --min-support was 0 in release 0.1 and is now auto: run the older parts"
            + " again, or the newer ones with --min-support "
            + numbers.get(0);
  }

  private static String describe(List<TupleColumn> columns) {
    return columns.stream()
        .skip(Columns.ALWAYS.size())
        .map(column -> column.name() + " (" + column.type().name().toLowerCase(Locale.ROOT) + ")")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private void refuseOverlaps() throws MismatchException {
    for (int i = 1; i < segments.size(); i++) {
      ResultMetadata.EntryInterval earlier = segments.get(i - 1).part();
      ResultMetadata.EntryInterval later = segments.get(i).part();
      if (earlier.file() == later.file() && later.from() < earlier.to()) {
        throw new MismatchException(
            segments.get(i).result().path()
                + ": the same part is given twice: entries "
                + later.from()
                + ":"
                + Math.min(earlier.to(), later.to())
                + " of "
                + inputs.sources().get(later.file()).name()
                + " are also in "
                + segments.get(i - 1).result().path()
                + "; leave one out");
      }
    }
  }

  /** Returns what the results themselves warned of. */
  public List<String> warningsOfParts() {
    return List.copyOf(warnings);
  }

  /** Returns what is doubtful in joining these results. */
  public List<String> warnings() {
    List<String> found = new ArrayList<>(jobs.warnings());
    found.addAll(inputs.warnings());
    if (firstOfRelease.size() > 1) {
      found.add(
          "the parts were made by different releases, "
              + firstOfRelease.entrySet().stream()
                  .map(release -> release.getKey() + " (" + release.getValue() + ")")
                  .collect(Collectors.joining(" and "))
              + "; see docs/upgrading.md for what changed between them");
    }
    return found;
  }

  /** Returns the columns. */
  public List<TupleColumn> columns() {
    return first.columns();
  }

  /** Returns the provenance of the whole. */
  public ResultMetadata provenance() {
    ResultMetadata model = first.provenances().get(0);
    Map<String, String> settings = new LinkedHashMap<>(model.settings());
    if (selections.size() > 1) {
      settings.remove("entries");
    }
    ShardSet shards = jobs.ofUnfinishedJob();
    if (shards.indices().size() != 1) {
      settings.remove(SHARD);
    }
    List<ResultMetadata.EntryInterval> parts = new ArrayList<>();
    for (Segment segment : segments) {
      ResultMetadata.EntryInterval part = segment.part();
      ResultMetadata.EntryInterval last = parts.isEmpty() ? part : parts.get(parts.size() - 1);
      if (last.file() == part.file() && last.to() == part.from()) {
        parts.set(
            parts.size() - 1,
            new ResultMetadata.EntryInterval(part.file(), last.from(), part.to()));
      } else {
        parts.add(part);
      }
    }
    // Checksums serve only to compare with the shards that are yet to come.
    List<ResultMetadata.InputIdentity> sources =
        inputs.sources().stream()
            .map(source -> shards.equals(ShardSet.NONE) ? source.withChecksum("") : source)
            .toList();
    return new ResultMetadata(
        model.program(),
        settings,
        model.delays(),
        sources,
        parts,
        Stream.concat(warnings().stream(), warnings.stream()).distinct().toList(),
        shards,
        Map.of());
  }

  /** Hands every row to a sink, with one result open at a time. */
  public void sendTo(RowSink sink) throws IOException {
    for (int from = 0; from < segments.size(); ) {
      int to = from + 1;
      while (to < segments.size()
          && segments.get(to).result().equals(segments.get(from).result())
          && segments.get(to).firstRow() >= segments.get(to - 1).endRow()) {
        to++;
      }
      new Pass(segments.subList(from, to), sink).run();
      from = to;
    }
  }

  /** One reading of a result, which gives those of its segments that are next in the output. */
  private final class Pass implements RowSink {
    private final Deque<Segment> wanted;
    private final StoredResult result;
    private final RowSink sink;
    private final IntegerColumn file = IntegerColumn.named(columns(), Columns.FILE);
    private final IntegerColumn entry = IntegerColumn.named(columns(), Columns.ENTRY);
    private long rows;

    Pass(List<Segment> wanted, RowSink sink) {
      this.wanted = new ArrayDeque<>(wanted);
      this.sink = sink;
      result = wanted.get(0).result();
    }

    void run() throws IOException {
      result.rows().sendTo(this);
      if (!Long.valueOf(rows).equals(rowCounts.get(result.path()))) {
        throw Problems.within(result.path().toString(), altered());
      }
    }

    @Override
    public void add(Row row) throws IOException {
      Segment segment = wanted.peek();
      long index = rows++;
      if (segment == null || index < segment.firstRow()) {
        return;
      }
      if (entry.get(row) != segment.part().from() + index - segment.firstRow()) {
        throw altered();
      }
      file.set(row, segment.part().file());
      sink.add(row);
      if (rows == segment.endRow()) {
        wanted.pop();
      }
    }

    private DataException altered() {
      return new DataException(
          "its rows are not those that its provenance lists, as after a cut or a second hadd;"
              + " give the results as tamce wrote them");
    }
  }
}
