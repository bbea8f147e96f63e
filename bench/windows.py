"""Works the real windows of Burnish and F3D with the mouse, and times them until their pixels change."""

import json
import os
import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from processes import Command, cpu_seconds_of, running, wait_until_idle
from screen import Area, Screen

WIDTH, HEIGHT = 1280, 720
STEPS = 20


def shows_the_model(pixels: bytes) -> bool:
    green = sum(g > 1.5 * max(r, b) + 10 for b, g, r in zip(pixels[::4], pixels[1::4], pixels[2::4]))
    return green > len(pixels) / 4 / 20


def differ_widely(before: bytes, after: bytes) -> bool:
    """In more pixels than a light's marker that moves could change."""
    return before != after and sum(a != b for a, b in zip(before[1::4], after[1::4])) > 80


@dataclass
class Window:
    screen: Screen
    pid: int
    places: dict[str, Area]
    start_seconds: float = 0

    @property
    def watched(self) -> Area:
        """A row of pixels across the viewport, through the model and its highlight."""
        viewport = self.places["viewport"]
        return Area(*viewport.at(0, 0.4), viewport.width, 1)

    def drag(self, points: list[tuple[int, int]], pause: float) -> list[float]:
        """The seconds from each move of the mouse to new pixels. The first two steps only get the drag going."""
        self.screen.move(points[0])
        self.screen.button(True)
        wait_until_idle(self.pid)
        seconds = []
        for point in points[1:]:
            before = self.screen.pixels(self.watched)
            start = time.perf_counter()
            self.screen.move(point)
            self.screen.wait_for(self.watched, lambda pixels: differ_widely(before, pixels))
            seconds.append(time.perf_counter() - start)
            time.sleep(pause)
        self.screen.button(False)
        return seconds[2:]

    def slide(self, slider: str, pause: float = 0.01) -> list[float]:
        return self.drag([self.places[slider].at(0.2 + 0.08 * (step % 5)) for step in range(STEPS + 3)], pause)

    def slide_material(self, pause: float = 0.01) -> list[float]:
        return self.slide("material slider", pause)

    def slide_light(self) -> list[float]:
        self.screen.move(self.places["first light"].at(0.8))
        self.screen.button(True)
        self.screen.button(False)
        wait_until_idle(self.pid)
        return self.slide("light slider")

    def try_preset_on_piece(self) -> list[float]:
        """The seconds until a red preset shows on the green ball. Trying it makes the same assignment as a drop."""
        self.screen.move(self.places["viewport"].at(0.5))
        subprocess.run(["xdotool", "click", "1", "key", "e", "sleep", "1", "click", "1", "sleep", "3"], check=True)
        seconds = []
        for _ in range(5):
            wait_until_idle(self.pid)
            start = time.perf_counter()
            self.screen.move(self.places["red preset"].at(0.5))
            self.screen.wait_for(self.watched, lambda pixels: not shows_the_model(pixels))
            seconds.append(time.perf_counter() - start)
            wait_until_idle(self.pid)
            self.screen.move(self.places["material slider"].at(0.5))
        return seconds

    def orbit(self) -> list[float]:
        return self.drag([self.places["viewport"].at(0.3 + 0.008 * step, 0.9) for step in range(STEPS + 3)], 0.01)

    def rest(self, seconds: float) -> tuple[bool, float]:
        """Whether the window draws when it is left alone for that long, and the CPU seconds that it takes."""
        wait_until_idle(self.pid)
        self.screen.draws_within(0)
        before = cpu_seconds_of(self.pid)
        return self.screen.draws_within(seconds), cpu_seconds_of(self.pid) - before


class Desktop:
    """Opens models in either program, with a viewport of the same size."""

    def __init__(self, screen: Screen, build: Path) -> None:
        self._screen = screen
        self._build = build
        command: Command = [build / "bench/burnish_lay_out", str(WIDTH), str(HEIGHT)]
        places = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
        self._places = {name: Area(*area) for name, area in places.items()}
        if self._places["viewport"][2:] != (WIDTH, HEIGHT):
            raise RuntimeError(f"The viewport could not be made {WIDTH}x{HEIGHT}: {places}")

    @contextmanager
    def _opened(self, command: Command, places: dict[str, Area]) -> Iterator[Window]:
        self._screen.move((2199, 1299))
        while self._screen.draws_within(0.2):
            pass
        start = time.perf_counter()
        with running(command) as pid:
            window = Window(self._screen, pid, places)
            self._screen.wait_for(window.watched, shows_the_model)
            window.start_seconds = time.perf_counter() - start
            yield window

    @contextmanager
    def burnish(self, file: Path, viewport: str, shading: str = "blinn-phong", rig: str = "plain") -> Iterator[Window]:
        for folder in ("XDG_CACHE_HOME", "XDG_DATA_HOME"):  # Its thumbnails, and the work of the last one killed.
            shutil.rmtree(Path(os.environ[folder], "burnish"), ignore_errors=True)
        command: Command = [self._build / "burnish", file, "--viewport", viewport, "--shading", shading, "--rig", rig]
        with self._opened(command, self._places) as window:
            yield window

    @contextmanager
    def f3d(self, file: Path) -> Iterator[Window]:
        with self._opened(f3d_command(file), {"viewport": Area(0, 0, WIDTH, HEIGHT)}) as window:
            yield window


def f3d_command(file: Path) -> Command:
    """Without its configuration file, which would add a grid and smoothing."""
    return ["f3d", "--dry-run", f"--resolution={WIDTH},{HEIGHT}", file]
