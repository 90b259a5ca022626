"""The channels' health against NumPy, and its maps as ROOT, hadd and uproot treat them."""

import json

import numpy as np
import pytest
import tamce_reference as reference
import uproot
from programs import ROOT_BIN, pyroot, read_csv, run, tamce

DELAYS = [0, 1.25, -3.6]
OPTIONS = "--health --surrogates 9 --baseline none --delays 0,1.25,-3.6"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("health")
    tamce("simulate --events 200 --channels 3 --samples 160 --noise 0.4 -o x.npy", cwd=path)
    tamce(f"run x.npy {OPTIONS} -o run.root -o run.csv", cwd=path)
    for shard in range(2):
        tamce(f"run x.npy {OPTIONS} --shard {shard}/2 -o {shard}.root", cwd=path)
    return path


def test_columns_and_means_are_those_of_the_equations(folder):
    z = np.load(folder / "x.npy").astype(float)
    rows = read_csv(folder / "run.csv")
    x, q = (reference.align(a, DELAYS) for a in reference.local_state(z, ~np.isnan(z)))
    r = reference.correlation(x, q)[np.arange(len(z)), rows["peak"].astype(int)]
    # The job rescales each channel, so eps_R weighs otherwise in a window that is mostly a gap.
    assert rows["R_ch0_ch2"] == pytest.approx(r[:, 0, 2], abs=1e-5)
    assert rows["coherence_ch1"] == pytest.approx(r[:, 1, [0, 2]].mean(1), abs=1e-5)
    assert rows["live_ch2"] == pytest.approx(np.isfinite(z[:, 2]).mean(1))
    with uproot.open(folder / "run.root") as file:
        stored = json.loads(str(file["provenance"]))["health"]
        assert file["p_value"].values().tolist() == [
            np.isclose(rows["p_value"], rank / 10).sum() for rank in range(1, 11)
        ]
    others = ~np.eye(3, dtype=bool)
    assert np.array(stored["pair_correlation"], float)[others] == pytest.approx(r.mean(0)[others])
    assert stored["delays"][1] == pytest.approx(np.nanmedian(rows["delay_ch1"]), abs=0.125)


def test_root_fills_the_same_maps_and_hadd_keeps_their_means(folder):
    done = run(ROOT_BIN / "hadd", "joined.root", "0.root", "1.root", cwd=folder)
    assert [line for line in done.stderr.splitlines() if not line.startswith("Info")] == []
    code = """
import math
file, joined = ROOT.TFile("run.root"), ROOT.TFile("joined.root")
def describe(h):
    cells = range(h.GetNcells())
    sums = [h.GetEntries(), *(f(axis) for f in (h.GetMean, h.GetStdDev) for axis in (1, 2, 3))]
    return sums + [h.GetBinContent(k) for k in cells] + [h.GetBinError(k) for k in cells]
refilled = {name: file.Get(name).Clone() for name in ("pair_correlation", "delay_vs_entry")}
for h in refilled.values():
    h.Reset()
for row in file.Get("events"):
    for j in range(3):
        if not math.isnan(delay := getattr(row, f"delay_ch{j}")):
            refilled["delay_vs_entry"].Fill(row.entry, j, delay)
        for i in range(j):
            for x, y in (i, j), (j, i):
                refilled["pair_correlation"].Fill(x, y, getattr(row, f"R_ch{i}_ch{j}"))
print(json.dumps([
    [describe(h) for h in (theirs, file.Get(name), joined.Get(name))]
    for name, theirs in refilled.items()]))"""
    for theirs, ours, added in json.loads(pyroot(code, folder)):
        assert theirs[0] > 100
        assert ours == pytest.approx(theirs, rel=1e-7, abs=1e-7)
        assert added == pytest.approx(theirs, rel=1e-7, abs=1e-7)
