package org.tamce.job.output;

/** One term of a cut, with the events that reach it and those that pass it too. */
public record CutStep(String term, long before, long after) {}
