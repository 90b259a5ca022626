"""Runs and times programs for compare.py, and prints the rows of its table."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent
TAMCE = PROJECT / "tamce"
HEADER = "| Measurement | Time | Compared with | Time | Ratio |\n|---|---|---|---|---|"

# NumPy and Numba would otherwise return their large arrays to the system after each use.
ENVIRONMENT = os.environ | {
    "MALLOC_TRIM_THRESHOLD_": "1000000000",
    "MALLOC_MMAP_THRESHOLD_": "1000000000",
}


@dataclass(frozen=True)
class Usage:
    seconds: float
    megabytes: float


def output(*command: object) -> str:
    return subprocess.check_output([str(word) for word in command], text=True, env=ENVIRONMENT)


def pinned(*command: object) -> tuple[object, ...]:
    """Holds a command to one processor, as a batch slot does."""
    return ("taskset", "-c", max(os.sched_getaffinity(0)), *command)


def timed(*command: object, repeats: int = 1) -> Usage:
    """Returns the wall time and the peak memory of the fastest of some runs."""
    words = [str(word) for word in command]
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile("w+") as log:
            start = time.perf_counter()
            with subprocess.Popen(words, stdout=log, stderr=log, env=ENVIRONMENT) as process:
                _, status, usage = os.wait4(process.pid, 0)
            runs.append(Usage(time.perf_counter() - start, usage.ru_maxrss / 1024))
            if status:
                log.seek(0)
                sys.exit(f"this failed: {' '.join(words)}\n{log.read()}")
    return min(runs, key=lambda run: run.seconds)


def launcher_flags() -> str:
    """Returns the flags that the launcher gives the JVM, but for those of its stored classes."""
    said = output("env", "TAMCE_JAVA_OPTS=-XX:+PrintVMOptions", TAMCE, "--version")
    options = re.findall(r"^VM option '(.*)'$", said, re.MULTILINE)
    return " ".join(f"-XX:{each}" for each in options if not re.search("Shared|AOT|Print", each))


def kernel_times(
    java: str, flags: str, shapes: list[str], precision: str, missing: float
) -> dict[str, float]:
    """Returns the microseconds of each shape's fastest iteration, as the baselines do."""
    classes = f"{HERE}/target/test-classes:{HERE}/target/dependency/*"
    options = "-f 1 -wi 4 -w 1 -i 12 -r 250ms -bm avgt -tu us -foe true -rf json -rff jmh.json"
    chosen = ["-p", f"shape={','.join(shapes)}", "-p", f"precision={precision.upper()}"]
    chosen += ["-p", f"missing={missing}", "-jvmArgs", f"{launcher_flags()} {flags}".strip()]
    benchmark = "KernelBenchmark.analyze$"
    output(java, "-cp", classes, "org.openjdk.jmh.Main", benchmark, *options.split(), *chosen)
    return {
        result["params"]["shape"]: min(result["primaryMetric"]["rawData"][0])
        for result in json.loads(Path("jmh.json").read_text())
    }


def show(measure: str, ours: float, unit: str, others: dict[str, float]) -> None:
    """Prints a row for each of the others. Only the first names the measurement."""

    def figure(value: float) -> str:
        return f"{float(f'{value:.3g}'):g} {unit}"

    start = f"| {measure} | {figure(ours)} |"
    for name, theirs in others.items():
        print(f"{start} {name} | {figure(theirs)} | {theirs / ours:.2f} |", flush=True)
        start = "| | |"
