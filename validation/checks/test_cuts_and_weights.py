"""Cuts against ROOT's TTree::GetEntries, and weighted histograms against those that ROOT fills."""

import gzip
import json
import random
from xml.etree import ElementTree

import numpy as np
import pytest
from programs import ROOT_BIN, pyroot, read_csv, run

TREE = """
import numpy as np
rng = np.random.default_rng(1)
file = ROOT.TFile("in.root", "recreate")
tree = ROOT.TTree("t", "t")
leaves = {"i": "i/I", "u": "u/i", "x": "x/D", "f": "f/F", "flag": "flag/O", "n": "n/I",
          "v": "v[n]/D", "m": "m[2][3]/I", "w": "w/D", "unit": "unit/D", "adc": "adc[2][80]/D"}
types = {"I": "i4", "i": "u4", "D": "f8", "F": "f4", "O": "?"}
held = {name: np.zeros(160, types[leaf[-1]]) for name, leaf in leaves.items()}
for name, leaf in leaves.items():
    tree.Branch(name, held[name], leaf)
vector = ROOT.std.vector("float")()
tree.Branch("vec", vector)
for entry in range(300):
    for name in "i", "m":
        held[name][:] = rng.integers(-9, 10, 160)
    for name in "x", "f", "v", "adc":
        held[name][:] = rng.normal(0, 3, 160)
    held["u"][0], held["n"][0], held["flag"][0] = rng.integers([64, 4, 2])
    held["w"][0], held["unit"][0] = rng.normal(0.5, 1), rng.choice([-1, 0, 1, 1])
    vector.clear()
    for value in rng.normal(size=rng.integers(4)):
        vector.push_back(value)
    tree.Fill()
file.Write()
"""

TYPED = """
flag && x > 1e0; !flag || i == 3; v[2] > 0; n < 3 || v[2] > 0; !(v[1] > 0); vec[1] < 0.5;
m[1][2] >= m[0][1]; m[n % 2][1] > 0; Length$(v) == 2; Sum$(v) > 1; Max$(vec) > 1; Min$(v) < 0;
Sum$(m) > 3; Entry$ % 7 == 2; u & 0x10; (u >> 2) & 1; (u << 1) > 50; i & 4;
u >> 1 & 1; u >> 2 == 3; x^2 + f**2 < 9; x / i > 0.5;
i / 2 == 1.5; TMath::Abs(x) < TMath::Pi(); x > pi; n > 1 ? x > 0 : f > 0; atan2(x, f) > 1;
pow(x, 2) > 3; min(x, f) > -1; max(x, i) > 2; fmod(x, 2) > 1; TMath::Hypot(x, f) > 4;
TMath::Power(x, 3) > 2; TMath::Max(x, f) > 2; TMath::IsNaN(TMath::Sqrt(x)); TMath::Log(x); x
"""
FUNCTIONS = """
abs fabs sqrt sq exp log log10 sin cos tan asin acos atan sinh cosh tanh floor ceil int sign
TMath::Sqrt TMath::Exp TMath::Log TMath::Log10 TMath::Sin TMath::Cos TMath::Tan TMath::ASin
TMath::ACos TMath::ATan TMath::SinH TMath::CosH TMath::TanH TMath::Floor TMath::Ceil TMath::Sq
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("cuts")
    pyroot(TREE, path)
    return path


def random_cut(rng):
    """Operators with no parentheses between them, which tests their precedence."""
    signs = ["+", "*", "/", "<", "<=", ">", ">=", "==", "!=", "&&", "||"]
    operands = ["u", "n", "flag", "2", "3", "(u>>1)"]
    prefixes = ["", "", "", "!"]
    # ROOT's bit operators turn a negative number into one near 2^64, and round that.
    if rng.random() < 0.5:
        signs += ["&", "|"] * 2
    else:
        signs += ["-", "+", "*", "/"]
        operands += ["i", "x", "m[1][0]", "(i-u)"]
        prefixes += ["-"]
    words = []
    for _ in range(rng.randint(2, 5)):
        suffix = rng.choice(["", "", "", "", "", "^2", "**2", "%3"])
        words += [rng.choice(prefixes) + rng.choice(operands) + suffix, rng.choice(signs)]
    return " ".join(words[:-1])


def score(session, folder, *options):
    return session.run("run", folder / "in.root", "--waveforms", "adc", "--force", *options)


def test_cuts_choose_the_entries_that_root_does(session, folder):
    rng = random.Random(1)
    typed = [cut.strip() for cut in TYPED.split(";")]
    typed += [f"{name}(x/2) {test}" for name in FUNCTIONS.split() for test in ("> 0.6", "== 0")]
    ours = {}
    for cut in typed + [random_cut(rng) for _ in range(200)]:
        status, _, err = score(session, folder, f"--cut={cut}", "-o", folder / "cut.csv")
        if status == 0:
            ours[cut] = int((read_csv(folder / "cut.csv")["status"] != 6).sum())
        else:
            assert cut not in typed, err
            assert "parentheses" in err
    assert len(ours) > len(typed) + 100
    code = f"""
