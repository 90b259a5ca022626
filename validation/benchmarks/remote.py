"""Times jobs on remote files beside the same local ones, and prints the table of docs/remote.md.

The real XRootD server serves the working folder on loopback, behind a relay that holds back each
request. Run it in an empty folder that everyone may read. It makes its inputs there.
"""

import argparse
import asyncio
import os
import socket
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import uproot
from timing import TAMCE, output, timed

LOOPBACK = "127.0.0.1"
XROOTD_HANDSHAKE = 20
XROOTD_HEADER = 24


class Relay:
    """Passes connections on to a port, delays all that clients send, and counts."""

    def __init__(self, target: int, delay: float) -> None:
        self.target, self.delay = target, delay
        self.requests = self.bytes = 0
        listener = socket.create_server((LOOPBACK, 0))
        self.port = listener.getsockname()[1]
        threading.Thread(target=asyncio.run, args=[self._serve(listener)], daemon=True).start()

    async def _serve(self, listener: socket.socket) -> None:
        await (await asyncio.start_server(self._connect, sock=listener)).serve_forever()

    async def _connect(self, client: asyncio.StreamReader, back: asyncio.StreamWriter) -> None:
        # A new connection costs a round trip too.
        await asyncio.sleep(self.delay)
        server, onward = await asyncio.open_connection(LOOPBACK, self.target, limit=1 << 20)
        asking = asyncio.create_task(self._ask(client, onward))
        with suppress(OSError):
            while data := await server.read(1 << 20):
                self.bytes += len(data)
                back.write(data)
                await back.drain()
        asking.cancel()
        back.close()

    async def _ask(self, client: asyncio.StreamReader, onward: asyncio.StreamWriter) -> None:
        later = asyncio.get_running_loop().call_later
        with suppress(OSError, EOFError):
            request = await client.readexactly(XROOTD_HANDSHAKE)
            http = request.startswith(b"GET")
            while True:
                if http:
                    request += await client.readuntil(b"\r\n\r\n")
                else:
                    request += await client.readexactly(XROOTD_HEADER)
                    request += await client.readexactly(int.from_bytes(request[-4:]))
                self.requests += 1
                later(self.delay, onward.write, request)
                request = b""
        later(self.delay, onward.close)


@contextmanager
def xrootd() -> Iterator[int]:
    with socket.create_server((LOOPBACK, 0)) as free:
        port = free.getsockname()[1]
    here = Path.cwd()
    (here / "admin").mkdir(exist_ok=True)
    (here / "admin").chmod(0o777)
    Path("config").write_text(
        f"all.export /\noss.localroot {here}\nall.adminpath {here}/admin\n"
        f"all.pidpath {here}/admin\nxrd.port {port}\nxrd.network nodnr\n"
        f"xrd.protocol XrdHttp:{port} libXrdHttp.so\n"
    )
    # The server has no setting for its address, and refuses to run as root.
    command = ["systemd-socket-activate", "-l", f"{LOOPBACK}:{port}", "xrootd", "-c", "config"]
    command += ["-R", "nobody"] if os.getuid() == 0 else []
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as server:
        try:
            time.sleep(1)
            socket.create_connection((LOOPBACK, port)).close()
            time.sleep(1)
            yield port
        finally:
            server.kill()


def make_inputs(events: int) -> None:
    simulate = (
        TAMCE,
        "simulate",
        "--sample-type",
        "int16",
        "--inject",
        "iid:0",
        "--force",
        "--events",
    )
    output(*simulate, events, "-o", "tree.root")
    output(*simulate, events, "-o", "array.npy")
    output(*simulate, 100, "-o", "small.root")
    for part in range(10):
        output(*simulate, events // 10, "--seed", part, "-o", f"part{part}.root")
    random = np.random.default_rng(1)
    with uproot.recreate("wide.root") as tree, uproot.recreate("rntuple.root") as rntuple:
        types = {f"ch{c:02}": np.dtype((np.int16, 320)) for c in range(64)}
        tree.mktree("events", types)
        rntuple.mkrntuple("events", types)
        for _ in range(events // 1000):
            cluster = {name: random.normal(0, 30, (250, 320)).astype(np.int16) for name in types}
            tree["events"].extend(cluster)
            rntuple["events"].extend(cluster)


JOBS = {
    "Tree, one of three branches": (["tree.root"], ""),
    "The same, one shard of four": (["tree.root"], "--shard 1/4"),
    "The same events in ten files": ([f"part{part}.root" for part in range(10)], ""),
    "NumPy array": (["array.npy"], ""),
    "Tree, 16 of 64 branches": (["wide.root"], "--waveforms ch[0-3][0-3]"),
    "RNTuple, 16 of 64 fields": (["rntuple.root"], "--waveforms ch[0-3][0-3]"),
    "Tree of 100 events": (["small.root"], ""),
}


def compare(name: str, relay: Relay, repeats: int) -> None:
    files, options = JOBS[name]
    starts = ["", f"http://{LOOPBACK}:{relay.port}/", f"root://{LOOPBACK}:{relay.port}//"]
    seconds = dict.fromkeys(starts, float("inf"))
    traffic, rows = {}, set()
    for start in starts * repeats:
        relay.requests = relay.bytes = 0
        job = (TAMCE, "run", *(start + file for file in files), *options.split())
        seconds[start] = min(seconds[start], timed(*job, "--force", "-o", "out.csv").seconds)
        traffic[start] = f"{relay.bytes / 1e6:.1f} MB in {relay.requests}"
        rows.add(Path("out.csv").read_text())
    if len(rows) != 1:
        raise SystemExit(f"{name}: the rows differ")
    size = sum(Path(file).stat().st_size for file in files) / 1e6
    remote = [f"{seconds[start] / seconds['']:.2f} | {traffic[start]}" for start in starts[1:]]
    print(f"| {name} | {size:.0f} MB | {seconds['']:.2f} s | {' | '.join(remote)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=40_000)
    parser.add_argument("--delay", type=float, default=0.03, help="in seconds")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", default="", help="a part of the names of the jobs to run")
    arguments = parser.parse_args()
    if not Path("rntuple.root").exists():
        make_inputs(arguments.events)
    print("| Job | Files | Local | `http` | Fetched, requests | `root` | Fetched, requests |")
    print("|---|---|---|---|---|---|---|")
    with xrootd() as port:
        relay = Relay(port, arguments.delay)
        for name in JOBS:
            if arguments.only in name:
                compare(name, relay, arguments.repeats)


if __name__ == "__main__":
    main()
