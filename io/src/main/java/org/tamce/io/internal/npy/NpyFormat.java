package org.tamce.io.internal.npy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.UrlPath;
import org.tamce.common.table.Column;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.input.Companions;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.files.DataFiles;
import org.tamce.io.internal.table.ColumnFormat;
import org.tamce.io.internal.table.RelatedBranches;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.internal.table.TableOptions;
import org.tamce.io.options.Selection;

/** A NumPy array, with the arrays beside it as further columns. */
public final class NpyFormat implements ColumnFormat {
  /**
   * The "mask" of x.mask.npy. It starts with a letter: x.1.npy is rather the next part of a run.
   */
  private static final Pattern COMPANION_NAME = Pattern.compile("(?<=\\.)[A-Za-z]\\w*(?=\\.npy$)");

  @Override
  public String key() {
    return "npy";
  }

  @Override
  public String description() {
    return "NumPy array";
  }

  @Override
  public boolean hasMagicNumber(ByteSource start) throws IOException {
    return start.holds(0, NpyFile.MAGIC);
  }

  @Override
  public String tableNoun() {
    return "Array";
  }

  @Override
  public Table table(OpenInput input, Selection options) throws IOException {
    Notices notices = input.notices();
    NpyFile array = new NpyFile(input.first().bytes());
    boolean oneEvent =
        array.axes() == 2
            && !options.has(InputOptions.SHAPE)
            && options.sampleAxis() != SampleAxis.ENTRY
            && !options.has(InputOptions.CHANNEL_ID);
    if (oneEvent) {
      notices.warning(
          "it has two axes, and is read as one event of channels by samples; if each row is an"
              + " event, give --shape CxS");
    }
    Column waveforms = array.column(Companions.WAVEFORMS, oneEvent, notices);
    List<Column> columns = new ArrayList<>(List.of(waveforms));
    for (Map.Entry<String, Path> named : wantedCompanions(input, options).entrySet()) {
      if (options.has(InputOptions.FRIEND) && !input.input().storage().exists(named.getValue())) {
        continue;
      }
      try {
        NpyFile companion = new NpyFile(input.openFile(named.getValue()).bytes());
        boolean byChannel =
            companion.axes() == 2
                || Stream.of(InputOptions.LENGTH, InputOptions.EVENT_DELAYS)
                    .anyMatch(option -> options.names(option).contains(named.getKey()));
        columns.add(companion.column(named.getKey(), oneEvent && byChannel, notices));
      } catch (DataException e) {
        throw Problems.within("its branch '" + named.getKey() + "'", e);
      }
    }
    return new Table(input.first().name(), waveforms.entries(), columns, List.of());
  }

  /** If an expression has a name with no file, all companions are opened, to offer their names. */
  private static Map<String, Path> wantedCompanions(OpenInput input, Selection options)
      throws IOException {
    Path array = input.first().path();
    Map<String, Path> wanted = Companions.named(array, options);
    List<String> computed = ComputedFields.namesIn(options);
    boolean lacking =
        wanted
            .entrySet()
            .removeIf(
                named ->
                    computed.contains(named.getKey())
                        && !input.input().storage().exists(named.getValue()));
    if (lacking && !options.has(InputOptions.FRIEND) && isLocal(array)) {
      Companions.present(array)
          .forEach(name -> wanted.putIfAbsent(name, Companions.path(array, name)));
    }
    return wanted;
  }

  private static boolean isLocal(Path array) {
    return !(array instanceof UrlPath) && Files.exists(array);
  }

  @Override
  public Selection complete(OpenInput input, Table table, Selection given) throws IOException {
    Selection array = Selection.of(InputOptions.WAVEFORMS, List.of(Companions.WAVEFORMS));
    return TableOptions.checked(table, given, given.orElse(array), input.notices());
  }

  @Override
  public Suggestions suggest(OpenInput open, Selection given) throws IOException {
    List<String> companions = Companions.present(open.input().files().get(0));
    Selection all =
        companions.isEmpty() ? given : given.orElse(Selection.of(InputOptions.KEEP, companions));
    Table table = open.table(all);
    RelatedBranches related = new RelatedBranches(table);
    Selection array =
        Selection.of(InputOptions.WAVEFORMS, List.of(Companions.WAVEFORMS)).orElse(given);
    Selection extras = given.orElse(related.extras(array));
    List<Selection> options = related.sampleAxes(array).stream().map(extras::orElse).toList();
    return Suggestions.plain(List.of(new Inspection.Layouts(table, options)), options);
  }

  @Override
  public List<Path> companions(Path file, Selection selection) {
    return List.copyOf(Companions.named(file, selection).values());
  }

  @Override
  public Set<Path> companionsAmong(List<Path> arrays, Selection selection) {
    // With its name taken out, a companion has the path that the array gives for no name.
    Set<Path> stems =
        arrays.stream()
            .map(array -> DataFiles.absolute(Companions.path(array, "")))
            .collect(Collectors.toSet());
    Set<Path> companions = new HashSet<>();
    for (Path array : arrays) {
      Companions.named(array, selection)
          .values()
          .forEach(path -> companions.add(DataFiles.absolute(path)));
      String name = String.valueOf(array.getFileName());
      String unnamed = COMPANION_NAME.matcher(name).replaceFirst("");
      if (!unnamed.equals(name)
          && stems.contains(DataFiles.absolute(array.resolveSibling(unnamed)))) {
        companions.add(DataFiles.absolute(array));
      }
    }
    return companions;
  }

  @Override
  public Optional<List<String>> companionNames(Path file) throws IOException {
    return Optional.of(Companions.present(file));
  }
}
