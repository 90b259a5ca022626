package org.tamce.histograms.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.histograms.result.ResultMetadata.EntryInterval;
import org.tamce.histograms.result.ResultMetadata.InputIdentity;

/** A provenance as it is stored. The components are its JSON members, in their order. */
record ProvenanceJson(
    Long format,
    String program,
    Map<String, String> settings,
    DelayLists delays,
    List<ProvenanceJson.InputJson> inputs,
    List<ProvenanceJson.PartJson> parts,
    List<String> warnings,
    ProvenanceJson.@Nullable ShardsJson shards,
    @Nullable Map<String, Object> health) {

  record InputJson(
      List<String> files,
      String fingerprint,
      @Nullable Map<String, String> companions,
      @Nullable String checksum) {
    static InputJson of(InputIdentity input) {
      return new InputJson(
          input.files(),
          input.fingerprint(),
          input.companions().isEmpty() ? null : input.companions(),
          input.checksum().isEmpty() ? null : input.checksum());
    }

    InputIdentity toIdentity() {
      return new InputIdentity(
          files,
          fingerprint,
          Objects.requireNonNullElse(companions, Map.of()),
          Objects.requireNonNullElse(checksum, ""));
    }
  }

  record PartJson(Long file, Long from, Long to) {}

  record ShardsJson(List<Long> indices, Long count) {}

  static ProvenanceJson of(ResultMetadata metadata) {
    List<Long> indices = metadata.shards().indices().stream().map(Long::valueOf).toList();
    return new ProvenanceJson(
        (long) ResultMetadata.FORMAT,
        metadata.program(),
        metadata.settings(),
        DelayLists.of(metadata.delays()),
        metadata.inputs().stream().map(InputJson::of).toList(),
        metadata.parts().stream()
            .map(part -> new PartJson((long) part.file(), part.from(), part.to()))
            .toList(),
        metadata.warnings(),
        indices.size() > 1 ? new ShardsJson(indices, (long) metadata.shards().count()) : null,
        metadata.health().isEmpty() ? null : metadata.health());
  }

  static ProvenanceJson bind(Map<String, Object> json) throws DataException {
    Json.requireVersion("format", json.get("format"), ResultMetadata.FORMAT);
    return Json.bind(json, ProvenanceJson.class, "shards", "health", "companions", "checksum");
  }

  ResultMetadata toMetadata() throws DataException {
    List<EntryInterval> intervals = new ArrayList<>();
    for (PartJson part : parts) {
      if (part.file() < 0
          || part.file() >= inputs.size()
          || part.from() < 0
          || part.to() < part.from()) {
        throw new DataException("its provenance has a part that cannot be: " + Json.compact(part));
      }
      intervals.add(new EntryInterval(part.file().intValue(), part.from(), part.to()));
    }
    return new ResultMetadata(
        program,
        settings,
        delays.byChannel(),
        inputs.stream().map(InputJson::toIdentity).toList(),
        intervals,
        warnings,
        shardSet(),
        Map.of());
  }

  /** A single shard is stored as a setting, so that it can be repeated. Merged ones are listed. */
  private ShardSet shardSet() throws DataException {
    try {
      if (shards != null) {
        return new ShardSet(
            shards.indices().stream().map(Math::toIntExact).toList(),
            Math.toIntExact(shards.count()));
      }
      String setting = settings.getOrDefault(Merge.SHARD, "");
      int slash = setting.indexOf('/');
      return slash < 0
          ? ShardSet.NONE
          : new ShardSet(
              List.of(Integer.valueOf(setting.substring(0, slash))),
              Integer.parseInt(setting.substring(slash + 1)));
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new DataException("its provenance has a shard that cannot be", e);
    }
  }
}
