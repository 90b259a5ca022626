package org.tamce.rootio.rntuple;

import java.io.IOException;
import java.util.NavigableSet;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.table.Table;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.rntuple.BlockStore.CheckedEnvelope;
import org.tamce.rootio.rntuple.BlockStore.EnvelopeType;

/** An RNTuple in a ROOT file. For one thread. */
public final class Rntuple {
  private static final String CLASS_NAME = "ROOT::RNTuple";
  private static final String EXPERIMENTAL_CLASS_NAME = "ROOT::Experimental::RNTuple";

  private final Table table;
  private final ClusterGroups groups;

  private Rntuple(Table table, ClusterGroups groups) {
    this.table = table;
    this.groups = groups;
  }

  /** Returns whether an item of a file is an RNTuple. */
  public static boolean is(RootFile.Item item) {
    String name = item.key().className();
    return name.equals(CLASS_NAME) || name.equals(EXPERIMENTAL_CLASS_NAME);
  }

  /** Reads the header and the footer; no page is read until a column is. */
  public static Rntuple read(RootFile file, RootFile.Item item) throws IOException {
    String place = "RNTuple " + item.path();
    if (item.key().className().equals(EXPERIMENTAL_CLASS_NAME)) {
      throw new DataException(
          place
              + ": it has the experimental format of ROOT before 6.34, which cannot be read; write"
              + " it as a TTree with the ROOT that made it");
    }
    String part = "its anchor";
    try {
      Anchor anchor = Anchor.read(file.contentOf(item));
      BlockStore store = new BlockStore(file, anchor.largestKey());
      part = "its header";
      CheckedEnvelope header = store.envelope(EnvelopeType.HEADER, anchor.header());
      FieldSchema schema = schema(header.payload());
      part = "its footer";
      Frame footer = store.envelope(EnvelopeType.FOOTER, anchor.footer()).payload();
      checkFeatures(footer);
      if (footer.int64() != header.checksum()) {
        throw new DataException("it belongs to another header");
      }
      Frame lateFields = footer.nextRecord();
      if (!lateFields.isEmpty()) {
        schema.extend(lateFields);
      }
      ClusterGroups groups = new ClusterGroups(store, header.checksum(), footer.records());
      groups.checkEntries();
      return new Rntuple(FieldColumns.table(item.path(), schema, store, groups), groups);
    } catch (DataException e) {
      throw Problems.within(place + ": " + part, e);
    }
  }

  private static FieldSchema schema(Frame header) throws DataException {
    checkFeatures(header);
    header.skip(header.int32()); // the name
    header.skip(header.int32()); // the description
    header.skip(header.int32()); // the program that wrote it
    FieldSchema schema = new FieldSchema();
    schema.extend(header);
    return schema;
  }

  /** A flag marks a feature that a reader of version 1.0 would misread. */
  private static void checkFeatures(Frame in) throws DataException {
    long flags = in.int64();
    if (flags != 0) {
      throw new DataException(
          "it uses features of a format later than 1.0 (flags 0x"
              + Long.toHexString(flags)
              + "), which cannot be read; write it as a TTree with RDataFrame's Snapshot");
    }
  }

  /** Returns its numeric fields as columns. */
  public Table table() {
    return table;
  }

  /** Returns the first entry of each cluster. No page belongs to two clusters. */
  public NavigableSet<Long> clusterStarts() throws IOException {
    return groups.starts();
  }
}
