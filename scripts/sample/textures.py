"""Tiling textures, from noise and a few rules."""

import struct
import zlib
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
Color = tuple[int, int, int]

SIZE = 256
Y, X = (np.mgrid[0:SIZE, 0:SIZE] + 0.5) / SIZE


def write_png(path: Path, pixels: Field) -> None:
    """`pixels` is rows × columns × 3 or 4, from 0 to 255."""
    rows = np.clip(np.round(pixels), 0, 255).astype(np.uint8).reshape(len(pixels), -1)
    from_above = np.diff(rows, axis=0, prepend=np.uint8(0))
    data = np.insert(from_above, 0, 2, axis=1).tobytes()  # PNG's filter 2.

    def chunk(kind: bytes, body: bytes) -> bytes:
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header = struct.pack(">IIBBBBB", pixels.shape[1], pixels.shape[0], 8, 2 if pixels.shape[2] == 3 else 6, 0, 0, 0)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(data, 9)) + chunk(b"IEND", b""))


def noise(seed: int, roughness: float, stretch: float = 1) -> Field:
    """Tiling noise with a deviation of 1. A lower `roughness` gives larger features; `stretch` draws them out along x."""
    frequency = np.fft.fftfreq(SIZE, 1 / SIZE)
    falloff = (4 + (frequency[None, :] * stretch) ** 2 + frequency[:, None] ** 2) ** ((roughness - 2) / 2)
    falloff[0, 0] = 0
    field: Field = np.fft.ifft2(np.fft.fft2(np.random.RandomState(seed).normal(size=(SIZE, SIZE))) * falloff).real
    return field / float(field.std())


def blocks(seed: int, columns: int, rows: int, stagger: float, joint: float) -> tuple[Field, Field]:
    """Courses of blocks. Gives a mask that is 0 in the joints, and a random value from -1 to 1 for each block."""
    row = np.floor(Y * rows).astype(int)
    across = X * columns + stagger * (row % 2)
    to_edge = np.minimum((0.5 - abs(across % 1 - 0.5)) / columns, (0.5 - abs(Y * rows % 1 - 0.5)) / rows) * SIZE
    rise = np.clip((to_edge + 0.35 * noise(seed, 1)) / joint - 0.3, 0, 1)
    values = np.random.RandomState(seed).uniform(-1, 1, size=(rows, columns))
    return rise * rise * (3 - 2 * rise), values[row, np.floor(across).astype(int) % columns]


def mix(first: Color, second: Color, share: Field) -> Field:
    color: Field = np.array(first) + (np.array(second) - np.array(first)) * np.clip(share, 0, 1)[..., None]
    return color


def write_material(stem: Path, color: Field, height: Field) -> None:
    """`height` is in texels. The normal map's green points down the image."""
    slopes = [np.roll(height, 1, axis) - np.roll(height, -1, axis) for axis in (1, 0)]
    normal = np.stack([*slopes, np.full_like(height, 2)], axis=-1)
    write_png(stem.with_suffix(".png"), color)
    write_png(stem.with_name(stem.name + "_normal.png"), 127.5 + 127.5 * normal / np.linalg.norm(normal, axis=-1, keepdims=True))


def write_masonry(stem: Path, seed: int, pattern: tuple[Field, Field], dark: Color, light: Color, mortar: Color) -> None:
    mask, tone = pattern
    face = mix(dark, light, 0.5 + 0.3 * tone + 0.12 * noise(seed, 0.9) + 0.05 * noise(seed + 1, 1.8))
    color = np.array(mortar) + (face - np.array(mortar)) * mask[..., None]
    write_material(stem, color, 1.6 * mask + 0.7 * noise(seed + 2, 0.5) + 0.05 * noise(seed + 3, 1.6))


def write_grid(path: Path, color: Color) -> None:
    """At the usual scale it spans 128 units, with a line every 16."""
    index = np.arange(512)
    line = np.select([(index + 2) % 512 < 4, (index + 1) % 256 < 2, (index + 1) % 64 < 2], [0.8, 0.86, 0.94], 1.0)
    write_png(path, np.minimum.outer(line, line)[..., None] * np.array(color))


def write_all(folder: Path) -> None:
    grids = {"light": (205, 203, 198), "grey": (140, 140, 142), "dark": (78, 78, 82), "orange": (222, 134, 56),
             "red": (186, 62, 54), "green": (92, 158, 84), "blue": (76, 122, 190)}
    for name, color in grids.items():
        write_grid(folder / "dev" / f"grid_{name}.png", color)

    sample = folder / "sample"
    write_masonry(sample / "flagstones", 10, blocks(1, 2, 3, 0.4, 2.6), (146, 138, 124), (190, 180, 162), (98, 92, 80))
    write_masonry(sample / "brick", 20, blocks(2, 4, 12, 0.5, 2.2), (140, 74, 54), (196, 122, 86), (178, 168, 150))
    write_masonry(sample / "ashlar", 30, blocks(3, 2, 4, 0.5, 1.8), (188, 174, 146), (222, 208, 180), (150, 138, 116))
    write_masonry(sample / "tiles", 40, blocks(4, 4, 4, 0, 2.0), (150, 70, 46), (192, 104, 68), (120, 102, 86))
    write_material(sample / "plaster", mix((206, 194, 170), (230, 222, 202), 0.6 + 0.16 * noise(50, 0.8)), 0.8 * noise(51, 0.45))
    write_material(sample / "grass", mix((58, 84, 36), (124, 142, 64), 0.5 + 0.14 * noise(60, 0.8) + 0.16 * noise(61, 1.8)), 0.4 * noise(62, 1.5))
    planks, tone = blocks(5, 1, 8, 0.5, 1.5)
    grain = noise(70, 1.3, stretch=14)
    write_material(sample / "wood", mix((84, 56, 34), (150, 108, 68), (0.55 + 0.2 * tone + 0.14 * grain) * planks), planks + 0.12 * grain)
    lattice, _ = blocks(6, 4, 4, 0, 6)
    write_png(sample / "lantern.png", mix((70, 46, 28), (250, 232, 196), lattice))
    (sample / "lantern.vmt").write_text('LightmappedGeneric\n{\n\t$basetexture sample/lantern\n\t$emitlight "255 236 206 90"\n}\n')
    write_png(sample / "polished.png", mix((52, 58, 60), (206, 202, 190), (np.floor(X * 2) + np.floor(Y * 2)) % 2 * 0.85 + 0.08 + 0.04 * noise(80, 0.9)))
    (sample / "polished.vmt").write_text(
        'LightmappedGeneric\n{\n\t$basetexture sample/polished\n\t$envmap env_cubemap\n\t$envmaptint "[0.8 0.8 0.8]"\n\t$fresnelreflection 0.15\n}\n')
