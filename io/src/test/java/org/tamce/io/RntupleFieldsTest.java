package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.rntuple.Rntuple;

/** Every encoding and kind of field, against the values that Rntuples.C gave ROOT to write. */
class RntupleFieldsTest {
  private static final int ENTRIES = 12;
  private static final int FIRST_LATE = 5;

  private static RootFile open(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(RntupleFuzzer.fixture(name));
    return new RootFile(ByteSource.of(bytes), Notices.IGNORED);
  }

  private static Map<String, IntFunction<Object>> expected() {
    Map<String, IntFunction<Object>> fields = new HashMap<>();
    fields.put("flag", n -> n % 3 == 0 ? 1 : 0);
    fields.put("letter", n -> 'a' + n);
    fields.put("byte", n -> 200 + n);
    for (int bits : List.of(8, 16, 32, 64)) {
      long most = -1L >>> (64 - bits);
      for (String prefix : bits == 8 ? List.of("") : List.of("", "split_")) {
        fields.put(prefix + "int" + bits, n -> n % 2 == 1 ? ~(most >>> 1) + n : (most >>> 1) - n);
        fields.put(prefix + "uint" + bits, n -> n % 2 == 1 ? n : most - n);
      }
    }
    for (String name :
        "real16 real32 split_real32 real64 split_real64 double32 truncated quantized changing"
            .split(" ", -1)) {
      fields.put(name, n -> 0.25 * n - 1);
    }
    for (String name : List.of("index32", "index64", "split_index32", "split_index64")) {
      fields.put(name, n -> Collections.nCopies(n % 3, n));
    }
    fields.put("bits", n -> List.of(n & 1, n >> 1 & 1, n >> 2 & 1));
    fields.put("optional", n -> Collections.nCopies(n % 2, n));
    fields.put("either/_0", n -> Collections.nCopies(n % 2, n));
    fields.put("either/_1", n -> Collections.nCopies(1 - n % 2, 0.5 * n));
    fields.put("hits/channel", n -> Collections.nCopies(n % 3, n));
    for (String name : List.of("hits/samples", "projected")) {
      fields.put(name, n -> Collections.nCopies(n % 3, Collections.nCopies(n % 2 + 1, -n)));
    }
    fields.put("count", n -> n % 3);
    fields.put("late", n -> n < FIRST_LATE ? 0 : n);
    fields.put("late_array", n -> n < FIRST_LATE ? List.of(0, 0) : List.of(n, -n));
    fields.put("late_vector", n -> Collections.nCopies(n < FIRST_LATE ? 0 : n % 3, n));
    return fields;
  }

  private static String text(Values values, boolean scalar) {
    if (values instanceof Values.Rows rows) {
      return rows.items().stream().map(row -> text(row, false)).toList().toString();
    }
    Numbers numbers = (Numbers) values;
    List<String> items =
        IntStream.range(0, numbers.count())
            .mapToObj(
                n -> numbers.type().isFloating() ? "" + numbers.real(n) : "" + numbers.integer(n))
            .toList();
    return scalar ? String.join(" ", items) : items.toString();
  }

  @ParameterizedTest
  @CsvSource({"fields, 0", "fields, 3", "fields-bare, 0", "fields-bare, 3"})
  void everyFieldHasItsValuesInAnyOrder(String name, int pagesAhead) throws IOException {
    List<Integer> order = new ArrayList<>(IntStream.range(0, ENTRIES).boxed().toList());
    order.addAll(List.of(11, 0, 1, 2, 3, 4, 9, 5, 4, 6, 7, 8, 3));
    Map<String, IntFunction<Object>> expected = expected();
    try (RootFile file = open(name)) {
      file.readAhead().setDepth(pagesAhead);
      Table table = Rntuple.read(file, file.items().get(0)).table();
      assertThat(table.entries()).isEqualTo(ENTRIES);
      assertThat(table.columns()).map(Column::path).hasSameElementsAs(expected.keySet());
      for (Column column : table.columns()) {
        Column.Cursor cursor = column.open();
        for (int entry : order) {
          assertThat(text(cursor.read(entry), column.depth() == 0))
              .as("%s in entry %d", column.path(), entry)
              .isEqualTo(expected.get(column.path()).apply(entry).toString());
        }
      }
    }
  }

  @Test
  void saysWhatTheOtherFieldsAre() throws IOException {
    try (RootFile file = open("fields")) {
      ColumnNames names = new ColumnNames(Rntuple.read(file, file.items().get(0)).table());
      assertThat(names.find("late_array").declaration()).isEqualTo("int32[2]");
      assertThat(names.find("hits.samples").declaration()).isEqualTo("int16[][]");
      assertThatThrownBy(() -> names.find("text"))
          .hasMessage("the branch text holds std::string, with no numbers that can be read");
      assertThatThrownBy(() -> names.find("hits"))
          .hasMessageEndingWith("name one of its members: channel, samples");
    }
  }
}
