package org.tamce.jas3.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.util.Properties;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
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

  private final Properties properties = new Properties();
  private final PluginPreferences preferences = new PluginPreferences(properties);

  private static final String OPTIONS =
      """
      {"options": [
        {"name": "tree"}, {"name": "waveforms"}, {"name": "mask"}, {"name": "truth"},
        {"name": "entries"}, {"name": "window"}, {"name": "friend", "repeatable": true},
        {"name": "brand-new", "group": "job", "type": "choice", "choices": ["x", "y"]},
        {"name": "threads", "group": "run"}]}
      """;

  private JobForm form(JobType kind) throws IOException {
    InspectedFile inspection = InspectedFile.parse("run", TWO_TREES);
    return new JobForm(
        kind,
        inspection,
        inspection.files(),
        EngineOption.byName(JsonValue.parse(OPTIONS)),
        preferences);
  }

  private static Stream<Component> within(Component part) {
    Stream<Component> children =
        part instanceof Container container ? Stream.of(container.getComponents()) : Stream.of();
    return Stream.concat(Stream.of(part), children.flatMap(JobFormTest::within));
  }

  private static JTextComponent field(JobForm form, String name) {
    return (JTextComponent)
        within(form.panel()).filter(part -> name.equals(part.getName())).findAny().orElseThrow();
  }

  @Test
  void anOptionThatOnlyTheEngineKnowsGetsAField() throws IOException {
    JobForm form = form(JobType.ANALYSE);
    ((JComboBox<?>) field(form, "brand-new").getParent()).setSelectedIndex(2);

    assertThat(form.request().options).endsWith("--brand-new", "y");
    assertThat(within(form.panel()).map(Component::getName)).doesNotContain("threads");
  }

  @Test
  void aTokenReachesTheEngineButIsNeitherShownNorRemembered() throws IOException {
    JobForm form = form(JobType.ANALYSE);
    field(form, "inputs").setText("https://me:secret@host/a.root?authz=secret/x.y");
    field(form, "friend").setText("b.root\nf=root://host//c.root?authz=Bearer secret");
    form.remember();

    assertThat(form.request().arguments())
        .contains("https://me:secret@host/a.root?authz=secret/x.y")
        .containsSequence("--friend", "b.root", "--friend");
    assertThat(form.request().commandLine())
        .contains("https://host/a.root ", "-o a.aida")
        .doesNotContain("secret");
    assertThat(properties.toString()).doesNotContain("secret");
  }

  @Test
  void startsFromTheEnginesSuggestion() throws IOException {
    assertThat(form(JobType.ANALYSE).request().commandLine())
        .endsWith(
            " && tamce run '/data/my run.root' --tree sim --waveforms adc --truth clean"
                + " --window 8 -o 'my run.aida'");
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

    JobForm next = form(JobType.ANALYSE);
    assertThat(next.restored()).contains("tree", "entries", "window");
    next.reset();
    assertThat(next.request().options)
        .containsExactly(
            "--tree", "sim", "--waveforms", "adc", "--truth", "clean", "--window", "8");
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
