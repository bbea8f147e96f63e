"""Measures Burnish and F3D in turn, and prints medians and their ratios as a Markdown table.

usage: bench.py BUILD_FOLDER [SECTION...]      the sections are files, memory, growth, jobs, start, steps, studio, harder and idle
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path
from statistics import median

import many
from models import model, striped_png, textured_model
from processes import Command, peak_megabytes_of, seconds_of
from screen import own_screen
from windows import HEIGHT, WIDTH, Desktop, Window, f3d_command

ROUNDS = 5
SMALL, LARGE, HUGE = 10_000, 1_000_000, 10_000_000
VIEWPORTS = "opengl", "copy"


def in_turn(*measures: Callable[[], float], rounds: int = ROUNDS) -> list[float]:
    """The median of each, after a round that warms the system's caches."""
    results = [[measure() for measure in measures] for _ in range(rounds + 1)]
    return [median(column) for column in zip(*results[1:])]


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def against_f3d(work: str, ours: float, theirs: float) -> None:
    print_row(work, f"{1000 * ours:.0f} ms", f"F3D: {1000 * theirs:.0f} ms", f"{theirs / ours:.1f} times as fast")


def against(work: str, ours: float, other: str, theirs: float, unit: str = "ms") -> None:
    scale = 1000 if unit == "ms" else 1
    figures = f"{scale * ours:.0f} {unit}", f"{other}: {scale * theirs:.0f} {unit}"
    print_row(work, *figures, f"{ours / theirs:.2f} times as much")


