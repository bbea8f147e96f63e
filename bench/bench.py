"""Measures Burnish and F3D in turn, and prints medians and their ratios as Markdown tables.

usage: bench.py BUILD_FOLDER [SECTION...]      the sections are files, memory, growth, jobs, start, steps, harder, studio and idle
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from itertools import count, product
from pathlib import Path
from statistics import median

import many
from figures import Figure, Growth, Lead, print_row, worst
from meshes import MESHES
from models import model, robot, striped_png, textured_model
from processes import Command, peak_megabytes_of, seconds_of
from screen import own_screen
from windows import HEIGHT, WIDTH, Desktop, Window, f3d_command

ROUNDS = 5
SMALL, LARGE, HUGE = 10_000, 1_000_000, 10_000_000
VIEWPORTS = "opengl", "copy"
FORMATS = {
    "text.ply": "text PLY",
    "dae": "COLLADA",
    "glb": "GLB",
    "ply": "binary PLY",
    "stl": "binary STL",
    "fbx": "binary FBX",
}


def in_turn(*measures: Callable[[], float], rounds: int = ROUNDS) -> list[float]:
    """The median of each, after a round that warms the system's caches."""
    results = [[measure() for measure in measures] for _ in range(rounds + 1)]
    return [median(column) for column in zip(*results[1:])]


def print_window_row(work: str, figure: Callable[[str, str], Figure]) -> None:
    """`figure` takes a presenter and a mesh. Each presenter gets a column, with the worst of the meshes."""
    print_row(work, *(worst(partial(figure, viewport)) for viewport in VIEWPORTS))


