#!/usr/bin/env python3
"""Runs the editor in tmux, and draws what it shows as assets/docs/screenshot.svg.

Usage: assets/screenshot.py, after app/run has built the program.
"""
import html
import os
import re
import subprocess
import tempfile
import time
import unicodedata
from pathlib import Path

ASSETS = Path(__file__).resolve().parent
COLUMNS, ROWS, CELL_WIDTH, CELL_HEIGHT, MARGIN = 128, 30, 8.4, 18, 12
PAPER, INK = "#1b1f27", "#d7dce4"
COLORS = {31: "#ff7b72", 32: "#7ee787", 35: "#d2a8ff", 36: "#6cd3e0"}
# Add a toggle that clashes with the jacket, so that the Conflicts pane has something to say.
KEYS = ["a", "Poncho", "Tab", "Tab", "Poncho", "Tab", "Shirt/Sleeves_Hide", "Enter", "k", "k", "k"]


def capture(folder: str) -> str:
    def tmux(*words: str) -> str:
        environment = {"PATH": os.environ["PATH"], "LANG": "C.UTF-8", "XDG_STATE_HOME": folder}
        command = ["tmux", "-u", "-f", "/dev/null", "-S", f"{folder}/socket", *words]
        return subprocess.check_output(command, env=environment, encoding="utf-8")

    tmux("new-session", "-d", "-x", str(COLUMNS), "-y", str(ROWS),
         str(ASSETS.parent / "build/yots-tui"), str(ASSETS / "examples/wardrobe.json"))
    try:
        for key in KEYS:
            time.sleep(0.2)
            tmux("send-keys", key)
        time.sleep(0.5)
        return tmux("capture-pane", "-p", "-e", "-N")
    finally:
        tmux("kill-server")


def restyle(style: set[int], codes: str) -> set[int]:
    ends = {0: style, 22: {1, 2}, 27: {7}, 39: set(COLORS)}
    for code in (int(part or 0) for part in codes.split(";")):
        style = style - ends.get(39 if code in COLORS else code, set()) | {code}
    return style


def draw_run(text: str, style: set[int], column: int, row: int) -> tuple[str, int]:
    """Returns the SVG for text of one style, and the column after it."""
    start, glyphs = column, []
    for character in text:
        if character != " ":
            glyphs.append(f'<tspan x="{column * CELL_WIDTH:.1f}">{html.escape(character)}</tspan>')
        column += 2 if unicodedata.east_asian_width(character) in "WF" else 1
    color = next((COLORS[code] for code in style if code in COLORS), INK)
    svg = ""
    if 7 in style:
        svg = (f'<rect x="{start * CELL_WIDTH:.1f}" y="{row * CELL_HEIGHT}" fill="{color}" '
               f'width="{(column - start) * CELL_WIDTH:.1f}" height="{CELL_HEIGHT}"/>')
        color = PAPER
    looks = ' font-weight="bold"' * (1 in style) + ' opacity="0.55"' * (2 in style)
    if glyphs:
        svg += f'<text y="{row * CELL_HEIGHT + 14}" fill="{color}"{looks}>{"".join(glyphs)}</text>'
    return svg, column


def draw(screen: str) -> str:
    width, height = COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN
    svg = (f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height}" '
           'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14">\n'
           f'<rect width="100%" height="100%" rx="8" fill="{PAPER}"/>\n'
           f'<g transform="translate({MARGIN} {MARGIN})">\n')
    style: set[int] = set()
    for row, line in enumerate(screen.splitlines()):
        column = 0
        for index, part in enumerate(re.split(r"\x1b\[([0-9;]*)m", line)):
            if index % 2:
                style = restyle(style, part)
            else:
                run, column = draw_run(part, style, column, row)
                svg += run
        svg += "\n"
    return svg + "</g>\n</svg>\n"


with tempfile.TemporaryDirectory() as scratch:
    (ASSETS / "docs/screenshot.svg").write_text(draw(capture(scratch)), encoding="utf-8")
