package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class InspectedFileTest {
  private static final String FILE = "run.root";

  private static InspectedFile parse(String json) throws IOException {
    return InspectedFile.parse(FILE, json.replace('\'', '"'));
  }

  @Test
  void describesARunOfSeveralFiles() throws IOException {
    InspectedFile inspection =
        parse(
            "[gc] Using Serial\n"
                + "{'files':['/a/w0.dat','/a/w1.dat'],'channels':[0,1,2,5,8,9],'samples':64}");

    assertThat(inspection.description())
        .startsWith("w0.dat and 1 more: channels 0-2,5,8-9, with up to 64 ");
  }

  @Test
  void passesOnAnObstacle() throws IOException {
    assertThat(parse("{'files':['a'],'obstacle':'name a branch'}").description())
        .isEqualTo("name a branch");
  }

  @Test
  void filesOfOneDetectorShareTheirChoices() throws IOException {
    String first = parse("{'files':['a'],'channels':[0,1]}").detector();

    assertThat(parse("{'files':['b'],'channels':[0,1]}").detector()).isEqualTo(first);
    assertThat(parse("{'files':['a'],'channels':[0,1,2]}").detector()).isNotEqualTo(first);
  }

  @Test
  void explainsWhatCannotBeAnalysed() {
    assertThatThrownBy(() -> parse("{'format':'aida'}"))
        .hasMessageContainingAll("run.root", "Open result");
    assertThatThrownBy(() -> parse("Usage")).hasMessageContainingAll("run.root", "jas3-install");
  }
}