class Benchmark:
    def __init__(self, build: Path, desktop: Desktop, scratch: Path) -> None:
        self._build = build
        self._desktop = desktop
        self._scratch = scratch

    def _model(self, triangles: int, extension: str = "obj") -> Path:
        return model(self._build / "bench/models", triangles, extension)

    def _render(self, file: Path, samples: int = 1) -> Command:
        options = ["--size", f"{WIDTH}x{HEIGHT}", "--samples", str(samples)]
        return [self._build / "burnish", "render", file, "-o", self._scratch / "burnish.png", *options]

    def _render_in_f3d(self, file: Path) -> Command:
        return [*f3d_command(file), f"--output={self._scratch / 'f3d.png'}"]

    def _both_render(self, file: Path, measure: Callable[[Command], float]) -> list[float]:
        return in_turn(lambda: measure(self._render(file)), lambda: measure(self._render_in_f3d(file)))

    def files(self) -> None:
        obj = self._model(LARGE)
        commands = self._render(obj), self._render(obj, samples=16), self._render_in_f3d(obj)
        plain, smoothed, theirs = in_turn(*(partial(seconds_of, command) for command in commands))
        against_f3d(f"OBJ of {obj.stat().st_size / 1e6:.0f} MB to a PNG", plain, theirs)
        against_f3d("that OBJ with 16 samples, against F3D's unsmoothed picture", smoothed, theirs)
        names = {"ply": "binary PLY", "text.ply": "text PLY", "stl": "binary STL", "glb": "GLB", "dae": "COLLADA"}
        for extension, name in names.items():
            file = self._model(LARGE, extension)
            against_f3d(f"{name} of {file.stat().st_size / 1e6:.0f} MB to a PNG", *self._both_render(file, seconds_of))

    def memory(self) -> None:
        textured = textured_model(self._build / "bench/models", images=40, side=4096)
        for name, file in (("the OBJ", self._model(LARGE)), ("40 textures of 4096x4096", textured)):
            ours, theirs = peak_megabytes_of(self._render(file)), peak_megabytes_of(self._render_in_f3d(file))
            against(f"peak memory for {name}", ours, "F3D", theirs, "MB")

    def growth(self) -> None:
        huge, large = (self._render(self._model(size)) for size in (HUGE, LARGE))
        measures: list[tuple[str, Callable[[Command], float], str]]
        measures = [("to a PNG", seconds_of, "ms"), ("peak memory", peak_megabytes_of, "MB")]
        for work, measure, unit in measures:
            more, fewer = in_turn(lambda: measure(huge), lambda: measure(large), rounds=3)
            against(f"10 million triangles, {work}", more, "1 million", fewer, unit)

    def _run(self, *arguments: str | Path, status: int = 0) -> float:
        return seconds_of([self._build / "burnish", *arguments], status)

    def _exporting(self, folder: Path, images: int, extension: str) -> Callable[[], float]:
        source = many.with_images(folder, images)
        return lambda: self._run("export", source, "-o", Path(tempfile.mkdtemp(dir=self._scratch), f"m.{extension}"))

    def _checking(self, folder: Path, materials: int) -> Callable[[], float]:
        return partial(self._run, "check", many.with_findings(folder, materials), "--for", "threejs,vtk,babylon", status=1)

    def _mapping(self, folder: Path, materials: int) -> Callable[[], float]:
        self._run("export", many.with_findings(folder, materials), "-o", folder / "plain.dae")
        (folder / "map.png").write_bytes(striped_png(16, 0))
        setting = f"maps.diffuse={folder / 'map.png'}"
        return lambda: self._run("edit", shutil.copyfile(folder / "plain.dae", folder / "m.dae"), "--set", setting)

    def _undoing(self, folder: Path, materials: int) -> Callable[[], float]:
        command = [self._build / "bench/burnish_undo_removal", many.with_unused(folder, materials)]
        return lambda: float(subprocess.run(command, check=True, capture_output=True).stdout)

    def jobs(self) -> None:
        """Ten times the job should take no more than about ten times as long."""
        works: list[tuple[str, int, Callable[[Path, int], Callable[[], float]]]] = [
            ("OBJ export with {} images", 50, partial(self._exporting, extension="obj")),
            ("GLB export with {} images", 50, partial(self._exporting, extension="glb")),
            ("`check --for` of {} materials", 600, self._checking),
            ("a map for each of {} COLLADA materials", 500, self._mapping),
            ("undoing the removal of {} materials", 500, self._undoing),
        ]
        for work, count, prepare in works:
            more, fewer = in_turn(*(prepare(Path(tempfile.mkdtemp(dir=self._scratch)), n) for n in (10 * count, count)))
            against(work.format(10 * count), more, str(count), fewer)
        refusing = partial(self._run, "info", many.with_placements(self._scratch, 8), status=1)
        refused, opened = in_turn(refusing, partial(self._run, "info", many.with_placements(self._scratch, 0)))
        against("refusing 100 million placements", refused, "opening one", opened)

    def start(self) -> None:
        def seconds(program: Callable[[Path], AbstractContextManager[Window]]) -> float:
            with program(self._model(SMALL)) as window:
                return window.start_seconds

        programs = [partial(self._desktop.burnish, viewport=viewport) for viewport in VIEWPORTS]
        *ours, theirs = in_turn(*(partial(seconds, each) for each in (*programs, self._desktop.f3d)), rounds=9)
        for viewport, start in zip(VIEWPORTS, ours):
            against_f3d(f"{viewport}: start to the first frame of 10 thousand triangles", start, theirs)

    def _steps_in_f3d(self) -> list[float]:
        with self._desktop.f3d(self._model(LARGE)) as window:
            return window.orbit()

    def _steps_in_burnish(self, viewport: str) -> dict[str, list[float]]:
        steps = {}
        with self._desktop.burnish(self._model(LARGE), viewport) as window:
            steps["material"] = window.slide_material()
            steps["light"] = window.slide_light()
            steps["orbit"] = window.orbit()
        with self._desktop.burnish(self._model(LARGE), viewport, "phong,blinn-phong") as window:
            steps["side by side"] = window.slide_material()
        with self._desktop.burnish(self._model(SMALL), viewport) as window:
            steps["small"] = window.slide_material()
        with self._desktop.burnish(self._model(HUGE), viewport) as window:
            steps["huge"] = window.slide_material()
            steps["interrupted"] = window.slide_material(pause=0.4)
            steps["huge orbit"] = window.orbit()
        return steps

    def steps(self) -> None:
        in_f3d: list[float] = []
        rounds: dict[str, list[dict[str, list[float]]]] = {viewport: [] for viewport in VIEWPORTS}
        for viewport in 2 * VIEWPORTS:
            in_f3d += self._steps_in_f3d()
            rounds[viewport].append(self._steps_in_burnish(viewport))
        for viewport, (first, second) in rounds.items():
            step = {name: median(first[name] + second[name]) for name in first}
            against_f3d(f"{viewport}: step of a material slider", step["material"], median(in_f3d))
            against_f3d(f"{viewport}: step of a light slider", step["light"], median(in_f3d))
            against(f"{viewport}: slider step side by side", step["side by side"], "single", step["material"])
            against(f"{viewport}: slider step, 10 million triangles", step["huge"], "10 thousand", step["small"])
            against(f"{viewport}: slider step that interrupts smoothing", step["interrupted"], "10 thousand", step["small"])
            against_f3d(f"{viewport}: step of an orbit", step["orbit"], median(in_f3d))
            against(f"{viewport}: orbit step, 10 million triangles", step["huge orbit"], "1 million", step["orbit"])

    def _scene_with(self, name: str, material: dict[str, float]) -> Path:
        path = self._scratch / f"{name}.bscene"
        scene = {"format": "burnish-scene", "version": 1, "model": str(self._model(LARGE))}
        path.write_text(json.dumps(scene | {"materials": {"*": material}}))
        return path

    def studio(self) -> None:
        """With a shadow, a gradient and a ground, and then with a sharp or a blurred reflection too."""
        kinds = {
            "plain rig": (self._model(LARGE), "plain"),
            "studio": (self._model(LARGE), "studio"),
            "studio, mirror": (self._scene_with("mirror", {"reflectivity": 0.3}), "studio"),
            "studio, blurred": (self._scene_with("blurred", {"reflectivity": 0.3, "reflection_blur": 0.5}), "studio"),
        }
        for viewport in VIEWPORTS:
            slides: dict[str, list[float]] = {kind: [] for kind in kinds}
            orbits: dict[str, list[float]] = {kind: [] for kind in kinds}
            for kind, (file, rig) in 2 * list(kinds.items()):
                with self._desktop.burnish(file, viewport, rig=rig) as window:
                    slides[kind] += window.slide_material()
                    orbits[kind] += window.orbit()
            for work, steps in ("slider step", slides), ("orbit step", orbits):
                for kind in list(kinds)[1:]:
                    against(f"{viewport}: {work}, {kind}", median(steps[kind]), "plain rig", median(steps["plain rig"]))

    def harder(self) -> None:
        """The work that has to draw the mesh."""
        theirs = median(step for _ in range(ROUNDS) for step in self._steps_in_f3d())  # Its launches differ widely.
        glass = self._scene_with("glass", {"opacity": 0.7})
        kinds = ("per vertex", self._model(LARGE), "opengl"), ("see-through", glass, "blinn-phong")
        for viewport in VIEWPORTS:
            for kind, file, shading in kinds:
                with self._desktop.burnish(file, viewport, shading) as window:
                    against_f3d(f"{viewport}: slider step, {kind}", median(window.slide_material()), theirs)
                    against_f3d(f"{viewport}: orbit step, {kind}", median(window.orbit()), theirs)
            with self._desktop.burnish(self._model(LARGE, "pieces.obj"), viewport) as window:
                against(f"{viewport}: a new material on a piece", median(window.try_preset_on_piece()), "F3D", theirs)

    def idle(self) -> None:
        for viewport in VIEWPORTS:
            with self._desktop.burnish(self._model(LARGE), viewport) as window:
                time.sleep(15)  # The status bar takes back its message after 12.
                draws, seconds = window.rest(10)
            found = f"{1000 * seconds:.0f} ms of CPU, {'' if draws else 'no '}redraws"
            print_row(f"{viewport}: 10 s idle", found, "", "")


def main(build: Path, sections: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch, own_screen() as screen:
        for name in ("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"):
            os.environ[name] = tempfile.mkdtemp(dir=scratch)
        for name in ("WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS"):
            os.environ.pop(name, None)
        os.environ["DISPLAY"] = screen.name
        benchmark = Benchmark(build, Desktop(screen, build), Path(scratch))
        known = [benchmark.files, benchmark.memory, benchmark.growth, benchmark.jobs]
        known += [benchmark.start, benchmark.steps, benchmark.studio, benchmark.harder, benchmark.idle]
        print_row("work", "Burnish", "against", "ratio")
        print("|---|---|---|---|")
        for section in known:
            if not sections or section.__name__ in sections:
                section()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), sys.argv[2:])
