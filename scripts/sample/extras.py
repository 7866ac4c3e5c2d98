"""The sample's model and look-up table."""

import math

URN_MATERIAL = "newmtl clay\nKd 0.52 0.22 0.11\n"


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
