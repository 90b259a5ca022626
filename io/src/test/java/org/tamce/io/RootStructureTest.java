package org.tamce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.io.SampleFiles.root;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;
import org.tamce.rootio.read.RootFile;

/** Cycles, crashes, corruption and sizes: what has broken other readers of ROOT files. */
class RootStructureTest {
  @TempDir Path folder;

  private static int find(byte[] bytes, String text, int occurrence) {
    int at = -1;
    for (int i = 0; i <= occurrence; i++) {
      at = new String(bytes, ISO_8859_1).indexOf(text, at + 1);
    }
    assertThat(at).isPositive();
    return at;
  }

  /** A basket's key has 34 bytes before the length of its class's name. */
  private static int basket(byte[] bytes, int index) {
    return find(bytes, "\7TBasket", index) - 34;
  }

  private Path patched(String fixture, Consumer<ByteBuffer> change) throws IOException {
    byte[] bytes = Files.readAllBytes(root(fixture));
    change.accept(ByteBuffer.wrap(bytes));
    return Files.write(folder.resolve("patched.root"), bytes);
  }

  @Test
  void takesTheLargestCycleWhateverItsSign() throws IOException {
    assertThat(Read.of("tree cycles;1", root("structure")).entries()).hasSize(2);
    Path negative =
        patched(
            "structure",
            bytes -> {
              // The list of keys comes after the two trees, with the later cycle first.
              int cycle = find(bytes.array(), "\5TTree\6cycles", 2) - 10;
              assertThat(bytes.getShort(cycle)).isEqualTo((short) 2);
              bytes.putShort(cycle, (short) -2);
            });
    Read.of("tree cycles", negative).holdsTheSamples(0);
  }

