"""G by Numba, with events along the vector lanes. It has no alignment, Q or numerical guards.

python with_numba.py PRECISION                          prints µs for an event of 8 by 320
python with_numba.py PRECISION OUTPUT BRANCH INPUT...   does the whole job, with uproot
"""

import argparse
import os
import timeit
from typing import TypeAlias

import numba
import numpy as np
import uproot
from numpy.typing import NDArray

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("precision", choices=["double", "single"])
parser.add_argument("target", nargs="?")
parser.add_argument("branch", nargs="?")
parser.add_argument("sources", nargs="*")
parser.add_argument("--entries", type=int, help="read only so many of each input")
GIVEN = parser.parse_args()

# Numba compiles globals as constants, so each precision needs a cache of its own. Every constant
# has the chosen type, or it would turn single precision into double.
REAL: type[np.floating] = np.float32 if GIVEN.precision == "single" else np.float64
LANES = 32 if REAL is np.float32 else 24  # the fastest of those tried, for 8 by 320
numba.config.CACHE_DIR = os.path.abspath(f"numba-{GIVEN.precision}")
W = 72
ZERO, ONE, RHO, GAIN, EPS_X, EPS_R = map(REAL, (0, 1, 0.75, 0.25, 0.02, 1e-8))
Array: TypeAlias = NDArray[np.floating]

# Every fast-math rule but the one that assumes no NaN, which marks the gaps.
compiled = numba.njit(
    cache=True, error_model="numpy", fastmath={"contract", "reassoc", "arcp", "nsz"}
)


@compiled
def describe(z: Array, u: Array, v: Array, mean: Array, inverse: Array) -> None:
    """Finds one channel's weighted state. u and v start with W rows of zeros."""
    b, q, uu, uv, vv = np.zeros((5, LANES), REAL)
    for n in range(len(z)):
        for lane in range(LANES):
            seen = z[n, lane] == z[n, lane]
            b[lane] = RHO * b[lane] + GAIN * (z[n, lane] if seen else ZERO)
            q[lane] = RHO * q[lane] + (GAIN if seen else ZERO)
            u[n + W, lane] = np.sqrt(q[lane])
            v[n + W, lane] = u[n + W, lane] * b[lane] / max(q[lane], EPS_X)
        for lane in range(LANES):
            uu[lane] += u[n + W, lane] ** 2 - u[n, lane] ** 2
            uv[lane] += u[n + W, lane] * v[n + W, lane] - u[n, lane] * v[n, lane]
            vv[lane] += v[n + W, lane] ** 2 - v[n, lane] ** 2
        if n >= W - 1:
            for lane in range(LANES):
                mean[n, lane] = uv[lane] / (uu[lane] + EPS_R)
                inverse[n, lane] = ONE / (vv[lane] - mean[n, lane] * uv[lane] + EPS_R)


@compiled
def correlate(i: int, j: int, u: Array, v: Array, mean: Array, inverse: Array, out: Array) -> None:
    """Adds one pair's squared correlation to each window."""
    sums = np.zeros(4 * LANES, REAL)
    for n in range(len(out)):
        for lane in range(LANES):
            ui, vi = u[i, n + W, lane], v[i, n + W, lane]
            uj, vj = u[j, n + W, lane], v[j, n + W, lane]
            ui_old, vi_old = u[i, n, lane], v[i, n, lane]
            uj_old, vj_old = u[j, n, lane], v[j, n, lane]
            sums[lane] += vi * vj - vi_old * vj_old
            sums[LANES + lane] += vi * uj - vi_old * uj_old
            sums[2 * LANES + lane] += ui * vj - ui_old * vj_old
            sums[3 * LANES + lane] += ui * uj - ui_old * uj_old
        if n >= W - 1:
            for lane in range(LANES):
                along_v = sums[lane] - mean[j, n, lane] * sums[LANES + lane]
                along_u = sums[2 * LANES + lane] - mean[j, n, lane] * sums[3 * LANES + lane]
                c = along_v - mean[i, n, lane] * along_u
                out[n, lane] += c * c * inverse[i, n, lane] * inverse[j, n, lane]


@compiled
def coherence(events: Array) -> Array:
    """Returns G for an array of (event, channel, sample)."""
    count, channels, length = events.shape
    u = np.zeros((channels, length + W, LANES), REAL)
    v = np.zeros_like(u)
    mean = np.zeros((channels, length, LANES), REAL)
    inverse = np.zeros_like(mean)
    z = np.zeros((length, LANES), REAL)
    peaks = np.zeros(count, REAL)
    for first in range(0, count, LANES):
        lanes = min(LANES, count - first)
        squares = np.zeros_like(z)
        for j in range(channels):
            for n in range(length):
                for lane in range(lanes):
                    z[n, lane] = events[first + lane, j, n]
            describe(z, u[j], v[j], mean[j], inverse[j])
            for i in range(j):
                correlate(i, j, u, v, mean, inverse, squares)
        for n in range(W - 1, length):
            for lane in range(lanes):
                peaks[first + lane] = max(peaks[first + lane], squares[n, lane])
    return np.sqrt(peaks / (channels * (channels - 1) / 2))


def time_kernel() -> float:
    random = np.random.default_rng(1)
    shape = (1024, 8, 320)
    events = np.where(random.random(shape) < 0.6, np.nan, random.normal(size=shape)).astype(REAL)
    return 1e6 * min(timeit.repeat(lambda: coherence(events), number=1, repeat=40)) / len(events)


def run_job() -> None:
    uproot.ZLIB.library = "deflate"
    peaks = []
    for source in GIVEN.sources:
        with uproot.open(source) as file:
            chunks = file[GIVEN.branch].iterate(
                library="np", how=tuple, step_size=4096, entry_stop=GIVEN.entries
            )
            peaks += [coherence(events) for (events,) in chunks]
    g = np.concatenate(peaks)
    with uproot.recreate(GIVEN.target) as file:
        file.mktree("events", {"G": "float64"}).extend({"G": g})
        file["G"] = np.histogram(g, 100, (0, 1))


if __name__ == "__main__":
    if GIVEN.target:
        run_job()
    else:
        print(time_kernel())
