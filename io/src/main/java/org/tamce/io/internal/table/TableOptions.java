package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.CHANNELS;
import static org.tamce.io.InputOptions.CHANNEL_ID;
import static org.tamce.io.InputOptions.COINCIDENCE;
import static org.tamce.io.InputOptions.SAMPLE_AXIS;
import static org.tamce.io.InputOptions.SHAPE;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.table.Table;
import org.tamce.io.options.Selection;

/** Completes the options of a table where there is only one way to read it, and says its doubts. */
public final class TableOptions {
  private static final int CHOICES_LISTED = 6;

  private TableOptions() {}

  /** Returns the options with the sample axis, if it is clear, and warns of unused branches. */
  public static Selection checked(Table table, Selection given, Selection found, Notices notices)
      throws IOException {
    Selection complete = found;
    RelatedBranches related = new RelatedBranches(table);
    List<Selection> axes = related.sampleAxes(complete);
    if (axes.stream().allMatch(axis -> axis.has(SAMPLE_AXIS))) {
      // A user who names the branch has said how to read it, so only an array is turned unasked.
      boolean turned = !given.has(WAVEFORMS);
      complete = turned ? complete.orElse(axes.get(0)) : complete;
      notices.warning(
          "its waveforms look like samples by channels"
              + (turned
                  ? ", and are read so; if they are not, give --sample-axis last"
                  : "; if they are, add --sample-axis first"));
    }
    FlatOrder.doubt(table, given, complete).ifPresent(notices::warning);
    List<String> overlooked = related.overlooked(complete).arguments();
    if (!overlooked.isEmpty()) {
      notices.warning(
          "a branch that seems to go with the waveforms is not used; if it should be, add "
              + String.join(" ", overlooked));
    }
    return complete;
  }

  /** Returns the options that read the only waveforms of a table. */
  public static Selection guessed(Table table, Selection given, Notices notices)
      throws IOException {
    LayoutCandidate only = onlyCandidate(table, given);
    if (Stream.of(SHAPE, CHANNEL_ID).anyMatch(given::has)) {
      return given.orElse(only.options().only(WAVEFORMS, SAMPLE_AXIS));
    }
    if (only.options().has(COINCIDENCE) && !given.has(COINCIDENCE)) {
      notices.warning(
          "hits are grouped with a guessed --coincidence "
              + only.options().text(COINCIDENCE).orElseThrow()
              + "; check it against the units of the times");
    }
    if (!given.has(CHANNELS)) {
      only.remarks().forEach(remark -> notices.warning(remark + "; --channels picks others"));
    }
    return given.orElse(only.options());
  }

  private static LayoutCandidate onlyCandidate(Table table, Selection given) throws IOException {
    LayoutGuess guess = new LayoutGuess(table);
    List<LayoutCandidate> candidates =
        guess.candidates().stream().filter(one -> agrees(one, given)).toList();
    if (candidates.isEmpty()) {
      candidates = guess.idle();
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    throw new MismatchException(
        candidates.isEmpty()
            ? nothingFound("the tree " + table.name(), guess.passedOver())
            : "several branches could be the waveforms; pick with "
                + candidates.stream()
                    .limit(CHOICES_LISTED)
                    .map(one -> String.join(" ", one.options().arguments()))
                    .collect(Collectors.joining(" or ")));
  }

  /** Returns whether a candidate has its samples where the user says that they are. */
  public static boolean agrees(LayoutCandidate candidate, Selection given) {
    return !given.has(SAMPLE_AXIS)
        || given.has(SHAPE)
        || given.sampleAxis() == candidate.options().sampleAxis();
  }

  /** Says that a place has no waveforms, with the reasons against its longest arrays. */
  public static String nothingFound(String place, List<String> reasons) {
    return "no branch of "
        + place
        + " looks like waveforms"
        + (reasons.isEmpty()
            ? ""
            : reasons.stream().limit(4).collect(Collectors.joining("; ", " (", ")")))
        + ". If one holds them, name it with --waveforms (tamce inspect lists the branches)";
  }
}
