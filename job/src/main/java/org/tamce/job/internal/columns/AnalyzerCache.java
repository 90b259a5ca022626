package org.tamce.job.internal.columns;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.tamce.analysis.Delays;
import org.tamce.analysis.Settings;

/**
 * Keeps what was made for the last few delays, such as an analyzer with its working memory. For one
 * thread.
 *
 * @param <T> what is made
 */
public final class AnalyzerCache<T> {
  private static final int MOST_KEPT = 4;

  private final Settings settings;
  private final Function<Settings, T> factory;
  private final Map<Delays, T> made = new LinkedHashMap<>();

  /** Takes the settings, whose delays are replaced, and what to make of them. */
  public AnalyzerCache(Settings settings, Function<Settings, T> factory) {
    this.settings = settings;
    this.factory = factory;
  }

  /** Returns the one for some delays. */
  public T get(Delays delays) {
    T found = made.get(delays);
    if (found == null) {
      if (made.size() == MOST_KEPT) {
        made.remove(made.keySet().iterator().next());
      }
      found = factory.apply(settings.withDelays(delays));
      made.put(delays, found);
    }
    return found;
  }
}
