"""Reads a result with uproot: python read_result.py run.root"""

import json
import sys

import uproot


def main(path: str) -> None:
    with uproot.open(path) as result:
        provenance = json.loads(str(result["provenance"]))
        good = result["events"].arrays(["G", "Q"], cut="(status == 0) & (Q >= 0.3)", library="np")
        counts, edges = result["G"].to_numpy()

    print("settings:", provenance["settings"])
    print(f"{len(good['G'])} events with Q >= 0.3 have a mean G of {good['G'].mean():.4f}")
    print(f"the fullest bin of G starts at {edges[counts.argmax()]:.2f}")


if __name__ == "__main__":
    main(sys.argv[1])
