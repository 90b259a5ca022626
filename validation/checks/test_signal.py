"""The ROC curve and efficiencies against SciPy and TEfficiency, as ROOT and uproot read them."""

import gzip
import json
from xml.etree import ElementTree

import numpy as np
import pytest
import uproot
from programs import ROOT_BIN, pyroot, read_csv, run
from scipy import stats

# With weights too, the background must have 10,000 effective events for the 0.1% point.
EVENTS = 24000
LEVEL = stats.norm.cdf(1) - stats.norm.cdf(-1)
POINTS = {"5pct": 0.05, "1pct": 0.01, "0p1pct": 0.001}
OPTIONS = ["--signal", "label==1", "--versus", "energy", "--bins", "energy=8:0:2", "--window", "16"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory, session):
    """Three channels of noise, with a common pulse in the signal. Some events cannot be scored."""
    path = tmp_path_factory.mktemp("signal")
    rng = np.random.default_rng(1)
    label = (rng.random(EVENTS) < 0.3).astype("i4")
    energy = rng.uniform(0, 2, EVENTS)
    adc = rng.normal(size=(EVENTS, 3, 56))
    adc[:, :, 34:] += (4 * label * energy)[:, None, None] * np.hanning(22)
    adc[rng.random(EVENTS) < 0.002, 1:] = np.nan
    branches = {"adc": adc.astype("f4"), "label": label, "energy": energy}
    branches["w"] = rng.normal(1, 0.7, EVENTS)
    with uproot.recreate(path / "in.root") as file:
        file.mktree("t", {name: (each.dtype, each.shape[1:]) for name, each in branches.items()})
        file["t"].extend(branches)
    jobs = {
        "run": ["-o", path / "run.aida", "-o", path / "run.csv"],
        "weighted": ["--weight", "w", "-o", path / "weighted.csv"],
        "first": ["--shard", "0/2"],
        "second": ["--shard", "1/2"],
    }
    for name, words in jobs.items():
        status, _, err = session.run(
            "run", path / "in.root", *OPTIONS, *words, "-o", path / f"{name}.root"
        )
        assert status == 0, err
    return path


def classes(folder, job):
    """The G and the weights of the signal and of the background; -1 stands for no G."""
    rows = read_csv(folder / f"{job}.csv")
    g = np.nan_to_num(rows["G"], nan=-1)
    w = rows.get("weight", np.ones(EVENTS))
    return [(g[rows["label"] == label], w[rows["label"] == label]) for label in (1, 0)]


def graph(path, name):
    """Rows of x, y, and the errors below and above each."""
    with uproot.open(path) as file:
        members = ["fX", "fY", "fEXlow", "fEXhigh", "fEYlow", "fEYhigh"]
        return np.array([file[name].member(member) for member in members], float).T


def test_area_is_mann_and_whitneys(folder):
    (signal, _), (background, _) = classes(folder, "run")
    ((_, area, _, _, error, _),) = graph(folder / "run.root", "auc")
    exact = stats.mannwhitneyu(signal, background).statistic / signal.size / background.size
    assert 0.7 < exact < 0.95
    assert area == pytest.approx(exact, abs=1e-5)
    ranks = stats.rankdata(np.concatenate([signal, background]))
    wins = (ranks[: signal.size] - stats.rankdata(signal)) / background.size
    losses = (ranks[signal.size :] - stats.rankdata(background)) / signal.size
    assert error == pytest.approx(np.hypot(stats.sem(wins), stats.sem(losses)), rel=1e-4)
    curve = graph(folder / "run.root", "roc")
    assert np.trapezoid(curve[:, 1], curve[:, 0]) == pytest.approx(exact, abs=1e-4)


def test_weighted_area_and_its_error_against_a_bootstrap(folder):
    (signal, signal_w), (background, background_w) = classes(folder, "weighted")
    order = np.argsort(background)
    ends = [np.searchsorted(background[order], signal, side) for side in ("left", "right")]

    def weighted_area(of_signal, of_background):
        below = np.concatenate([[0], np.cumsum(of_background[order])])
        return np.average(below[ends[0]] + below[ends[1]], weights=of_signal) / 2 / below[-1]

    ((_, area, _, _, error, _),) = graph(folder / "weighted.root", "auc")
    assert area == pytest.approx(weighted_area(signal_w, background_w), abs=1e-5)
    rng = np.random.default_rng(2)
    drawn = [
        weighted_area(*(w * rng.poisson(size=w.size) for w in (signal_w, background_w)))
        for _ in range(500)
    ]
    assert error == pytest.approx(np.std(drawn), rel=0.1)