  @Test
  void emptyTreeHasNoEvents() throws IOException {
    Read read = Read.of("tree empty", root("structure"));
    assertThat(read.entries()).isEmpty();
    assertThat(read.channels()).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unclosed", "unclosed-saved-keys"})
  void unclosedFileIsReadAsLastSavedAndSaysSo(String name) throws IOException {
    Read read = Read.of("waveforms adc", root(name));
    assertThat(read.damage()).singleElement().asString().contains(name, "never closed");
    // The last entries are in a basket inside the tree's record, after ordinary ones.
    new Read(read.channels(), read.entries(), List.of(), List.of()).holdsTheSamples(0);
  }

  @Test
  void unclosedFileWithNoTreeDoesNotPassForEmpty() {
    assertThatThrownBy(() -> Read.of("", root("unclosed-never-saved")))
        .hasMessageContaining("never closed");
  }

  @Test
  void readsARecordOfSeveralCompressedBlocks() throws IOException {
    double[] second = Read.of("channels 1", root("large-record")).row(0, 0);
    assertThat(second).hasSize(4_400_000).startsWith(44).endsWith(87);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zlib", "lzma", "lz4", "zstd"})
  void corruptBasketCostsOnlyItsOwnEvents(String codec) throws IOException {
    int offset = basket(Files.readAllBytes(root(codec)), 1);
    // ROOT gives Zstandard no checksum, so only damage to its structure can be seen.
    Path path =
        patched(
            codec,
            bytes ->
                bytes.putInt(
                    offset
                        + (codec.equals("zstd")
                            ? bytes.getShort(offset + 14) + 9
                            : bytes.getInt(offset) - 40),
                    0x5a5a5a5a));
    Read read = Read.of("", path);

    assertThat(read.entries())
        .extracting(entry -> entry.damage() != null)
        .containsExactly(false, false, true, true, false, false);
    assertThat(read.damage().get(0)).contains(path.toString(), "branch adc", "offset " + offset);
    assertThat(read.row(4, 1)).isEqualTo(SampleFiles.trace(4, 1, 80, 0));
    assertThat(Read.of("entries 4:6", path).damage()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2000000000, limit of 1 GiB",
    "6, 2000000000, limit of 1 GiB",
    "6, 1000000000, ends early",
    "0, 900000000, cut short"
  })
  void lengthThatClaimsGigabytesIsRefusedUnallocated(int field, int claim, String message)
      throws IOException {
    Path path = patched("zlib", bytes -> bytes.putInt(basket(bytes.array(), 0) + field, claim));
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(Read.of("", path).damage().get(0)).contains(message);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50_000_000);
  }

  @Test
  void readsOnlyTheBasketsThatItNeeds() throws IOException {
    ByteSource whole = ByteSource.of(Files.readAllBytes(root("layouts")));
    Set<Long> positions = new HashSet<>();
    ByteSource watched =
        new ByteSource() {
          @Override
          public long size() {
            return whole.size();
          }

          @Override
          public void fill(long position, ByteBuffer into) throws IOException {
            positions.add(position);
            whole.fill(position, into);
          }

          @Override
          public void close() {}
        };
    try (RootFile file = new RootFile(watched, Notices.IGNORED)) {
      Column.Cursor cursor = new ColumnNames(file.tree(file.items().get(0))).find("adc").open();
      positions.clear();
      cursor.read(4);
      cursor.read(5);
      assertThat(positions).hasSize(1);
    }
  }

  @Test
  void readsNtuplesVectorsOfAnyTypeAndReferencedObjects() throws IOException {
    assertThat(firstEntries(root("layouts"), "ntuple", "y")).isEqualTo("1 entries: [-2.0]");
    assertThat(firstEntries(root("types"), "vectors", "huge"))
        .isEqualTo("6 entries: [1.8446744073709552E19]");
    assertThat(firstEntries(root("types"), "vectors", "flags")).isEqualTo("6 entries: [1.0, 0.0]");
    assertThat(firstEntries(root("objects"), "collections99", "clones.fBits"))
        .isEqualTo("6 entries: [0.0, 24.0, 0.0]");
  }

  /** Reads every entry, and returns their number and the first values of the first. */
  private static String firstEntries(Path path, String tree, String branch) throws IOException {
    Selection selection = Read.selection("tree " + tree);
    try (OpenInput open =
        new OpenInput(Inputs.of(List.of(path), selection).get(0), selection, Notices.IGNORED)) {
      Column column = new ColumnNames(open.table(selection)).find(branch);
      Column.Cursor cursor = column.open();
      String first = "";
      for (long entry = column.entries() - 1; entry >= 0; entry--) {
        Values values = cursor.read(entry);
        Numbers numbers =
            (Numbers) (values instanceof Values.Rows rows ? rows.items().get(1) : values);
        first =
            IntStream.range(0, Math.min(3, numbers.count()))
                .mapToObj(numbers::real)
                .toList()
                .toString();
      }
      return column.entries() + " entries: " + first;
    }
  }

  /** The values are uproot's. All branches of these files are compared in validation/checks. */
  @ParameterizedTest(name = "{0}")
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          baskets in the tree record|issue21|nllscan|status|61 entries: [0.0]
          jagged ones there|issue327|DstTree|fTracks.fCharge|98 entries: [1.0, -1.0]
          empty embedded basket|issue-750|tout|Muon_pt|312 entries: [43.82863998413086]
          Geant4 streamers|from-geant4|Details|timeperray|1 entries: [0.008175764946617916]
          negative compression|issue-407|tree|fDatime|2 entries: [1.74915584E9]
          two cycles|issue31|T|size|5 entries: [4.0]
          IO features|issue46|tree|ArrayBool|100 entries: [1.0, 1.0, 1.0]
          no offsets|small-dy-nooffsets|tree|Jet_jetId|501 entries: [3.0, 3.0, 3.0]
          no leaf name|issue-74|arrays|2x3Mat|1 entries: [4.0, 5.0, 6.0]
          padded leaf list|issue429|data_tr|MKp1Km1|1933 entries: [1.0161008834838867]
          unsigned vectors|issue38a|ntupler/tree|v_double|1 entries: [999.0, -999.0]
          TClonesArray|issue513|Delphes|Jet.Flavor|10 entries: [5.0, 5.0, 3.0]
          no entries|issue335|empty_tree|var|0 entries:
          no baskets|issue-697|tree|int_branch|0 entries:
          ROOT 5.23|sample-5.23.02-zlib|sample|ai4|30 entries: [-14.0, -13.0, -12.0]
          """)
  void readsWhatHasBrokenOtherReaders(
      String trap, String file, String tree, String branch, String expected) throws IOException {
    assertThat(firstEntries(Read.data("root-corpus/uproot-" + file + ".root"), tree, branch))
        .isEqualToIgnoringWhitespace(expected);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Read.DATA, matches = ".+", disabledReason = Read.NO_DATA)
  void saysWhatAFileWithNoTreeHolds() {
    assertThatThrownBy(() -> Read.of("", Read.data("root-corpus/uproot-issue70.root")))
        .hasMessageContaining("no keys at all");
  }
}
