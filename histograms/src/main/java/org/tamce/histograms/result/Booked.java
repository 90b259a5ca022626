package org.tamce.histograms.result;

import java.util.function.Consumer;
import org.tamce.histograms.model.Filler;
import org.tamce.histograms.model.Row;

/** A histogram, and how a row fills it. */
record Booked(Filler filler, Consumer<Row> fill) {}
