"""The sample's models and look-up table."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

URN_MATERIAL = "newmtl clay\nKd 0.52 0.22 0.11\n"
KNOT_MATERIAL = "newmtl bronze\nKd 0.62 0.36 0.14\nPm 1\nPr 0.3\n"
SCONCE_MATERIAL = "newmtl iron\nKd 0.09 0.06 0.035\nKs 0.3 0.2 0.1\nNs 30\nnewmtl flame\nKd 0 0 0\nKe 5 2.4 0.6\n"
CYPRESS_GREENS = [(0.02, 0.045, 0.015), (0.04, 0.085, 0.022), (0.065, 0.12, 0.03), (0.1, 0.15, 0.04)]
CYPRESS_MATERIAL = "newmtl bark\nKd 0.1 0.06 0.035\n" + "".join(f"newmtl green{i}\nKd {r} {g} {b}\n" for i, (r, g, b) in enumerate(CYPRESS_GREENS))


def lathe(material: str, outline: Sequence[tuple[float, float]], around: int) -> list[str]:
    """OBJ lines for an outline of radii and heights, turned about Y."""
    lines = [f"usemtl {material}"]
    for radius, height in outline:
        for i in range(around):
            angle = 2 * math.pi * i / around
            lines.append(f"v {radius * math.cos(angle):.3f} {height:g} {radius * math.sin(angle):.3f}")
    for ring in range(len(outline) - 1):
        first = (ring - len(outline)) * around  # Counted back from the last vertex.
        for i in range(around):
            low, low_next = first + i, first + (i + 1) % around
            if outline[ring][0] > 0:
                lines.append(f"f {low} {low_next + around} {low_next}")
            if outline[ring + 1][0] > 0:
                lines.append(f"f {low} {low + around} {low_next + around}")
    return lines


def urn() -> list[str]:
    """A clay urn, 46 units high."""
    return lathe("clay", [(0, 0), (8, 0), (8.5, 2), (6, 4), (9, 9), (13, 16), (15, 23), (15, 28), (13, 33), (9, 38), (7.5, 41),
                          (8.5, 44), (11, 45), (10.5, 46), (7, 44.5), (6, 41), (0, 36)], 24)


def sconce() -> list[str]:
    """An oil lamp for a wall: a bowl on a spike, with a flame."""
    return (lathe("iron", [(0, -14), (1.2, -11), (0.6, -9), (1.6, -6), (5, -3.5), (7.5, -0.5), (8, 0.5), (7, 0.5), (0, -1)], 16)
            + lathe("flame", [(0, -1), (1.7, 1.5), (1.9, 3), (1.2, 5.5), (0, 9)], 8))


def cypress() -> list[str]:
    """A tree 280 units high: a dark spindle under sprays that point up and out."""

    def radius(share: float) -> float:
        return 30 * math.sqrt(math.sin(math.pi * share**0.62)) * (1 - 0.3 * share)

    lines = lathe("bark", [(6, -16), (4, 40)], 8) + lathe("green0", [(0.8 * radius(i / 12) if 0 < i < 12 else 0, 24 + 20.5 * i) for i in range(13)], 10)
    random = np.random.RandomState(5)
    for shade in range(1, len(CYPRESS_GREENS)):
        lines.append(f"usemtl green{shade}")
        for share, turn, lean, jitter in random.uniform(0, 1, (700, 4)):
            out = np.array([math.cos(2 * math.pi * turn), 0, math.sin(2 * math.pi * turn)])
            across, up = np.cross((0, 1, 0), out), np.array([0, 1, 0])
            swell = 1 + 0.13 * math.sin(6 * math.pi * turn + 17 * share) + 0.04 * shade
            root = out * radius(share) * 0.74 * swell + up * (22 + 244 * share)
            for corner in (root - 3.5 * across, root + 3.5 * across, root + up * (11 + 7 * jitter) + out * (2 + 6 * lean)):
                lines.append("v " + " ".join(f"{value:.1f}" for value in corner))
            lines.append("f -3 -2 -1")
    return lines


def knot() -> list[str]:
    """A bronze statue: a trefoil that swells and narrows, about 60 units high."""
    along, around = 144, 14

    def middle(t: float) -> NDArray[np.float64]:
        return np.array([8 * (math.sin(t) + 2 * math.sin(2 * t)), 27 + 10 * (2 * math.cos(2 * t) - math.cos(t)) * 0.92, 9 * math.sin(3 * t)])

    lines = ["usemtl bronze"]
    for i in range(along):
        t = 2 * math.pi * i / along
        ahead = middle(t + 0.01) - middle(t - 0.01)
        side = np.cross(ahead, (0, 0, 1))
        up = np.cross(side, ahead)
        for k in range(around):
            turn = 2 * math.pi * k / around
            out = side / np.linalg.norm(side) * math.cos(turn) + up / np.linalg.norm(up) * math.sin(turn)
            lines.append("v " + " ".join(f"{value:.2f}" for value in middle(t) + out * (4.4 - 1.2 * math.cos(3 * t))))
    for i in range(along):
        for k in range(around):
            corners = [(i + a) % along * around + (k + b) % around + 1 for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]
            lines.append("f " + " ".join(map(str, corners)))
    return lines


def write_models(folder: Path) -> None:
    """As OBJ, with Y up."""
    for model, material in [(urn, URN_MATERIAL), (knot, KNOT_MATERIAL), (sconce, SCONCE_MATERIAL), (cypress, CYPRESS_MATERIAL)]:
        (folder / f"{model.__name__}.obj").write_text("\n".join([f"mtllib {model.__name__}.mtl", *model(), ""]))
        (folder / f"{model.__name__}.mtl").write_text(material)


def candlelight() -> str:
    """A .cube with a little more contrast, warm highlights and cool shadows."""
    size = 9
    lines = ['TITLE "Candlelight"', f"LUT_3D_SIZE {size}"]
    for index in range(size**3):
        color = [index // size**axis % size / (size - 1) for axis in range(3)]
        grey = 0.2126 * color[0] + 0.7152 * color[1] + 0.0722 * color[2]
        warmth = 4 * grey * (1 - grey) * (grey - 0.2)
        shaped = [0.75 * c + 0.25 * c * c * (3 - 2 * c) + warmth * tint for c, tint in zip(color, (0.11, 0.03, -0.12))]
        lines.append(" ".join(f"{min(max(c, 0), 1):.4f}" for c in shaped))
    return "\n".join(lines) + "\n"
