"""RNTuples against uproot, and against the TTrees that hold the same events."""

import json
import sys

import awkward as ak
import pytest
import uproot
from programs import PROJECT, data_folder, run
from test_root_reading import same

CORPUS = data_folder() / "rntuple-corpus"
FIXTURES = PROJECT / "io/src/test/resources/rntuple"


def leaves(form, path):
    """Yields the steps to each number: a member's name, or the tag of a variant's alternative."""
    if form.parameter("__array__") in ("string", "bytestring"):
        return
    if form.is_numpy:
        yield path
    elif isinstance(form, ak.forms.RecordForm):
        for name, content in zip(form.fields, form.contents, strict=True):
            yield from leaves(content, [*path, name])
    elif form.is_union:
        for tag, content in enumerate(form.contents):
            yield from leaves(content, [*path, tag])
    elif hasattr(form, "content"):
        yield from leaves(form.content, path)


def item(layout, at, steps):
    """Returns one item of an array. What may be absent is a list of one value or none, as ours."""
    if layout.is_numpy:
        return layout.data[at].tolist()
    if isinstance(layout, ak.contents.RecordArray):
        return item(layout.content(steps[0]), at, steps[1:])
    if layout.is_union:
        if layout.tags[at] != steps[0]:
            return []
        chosen = layout.content(steps[0])
        value = item(chosen, layout.index[at], steps[1:])
        return value if chosen.is_option else [value]
    if layout.is_option:
        present = layout.to_IndexedOptionArray64()
        return [item(present.content, present.index[at], steps)] if present.index[at] >= 0 else []
    return [item(layout[at], k, steps) for k in range(len(layout[at]))]


def our_path(field, steps):
    """Returns a member's path. A pair's members and inherited namesakes are named as in a tree."""
    names = [field.name]
    for step in steps:
        if isinstance(step, int):
            names.append(f"_{step - 1}")  # uproot's first alternative is the variant with no value
        elif step.isdigit():
            pair = "std::pair<" in field.typename
            names.append(("first", "second")[int(step)] if pair else f"_{step}")
        else:
            names.append(step.removeprefix("MultiParent::").replace("Child::", ""))
            names[-1] += ";2" if step.startswith("Child::") else ""
    return "/".join(names)


def compare(session, path):
    """Returns the number of numeric fields in a file, and those that differ from uproot's."""
    count, differing = 0, []
    for name, rntuple in uproot.open(path).items(cycle=False):
        for field in rntuple.fields:
            layout = rntuple.arrays([field.name])[field.name].layout
            for steps in leaves(layout.form, []):
                branch = our_path(field, steps)
                ours = session.lines("dump", path, "--tree", name, "--branch", branch)
                count += 1
                if not same(ours, [item(layout, at, steps) for at in range(len(layout))]):
                    differing.append(f"{path.name}:{branch}")
    return count, differing


def test_every_numeric_field_of_the_corpus(session):
    results = [compare(session, path) for path in sorted(CORPUS.glob("*.root"))]
    assert [name for _, differing in results for name in differing] == []
    # docs/formats.md gives these counts.
    assert (len(results), sum(count for count, _ in results)) == (17, 91)


@pytest.mark.parametrize("name", ["fields.root", "fields-bare.root"])
def test_every_encoding(session, name):
    assert compare(session, FIXTURES / name) == (41, [])


def test_the_fixtures_are_what_their_script_makes(session, tmp_path):
    run(sys.executable, PROJECT / "validation/fixtures/make_rntuples.py", tmp_path)
    assert sorted(p.name for p in tmp_path.iterdir()) == sorted(p.name for p in FIXTURES.iterdir())
    for kept in FIXTURES.iterdir():
        for tree in json.loads(session.run("inspect", kept, "--json")[1])["trees"]:
            for branch in tree["branches"]:
                words = ["--tree", tree["name"], "--branch", branch["path"]]
                assert session.lines("dump", tmp_path / kept.name, *words) == session.lines(
                    "dump", kept, *words
                )
