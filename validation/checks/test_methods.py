"""Each method and statistic against its own calculation in NumPy, and the studies against SciPy."""

import csv
import gzip
import xml.etree.ElementTree as ET

import numpy as np
import pytest
import tamce_reference as reference
from numpy.lib.stride_tricks import sliding_window_view
from programs import read_csv, tamce
from scipy import stats

DELAYS = [0, 1.25, -3.6, 4]
WINDOW = 40
PAIRS = np.triu_indices(len(DELAYS), 1)
OPTIONS = f"--baseline none --window {WINDOW} --delays {','.join(map(str, DELAYS))}"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("methods")
    tamce("simulate --events 12 --channels 4 --samples 150 --noise 0.6 -o x.npy", cwd=path)
    return path


def in_noise_units(z):
    return z / (1.4826 * stats.median_abs_deviation(z, axis=1, nan_policy="omit")[:, None])


def kalman(z):
    x, p, states, weights = np.zeros(len(z)), np.ones(len(z)), [], []
    for sample in in_noise_units(z).T:
        x, p = 0.96 * x, 0.96**2 * p + 0.05
        gain = np.where(np.isnan(sample), 0, p / (p + 1))
        x, p = x + gain * np.nan_to_num(sample - x), (1 - gain) * p
        states.append(x)
        weights.append(1 / (1 + p))
    return np.transpose(states), np.transpose(weights)


def multivariate_kalman(z):
    """The textbook form, with one matrix gain for all the samples of an instant."""
    z, shifts, eye = in_noise_units(z), np.rint(DELAYS).astype(int), np.eye(len(z))
    coupling = 0.6 * eye + 0.4
    x, p, states, weights = np.zeros(len(z)), coupling, np.zeros(z.shape), np.zeros(z.shape)
    for instant in range(-shifts.max(), z.shape[1] + 1):
        x, p = 0.97 * x, 0.97**2 * p + 0.02 * coupling
        inside = np.flatnonzero((instant + shifts >= 0) & (instant + shifts < z.shape[1]))
        place = inside, instant + shifts[inside]
        seen = ~np.isnan(z[place])
        h = eye[inside[seen]]
        gain = p @ h.T @ np.linalg.inv(h @ p @ h.T + np.eye(len(h)))
        x, p = x + gain @ (z[place][seen] - h @ x), (eye - gain @ h) @ p
        states[place], weights[place] = x[inside], 1 / (1 + np.diag(p)[inside])
    return states, weights


def state(method, z):
    seen, n = ~np.isnan(z), np.arange(z.shape[1])
    if method == "tamce":
        return reference.local_state(z, seen)
    if method == "kalman":
        return kalman(z)
    if method == "multivariate-kalman":
        return multivariate_kalman(z)
    filled = {
        "zero-fill": np.nan_to_num(z),
        "hold-last": np.nan_to_num(np.take_along_axis(z, np.maximum.accumulate(seen * n, 1), 1)),
        "interpolation": [np.interp(n, n[ok], row[ok]) for row, ok in zip(z, seen, strict=True)],
    }
    return np.array(filled[method]), np.ones(z.shape)


def pairwise(z):
    whole = np.rint(DELAYS)
    x, seen = reference.align(np.nan_to_num(z), whole), reference.align(~np.isnan(z), whole) > 0
    r = np.zeros((z.shape[1] - WINDOW + 1, len(z), len(z)))
    for start in range(len(r)):
        for i, j in zip(*PAIRS, strict=True):
            both = start + np.flatnonzero((seen[i] & seen[j])[start : start + WINDOW])
            if len(both) >= 8:
                r[start, i, j] = np.corrcoef(x[i, both], x[j, both])[0, 1]
    return r


def with_pair_weights(x, q):
    xs, qs = (np.moveaxis(sliding_window_view(a, WINDOW, axis=1), 0, 1) for a in (x, q))
    y = qs * (xs - (qs * xs).sum(-1, keepdims=True) / (qs.sum(-1, keepdims=True) + 1e-8))
    norms = np.linalg.norm(y, axis=-1)
    return y @ y.swapaxes(1, 2) / (norms[:, :, None] * norms[:, None, :] + 1e-8)


def expected(method, statistic, z):
    if method == "coincidence":
        over = reference.align(in_noise_units(z) > 1.1, np.rint(DELAYS))
        count = sliding_window_view(over, 7, axis=1).max(-1).mean(0)
        return sliding_window_view(count, WINDOW - 7 + 1).max(-1)
    if method == "pairwise":
        r = pairwise(z)
    else:
        x, q = (reference.align(a, DELAYS) for a in state(method, z))
        full = statistic == "pair-weights"
        r = with_pair_weights(x, q) if full else reference.correlation(x, q, WINDOW)
    if statistic == "spectral":
        return (np.linalg.eigvalsh(np.where(np.eye(len(z)), 1, r))[:, -1] - 1) / (len(z) - 1)
    if statistic == "mean-absolute":
        return np.abs(r[:, *PAIRS]).mean(-1)
    return reference.rms_coherence(r)


METHODS = "tamce zero-fill pairwise hold-last interpolation kalman multivariate-kalman"
CASES = [
    (method, statistic)
    for method in METHODS.split()
    for statistic in ("rms", "mean-absolute", "spectral", "pair-weights")
    if (method, statistic) != ("pairwise", "spectral")
]


