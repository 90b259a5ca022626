package org.tamce.job.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Urls;
import org.tamce.histograms.result.Warnings;
import org.tamce.job.JobListener;

/**
 * A job's warnings and damage: each is said once, a flood is cut short, and the result keeps them.
 */
public final class JobLog implements Notices {
  private static final int MOST_OF_THE_WHOLE_JOB = 40;
  private static final int MOST_KEPT = 200;
  private static final Pattern MORE = Pattern.compile("and (\\d{1,18}) more warnings");

  private final JobListener listener;
  private final Thread caller = Thread.currentThread();
  private final boolean strict;
  private final Set<String> kept = new LinkedHashSet<>();
  private final Set<String> placeless = new HashSet<>();
  private String latest = "";
  private long dropped;
  private boolean damaged;

  /** Starts a log on the job's own thread. If it is strict, damage ends the job. */
  public JobLog(JobListener listener, boolean strict) {
    this.listener = listener;
    this.strict = strict;
  }

  /** Passes on a message that is no warning. */
  public void info(String message) {
    listener.info(message);
  }

  /** Passes on how far the job is, and throws if it has been cancelled. */
  public void progress(long events, double fraction) {
    stopIfCancelled();
    listener.progress(events, fraction);
  }

  /** The whole work of a job. */
  public interface Work<T> {
    /** Does it. */
    T run() throws IOException;
  }

  /** Does a job's work, and gives its failures the classes that callers are promised. */
  public <T> T perform(Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (UncheckedIOException e) {
      stopIfCancelled();
      throw requireNonNull(e.getCause());
    } catch (IOException e) {
      // An interrupt closes the file that is in use, which shows as an error of that file.
      stopIfCancelled();
      throw e;
    }
  }

  private void stopIfCancelled() {
    if (listener.isCancelled() || caller.isInterrupted()) {
      throw new CancellationException("the job was cancelled");
    }
  }

  @Override
  public synchronized void warning(String text) {
    String message = Urls.withoutSecrets(text);
    if (message.equals(latest) || kept.contains(message)) {
      return;
    }
    latest = message;
    String gist = Warnings.withoutPlace(message);
    if (!gist.equals(message) && placeless.size() < MOST_OF_THE_WHOLE_JOB) {
      // It is about the whole job and comes last, so no flood from single files may hide it.
      if (placeless.add(gist)) {
        kept.add(message);
        listener.warning(message);
      }
      return;
    }
    if (kept.size() >= MOST_KEPT) {
      dropped++;
      return;
    }
    kept.add(message);
    listener.warning(message);
  }

  @Override
  public synchronized void damage(String message) {
    // An interrupt closes the file that is being read, which is no damage.
    stopIfCancelled();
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

  /** Returns whether any input was damaged. */
  public synchronized boolean hasDamage() {
    return damaged;
  }
}
