package org.tamce.jas3.internal;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code tamce inspect --json} found in a file. */
final class InspectedFile {
  private final JsonValue json;
  private final List<String> files;
  private final String obstacle;

  private InspectedFile(JsonValue json, List<String> files, String obstacle) {
    this.json = json;
    this.files = files;
    this.obstacle = obstacle;
  }

  /** Stands for a file of which nothing is known until the user gives an option. */
  static InspectedFile blocked(String input, String obstacle) {
    return new InspectedFile(JsonValue.parse("{}"), Collections.singletonList(input), obstacle);
  }

  static InspectedFile parse(String input, String output) throws IOException {
    JsonValue json;
    try {
      // Some flags make Java itself print to standard output first.
      json = JsonValue.parse(output.substring(Math.max(0, output.indexOf('{'))));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          input
              + ": the engine's description cannot be read, as "
              + e.getMessage()
              + "; run 'tamce jas3-install' again, so that plugin and engine match",
          e);
    }
    if (json.get("format").text().equals("aida")) {
      throw new IOException(input + ": it holds results, not waveforms; use TAMCE > Open result");
    }
    // The engine leaves out the token of a URL.
    List<String> files =
        Urls.isUrl(input) ? Collections.singletonList(input) : json.get("files").texts();
    return new InspectedFile(json, files, json.get("obstacle").text());
  }

  /** Returns the file, with those of the run's other channels. */
  List<String> files() {
    return files;
  }

  boolean isRoot() {
    return json.get("format").text().equals("root");
  }

  /** Returns whether it is a ROOT file that {@code tamce run} wrote. */
  boolean isResult() {
    return branches("events", 0).containsAll(Arrays.asList("status", "G", "Q"))
        && json.get("keys").items().stream()
            .anyMatch(key -> key.get("name").text().startsWith("provenance;"));
  }

  /** Returns the names of the trees; an array counts as one, and other formats have none. */
  List<String> trees() {
    return json.get("trees").items().stream()
        .map(tree -> tree.get("name").text())
        .collect(Collectors.toList());
  }

  private Stream<JsonValue> inTree(String tree, String list) {
    return json.get("trees").items().stream()
        .filter(candidate -> candidate.get("name").text().equals(tree))
        .flatMap(found -> found.get(list).items().stream());
  }

  /** Returns a tree's branches with at least some dimensions. */
  List<String> branches(String tree, int dimensions) {
    return inTree(tree, "branches")
        .filter(branch -> branch.get("shape").items().size() >= dimensions)
        .map(branch -> branch.get("name").text())
        .collect(Collectors.toList());
  }

  /** Returns each set of options that would read waveforms from a tree, the likeliest first. */
  List<Map<String, String>> layouts(String tree) {
    return inTree(tree, "layouts").map(JsonValue::textsByName).collect(Collectors.toList());
  }

  /** Returns the options that the engine has tried on the file. */
  Map<String, String> suggestion() {
    return json.get("options").textsByName();
  }

  /** Returns the ids of the channels that the suggestion reads, as in 0-3,9. */
  String channels() {
    List<Integer> ids =
        json.get("channels").texts().stream().map(Integer::valueOf).collect(Collectors.toList());
    return new ChannelAxis(ids).ranges();
  }

  /** Returns a few lines on what the file holds, or on why no events can be read yet. */
  String description() {
    String more = files().size() > 1 ? " and " + (files().size() - 1) + " more" : "";
    return obstacle.isEmpty()
        ? new File(Urls.withoutSecrets(files().get(0))).getName()
            + more
            + ": channels "
            + channels()
            + ", with up to "
            + json.get("samples").text()
            + " samples in the first events"
        : Urls.withoutSecrets(obstacle);
  }

  /** Returns a key that the files of one detector share, so that its choices stay with them. */
  String detector() {
    String traits =
        json.get("format").text() + (isRoot() ? trees() : "") + suggestion() + channels();
    return Integer.toHexString(traits.hashCode());
  }
}
