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
    for entry, z in enumerate(np.load(events)):
        expected = peak_rule.report(z, ~np.isnan(z), delays)
        if expected is None:
            assert rows["status"][entry] == LOW_SUPPORT
        else:
            found = [rows[name][entry] for name in ("G", "Q", "G_mean", "Q_mean")]
            wanted = [expected.g, expected.q, expected.mean_g, expected.mean_q]
            # The reference does not rescale, so eps_R weighs differently on a nearly dead channel.
            assert found == pytest.approx(wanted, abs=2e-3)
            assert rows["peak"][entry] == expected.peak or expected.g > 0.9
    assert (rows["status"] == 0).sum() >= 55


def test_number_keeps_the_largest_g(events):
    delays = [0, 100, 100.5, 90, 100]
    rows = run(events, delays, "--min-support 0.05")
    z = np.load(events)
    g, q = reference.series(z, ~np.isnan(z), delays)
    largest = np.where(q >= 0.05, g, -1).max(-1)
    assert rows["G"][largest >= 0] == pytest.approx(largest[largest >= 0], abs=2e-3)
    assert np.array_equal(rows["status"] == LOW_SUPPORT, largest < 0)
