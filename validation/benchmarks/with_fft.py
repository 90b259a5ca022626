"""Delays from masked, normalised cross-correlations, by uproot and NumPy's FFT.

The records must be complete, so the powers are running sums and only the products need a
transform. It has none of TAMCE's tests of significance, and no fit to all pairs.
"""

import argparse
import json
from pathlib import Path
from typing import TypeAlias

import numpy as np
import uproot
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]


def correlations(events: Array, references: int, most: int) -> Array:
    """Returns (reference, channel, lag), pooled over (event, channel, sample)."""
    length = events.shape[-1]
    # Long enough that no lag wraps around, and a product of small primes.
    size = -(-(length + most) // 512) * 512
    spectra = np.ascontiguousarray(np.fft.rfft(events, size).transpose(2, 1, 0))
    pooled = spectra[:, :references].conj() @ spectra.transpose(0, 2, 1)
    lags = np.arange(-most, most + 1)
    products = np.fft.irfft(pooled.transpose(1, 2, 0), size)[..., lags]
    before = np.pad(np.einsum("ecn,ecn->cn", events, events).cumsum(axis=1), ((0, 0), (1, 0)))
    power = before[:, length + np.minimum(lags, 0)] - before[:, np.maximum(lags, 0)]
    return products / np.sqrt(power[:references, None, ::-1] * power)


def peak_lag(heights: Array) -> float:
    """Refines the highest lag by a parabola."""
    top = 1 + int(heights[1:-1].argmax())
    left, middle, right = heights[top - 1 : top + 2]
    return top - len(heights) // 2 + float((left - right) / (2 * (left - 2 * middle + right)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source")
    parser.add_argument("branch")
    parser.add_argument("max_lag", type=int)
    parser.add_argument("target", type=Path)
    parser.add_argument("--all-pairs", action="store_true")
    given = parser.parse_args()
    with uproot.open(given.source) as file:
        samples = file[given.branch].array(library="np")
    events = samples - np.median(samples, axis=-1, keepdims=True)
    heights = correlations(events, events.shape[1] if given.all_pairs else 1, given.max_lag)
    lags = [[peak_lag(pair) for pair in row] for row in heights]
    given.target.write_text(json.dumps({"delays": lags[0], "pairs": lags}))


if __name__ == "__main__":
    main()
