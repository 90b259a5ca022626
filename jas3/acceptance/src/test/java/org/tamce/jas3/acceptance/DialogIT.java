package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.jas3.acceptance.InstalledRelease.EVENTS;
import static org.tamce.jas3.acceptance.InstalledRelease.MOUNT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;

/** The whole way from the menu to the plots, through real windows. */
@DisabledIf(
    value = "java.awt.GraphicsEnvironment#isHeadless",
    disabledReason = "it needs a display; try xvfb-run")
class DialogIT extends PluginTestBase {
  @AfterEach
  void closeDialogs() throws Exception {
    SwingUtilities.invokeAndWait(() -> DialogDriver.showing().forEach(JDialog::dispose));
  }

  private void choose(String item) {
    host.finishStarting();
    JMenu menu = (JMenu) host.menus.get("TAMCE");
    Stream.of(menu.getMenuComponents())
        .filter(part -> part instanceof JMenuItem entry && entry.getText().equals(item + "..."))
        .forEach(part -> SwingUtilities.invokeLater(() -> ((JMenuItem) part).doClick(0)));
  }

  private void open(String item, Path file) throws Exception {
    choose(item);
    DialogDriver.pick(item, file);
  }

  private DialogDriver analyse(Path file) throws Exception {
    open("Analyse", file);
    return DialogDriver.form("Analyse");
  }

  private void untilPages(int count) throws Exception {
    until(
        () -> host.aida.plotters.shown.size() == count && host.status.contains("the result is in"));
  }

  @Test
  void analysesAFileAndShowsTheCommandThatGivesTheSameRows() throws Exception {
    DialogDriver form = analyse(EVENTS);
    assertThat(
            List.of(
                form.text("tree"), form.text("waveforms"), form.text("mask"), form.text("truth")))
        .containsExactly("simulation", "waveforms", "mask", "truth");
    form.type("channels", "0,2")
        .type("delays", "-1,0.5")
        .type("inject", "burst:0.2")
        .type("seed", 4);
    form.type("rho", 0.6).type("window", 48).type("eps-x", 0.03).type("gate", "10:200");
    form.type("min-support", 0.1)
        .type("baseline", "median")
        .type("entries", "5:")
        .type("folder", folder)
        .type("more", "--keep 'coh*' -o copy.root");
    String command = form.text("command");
    form.click("Analyse");
    untilPages(1);

    assertThat(host.aida.plotters.page(MOUNT).contents()).contains("bias");
    Files.delete(folder.resolve("copy.root"));
    assertThat(command)
        .contains("--channels 0,2", "--delays=-1,0.5", "--inject burst:0.2", "--rho 0.6");
    InstalledRelease.run("sh", "-c", "PATH=$1:$PATH && " + command, "sh", InstalledRelease.HOME);
    Path batch = folder.resolve(EVENTS.getFileName().toString().replace(".root", ".aida"));
    assertThat(FakeAnalysisFactory.rows(host.aida.master, MOUNT))
        .hasSize(InstalledRelease.EVENT_COUNT - 5)
        .isEqualTo(FakeAnalysisFactory.rows(FakeAnalysisFactory.read(batch), ""));

    choose("Run again");
    assertThat(DialogDriver.form("Analyse").text("command")).isEqualTo(command);
    form.click("Cancel");
    DialogDriver next = analyse(EVENTS);
    assertThat(next.text("command")).contains("--rho 0.6").doesNotContain("--keep");
    assertThat(next.text("restored")).contains("rho", "channels");
    next.click("Reset");
    assertThat(next.text("command")).doesNotContain("--rho");
  }

