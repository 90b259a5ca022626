"""`tamce dump --branch` against uproot, for every numeric branch that uproot reads."""

import json
import math
import re
import sys
from collections import Counter

import numpy as np
import pytest
import uproot
from programs import FIXTURES, PROJECT, data_folder, pyroot, run

CORPUS = data_folder() / "root-corpus"

# uproot unpacks these with other rounding than ROOT does, so ROOT judges them below.
PACKED = "uproot-double32-float16.root"

# An object that is referred to has two more bytes after its fBits, which uproot reads as numbers.
MISREAD_BY_UPROOT = [
    f"{name}/{name}.fBits" for name in ("Track", "EFlowTrack", "EFlowPhoton", "EFlowNeutralHadron")
]


def numeric_parts(array, path):
    """Yields (path, values) for an array of numbers, or for each numeric member of its records."""
    if array.fields:
        for field in array.fields:
            yield from numeric_parts(array[field], [*path, field])
        return
    layout = array.layout
    while not layout.is_numpy and hasattr(layout, "content"):
        if layout.parameter("__array__") in ("string", "bytestring", "sorted_map"):
            return
        layout = layout.content
    if layout.is_numpy:
        yield path, array


def named_branches(parent, prefix=""):
    """Yields each branch with our path for it, where a name that repeats is numbered."""
    seen = Counter()
    for branch in parent.branches:
        seen[branch.name] += 1
        path = prefix + branch.name + (f";{seen[branch.name]}" if seen[branch.name] > 1 else "")
        yield path, branch
        yield from named_branches(branch, path + "/")


def read_with_uproot(path):
    """Yields (tree, branch, member, values) for all that uproot gives as numbers."""
    with uproot.open(path) as file:
        for name, kind in file.classnames().items():
            for key, branch in named_branches(file[name]) if kind in ("TTree", "TNtuple") else []:
                # Maps and references to other objects are not numbers, whatever they are made of.
                if isinstance(branch.interpretation, uproot.AsGrouped) or re.search(
                    "map<|TRef", branch.typename
                ):
                    continue
                try:
                    array = branch.array()
                except Exception:  # Whatever uproot cannot read is no part of the comparison.
                    continue
                for member, values in numeric_parts(array, []):
                    yield name, key, member, values


def same(ours, theirs):
    if isinstance(theirs, list):
        return isinstance(ours, list) and len(ours) == len(theirs) and all(map(same, ours, theirs))
    return ours is None if isinstance(theirs, float) and math.isnan(theirs) else ours == theirs


def compare(session, path):
    """Returns how many branches and how many members of unsplit ones agree, and which do not."""
    agreeing, differing = Counter(), []
    for tree, branch, member, values in read_with_uproot(path):
        name = "/".join([branch, *member])
        if same(session.lines("dump", path, "--tree", tree, "--branch", name), values.tolist()):
            agreeing["members" if member else "branches"] += 1
        else:
            differing.append(name)
    return agreeing, differing


def test_every_numeric_branch_of_the_corpus(session):
    results = [
        compare(session, path) for path in sorted(CORPUS.glob("*.root")) if path.name != PACKED
    ]
    assert [name for _, differing in results for name in differing] == MISREAD_BY_UPROOT
    # docs/formats.md gives these counts.
    assert sum((agreeing for agreeing, _ in results), Counter()) == {
        "branches": 1345,
        "members": 234,
    }


def test_every_numeric_branch_of_a_real_detector_file(session):
    agreeing, differing = compare(session, data_folder() / "rnog/pulser_data_21.root")
    assert differing == []
    assert agreeing["branches"] > 50


@pytest.mark.parametrize(
    "values", ["int16", "vector_int16", "set_int16", "vector_vector_int16", "vector_set_int16"]
)
def test_keys_and_values_of_maps(session, values):
    path, name = CORPUS / "uproot-stl_containers.root", f"map_int32_{values}"
    maps = uproot.open(path)["tree"][name].array().tolist()
    for place, member in enumerate(("first", "second")):
        ours = session.lines("dump", path, "--branch", f"{name}.{member}")
        assert ours == [[pair[place] for pair in entry] for entry in maps]


def test_bins_of_histograms_in_no_tree(session):
    path = CORPUS / "uproot-histograms.root"
    for name, histogram in uproot.open(path).items(cycle=False):
        ours = session.lines("dump", path, "--tree", "*", "--branch", f"{name}.TArrayF")
        assert ours == [histogram.values(flow=False).tolist()]


def test_baskets_with_no_offsets_equal_their_twins_with_offsets(session):
    """uproot does not read the jagged branches of the first file, but it does those of its twin."""
    branches = list(read_with_uproot(CORPUS / "uproot-small-dy-withoffsets.root"))
    assert any(values.ndim > 1 for *_, values in branches)
    for _, name, _, values in branches:
        ours = session.lines("dump", CORPUS / "uproot-small-dy-nooffsets.root", "--branch", name)
        assert same(ours, values.tolist()), name


def test_packed_numbers_are_those_of_root(session):
    code = f"""
file = ROOT.TFile("{PACKED}")
tree = file.Get("tree")
found = {{leaf.GetName(): [] for leaf in tree.GetListOfLeaves()}}
for _ in tree:
    for leaf in tree.GetListOfLeaves():
        found[leaf.GetName()] += [leaf.GetValue(k) for k in range(leaf.GetLen())]
print(json.dumps(found))"""
    found = json.loads(pyroot(code, CORPUS))
    assert len(found) == 12
    for name, values in found.items():
        ours = np.ravel(session.lines("dump", CORPUS / PACKED, "--branch", name))
        assert ours.tolist() == values
        assert ours == pytest.approx(
            uproot.open(CORPUS / PACKED)["tree"][name].array(library="np").ravel(), abs=1e-6
        )


@pytest.mark.parametrize("name", MISREAD_BY_UPROOT)
def test_referenced_objects_have_one_fbits_each(session, name):
    path = CORPUS / "uproot-issue513.root"
    bits = session.lines("dump", path, "--branch", name)
    assert [len(entry) for entry in bits] == uproot.open(path)["Delphes"][
        name.split("/")[0] + "_size"
    ].array().tolist()
    assert {value for entry in bits for value in entry} == {0x03000010}


def test_an_unclosed_file_gives_what_root_recovers(session):
    for name in ("unclosed.root", "unclosed-saved-keys.root"):
        code = f"""
ROOT.gErrorIgnoreLevel = ROOT.kError
file = ROOT.TFile("{name}")
print(json.dumps([list(event.vector) for event in file.Get("events")]))"""
        status, out, _ = session.run("dump", FIXTURES / name, "--branch", "vector")
        assert status == 3
        assert [json.loads(line) for line in out.splitlines()] == json.loads(pyroot(code, FIXTURES))


def test_the_fixtures_are_what_their_script_makes(session, tmp_path):
    run(sys.executable, PROJECT / "validation/fixtures/make_fixtures.py", tmp_path)
    assert sorted(p.name for p in tmp_path.iterdir()) == sorted(p.name for p in FIXTURES.iterdir())
    for name in ("layouts.root", "types.root", "objects.root", "structure.root", "objectwise.root"):
        fresh, kept = (
            json.loads(session.run("inspect", f / name, "--json")[1]) for f in (tmp_path, FIXTURES)
        )
        assert fresh["trees"] == kept["trees"]
        for tree in kept["trees"]:
            for branch in tree["branches"]:
                words = ["--tree", tree["name"], "--branch", branch["path"]]
                assert session.lines("dump", tmp_path / name, *words) == session.lines(
                    "dump", FIXTURES / name, *words
                )
