"""Our ROOT files as the real ROOT, uproot and JSROOT read them."""

import json
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
import uproot
from programs import PROJECT, ROOT_BIN, pyroot, read_csv, run, tamce

OPTIONS = "--truth truth --keep amplitude,coherent --versus amplitude --min-support 0.12"
AXES = "--bins G=30:0:1,Q=20:0:0.5,amplitude=8:1:2:log"
EVENTS = 40_000


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A result of more than one basket, with events that are not scored, and its three parts."""
    path = tmp_path_factory.mktemp("results")
    tamce(
        f"simulate --events {EVENTS} --channels 2 --samples 80 --inject iid:0.6 -o in.root",
        cwd=path,
    )
    tamce(f"run in.root {OPTIONS} {AXES} -o run.root -o run.csv", cwd=path)
    for name, entries in {"early": ":700", "none": "700:700", "late": "700:"}.items():
        tamce(f"run in.root {OPTIONS} {AXES} --entries {entries} -o {name}.root", cwd=path)
    return path


@pytest.fixture(scope="module")
def rows(folder):
    columns = read_csv(folder / "run.csv")
    assert 0 < (columns["status"] != 0).sum() < EVENTS / 2
    return columns


def assert_same_columns(found, rows):
    assert sorted(found) == sorted(rows)
    for name, values in rows.items():
        np.testing.assert_array_equal(np.array(found[name], float), values, err_msg=name)


def g_against_q(rows):
    scored = rows["status"] == 0
    return np.histogram2d(rows["Q"][scored], rows["G"][scored], [20, 30], [[0, 0.5], [0, 1]])[0]


def test_uproot(folder, rows):
    with uproot.open(folder / "run.root") as file:
        assert_same_columns(file["events"].arrays(library="np"), rows)
        # Not square and not symmetric, so a transposition would show.
        np.testing.assert_array_equal(file["G_vs_Q"].values(), g_against_q(rows))
        np.testing.assert_array_equal(file["G_vs_Q"].variances(), g_against_q(rows))
        assert file["G"].axis().member("fTitle") == "Coherence G"
        assert file["G_vs_amplitude"].axis().edges() == pytest.approx(np.geomspace(1, 2, 9))
        assert json.loads(str(file["provenance"]))["settings"]["min-support"] == "0.12"
        assert {"TTree", "TBranch", "TLeafD", "TH1D", "TH2D", "TProfile"} <= set(
            file.file.streamers
        )


def test_jsroot(folder, rows):
    script = Path(__file__).with_name("read_with_jsroot.js")
    found = json.loads(run("node", script, folder / "run.root").stdout.splitlines()[-1])
    assert_same_columns(found["columns"], rows)
    cells = np.reshape(found["histograms"]["G_vs_Q"]["cells"], (32, 22))
    np.testing.assert_array_equal(cells[1:-1, 1:-1].T, g_against_q(rows))
    assert found["histograms"]["Q"]["label"] == "Support Q"
    assert found["provenance"]["parts"] == [{"file": 0, "from": 0, "to": EVENTS}]


def test_rdataframe(folder, rows):
    code = """
columns = ROOT.RDataFrame("events", "run.root").AsNumpy()
print(json.dumps({str(name): values.tolist() for name, values in columns.items()}))"""
    assert_same_columns(json.loads(pyroot(code, folder)), rows)


def test_histograms_equal_those_that_root_fills_from_the_tree(folder):
    code = """
file = ROOT.TFile("run.root")
def describe(h):
    cells = range(h.GetNcells())
    sums = [h.GetEntries(), h.GetMean(1), h.GetStdDev(1), h.GetMean(2), h.GetStdDev(2)]
    sums += [h.GetCovariance()] if h.GetDimension() == 2 else [h.GetSumw2N() > 0]
    return sums + [h.GetBinContent(k) for k in cells] + [h.GetBinError(k) for k in cells]
