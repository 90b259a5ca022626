package org.tamce.io.internal.root;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.Table;
import org.tamce.io.InputOptions;
import org.tamce.io.SampleAxis;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.OpenInput;
import org.tamce.io.input.Prefetch;
import org.tamce.io.internal.files.OwnOutputs;
import org.tamce.io.internal.table.ColumnFormat;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.internal.table.TableOptions;
import org.tamce.io.internal.table.TreeChoice;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;
import org.tamce.rootio.read.ReadAhead;
import org.tamce.rootio.read.RootFile;

/** ROOT files, whose tables are trees, or loose histograms and graphs. */
public final class RootFormat implements ColumnFormat {

  @Override
  public String key() {
    return "root";
  }

  @Override
  public String description() {
    return "ROOT";
  }

  @Override
  public Set<Option<?>> options() {
    Set<Option<?>> options = new HashSet<>(OPTIONS);
    options.add(InputOptions.TREE);
    options.add(InputOptions.CHANNEL_TREES);
    return options;
  }

  @Override
  public boolean hasMagicNumber(ByteSource start) throws IOException {
    // The version follows the word, and tells the file from text that starts with it.
    return start.holds(0, "root\0");
  }

  @Override
  public boolean isJobResult(ByteSource file) throws IOException {
    return OwnOutputs.isRootResult(file);
  }

  @Override
  public boolean isIdentifiedByItsEnds() {
    return true;
  }

  @Override
  public boolean scansForChannels() {
    return true;
  }

  @Override
  public String tableNoun() {
    return "Tree";
  }

  @Override
  public Table table(OpenInput input, Selection options) throws IOException {
    return Trees.choose(file(input), options);
  }

  @Override
  public Selection complete(OpenInput input, Table table, Selection given) throws IOException {
    Notices notices = input.notices();
    Selection complete =
        given.has(InputOptions.WAVEFORMS) ? given : TableOptions.guessed(table, given, notices);
    if (!given.has(InputOptions.TREE)) {
      LooseObjects.remark(table).ifPresent(notices::warning);
    }
    return TreeChoice.option(table, given)
        .orElse(TableOptions.checked(table, given, complete, notices));
  }

  @Override
  public String tableName(Selection selection) {
    return selection
        .text(InputOptions.TREE)
        .or(() -> selection.text(InputOptions.CHANNEL_TREES))
        .orElse("")
        .replaceFirst(";\\d+$", "");
  }

  @Override
  public List<String> tableNames(OpenInput input) throws IOException {
    return Trees.all(file(input)).stream().map(RootFile.Item::path).toList();
  }

  @Override
  public Suggestions suggest(OpenInput input, Selection given) throws IOException {
    return Trees.suggest(input, given);
  }

  @Override
  public Optional<Inspection.Listing> listing(OpenInput input) throws IOException {
    RootFile file = file(input);
    List<Inspection.StoredObject> objects =
        file.items().stream()
            .map(
                item ->
                    new Inspection.StoredObject(
                        item.path() + ";" + item.key().cycle(), item.key().className()))
            .toList();
    return Optional.of(new Inspection.Listing(file.version(), objects));
  }

  @Override
  public Optional<NavigableSet<Long>> clusters(OpenInput input, Selection selection)
      throws IOException {
    return selection.sampleAxis() == SampleAxis.ENTRY
        ? Optional.empty()
        : Optional.ofNullable(Trees.clusters(file(input), selection));
  }

  /** The shards of a TTree keep their exact cuts, so that they merge with those already stored. */
  @Override
  public boolean shardsFollowClusters(OpenInput input, Selection selection) throws IOException {
    return Trees.namesRntuple(file(input), selection);
  }

  @Override
  public Prefetch prefetch(OpenInput input) throws IOException {
    ReadAhead baskets = file(input).readAhead();
    return new Prefetch() {
      @Override
      public void setDepth(int blocks) {
        baskets.setDepth(blocks);
      }

      @Override
      public boolean help() {
        return baskets.help();
      }
    };
  }

  /** Returns an input as a ROOT file, which is opened once. */
  public static RootFile file(OpenInput input) throws IOException {
    return input.parsed(
        RootFile.class,
        () -> {
          RootFile file = new RootFile(input.first().bytes(), input.notices());
          input.closeLater(file::close);
          return file;
        });
  }
}
