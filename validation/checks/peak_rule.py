"""The automatic peak rule, written from docs/method.md: one event, and no running sums."""

import math
from typing import NamedTuple

import numpy as np
import tamce_reference as reference
from numpy.lib.stride_tricks import sliding_window_view


class Report(NamedTuple):
    g: float
    q: float
    peak: int
    mean_g: float
    mean_q: float


def searched_windows(length, delays, window):
    """The starts of the windows inside all records, or with large delays inside any."""
    earliest, latest = math.floor(min(delays)), math.ceil(max(delays))
    inside_all = range(-earliest, length - window - latest + 1)
    if latest - earliest <= window // 4 and inside_all:
        return inside_all
    return range(-latest, length - window - earliest + 1)


def on_windows(a, delays, starts, window):
    """Aligns channels, and keeps the samples that some windows cover."""
    times = np.arange(starts.start, starts.stop + window - 1)
    grid = np.arange(-1, a.shape[-1] + 1)
    return np.array(
        [np.interp(times + d, grid, np.pad(row, 1)) for row, d in zip(a, delays, strict=True)]
    )


def report(z, m, delays, rho=reference.RHO, window=reference.WINDOW):
    """What the method tamce reports on an event, or None if no window has enough data."""
    starts = searched_windows(z.shape[-1], delays, window)
    x, q = (on_windows(a, delays, starts, window) for a in reference.local_state(z, m, rho))
    g = reference.rms_coherence(reference.correlation(x, q, window))
    support = reference.support(q, window)

    i, j = np.triu_indices(len(z), 1)
    s = sliding_window_view(q, window, axis=-1).mean(-1)
    with np.errstate(divide="ignore", invalid="ignore"):
        product = (s[i] * s[j]).mean(0)
        duration = np.where(support > 0, np.minimum(1, product / support), 0)
        typical = (s * s).sum(0) / s.sum(0)
        depletion = np.nan_to_num(np.maximum(0, 1 - s / (0.75 * typical))) * m.any(-1)[:, None]
    depleted = (depletion[i] * depletion[j]).mean(0)
    size = np.where(duration >= 1 / 3, np.sqrt(duration * np.sqrt(product)), 0)
    allowed = size > size.max() / 3
    if not allowed.any():
        return None

    rank = (g * np.minimum(1, size / (0.85 * size.max()))) ** 2 - 1.5 * depleted
    best = int(np.argmax(np.where(allowed, rank, -np.inf)))
    soundness = size**2 / (1 + 20 * depleted)
    counted = allowed & (soundness >= soundness.max() / 3)
    return Report(g[best], support[best], starts[best], g[counted].mean(), support.mean())
