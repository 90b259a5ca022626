package org.freehep.jas.services;

import org.freehep.application.ProgressMeter;

/** Lends meters. */
public interface ProgressMeterProvider {
  ProgressMeter getProgressMeter();

  void freeProgressMeter(ProgressMeter meter);
}
