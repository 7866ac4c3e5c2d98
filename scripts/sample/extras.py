"""The sample's models and look-up table."""

import math

import numpy as np
from numpy.typing import NDArray

URN_MATERIAL = "newmtl clay\nKd 0.52 0.22 0.11\n"
KNOT_MATERIAL = "newmtl bronze\nKd 0.17 0.09 0.035\nKs 0.9 0.7 0.4\nNs 40\n"


def urn() -> str:
    """A turned clay urn as OBJ, 46 units high, with Y up."""
    outline = [(0, 0), (8, 0), (8.5, 2), (6, 4), (9, 9), (13, 16), (15, 23), (15, 28), (13, 33), (9, 38), (7.5, 41),
               (8.5, 44), (11, 45), (10.5, 46), (7, 44.5), (6, 41), (0, 36)]
    around = 24
    lines = ["mtllib urn.mtl", "usemtl clay"]
    for radius, height in outline:
        for i in range(around):
            angle = 2 * math.pi * i / around
            lines.append(f"v {radius * math.cos(angle):.3f} {height} {radius * math.sin(angle):.3f}")
    for ring in range(len(outline) - 1):
        for i in range(around):
            low, low_next = ring * around + i + 1, ring * around + (i + 1) % around + 1
            if outline[ring][0] > 0:
                lines.append(f"f {low} {low_next + around} {low_next}")
            if outline[ring + 1][0] > 0:
                lines.append(f"f {low} {low + around} {low_next + around}")
    return "\n".join(lines) + "\n"


def knot() -> str:
    """A bronze statue as OBJ: a trefoil that swells and narrows, about 60 units high, with Y up."""
    along, around = 144, 14

    def middle(t: float) -> NDArray[np.float64]:
        return np.array([8 * (math.sin(t) + 2 * math.sin(2 * t)), 27 + 10 * (2 * math.cos(2 * t) - math.cos(t)) * 0.92, 9 * math.sin(3 * t)])

    lines = ["mtllib knot.mtl", "usemtl bronze"]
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
    return "\n".join(lines) + "\n"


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
