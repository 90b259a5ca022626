"""Times TAMCE beside other ways to get G, and prints the table of docs/performance.md.

The section "real" needs TAMCE_TEST_DATA, and "java" needs --other-java. JAVA_HOME chooses the
Java of all other sections.
"""

import argparse
import functools
import json
import os
import sys
import time
from pathlib import Path

import deflate
import numpy as np
import uproot
from timing import HEADER, HERE, PROJECT, TAMCE, Usage, kernel_times, output, pinned, show, timed

NUMBA = (sys.executable, HERE / "with_numba.py")
COMPILER = ["cc", "-O3", "-march=native", "-fno-math-errno"]
VECTOR = "--add-modules=jdk.incubator.vector"
USUAL_SHAPE = "8x320"
LONG_SHAPES = ["3x768", "2x6006", "24x2048"]
SHAPES = [USUAL_SHAPE, *LONG_SHAPES, "128x512"]
MISSING = 0.6
RUNS_OF_C = 3
PRECISIONS = ["double", "single"]

# So many copies of the simulated file keep one thread busy for about half a minute.
COPIES_FOR_THREADS = 7

# The peers have no pedestal and no rule for the peak, and their eps_R acts in another place. In
# single precision their running sums have no guard against cancellation.
AS_THE_PEERS = "--baseline none --min-support 0"
TOLERANCE = {"double": 1e-6, "single": 1e-3}


def java_of(home: object) -> str:
    return f"{home}/bin/java" if home else "java"


def spaced(shape: str) -> str:
    return shape.replace("x", " x ")


def printed(*command: object) -> float:
    return float(output(*command).split()[0])


@functools.cache
def in_c(shape: str) -> float:
    output(*COMPILER, HERE / "running_sums.c", "-o", "running_sums", "-lm")
    return min(printed("./running_sums", *shape.split("x")) for _ in range(RUNS_OF_C))


def tamce_job(sources: list[Path], options: str) -> tuple[object, ...]:
    return (TAMCE, "run", *sources, "--force", "-o", "ours.root", *options.split())


def check_same_g(source: Path, options: str, results: dict[str, str]) -> None:
    """Checks the first events of the peers' files. Each is given with its precision."""
    timed(*tamce_job([source], f"{options} --entries :2000 {AS_THE_PEERS}"))
    ours = uproot.open("ours.root")["events/G"].array(library="np")
    for name, precision in results.items():
        theirs = uproot.open(name)["events/G"].array(library="np")[: len(ours)]
        np.testing.assert_allclose(theirs, ours, atol=TOLERANCE[precision], err_msg=name)


def time_decompression(source: Path) -> float:
    """Leaves out the reading of the file. Each basket is one block behind a header of 9 bytes."""
    seconds = 0.0
    with uproot.open(source) as file, source.open("rb") as raw:
        branch = file["simulation/waveforms"]
        for key in map(branch.basket_key, range(branch.num_baskets)):
            raw.seek(key.fSeekKey + key.fKeylen + 9)
            packed = raw.read(key.data_compressed_bytes - 9)
            start = time.perf_counter()
            deflate.zlib_decompress(packed, key.fObjlen)
            seconds += time.perf_counter() - start
    return seconds


