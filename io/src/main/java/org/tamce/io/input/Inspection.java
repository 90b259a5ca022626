package org.tamce.io.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.table.Table;
import org.tamce.io.internal.event.Contents;
import org.tamce.io.internal.root.StoredFriends;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.options.Selection;

/**
 * What an input holds, and the options that read it.
 *
 * @param listing the version and the keys of a ROOT file
 * @param tables its trees, or a NumPy array with its companions
 * @param friends those that its trees name
 * @param reading the likeliest way to read its events, which has been tried
 * @param alternatives other ways that are plausible too, and have been tried
 * @param obstacle why there is no such way
 */
public record Inspection(
    Format format,
    Optional<Inspection.Listing> listing,
    List<Inspection.Layouts> tables,
    List<StoredFriend> friends,
    Optional<Inspection.Reading> reading,
    List<Inspection.Reading> alternatives,
    Optional<String> obstacle) {

  /** Stands for a number of events that only reading them would give. */
  public static final long UNCOUNTED = Contents.UNCOUNTED;

  private static final int EVENTS_LOOKED_AT = 20;
  private static final int MOST_READINGS = 4;

  /** The version of the program that wrote a file, and the objects in it. */
  public record Listing(String version, List<StoredObject> objects) {}

  /** An object in a file. */
  public record StoredObject(String name, String className) {}

  /** A table, and each set of options that would read waveforms from it, the likeliest first. */
  public record Layouts(Table table, List<Selection> options) {}

  /**
   * The events that some options give.
   *
   * @param events their number, or {@link #UNCOUNTED}
   * @param shortest the fewest samples per channel among the first events
   * @param sampleRate in Hz
   * @param remarks on what was guessed, such as the channels that are left out
   */
  public record Reading(
      Selection options,
      List<Integer> channels,
      long events,
      int shortest,
      int longest,
      Optional<Double> sampleRate,
      List<Field> fields,
      List<String> remarks) {}

  /** Looks into an input, with whatever options the user has already given. */
  public static Inspection of(Input input, Selection given, Notices notices) throws IOException {
    try (OpenInput open = new OpenInput(input, given, notices)) {

      Suggestions suggestions = open.format().suggest(open, given);
      Optional<Listing> listing = open.format().listing(open);
      List<Layouts> tables = suggestions.tables();
      List<Reading> readings = new ArrayList<>();
      List<DataException> failures = new ArrayList<>();
      suggestions.obstacle().map(MismatchException::new).ifPresent(failures::add);
      for (Suggestions.Suggestion suggestion : suggestions.toTry()) {
        try {
          if (readings.size() < MOST_READINGS) {
            readings.add(
                read(input, suggestion, tables, tables.isEmpty() ? notices : Notices.IGNORED));
          }
        } catch (DataException e) {
          failures.add(e);
        }
      }
      if (readings.isEmpty()
          && tables.isEmpty()
          && listing.isEmpty()
          && !(failures.get(0) instanceof MismatchException)) {
        throw failures.get(0);
      }
      return new Inspection(
          open.format(),
          listing,
          tables,
          StoredFriends.all(open),
          readings.stream().findFirst(),
          readings.stream().skip(1).toList(),
          failures.stream().filter(e -> readings.isEmpty()).map(Problems::describe).findFirst());
    } catch (IOException e) {
      throw input.locate(e);
    }
  }

  private static Reading read(
      Input input, Suggestions.Suggestion suggestion, List<Layouts> tables, Notices notices)
      throws IOException {
    Selection options = suggestion.options();
    try (EntryReader reader =
        EntryReader.open(input, options, EntryReader.Purpose.PREVIEW, notices)) {
      Entry entry = new Entry();
      IntSummaryStatistics lengths = new IntSummaryStatistics();
      String damage = null;
      for (int seen = 0; seen < EVENTS_LOOKED_AT && reader.next(entry); seen++) {
        if (entry.isUsable()) {
          lengths.accept(entry.waveforms().length());
        } else if (entry.damage() != null) {
          damage = entry.damage();
        }
      }
      if (damage != null
          && lengths.getCount() == 0
          && reader.contents().events() <= EVENTS_LOOKED_AT) {
        throw new DataException(damage);
      }
      boolean any = lengths.getCount() > 0;
      return new Reading(
          options,
          reader.channels(),
          tables.isEmpty() ? reader.contents().events() : Contents.UNCOUNTED,
          any ? lengths.getMin() : 0,
          any ? lengths.getMax() : 0,
          reader.sampleRate(),
          tables.isEmpty() ? reader.contents().fields() : List.of(),
          suggestion.remarks());
    }
  }
}
