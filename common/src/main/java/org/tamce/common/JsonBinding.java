package org.tamce.common;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.jr.ob.JSON;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterModifier;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Jackson jr, set up to take null for NaN and to refuse a value of the wrong type. */
final class JsonBinding {
  private static final JSON MAPPER =
      JSON.builder()
          .enable(JSON.Feature.WRITE_RECORD_FIELDS_IN_DECLARATION_ORDER)
          .disable(JSON.Feature.USE_DEFERRED_MAPS)
          .build();

  private JsonBinding() {}

  /** Writes a value. The components of a record that are null are left out. */
  static void write(Object value, JsonGenerator out) throws IOException {
    MAPPER.write(
        value,
        new JsonGeneratorDelegate(out) {
          @Override
          public void writeNumber(double number) throws IOException {
            if (Double.isFinite(number)) {
              super.writeNumber(number);
            } else {
              writeNull();
            }
          }
        });
  }

  /** Reads the value that a parser is at, as maps, lists and plain values. */
  static Object read(JsonParser parser) throws IOException {
    return MAPPER.anyFrom(new NullAsNan(parser));
  }

  static <T> T read(JsonParser parser, Class<T> type, Set<String> optional) throws IOException {
    ReaderWriterModifier strict =
        new ReaderWriterModifier() {
          @Override
          public ValueReader modifyValueReader(
              JSONReader context, Class<?> wanted, ValueReader reader) {
            return new StrictReader(wanted, reader, optional);
          }
        };
    JacksonJrExtension extension =
        new JacksonJrExtension() {
          @Override
          protected void register(ExtensionContext context) {
            context.insertModifier(strict);
          }
        };
    return JSON.builder().register(extension).build().beanFrom(type, parser);
  }

  /** Presents each null as a ready-made value, which Jackson hands on as it is. */
  private static final class NullAsNan extends JsonParserDelegate {
    NullAsNan(JsonParser parser) {
      super(parser);
    }

    private static JsonToken replaced(JsonToken token) {
      return token == JsonToken.VALUE_NULL ? JsonToken.VALUE_EMBEDDED_OBJECT : token;
    }

    @Override
    public JsonToken nextToken() throws IOException {
      return replaced(super.nextToken());
    }

    @Override
    public JsonToken nextValue() throws IOException {
      return replaced(super.nextValue());
    }

    @Override
    public JsonToken currentToken() {
      return replaced(super.currentToken());
    }

    @Override
    public int currentTokenId() {
      return hasCurrentToken() ? currentToken().id() : super.currentTokenId();
    }

    @Override
    public Object getEmbeddedObject() {
      return Double.NaN;
    }
  }

  /** Jackson's own readers would take 1.5 for 1, and name Java's classes in their errors. */
  private static final class StrictReader extends ValueReader {
    private final ValueReader standard;
    private final Set<String> optional;

    StrictReader(Class<?> type, ValueReader standard, Set<String> optional) {
      super(type);
      this.standard = standard;
      this.optional = optional;
    }

    @Override
    public Object read(JSONReader context, JsonParser parser) throws IOException {
      Class<?> type = valueType();
      if (type == List.class) {
        return parser.isExpectedStartArrayToken()
            ? standard.read(context, parser)
            : Json.list(JsonBinding.read(parser));
      }
      if (type == Map.class || type.isRecord()) {
        return parser.isExpectedStartObjectToken()
            ? complete(standard.read(context, parser))
            : Json.object(JsonBinding.read(parser));
      }
      Object value = JsonBinding.read(parser);
      if (type == Long.class) {
        return Json.whole(value);
      }
      return type == String.class ? value.toString() : type.cast(value);
    }

    private Object complete(Object value) throws DataException {
      if (value instanceof Record) {
        for (RecordComponent component : valueType().getRecordComponents()) {
          if (!optional.contains(component.getName()) && isNull(value, component.getAccessor())) {
            throw new DataException("it needs the member \"" + component.getName() + "\"");
          }
        }
      }
      return value;
    }

    private static boolean isNull(Object value, Method accessor) {
      try {
        accessor.setAccessible(true);
        return accessor.invoke(value) == null;
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
