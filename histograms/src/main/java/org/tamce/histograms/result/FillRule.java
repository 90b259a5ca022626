package org.tamce.histograms.result;

import java.util.function.Consumer;
import org.tamce.histograms.model.HistogramFiller;
import org.tamce.histograms.model.Row;

/** A histogram, and how a row fills it. */
record FillRule(HistogramFiller filler, Consumer<Row> fill) {}
