package org.tamce.io.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.io.InputException;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.Problems;
import org.tamce.io.internal.data.Table;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.fadc.Compass;
import org.tamce.io.internal.options.InputOption;
import org.tamce.io.internal.options.Selection;
import org.tamce.io.internal.root.RootFile;
import org.tamce.io.internal.table.Guess;

/**
 * What an input holds, and the options that read it.
 *
 * @param version ROOT's version, for a ROOT file
 * @param items the keys of a ROOT file
 * @param tables its trees, or a NumPy array with its companions
 * @param reading the likeliest way to read its events, which has been tried
 * @param obstacle why there is no such way
 */
public record Inspection(
    Format format,
    Optional<String> version,
    List<RootFile.Item> items,
    List<Inspection.Layouts> tables,
    Optional<Inspection.Reading> reading,
    Optional<String> obstacle) {

  private static final int EVENTS_LOOKED_AT = 20;

  /** A table, and each set of options that would read waveforms from it, the likeliest first. */
  public record Layouts(Table table, List<Selection> options) {}

  /**
   * The events that some options give.
   *
   * @param events their number, or {@link Contents#UNCOUNTED}
   * @param shortest the fewest samples per channel among the first events
   * @param sampleRate in Hz
   */
  public record Reading(
      Selection options,
      List<Integer> channels,
      long events,
      int shortest,
      int longest,
      Optional<Double> sampleRate,
      List<Field> fields) {}

  /** Looks into an input, with whatever options the user has already given. */
  public static Inspection of(Input input, Selection given, Notices notices) throws IOException {
    try (OpenInput open = new OpenInput(input, given, notices)) {
      boolean root = open.format() == Format.ROOT;
      List<Layouts> tables =
          root
              ? trees(open, given)
              : open.format() == Format.NPY ? List.of(array(open, given)) : List.of();
      List<Selection> candidates =
          new ArrayList<>(tables.stream().flatMap(table -> table.options().stream()).toList());
      if (open.format() == Format.COMPASS) {
        candidates.add(
            given.orElse(
                new Selection(Map.of(InputOption.COINCIDENCE, Compass.DEFAULT_COINCIDENCE))));
      }
      candidates.add(given);
      List<Reading> readings = new ArrayList<>();
      List<InputException> failures = new ArrayList<>();
      for (Selection options : candidates) {
        try {
          readings.add(read(input, options, tables, tables.isEmpty() ? notices : Notices.IGNORED));
          break;
        } catch (InputException e) {
          failures.add(e);
        }
      }
      if (readings.isEmpty()
          && tables.isEmpty()
          && !root
          && !(failures.get(0) instanceof MismatchException)) {
        throw failures.get(0);
      }
      return new Inspection(
          open.format(),
          root ? Optional.of(open.root().version()) : Optional.empty(),
          root ? open.root().items() : List.of(),
          tables,
          readings.stream().findFirst(),
          failures.stream().filter(e -> readings.isEmpty()).map(Problems::describe).findFirst());
    } catch (IOException e) {
      throw input.locate(e);
    }
  }

  private static List<Layouts> trees(OpenInput open, Selection given) throws IOException {
    List<Layouts> tables = new ArrayList<>();
    List<RootFile.Item> trees = Trees.all(open.root());
    for (RootFile.Item item : trees) {
      try {
        Table table = open.root().tree(item);
        Selection named =
            trees.size() > 1
                ? new Selection(Map.of(InputOption.TREE, item.path()))
                : Selection.NONE;
        Guess guess = new Guess(table);
        List<Selection> options = new ArrayList<>();
        boolean undecided =
            !given.has(InputOption.WAVEFORMS)
                && given.text(InputOption.TREE).orElse(item.path()).equals(item.path());
        for (Selection layout : undecided ? guess.layouts() : List.<Selection>of()) {
          options.add(given.orElse(named).orElse(layout).orElse(guess.extras(layout)));
        }
        tables.add(new Layouts(table, options));
      } catch (InputException e) {
        open.notices().damage(Problems.describe(e));
      }
    }
    return tables;
  }

  private static Layouts array(OpenInput open, Selection given) throws IOException {
    List<String> companions = Companions.present(open.input().files().get(0));
    Selection all =
        companions.isEmpty()
            ? given
            : given.orElse(new Selection(Map.of(InputOption.KEEP, String.join(",", companions))));
    Table table = open.table(all);
    Selection extras =
        new Guess(table).extras(new Selection(Map.of(InputOption.WAVEFORMS, Companions.WAVEFORMS)));
    return new Layouts(table, List.of(given.orElse(extras)));
  }

  private static Reading read(Input input, Selection options, List<Layouts> tables, Notices notices)
      throws IOException {
    try (EntryReader reader =
        EntryReader.open(input, options, EntryReader.Purpose.GLANCE, notices)) {
      Entry entry = new Entry();
      IntSummaryStatistics lengths = new IntSummaryStatistics();
      String damage = null;
      for (int seen = 0; seen < EVENTS_LOOKED_AT && reader.next(entry); seen++) {
        if (entry.damage() == null) {
          lengths.accept(entry.waveforms().length());
        } else {
          damage = entry.damage();
        }
      }
      if (damage != null
          && lengths.getCount() == 0
          && reader.contents().events() <= EVENTS_LOOKED_AT) {
        throw new InputException(damage);
      }
      boolean any = lengths.getCount() > 0;
      return new Reading(
          options,
          reader.channels(),
          tables.isEmpty() ? reader.contents().events() : Contents.UNCOUNTED,
          any ? lengths.getMin() : 0,
          any ? lengths.getMax() : 0,
          reader.sampleRate(),
          tables.isEmpty() ? reader.contents().fields() : List.of());
    }
  }
}
