package org.tamce.rootio.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;

/**
 * One value of a plain branch, as declared by a leaf list such as {@code n/I:adc[n][1024]/s}.
 *
 * @param encoding null for a string, or a kind of leaf that is not known
 * @param dimensions the fixed ones
 * @param counter the leaf that gives the outermost length, or {@link RootObject#NONE}
 */
record Leaf(
    RootObject stored,
    String name,
    @Nullable Encoding encoding,
    List<Integer> dimensions,
    RootObject counter) {

  private static final Pattern DIMENSION = Pattern.compile("\\[\\s*(\\d{1,9})\\s*]");

  static Leaf of(RootObject leaf, String branchTitle) throws DataException {
    String title = leaf.text("fTitle");
    int length = (int) Math.max(0, Math.min(Integer.MAX_VALUE, leaf.integer("fLen")));
    // The leaf of a packed type has given up its title to the range.
    List<Integer> dimensions = dimensions(title, length);
    if (dimensions.isEmpty()) {
      dimensions = dimensions(branchTitle.contains(":") ? "" : branchTitle, length);
    }
    if (dimensions.isEmpty() && length != 1) {
      dimensions = List.of(length);
    }
    return new Leaf(
        leaf, leaf.text("fName"), encoding(leaf, title), dimensions, leaf.object("fLeafCount"));
  }

  /** Returns the numbers in brackets. */
  static List<Integer> dimensions(String text) {
    return DIMENSION.matcher(text).results().map(match -> Integer.valueOf(match.group(1))).toList();
  }

  /** Returns the numbers in brackets, if they multiply to the stored length. */
  private static List<Integer> dimensions(String title, int length) {
    List<Integer> found = dimensions(title);
    double product = found.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    return product == length && found.size() < 64 ? found : List.of();
  }

  private static @Nullable Encoding encoding(RootObject leaf, String title) throws DataException {
    boolean unsigned = leaf.integer("fIsUnsigned") != 0;
    return switch (leaf.className()) {
      case "TLeafO" -> Encoding.plain(NumberType.BOOL);
      case "TLeafB" -> Encoding.plain(unsigned ? NumberType.UINT8 : NumberType.INT8);
      case "TLeafS" -> Encoding.plain(unsigned ? NumberType.UINT16 : NumberType.INT16);
      case "TLeafI" -> Encoding.plain(unsigned ? NumberType.UINT32 : NumberType.INT32);
      case "TLeafL", "TLeafG" -> Encoding.plain(unsigned ? NumberType.UINT64 : NumberType.INT64);
      case "TLeafF" -> Encoding.plain(NumberType.FLOAT32);
      case "TLeafD" -> Encoding.plain(NumberType.FLOAT64);
      case "TLeafF16" -> Encoding.packed(NumberType.FLOAT32, title);
      case "TLeafD32" -> Encoding.packed(NumberType.FLOAT64, title);
      default -> null;
    };
  }

  boolean isCounted() {
    return !counter.isNull();
  }

  /** Returns the numbers in an entry, or in each counted row of one. */
  long length() {
    long length = 1;
    for (int dimension : dimensions) {
      length *= dimension;
    }
    return length;
  }

  List<Integer> shape() {
    return Stream.concat(Stream.of(Column.VARIABLE).filter(v -> isCounted()), dimensions.stream())
        .toList();
  }
}
