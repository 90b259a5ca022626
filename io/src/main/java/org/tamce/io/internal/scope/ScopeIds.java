package org.tamce.io.internal.scope;

import java.util.List;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.tamce.common.Notices;

/** Numbers the channels of an oscilloscope's acquisition. */
public final class ScopeIds {
  private ScopeIds() {}

  /** Returns the ids of the channels in a number of files, given the numbers that they state. */
  public static List<Integer> of(List<OptionalInt> stated, int files, Notices notices) {
    return files > 1 ? ofFiles(stated, notices) : ofColumns(stated);
  }

  /** The columns of one file go by their positions, unless each has a number of its own. */
  private static List<Integer> ofColumns(List<OptionalInt> stated) {
    List<Integer> ids =
        stated.stream().flatMapToInt(OptionalInt::stream).distinct().boxed().toList();
    return ids.size() == stated.size() ? ids : IntStream.range(0, stated.size()).boxed().toList();
  }

  /** A file that states its channel keeps it, and the others take the lowest numbers left. */
  private static List<Integer> ofFiles(List<OptionalInt> stated, Notices notices) {
    long unnamed = stated.stream().filter(OptionalInt::isEmpty).count();
    if (unnamed > 0) {
      notices.warning(
          unnamed
              + " of the "
              + stated.size()
              + " files name no channel, and are taken as channels of one event, numbered in the"
              + " order given; to fix their numbers, put ch1, ch2 and so on in their names");
    }
    PrimitiveIterator.OfInt free =
        IntStream.iterate(0, id -> id + 1)
            .filter(id -> !stated.contains(OptionalInt.of(id)))
            .iterator();
    return ofColumns(
        stated.stream().map(id -> OptionalInt.of(id.orElseGet(free::nextInt))).toList());
  }
}
