package org.tamce.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tamce.analysis.Settings;
import org.tamce.batch.cli.Console;
import org.tamce.common.Glob;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.histograms.Heading;
import org.tamce.histograms.Histogram;
import org.tamce.histograms.aida.AidaReader;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.io.input.Field;
import org.tamce.io.input.Format;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.StoredFriend;
import org.tamce.io.options.Hertz;
import org.tamce.io.options.Selection;
import org.tamce.job.JobOptions;

/** What {@code inspect} says of a file, for people and for programs. */
record Description(String text, Map<String, Object> json) {
  private static final int MOST_KEYS_LISTED = 50;

  /**
   * Describes the first of some inputs.
   *
   * @param operands what the suggested command is to be given
   * @param calibration the options that it has for delays and groups
   */
  static Description of(
      List<Input> inputs,
      Inspection inspection,
      List<Path> operands,
      Map<String, String> calibration,
      Console console) {
    Input input = inputs.get(0);
    List<String> lines = new ArrayList<>();
    lines.add(
        input.label()
            + ": "
            + inspection.format().description()
            + inspection.listing().map(listing -> " " + listing.version()).orElse("")
            + (inputs.size() > 1 ? ", the first of " + inputs.size() + " inputs" : ""));
    List<List<String>> keys =
        inspection.listing().stream()
            .flatMap(listing -> listing.objects().stream())
            .map(object -> List.of(object.name(), object.className()))
            .toList();
    if (!keys.isEmpty()) {
      lines.add(
          Text.table("  ", keys.stream().limit(MOST_KEYS_LISTED).toList())
              + (keys.size() > MOST_KEYS_LISTED
                  ? "\n  and " + (keys.size() - MOST_KEYS_LISTED) + " more keys"
                  : ""));
    }
    inspection.tables().forEach(found -> lines.add(tableText(found.table(), inspection.format())));
    Map<String, Object> json =
        Json.of(
            "files", input.files().stream().map(Path::toString).toList(),
            "format", inspection.format().key(),
            "keys",
                keys.stream().map(key -> Json.of("name", key.get(0), "class", key.get(1))).toList(),
            "trees", inspection.tables().stream().map(Description::tableJson).toList());
    listFriends(inspection.friends(), lines, json);
    inspection
        .reading()
        .ifPresent(reading -> suggest(reading, operands, calibration, console, lines, json));
    offer(inspection.alternatives(), operands, console, lines, json);
    inspection
        .obstacle()
        .ifPresent(
            obstacle -> {
              lines.add("\nNo events can be read yet: " + obstacle);
              json.put("obstacle", obstacle);
            });
    return new Description(Text.printable(String.join("\n", lines)), json);
  }

  private static void listFriends(
      List<StoredFriend> friends, List<String> lines, Map<String, Object> json) {
    if (friends.isEmpty()) {
      return;
    }
    List<List<String>> rows =
        friends.stream()
            .map(f -> List.of("of " + f.owner(), f.alias() + "=" + f.file() + ":" + f.tree()))
            .toList();
    lines.add("\nStored friends, as ALIAS=FILE:TREE:\n" + Text.table("  ", rows));
    json.put(
        "friends",
        friends.stream()
            .map(
                f ->
                    Json.of(
                        "of", f.owner(), "alias", f.alias(), "file", f.file(), "tree", f.tree()))
            .toList());
  }

  private static String tableText(Table table, Format format) {
    List<List<String>> rows =
        Stream.concat(
                table.columns().stream()
                    .map(column -> List.of(column.path(), column.declaration())),
                table.others().stream()
                    .map(other -> List.of(other.path(), "(" + other.reason() + ")")))
            .sorted(Comparator.comparing(row -> row.get(0), Glob.NATURAL_ORDER))
            .toList();
    return "\n"
        + format.tableNoun()
        + " "
        + table.name()
        + ", "
        + Text.count(table.entries(), "entry")
        + ":\n"
        + Text.table("  ", rows);
  }

  private static Map<String, Object> tableJson(Inspection.Layouts found) {
    Table table = found.table();
    ColumnNames names = new ColumnNames(table);
    return Json.of(
        "name",
        table.name(),
        "entries",
        table.entries(),
        "branches",
        table.columns().stream()
            .map(
                c ->
                    Json.of(
                        "path",
                        c.path(),
                        "name",
                        c.depth() > 0 ? names.shortName(c) : names.fullName(c),
                        "type",
                        c.type().label(),
                        "shape",
                        c.shape()))
            .toList(),
        "others",
        table.others().stream()
            .map(other -> Json.of("path", other.path(), "reason", other.reason()))
            .toList(),
        "layouts",
        found.options().stream().map(Description::options).toList());
  }

  private static Map<String, Object> options(Selection selection) {
    return new LinkedHashMap<>(selection.options().toText());
  }

  private static Map<String, Object> runOptions(Inspection.Reading reading) {
    Map<String, Object> options = options(reading.options());
    // The usual window would score nothing in a shorter record.
    if (reading.longest() >= 2 && reading.longest() < Settings.defaults().window()) {
      options.put("window", Integer.toString(Math.max(2, reading.longest() / 2)));
    }
    return options;
  }

