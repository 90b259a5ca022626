package org.tamce.io.input;

import java.io.IOException;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import org.tamce.common.MismatchException;
import org.tamce.common.table.Table;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.files.FileGrouping;
import org.tamce.io.internal.files.FormatSignature;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/**
 * A format that events are read from. Each is one class, which {@link Formats} finds through the
 * {@link java.util.ServiceLoader}. Formats outside this project implement the smaller, public
 * {@link org.tamce.io.spi.WaveformFormat}.
 */
public interface Format extends FormatSignature, FileGrouping {
  /** The events of an input, and the options that read them, with those that were guessed. */
  record OpenEvents(EventSource source, Selection selection) {}

  /** Returns the name that {@code --format} takes. */
  String key();

  /** Returns a name for people. */
  String description();

  /**
   * Opens an input's events. A source that {@link EventSource#canSeek} may be read in parallel.
   *
   * @param preview whether only the first events are wanted
   */
  OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException;

  /** Returns the options that it takes, besides those that apply to every format. */
  default Set<Option<?>> options() {
    return Set.of();
  }

  /** Returns whether {@code --decimal} has an effect on those of its files that are text. */
  default boolean usesDecimalMark() {
    return false;
  }

  /** Returns the scalars that every result keeps. */
  default List<String> alwaysKept() {
    return List.of();
  }

  /** Returns the options that {@code inspect} is to try. */
  default Suggestions suggest(OpenInput input, Selection given) throws IOException {
    return Suggestions.plain(List.of(), List.of(given));
  }

  /** Returns whether it is a table of columns, and not a stream of events. */
  default boolean isTable() {
    return false;
  }

  /** Returns what its users call a table, with a capital letter. */
  default String tableNoun() {
    return "Table";
  }

  /** Returns the table that the options name. */
  default Table table(OpenInput input, Selection options) throws IOException {
    throw new MismatchException("it has no branches: it is " + description());
  }

  /** Returns the name of the table that is read; empty where a file cannot have several. */
  default String tableName(Selection selection) {
    return "";
  }

  /** Returns the names of a file's tables; empty where a file cannot have several. */
  default List<String> tableNames(OpenInput input) throws IOException {
    return List.of();
  }

  /** Returns the version and the objects of a file that holds named objects. */
  default Optional<Inspection.Listing> listing(OpenInput input) throws IOException {
    return Optional.empty();
  }

  /** Returns the first entries of the clusters; empty if any entry is as quick to seek to. */
  default Optional<NavigableSet<Long>> clusters(OpenInput input, Selection selection)
      throws IOException {
    return Optional.empty();
  }

  /** Returns whether shards, like Spark's partitions, are cut where {@link #clusters} start. */
  default boolean shardsFollowClusters(OpenInput input, Selection selection) throws IOException {
    return false;
  }

  /** Returns the work that other threads can take off the reader. */
  default Prefetch prefetch(OpenInput input) throws IOException {
    return Prefetch.NONE;
  }

  /** Returns whether finding the channels may take a pass that {@code --channels} avoids. */
  default boolean scansForChannels() {
    return false;
  }

  /** Returns whether the ends of a file change whenever it is written. */
  default boolean isIdentifiedByItsEnds() {
    return false;
  }
}
