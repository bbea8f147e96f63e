"""An X server of our own, with its mouse and its pixels. Both programs are worked and watched through it alike."""

import ctypes
import os
import select
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

PATIENCE = 60.0  # Seconds.


class Area(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    def at(self, across: float, down: float = 0.5) -> tuple[int, int]:
        return self.x + round(across * self.width), self.y + round(down * self.height)


class XImage(ctypes.Structure):
    _fields_ = [("width_to_format", ctypes.c_int * 4), ("data", ctypes.c_void_p)]


class Screen:
    def __init__(self, name: str) -> None:
        self.name = name
        self._x, self._test, self._damage = map(ctypes.CDLL, ("libX11.so.6", "libXtst.so.6", "libXdamage.so.1"))
        self._x.XOpenDisplay.restype = ctypes.c_void_p
        self._x.XGetImage.restype = ctypes.POINTER(XImage)
        self._display = ctypes.c_void_p(self._x.XOpenDisplay(name.encode()))
        self._root = ctypes.c_ulong(self._x.XDefaultRootWindow(self._display))
        every_rectangle = 0
        self._damage.XDamageCreate(self._display, self._root, every_rectangle)

    def move(self, point: tuple[int, int]) -> None:
        self._test.XTestFakeMotionEvent(self._display, -1, *point, 0)
        self._x.XFlush(self._display)

    def button(self, is_down: bool) -> None:
        self._test.XTestFakeButtonEvent(self._display, 1, is_down, 0)
        self._x.XFlush(self._display)

    def pixels(self, area: Area) -> bytes:
        """Blue, green, red and a spare byte for each."""
        all_planes, z_pixmap = ctypes.c_ulong(-1), 2
        image = self._x.XGetImage(self._display, self._root, *area, all_planes, z_pixmap)
        pixels = ctypes.string_at(image.contents.data, 4 * area.width * area.height)
        self._x.XDestroyImage(image)
        return pixels

    def draws_within(self, seconds: float) -> bool:
        """Sleeps until any program has drawn anything since the last call."""
        if not self._x.XPending(self._display):
            select.select([self._x.XConnectionNumber(self._display)], [], [], seconds)
        event = ctypes.create_string_buffer(256)
        count = self._x.XPending(self._display)
        for _ in range(count):
            self._x.XNextEvent(self._display, event)
        return bool(count)

    def wait_for(self, area: Area, is_wanted: Callable[[bytes], bool]) -> None:
        deadline = time.monotonic() + PATIENCE
        while not (self.draws_within(1) and is_wanted(self.pixels(area))):
            if time.monotonic() > deadline:
                raise TimeoutError("The picture that was waited for never came.")


@contextmanager
def own_screen() -> Iterator[Screen]:
    reader, writer = os.pipe()
    command = ["Xvfb", "-displayfd", str(writer), "-screen", "0", "2200x1300x24", "-nocursor", "-noreset"]
    with subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL) as server:
        try:
            os.close(writer)
            with os.fdopen(reader) as number:
                yield Screen(":" + number.readline().strip())
        finally:
            server.terminate()
