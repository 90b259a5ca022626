package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tamce.jas3.acceptance.InstalledRelease.EVENTS;
import static org.tamce.jas3.acceptance.InstalledRelease.MOUNT;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pages follow what a result holds. */
class PagesIT extends PluginTestBase {
  private FakePlotters plot(String options) throws IOException {
    host.finishStarting();
    host.script("plot", host.analyse(EVENTS, (Object[]) options.split(" ")));
    return host.aida.plotters;
  }

  @Test
  void groupsMethodsAndPValuesGetTheirPlots() throws IOException {
    FakePlotters plotters =
        plot("--mask mask --group a=0,1 --group b=1,2 --method tamce,zero-fill --surrogates 9");

    assertThat(plotters.titles()).containsExactly(MOUNT + " groups", MOUNT + " methods", MOUNT);
    assertThat(plotters.page(MOUNT + " groups").contents())
        .containsExactly("G_a+G_b", "Q_a+Q_b", "p_value_a+p_value_b");
    assertThat(plotters.page(MOUNT + " methods").contents()).startsWith("G_tamce+G_zero_fill");
    assertThat(plotters.page(MOUNT).contents())
        .containsExactly("G", "G", "Q", "G_vs_Q", "p_value", "peak", "live");
  }

  @Test
  void aSignalGetsItsClassesAndItsRocCurve() throws IOException {
    FakePlotters.Page page = plot("--mask mask --signal coherent").page(MOUNT + " signal");

    assertThat(page.contents()).containsExactly("signal_G+background_G", "roc");
    assertThat(page.regions.get(1).title).matches("ROC curve: AUC [01]\\.\\d{4} \\+/- 0\\.\\d{4}");
  }

  @Test
  void completeDataGetNoSingleBarsAndHealthShowsOnlyTheSelectedChannels() throws IOException {
    FakePlotters plotters = plot("--waveforms truth --channels 0,2 --health");

    assertThat(plotters.page(MOUNT).contents()).containsExactly("G", "G", "peak");
    assertThat(plotters.page(MOUNT).regions.get(1).title).contains("Q is about 1");
    List<FakePlotters.Region> health = plotters.page(MOUNT + " health").regions;
    assertThat(health.get(0).style)
        .containsEntry("hist2DStyle", "colorMap")
        .containsEntry("xAxisStyle.label", "Channels 0,2, counted from 0");
    assertThat(((FakePlotters.Cells) health.get(0).objects.get(0)).weights()).hasSize(4);
    assertThat(health.get(2).names()).containsExactly("0", "2");
    assertThat(Double.parseDouble(health.get(2).style.get("xAxisStyle.upperLimit")))
        .isBetween(60.0, 100.0);
    FakePlotters.Region saturated = health.get(4);
    assertThat(saturated.line("Fraction of samples saturated").x()).containsExactly(0.0, 2.0);
    assertThat(saturated.style).containsEntry("yAxisStyle.upperLimit", "1.05");
  }
}