  private static List<String> runArguments(Map<String, Object> options, List<Path> operands) {
    List<String> words = new ArrayList<>(List.of("run"));
    operands.forEach(path -> words.add(Console.word(path)));
    options.forEach((name, value) -> words.addAll(List.of("--" + name, value.toString())));
    String stem =
        String.valueOf(operands.get(0).toAbsolutePath().normalize().getFileName())
            .replaceFirst("\\..*", "");
    words.addAll(List.of("-o", Console.word(Path.of((stem.isEmpty() ? "run" : stem) + ".aida"))));
    return words;
  }

  /** Adds the other plausible readings. */
  private static void offer(
      List<Inspection.Reading> readings,
      List<Path> operands,
      Console console,
      List<String> lines,
      Map<String, Object> json) {
    List<Map<String, Object>> alternatives = new ArrayList<>();
    for (Inspection.Reading reading : readings) {
      Map<String, Object> own = new LinkedHashMap<>();
      List<String> text = new ArrayList<>();
      suggest(reading, operands, Map.of(), console, text, own);
      lines.add(
          "\nOr, as "
              + Text.count(reading.channels().size(), "channel")
              + " of "
              + reading.longest()
              + " samples:\n  "
              + own.get("command"));
      alternatives.add(own);
    }
    json.put("alternatives", alternatives);
  }

  private static void suggest(
      Inspection.Reading reading,
      List<Path> operands,
      Map<String, String> calibration,
      Console console,
      List<String> lines,
      Map<String, Object> json) {
    Map<String, Object> options = runOptions(reading);
    // The member "options" says only how to read the file, and a form is filled from it.
    Map<String, Object> all = new LinkedHashMap<>(options);
    all.putAll(calibration);
    List<String> words = runArguments(all, operands);
    String length =
        reading.shortest()
            + (reading.longest() > reading.shortest() ? " to " + reading.longest() : "");
    lines.add(
        "\n"
            + (reading.events() == Inspection.UNCOUNTED
                ? "Events"
                : Text.count(reading.events(), "event"))
            + " of "
            + Text.count(reading.channels().size(), "channel")
            + " ("
            + OptionValues.channelText(reading.channels())
            + "); the first have "
            + length
            + " samples.");
    reading.remarks().forEach(remark -> lines.add("Note: " + remark + "."));
    json.put("remarks", reading.remarks());
    reading.sampleRate().ifPresent(rate -> lines.add("Sample rate: " + Hertz.text(rate) + "."));
    reading.sampleRate().ifPresent(rate -> json.put("sample_rate", rate));
    List<String> scalars = reading.fields().stream().map(Field::name).toList();
    if (!scalars.isEmpty()) {
      lines.add("Scalars for --keep: " + String.join(", ", scalars) + ".");
    }
    if (reading.channels().size() == 1) {
      lines.add(
          "Coherence needs two channels: add the files of the others, or split a flat array with"
              + " --shape CxS.");
    }
    if (!calibration.isEmpty()) {
      lines.add(
          calibration.containsKey(JobOptions.GROUP.name())
              ? "In the first events, only some of the channels share a signal."
              : "In the first events, the channels share a signal at different delays.");
    }
    lines.add("\nTo analyse it:\n  " + console.commandLine(words));
    json.putAll(
        Json.of(
            "channels",
            reading.channels(),
            "samples",
            reading.longest(),
            "scalars",
            scalars,
            "options",
            options,
            "arguments",
            words,
            "command",
            console.commandLine(words)));
  }

  /** Describes an AIDA file. */
  static Description ofAida(Path path) throws IOException {
    List<Map<String, Object>> objects = new ArrayList<>();
    Map<String, long[]> counts = new HashMap<>();
    AidaReader.read(
        path,
        new AidaReader.Listener() {
          private long[] add(String kind, Heading heading, long entries) {
            objects.add(Json.of("path", heading.path(), "kind", kind, "title", heading.title()));
            return counts.computeIfAbsent(heading.path(), key -> new long[] {entries});
          }

          @Override
          public void histogram(Histogram histogram) {
            add(AidaReader.kind(histogram), histogram.heading(), histogram.allEntries());
          }

          @Override
          public void dataPoints(DataPoints points) {
            add("dataPointSet", points.heading(), points.points().size());
          }

          @Override
          public Optional<RowSink> tuple(Heading heading, List<TupleColumn> columns) {
            long[] rows = add("tuple", heading, 0);
            objects
                .get(objects.size() - 1)
                .put("columns", columns.stream().map(TupleColumn::name).toList());
            return Optional.of(row -> rows[0]++);
          }

          @Override
          public void other(String kind, Heading heading) {
            objects.add(Json.of("path", heading.path(), "kind", kind, "title", heading.title()));
          }
        });
    List<List<String>> rows = new ArrayList<>();
    for (Map<String, Object> object : objects) {
      long[] count = counts.get(String.valueOf(object.get("path")));
      if (count != null) {
        object.put("entries", count[0]);
      }
      rows.add(
          List.of(
              String.valueOf(object.get("path")),
              String.valueOf(object.get("kind")),
              count == null ? "" : Text.count(count[0], "entry"),
              String.valueOf(object.get("title"))));
    }
    return new Description(
        Text.printable(path + ": AIDA\n") + Text.table("  ", rows),
        Json.of("files", List.of(path.toString()), "format", "aida", "objects", objects));
  }
}
