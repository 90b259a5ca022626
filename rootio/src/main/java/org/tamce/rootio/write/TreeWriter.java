package org.tamce.rootio.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.TableWriter;

/** Streams a TTree. All branches end their baskets together, which ROOT calls a cluster. */
public final class TreeWriter implements TableWriter {
  private static final int CLUSTER_BYTES = 1 << 21;
  private static final int MOST_CLUSTER_ENTRIES = 1 << 15;

  private final RootWriter file;
  private final String name;
  private final String title;
  private final List<OutputBranch> branches;
  private final int clusterEntries;
  private long entries;
  private int pending;

  private static final class OutputBranch {
    final ColumnDeclaration declaration;
    final OutBuffer basket = new OutBuffer();
    final LongStream.Builder positions = LongStream.builder();
    final LongStream.Builder sizes = LongStream.builder();
    final int entryBytes;
    long rawBytes;
    long storedBytes;

    OutputBranch(ColumnDeclaration declaration) {
      this.declaration = declaration;
      entryBytes = declaration.bytes();
    }
  }

  /** Starts a tree. */
  public TreeWriter(RootWriter file, String name, String title, List<ColumnDeclaration> columns) {
    this.file = file;
    this.name = name;
    this.title = title;
    branches = columns.stream().map(OutputBranch::new).toList();
    long entryBytes = columns.stream().mapToLong(ColumnDeclaration::bytes).sum();
    clusterEntries = (int) Math.max(1, Math.min(MOST_CLUSTER_ENTRIES, CLUSTER_BYTES / entryBytes));
  }

  @Override
  public ByteBuffer entry(int column) {
    OutputBranch branch = branches.get(column);
    return branch.basket.room(branch.entryBytes);
  }

  @Override
  public void endEntry() throws IOException {
    entries++;
    if (++pending == clusterEntries) {
      flush();
    }
  }

  private void flush() throws IOException {
    for (OutputBranch branch : branches) {
      RootWriter.Placed placed =
          file.writeBasket(branch.declaration.name(), name, branch.basket, pending);
      branch.positions.add(placed.position());
      branch.sizes.add(placed.bytes());
      branch.rawBytes += placed.rawBytes();
      branch.storedBytes += placed.bytes();
      branch.basket.clear();
    }
    pending = 0;
  }

  @Override
  public void finish() throws IOException {
    // An empty basket would make hadd find its baskets out of order.
    if (pending > 0) {
      flush();
    }
    List<NewObject> leaves = branches.stream().map(branch -> leaf(branch.declaration)).toList();
    NewObject tree =
        NewObject.drawable("TTree", name, title)
            .set("fEntries", entries)
            .set("fTotBytes", branches.stream().mapToLong(branch -> branch.rawBytes).sum())
            .setAll(
                branches.stream().mapToLong(branch -> branch.storedBytes).sum(),
                "fZipBytes",
                "fFlushedBytes")
            .set("fWeight", 1)
            .set("fScanField", 25)
            .set("fDefaultEntryOffsetLen", 1000)
            .setAll(1_000_000_000_000L, "fMaxEntries", "fMaxEntryLoop")
            .set("fAutoSave", -300_000_000)
            .set("fAutoFlush", clusterEntries)
            .set("fEstimate", 1_000_000)
            .set("fLeaves", leaves)
            .set(
                "fBranches",
                IntStream.range(0, leaves.size())
                    .mapToObj(i -> branch(branches.get(i), leaves.get(i)))
                    .toList());
    file.write(name, title, tree);
  }

  private NewObject branch(OutputBranch branch, NewObject leaf) {
    int baskets = Math.toIntExact((entries + clusterEntries - 1) / clusterEntries);
    int slots = Math.max(10, baskets + 1);
    long[] firsts =
        LongStream.range(0, slots)
            .map(i -> i > baskets ? 0 : Math.min(entries, i * clusterEntries))
            .toArray();
    ColumnDeclaration declaration = branch.declaration;
    return NewObject.drawable(
            "TBranch", declaration.name(), leafTitle(declaration) + "/" + code(declaration.type()))
        .set("fCompress", file.compression().setting())
        .set("fBasketSize", Math.max(32_000, clusterEntries * branch.entryBytes + 1024))
        .set("fWriteBasket", baskets)
        .set("fMaxBaskets", slots)
        .setAll(entries, "fEntryNumber", "fEntries")
        .set("fTotBytes", branch.rawBytes)
        .set("fZipBytes", branch.storedBytes)
        .set("fLeaves", List.of(leaf))
        .set("fBasketBytes", Arrays.copyOf(branch.sizes.build().toArray(), slots))
        .set("fBasketEntry", firsts)
        .set("fBasketSeek", Arrays.copyOf(branch.positions.build().toArray(), slots));
  }

  private static NewObject leaf(ColumnDeclaration declaration) {
    char code = code(declaration.type());
    return new NewObject("TLeaf" + Character.toUpperCase(code))
        .set("fName", declaration.name())
        .set("fTitle", leafTitle(declaration))
        .set("fLen", declaration.length())
        .set("fLenType", declaration.type().size())
        .set("fIsUnsigned", Character.isLowerCase(code) ? 1 : 0);
  }

  /** Draw, Scan and TTreeReader take a leaf's dimensions from its title. */
  private static String leafTitle(ColumnDeclaration declaration) {
    return declaration.name()
        + declaration.shape().stream()
            .map(length -> "[" + length + "]")
            .collect(Collectors.joining());
  }

  private static char code(NumberType type) {
    return switch (type) {
      case BOOL -> 'O';
      case INT8 -> 'B';
      case UINT8 -> 'b';
      case INT16 -> 'S';
      case UINT16 -> 's';
      case INT32 -> 'I';
      case UINT32 -> 'i';
      case INT64 -> 'L';
      case UINT64 -> 'l';
      case FLOAT32 -> 'F';
      case FLOAT64 -> 'D';
    };
  }
}