file = ROOT.TFile("in.root")
print(json.dumps({{cut: file["t"].GetEntries(cut) for cut in {list(ours)!r}}}))
"""
    theirs = json.loads(pyroot(code, folder))
    assert {cut: (ours[cut], theirs[cut]) for cut in ours if ours[cut] != theirs[cut]} == {}


REFILL = """
def contents(h):
    cells = range(h.GetNcells())
    return {"heights": [h.GetBinContent(i) for i in cells],
            "errors": [h.GetBinError(i) for i in cells],
            "totals": [h.GetMean(1), h.GetStdDev(1), h.GetEffectiveEntries()]}

ROOT.gROOT.SetBatch()
result, added = ROOT.TFile("run.root"), ROOT.TFile("added.root")
found = {}
for name, variables in {"G": "G", "G_vs_f": "G:f", "G_vs_x": "G:x", "peak": "peak"}.items():
    again = result[name].Clone("again_" + name)
    again.Reset()
    for row in result["events"]:
        if row.status == 0:
            again.Fill(*[getattr(row, one) for one in variables.split(":")[::-1]], row.weight)
    found[name] = [contents(h) for h in (again, result[name], added[name])]
again = result["G_vs_Q"].Clone("again")
again.Reset()
for row in result["events"]:
    if row.status == 0:
        again.Fill(row.Q, row.G, row.weight)
found["G_vs_Q"] = [contents(h) for h in (again, result["G_vs_Q"], added["G_vs_Q"])]
print(json.dumps(found))
"""


@pytest.mark.parametrize("weight", ["w", "unit"])
def test_weighted_histograms_equal_those_that_root_fills(session, folder, weight):
    options = f"--weight {weight} --cut i>-7 --versus x,f --bins x=60:-6:6,Q=10:0:2".split()
    for name, entries in {"run": ":", "early": ":100", "late": "100:"}.items():
        outputs = ["-o", folder / f"{name}.root", "-o", folder / f"{name}.aida"]
        status, _, err = score(session, folder, *options, "--entries", entries, *outputs)
        assert status == 0, err
    run(ROOT_BIN / "hadd", "-f", "added.root", "early.root", "late.root", cwd=folder)
    found = json.loads(pyroot(REFILL, folder))
    assert min(found["G"][0]["heights"]) < 0
    for name, (expected, *ours) in found.items():
        for one in ours:
            for key, values in expected.items():
                np.testing.assert_allclose(one[key], values, 1e-7, 1e-6, err_msg=f"{name} {key}")

    aida = ElementTree.fromstring(gzip.decompress((folder / "run.aida").read_bytes()))
    bins = aida.findall("histogram1d[@name='G']/data1d/bin1d")
    assert len(bins) > 10
    for one in bins:
        cell = int(one.attrib["binNum"]) + 1
        assert float(one.attrib["height"]) == pytest.approx(found["G"][0]["heights"][cell])
        assert float(one.attrib["error"]) == pytest.approx(found["G"][0]["errors"][cell])
    # JAIDA divides a profile's height by its error, and needs a weight from that.
    errors = [float(one.attrib["error"]) for one in aida.findall("profile1d/data1d/bin1d")]
    assert errors
    assert all(0 < error < np.inf for error in errors)
