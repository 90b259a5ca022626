package org.tamce.io.internal.table;

import static java.util.Objects.requireNonNull;
import static org.tamce.io.internal.options.InputOption.CHANNEL_ID;
import static org.tamce.io.internal.options.InputOption.COINCIDENCE;
import static org.tamce.io.internal.options.InputOption.EVENT_ID;
import static org.tamce.io.internal.options.InputOption.MASK;
import static org.tamce.io.internal.options.InputOption.SHAPE;
import static org.tamce.io.internal.options.InputOption.TIME;
import static org.tamce.io.internal.options.InputOption.TRUTH;
import static org.tamce.io.internal.options.InputOption.WAVEFORMS;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tamce.analysis.Event;
import org.tamce.io.InputException;
import org.tamce.io.internal.data.Column;
import org.tamce.io.internal.data.ColumnNames;
import org.tamce.io.internal.data.Glob;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Numbers;
import org.tamce.io.internal.data.Table;
import org.tamce.io.internal.options.InputOption;
import org.tamce.io.internal.options.Selection;

/** Guesses, from names and lengths, which options would read a table's waveforms. */
public final class Guess {
  /** Shorter arrays are counters, thresholds and the like. */
  private static final int SHORTEST_WAVEFORM = 16;

  private static final int ENTRIES_LOOKED_AT = 20;
  private static final Pattern MASK_NAME = name(".*(mask|valid|observed)s?\\d*");
  private static final Pattern TRUTH_NAME = name(".*(truth|true|noise_?free|latent).*");
  private static final Pattern TIME_AXIS_NAME = name("[ft]|.*times?(_?(axis|ns|bins))?_?\\d*");
  private static final Pattern CHANNEL_NAME =
      name("(f|.*_)?(ch|chn|chan|channel|pmt|id|.*chan(nel)?)s?_?(id|no|nr|num|number|index)?s?");
  private static final Pattern EVENT_NAME =
      name("[fi]?_?(ev|evt|event|trigger)_?(id|no|nr|num|number|index|counter)?");
  private static final Pattern TIME_NAME =
      name("f?_?(t|t0|ts|time|time_?(stamp|tag))(_?[pnum]?s)?");
  private static final Pattern CHANNEL_COUNT_NAME = name("f?(n|num)_?(ch|chan|channel)s?");
  private static final Pattern SAMPLE_COUNT_NAME =
      name("f?((n|num)_?(s|samp|sample)s?|record_?length)");

  private final Table table;
  private final ColumnNames names;
  private final Map<Column, Size> sizes = new LinkedHashMap<>();

  /** The most rows and the longest row among the first entries. */
  private record Size(int rows, int length) {}

  /** Looks at a table's first entries. */
  public Guess(Table table) throws IOException {
    this.table = table;
    names = new ColumnNames(table);
    for (Column column : table.columns()) {
      if (column.depth() >= 1 && column.depth() <= 3) {
        sizes.put(column, measure(column));
      }
    }
  }