found = {}
for name, expression in [("G", "G"), ("Q", "Q"), ("peak", "peak"), ("G_vs_Q", "G:Q"),
        ("bias_vs_Q", "bias:Q"), ("G_vs_amplitude", "G:amplitude")]:
    ours = file.Get(name)
    theirs = ours.Clone("refilled_" + name)
    theirs.Reset()
    option = "goff prof" if ours.InheritsFrom("TProfile") else "goff"
    file.Get("events").Draw(expression + ">>+refilled_" + name, "status == 0", option)
    found[name] = describe(ours), describe(theirs)
print(json.dumps(found))"""
    found = json.loads(pyroot(code, folder))
    for name, (ours, theirs) in found.items():
        assert ours == pytest.approx(theirs, rel=1e-7, abs=1e-7), name
    assert found["G"][0][5] is False, "squared weights were made up for unweighted data"


def test_scan_and_friend(folder, rows):
    code = """
file = ROOT.TFile("in.root")
tree = file.Get("simulation")
tree.AddFriend("events", "run.root")
tree.Scan("events.entry:events.G:mask[1][79]", "", "precision=12 colsize=16", 1, 35000)
print(tree.GetEntries("events.G > 0.5 && simulation.coherent == 1"))
print(tree.Draw("waveforms[1]", "mask[1] == 1 && events.entry < 10", "goff"))"""
    *scan, passing, drawn = pyroot(code, folder).splitlines()
    mask = uproot.open(folder / "in.root")["simulation/mask"].array(library="np")
    cells = [float(cell) for cell in scan[3].strip("* ").split("*")]
    assert cells == pytest.approx([35000, 35000, rows["G"][35000], mask[35000, 1, 79]], nan_ok=True)
    assert int(passing) == ((rows["G"] > 0.5) & (rows["coherent"] == 1)).sum()
    assert int(drawn) == mask[:10, 1].sum()


@pytest.mark.parametrize("order", ["early late", "none early late", "early none late none2"])
def test_hadd_joins_our_files_and_we_read_the_result(folder, rows, order, tmp_path):
    shutil.copy(folder / "none.root", folder / "none2.root")
    parts = [folder / f"{name}.root" for name in order.split()]
    done = run(ROOT_BIN / "hadd", tmp_path / "joined.root", *parts)
    assert [line for line in done.stderr.splitlines() if not line.startswith("Info")] == []
    with uproot.open(tmp_path / "joined.root") as file:
        assert_same_columns(file["events"].arrays(library="np"), rows)
        np.testing.assert_array_equal(file["G_vs_Q"].values(), g_against_q(rows))
    tamce("merge joined.root -o back.csv", cwd=tmp_path)
    assert (tmp_path / "back.csv").read_bytes() == (folder / "run.csv").read_bytes()


def test_root_can_add_to_our_file(folder, tmp_path):
    shutil.copy(folder / "early.root", tmp_path)
    code = """
with ROOT.TFile("early.root", "UPDATE") as file:
    file.WriteObject(ROOT.TNamed("note", "mine"), "note")
