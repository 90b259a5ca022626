package org.tamce.jas3;

import java.io.IOException;
import java.util.Arrays;
import org.tamce.jas3.internal.ScriptBridge;

/**
 * TAMCE for the scripts of a JAS3 session.
 *
 * <p>Each call waits for its work, which the session's meter shows and can stop, so make it on a
 * script's thread and not on the Swing thread. Warnings go to standard error. A stop, or an
 * interrupt of the thread, ends the call with an {@link java.io.InterruptedIOException}.
 */
public final class Tamce {
  private Tamce() {}

  /**
   * Scores the events of an input, and mounts the result in the session's tree.
   *
   * @param input a file, a folder or a glob, which also names the result
   * @param options further inputs and options of {@code tamce run}, one word each
   * @return the result's folder in the tree, such as {@code /combined}
   * @throws IOException with the engine's explanation, if it fails; the tree is then unchanged
   */
  public static String analyse(String input, String... options) throws IOException {
    return ScriptBridge.analyse(input, Arrays.asList(options));
  }

  /**
   * Opens a page with G, Q, G against Q and the bias.
   *
   * @param folder a result's folder in the tree
   * @throws IOException if the folder holds no result
   */
  public static void plot(String folder) throws IOException {
    ScriptBridge.plot(folder);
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
