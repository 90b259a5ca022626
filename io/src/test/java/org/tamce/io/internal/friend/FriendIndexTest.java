package org.tamce.io.internal.friend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;

class FriendIndexTest {
  private static final int ENTRIES = 10_000;

  private long reads;

  /** The key of an entry is the run and the event of a number. */
  private FriendIndex index(long entries, LongUnaryOperator number) throws IOException {
    List<Column> columns =
        List.of(
            column("run", entries, entry -> Math.floorDiv(number.applyAsLong(entry), 100)),
            column("event", entries, entry -> Math.floorMod(number.applyAsLong(entry), 100)));
    Table table = new Table("t", entries, columns, List.of());
    return FriendIndex.build(new KeyReader(table, List.of("run", "event")), entries);
  }

  private Column column(String name, long entries, LongUnaryOperator value) {
    Column.Cursor cursor =
        entry -> {
          reads++;
          return Numbers.of(value.applyAsLong(entry));
        };
    return new Column(name, NumberType.INT64, List.of(), entries, () -> cursor);
  }

  private static long[] key(long number) {
    return new long[] {Math.floorDiv(number, 100), Math.floorMod(number, 100)};
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7919})
  void findsEachKeyAndNoOther(int step) throws IOException {
    LongUnaryOperator number = entry -> 3 * (entry * step % ENTRIES) - 500;
    Map<Long, Long> expected = new HashMap<>();
    LongStream.range(0, ENTRIES).forEach(entry -> expected.put(number.applyAsLong(entry), entry));
    FriendIndex index = index(ENTRIES, number);
    for (long asked = -600; asked < 3 * ENTRIES; asked++) {
      assertThat(index.find(key(asked))).isEqualTo(expected.getOrDefault(asked, FriendIndex.NONE));
    }
    assertThat(reads).as("two passes over two columns").isLessThanOrEqualTo(4 * ENTRIES);
    assertThat(index.find(key(-500))).isZero();
  }

  @Test
  void emptyFriendMatchesNothing() throws IOException {
    assertThat(index(0, entry -> entry).find(key(0))).isEqualTo(FriendIndex.NONE);
  }

  @Test
  void onlyKeysOutOfOrderHaveALimit() throws IOException {
    long entries = HashedKeys.MOST_ENTRIES + 1;
    assertThat(index(entries, entry -> entry).find(key(entries - 1))).isEqualTo(entries - 1);
    assertThatThrownBy(() -> index(entries, entry -> -entry))
        .hasMessageContaining("limit of 5000000");
  }
}