class Benchmark:
    def __init__(self, build: Path, desktop: Desktop, scratch: Path) -> None:
        self._build = build
        self._models = build / "bench/models"
        self._desktop = desktop
        self._scratch = scratch

    def _model(self, mesh: str, extension: str = "obj", triangles: int = LARGE) -> Path:
        return model(self._models, mesh, triangles, extension)

    def _render(self, file: Path, samples: int = 1) -> Command:
        options = ["--size", f"{WIDTH}x{HEIGHT}", "--samples", str(samples)]
        return [self._build / "burnish", "render", file, "-o", self._scratch / "burnish.png", *options]

    def _render_in_f3d(self, file: Path) -> Command:
        return [*f3d_command(file), f"--output={self._scratch / 'f3d.png'}"]

    def _times(self, *commands: Command) -> list[float]:
        return in_turn(*(partial(seconds_of, command) for command in commands), rounds=3)

    def _to_png(self, mesh: str, extension: str) -> Lead:
        file = self._model(mesh, extension)
        ours, theirs = self._times(self._render(file), self._render_in_f3d(file))
        return Lead(ours, theirs)

    def files(self) -> None:
        times = {}
        for mesh in MESHES:
            obj = self._model(mesh)
            times[mesh] = self._times(self._render(obj), self._render(obj, samples=16), self._render_in_f3d(obj))
        print_row("OBJ to a PNG", worst(lambda mesh: Lead(times[mesh][0], times[mesh][2])))
        print_row("the same, smoothed", worst(lambda mesh: Lead(times[mesh][1], times[mesh][2])))
        for extension, name in FORMATS.items():
            print_row(f"{name} to a PNG", worst(partial(self._to_png, extension=extension)))
        split, whole = self._times(self._render(robot(self._models, LARGE, 50)), self._render(self._model("ball", "dae")))
        print_row("a robot of 50 COLLADA files to a PNG", Growth(split, whole, "one file"))

    def _memory_for(self, file: Path) -> Growth:
        return Growth(peak_megabytes_of(self._render(file)), peak_megabytes_of(self._render_in_f3d(file)), "F3D", "MB")

    def memory(self) -> None:
        print_row("peak memory for the OBJ", worst(lambda mesh: self._memory_for(self._model(mesh))))
        print_row("peak memory for 40 textures of 4096x4096", self._memory_for(textured_model(self._models, 40, 4096)))

    def growth(self) -> None:
        huge, large = (self._render(self._model("ball", triangles=size)) for size in (HUGE, LARGE))
        more, fewer = self._times(huge, large)
        print_row("10 million triangles to a PNG", Growth(more, fewer, "1 million"))
        print_row("their peak memory", Growth(peak_megabytes_of(huge), peak_megabytes_of(large), "1 million", "MB"))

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

    def _editing_files(self, folder: Path, files: int) -> Callable[[], float]:
        many.with_files(folder, files)
        values = count(5)  # A value that the files hold already would not be written.
        return lambda: self._run("edit", folder, "--set", f"shininess={next(values)}")

    def _checking_files(self, folder: Path, files: int) -> Callable[[], float]:
        return partial(self._run, "check", many.with_files(folder, files), status=1)

    def jobs(self) -> None:
        """Ten times the job should take no more than about ten times as long."""
        works: list[tuple[str, int, Callable[[Path, int], Callable[[], float]]]] = [
            ("OBJ export with {} images", 50, partial(self._exporting, extension="obj")),
            ("GLB export with {} images", 50, partial(self._exporting, extension="glb")),
            ("`check --for` of {} materials", 600, self._checking),
            ("a map for each of {} COLLADA materials", 500, self._mapping),
            ("undoing the removal of {} materials", 500, self._undoing),
            ("`edit` of {} files", 50, self._editing_files),
            ("`check` of {} files", 50, self._checking_files),
        ]
        for work, size, prepare in works:
            more, fewer = in_turn(*(prepare(Path(tempfile.mkdtemp(dir=self._scratch)), n) for n in (10 * size, size)))
            print_row(work.format(10 * size), Growth(more, fewer, str(size)))
        refusing = partial(self._run, "info", many.with_placements(self._scratch, 8), status=1)
        refused, opened = in_turn(refusing, partial(self._run, "info", many.with_placements(self._scratch, 0)))
        print_row("refusing 100 million placements", Growth(refused, opened, "opening one"))

    def start(self) -> None:
        def seconds(program: Callable[[Path], AbstractContextManager[Window]]) -> float:
            with program(self._model("ball", triangles=SMALL)) as window:
                return window.start_seconds

        programs = [partial(self._desktop.burnish, viewport=viewport) for viewport in VIEWPORTS]
        *ours, theirs = in_turn(*(partial(seconds, each) for each in (*programs, self._desktop.f3d)), rounds=9)
        print_row("start to the first frame of 10 thousand triangles", *(Lead(start, theirs) for start in ours))

    def _steps_in_f3d(self, mesh: str) -> list[float]:
        with self._desktop.f3d(self._model(mesh)) as window:
            return window.orbit()

    def _print_leads(self, ours: dict[str, dict[tuple[str, str], float]], theirs: dict[str, list[float]]) -> None:
        for work, steps in ours.items():
            print_window_row(work, lambda viewport, mesh: Lead(steps[viewport, mesh], median(theirs[mesh])))

    def steps(self) -> None:
        ours: dict[str, dict[tuple[str, str], float]] = defaultdict(dict)
        theirs: dict[str, list[float]] = defaultdict(list)
        for mesh, viewport in product(MESHES, VIEWPORTS):
            theirs[mesh] += self._steps_in_f3d(mesh)
            with self._desktop.burnish(self._model(mesh), viewport) as window:
                ours["a material's slider"][viewport, mesh] = median(window.slide_material())
                ours["a light's slider"][viewport, mesh] = median(window.slide_light())
                ours["an orbit"][viewport, mesh] = median(window.orbit())
            with self._desktop.burnish(self._model(mesh), viewport, "phong,blinn-phong") as window:
                ours["a slider, side by side"][viewport, mesh] = median(window.slide_material())
        self._print_leads(ours, theirs)

    def _steps_on_huge_ball(self, viewport: str) -> list[Growth]:
        with self._desktop.burnish(self._model("ball"), viewport) as window:
            slide, orbit = median(window.slide_material()), median(window.orbit())
        with self._desktop.burnish(self._model("ball", triangles=HUGE), viewport) as window:
            steps = window.slide_material(), window.slide_material(pause=0.4), window.orbit()
        return [Growth(median(more), fewer, "1 million") for more, fewer in zip(steps, (slide, slide, orbit))]

    def _scene_with(self, mesh: str, material: dict[str, float]) -> Path:
        path = self._scratch / "changed.bscene"
        scene = {"format": "burnish-scene", "version": 1, "model": str(self._model(mesh))}
        path.write_text(json.dumps(scene | {"materials": {"*": material}}))
        return path

    def _preset_on_piece(self, viewport: str) -> float:
        with self._desktop.burnish(self._model("ball", "pieces.obj"), viewport) as window:
            return median(window.try_preset_on_piece())

    def harder(self) -> None:
        """The work that has to draw the mesh, and a mesh of ten times the size."""
        ours: dict[str, dict[tuple[str, str], float]] = defaultdict(dict)
        theirs: dict[str, list[float]] = defaultdict(list)
        for mesh, viewport in product(MESHES, VIEWPORTS):
            theirs[mesh] += self._steps_in_f3d(mesh)
            glass = self._scene_with(mesh, {"opacity": 0.7})
            for kind, file, shading in ("per vertex", self._model(mesh), "opengl"), ("see-through", glass, "blinn-phong"):
                with self._desktop.burnish(file, viewport, shading) as window:
                    ours[f"a slider, {kind}"][viewport, mesh] = median(window.slide_material())
                    ours[f"an orbit, {kind}"][viewport, mesh] = median(window.orbit())
        self._print_leads(ours, theirs)
        pieces = (Growth(self._preset_on_piece(viewport), median(theirs["ball"]), "F3D") for viewport in VIEWPORTS)
        print_row("a new material on a piece", *pieces)
        works = "a slider", "a slider that interrupts smoothing", "an orbit"
        for work, *figures in zip(works, *map(self._steps_on_huge_ball, VIEWPORTS)):
            print_row(f"{work}, 10 million triangles", *figures)

    def studio(self) -> None:
        """With a shadow, a gradient and a ground, and then with a blurred reflection too."""
        kinds: dict[str, tuple[str, dict[str, float]]] = {
            "plain": ("plain", {}),
            "in the studio": ("studio", {}),
            "with a blurred reflection too": ("studio", {"reflectivity": 0.3, "reflection_blur": 0.5}),
        }
        steps: dict[tuple[str, str, str, str], float] = {}
        for mesh, viewport, (kind, (rig, material)) in product(MESHES, VIEWPORTS, kinds.items()):
            with self._desktop.burnish(self._scene_with(mesh, material), viewport, rig=rig) as window:
                steps["a slider", kind, viewport, mesh] = median(window.slide_material())
                steps["an orbit", kind, viewport, mesh] = median(window.orbit())
        for work, kind in product(("a slider", "an orbit"), list(kinds)[1:]):
            print_window_row(
                f"{work}, {kind}",
                lambda viewport, mesh: Growth(steps[work, kind, viewport, mesh], steps[work, "plain", viewport, mesh], "plain"),
            )

    def _rest(self, viewport: str) -> str:
        with self._desktop.burnish(self._model("ball"), viewport) as window:
            time.sleep(15)  # The status bar takes back its message after 12.
            draws, seconds = window.rest(10)
        return f"{1000 * seconds:.0f} ms of CPU, {'' if draws else 'no '}redraws"

    def idle(self) -> None:
        print_row("10 s idle", *map(self._rest, VIEWPORTS))


def main(build: Path, sections: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch, own_screen() as screen:
        for name in ("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"):
            os.environ[name] = tempfile.mkdtemp(dir=scratch)
        for name in ("WAYLAND_DISPLAY", "DBUS_SESSION_BUS_ADDRESS"):
            os.environ.pop(name, None)
        os.environ["DISPLAY"] = screen.name
        benchmark = Benchmark(build, Desktop(screen, build), Path(scratch))
        tables = {
            ("result",): [benchmark.files, benchmark.memory, benchmark.growth, benchmark.jobs],
            VIEWPORTS: [benchmark.start, benchmark.steps, benchmark.harder, benchmark.studio, benchmark.idle],
        }
        for columns, known in tables.items():
            if wanted := [section for section in known if not sections or section.__name__ in sections]:
                print_row("work", *columns)
                print("|---" * (1 + len(columns)) + "|")
                for section in wanted:
                    section()
                print()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), sys.argv[2:])
