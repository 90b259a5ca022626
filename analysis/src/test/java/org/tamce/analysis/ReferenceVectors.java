package org.tamce.analysis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cases that the NumPy reference gives, from {@code vectors.json}. */
final class ReferenceVectors {
  private ReferenceVectors() {}

  static Map<?, ?> read() throws IOException {
    try (InputStream in = ReferenceVectors.class.getResourceAsStream("/vectors.json");
        JsonParser parser = new JsonFactory().createParser(in)) {
      parser.nextToken();
      return (Map<?, ?>) value(parser);
    }
  }

  static double[] numbers(Object list) {
    return ((List<?>) list).stream().mapToDouble(number -> (Double) number).toArray();
  }

  static double[][] rows(Object list) {
    return ((List<?>) list).stream().map(ReferenceVectors::numbers).toArray(double[][]::new);
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      Map<String, Object> members = new HashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        members.put(name, value(parser));
      }
      return members;
    }
    if (parser.isExpectedStartArrayToken()) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    }
    if (parser.hasToken(JsonToken.VALUE_STRING)) {
      return parser.getText();
    }
    return parser.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : parser.getDoubleValue();
  }
}