  private static Pattern name(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  private boolean isNamed(Column column, Pattern pattern) {
    return isNamed(names, column, pattern);
  }

  private static boolean isNamed(ColumnNames names, Column column, Pattern pattern) {
    String name = names.fullName(column);
    return pattern.matcher(name.substring(name.lastIndexOf('.') + 1)).matches();
  }

  private static Size measure(Column column) throws IOException {
    List<Integer> shape = column.shape();
    int rows = shape.size() == 1 ? 1 : shape.get(0);
    int length = shape.get(shape.size() - 1);
    if (column.entries() == 0) {
      return new Size(rows, length == Column.VARIABLE ? SHORTEST_WAVEFORM : length);
    }
    if (!shape.contains(Column.VARIABLE)
        || (length != Column.VARIABLE && length < SHORTEST_WAVEFORM)) {
      return new Size(rows, length);
    }
    try {
      Waveforms.Cursor cursor = Waveforms.of(List.of(column), Optional.empty()).open(row -> true);
      for (long entry = 0; entry < Math.min(column.entries(), ENTRIES_LOOKED_AT); entry++) {
        List<Numbers> found = cursor.rows(entry);
        rows = Math.max(rows, found.size());
        length = Math.max(length, found.stream().mapToInt(Numbers::count).max().orElse(0));
      }
      return new Size(rows, length);
    } catch (InputException e) {
      return new Size(rows, length);
    }
  }

  private Size size(Column column) {
    return requireNonNull(sizes.get(column));
  }

  /**
   * Returns the ways to read the table, the likeliest first, each with the options that it needs.
   */
  public List<Selection> layouts() throws IOException {
    List<Column> arrays =
        sizes.keySet().stream()
            .filter(column -> size(column).length() >= SHORTEST_WAVEFORM)
            .sorted(Comparator.comparingInt(column -> -size(column).length()))
            .toList();
    List<Column> plain =
        arrays.stream()
            .filter(
                c ->
                    !isNamed(c, MASK_NAME)
                        && !isNamed(c, TRUTH_NAME)
                        && !isNamed(c, TIME_AXIS_NAME))
            .toList();
    List<Column> candidates = plain.isEmpty() ? arrays : plain;
    List<Column> flat = candidates.stream().filter(column -> column.depth() == 1).toList();
    List<Selection> layouts = new ArrayList<>();
    candidates.stream()
        .filter(column -> column.depth() > 1)
        .map(this::ofRows)
        .forEach(layouts::add);
    layouts.addAll(families(flat));
    for (Column column : layouts.isEmpty() ? flat : List.<Column>of()) {
      Optional<Selection> hits = ofHits(column);
      (hits.isPresent() ? hits : ofFlat(column)).ifPresent(layouts::add);
    }
    if (layouts.isEmpty() && flat.size() > 1) {
      int longest = size(flat.get(0)).length();
      List<Column> alike = flat.stream().filter(c -> size(c).length() == longest).toList();
      layouts.add(new Selection(Map.of(WAVEFORMS, list(alike.size() > 1 ? alike : flat))));
    }
    if (layouts.isEmpty() && flat.size() == 1) {
      layouts.add(new Selection(Map.of(WAVEFORMS, list(flat))));
    }
    return layouts;
  }

  private String list(List<Column> columns) {
    return columns.stream().map(names::shortName).collect(Collectors.joining(","));
  }

  private Selection ofRows(Column column) {
    Map<InputOption, String> options = new HashMap<>(Map.of(WAVEFORMS, names.shortName(column)));
    sizes.keySet().stream()
        .filter(ids -> ids.depth() == 1 && !ids.type().isFloating() && isNamed(ids, CHANNEL_NAME))
        .filter(
            ids ->
                column.depth() == 2
                    && (column.entries() == 0 || size(ids).length() == size(column).rows()))
        .max(
            Comparator.comparingInt(
                ids -> Arrays.mismatch(ids.path().toCharArray(), column.path().toCharArray())))
        .ifPresent(ids -> options.put(CHANNEL_ID, names.shortName(ids)));
    return new Selection(options);
  }

  /** Branches whose names differ only in their numbers, such as ch0, ch1 and ch2. */
  private List<Selection> families(List<Column> flat) throws MismatchException {
    Function<Column, String> stem = column -> names.fullName(column).replaceAll("\\d+", "*");
    List<Selection> layouts = new ArrayList<>();
    for (String glob : flat.stream().map(stem).distinct().toList()) {
      // A channel that is empty in the first entries belongs to its family all the same.
      List<Column> family =
          sizes.keySet().stream()
              .filter(column -> column.depth() == 1 && stem.apply(column).equals(glob))
              .sorted(Comparator.comparing(names::fullName, Glob.NATURAL_ORDER))
              .toList();
      if (family.size() > 1) {
        boolean exact = !glob.contains(",") && names.findAll(List.of(glob)).equals(family);
        layouts.add(new Selection(Map.of(WAVEFORMS, exact ? glob : list(family))));
      }
    }
    return layouts;
  }

  private Optional<Column> scalar(Pattern name) {
    return table.columns().stream().filter(c -> c.depth() == 0 && isNamed(c, name)).findFirst();
  }

  private Optional<Selection> ofHits(Column column) throws IOException {
    Optional<Column> channel = scalar(CHANNEL_NAME);
    Optional<Column> event = scalar(EVENT_NAME);
    Optional<Column> time = scalar(TIME_NAME);
    if (channel.isEmpty() || (event.isEmpty() && time.isEmpty())) {
      return Optional.empty();
    }
    Map<InputOption, String> options = new HashMap<>();
    options.put(WAVEFORMS, names.shortName(column));
    options.put(CHANNEL_ID, names.shortName(channel.get()));
    if (event.isPresent()) {
      options.put(EVENT_ID, names.shortName(event.get()));
    } else {
      options.put(TIME, names.shortName(time.get()));
      options.put(COINCIDENCE, coincidence(time.get(), channel.get()));
    }
    return Optional.of(new Selection(options));
  }

  /** The units are unknown, so this is a power of ten well under a channel's usual interval. */
  private static String coincidence(Column time, Column channel) throws IOException {
    Column.Cursor times = time.open();
    Column.Cursor channels = channel.open();
    Map<Long, Double> latest = new HashMap<>();
    List<Double> intervals = new ArrayList<>();
    for (long entry = 0; entry < Math.min(time.entries(), 1000); entry++) {
      double now = ((Numbers) times.read(entry)).real(0);
      Double before = latest.put(((Numbers) channels.read(entry)).integer(0), now);
      if (before != null && now > before && Double.isFinite(now - before)) {
        intervals.add(now - before);
      }
    }
    Collections.sort(intervals);
    double usual = intervals.isEmpty() ? 1e9 : intervals.get(intervals.size() / 2);
    int exponent = (int) Math.min(5, Math.max(-30, Math.floor(Math.log10(usual / 5))));
    return BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
  }

  private Optional<Selection> ofFlat(Column column) throws IOException {
    long total = size(column).length();
    long channels = firstValue(CHANNEL_COUNT_NAME);
    long length = firstValue(SAMPLE_COUNT_NAME);
    channels = channels > 0 ? channels : length > 0 ? total / length : 0;
    if (channels < 2
        || channels > Event.MAX_CHANNELS
        || total % channels != 0
        || total > Event.MAX_LENGTH) {
      return Optional.empty();
    }
    return Optional.of(
        new Selection(
            Map.of(WAVEFORMS, names.shortName(column), SHAPE, channels + "x" + total / channels)));
  }

  private long firstValue(Pattern name) throws IOException {
    Optional<Column> column = scalar(name).filter(found -> found.entries() > 0);
    return column.isPresent() ? ((Numbers) column.get().open().read(0)).integer(0) : 0;
  }

  /** Returns the event number, mask and truth that seem to go with a layout. */
  public Selection extras(Selection layout) throws MismatchException {
    List<Column> waveforms = names.findAll(layout.names(WAVEFORMS));
    Map<InputOption, String> options = new HashMap<>();
    if (!layout.has(TIME)) {
      scalar(EVENT_NAME).ifPresent(column -> options.put(EVENT_ID, names.shortName(column)));
    }
    Map.of(MASK, MASK_NAME, TRUTH, TRUTH_NAME)
        .forEach(
            (option, name) ->
                sizes.keySet().stream()
                    .filter(column -> waveforms.size() == 1 && !waveforms.contains(column))
                    .filter(
                        column ->
                            isNamed(column, name)
                                && size(column).equals(sizes.get(waveforms.get(0))))
                    .findFirst()
                    .ifPresent(column -> options.put(option, names.shortName(column))));
    return new Selection(options);
  }

  /** Returns options that the names of other branches call for, without reading any data. */
  public static Selection overlooked(Table table, Selection selection) throws MismatchException {
    ColumnNames names = new ColumnNames(table);
    List<Column> waveforms = names.findAll(selection.names(WAVEFORMS));
    List<Integer> shape = waveforms.get(0).shape();
    Map<InputOption, String> options = new HashMap<>();
    for (Column column : table.columns()) {
      if (waveforms.size() > 1 || waveforms.contains(column) || shape.isEmpty()) {
        continue;
      }
      if (column.shape().equals(shape) && isNamed(names, column, MASK_NAME)) {
        options.put(MASK, names.shortName(column));
      }
      boolean rowsVary = shape.size() == 2 && shape.get(0) == Column.VARIABLE;
      if (rowsVary && column.depth() == 1 && isNamed(names, column, CHANNEL_NAME)) {
        options.put(CHANNEL_ID, names.shortName(column));
      }
    }
    options.keySet().removeIf(selection::has);
    return new Selection(options);
  }
}
