"""The real ROOT and tamce must give each event the same entry of a friend."""

import json
import sys

import numpy as np
import pytest
from programs import PROJECT, pyroot, read_csv, run

READ = ("--waveforms", "waves", "--window", "16", "--keep", "energy,hits")
ASK_ROOT = """
tree = file.Get("events")
friend = tree.GetFriend("sim")
rows = []
for entry in range(tree.GetEntries()):
    tree.GetEntry(entry)
    # ROOT leaves the values of an earlier entry where the friend has none.
    rows.append([tree.energy, tree.hits] if friend.GetReadEntry() >= 0 else [None, None])
print(json.dumps(rows))
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("friends")
    run(sys.executable, PROJECT / "validation/fixtures/make_friends.py", made)
    return made


def attached(name, index):
    return f"""
other = ROOT.TFile("mc/{name}.root")
mc = other.Get("mc")
{'mc.BuildIndex("run", "event")' if index else ""}
file.Get("events").GetListOfFriends().Clear()
file.Get("events").AddFriend(mc, "sim")
"""


@pytest.mark.parametrize(
    ("in_root", "options", "unmatched"),
    [
        ("", "", 2),
        (attached("ordered", False), "--friend mc/ordered.root", 0),
        (attached("indexed", False), "--friend mc/indexed.root", 2),
        (attached("ordered", True), "--friend mc/ordered.root --friend-index run,event", 0),
        (attached("shuffled", True), "--friend mc/shuffled.root --friend-index run,event", 2),
    ],
    ids=["stored friend", "by order", "stored index", "rising keys", "shuffled keys"],
)
def test_same_entries(session, folder, in_root, options, unmatched):
    printed = pyroot('file = ROOT.TFile("data.root")\n' + in_root + ASK_ROOT, folder)
    expected = np.array(json.loads(printed), dtype=float)
    assert np.isnan(expected[:, 0]).sum() == unmatched

    output = folder / "out.csv"
    words = ("run", folder / "data.root", *READ, *options.split(), "--force", "-o", output)
    status, _, err = session.run(*words)
    assert status == 0, err
    rows = read_csv(output)
    np.testing.assert_array_equal(np.column_stack([rows["energy"], rows["hits"]]), expected)