with ROOT.TFile("early.root") as file:
    print(file.Get("note").GetTitle(), file.Get("events").Draw("G", "", "goff"))"""
    assert pyroot(code, tmp_path).split() == ["mine", "700"]


SUM_OF_LAST_ENTRY = """
import numpy as np
file = ROOT.TFile("x.root")
tree = file.Get("simulation")
samples = np.zeros(tree.GetLeaf("waveforms").GetLen(), "{type}")
tree.SetBranchAddress("waveforms", samples)
assert tree.GetEntry(tree.GetEntries() - 1) > 0
print(float(np.nansum(samples, dtype=float)))"""


@pytest.mark.parametrize(
    ("compression", "sample_type"),
    [
        ("none", "float64"),
        ("zlib:6", "int16"),
        ("lzma", "uint16"),
        ("lz4", "int32"),
        ("zstd", "float32"),
    ],
)
def test_every_compression_with_records_past_16_mib(compression, sample_type, tmp_path):
    # The truth of one event takes 17.6 MB, and so do the wider sample types.
    options = f"--events 1 --channels 2 --samples 2200000 --sample-type {sample_type}"
    tamce(f"simulate {options} --compression {compression} -o x.root", cwd=tmp_path)
    tamce(f"simulate {options} -o x.npy", cwd=tmp_path)
    with uproot.open(tmp_path / "x.root") as file:
        for branch, name in {"waveforms": "x.npy", "truth": "x.truth.npy"}.items():
            np.testing.assert_array_equal(
                file["simulation"][branch].array(library="np"), np.load(tmp_path / name)
            )
    expected = np.nansum(np.load(tmp_path / "x.npy"), dtype=float)
    assert float(pyroot(SUM_OF_LAST_ENTRY.format(type=sample_type), tmp_path)) == pytest.approx(
        expected
    )


def test_a_file_past_4_gb_both_ways(tmp_path):
    options = "--channels 4 --samples 20000 --sample-type float64 --inject iid:0 --compression none"
    try:
        tamce(f"simulate --events 4200 {options} -o x.root", cwd=tmp_path)
        assert (tmp_path / "x.root").stat().st_size > 2**32
        with uproot.open(tmp_path / "x.root") as file:
            branch = file["simulation/waveforms"]
            # Just past 2^31 bytes, and past 2^32.
            around = {
                e: branch.array(entry_start=e, entry_stop=e + 1, library="np")[0]
                for e in (2070, 4199)
            }
            assert file["simulation/coherent"].array(library="np").sum() == 2100
        assert float(pyroot(SUM_OF_LAST_ENTRY.format(type="float64"), tmp_path)) == pytest.approx(
            around[4199].sum()
        )
        # ROOT adds a tree of its own at the end, which we must find there.
        code = """
with ROOT.TFile("x.root", "UPDATE") as file:
    file.Get("simulation").CopyTree("", "", 1, 4199).Write("copy")"""
        pyroot(code, tmp_path)
        for tree, entry, expected in [
            ("simulation", 2070, around[2070]),
            ("copy", 0, around[4199]),
        ]:
            line = tamce(
                f"dump x.root --tree {tree} --entries {entry}:{entry + 1}", cwd=tmp_path
            ).stdout
            np.testing.assert_array_equal(json.loads(line)["samples"], expected)
    finally:
        (tmp_path / "x.root").unlink(missing_ok=True)


def run_macro(name, arguments, cwd):
    macro = PROJECT / "macros" / name
    done = run(ROOT_BIN / "root.exe", "-l", "-b", "-q", f"{macro}({arguments})", cwd=cwd)
    assert [line for line in done.stderr.splitlines() if not line.startswith("Info")] == []
    return done.stdout


def test_macros(folder, rows):
    run_macro("review.C", '"run.root", "review.pdf"', folder)
    page = run("pdftotext", folder / "review.pdf", "-").stdout
    assert "Coherence against truth" in page
    scored = rows["status"] == 0
    # The statistics box of G.
    assert {str(scored.sum()), f"{rows['G'][scored].mean():.4g}"} <= set(page.split())

    said = run_macro(
        "cut_on_coherence.C", '"in.root", "simulation", "run.root", "amplitude", 0.5, 0.2', folder
    )
    assert f"{((rows['G'] >= 0.5) & (rows['Q'] >= 0.2)).sum()} of {EVENTS} events pass" in said

    done = run(sys.executable, PROJECT / "macros/read_result.py", folder / "run.root")
    assert done.stderr == ""
    said = done.stdout
    counts, edges = np.histogram(rows["G"][scored], bins=30, range=(0, 1))
    assert f"the fullest bin of G starts at {edges[counts.argmax()]:.2f}" in said
    good = rows["G"][rows["Q"] >= 0.3]
    assert f"{len(good)} events with Q >= 0.3 have a mean G of {good.mean():.4f}" in said
