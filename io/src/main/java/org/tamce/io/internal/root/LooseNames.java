package org.tamce.io.internal.root;

import static org.tamce.io.internal.root.LooseObjects.EVENT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tamce.common.DataException;
import org.tamce.common.table.Numbers;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.read.RootObject;

/** Guesses which numbers in the paths of histograms and graphs count events, and which channels. */
final class LooseNames {
  /** The words that stand before an event's number. */
  static final String EVENT_LABELS = "ev|evt|event|entry|trig|trigger|shot|seg|segment|frame";

  private static final Pattern EVENT_LABEL = label(EVENT_LABELS);
  private static final Pattern SURE_EVENT_LABEL = label("ev|evt|event");
  private static final Pattern RUN_LABEL = label("run|subrun|spill");
  private static final Pattern CHANNEL_LABEL =
      label("c|ch|chn|chan|channel|pmt|sipm|det|ant|antenna|adc|strip|wire|pad|b|board|group");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int MOST_NUMBERS = 6;
  private static final int MOST_PATTERNS = 20;

  /** A number with no label that takes more values than this counts events. */
  private static final int USUAL_CHANNELS = 64;

  /** ROOT leaves a second cycle whenever a file is written twice. */
  private static final int FEWEST_CYCLES = 3;

  /** Objects whose paths differ only in their numbers, in the order of writing. */
  private final List<RootFile.Item> items;

  /** The text before each number, and after the last. */
  private final List<String> words;

  private final List<List<String>> numbers;

  private LooseNames(List<String> words, List<RootFile.Item> items) {
    this.words = words;
    this.items = items;
    numbers =
        items.stream()
            .map(item -> NUMBER.matcher(item.path()).results().map(MatchResult::group).toList())
            .toList();
  }

  private static Pattern label(String names) {
    return Pattern.compile(
        "(?:(?<![A-Za-z])|(?=[A-Z]))(?i:(?:" + names + ")s?[-_ ]?(?:no|nr|id|num)?)[-_ /#=]?$");
  }

  /**
   * Returns a pattern for each set of objects that may be waveforms, as {@code --tree} takes it.
   */
  static List<String> patterns(RootFile file) throws IOException {
    Map<List<String>, List<RootFile.Item>> families = new LinkedHashMap<>();
    LooseObjects.all(file).stream()
        .sorted(Comparator.comparingLong(item -> item.key().position()))
        .forEach(
            item ->
                families
                    .computeIfAbsent(List.of(NUMBER.split(item.path(), -1)), w -> new ArrayList<>())
                    .add(item));
    List<String> patterns = new ArrayList<>();
    Map<String, List<String>> oneChannelByLabel = new LinkedHashMap<>();
    for (Map.Entry<List<String>, List<RootFile.Item>> family : families.entrySet()) {
      if (family.getKey().size() > MOST_NUMBERS + 1) {
        continue;
      }
      LooseNames names = new LooseNames(family.getKey(), family.getValue());
      String pattern = names.pattern();
      boolean channels = pattern.contains("*");
      if (!(channels || pattern.contains(EVENT))
          || !names.mayBeWaveforms(file, pattern.contains(EVENT))) {
        continue;
      }
      if (channels) {
        patterns.add(pattern);
      } else {
        String before = pattern.substring(0, pattern.indexOf(EVENT));
        String label =
            EVENT_LABEL.matcher(before).results().map(MatchResult::group).findAny().orElse("");
        oneChannelByLabel.computeIfAbsent(label, l -> new ArrayList<>()).add(pattern);
      }
    }
    oneChannelByLabel.forEach((label, alike) -> patterns.add(merged(label, alike)));
    return withoutNarrower(patterns.stream().distinct().limit(MOST_PATTERNS).toList());
  }

