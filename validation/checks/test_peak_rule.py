"""The command's choice of the peak against the rule in NumPy."""

import numpy as np
import peak_rule
import pytest
import tamce_reference as reference
from programs import read_csv, tamce

LOW_SUPPORT = 4


@pytest.fixture(scope="module")
def events(tmp_path_factory):
    """Noise and pulses, with gaps of any length in any group of channels, and random loss."""
    random = np.random.default_rng(12)
    z = random.normal(size=(60, 5, 300))
    for event in z:
        time = random.uniform(0, 300)
        event += random.choice([0, 5]) * np.exp(-(((np.arange(300) - time) / 6) ** 2))
        event[random.random(event.shape) < random.choice([0, 0.3, 0.8])] = np.nan
        start = random.integers(0, 250)
        event[: random.integers(0, 6), start : start + random.integers(10, 200)] = np.nan
    z[0, :, 10:] = np.nan
    z[1, 2] = np.nan
    path = tmp_path_factory.mktemp("peak") / "x.npy"
    np.save(path, z)
    return path


def run(events, delays, options=""):
    words = f"--baseline none --delays={','.join(map(str, delays))} {options} -o r.csv --force"
    tamce(f"run x.npy {words}", cwd=events.parent)
    return read_csv(events.parent / "r.csv")


@pytest.mark.parametrize(
    "delays",
    [
        [0, 0, 0, 0, 0],
        [0, 1.5, -3, 0.25, 6],
        [0, 100, 100.5, 90, 100],
        [-140, -40, -39.5, -50, -40],
    ],
)
def test_automatic_rule(events, delays):
    rows = run(events, delays)
    exact = 0
    for entry, z in enumerate(np.load(events)):
        # The reference does not rescale, so eps_R weighs differently on a nearly dead channel.
        # Two units that lie either side of the command's show how much that matters.
        low, high = (peak_rule.report(unit * z, ~np.isnan(z), delays) for unit in (0.3, 30))
        if low is None:
            assert rows["status"][entry] == LOW_SUPPORT
            continue
        assert rows["Q_mean"][entry] == pytest.approx(low.mean_q, abs=1e-12)
        doubt = abs(high.mean_g - low.mean_g)
        assert rows["G_mean"][entry] == pytest.approx(low.mean_g, abs=1e-6 + doubt)
        if low.peak == high.peak and abs(low.g - high.g) < 1e-6:
            exact += 1
            assert rows["peak"][entry] == low.peak
            assert [rows["G"][entry], rows["Q"][entry]] == pytest.approx([low.g, low.q], abs=1e-6)
    assert exact >= 45


def test_number_keeps_the_largest_g(events):
    delays = [0, 100, 100.5, 90, 100]
    rows = run(events, delays, "--min-support 0.05")
    z = np.load(events)
    g, q = reference.series(z, ~np.isnan(z), delays)
    largest = np.where(q >= 0.05, g, -1).max(-1)
    # As above, eps_R decides a few events.
    assert np.quantile(np.abs(rows["G"] - largest)[largest >= 0], 0.75) < 1e-6
    assert np.array_equal(rows["status"] == LOW_SUPPORT, largest < 0)
