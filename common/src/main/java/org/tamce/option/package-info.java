/**
 * Typed options. Each is declared once, and that declaration serves the Java API, the command line,
 * config files, the help and the provenance.
 */
@NullMarked
package org.tamce.option;

import org.jspecify.annotations.NullMarked;
