"""Where things are, and how the checks run the programs that they compare."""

import csv
import json
import os
import subprocess
import sys
import sysconfig
from pathlib import Path

import numpy as np

PROJECT = Path(__file__).resolve().parents[2]
FIXTURES = PROJECT / "io/src/test/resources/root"
ROOT_BIN = Path(sysconfig.get_path("platlib")) / "ROOT/bin"


def data_folder():
    """The real files. These checks are run on purpose, so their absence is a failure."""
    return Path(os.environ["TAMCE_TEST_DATA"]).resolve()


def run(*words, status=0, **options):
    done = subprocess.run(
        [str(word) for word in words], capture_output=True, text=True, check=False, **options
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done


def tamce(line, *words, **options):
    """Runs the launcher with the words of a line, and then words that may hold spaces."""
    return run(PROJECT / "tamce", *line.split(), *words, **options)


def pyroot(code, cwd):
    """Runs Python with ROOT in a process of its own, so that every warning can be seen."""
    done = run(sys.executable, "-W", "ignore", "-c", "import json, ROOT\n" + code, cwd=cwd)
    assert done.stderr == ""
    return done.stdout


def read_csv(path):
    with open(path, newline="") as file:
        header, *rows = csv.reader(file)
    return {name: np.array([float(row[i]) for row in rows]) for i, name in enumerate(header)}


class Session:
    """One JVM that runs command after command; `mvn verify` must have been run."""

    def __init__(self):
        target = PROJECT / "batch/target"
        classes = f"{target / 'test-classes'}:{target / 'tamce/lib/tamce.jar'}"
        self.process = subprocess.Popen(
            ["java", "-cp", classes, "org.tamce.batch.ManyCommands"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def run(self, *words):
        print(json.dumps([str(word) for word in words]), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())

    def lines(self, *words):
        status, out, err = self.run(*words)
        assert status == 0, err
        return [json.loads(line) for line in out.splitlines()]

    def close(self):
        self.process.communicate()
