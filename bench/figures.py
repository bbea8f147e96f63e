"""The ratios that the benchmark reports, and how it prints them."""

import sys
from collections.abc import Callable
from dataclasses import dataclass

from meshes import MESHES


@dataclass(frozen=True)
class Lead:
    """Burnish's seconds against F3D's."""

    ours: float
    theirs: float

    def __str__(self) -> str:
        return f"{self.theirs / self.ours:.1f}× as fast: {1000 * self.ours:.0f}/{1000 * self.theirs:.0f} ms"


@dataclass(frozen=True)
class Growth:
    """Seconds or megabytes against those of `other`."""

    ours: float
    theirs: float
    other: str
    unit: str = "ms"

    def __str__(self) -> str:
        scale = 1000 if self.unit == "ms" else 1
        return f"{self.ours / self.theirs:.2f}× {self.other}: {scale * self.ours:.0f}/{scale * self.theirs:.0f} {self.unit}"


Figure = Lead | Growth


def worst(figure_for: Callable[[str], Figure]) -> str:
    """The figure of the mesh on which Burnish does worst. Those of all meshes go to standard error."""
    figures = {mesh: figure_for(mesh) for mesh in MESHES}
    print("   ", "; ".join(f"{mesh} {figure}" for mesh, figure in figures.items()), file=sys.stderr, flush=True)
    mesh = max(figures, key=lambda mesh: figures[mesh].ours / figures[mesh].theirs)
    return f"{figures[mesh]}, {mesh}"


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)
