package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.event.Hit;

/** A file whose records each hold one channel, and are joined into events by their counters. */
public interface ChannelFile {
  InputFile file();

  /** Returns whether the records name their channel. */
  boolean namesChannels();

  /** Returns about how many records there are. */
  long estimate();

  /** Returns the sample rate in Hz, if the records state it. */
  default Optional<Double> sampleRate() {
    return Optional.empty();
  }

  /**
   * Starts at the first record. A hit's key is its event counter, or else its position.
   *
   * @param ids gives a hit's channel from the one in its header, or from 0 if there is none
   */
  Hit.HitCursor open(IntUnaryOperator ids, Notices notices) throws IOException;
}
