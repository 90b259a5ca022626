package org.tamce.jas3;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.tamce.jas3.internal.ScriptBridge;

/**
 * TAMCE for the scripts of a JAS3 session.
 *
 * <p>Each call waits for its work, which the session's meter shows and can stop, so make it on a
 * script's thread and not on the Swing thread. Warnings go to the script's console. A stop, or an
 * interrupt of the thread, ends the call with an {@link java.io.InterruptedIOException}.
 */
public final class Tamce {
  private Tamce() {}

  /**
   * Scores the events of an input, and mounts the result in the session's tree.
   *
   * @param input a file, a folder, a glob or a URL, which also names the result
   * @param options further inputs and options of {@code tamce run}, one word each
   * @return the result's folder in the tree, such as {@code /combined}
   * @throws IOException with the engine's explanation, if it fails; the tree is then unchanged
   */
  public static String analyse(String input, String... options) throws IOException {
    return ScriptBridge.analyse(input, Arrays.asList(options));
  }

  /**
   * Opens the pages of a result: an overview, and any for groups, methods, health and signal.
   *
   * @param folder a result's folder in the tree
   * @throws IOException if the folder holds no result
   */
  public static void plot(String folder) throws IOException {
    ScriptBridge.plot(folder);
  }

  /**
   * Opens the event browser, and offers its events to the record loop.
   *
   * @param folder a result's folder in the tree
   * @param cut on the columns of the ntuple, as in {@code G < 0.45}; empty for all events
   * @throws IOException if the folder holds no result, or with the engine's explanation
   */
  public static void browse(String folder, String cut) throws IOException {
    ScriptBridge.browse(folder, cut);
  }

  /**
   * Scores one event that the script holds. The engine stays alive for the next call.
   *
   * @param waveforms the samples of each channel, all of one length; NaN where one is missing
   * @param options of {@code tamce run}, one word each
   * @return the event's row
   * @throws IOException with the engine's explanation, if it fails
   */
  public static ScoredEvent score(double[][] waveforms, String... options) throws IOException {
    return scoreAll(new double[][][] {waveforms}, options).get(0);
  }

  /**
   * Scores several events as one job, which is faster and lets {@code --delays auto} use them all.
   *
   * @param events the waveforms of each, as for {@link #score}
   * @param options of {@code tamce run}, one word each
   * @return a row for each event, in order
   * @throws IOException with the engine's explanation, if it fails
   */
  public static List<ScoredEvent> scoreAll(double[][][] events, String... options)
      throws IOException {
    return ScriptBridge.score(events, Arrays.asList(options));
  }

  /**
   * Runs any command of {@code tamce}, such as {@code calibrate}, and leaves the tree alone.
   *
   * @param words the command and its arguments, one word each
   * @return what it wrote to standard output
   * @throws IOException with the engine's explanation, if it fails
   */
  public static String command(String... words) throws IOException {
    return ScriptBridge.command(Arrays.asList(words));
  }
}
