package org.tamce.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.analysis.Event;

class EventReaderTest {
  private static final int EVENTS = 20_000;

  @TempDir Path folder;

  /** What a caller meets that goes on after every error. */
  private record Met(List<Long> sound, List<Long> damaged, List<InputException> failures) {}

  private static Met readOn(EventReader reader) throws IOException {
    Met met = new Met(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Event event = new Event();
    for (int call = 0; call <= 2 * EVENTS; call++) {
      try {
        if (!reader.next(event)) {
          return met;
        }
        met.sound().add(reader.entry());
      } catch (DamagedEventException e) {
        met.damaged().add(e.entry());
      } catch (InputException e) {
        met.failures().add(e);
      }
    }
    throw new AssertionError("the reader never ends");
  }

  private Path table(int damagedEvent) throws IOException {
    StringBuilder text = new StringBuilder("event,channel,s0,s1,s2,s3\n");
    for (int event = 0; event < EVENTS; event++) {
      text.append(event).append(event == damagedEvent ? ",0,1,what,3,4\n" : ",0,1,2,3,4\n");
      text.append(event).append(",1,4,3,2,1\n");
    }
    return Files.writeString(folder.resolve("x.csv"), text);
  }

  @Test
  void damagedEventCostsOnlyItself() throws IOException {
    try (EventReader reader = EventReader.open(table(500), Map.of())) {
      Met met = readOn(reader);
      assertThat(met.damaged()).containsExactly(500L);
      assertThat(met.sound()).hasSize(EVENTS - 1);
      assertThat(met.failures()).isEmpty();
    }
  }

  @Test
  void fileThatIsLostFailsOnceAndEnds() throws IOException {
    Path file = table(-1);
    try (EventReader reader = EventReader.open(file, Map.of())) {
      Files.write(file, new byte[0]);
      Met met = readOn(reader);
      assertThat(met.damaged()).isEmpty();
      assertThat(met.failures()).singleElement().asString().contains("x.csv", "was cut");
    }
  }

  @Test
  void treeThatIsLostFailsOnceAndEnds() throws IOException {
    Path file = Files.copy(Path.of("src/test/resources/root/zlib.root"), folder.resolve("x.root"));
    try (EventReader reader = EventReader.open(file, Map.of())) {
      Files.write(file, new byte[0]);
      Met met = readOn(reader);
      assertThat(met.damaged()).isEmpty();
      assertThat(met.failures()).singleElement().asString().contains("x.root", "was cut");
    }
  }
}
