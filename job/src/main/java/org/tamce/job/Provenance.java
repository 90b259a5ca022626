package org.tamce.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Json;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.job.output.NamedResult;

/** How a result came about. Immutable. */
public final class Provenance {
  private final ResultMetadata metadata;

  /** The entries {@code from} up to {@code to} of the input with the index {@code file}. */
  public record EntryRange(int file, long from, long to) {}

  Provenance(ResultMetadata metadata) {
    this.metadata = metadata;
  }

  /** Returns the release that wrote the result. */
  public String program() {
    return metadata.program();
  }

  /** Returns the configuration that repeats the job, with its delays. */
  public JobConfig config() {
    return NamedResult.configOf(metadata);
  }

  /** Returns the files of each input, in the order that the column {@code file} counts them. */
  public List<List<String>> inputs() {
    return metadata.inputs().stream().map(input -> List.copyOf(input.files())).toList();
  }

  /** Returns the entries that have rows, in the order of the rows. */
  public List<EntryRange> entries() {
    return metadata.parts().stream()
        .map(part -> new EntryRange(part.file(), part.from(), part.to()))
        .toList();
  }

  /** Returns the warnings that the result has stored. */
  public List<String> warnings() {
    return List.copyOf(metadata.warnings());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Provenance that && metadata.equals(that.metadata);
  }

  @Override
  public int hashCode() {
    return metadata.hashCode();
  }

  /** Returns the provenance as JSON. */
  @Override
  public String toString() {
    return Json.pretty(metadata.toJson());
  }
}