def test_working_points_against_scipy(folder):
    (signal, _), (background, _) = classes(folder, "run")
    cuts = graph(folder / "run.root", "thresholds")
    assert cuts[:, 0].tolist() == list(POINTS.values())
    points = graph(folder / "run.root", "working_points")
    for (target, cut, *_), point in zip(cuts, points, strict=True):
        assert np.mean(background >= cut) <= target < np.mean(background >= cut - 1e-4)
        for events, (value, below, above) in (
            (background, point[[0, 2, 3]]),
            (signal, point[[1, 4, 5]]),
        ):
            test = stats.binomtest(int(np.sum(events >= cut)), events.size)
            expected = [test.statistic, *test.proportion_ci(LEVEL, "exact")]
            np.testing.assert_allclose([value, value - below, value + above], expected, atol=1e-9)


EFFICIENCY = """
ROOT.gErrorIgnoreLevel = ROOT.kWarning
found = {}
for job, weight in ("run", "1"), ("weighted", "weight"):
    file = ROOT.TFile(job + ".root")
    for i, name in enumerate(["5pct", "1pct", "0p1pct"]):
        cut = file["thresholds"].GetPointY(i)
        counts = []
        for selection in f"label==1 && G >= {cut}", "label==1":
            counts.append(ROOT.TH1D(f"h{i}{len(counts)}", "", 8, 0, 2))
            file["events"].Project(counts[-1].GetName(), "energy", f"({selection}) * {weight}")
        ours = file.Get(f"efficiency_{name}_vs_energy")
        theirs = ROOT.TEfficiency(counts[1], counts[1])
        theirs.SetPassedHistogram(counts[0], "f")
        if job == "weighted":
            theirs.SetStatisticOption(ROOT.TEfficiency.kFNormal)
        found[f"{job} {name}"] = [
            [[ours.GetPointY(k), ours.GetErrorYlow(k), ours.GetErrorYhigh(k)],
             [theirs.GetEfficiency(k + 1), theirs.GetEfficiencyErrorLow(k + 1),
              theirs.GetEfficiencyErrorUp(k + 1)]] for k in range(ours.GetN())]
ROOT.gROOT.SetBatch()
canvas = ROOT.TCanvas()
ours.Draw("AP")
ours.Fit("pol1", "Q")
canvas.Update()
found["labels"] = [ours.GetXaxis().GetTitle(), ours.GetYaxis().GetTitle()]
print(json.dumps(found))
"""


def test_efficiencies_against_tefficiency(folder):
    found = json.loads(pyroot(EFFICIENCY, folder))
    assert found["labels"] == ["energy", "Signal efficiency"]
    for name in POINTS:
        ours, theirs = np.moveaxis(found[f"run {name}"], 1, 0)
        assert len(ours) == 8
        np.testing.assert_allclose(ours, theirs, atol=1e-9)
        # With weights ROOT has only the normal approximation, which holds away from 0 and 1.
        ours, theirs = np.moveaxis(found[f"weighted {name}"], 1, 0)
        np.testing.assert_allclose(ours[:, 0], theirs[:, 0], atol=1e-12)
        middle = abs(ours[:, 0] - 0.5) < 0.4
        assert middle.any()
        np.testing.assert_allclose(ours[middle, 1:].mean(1), theirs[middle, 1], rtol=0.07)


def test_aida_has_the_same_points(folder):
    with gzip.open(folder / "run.aida") as file:
        sets = ElementTree.parse(file).getroot().findall("dataPointSet")
    assert len(sets) == 7
    for one in sets:
        points = [
            [float(m.get(key)) for key in ("value", "errorMinus", "errorPlus") for m in point]
            for point in one.findall("dataPoint")
        ]
        stored = graph(folder / "run.root", one.get("name"))
        np.testing.assert_array_equal(points, stored[:, [0, 1, 2, 4, 3, 5]])


def test_hadd_adds_the_histograms_and_merge_mends_the_graphs(folder, session):
    run(ROOT_BIN / "hadd", "added.root", "first.root", "second.root", cwd=folder)
    with uproot.open(folder / "added.root") as added, uproot.open(folder / "run.root") as whole:
        for name in "signal_G", "background_G", "signal_Q", "background_Q":
            np.testing.assert_array_equal(added[name].values(True), whole[name].values(True))
    assert len(graph(folder / "added.root", "auc")) == 2
    status, _, err = session.run("merge", folder / "added.root", "-o", folder / "mended.root")
    assert status == 0, err
    for name in "auc", "roc", "working_points", "efficiency_0p1pct_vs_energy":
        np.testing.assert_array_equal(
            graph(folder / "mended.root", name), graph(folder / "run.root", name)
        )
