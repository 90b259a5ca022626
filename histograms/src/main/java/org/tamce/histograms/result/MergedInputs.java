package org.tamce.histograms.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.MismatchException;
import org.tamce.histograms.result.ResultMetadata.InputIdentity;

/** The inputs of the results of a merge, numbered as they first appear. */
final class MergedInputs {
  private final List<InputIdentity> sources = new ArrayList<>();
  private final Map<InputKey, Integer> numbers = new HashMap<>();
  private final Map<InputProperty, ValueInResult> contents = new HashMap<>();
  private final Map<List<String>, ValueInResult> addresses = new HashMap<>();
  private final Map<List<String>, String> warnings = new LinkedHashMap<>();

  /**
   * What makes two inputs the same. The folder does not count, as a batch system may copy a file to
   * each job's own; a job that was given one file twice has two occurrences of it.
   */
  private record InputKey(String name, String fingerprint, int occurrence) {}

  /** Something that a result may know of an input, beyond its identity. */
  private record InputProperty(int input, String description) {}

  private record ValueInResult(Path result, String value) {}

  /** Returns the number of each input of a result, and refuses one that others saw differently. */
  List<Integer> add(Path result, List<InputIdentity> given) throws MismatchException {
    Map<InputKey, Integer> occurrences = new HashMap<>();
    List<Integer> found = new ArrayList<>();
    for (InputIdentity source : given) {
      int occurrence =
          occurrences.merge(new InputKey(source.name(), source.fingerprint(), 0), 1, Integer::sum);
      int number =
          numbers.computeIfAbsent(
              new InputKey(source.name(), source.fingerprint(), occurrence), id -> sources.size());
      if (number == sources.size()) {
        sources.add(source);
      }
      compareContent(result, source, number);
      compareAddress(result, source);
      found.add(number);
    }
    return found;
  }

  private void compareContent(Path result, InputIdentity source, int number)
      throws MismatchException {
    for (Map.Entry<String, String> companion : source.companions().entrySet()) {
      requireSame(
          new InputProperty(number, "the companion file " + companion.getKey()),
          new ValueInResult(result, companion.getValue()));
    }
    if (!source.checksum().isEmpty()) {
      String description =
          source.name() + (source.companions().isEmpty() ? "" : " or one of its companion files");
      requireSame(
          new InputProperty(number, description), new ValueInResult(result, source.checksum()));
      sources.set(number, sources.get(number).withChecksum(source.checksum()));
    }
  }

  private void requireSame(InputProperty content, ValueInResult now) throws MismatchException {
    ValueInResult earlier = contents.computeIfAbsent(content, first -> now);
    if (!earlier.value().equals(now.value())) {
      throw new MismatchException(
          now.result()
              + ": it is a part of another job than "
              + earlier.result()
              + ": "
              + content.description()
              + " changed between them. Run the older one again");
    }
  }

  /** A folder may be used again for another run, so this is no reason to refuse. */
  private void compareAddress(Path result, InputIdentity source) {
    ValueInResult earlier =
        addresses.computeIfAbsent(
            source.files(), first -> new ValueInResult(result, source.fingerprint()));
    if (!earlier.value().equals(source.fingerprint())) {
      warnings.putIfAbsent(
          source.files(),
          String.join(" + ", source.files())
              + " had other content for "
              + result
              + " than for "
              + earlier.result()
              + ", so it counts as two inputs; check that neither result is out of date");
    }
  }

  /** Returns a view of the inputs so far. */
  List<InputIdentity> sources() {
    return Collections.unmodifiableList(sources);
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}
