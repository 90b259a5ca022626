"""Scores waveforms that a script holds. In JAS3, open it, right-click, Run Script.

JAS3's Jython is Python 2.5, so this keeps to what both that and Python 3 understand.
"""

import math
import random

from hep.aida import IAnalysisFactory
from org.tamce.jas3 import Tamce

random.seed(1)


def read_event(amplitude):
    """Replace this with your own reader: a list of samples for each channel, NaN where missing."""
    pulse = [math.exp(-(((n - 150) / 25.0) ** 2)) * math.sin(n / 3.0) for n in range(256)]
    return [[amplitude * x + random.gauss(0, 1) for x in pulse] for _ in range(4)]


factory = IAnalysisFactory.create()
histograms = factory.createHistogramFactory(factory.createTreeFactory().create())
page = factory.createPlotterFactory().create("Scored arrays")

for name, amplitude in (("noise", 0), ("pulses", 4)):
    coherence = histograms.createHistogram1D(name, "G of " + name, 50, 0, 1)
    for event in Tamce.scoreAll([read_event(amplitude) for _ in range(100)], "--window", "64"):
        coherence.fill(event.coherence())
    page.region(0).plot(coherence)
    print(name + ": mean G " + str(round(coherence.mean(), 2)))
page.show()
