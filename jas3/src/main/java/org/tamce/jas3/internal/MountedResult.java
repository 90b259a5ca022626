package org.tamce.jas3.internal;

import java.io.File;

/** A result in the session's tree, and how an engine can read its events again. */
final class MountedResult {
  final String folder;
  final EngineRequest opening;

  /** Where the relative paths among its options count from. */
  final File workingFolder;

  MountedResult(String folder, EngineRequest opening, File workingFolder) {
    this.folder = folder;
    this.opening = opening;
    this.workingFolder = workingFolder;
  }
}
