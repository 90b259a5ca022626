package org.tamce.spark.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.tamce.common.bytes.FileSink;
import org.tamce.histograms.model.DataPoints;
import org.tamce.histograms.model.HistogramSums;
import org.tamce.histograms.result.Booking;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.RootResult;
import org.tamce.job.signal.SignalStudy;
import org.tamce.job.signal.SignalSums;

/**
 * A result that never passes through the driver: executors write the ntuple as Parquet, and their
 * histograms are reduced. It is made in a hidden folder, which is renamed once it is whole.
 */
final class ParquetFolder implements Closeable {
  /** Readers of Parquet pass over a name that starts with an underscore. */
  private static final String HISTOGRAMS = "_histograms.root";

  private final FileSystem system;
  private final Path target;
  private final Path partial;
  private final boolean overwrite;

  /** Checks that the folder can be written, by starting it. */
  ParquetFolder(String name, boolean overwrite, Configuration configuration) throws IOException {
    this.overwrite = overwrite;
    Path named = HadoopInputs.path(name);
    system = HadoopStorage.plain(named.getFileSystem(configuration));
    target = system.makeQualified(named);
    check();
    partial = new Path(target.getParent(), "." + UUID.randomUUID() + ".partial");
    if (!system.mkdirs(partial)) {
      throw new IOException(target + ": it cannot be written; choose another place");
    }
  }

  private void check() throws IOException {
    if (!system.exists(target)) {
      return;
    }
    if (!overwrite) {
      throw new IOException(
          target + ": it exists; choose another name, or overwrite it with --force");
    }
    boolean ours =
        system.exists(new Path(target, HISTOGRAMS))
            && Arrays.stream(system.listStatus(target))
                .allMatch(
                    file ->
                        file.isFile()
                            && file.getPath()
                                .getName()
                                .matches("\\.?(part-.*|_SUCCESS|_histograms\\.root)(\\.crc)?"));
    if (!ours) {
      throw new IOException(
          target
              + ": it holds more than an earlier result, and is never overwritten;"
              + " choose another name");
    }
  }

  void write(
      SparkSession session,
      JavaRDD<PartitionResult> scored,
      ExecutorTasks tasks,
      ResultMetadata provenance)
      throws IOException {
    DataFrames.of(session, scored, tasks.columns())
        .write()
        .mode(SaveMode.Append)
        .parquet(partial.toString());
    Booking booking = tasks.book();
    booking.add(
        scored
            .map(tasks::fill)
            .treeAggregate(booking.sums(), ParquetFolder::sum, ParquetFolder::sum));
    // A ROOT file is written with seeks, which Hadoop's file systems do not have.
    try (FileChannel channel =
            FileChannel.open(
                Files.createTempFile("tamce", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        OutputStream out = system.create(new Path(partial, HISTOGRAMS))) {
      RootResult.writeHistograms(
          new FileSink(channel, HISTOGRAMS),
          HISTOGRAMS,
          booking.histograms(),
          graphs(scored, tasks),
          provenance);
      Channels.newInputStream(channel.position(0)).transferTo(out);
    }
  }

  private static List<DataPoints> graphs(JavaRDD<PartitionResult> scored, ExecutorTasks tasks) {
    if (tasks.binning().signal().isEmpty()) {
      return List.of();
    }
    SignalStudy study = new SignalStudy(tasks.columns(), tasks.binning());
    study.add(
        scored
            .map(tasks::separate)
            .treeAggregate(new SignalSums(), SignalSums::add, SignalSums::add));
    return study.graphs();
  }

  private static List<HistogramSums> sum(List<HistogramSums> left, List<HistogramSums> right) {
    return IntStream.range(0, left.size()).mapToObj(i -> left.get(i).plus(right.get(i))).toList();
  }

  /** Puts the folder in its place, and returns its name. */
  String commit() throws IOException {
    check();
    system.delete(target, true);
    if (!system.rename(partial, target)) {
      throw new IOException(target + ": it cannot be written; choose another place");
    }
    return target.toString();
  }

  @Override
  public void close() throws IOException {
    system.delete(partial, true);
  }
}
