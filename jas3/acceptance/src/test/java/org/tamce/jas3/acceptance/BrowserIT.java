package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.jas3.acceptance.InstalledRelease.EVENTS;
import static org.tamce.jas3.acceptance.InstalledRelease.EVENT_COUNT;
import static org.tamce.jas3.acceptance.InstalledRelease.MOUNT;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import org.freehep.record.source.NoSuchRecordException;
import org.freehep.record.source.RecordSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;

/** The event browser, and the data source that it offers to the record loop. */
@DisabledIf(
    value = "java.awt.GraphicsEnvironment#isHeadless",
    disabledReason = "it needs a display; try xvfb-run")
class BrowserIT extends PluginTestBase {
  private List<Double> stored;
  private double median;

  private DialogDriver browse(boolean withCut) throws Exception {
    host.finishStarting();
    host.analyse(EVENTS, "--mask", "mask", "--truth", "truth");
    stored = FakeAnalysisFactory.table(host.aida.master, MOUNT).column("G");
    median = stored.stream().sorted().toList().get(EVENT_COUNT / 2);
    host.script("browse", MOUNT, withCut ? "G > " + median : "");
    return DialogDriver.titled("TAMCE: Events of " + MOUNT, JButton.class);
  }

  private List<Integer> passing() {
    return IntStream.range(0, EVENT_COUNT).filter(i -> stored.get(i) > median).boxed().toList();
  }

  /** A handle can tell of an exit before the JDK's thread has told the plugin's Process of it. */
  private static boolean allExitsAreRecorded() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("process reaper"))
        .allMatch(thread -> thread.getState() == Thread.State.TIMED_WAITING);
  }

  private List<FakePlotters.Region> regions() {
    return host.aida.plotters.page(MOUNT + " events").regions;
  }

  /** Waits for an event, whose G[n] must have the ntuple's G where the peak window starts. */
  private void untilShown(int entry) throws Exception {
    until(
        () ->
            host.aida.plotters.titles().contains(MOUNT + " events")
                && regions().get(0).title.contains("entry " + entry + ","));
    FakePlotters.Line g = regions().get(1).line("G");
    double peak = regions().get(1).line("Peak window").x().get(0);
    assertThat(g.y().get(g.x().indexOf(peak))).isEqualTo(stored.get(entry));
  }

  @Test
  void stepsThroughAllEventsOrThoseThatPassACutWithOneEngine() throws Exception {
    DialogDriver browser = browse(false);
    untilShown(0);
    List<ProcessHandle> engine = ProcessHandle.current().children().toList();
    assertThat(regions().get(0).names()).containsExactly("Peak window", "Truth", "Samples", "Gaps");
    assertThat(regions().get(1).names()).containsExactly("Peak window", "True G", "Q", "G");

    browser.click("Next");
    browser.click("Next");
    untilShown(2);
    browser.click("Previous");
    untilShown(1);
    browser.type("entry", EVENT_COUNT - 1).click("Go to");
    untilShown(EVENT_COUNT - 1);
    assertThat(onSwing(() -> browser.button("Next").isEnabled())).isFalse();

    browser.type("cut", "absent > 1").click("Apply");
    assertThat(DialogDriver.message()).contains("absent");
    browser.type("cut", "G > " + median).click("Apply");
    untilShown(passing().get(0));
    browser.click("Next");
    untilShown(passing().get(1));
    browser.type("entry", "0:999").click("Go to");
    assertThat(DialogDriver.message()).contains("entry 999");
    assertThat(ProcessHandle.current().children()).hasSize(1).containsExactlyElementsOf(engine);
  }

  @Test
  void theRecordLoopGetsEachEventAndSharesItsPlaceWithTheButtons() throws Exception {
    DialogDriver browser = browse(true);
    List<Integer> entries = passing();
    untilShown(entries.get(0));
    RecordSource source = (RecordSource) host.getLookup().lookup(RecordSource.class);
    assertThat(source.size()).isEqualTo(entries.size()).isBetween(3L, EVENT_COUNT - 1L);

    for (int entry : entries) {
      source.next();
      assertThat(source.getCurrentRecord().toString()).contains("G=" + stored.get(entry));
    }
    assertThat(source.hasNext()).isFalse();
    assertThatThrownBy(source::next).isInstanceOf(NoSuchRecordException.class);

    // An engine that has been killed is replaced.
    ProcessHandle engine = ProcessHandle.current().children().findAny().orElseThrow();
    engine.destroyForcibly();
    engine.onExit().get();
    until(BrowserIT::allExitsAreRecorded);
    source.jump(1);
    untilShown(entries.get(1));
    browser.click("Next");
    until(() -> source.getCurrentIndex() == 2);

    source.close();
    until(() -> DialogDriver.showing().isEmpty());
    assertThat(host.services).doesNotContain(source);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
