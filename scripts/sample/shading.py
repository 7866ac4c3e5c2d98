"""The materials that show off the shading stack, and the cookies."""

from pathlib import Path

import numpy as np
from textures import SIZE, Field, X, Y, blocks, mix, noise, write_masonry, write_material, write_png

BASIS = np.array([[0.81649658, 0, 0.57735027], [-0.40824829, 0.70710678, 0.57735027], [-0.40824829, -0.70710678, 0.57735027]])


def write_vmt(stem: Path, shader: str, **keys: str) -> None:
    stem.with_suffix(".vmt").write_text(shader + "\n{\n" + "".join(f'\t${key} "{value}"\n' for key, value in keys.items()) + "}\n")


def cells(seed: int, count: int, squash: float = 1) -> tuple[Field, Field]:
    """Tiling Voronoi cells. Gives each texel's distance to the edge of its cell, and a random value for the cell."""
    random = np.random.RandomState(seed)
    rows = round(count * squash)
    grid = np.stack(np.meshgrid(np.arange(count), np.arange(rows)), axis=-1).reshape(-1, 2)
    points = (grid + random.uniform(0.1, 0.9, grid.shape)) / (count, rows)
    distances = np.hypot((X[..., None] - points[:, 0] + 0.5) % 1 - 0.5, ((Y[..., None] - points[:, 1] + 0.5) % 1 - 0.5) * squash)
    nearest = np.sort(distances, axis=-1)
    return (nearest[..., 1] - nearest[..., 0]) * SIZE, random.uniform(-1, 1, len(points))[distances.argmin(axis=-1)]


def ssbump(height: Field) -> Field:
    """The light that reaches each texel past its horizon, along each basis vector. A flat texel sums to 255."""
    slopes = np.stack([np.roll(height, 1, axis) - np.roll(height, -1, axis) for axis in (1, 0)] + [np.full_like(height, 2)], axis=-1)
    normals = slopes / np.linalg.norm(slopes, axis=-1, keepdims=True)
    light, flat = np.zeros((SIZE, SIZE, 3)), np.zeros(3)
    for turn in np.arange(24) * np.pi / 12:
        steps = [(round(d * np.sin(turn)), round(d * np.cos(turn))) for d in (1, 2, 3, 5, 8, 12, 18)]
        horizon = np.max([(np.roll(height, (-y, -x), (0, 1)) - height) / np.hypot(x, y) for y, x in steps], axis=0)
        for rise in (np.arange(8) + 0.5) / 8:
            level = np.sqrt(1 - rise * rise)
            ray = np.array([np.cos(turn) * level, np.sin(turn) * level, rise])
            weights = np.maximum(BASIS @ ray, 0)
            light += ((horizon < rise / level) * np.maximum(normals @ ray, 0))[..., None] * weights
            flat += rise * weights
    return 85 * light / flat


