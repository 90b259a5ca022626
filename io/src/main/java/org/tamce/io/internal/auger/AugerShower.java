package org.tamce.io.internal.auger;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.event.Trace;
import org.tamce.io.internal.text.SampleList;

/** One shower of the Pierre Auger Open Data: an event for each of its stations. */
final class AugerShower {
  static final List<Integer> PMTS = List.of(1, 2, 3);

  /** The scalars of a station, in the order of {@link Auger#FIELDS}. */
  private static final List<String> KEYS =
      List.of("id", "sat", "signalstartbin", "signalstopbin", "isselected", "signal", "spdistance");

  private static final int MOST_STATIONS = 10_000;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private final JsonParser json;
  private final List<RawEvent> stations = new ArrayList<>();
  private long id = RawEvent.UNKNOWN_ID;
  private boolean hasStations;

  private interface MemberReader {
    /** Reads the value that the parser stands on, or leaves it to be skipped. */
    void read(String key) throws IOException;
  }

  private AugerShower(JsonParser json) {
    this.json = json;
  }

  static List<RawEvent> read(InputStream in) throws IOException {
    try (JsonParser json = JSON.createParser(in)) {
      AugerShower shower = new AugerShower(json);
      json.nextToken();
      shower.readObject(shower::readTopLevel);
      if (!shower.hasStations) {
        throw new DataException("it has no \"stations\", so it is not an Auger event file");
      }
      return shower.stations.stream()
          .map(
              station ->
                  RawEvent.of(
                      shower.id, station.traces(), station.fields().toArray(Numbers[]::new)))
          .toList();
    } catch (JsonProcessingException | CharConversionException e) {
      throw Json.problem(e);
    }
  }

  private void readObject(MemberReader reader) throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      return;
    }
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      reader.read(key.toLowerCase(Locale.ROOT));
      json.skipChildren();
    }
  }

  private void readTopLevel(String key) throws IOException {
    if (key.equals("id")) {
      id = json.getValueAsLong(RawEvent.UNKNOWN_ID);
    } else if (key.equals("info")) {
      readObject(inner -> id = inner.equals("id") ? json.getValueAsLong(RawEvent.UNKNOWN_ID) : id);
    } else if (key.equals("stations") && json.isExpectedStartArrayToken()) {
      hasStations = true;
      while (json.nextToken() == JsonToken.START_OBJECT && stations.size() < MOST_STATIONS) {
        stations.add(readStation());
      }
      require(
          json.hasToken(JsonToken.END_ARRAY), "the list of stations should end or hold a station");
    }
  }

  private RawEvent readStation() throws IOException {
    Map<String, Double> scalars = new HashMap<>();
    List<Trace> traces = new ArrayList<>();
    MemberReader scalar =
        key -> {
          if (KEYS.contains(key)) {
            scalars.put(key, json.getValueAsDouble(Double.NaN));
          }
        };
    readObject(
        key -> {
          if (key.matches("pmt[123]")) {
            readTrace(key.charAt(3) - '0').ifPresent(traces::add);
          } else if (key.equals("extra")) {
            readObject(inner -> scalar.read(inner.equals("id") ? "" : inner));
          } else {
            scalar.read(key);
          }
        });
    Numbers[] fields = new Numbers[KEYS.size()];
    for (int i = 0; i < fields.length; i++) {
      double value = scalars.getOrDefault(KEYS.get(i), Double.NaN);
      fields[i] =
          Auger.FIELDS.get(i).type().isFloating()
              ? Numbers.of(value)
              : Numbers.of(Double.isNaN(value) ? -1L : (long) value);
    }
    return RawEvent.of(0, traces, fields);
  }

  /** An absent photomultiplier may be null, an empty list, or a trace of zeros. */
  private Optional<Trace> readTrace(int pmt) throws IOException {
    if (json.hasToken(JsonToken.VALUE_NULL)) {
      return Optional.empty();
    }
    require(json.isExpectedStartArrayToken(), "pmt" + pmt + " should be a list of samples");
    SampleList samples = new SampleList();
    boolean silent = true;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      boolean missing = json.hasToken(JsonToken.VALUE_NULL);
      require(
          missing || json.currentToken().isNumeric(), "a sample of pmt" + pmt + " is not a number");
      samples.add(missing ? Double.NaN : json.getDoubleValue());
      silent &= missing || json.getDoubleValue() == 0;
    }
    return silent ? Optional.empty() : Optional.of(new Trace(pmt, samples.view()));
  }

  private void require(boolean condition, String cause) throws DataException {
    if (!condition) {
      throw new DataException(Json.place(json.currentLocation()) + ": " + cause);
    }
  }
}
