"""The command's G, Q, bias and delays against the equations in NumPy."""

import gzip
import json
import xml.etree.ElementTree as ET

import numpy as np
import peak_rule
import pytest
import tamce_reference as reference
import uproot
from programs import data_folder, read_csv, tamce

RNOG = data_folder() / "rnog/combined.root"
CHANNELS = "--waveforms radiant_data --channels 0-3"


def centred(samples):
    """Less the mean of each channel's first 32 observed samples, and the mask."""
    mask = ~np.isnan(samples)
    leading = mask & (mask.cumsum(-1) <= 32)
    return samples - np.where(leading, samples, 0).sum(-1, keepdims=True) / 32, mask


def test_real_antennas(tmp_path):
    tamce(f"calibrate {CHANNELS} --entries 0:20 --max-lag 64 -o d.json", RNOG, cwd=tmp_path)
    tamce(f"run {CHANNELS} --entries 20:65 --delays d.json -o run.csv", RNOG, cwd=tmp_path)
    stored = uproot.open(RNOG)["combined/waveforms/radiant_data[24][2048]"].array(library="np")
    z, mask = centred(stored[:, :4].astype(float))
    delays = json.loads((tmp_path / "d.json").read_text())["delays"]
    rows = read_csv(tmp_path / "run.csv")

    # Unobserved samples between the events make one record of them, with the same pooled sums.
    def joined(events):
        return np.hstack(np.pad(events[:20], ((0, 0), (0, 0), (0, 65))))

    assert delays == pytest.approx(reference.calibrate(joined(z), joined(mask), 64), abs=1e-9)
    reports = [peak_rule.report(z[e], mask[e], delays) for e in range(20, 65)]
    g, q, peak, _, _ = zip(*reports, strict=True)
    assert rows["G"] == pytest.approx(g, abs=1e-9)
    assert rows["Q"] == pytest.approx(q, abs=1e-9)
    assert rows["peak"].tolist() == list(peak)


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    tamce("simulate --events 200 --channels 4 --inject burst:0.5 -o x.npy", cwd=folder)
    options = "--truth truth --delays 0,1.5,-3,0.25 --min-support 0 --series series.csv"
    tamce(f"run x.npy {options} -o run.csv -o run.aida", cwd=folder)
    return folder


def test_gaps_truth_and_series(simulated):
    delays = [0, 1.5, -3, 0.25]
    z, mask = centred(np.load(simulated / "x.npy").astype(float))
    truth, _ = centred(np.load(simulated / "x.truth.npy").astype(float))
    truth /= np.ptp(truth, axis=-1, keepdims=True)
    rows, series = read_csv(simulated / "run.csv"), read_csv(simulated / "series.csv")
    g, q = reference.series(z, mask, delays)
    true_g = reference.series(truth, np.ones(truth.shape, bool), delays, rho=0)[0].max(-1)

    assert np.array_equal(np.load(simulated / "x.mask.npy"), mask)
    assert rows["G"] == pytest.approx(g.max(-1), abs=1e-6)
    assert rows["live"] == pytest.approx(mask.mean((1, 2)))
    assert rows["Q_mean"] == pytest.approx(q.mean(-1), abs=1e-12)
    assert series["Q"] == pytest.approx(q.ravel(), abs=1e-12)
    # The reference does not rescale, so eps_R weighs differently where a channel is all but dead.
    assert np.quantile(np.abs(series["G"] - g.ravel()), 0.99) < 1e-6
    assert rows["G_truth"] == pytest.approx(true_g, abs=1e-6)
    assert np.array_equal(rows["bias"], rows["G"] - rows["G_truth"])


def test_aida_holds_the_rows_and_their_histograms(simulated):
    aida = ET.fromstring(gzip.decompress((simulated / "run.aida").read_bytes()))
    rows = read_csv(simulated / "run.csv")
    table = [[float(entry.get("value")) for entry in row] for row in aida.iter("row")]
    assert [column.get("name") for column in aida.iter("column")] == list(rows)
    assert np.array_equal(np.transpose(table), list(rows.values()))

    histograms = aida.findall("histogram1d")
    assert [h.get("name") for h in histograms] == ["G", "Q", "peak", "live", "status", "bias"]
    for histogram in histograms:
        values, axis = rows[histogram.get("name")], histogram.find("axis")
        bins, low, high = (float(axis.get(key)) for key in ("numberOfBins", "min", "max"))
        index = np.minimum((bins * (values - low) / (high - low)).astype(int), bins - 1)
        found = {int(b.get("binNum")): b for b in histogram.iter("bin1d")}
        assert set(found) == set(index)
        for number, found_bin in found.items():
            inside = values[index == number]
            stored = [
                float(found_bin.get(key)) for key in ("height", "weightedMean", "weightedRms")
            ]
            assert stored == pytest.approx([len(inside), inside.mean(), inside.std()], abs=1e-12)
        assert float(histogram.find(".//statistic").get("rms")) == pytest.approx(
            values.std(), abs=2e-7
        )


def test_list_of_delays_reaches_the_input_after_an_empty_one(tmp_path):
    samples = np.random.default_rng(1).normal(size=(4, 100))
    hits = {"event": np.array([0, 0, 1, 1]), "channel": np.array([0, 1, 0, 1]), "adc": samples}
    types = {"event": "int64", "channel": "int64", "adc": ("float64", (100,))}
    with uproot.recreate(tmp_path / "empty.root") as file:
        file.mktree("hits", types)
    with uproot.recreate(tmp_path / "full.root") as file:
        file.mktree("hits", types).extend(hits)
    options = "--waveforms adc --event-id event --channel-id channel --delays 0,5"
    tamce(f"run empty.root full.root {options} -o both.csv", cwd=tmp_path)
    tamce(f"run full.root {options} -o alone.csv", cwd=tmp_path)
    assert list(read_csv(tmp_path / "both.csv")["G"]) == list(read_csv(tmp_path / "alone.csv")["G"])
