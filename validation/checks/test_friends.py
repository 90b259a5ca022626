"""The real ROOT and tamce must give each event the same entry of a friend."""

import json

import numpy as np
import pytest
from programs import PROJECT, pyroot, read_csv

# ROOT wrote these, with validation/fixtures/make_friends.py.
FOLDER = PROJECT / "io/src/test/resources/friends"
READ = ("--waveforms", "waves", "--window", "16", "--keep", "energy,hits")
# The file of the friend, whether an index is built, and the events that it lacks.
CASES = {
    "stored friend": ("", False, 2),
    "by order": ("mc/ordered.root", False, 0),
    "stored index": ("mc/indexed.root", False, 2),
    "rising keys": ("mc/ordered.root", True, 0),
    "shuffled keys": ("mc/shuffled.root", True, 2),
}
ASK_ROOT = """
found = {}
for case, (name, index, _) in CASES.items():
    file = ROOT.TFile("data.root")
    tree = file.Get("events")
    if name:
        other = ROOT.TFile(name)
        mc = other.Get("mc")
        if index:
            mc.BuildIndex("run", "event")
        tree.GetListOfFriends().Clear()
        tree.AddFriend(mc, "sim")
    friend = tree.GetFriend("sim")
    found[case] = []
    for entry in range(tree.GetEntries()):
        tree.GetEntry(entry)
        # ROOT leaves the values of an earlier entry where the friend has none.
        matched = friend.GetReadEntry() >= 0
        found[case].append([tree.energy, tree.hits] if matched else [None, None])
    file.Close()
print(json.dumps(found))
"""


@pytest.fixture(scope="module")
def by_root():
    return json.loads(pyroot(f"CASES = {CASES}" + ASK_ROOT, FOLDER))


@pytest.mark.parametrize("case", CASES)
def test_same_entries(session, by_root, tmp_path, case):
    name, index, unmatched = CASES[case]
    expected = np.array(by_root[case], dtype=float)
    assert np.isnan(expected[:, 0]).sum() == unmatched

    options = ["--friend", name] * bool(name) + ["--friend-index", "run,event"] * index
    output = tmp_path / "out.csv"
    status, _, err = session.run("run", FOLDER / "data.root", *READ, *options, "-o", output)
    assert status == 0, err
    rows = read_csv(output)
    np.testing.assert_array_equal(np.column_stack([rows["energy"], rows["hits"]]), expected)
