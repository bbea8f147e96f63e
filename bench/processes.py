"""Starts programs, and reads their time and memory from the system."""

import os
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

Command = Sequence[str | Path]


def seconds_of(command: Command, status: int = 0) -> float:
    """`status` is the one that the command must end with."""
    start = time.perf_counter()
    if (ended := subprocess.run(command, check=False, capture_output=True).returncode) != status:
        raise subprocess.CalledProcessError(ended, command)
    return time.perf_counter() - start


def family_of(pid: int) -> Iterator[int]:
    yield pid
    for children in Path(f"/proc/{pid}/task").glob("*/children"):
        for child in children.read_text().split():
            yield from family_of(int(child))


def peak_megabytes_of(command: Command) -> float:
    """The sum of the resident peaks of the program and of all that it starts."""
    peaks: dict[int, int] = {}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(OSError, IndexError):  # A process may end at any moment.
                for pid in family_of(process.pid):
                    peaks[pid] = int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0])
            time.sleep(0.002)
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, command)
    return sum(peaks.values()) * 1024 / 1e6


def cpu_seconds_of(pid: int) -> float:
    user, system = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def wait_until_idle(pid: int) -> None:
    before = -1.0
    while before != (before := cpu_seconds_of(pid)):
        time.sleep(0.5)


@contextmanager
def running(command: Command) -> Iterator[int]:
    """Gives the process's id."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            yield process.pid
        finally:
            process.kill()
