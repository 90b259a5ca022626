package org.tamce.histograms.internal.result;

import java.util.function.Consumer;
import org.tamce.histograms.internal.model.Filler;
import org.tamce.histograms.internal.model.Row;

/** A histogram, and how a row fills it. */
record Booked(Filler filler, Consumer<Row> fill) {}
