package org.tamce.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tamce.common.bytes.FileSource;

/**
 * Small JSON documents as records, or as maps, lists, strings, booleans and numbers. NaN stands for
 * null. Jackson jr binds them, as it starts several times faster than Jackson's databind.
 */
public final class Json {
  private static final long LARGEST_FILE = 64 << 20;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  /** Reads a file that holds one object, in any Unicode encoding. Errors name the file. */
  public static Map<String, Object> readObject(Path path) throws DataException {
    try (FileSource source = FileSource.open(path)) {
      if (source.size() > LARGEST_FILE) {
        throw new DataException("it is too large to be a JSON file of settings");
      }
      return object(parse(FACTORY.createParser(source.stream())));
    } catch (IOException e) {
      throw Problems.within(path.toString(), e);
    }
  }

  /** Reads a document. */
  public static Object parse(String text) throws IOException {
    return parse(FACTORY.createParser(text));
  }

  private static Object parse(JsonParser parser) throws IOException {
    try (parser) {
      if (parser.nextToken() == null) {
        throw new DataException("it is empty");
      }
      Object value = JsonBinding.read(parser);
      if (parser.nextToken() != null) {
        throw new DataException(
            place(parser.currentLocation()) + ": more follows the document's end");
      }
      return value;
    } catch (JsonProcessingException | CharConversionException e) {
      throw problem(e);
    }
  }

  /**
   * Binds the members of an object to a record. Members that it does not have are ignored. Its
   * components may be Long, String, Object, lists, maps and other such records.
   *
   * @param optional the names of the components, at any depth, that are null if they are missing
   */
  public static <T extends Record> T bind(
      Map<String, Object> members, Class<T> type, String... optional) throws DataException {
    try (JsonParser parser = FACTORY.createParser(compact(members))) {
      return JsonBinding.read(parser, type, Set.of(optional));
    } catch (DataException e) {
      throw e;
    } catch (IOException e) {
      throw problem(e);
    }
  }

  /** Returns the members that a record is written as. */
  public static Map<String, Object> members(Record value) throws IOException {
    return object(parse(compact(value)));
  }

  /** Returns a value as an object. */
  public static Map<String, Object> object(@Nullable Object value) throws DataException {
    if (!(value instanceof Map<?, ?> members)) {
      throw new DataException(
          "a JSON object, in braces, is needed in place of "
              + Problems.quote(String.valueOf(value)));
    }
    Map<String, Object> typed = new LinkedHashMap<>();
    members.forEach((key, member) -> typed.put(key.toString(), member));
    return typed;
  }

  /** Returns a value as a list. */
  public static List<Object> list(@Nullable Object value) throws DataException {
    if (!(value instanceof List<?> items)) {
      throw new DataException(
          "a JSON list, in brackets, is needed in place of "
              + Problems.quote(String.valueOf(value)));
    }
    return List.copyOf(items);
  }

  /** Returns a parser's complaint with its place, and without its advice to programmers. */
  public static DataException problem(IOException failure) {
    if (failure instanceof JsonProcessingException json && json.getLocation() != null) {
      String cause =
          json.getOriginalMessage()
              .replaceAll("(?s)\\s*(\\(start marker|: enable `|\\(for ).*", "");
      return new DataException(
          place(json.getLocation()) + ": it is not valid JSON: " + cause, failure);
    }
    return new DataException("it is not valid JSON: " + failure.getMessage(), failure);
  }

  /** Returns a place in a document. */
  public static String place(JsonLocation location) {
    return "line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  /** Returns a value on one line, in ASCII. */
  public static String compact(Object value) {
    return text(value, false);
  }

  /** Returns a value with a line for each member, and a last line ending. */
  public static String pretty(Object value) {
    return text(value, true) + "\n";
  }

  private static String text(Object value, boolean pretty) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      if (pretty) {
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      // Options format their numbers here, and should not wait for the binding to load.
      if (value instanceof Double number && Double.isFinite(number)) {
        out.writeNumber(number);
      } else {
        JsonBinding.write(value, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Returns an object with its members in the order given: a key, its value, and so on. */
  public static Map<String, Object> of(Object... keysAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      members.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return members;
  }

  /** Refuses a document whose version, in the member of some name, is not the one we read. */
  public static void requireVersion(String name, @Nullable Object value, int known)
      throws DataException {
    long found = whole(value);
    if (found != known) {
      throw new DataException(
          "it has "
              + name
              + " "
              + found
              + ", and this release reads up to "
              + known
              + "; use a newer tamce");
    }
  }

  /** Returns a value as a whole number. */
  public static long whole(@Nullable Object value) throws DataException {
    if (!(value instanceof Number number) || number.doubleValue() != (double) number.longValue()) {
      throw new DataException(
          "a whole number is needed in place of " + Problems.quote(String.valueOf(value)));
    }
    return number.longValue();
  }
}
