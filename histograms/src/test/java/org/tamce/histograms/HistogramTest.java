package org.tamce.histograms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.common.Notices;
import org.tamce.common.bytes.FileSink;
import org.tamce.common.bytes.FileSource;
import org.tamce.histograms.internal.root.RootHistograms;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.Headings;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.write.Compression;
import org.tamce.rootio.write.RootWriter;

class HistogramTest {
  @Test
  void upperEdgeIsInTheLastBin() {
    for (Axis axis :
        List.of(Axis.uniform(4, 0, 1), Axis.withEdges(List.of(0.0, 0.1, 0.5, 0.75, 1.0)))) {
      assertThat(
              DoubleStream.of(-1e-300, 0, 0.5, Math.nextDown(1.0), 1, Math.nextUp(1.0))
                  .mapToInt(axis::index))
          .containsExactly(-1, 0, 2, 3, 3, 4);
    }
  }

  @Test
  void smallSpreadAboutALargeMeanSurvivesFillingAndAdding() {
    Accumulator first = new Accumulator();
    Accumulator second = new Accumulator();
    first.add(1e9 + 1, 2, 1);
    first.add(1e9 + 3, 6, 1);
    second.add(1e9 + 6, 12, 2);
    first.add(second);
    Moments moments = first.moments();
    assertThat(moments.meanX()).isEqualTo(1e9 + 4);
    assertThat(moments.rmsX()).isCloseTo(Math.sqrt(4.5), within(1e-12));
    assertThat(moments.covariance()).isCloseTo(9, within(1e-12));
    assertThat(moments.squaredWeight()).isEqualTo(6);
  }

  @Test
  void unequalWeightsReachRootAsSquaredWeightsInItsOrderOfCells(@TempDir Path folder)
      throws IOException {
    HistogramFiller filler =
        new HistogramFiller(
            Histogram.Kind.TWO_DIMENSIONS,
            Headings.of("h", ""),
            Axis.uniform(3, 0, 3),
            Axis.uniform(1, 0, 1));
    filler.fill(2.5, 0.5, 3);
    filler.fill(-1, 7, 0.5);
    Path path = folder.resolve("h.root");
    try (FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      RootWriter file = new RootWriter(new FileSink(channel, ""), "h.root", Compression.DEFAULT);
      file.write("h", "", RootHistograms.of(filler.histogram()));
      file.finish();
    }
    try (FileSource source = FileSource.open(path);
        RootFile file = new RootFile(source, Notices.IGNORED)) {
      double[] cells = new double[15];
      file.object(file.items().get(0)).numbers("fSumw2").copyTo(cells);
      assertThat(cells).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0.25, 0, 0, 0, 0);
    }
  }
}