def caustic() -> Field:
    """Sixteen frames, four each way, of rays that rippling water has bent onto a floor."""
    side, random = 128, np.random.RandomState(7)
    y, x = np.mgrid[0 : side * 6, 0 : side * 6] / (side * 6)
    waves = [(random.randint(-7, 8, 2), random.uniform(0, 2 * np.pi), random.choice([-1, 1])) for _ in range(22)]
    sheet = np.zeros((4 * side, 4 * side))
    for frame in range(16):
        bent = np.stack([x, y], axis=-1)
        for k, phase, way in waves:
            slope = np.cos(2 * np.pi * (k[0] * x + k[1] * y + way * frame / 16) + phase)
            bent = bent + slope[..., None] * k * 0.052 / (6 + float(k @ k))
        counts = np.histogram2d(bent[..., 1].ravel() % 1, bent[..., 0].ravel() % 1, side, [[0, 1], [0, 1]])[0] / 36
        sheet[frame // 4 * side : frame // 4 * side + side, frame % 4 * side : frame % 4 * side + side] = counts
    picture: Field = 255 * np.clip(sheet / 4.5, 0, 1)[..., None] ** 0.7 * np.ones(3)
    return picture


def window() -> Field:
    """Six panes under a round arch."""
    across, down = abs(X - 0.5), Y - 0.4
    inside = np.minimum(0.24 - np.where(down < 0, np.hypot(across, down), across), 0.86 - Y)
    bars = np.minimum(across, np.minimum(abs(down), abs(Y - 0.63))) - 0.012
    picture: Field = 255 * np.clip(np.minimum(inside, bars) / 0.012, 0, 1)[..., None] * np.ones(3)
    return picture


def vine() -> Field:
    """Lobed leaves in clumps, with gaps between them in the alpha."""
    random, clumps = np.random.RandomState(9), noise(150, 0.2)
    picture: Field = np.concatenate([mix((70, 104, 40), (70, 104, 40), X), np.zeros((SIZE, SIZE, 1))], axis=-1)
    for x, y, turn, shade in random.uniform(0, 1, (420, 4)):
        if clumps[int(y * SIZE), int(x * SIZE)] < -0.25:
            continue
        across, down = (X - x + 0.5) % 1 - 0.5, (Y - y + 0.5) % 1 - 0.5
        angle = np.arctan2(down, across) + 2 * np.pi * turn
        share = np.hypot(across, down) / (0.036 * (1 + 0.18 * np.cos(5 * angle) + 0.25 * np.cos(angle)))
        leaf = np.concatenate([mix((56, 96, 34), (150, 172, 66), 0.7 * shade + 0.3 * share), np.full((SIZE, SIZE, 1), 255)], axis=-1)
        picture = np.where(share[..., None] < 1, leaf, picture)
    return picture


def carpet() -> Field:
    """Red wool with a gold lattice."""
    lattice = abs(abs(X * 4 % 1 - 0.5) + abs(Y * 4 % 1 - 0.5) - 0.42) < 0.025
    picture: Field = mix((150, 30, 30), (196, 146, 70), 0.7 * lattice) * (1 + 0.05 * noise(160, 1.9) + 0.03 * noise(161, 0.6))[..., None]
    return picture


def write_all(folder: Path) -> None:
    write_png(folder / "cookies" / "caustic.png", caustic())
    write_png(folder / "cookies" / "window.png", window())
    sample = folder / "sample"

    edge, tone = cells(90, 4, 1.5)
    stones = np.sqrt(np.clip((edge + 0.8 * noise(91, 0.9)) / 16, 0, 1))
    write_png(sample / "rubble.png", mix((128, 116, 100), (200, 186, 160), 0.3 + 0.3 * stones + 0.2 * tone + 0.1 * noise(92, 1.1)))
    write_png(sample / "rubble_ssbump.png", ssbump(stones * (8 + 2 * tone) + 0.7 * noise(93, 0.6)))

    edge, tone = cells(100, 7)
    cobbles = np.sqrt(np.clip(edge / 12, 0, 1))
    write_masonry(sample / "wet_stone", 101, (cobbles, tone), (84, 82, 82), (132, 126, 118), (48, 46, 42))
    write_vmt(sample / "wet_stone", "LightmappedGeneric", envmap="env_cubemap", envmaptint="[0.7 0.7 0.7]", fresnelreflection="0.06",
              phong="1", phongexponent="90", phongboost="3", phongfresnelranges="[0.3 0.6 1]")

    write_material(sample / "soil", mix((86, 66, 48), (140, 116, 88), 0.5 + 0.16 * noise(110, 0.9) + 0.12 * noise(111, 1.8)), 0.5 * noise(112, 1.2))
    write_png(sample / "ground_height.png", np.stack([np.full_like(X, 40), 128 + 42 * noise(113, 1.1), np.zeros_like(X)], axis=-1))
    write_vmt(sample / "ground", "WorldVertexTransition", basetexture="sample/grass", bumpmap="sample/grass_normal", basetexture2="sample/soil",
              bumpmap2="sample/soil_normal", blendmodulatetexture="sample/ground_height")

    edge, tone = cells(120, 5)
    palette = np.array([(226, 52, 44), (244, 190, 60), (56, 110, 226), (70, 186, 100), (240, 226, 196), (226, 52, 44), (56, 110, 226)])
    pane = np.clip(edge / 1.5 - 1.5, 0, 1)[..., None]
    write_png(sample / "stained_glass.png", np.concatenate([palette[((tone + 1) * 3.49).astype(int)] * pane + 12 * (1 - pane), 255 - 70 * pane], axis=-1))
    write_vmt(sample / "stained_glass", "UnlitGeneric", translucent="1")

    write_material(sample / "ripples", mix((40, 80, 84), (40, 80, 84), X), 1.4 * noise(130, -0.4))
    (sample / "ripples.png").unlink()
    write_vmt(sample / "water", "Water", normalmap="sample/ripples_normal", fogcolor="{48 104 104}", fogend="110", reflectamount="0.6")
    write_masonry(sample / "mosaic", 140, blocks(8, 12, 12, 0, 1.2), (70, 130, 150), (170, 214, 214), (190, 190, 176))
    write_png(sample / "vine.png", vine())
    write_vmt(sample / "vine", "LightmappedGeneric", alphatest="1")
    write_png(sample / "carpet.png", carpet())