@pytest.mark.parametrize(("method", "statistic"), [*CASES, ("coincidence", "rms")])
def test_every_window(session, folder, method, statistic):
    words = f"{OPTIONS} --method {method} --statistic {statistic} --force"
    words += " --threshold 1.1 --threshold-gate 7"
    session.lines(
        "run",
        folder / "x.npy",
        *words.split(),
        "-o",
        folder / "r.csv",
        "--series",
        folder / "s.csv",
    )
    events = np.load(folder / "x.npy").astype(float)
    g = np.concatenate([expected(method, statistic, z) for z in events])
    q = reference.series(np.nan_to_num(events), ~np.isnan(events), DELAYS, window=WINDOW)[1].ravel()
    found = read_csv(folder / "s.csv")
    # Where a channel is all but dead or flat, eps_R and the rule for flat channels decide.
    ordinary = np.concatenate(
        [sliding_window_view(~np.isnan(z), WINDOW, axis=1).sum(-1).min(0) >= 10 for z in events]
    )
    assert ordinary.mean() > 0.9
    assert found["G"][ordinary] == pytest.approx(g[ordinary], abs=1e-6)
    assert found["Q"] == pytest.approx(q, abs=1e-12)


@pytest.fixture(scope="module")
def studies(tmp_path_factory):
    path = tmp_path_factory.mktemp("studies")
    tamce("validate all --plot-format png -o .", cwd=path)
    return path


def rows(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def per_seed(studies, method):
    """AUC and RMSE of each seed, from the scores of its events."""
    events = rows(studies / "central-events.csv")
    g = np.array([float(event[method]) for event in events]).reshape(16, 100)
    latent = np.array([float(event["latent"]) for event in events]).reshape(16, 100)
    auc = stats.mannwhitneyu(g[:, ::2], g[:, 1::2], axis=1).statistic / 50**2
    squares = (g - latent) ** 2
    return {
        "auc": auc,
        "rmse": np.sqrt(squares[:, ::2].mean(1)),
        "background_rmse": np.sqrt(squares[:, 1::2].mean(1)),
    }


def test_central_means_and_intervals(studies):
    for row in rows(studies / "central.csv"):
        for metric, values in per_seed(studies, row["method"]).items():
            if row["method"] != "coincidence" or metric == "auc":
                half_width = stats.t.ppf(0.975, 15) * stats.sem(values)
                assert [float(row[metric]), float(row[metric + "_error"])] == pytest.approx(
                    [values.mean(), half_width]
                )


def test_paired_differences(studies):
    differences = rows(studies / "central-differences.csv")
    assert len(differences) == 11
    for row in differences:
        ours, other = (
            per_seed(studies, method)[row["metric"]] for method in ("tamce", row["tamce_minus"])
        )
        gaps = ours - other
        assert float(row["p"]) == pytest.approx(
            stats.ttest_rel(ours, other).pvalue, rel=1e-4, abs=1e-14
        )
        assert float(row["effect_size"]) == pytest.approx(gaps.mean() / gaps.std(ddof=1))
        interval = stats.bootstrap(
            [gaps], np.mean, n_resamples=100_000, method="percentile", rng=0
        ).confidence_interval
        found = [float(row["bootstrap_low"]), float(row["bootstrap_high"])]
        assert found == pytest.approx(interval, abs=0.15 * stats.sem(gaps))


def test_every_study_has_its_table_its_points_and_its_figures(studies):
    names = [path.stem for path in studies.glob("*.json")]
    assert len(names) == 16
    for name in names:
        sets = ET.fromstring(gzip.decompress((studies / f"{name}.aida").read_bytes())).findall(
            "dataPointSet"
        )
        assert rows(studies / f"{name}.csv")
        assert sets
        assert all((studies / f"{found.get('path').strip('/')}.png").exists() for found in sets)


def test_coincidence_has_the_settings_that_the_validation_seeds_pick(studies, session):
    best = max(rows(studies / "tuning-coincidence.csv"), key=lambda row: float(row["auc"]))
    options = " ".join(session.run("run", "--help")[1].split())
    assert f"pulses (default: {best['threshold']})" in options
    assert f"pass the threshold (default: {best['gate']})" in options


def test_multivariate_filter_has_the_model_that_the_validation_seeds_pick(studies, session):
    def error(row):
        return max(float(row["rmse"]), float(row["background_rmse"]))

    grid = rows(studies / "tuning-multivariate.csv")
    close = [row for row in grid if error(row) < min(map(error, grid)) + 0.01]
    best = max(close, key=lambda row: float(row["auc"]))
    options = " ".join(session.run("run", "--help")[1].split())
    assert f"(default: {best['phi']}:{best['process']}:1.0:{best['common']})" in options


def test_noise_gives_4_to_6_false_alarms_in_100(studies):
    found = rows(studies / "false-alarms.csv")
    assert [row["events"] for row in found] == ["10000"] * 12
    assert all(0.04 <= float(row["false_alarms"]) <= 0.06 for row in found)


def test_narrowest_words_keep_g_within_a_thousandth(studies):
    narrowest, _, widest = rows(studies / "fixed-point.csv")
    assert 1e-4 < float(narrowest["largest_G_error"]) <= 1e-3
    assert float(widest["largest_G_error"]) < 1e-4
