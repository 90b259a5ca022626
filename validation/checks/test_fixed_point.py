"""A test bench: the exported vectors against docs/fixed-point.md, in integers of any size."""

import csv
from itertools import combinations
from math import isqrt

import pytest
from programs import tamce


def table(path):
    with open(path, newline="") as file:
        return [{name: int(cell) for name, cell in row.items()} for row in csv.DictReader(file)]


def nearest(numerator, denominator):
    return (2 * numerator + denominator) // (2 * denominator)


class Design:
    """Keeps every past sample, and takes each window's sums afresh."""

    def __init__(self, constants):
        self.k = constants
        self.channels = range(constants["channels"])
        self.c, self.f, self.s, self.r = (
            2 ** constants[word] for word in ("coefficient", "state", "support", "result")
        )
        self.largest = 2 ** constants["input"] * self.f
        self.b, self.q = [0 for _ in self.channels], [0 for _ in self.channels]
        self.states = [[] for _ in self.channels]
        self.overflows = 0

    def clip(self, value, limit):
        self.overflows += abs(value) >= limit
        return max(1 - limit, min(limit - 1, value))

    def take(self, row):
        for i in self.channels:
            b, q = (0, 0) if row["clear"] else (self.b[i], self.q[i])
            seen = row[f"observed_{i}"]
            z = self.clip(seen * (row[f"sample_{i}"] * self.f - row[f"pedestal_{i}"]), self.largest)
            self.b[i] = b = b + nearest((z - b) * self.k["intake"], self.c)
            self.q[i] = q = q + nearest((seen * self.s - q) * self.k["intake"], self.c)
            x = self.clip(nearest(b * self.s, max(q, self.k["floor"])), self.largest)
            self.states[i].append((x, q))

    def aligned(self, i, n):
        line, at = self.states[i], n + self.k[f"whole_{i}"]
        here, after = (line[k] if 0 <= k < len(line) else (0, 0) for k in (at, at + 1))
        return [
            a + nearest((b - a) * self.k[f"fraction_{i}"], self.c)
            for a, b in zip(here, after, strict=True)
        ]

    def total(self, first, second, scale):
        exact = sum(a * b for a, b in zip(first, second, strict=True))
        return self.clip(exact, 2 ** (self.k["sum"] - 1) * scale)

    def covariance(self, sums, mean_i, mean_j):
        vv, vu, uv, uu = sums
        inner = uv - nearest(mean_j * uu, self.s)
        return vv - nearest(mean_j * vu, self.s) - nearest(mean_i * inner, self.s)

    def report(self):
        f, s, window = self.f, self.s, self.k["window"]
        end = len(self.states[0]) - self.k["latency"]
        if end < window:
            return 0, 0, 0
        rows = [[self.aligned(i, n) for n in range(end - window, end)] for i in self.channels]
        u = [[isqrt(q * s) for _, q in row] for row in rows]
        v = [[nearest(isqrt(q * s) * x, s) for x, q in row] for row in rows]
        means, spreads = [], []
        for i in self.channels:
            uu, uv = self.total(u[i], u[i], s * s), self.total(u[i], v[i], f * s)
            means.append(self.clip(nearest(uv * s, uu), self.largest) if uu else 0)
            sums = self.total(v[i], v[i], f * f), uv, uv, uu
            spreads.append(isqrt(max(0, self.covariance(sums, means[i], means[i]))))
        pairs = list(combinations(self.channels, 2))
        squares = 0
        for i, j in pairs:
            sums = [
                self.total(first[i], second[j], scale)
                for first, second, scale in (
                    (v, v, f * f),
                    (v, u, f * s),
                    (u, v, f * s),
                    (u, u, s * s),
                )
            ]
            size, scale = abs(self.covariance(sums, means[i], means[j])), spreads[i] * spreads[j]
            squares += nearest(min(size, scale) * self.r, scale) ** 2 if scale else 0
        support = sum(
            nearest(rows[i][k][1] * sum(row[k][1] for row in rows[:i]), s)
            for i in self.channels
            for k in range(window)
        )
        g = isqrt(nearest(squares, len(pairs)))
        return 1, g, nearest(support * self.r, len(pairs) * window * s)


@pytest.mark.parametrize(
    ("widths", "overflowing"),
    [
        ("usual", False),
        ("coefficient=24,state=15,support=24,result=24", False),
        ("input=5,coefficient=3,state=2,support=4,sum=9,result=6", True),
    ],
)
def test_vectors_to_the_bit(widths, overflowing, tmp_path):
    tamce(
        "simulate --events 8 --channels 3 --samples 160 --sample-type uint16 -o x.root",
        cwd=tmp_path,
    )
    tamce(
        "validate fixed-point x.root --mask mask --delays 0,2.3,-4.97 --rho 0.7 --window 40"
        f" --fixed-point {widths} --vectors 2 --plot-format svg -o .",
        cwd=tmp_path,
    )
    (constants,) = table(tmp_path / "fixed-point-constants.csv")
    rows = table(tmp_path / "fixed-point-vectors.csv")
    assert len(rows) == 2 * (160 + 3)
    for row in rows:
        if row["reset"]:
            design = Design(constants)
        design.take(row)
        found = (*design.report(), design.overflows)
        assert found == (row["ready"], row["G"], row["Q"], row["overflows"])
    assert (rows[-1]["overflows"] > 0) == overflowing
