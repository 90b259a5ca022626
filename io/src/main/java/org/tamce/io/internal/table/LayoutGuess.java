package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.CHANNEL_ID;
import static org.tamce.io.InputOptions.SAMPLE_AXIS;
import static org.tamce.io.InputOptions.SHAPE;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tamce.analysis.Event;
import org.tamce.common.Glob;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.io.SampleAxis;
import org.tamce.io.internal.table.ArrayClassifier.ClassifiedArray;
import org.tamce.io.internal.table.ColumnProfile.Hint;
import org.tamce.io.options.Selection;

/** Guesses, from the values of a few entries, which options would read a table's waveforms. */
public final class LayoutGuess {
  private static final int MOST_CANDIDATES = 12;
  private static final int MOST_CHANNELS_OF_A_SAMPLE = 64;
  private static final int SHORTEST_ALONE = 80;
  private static final Selection SAMPLES_FIRST = Selection.of(SAMPLE_AXIS, SampleAxis.FIRST);
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final Table table;
  private final ColumnNames names;
  private final ArrayClassifier classifier;
  private final IdGuess ids;
  private final List<ClassifiedArray> arrays;

  /** Looks at a table's first entries. */
  public LayoutGuess(Table table) throws IOException {
    this.table = table;
    names = new ColumnNames(table);
    classifier = new ArrayClassifier(names);
    ids = new IdGuess(table, names);
    arrays = classifier.classifyAll();
  }

  /** Returns the ways to read the table, the likeliest first; none if it has no waveforms. */
  public List<LayoutCandidate> candidates() throws IOException {
    List<ClassifiedArray> accepted =
        arrays.stream().filter(array -> array.verdict().accepts()).toList();
    // Values cannot tell the measurement from its noise-free truth.
    List<ClassifiedArray> measured =
        accepted.stream().filter(array -> !isCompanion(array)).toList();
    List<ClassifiedArray> usable = measured.isEmpty() ? accepted : measured;
    List<ClassifiedArray> flat =
        usable.stream().filter(array -> array.column().depth() == 1).toList();
    List<LayoutCandidate> found = new ArrayList<>();
    for (ClassifiedArray array :
        likeliest(usable.stream().filter(a -> a.column().depth() > 1).toList())) {
      found.add(ofRows(array));
    }
    List<List<ClassifiedArray>> families = families(flat);
    for (List<ClassifiedArray> family : families.stream().limit(MOST_CANDIDATES).toList()) {
      found.add(ofBranches(family));
    }
    WaveformConfidence best =
        found.stream()
            .map(LayoutCandidate::confidence)
            .reduce(WaveformConfidence.NONE, LayoutGuess::greater);
    List<ClassifiedArray> better =
        flat.stream().filter(array -> array.confidence().compareTo(best) > 0).toList();
    found.addAll(ofFlat(better));
    if (found.stream()
        .noneMatch(one -> one.isSerious() || one.length() > MOST_CHANNELS_OF_A_SAMPLE)) {
      found.addAll(SampleEntryGuess.of(table, names, classifier));
    }
    return LayoutCandidate.best(found).stream().limit(MOST_CANDIDATES).toList();
  }

  /**
   * Returns the arrays that are named as waveforms, though nothing happens in their first entries.
   * They are not to be suggested, but a job must get through a file in which no channel fired.
   */
  public List<LayoutCandidate> idle() throws IOException {
    List<ClassifiedArray> idle =
        arrays.stream()
            .filter(array -> classifier.hint(array.column()) == Hint.FOR && !isCompanion(array))
            .filter(array -> array.profile().kind().compareTo(RowKind.CONSTANT) <= 0)
            .toList();
    List<LayoutCandidate> found = new ArrayList<>();
    for (ClassifiedArray array :
        likeliest(idle.stream().filter(a -> a.column().depth() > 1).toList())) {
      found.add(ofRows(array));
    }
    for (List<ClassifiedArray> family : families(idle).stream().limit(MOST_CANDIDATES).toList()) {
      found.add(candidate(family, family.size()));
    }
    return found;
  }