  /** Joins channels that have words for names, as in ev3/anode and ev3/cathode. */
  private static String merged(String label, List<String> patterns) {
    List<List<String>> parts =
        patterns.stream().map(pattern -> List.of(pattern.split(Pattern.quote(EVENT), -1))).toList();
    int count = parts.get(0).size();
    List<String> common = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int place = k;
      List<String> texts =
          parts.stream().filter(p -> p.size() == count).map(p -> p.get(place)).distinct().toList();
      String folder = texts.stream().allMatch(text -> text.startsWith("/")) ? "/" : "";
      common.add(texts.size() == 1 ? texts.get(0) : k == 0 ? "*" + label : folder + "*");
    }
    return String.join(EVENT, common);
  }

  /** Drops a pattern such as ev{event}_ch*_raw, whose objects ev{event}_ch* has too. */
  private static List<String> withoutNarrower(List<String> patterns) {
    return patterns.stream()
        .filter(
            pattern ->
                patterns.stream()
                    .noneMatch(
                        other ->
                            !other.equals(pattern)
                                && other.endsWith("*")
                                && pattern.startsWith(other)))
        .toList();
  }

  private String pattern() {
    List<Integer> events = eventPlaces();
    StringBuilder pattern = new StringBuilder();
    for (int place = 0; place < words.size() - 1; place++) {
      pattern.append(words.get(place));
      pattern.append(
          events.contains(place) ? EVENT : values(place) > 1 ? "*" : numbers.get(0).get(place));
    }
    pattern.append(words.get(words.size() - 1));
    boolean cycles =
        events.isEmpty() && items.size() >= FEWEST_CYCLES * numbers.stream().distinct().count();
    return cycles ? pattern + ";" + EVENT : pattern.toString();
  }

  private List<Integer> places() {
    return IntStream.range(0, words.size() - 1).boxed().toList();
  }

  private List<Integer> eventPlaces() {
    List<Integer> places = places();
    List<Integer> varying = places.stream().filter(place -> values(place) > 1).toList();
    List<Integer> events = new ArrayList<>(labelled(places, EVENT_LABEL));
    List<Integer> channels = labelled(varying, CHANNEL_LABEL);
    List<Integer> runs = labelled(varying, RUN_LABEL);
    List<Integer> bare =
        varying.stream()
            .filter(place -> !channels.contains(place) && !runs.contains(place))
            .toList();
    if (events.isEmpty() && !bare.isEmpty()) {
      int most = bare.stream().max(Comparator.comparingLong(this::values)).orElseThrow();
      if (values(most) > USUAL_CHANNELS) {
        events.add(most);
      } else if (bare.size() > 1 || !channels.isEmpty() || isInFolder(most)) {
        // A program writes all of one event's channels before it goes on to the next.
        events.add(bare.stream().min(Comparator.comparingLong(this::changes)).orElseThrow());
      }
    }
    events.addAll(runs);
    return events;
  }

  private List<Integer> labelled(List<Integer> places, Pattern label) {
    return places.stream().filter(place -> label.matcher(words.get(place)).find()).toList();
  }

  private long values(int place) {
    return numbers.stream().map(own -> own.get(place)).distinct().count();
  }

  private long changes(int place) {
    return IntStream.range(1, numbers.size())
        .filter(k -> !numbers.get(k).get(place).equals(numbers.get(k - 1).get(place)))
        .count();
  }

  private boolean isInFolder(int place) {
    return words.stream().skip(place + 1L).collect(Collectors.joining()).contains("/");
  }

  /**
   * Most loose histograms are spectra. Unless its name says that it is an event's, a histogram must
   * have one axis, and have been set bin by bin or filled once for each bin. Other writers than
   * ROOT leave no such sign, so for one of several events it is enough not to look like counts.
   */
  private boolean mayBeWaveforms(RootFile file, boolean ofEvents) throws IOException {
    RootFile.Item first = items.get(0);
    if (!labelled(places(), SURE_EVENT_LABEL).isEmpty() || file.isA(first, "TGraph")) {
      return true;
    }
    try {
      RootObject histogram = file.object(first);
      long bins = histogram.object("fXaxis").integer("fNbins");
      if (histogram.integer("fNcells") != bins + 2 || histogram.has("fBinEntries")) {
        return false;
      }
      boolean set = histogram.real("fTsumw") == 0 && histogram.real("fEntries") > 0;
      return set
          || Math.abs(histogram.real("fEntries") - (double) bins) <= 2
          || (ofEvents && !looksLikeCounts(histogram));
    } catch (DataException e) {
      return false;
    }
  }

  /** Counts are never negative, and leave some bins empty or spill over the axis. */
  private static boolean looksLikeCounts(RootObject histogram) throws DataException {
    String className = histogram.className();
    Numbers cells = histogram.numbers("TArray" + className.charAt(className.length() - 1));
    int last = cells.count() - 1;
    double least = IntStream.range(1, last).mapToDouble(cells::real).min().orElse(0);
    return least == 0 || cells.real(0) != 0 || cells.real(last) != 0;
  }
}
