package org.tamce.common.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.table.Column;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Values;

class ExpressionTest {
  private static final Numbers ARRAY =
      Numbers.of(NumberType.INT8, ByteBuffer.wrap(new byte[] {4, 5, -6, 1}));

  private static Expression.Evaluator bind(String text) throws IOException {
    Map<String, Column> columns = new LinkedHashMap<>();
    Map.of(
            "i", Numbers.of(7),
            "header.energy", Numbers.of(2.5),
            "odd name", Numbers.of(3),
            "nan", Numbers.of(Double.NaN),
            "id", Numbers.of((1L << 60) + 1),
            "top", Numbers.of(NumberType.UINT64, ByteBuffer.allocate(8).putLong(0, -1)))
        .forEach((name, value) -> columns.put(name, column(name, value.type(), List.of(), value)));
    columns.put("hits.v", column("hits.v", ARRAY.type(), List.of(Column.VARIABLE), ARRAY));
    columns.put("m", column("m", ARRAY.type(), List.of(2, 2), new Values.Rows(ARRAY.rows(2, 2))));
    return Expression.parse(text).bind(Expression.Variables.among(columns, "branch"));
  }

  private static Column column(String name, NumberType type, List<Integer> shape, Values value) {
    return new Column(name, type, shape, 1, () -> entry -> value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          i/2; 3.5
          2^i^2; 16384
          -i**2; -49
          i^-1*14; 2
          !i^0; 1
          -i%4; -3
          2*i%4; 2
          header->energy%2; 0
          i|8==8; 7
          i&3|8; 11
          (i>>1)&0x1; 1
          i/0; 0
          sqrt(-4)+log(-1); 2
          TMath::Sqrt(-4); NaN
          i>1?2:3; 2
          nan!=1; 1
          nan<1||nan>=1; 0
          hits[1].v+hits.v[i-5]; -1
          m[1][0]; -6
          Sum$(m[0])+Length$(m)+Max$(hits.v)+Min$(hits.v); 12
          1||hits.v[4]; NaN
          i%0; NaN
          `odd name`*cos(pi); -3
          """)
  void givesItsValue(String text, double expected) throws IOException {
    assertThat(Double.valueOf(bind(text).real(0))).isEqualTo(Double.valueOf(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id == 1152921504606846977 && id != 1152921504606846976",
        "id > 2^60 && id % 2 == 1 && id - 1152921504606846970 == 7",
        "top == 18446744073709551615 && top > id && (top >> 63) == 1"
      })
  void comparesWholeNumbersExactly(String text) throws IOException {
    assertThat(bind(text).holds(0)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          i > 1 && header.enrgy # 10 of "i > 1 && [here]header.enrgy": there is no branch
          header.enrgy # the closest are header.energy,
          i = 7 # "i [here]= 7": expected an operator, not '='; write ==
          (i > 1 # "(i > 1[here]": expected ')'
          1 < i < 3 # a < x && x < b
          i % 4 * 2 # add parentheses
          i << 1 + 1 # add parentheses
          TMath::abs(i) # the closest are TMath::Abs,
          exit(1) # there is no function 'exit'
          System.exit(1) # methods cannot be called
          abs(1, 2) # abs takes 1 argument
          hits.v > 1 # as in hits.v[0]
          m[2][0] # has no element 2
          i[0] # too many indices
          """)
  void pointsAtMistakes(String text, String message) {
    assertThatThrownBy(() -> bind(text)).hasMessageContaining(message);
  }

  @Test
  void boundsItsDepth() throws IOException {
    for (String start : List.of("(", "-", "!", "abs(", "m[", "1?1:", "i+", "2^-")) {
      assertThatThrownBy(() -> bind(start.repeat(20_000) + "1"))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("more than");
    }
    assertThat(bind("i==0||".repeat(490) + "i==7").holds(0)).isTrue();
  }

  @Test
  void splitsIntoTermsThatJoinAgain() {
    assertThat(Expression.parse("!a && (b && c)&&d|1").terms())
        .containsExactly("!a", "(b && c)", "d|1");
    assertThat(Expression.parse("a && b || c").terms()).containsExactly("(a && b || c)");
    assertThat(Expression.parse("a && b ? c : d").terms()).containsExactly("(a && b ? c : d)");
  }
}
