package org.tamce.batch.internal.console;

import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.histograms.result.Warnings;

/**
 * A job's warnings and damage: each is said once, a flood is cut short, and the result keeps them.
 */
public final class Log implements Notices {
  private static final int MOST_SHOWN = 40;
  private static final int MOST_KEPT = 200;
  private static final Pattern MORE = Pattern.compile("and (\\d{1,18}) more warnings");

  private final Progress progress;
  private final boolean strict;
  private final Set<String> kept = new LinkedHashSet<>();
  private final Set<String> placeless = new HashSet<>();
  private String latest = "";
  private long dropped;
  private boolean damaged;

  /** Starts a log that writes between the updates of a progress display. */
  public Log(Progress progress, boolean strict) {
    this.progress = progress;
    this.strict = strict;
  }

  /** Starts the log that some arguments ask for, and warns of those that can have no effect. */
  public static Log of(Arguments arguments, Console console) {
    Progress.Style style =
        arguments
            .find(CommonOptions.PROGRESS)
            .orElse(console.terminal() ? Progress.Style.BAR : Progress.Style.LINES);
    Log log =
        new Log(
            new Progress(style, console.err(), System::nanoTime),
            arguments.get(CommonOptions.STRICT));
    arguments.warnings().forEach(log::warning);
    return log;
  }

  /** Returns the progress display. */
  public Progress progress() {
    return progress;
  }

  @Override
  public synchronized void warning(String message) {
    if (message.equals(latest) || kept.contains(message)) {
      return;
    }
    latest = message;
    String gist = Warnings.withoutPlace(message);
    if (!gist.equals(message) && placeless.size() < MOST_SHOWN) {
      // It is about the whole job and comes last, so no flood from single files may hide it.
      if (placeless.add(gist)) {
        kept.add(message);
        progress.say("tamce: warning: " + message);
      }
      return;
    }
    if (kept.size() >= MOST_KEPT) {
      dropped++;
      return;
    }
    kept.add(message);
    int ordinary = kept.size() - placeless.size();
    if (ordinary <= MOST_SHOWN) {
      progress.say("tamce: warning: " + message);
    } else if (ordinary == MOST_SHOWN + 1) {
      progress.say("tamce: further warnings are not shown; a result's provenance has more of them");
    }
  }

  @Override
  public synchronized void damage(String message) {
    if (strict) {
      throw new UncheckedIOException(new DataException(message + " (--strict stops here)"));
    }
    damaged = true;
    warning(message);
  }

  /** Takes up the warnings of an earlier try at the same job. */
  public synchronized void restore(List<String> warnings, boolean withDamage) {
    for (String message : warnings) {
      Matcher count = MORE.matcher(message);
      if (count.matches()) {
        dropped = Long.parseLong(count.group(1));
      } else {
        warning(message);
      }
    }
    damaged |= withDamage;
  }

  /** Returns whether damage ends the job. */
  public boolean isStrict() {
    return strict;
  }

  /** Returns what has been said. */
  public synchronized List<String> warnings() {
    return Stream.concat(
            kept.stream(),
            Stream.of("and " + dropped + " more warnings").filter(more -> dropped > 0))
        .toList();
  }

  /** Returns the exit status of a job that has come to its end. */
  public synchronized ExitStatus status() {
    return damaged ? ExitStatus.DAMAGED_INPUT : ExitStatus.DONE;
  }
}
