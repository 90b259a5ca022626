"""The whole job in RDataFrame: python with_rdataframe.py LIBRARY INPUT OUTPUT"""

import sys

import ROOT

library, source, target = sys.argv[1:]
ROOT.gSystem.Load(library)
ROOT.gInterpreter.Declare('extern "C" double coherence(const short *samples);')
frame = ROOT.RDataFrame("simulation", source).Define("G", "coherence(waveforms.data())")
frame.Snapshot("events", target, ["G"])
