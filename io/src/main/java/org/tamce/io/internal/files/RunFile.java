package org.tamce.io.internal.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tamce.common.bytes.InputFile;

/**
 * What a file is of a run that is spread over several files.
 *
 * @param run is the same for the files of one run in one folder
 * @param channels labels that no other file of that run has
 * @param times when the hits in the file's start were taken, for a format with time tags
 */
public record RunFile(String run, Set<String> channels, RunFile.Times times) {
  /** The time tags at the start and in the middle of some hits. */
  public record Times(long first, long middle) {
    /** Fits before and after any others. */
    static final Times NONE = new Times(Long.MAX_VALUE, Long.MIN_VALUE);

    /** Both are medians, so that a corrupt tag does not count. */
    public static Times of(List<Long> tags) {
      return tags.isEmpty()
          ? NONE
          : new Times(median(tags.subList(0, Math.min(3, tags.size()))), median(tags));
    }

    private static long median(List<Long> tags) {
      return tags.stream().sorted().toList().get(tags.size() / 2);
    }
  }

  /** Makes a part with no time tags. */
  public RunFile(String run, Set<String> channels) {
    this(run, channels, Times.NONE);
  }

  /** Returns the part for a file whose name holds its channel where a pattern matches last. */
  public static Optional<RunFile> fromName(InputFile file, Pattern channel) {
    String name = file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return channel
        .matcher(name)
        .results()
        .reduce((earlier, later) -> later)
        .map(
            m ->
                new RunFile(
                    name.substring(0, m.start()) + "*" + name.substring(m.end()),
                    Set.of(m.group())));
  }

  /** Returns the number in the first group of a pattern's last match in a file's name. */
  public static OptionalInt numberInName(InputFile file, Pattern channel) {
    return channel
        .matcher(file.name())
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .reduce((earlier, later) -> later);
  }

  /** Returns the first list of ids in which each file has its own, or else their positions. */
  public static List<Integer> firstDistinct(List<List<OptionalInt>> candidates) {
    for (List<OptionalInt> ids : candidates) {
      List<Integer> present =
          ids.stream().flatMapToInt(OptionalInt::stream).boxed().distinct().toList();
      if (present.size() == ids.size()) {
        return present;
      }
    }
    return IntStream.range(0, candidates.get(0).size()).boxed().toList();
  }
}
