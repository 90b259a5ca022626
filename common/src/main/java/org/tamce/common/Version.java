package org.tamce.common;

import java.util.Objects;

/** The version of the program. */
public final class Version {
  /** As the jar's manifest has it. */
  public static final String NUMBER =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "unpackaged");

  private Version() {}
}
