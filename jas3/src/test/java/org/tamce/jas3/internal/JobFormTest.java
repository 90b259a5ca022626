package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.io.IOException;
import java.util.Properties;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.tamce.jas3.internal.JobRequest.JobType;

@DisabledIf(
    value = "java.awt.GraphicsEnvironment#isHeadless",
    disabledReason = "it needs a display; try xvfb-run")
class JobFormTest {
  private static final String TWO_TREES =
      """
      {"files": ["/data/my run.root"], "format": "root", "channels": [0, 1],
       "options": {"tree": "sim", "waveforms": "adc", "truth": "clean", "window": "8"},
       "trees": [
        {"name": "hits",
         "branches": [{"name": "trace", "shape": [-1]}, {"name": "flat", "shape": [32]}],
         "layouts": [{"tree": "hits", "waveforms": "trace", "channel-id": "pmt id"},
                     {"tree": "hits", "waveforms": "flat", "shape": "2x16"}]},
        {"name": "sim",
         "branches": [{"name": "adc", "shape": [2, 16]}, {"name": "clean", "shape": [2, 16]},
                      {"name": "<html><b>g", "shape": []}],
         "layouts": [{"tree": "sim", "waveforms": "adc", "truth": "clean"}]}]}
      """;

  private final PluginPreferences preferences = new PluginPreferences(new Properties());

  private JobForm form(JobType kind) throws IOException {
    return new JobForm(kind, InspectedFile.parse(new File("run"), TWO_TREES), preferences);
  }

  private static JTextField field(JobForm form, String name) {
    return Stream.of(form.panel().getComponents())
        .filter(part -> part instanceof JLabel label && label.getLabelFor() != null)
        .map(part -> (JTextField) ((JLabel) part).getLabelFor())
        .filter(field -> field.getName().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void startsFromTheEnginesSuggestion() throws IOException {
    assertThat(form(JobType.ANALYSE).request().commandLine())
        .isEqualTo(
            "tamce run '/data/my run.root' --tree sim --waveforms adc --truth clean --window 8 -o"
                + " 'my run.aida'");
    assertThat(form(JobType.CALIBRATE).request().options)
        .containsExactly("--tree", "sim", "--waveforms", "adc");
  }

  @Test
  void aTreeOrABranchBringsItsOwnLayout() throws IOException {
    JobForm form = form(JobType.ANALYSE);

    field(form, "tree").setText("hits");
    assertThat(form.request().options)
        .containsExactly(
            "--tree", "hits", "--waveforms", "trace", "--channel-id", "pmt id", "--window", "8");

    ((JComboBox<?>) field(form, "waveforms").getParent()).setSelectedItem("flat");
    assertThat(form.request().options)
        .containsExactly(
            "--tree", "hits", "--waveforms", "flat", "--shape", "2x16", "--window", "8");
  }

  @Test
  void remembersChoicesButNotTheOutputOrTheOtherCommandsEntries() throws IOException {
    JobForm first = form(JobType.ANALYSE);
    field(first, "tree").setText("hits");
    field(first, "entries").setText("5:");
    field(first, "window").setText("");
    field(first, "output").setText("kept.aida");
    first.remember();

    assertThat(form(JobType.ANALYSE).request().options).isEqualTo(first.request().options);
    assertThat(form(JobType.ANALYSE).request().output).isEmpty();
    assertThat(form(JobType.CALIBRATE).request().options)
        .contains("hits")
        .doesNotContain("--entries");
  }

  @Test
  void refusesAnOutputThatJas3CouldNotOpen() throws IOException {
    JobForm form = form(JobType.ANALYSE);
    field(form, "output").setText("result.csv");

    assertThatIllegalArgumentException().isThrownBy(form::request).withMessageContaining(".aida");
  }

  @Test
  @SuppressWarnings("unchecked")
  void showsMarkupInANameAsText() throws IOException {
    JComboBox<String> list = (JComboBox<String>) field(form(JobType.ANALYSE), "truth").getParent();
    String name = list.getItemAt(3);

    JLabel shown =
        (JLabel)
            list.getRenderer().getListCellRendererComponent(new JList<>(), name, 3, false, false);

    assertThat(shown.getText()).isEqualTo("<html><b>g");
    assertThat(shown.getClientProperty(BasicHTML.propertyKey)).isNull();
  }
}
