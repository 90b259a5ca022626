"""The report in headless Chromium, and the plots in a PDF reader."""

import functools
import json
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
import uproot
from programs import read_csv, run, tamce
from scipy.stats import chi2_contingency

FILE = "<img src=x onerror=alert(1)> & 'δοκιμή' 测试.root"
WAVEFORMS = "<b>Kanäle&amp;"
ENERGY = "<script>énergie"
EVENTS_SHOWN = ("highest_G", "lowest_G", "lowest_Q", "largest_bias")
PAGE_TAGS = {"html", "head", "meta", "link", "title", "style", "body", "h1", "h2", "table", "tbody"}
PAGE_TAGS |= {"tr", "th", "td", "ul", "li", "div", "figure", "figcaption", "p", "nav", "a"}
PAGE_TAGS |= {"svg", "path", "text"}


@functools.cache
def open_page(path):
    script = Path(__file__).with_name("open_in_chromium.js")
    page = json.loads(
        run("node", script, shutil.which("chromium"), path, path.with_suffix(".png")).stdout
    )
    assert page["requests"] == [path.as_uri()]
    assert page["problems"] == []
    assert set(page["tags"]) <= PAGE_TAGS
    assert page["narrowWidth"] == 390
    for figure in page["figures"]:
        assert figure["width"] > 400
        assert len(figure["caption"].split()) > 5
        assert re.search(r"\d", figure["selected"])
    return page


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("report")
    tamce("simulate --events 600 --channels 4 --noise 0.3 -o x.npy", cwd=path)
    with uproot.recreate(path / "plain.root") as file:
        tree = file.mktree("t", {WAVEFORMS: ("f4", (4, 320)), ENERGY: "f8"})
        tree.extend({WAVEFORMS: np.load(path / "x.npy"), ENERGY: np.geomspace(1, 1e4, 600)})
    (path / "plain.root").rename(path / FILE)
    names = [FILE, "--waveforms", WAVEFORMS, "--keep", ENERGY, "--versus", ENERGY]
    tamce("run --inject iid:0.2 -o a.root -o a.csv -o a.html --plots plots", *names, cwd=path)
    tamce("run --inject burst:0.4 -o b.aida -o b.csv", *names, cwd=path)
    return path


def test_names_stay_text_and_every_figure_shows(folder):
    page = open_page(folder / "a.html")
    assert page["title"] == f"TAMCE report: {FILE}"
    assert all(text in page["text"] for text in (FILE, WAVEFORMS, ENERGY, "600 events"))
    assert [figure["name"] for figure in page["figures"]] == [
        *[
            "G",
            "Q",
            "G_vs_Q",
            "peak",
            "along_run",
            "bias",
            "bias_vs_Q",
            "G_vs_truth",
            "risk_coverage",
        ],
        *["G_vs__script_nergie", "bias_vs__script_nergie"],
        *[f"event_{kind}_{rank}" for kind in EVENTS_SHOWN for rank in (1, 2, 3)],
    ]


def test_the_cuts_are_those_of_the_rows(folder):
    rows = read_csv(folder / "a.csv")
    cuts = re.findall(r"Q ≥ (\S+)\t(\d+)%\t(\S+)", open_page(folder / "a.html")["text"])
    assert len(cuts) == 4
    for support, coverage, risk in cuts:
        kept = rows["bias"][rows["Q"] >= float(support)]
        assert int(coverage) == pytest.approx(100 * len(kept) / 600, abs=0.51)
        assert float(risk) == pytest.approx(np.sqrt(np.mean(kept**2)), abs=5.1e-4)


def test_the_events_shown_are_the_extreme_rows(folder):
    rows = read_csv(folder / "a.csv")
    page = open_page(folder / "a.html")
    shown = {figure["name"]: figure["selected"] for figure in page["figures"]}
    keys = (-rows["G"], rows["G"], rows["Q"], -np.abs(rows["bias"]))
    for kind, key in zip(EVENTS_SHOWN, keys, strict=True):
        for rank, entry in enumerate(np.argsort(key)[:3], 1):
            assert f"entry {entry}, G = {rows['G'][entry]:.3f}" in shown[f"event_{kind}_{rank}"]


def test_show_has_the_samples_of_the_file(folder):
    tamce("show a.root --entries 7:9 -o e.json -o e.pdf", cwd=folder)
    assert re.search(r"Pages:\s+2\n", run("pdfinfo", folder / "e.pdf").stdout)
    for event in json.loads((folder / "e.json").read_text())["events"]:
        stored = np.load(folder / "x.npy")[event["entry"]].astype("f4")
        samples = np.array([trace["samples"] for trace in event["traces"]], float)
        truth = np.array([trace["truth"] for trace in event["traces"]], float)
        assert np.array_equal(truth, stored, equal_nan=True)
        assert np.array_equal(samples[~np.isnan(samples)], stored[~np.isnan(samples)])
        assert np.mean(~np.isnan(samples)) == pytest.approx(event["row"]["live"])


def test_the_page_is_small_and_has_the_same_bytes_again(folder):
    tamce("report a.root -o first.html", cwd=folder)
    tamce("report a.root -o second.html", cwd=folder)
    assert (folder / "first.html").read_bytes() == (folder / "second.html").read_bytes()
    assert (folder / "first.html").stat().st_size < 1_500_000


def test_overlay_tests_compatibility_as_scipy_does(folder):
    tamce("report a.root b.aida --bins G=3:0.55:1 -o both.html", cwd=folder)
    found = re.search(
        r"coherence of each .* B against A: χ²/ndf = (\S+)/(\d+)",
        open_page(folder / "both.html")["text"],
    )
    edges = [0, 0.55, 0.7, 0.85, 1]
    test = chi2_contingency(
        [np.histogram(read_csv(folder / name)["G"], edges)[0] for name in ("a.csv", "b.csv")]
    )
    assert (float(found[1]), int(found[2])) == (pytest.approx(test.statistic, abs=0.051), test.dof)


def test_each_pdf_is_one_page_of_the_figures_own_size(folder):
    documents = sorted((folder / "plots").glob("*.pdf"))
    assert len(documents) == 23
    for document in documents:
        done = run("pdfinfo", document)
        assert done.stderr == ""
        assert re.search(r"Pages:\s+1\n.*Page size:\s+620 x [45]\d\d pts", done.stdout, re.DOTALL)
