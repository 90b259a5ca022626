package org.tamce.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** A user's program: it prints a job's DataFrame, and a folder of Parquet, into text files. */
public final class FrameUser {
  private FrameUser() {}

  /** Takes a folder to work in, and then the arguments of the job. */
  public static void main(String[] words) throws IOException {
    Path folder = Path.of(words[0]);
    SparkSession session = SparkSession.builder().getOrCreate();
    Dataset<Row> frame = TamceSpark.events(session, Arrays.copyOfRange(words, 1, words.length));
    print(frame, folder.resolve("frame.csv"));
    print(
        frame
            .groupBy(functions.spark_partition_id())
            .agg(functions.min("file").as("file"), functions.min("entry").as("entry"))
            .select("file", "entry")
            .orderBy("file", "entry"),
        folder.resolve("starts.csv"));
    print(
        session.read().parquet(folder.resolve("table").toString()).orderBy("file", "entry"),
        folder.resolve("parquet.csv"));
    session.stop();
  }

  private static void print(Dataset<Row> frame, Path path) throws IOException {
    List<String> lines = new ArrayList<>(List.of(String.join(",", frame.columns())));
    frame.collectAsList().forEach(row -> lines.add(row.mkString(",")));
    Files.write(path, lines);
  }
}
