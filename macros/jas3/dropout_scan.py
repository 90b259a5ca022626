"""How the bias of G grows as samples are dropped. In JAS3, open it, right-click, Run Script.

JAS3's Jython is Python 2.5, so this keeps to what both that and Python 3 understand.
"""

import os
import shutil
import tempfile

from hep.aida import IAnalysisFactory
from org.tamce.jas3 import Tamce

factory = IAnalysisFactory.create()
tree = aidaMasterTree  # noqa: F821 (JAS3 gives it to every script)
points = factory.createDataPointSetFactory(factory.createTreeFactory().create())
scan = points.create("bias_vs_dropout", "Mean bias against the fraction dropped", 2)

folder = tempfile.mkdtemp()
try:
    # Replace these simulated events with a file of your own.
    events = os.path.join(folder, "simulated.root")
    Tamce.command("simulate", "--events", "300", "--inject", "iid:0", "-o", events)

    for fraction in (0.1, 0.3, 0.5):
        result = Tamce.analyse(events, "--mask", "mask", "--inject", "burst:" + str(fraction))
        bias = tree.find(result + "/bias")
        point = scan.addPoint()
        point.coordinate(0).setValue(fraction)
        point.coordinate(1).setValue(bias.mean())
        error = bias.rms() / bias.entries() ** 0.5
        point.coordinate(1).setErrorPlus(error)
        point.coordinate(1).setErrorMinus(error)
        print(result + ": mean bias " + str(round(bias.mean(), 4)))
finally:
    shutil.rmtree(folder)

page = factory.createPlotterFactory().create("Dropout scan")
page.region(0).plot(scan)
page.show()
