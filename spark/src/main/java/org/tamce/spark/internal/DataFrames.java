package org.tamce.spark.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.tamce.histograms.model.TupleColumn;

/** Turns the ntuple into a DataFrame. */
final class DataFrames {
  private DataFrames() {}

  static Dataset<Row> of(
      SparkSession session, JavaRDD<PartitionResult> scored, List<TupleColumn> columns) {
    StructType schema = new StructType();
    for (TupleColumn column : columns) {
      schema = schema.add(column.name(), type(column), false);
    }
    return session.createDataFrame(
        scored
            .flatMap(part -> part.events().blocks().iterator())
            .flatMap(block -> rows(block, columns)),
        schema);
  }

  private static DataType type(TupleColumn column) {
    return switch (column.type()) {
      case INT -> DataTypes.IntegerType;
      case DOUBLE -> DataTypes.DoubleType;
      default -> DataTypes.LongType;
    };
  }

  private static Iterator<Row> rows(long[] block, List<TupleColumn> columns) {
    List<Row> rows = new ArrayList<>();
    for (int start = 0; start < block.length; start += columns.size()) {
      Object[] cells = new Object[columns.size()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = cell(columns.get(column), block[start + column]);
      }
      rows.add(RowFactory.create(cells));
    }
    return rows.iterator();
  }

  private static Object cell(TupleColumn column, long bits) {
    return switch (column.type()) {
      case INT -> (int) bits;
      case DOUBLE -> Double.longBitsToDouble(bits);
      default -> bits;
    };
  }
}
