"""G by Numba, with events along the vector lanes. It has no alignment, Q or numerical guards.

python with_numba.py                        prints microseconds for an event of 8 by 320
python with_numba.py INPUT OUTPUT LIBRARY   does the whole job, with uproot and zlib or deflate
"""

import sys
import timeit
from typing import TypeAlias

import numba
import numpy as np
import uproot
from numpy.typing import NDArray

RHO, W, EPS_X, EPS_R = 0.75, 72, 0.02, 1e-8
LANES = 24  # the fastest of 8 to 64
Array: TypeAlias = NDArray[np.float64]

# Every fast-math rule but the one that assumes no NaN, which marks the gaps.
compiled = numba.njit(
    cache=True, error_model="numpy", fastmath={"contract", "reassoc", "arcp", "nsz"}
)


@compiled
def describe(z: Array, u: Array, v: Array, mean: Array, inverse: Array) -> None:
    """Finds one channel's weighted state. u and v start with W rows of zeros."""
    b, q, uu, uv, vv = np.zeros((5, LANES))
    for n in range(len(z)):
        for lane in range(LANES):
            seen = z[n, lane] == z[n, lane]
            b[lane] = RHO * b[lane] + (1 - RHO) * (z[n, lane] if seen else 0.0)
            q[lane] = RHO * q[lane] + (1 - RHO) * seen
            u[n + W, lane] = np.sqrt(q[lane])
            v[n + W, lane] = u[n + W, lane] * b[lane] / max(q[lane], EPS_X)
        for lane in range(LANES):
            uu[lane] += u[n + W, lane] ** 2 - u[n, lane] ** 2
            uv[lane] += u[n + W, lane] * v[n + W, lane] - u[n, lane] * v[n, lane]
            vv[lane] += v[n + W, lane] ** 2 - v[n, lane] ** 2
        if n >= W - 1:
            for lane in range(LANES):
                mean[n, lane] = uv[lane] / (uu[lane] + EPS_R)
                inverse[n, lane] = 1 / (vv[lane] - mean[n, lane] * uv[lane] + EPS_R)


@compiled
def correlate(i: int, j: int, u: Array, v: Array, mean: Array, inverse: Array, out: Array) -> None:
    """Adds one pair's squared correlation to each window."""
    sums = np.zeros(4 * LANES)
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
    u = np.zeros((channels, length + W, LANES))
    v = np.zeros_like(u)
    mean = np.zeros((channels, length, LANES))
    inverse = np.zeros_like(mean)
    z = np.zeros((length, LANES))
    peaks = np.zeros(count)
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
    events = np.where(random.random(shape) < 0.6, np.nan, random.normal(size=shape))
    return 1e6 * min(timeit.repeat(lambda: coherence(events), number=1, repeat=40)) / len(events)


def run_job(source: str, target: str, library: str) -> None:
    uproot.ZLIB.library = library
    with uproot.open(source) as file:
        chunks = file["simulation"].iterate(["waveforms"], library="np", step_size=4096)
        g = np.concatenate([coherence(chunk["waveforms"]) for chunk in chunks])
    with uproot.recreate(target) as file:
        file.mktree("events", {"G": "float64"}).extend({"G": g})
        file["G"] = np.histogram(g, 100, (0, 1))


if __name__ == "__main__":
    if sys.argv[1:]:
        run_job(*sys.argv[1:])
    else:
        print(time_kernel())