  @Test
  void takesSeveralFilesCountsThemAndWarnsOfFaultyChannels() throws Exception {
    choose("Analyse");
    DialogDriver.pick("Analyse", EVENTS, Files.copy(EVENTS, folder.resolve("second.root")));
    DialogDriver form = DialogDriver.form("Analyse");
    form.untilText("count", "Entries: 120 in 2 inputs");
    form.type("entries", "0:40").untilText("count", "Entries: 80 in 2 inputs");
    form.type("group", "a=0,1\nb=1,2").type("cut", "amplitude > 0").tick("health");
    form.type("delays", "0,0,40").click("Analyse");

    assertThat(DialogDriver.message()).startsWith("Warning: ").contains("at fault", "Group b");
    assertThat(FakeAnalysisFactory.rows(host.aida.master, MOUNT)).hasSize(80);
    assertThat(host.aida.plotters.titles()).contains(MOUNT + " groups", MOUNT + " health");
  }

  @Test
  void aFileOpenedBeforeAidaIsReadyWaitsForIt() throws Exception {
    host.handler().openFile(EVENTS.toFile());
    Thread.sleep(500);
    assertThat(ProcessHandle.current().children()).isEmpty();
    assertThat(onSwing(DialogDriver::showing)).isEmpty();

    host.finishStarting();
    DialogDriver.form("Analyse").click("Analyse");
    untilPages(1);

    assertThat(host.mounts()).containsExactly(MOUNT + "/");
  }

  @Test
  void calibratesAndOffersTheDelays() throws Exception {
    Path delays = folder.resolve("my {delays}.json");
    open("Calibrate", EVENTS);
    DialogDriver.form("Calibrate")
        .type("max-lag", 12)
        .type("reference", 1)
        .type("output", delays)
        .click("Calibrate");

    assertThat(DialogDriver.message())
        .containsPattern("1 +0.00 +1.000 +reference")
        .contains("lags to 12", delays.toString());
    assertThat(delays).content().contains("\"delays\"");
    assertThat(host.mounts()).isEmpty();
    assertThat(analyse(EVENTS).text("delays")).isEqualTo(delays.toString());
  }

  @Test
  void aFailedRunKeepsTheEarlierFileAndBringsTheFormBack() throws Exception {
    Path output = Files.writeString(folder.resolve("kept.aida"), "earlier");
    DialogDriver form = analyse(EVENTS).type("rho", 7).type("output", output);
    form.click("Analyse");
    assertThat(DialogDriver.answer(JOptionPane.NO_OPTION)).contains("Replace it?");
    form.click("Analyse");
    DialogDriver.answer(JOptionPane.YES_OPTION);

    assertThat(DialogDriver.message()).startsWith("--rho").contains("7");
    assertThat(output).hasContent("earlier");
    assertThat(host.mounts()).isEmpty();

    DialogDriver.form("Analyse").type("rho", "").click("Analyse");
    DialogDriver.answer(JOptionPane.YES_OPTION);
    untilPages(1);
    assertThat(FakeAnalysisFactory.rows(FakeAnalysisFactory.read(output), ""))
        .hasSize(InstalledRelease.EVENT_COUNT);
  }

  @Test
  void aStopAfterTheEngineHasFinishedStillLeavesNothing() throws Exception {
    DialogDriver form = analyse(EVENTS).type("output", folder.resolve("late.aida"));
    host.aida.afterReading = () -> host.meters.forEach(meter -> meter.work.stop());
    form.click("Analyse");
    until(() -> host.status.endsWith("stopped"));

    assertThat(folder).isEmptyDirectory();
    assertThat(host.mounts()).isEmpty();
    assertThat(onSwing(DialogDriver::showing)).isEmpty();
  }

  @Test
  void wrongChoicesAreExplainedBeforeTheEngineStarts() throws Exception {
    DialogDriver form = analyse(EVENTS).type("more", "--keep 'open");
    assertThat(form.text("command")).contains("quote is not closed");
    assertThat(onSwing(() -> form.button("Analyse").isEnabled())).isFalse();

    form.type("more", "").type("output", folder.resolve("absent/result.aida")).click("Analyse");
    assertThat(DialogDriver.message()).contains("result.aida", "its folder does not exist");
    assertThat(DialogDriver.form("Analyse").text("output")).endsWith("result.aida");
  }

