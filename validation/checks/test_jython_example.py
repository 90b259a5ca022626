"""The Jython examples for JAS3, with the real engine behind stand-ins for the plugin and JAIDA."""

import runpy
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import numpy as np
from programs import PROJECT, read_csv, tamce


def test_dropout_scan(tmp_path, monkeypatch):
    messages = []
    biases = {}

    def command(*words):
        messages.append(tamce("", *words).stderr)

    def analyse(*words):
        command("run", *words, "--force", "-o", tmp_path / "run.csv")
        folder = f"/result-{len(biases)}"
        biases[f"{folder}/bias"] = read_csv(tmp_path / "run.csv")["bias"]
        return folder

    def find(path):
        bias = biases[path]
        return SimpleNamespace(mean=bias.mean, rms=bias.std, entries=lambda: len(bias))

    aida = MagicMock()
    x, y = MagicMock(), MagicMock()
    scan = aida.IAnalysisFactory.create().createDataPointSetFactory().create()
    scan.addPoint().coordinate.side_effect = [x, y].__getitem__
    plugin = SimpleNamespace(Tamce=SimpleNamespace(command=command, analyse=analyse))
    monkeypatch.setitem(sys.modules, "hep.aida", aida)
    monkeypatch.setitem(sys.modules, "org.tamce.jas3", plugin)

    runpy.run_path(
        str(PROJECT / "macros/jas3/dropout_scan.py"),
        {"aidaMasterTree": SimpleNamespace(find=find)},
    )

    fractions, means, errors = (
        np.array([call.args[0] for call in setter.call_args_list])
        for setter in (x.setValue, y.setValue, y.setErrorPlus)
    )
    assert "warning" not in "".join(messages)
    assert list(fractions) == [0.1, 0.3, 0.5]
    # G falls as more is dropped, and each step is clear of the error bars.
    assert (np.diff(means, prepend=0) < -3 * errors).all()
    assert means[-1] > -0.3


def test_score_arrays(tmp_path, monkeypatch):
    def score_all(events, *options):
        np.save(tmp_path / "events.npy", np.array(events))
        tamce("run events.npy --force -o run.csv", *options, cwd=tmp_path)
        return [SimpleNamespace(coherence=g.item) for g in read_csv(tmp_path / "run.csv")["G"]]

    filled = {}

    def histogram(name, *_):
        values = filled.setdefault(name, [])
        return SimpleNamespace(fill=values.append, mean=lambda: np.mean(values))

    aida = MagicMock()
    aida.IAnalysisFactory.create().createHistogramFactory().createHistogram1D = histogram
    plugin = SimpleNamespace(Tamce=SimpleNamespace(scoreAll=score_all))
    monkeypatch.setitem(sys.modules, "hep.aida", aida)
    monkeypatch.setitem(sys.modules, "org.tamce.jas3", plugin)

    runpy.run_path(str(PROJECT / "macros/jas3/score_arrays.py"))

    assert len(filled["noise"]) == len(filled["pulses"]) == 100
    assert max(filled["noise"]) < min(filled["pulses"])