  /** Returns why each of the longer arrays is no waveform, the longest first. */
  public List<String> passedOver() {
    return arrays.stream()
        .filter(array -> array.profile().length() >= RowKind.SHORTEST_WAVEFORM)
        .filter(array -> !array.verdict().accepts())
        .sorted(Comparator.comparingInt(array -> -array.profile().length()))
        .limit(MOST_CANDIDATES)
        .map(array -> names.shortName(array.column()) + " is " + array.verdict().reason())
        .toList();
  }

  private boolean isCompanion(ClassifiedArray array) {
    return BranchRole.TRUTH.fits(names, array.column())
        || BranchRole.MASK.fits(names, array.column());
  }

  private static WaveformConfidence greater(WaveformConfidence one, WaveformConfidence other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  private static WaveformConfidence confidence(List<ClassifiedArray> group) {
    return group.stream()
        .map(ClassifiedArray::confidence)
        .reduce(WaveformConfidence.NONE, LayoutGuess::greater);
  }

  private static List<ClassifiedArray> likeliest(List<ClassifiedArray> all) {
    return all.stream()
        .sorted(
            Comparator.comparing(ClassifiedArray::confidence)
                .thenComparingInt(a -> a.profile().length())
                .reversed())
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private LayoutCandidate candidate(List<ClassifiedArray> group, int rows) throws IOException {
    return new LayoutCandidate(
        Selection.parse(
            Map.of(WAVEFORMS, names.list(group.stream().map(ClassifiedArray::column).toList()))),
        confidence(group),
        rows,
        group.stream().mapToInt(array -> array.profile().length()).max().orElseThrow(),
        List.of());
  }

  private LayoutCandidate ofRows(ClassifiedArray array) throws IOException {
    // A table with no entries does not show its number of rows.
    int rows = array.profile().varies() ? array.profile().rows() : 2;
    LayoutCandidate candidate = candidate(List.of(array), rows);
    if (array.samplesFirst()) {
      candidate = candidate.with(SAMPLES_FIRST);
    }
    candidate = candidate.with(ids.ofRows(array.column(), candidate.options()));
    return checked(candidate, false);
  }

  private LayoutCandidate ofBranches(List<ClassifiedArray> group) throws IOException {
    return checked(candidate(group, group.size()), true);
  }

  /** Joins entries that are the boards of one event, or else leaves out the unused channels. */
  private LayoutCandidate checked(LayoutCandidate candidate, boolean branchEach)
      throws IOException {
    Optional<LayoutCandidate> boards = ids.ofBoardEntries().map(candidate::with);
    return boards.isPresent()
            && !candidate.options().has(CHANNEL_ID)
            && TrialReading.fits(table, boards.get().options())
        ? boards.get()
        : TrialReading.withoutUnusedChannels(table, candidate, branchEach);
  }

  private String stem(ClassifiedArray array) {
    return DIGITS.matcher(names.fullName(array.column())).replaceAll("*");
  }

  /** Branches whose names differ only in their numbers, such as ch0, ch1 and ch2. */
  private List<List<ClassifiedArray>> families(List<ClassifiedArray> accepted) {
    Map<String, List<ClassifiedArray>> byStem = new LinkedHashMap<>();
    accepted.forEach(array -> byStem.putIfAbsent(stem(array), new ArrayList<>()));
    // A channel that is idle in the first entries belongs to its family all the same.
    for (ClassifiedArray array : arrays) {
      List<ClassifiedArray> family = byStem.get(stem(array));
      if (family != null && array.column().depth() == 1) {
        family.add(array);
      }
    }
    return byStem.values().stream()
        .filter(family -> family.size() > 1 && mostlyAccepted(family))
        .map(
            family ->
                family.stream()
                    .sorted(
                        Comparator.comparing(a -> names.fullName(a.column()), Glob.NATURAL_ORDER))
                    .toList())
        .sorted(Comparator.comparing(LayoutGuess::confidence).reversed())
        .toList();
  }

  private static boolean mostlyAccepted(List<ClassifiedArray> family) {
    long accepted = family.stream().filter(array -> array.verdict().accepts()).count();
    return 2 * accepted >= family.stream().filter(array -> array.profile().varies()).count();
  }

  /** Reads flat arrays as hits, or split by a count, or as the channels that each is one of. */
  private List<LayoutCandidate> ofFlat(List<ClassifiedArray> flat) throws IOException {
    List<LayoutCandidate> found = new ArrayList<>();
    Optional<Selection> hits = flat.isEmpty() ? Optional.empty() : ids.ofHits();
    boolean several = hits.isPresent() && ids.hasSeveralChannels();
    for (ClassifiedArray array : likeliest(flat)) {
      Optional<Selection> more = several ? hits : shape(array);
      if (more.isPresent()) {
        found.add(candidate(List.of(array), 2).with(more.get()));
      }
    }
    if (found.isEmpty()) {
      for (List<ClassifiedArray> group : alike(flat)) {
        found.add(ofBranches(group));
      }
    }
    if (found.isEmpty()) {
      for (ClassifiedArray array : likeliest(flat)) {
        if (classifier.hint(array.column()) == Hint.FOR || standsAlone(array)) {
          found.add(candidate(List.of(array), 1).with(hits.orElse(Selection.NONE)));
        }
      }
    }
    return found;
  }

  /** One array with no name to go by has no other channel to bear it out either. */
  private static boolean standsAlone(ClassifiedArray array) {
    ColumnProfile profile = array.profile();
    return array.confidence() != WaveformConfidence.WEAK
        && profile.isNoisy()
        && profile.hasOneLength()
        && profile.hasSteadyBaseline()
        && profile.length() >= SHORTEST_ALONE;
  }

  /** Returns the groups of branches with unrelated names, such as top and bottom. */
  private List<List<ClassifiedArray>> alike(List<ClassifiedArray> flat) {
    Map<Integer, List<ClassifiedArray>> byLength =
        flat.stream()
            .collect(
                Collectors.groupingBy(
                    array -> array.profile().hasOneLength() ? array.profile().length() : 0,
                    TreeMap::new,
                    Collectors.toList()));
    List<List<ClassifiedArray>> groups = new ArrayList<>();
    for (List<ClassifiedArray> all : byLength.values()) {
      List<ClassifiedArray> named =
          all.stream().filter(a -> classifier.hint(a.column()) == Hint.FOR).toList();
      List<ClassifiedArray> group = named.size() > 1 ? named : all;
      if (group.size() > 1 && (named.size() > 1 || areOfOneDigitiser(group))) {
        groups.add(group);
      }
    }
    return groups.stream().limit(MOST_CANDIDATES).toList();
  }

  /** Without a pulse or a name to go by, channels must at least have one type and like noise. */
  private static boolean areOfOneDigitiser(List<ClassifiedArray> group) {
    if (confidence(group) == WaveformConfidence.SIGNAL) {
      return true;
    }
    double[] steps =
        group.stream().mapToDouble(a -> a.profile().median(RowStatistics::step)).sorted().toArray();
    return group.stream().map(array -> array.column().type()).distinct().count() == 1
        && steps[steps.length - 1] <= 10 * steps[0];
  }

  private Optional<Selection> shape(ClassifiedArray array) throws IOException {
    long total = array.profile().length();
    long channels = firstValue(BranchRole.CHANNEL_COUNT);
    long length = firstValue(BranchRole.SAMPLE_COUNT);
    channels = channels > 0 ? channels : length > 0 ? total / length : 0;
    if (channels < 2
        || channels > Event.MAX_CHANNELS
        || total < channels
        || total % channels != 0
        || total > Event.MAX_LENGTH) {
      return Optional.empty();
    }
    Selection shape = Selection.parse(Map.of(SHAPE, channels + "x" + total / channels));
    boolean interleaved = classifier.isInterleaved(array.column(), shape.shape().orElseThrow());
    return Optional.of(interleaved ? shape.orElse(SAMPLES_FIRST) : shape);
  }

  private long firstValue(BranchRole role) throws IOException {
    Optional<Column> column = role.scalar(names).filter(found -> found.entries() > 0);
    return column.isPresent() ? ((Numbers) column.get().open().read(0)).integer(0) : 0;
  }
}
