"""Times TAMCE beside other ways to get G, and prints the table of docs/performance.md.

python validation/benchmarks/compare.py WORK

WORK is a directory for the input file, of 1.5 GB, and for the outputs.
"""

import argparse
import json
import os
import subprocess
import sys
import time
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import deflate
import numpy as np
import uproot

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent
TAMCE = PROJECT / "tamce"
EVENTS = 200_000
SHAPES = ["2x6006", "3x768", "24x2048", "128x512"]
VECTOR = "--add-modules=jdk.incubator.vector"
AS_LAUNCHED = "-XX:+UseSerialGC -XX:+UseTransparentHugePages"
COMPILER = ["cc", "-O3", "-march=native", "-fno-math-errno"]
ENVIRONMENT = os.environ | {
    "MALLOC_TRIM_THRESHOLD_": "1000000000",
    "MALLOC_MMAP_THRESHOLD_": "1000000000",
}


@dataclass(frozen=True)
class Usage:
    seconds: float
    megabytes: float


def output(*command: object) -> str:
    words = [str(word) for word in command]
    return subprocess.check_output(words, text=True, env=ENVIRONMENT)


def timed(*command: object, repeats: int = 2) -> Usage:
    """Returns the wall time and the peak memory of the fastest of some runs."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        with subprocess.Popen(
            [str(word) for word in command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        ) as process:
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"this failed: {' '.join(map(str, command))}")
        runs.append(Usage(time.perf_counter() - start, usage.ru_maxrss / 1024))
    return min(runs, key=lambda run: run.seconds)


def jmh(benchmark: str, flags: str, shapes: list[str]) -> list[float]:
    """Returns the microseconds of the fastest iteration for each shape, as the baselines do."""
    java = Path(os.environ["JAVA_HOME"], "bin/java") if "JAVA_HOME" in os.environ else "java"
    classes = f"{HERE}/target/test-classes:{HERE}/target/dependency/*"
    options = "-f 1 -wi 3 -w 1 -i 3 -r 500ms -bm avgt -tu us -foe true -rf json -rff jmh.json"
    chosen = ["-p", f"shape={','.join(shapes)}", "-jvmArgs", f"{AS_LAUNCHED} {flags}".strip()]
    output(java, "-cp", classes, "org.openjdk.jmh.Main", benchmark, *options.split(), *chosen)
    results = json.loads(Path("jmh.json").read_text())
    return [min(result["primaryMetric"]["rawData"][0]) for result in results]


def show(measure: str, ours: float, against: str, theirs: float, unit: str) -> None:
    cells = [measure, f"{ours:.4g} {unit}", against, f"{theirs:.4g} {unit}", f"{theirs / ours:.2f}"]
    print(f"| {' | '.join(cells)} |", flush=True)


def compare_kernels() -> None:
    def printed(*command: object) -> float:
        return float(output(*command).split()[0])

    output(*COMPILER, HERE / "running_sums.c", "-o", "running_sums", "-lm")
    in_c = printed("./running_sums", 8, 320)
    in_numpy = printed(sys.executable, HERE / "running_sums.py", 8, 320)
    usual, longer, *others = jmh("Kernel", VECTOR, ["8x320", "8x3200", *SHAPES])
    show("Kernel, 8x320", usual, "C", in_c, "µs")
    show("The same", usual, "NumPy", in_numpy, "µs")
    show("The same", usual, "Numba", printed(sys.executable, HERE / "with_numba.py"), "µs")
    floor, *floors = jmh("Divider", "", ["8x320", *SHAPES])
    show("Its divisions and roots alone", floor, "C", in_c, "µs")
    for shape, ours, least in zip(SHAPES, others, floors, strict=True):
        theirs = printed("./running_sums", *shape.split("x"))
        show(f"Kernel, {shape}", ours, "C", theirs, "µs")
        show("Its divisions and roots alone", least, "C", theirs, "µs")
    for measure, flags in ("Kernel with AVX2", f"{VECTOR} -XX:UseAVX=2"), ("Scalar kernel", ""):
        show(measure, jmh("Kernel", flags, ["8x320"])[0], "C", in_c, "µs")
    show("Kernel, 8x320", usual, "ten times the samples", longer, "µs")


def time_decompression(source: Path, inflate: Callable[[bytes, int], object]) -> float:
    """Leaves out the reading of the file. Each basket is one block behind a header of 9 bytes."""
    seconds = 0.0
    with uproot.open(source) as file, source.open("rb") as raw:
        branch = file["simulation/waveforms"]
        for key in map(branch.basket_key, range(branch.num_baskets)):
            raw.seek(key.fSeekKey + key.fKeylen + 9)
            packed = raw.read(key.data_compressed_bytes - 9)
            start = time.perf_counter()
            inflate(packed, key.fObjlen)
            seconds += time.perf_counter() - start
    return seconds


def compare_jobs() -> None:
    source = Path("events.root")
    if not source.exists():
        options = f"--events {EVENTS} --sample-type int16 --inject iid:0"
        output(TAMCE, "simulate", *options.split(), "-o", source)
    library = Path("adapter.so").resolve()
    output(*COMPILER, "-shared", "-fPIC", HERE / "adapter.c", "-o", library, "-lm")

    def run(options: str, repeats: int = 2) -> Usage:
        return timed(TAMCE, "run", source, "--force", *options.split(), repeats=repeats)

    one = run("--threads 1 -o ours.root")
    frame = timed(sys.executable, HERE / "with_rdataframe.py", library, source, "frame.root")
    by_zlib = time_decompression(source, lambda data, size: zlib.decompress(data, bufsize=size))
    show("Whole job, one thread", one.seconds, "zlib decompression alone", by_zlib, "s")
    by_deflate = time_decompression(source, deflate.zlib_decompress)
    show("The same", one.seconds, "libdeflate decompression alone", by_deflate, "s")
    for name in ("zlib", "deflate"):
        numba = timed(sys.executable, HERE / "with_numba.py", source, "numba.root", name)
        show("The same", one.seconds, f"uproot with {name}, and Numba", numba.seconds, "s")
    show("The same", one.seconds, "RDataFrame and C", frame.seconds, "s")
    show("The same", one.seconds, "to `.aida`", run("--threads 1 -o ours.aida").seconds, "s")
    two = run("--threads 2 -o ours.root")
    show("Two threads", two.seconds, "one", one.seconds, "s")
    # With one thread on two processors, the JVM's compiler has the second to itself.
    processor = min(os.sched_getaffinity(0))
    slot = timed("taskset", "-c", processor, TAMCE, "run", source, "--force", "-o", "ours.root")
    show("The same", two.seconds, "one, held to one processor", slot.seconds, "s")
    again = " ".join([str(source)] * 3)
    alone, paired = (run(f"{again} --threads {n} -o ours.root", 1) for n in (1, 2))
    show("Two threads, the input four times", paired.seconds, "one", alone.seconds, "s")
    tenth = run(f"--threads 1 --entries :{EVENTS // 10} -o ours.root")
    show("A tenth of the events", tenth.seconds, "all", one.seconds, "s")
    show("Their peak memory", tenth.megabytes, "all", one.megabytes, "MB")

    # The others have no pedestal, and another eps_R in effect.
    run("--entries :1000 --baseline none -o ours.root", repeats=1)
    ours = uproot.open("ours.root")["events/G"].array(library="np")
    for name in ("numba.root", "frame.root"):
        theirs = uproot.open(name)["events/G"].array(library="np")
        np.testing.assert_allclose(theirs[: len(ours)], ours, atol=1e-6, err_msg=name)


def compare_starts() -> None:
    output(TAMCE, "simulate", "--events", 100, "-o", "small.root", "--force")
    imports = timed(sys.executable, "-c", "import uproot, numba", repeats=5).seconds
    for command in ("inspect small.root", "run small.root -o ours.root --force"):
        ours = timed(TAMCE, *command.split(), repeats=5).seconds
        show(f"`{command.split()[0]}`, 100 events", ours, "importing uproot, numba", imports, "s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--only", choices=["kernels", "jobs", "starts"])
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    os.chdir(arguments.work)
    output("mvn", "--quiet", "--file", PROJECT, "-Pbenchmarks", "-DskipTests", "package")
    print("| Measurement | Time | Compared with | Time | Ratio |\n|---|---|---|---|---|")
    if arguments.only in (None, "kernels"):
        compare_kernels()
    if arguments.only in (None, "jobs"):
        compare_jobs()
    if arguments.only in (None, "starts"):
        compare_starts()


if __name__ == "__main__":
    main()