  @Test
  void neverOverwritesItsInput() throws Exception {
    Path input = Files.copy(EVENTS, folder.resolve("events.root"));
    Path link = Files.createSymbolicLink(folder.resolve("link.aida"), input);
    analyse(input).type("output", link).click("Analyse");
    DialogDriver.answer(JOptionPane.YES_OPTION);

    assertThat(DialogDriver.message()).contains("it is an input");
    assertThat(input).hasSameBinaryContentAs(EVENTS);
    assertThat(DialogDriver.form("Analyse").text("output")).isEqualTo(link.toString());
  }

  @Test
  void damagedInputGivesAResultAndAWarning() throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("hits.csv"), "0,0,1,2,3,4\n0,1,1,2,3,5\n1,0,1,2,x,4\n1,1,1,2,3,5\n");
    analyse(input).type("baseline", "none").click("Analyse");

    assertThat(DialogDriver.message()).contains("damaged", "line 3");
    assertThat(FakeAnalysisFactory.rows(host.aida.master, "/hits")).hasSize(2);
  }

  @Test
  void aFileThatNeedsAnOptionGetsTheDialogToGiveIt() throws Exception {
    Path input =
        Files.writeString(folder.resolve("scope.csv"), "1,234;2,345\n3,456;1,567\n".repeat(50));
    DialogDriver form = analyse(input);
    assertThat(form.text("description")).contains("--decimal");
    form.type("layout", "--decimal comma").click("Analyse");
    untilPages(1);

    assertThat(FakeAnalysisFactory.rows(host.aida.master, "/scope")).hasSize(1);
  }

  @Test
  void opensStoredResultsInBothForms() throws Exception {
    InstalledRelease.tamce(
        "run", EVENTS, "-o", folder.resolve("a.aida"), "-o", folder.resolve("a.root"), "--seed", 3);

    open("Open result", folder.resolve("a.aida"));
    String summary = DialogDriver.message();
    assertThat(summary).contains("Warning: --seed", "60 events", "Mean G");
    for (Path result : List.of(folder.resolve("a.root"), folder.resolve("a.aida"))) {
      assertThat(host.handlersOf(result)).hasSize(1);
      host.handlersOf(result).get(0).openFile(result.toFile());
      assertThat(DialogDriver.message()).isEqualTo(summary);
    }

    assertThat(host.aida.plotters.titles()).containsExactly("/a", "/a-1", "/a-2");
    assertThat(FakeAnalysisFactory.rows(host.aida.master, "/a-1"))
        .hasSize(InstalledRelease.EVENT_COUNT)
        .isEqualTo(FakeAnalysisFactory.rows(host.aida.master, "/a"));
  }

  @Test
  void filesOfTheWrongKindAreExplained() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.aida"), "not XML");
    Path series = folder.resolve("series.aida");
    InstalledRelease.tamce(
        "run", EVENTS, "--entries", "0:1", "--series", series, "-o", folder.resolve("a.csv"));

    for (Path file : List.of(broken, series, EVENTS, folder.resolve("absent.aida"))) {
      open("Open result", file);
      assertThat(DialogDriver.message()).startsWith(file.toString());
    }
    assertThat(host.handlersOf(series)).isEmpty();
    assertThat(host.handlersOf(broken)).isEmpty();
    open("Analyse", series);
    assertThat(DialogDriver.message()).contains("Open result");
    assertThat(host.mounts()).isEmpty();
  }

  @Test
  void usesTheJavaInTheSettings() throws Exception {
    choose("Settings");
    DialogDriver settings =
        DialogDriver.titled("TAMCE: Settings", JOptionPane.class).type("java", folder);
    SwingUtilities.invokeAndWait(() -> settings.close(JOptionPane.OK_OPTION));
    open("Analyse", EVENTS);

    assertThat(DialogDriver.message())
        .contains("Java 17 or later", folder + ": there is no Java there");
  }
}