class Comparison:
    """Each public method is a section of the table."""

    def __init__(self, events: int, repeats: int, shapes: list[str], other_java: Path | None):
        self.events, self.repeats, self.shapes = events, repeats, shapes
        self.other_java = other_java
        self.usual_java = java_of(os.environ.get("JAVA_HOME"))
        self.usages: dict[tuple[object, ...], Usage] = {}

    def kernels(self) -> None:
        for precision in PRECISIONS:
            gapped = kernel_times(self.usual_java, VECTOR, self.shapes, precision, MISSING)
            for shape in self.shapes:
                others = {"C": in_c(shape)}
                if shape == USUAL_SHAPE:
                    others[f"Numba, {precision}"] = printed(*NUMBA, precision)
                    others["NumPy"] = printed(sys.executable, HERE / "running_sums.py", 8, 320)
                show(f"Kernel, {precision}, {spaced(shape)}", gapped[shape], "µs", others)
            long = [shape for shape in self.shapes if shape in LONG_SHAPES]
            complete = kernel_times(self.usual_java, VECTOR, long, precision, 0) if long else {}
            for shape, ours in complete.items():
                measure = f"Kernel, {precision}, {spaced(shape)}, complete"
                show(measure, ours, "µs", {"C": in_c(shape)})

    def processors(self) -> None:
        for precision in PRECISIONS:
            measure = f"Kernel with AVX2, {precision}"
            self._usual_kernel(measure, self.usual_java, f"{VECTOR} -XX:UseAVX=2", precision)
        self._usual_kernel("Scalar kernel", self.usual_java, "", "double")

    def jobs(self) -> None:
        source = self._simulated(self.events)
        unpacking = time_decompression(source)
        library = Path("adapter.so").resolve()
        output(*COMPILER, "-shared", "-fPIC", HERE / "adapter.c", "-o", library, "-lm")
        frame = (sys.executable, HERE / "with_rdataframe.py", library, source, "frame.root")
        others = {"RDataFrame and C": timed(*pinned(*frame)).seconds}
        others["libdeflate decompression alone"] = unpacking
        self._against_numba("Job on one processor", [source], "simulation/waveforms", "", others)
        check_same_g(source, "", {"frame.root": "double"})
        usual = self._on_one_processor(*tamce_job([source], "--precision double"))
        marked = timed(*pinned(*tamce_job([source], "--missing-value 0"))).seconds
        show("Job with `--missing-value 0`", marked, "s", {"without it": usual.seconds})
        tenth = timed(*pinned(*tamce_job([source], f"--entries :{self.events // 10}")))
        show("Job on a tenth of the events", tenth.seconds, "s", {"all events": usual.seconds})
        show("Its peak memory", tenth.megabytes, "MB", {"all events": usual.megabytes})

    def threads(self) -> None:
        sources = [self._simulated(self.events)] * COPIES_FOR_THREADS
        one, two = (timed(*tamce_job(sources, f"--threads {n}")).seconds for n in (1, 2))
        show(f"Job on {len(sources)} copies, two threads", two, "s", {"one thread": one})

    def real(self) -> None:
        source = Path(os.environ["TAMCE_TEST_DATA"], "rnog/combined.root")
        branch = "combined/waveforms/radiant_data[24][2048]"
        reading = "--waveforms radiant_data"
        copies = max(1, self.events // 20_000)
        measure = f"Job on {copies} copies of RNO-G's file"
        self._against_numba(measure, [source] * copies, branch, reading, {})
        options = f"{reading} --baseline median --max-lag 512 --reference 0 --force -o ours.json"
        for measure, pairs in ("`calibrate`", []), ("`calibrate --all-pairs`", ["--all-pairs"]):
            ours = self._on_one_processor(TAMCE, "calibrate", source, *options.split(), *pairs)
            peer = (sys.executable, HERE / "with_fft.py", source, branch, 512, "peer.json", *pairs)
            others = {"uproot and NumPy's FFT": self._on_one_processor(*peer).seconds}
            show(f"{measure} on RNO-G's file", ours.seconds, "s", others)
            # Channels 0 to 3 see the pulser. With all pairs, TAMCE goes on to fit their peaks.
            delays = [json.loads(Path(f).read_text())["delays"] for f in ("ours.json", "peer.json")]
            np.testing.assert_allclose(delays[0][:4], delays[1][:4], atol=1 if pairs else 1e-6)

    def starts(self) -> None:
        small = self._simulated(100)
        imports = timed(sys.executable, "-c", "import uproot, numba", repeats=5).seconds
        for command in (TAMCE, "inspect", small), tamce_job([small], ""):
            ours = timed(*command, repeats=5).seconds
            show(f"`{command[1]}`, 100 events", ours, "s", {"importing uproot and numba": imports})

    def java(self) -> None:
        """The first run on each Java stores its classes, and is not timed."""
        java = java_of(self.other_java)
        name = "Java " + output(java, "--version").split()[1].split(".")[0]
        chosen = ("env", f"JAVA_HOME={self.other_java}")
        small = tamce_job([self._simulated(100)], "")
        timed(*chosen, *small)
        for precision in PRECISIONS:
            self._usual_kernel(f"Kernel on {name}, {precision}", java, VECTOR, precision)
            job = tamce_job([self._simulated(self.events)], f"--precision {precision}")
            ours, usual = (self._on_one_processor(*start, *job).seconds for start in (chosen, ()))
            show(f"Job on {name}, {precision}", ours, "s", {"the usual Java": usual})
        ours, usual = (timed(*start, *small, repeats=5).seconds for start in (chosen, ()))
        show(f"`run` on {name}, 100 events", ours, "s", {"the usual Java": usual})

    def _usual_kernel(self, measure: str, java: str, flags: str, precision: str) -> None:
        ours = kernel_times(java, flags, [USUAL_SHAPE], precision, MISSING)[USUAL_SHAPE]
        show(measure, ours, "µs", {"C": in_c(USUAL_SHAPE)})

    def _against_numba(
        self, measure: str, sources: list[Path], branch: str, options: str, more: dict[str, float]
    ) -> None:
        for precision in PRECISIONS:
            peer = (*NUMBA, precision, f"{precision}.root", branch)
            # Numba's compiled code is cached, as TAMCE's classes are, by a run that is not timed.
            timed(*peer, sources[0], "--entries", 1)
            others = {f"uproot and Numba, {precision}": self._on_one_processor(*peer, *sources)}
            ours = self._on_one_processor(*tamce_job(sources, f"{options} --precision {precision}"))
            seconds = {name: usage.seconds for name, usage in others.items()}
            show(f"{measure}, {precision}", ours.seconds, "s", seconds | more)
        check_same_g(sources[0], options, {f"{each}.root": each for each in PRECISIONS})

    def _on_one_processor(self, *command: object) -> Usage:
        if command not in self.usages:
            self.usages[command] = timed(*pinned(*command), repeats=self.repeats)
        return self.usages[command]

    def _simulated(self, events: int) -> Path:
        source = Path(f"events-{events}.root")
        if not source.exists():
            options = f"--events {events} --sample-type int16 --inject iid:0"
            timed(TAMCE, "simulate", *options.split(), "-o", source)
        timed(TAMCE, "inspect", source)
        return source


def main() -> None:
    sections = [name for name in vars(Comparison) if not name.startswith("_")]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path, help="a folder for 1.5 GB of input, and the outputs")
    parser.add_argument("--only", nargs="+", choices=sections, help="the sections to run")
    parser.add_argument("--other-java", type=Path, help="the JAVA_HOME of a second Java")
    parser.add_argument("--events", type=int, default=200_000, help="the size of the jobs")
    parser.add_argument("--shapes", nargs="+", default=SHAPES, help="those of the kernels")
    parser.add_argument("--repeats", type=int, default=2, help="the fastest of these runs counts")
    parser.add_argument("--no-build", action="store_true", help="use the benchmarks as built")
    given = parser.parse_args()
    lacking = {} if "TAMCE_TEST_DATA" in os.environ else {"real": "TAMCE_TEST_DATA"}
    lacking |= {} if given.other_java else {"java": "--other-java"}
    other_java = given.other_java.resolve() if given.other_java else None
    comparison = Comparison(given.events, given.repeats, given.shapes, other_java)
    given.work.mkdir(parents=True, exist_ok=True)
    os.chdir(given.work)
    if not given.no_build:
        output("mvn", "--quiet", "--file", PROJECT, "-Pbenchmarks", "-DskipTests", "package")
    print(HEADER)
    for section in given.only or sections:
        if section in lacking:
            print(f"the section {section} needs {lacking[section]}; skipped", file=sys.stderr)
        else:
            getattr(comparison, section)()


if __name__ == "__main__":
    main()
