"""The sample: a walled courtyard with an arcade to the north and a hall to the east."""

import math

from vmf import Level

ASHLAR, BRICK, FLAGS, GROUND = "sample/ashlar", "sample/brick", "sample/flagstones", "sample/ground"
PLASTER, TILES, WOOD, SKY = "sample/plaster", "sample/tiles", "sample/wood", "tools/toolsskybox"


def arch(level: Level, axis: int, span: tuple[float, float], middle: float, radius: float, spring: float, top: float, material: str) -> None:
    """Fills the wall above a round opening, whose curve starts at the height `spring`."""
    curve = [(middle + round(radius * math.cos(math.pi * i / 10)), spring + round(radius * math.sin(math.pi * i / 10))) for i in range(11)]
    for (u0, z0), (u1, z1) in zip(curve, curve[1:]):
        level.prism(axis, [(u0, z0), (u0, top), (u1, top), (u1, z1)], span, material)


def yard(level: Level) -> None:
    level.box((-528, -400, -16), (400, 464, 0), FLAGS)
    level.box((-528, -400, 0), (-512, 464, 224), BRICK)
    level.box((-512, -400, 0), (384, -384, 160), "sample/rubble")
    level.box((-512, 448, 0), (384, 464, 224), "sample/rubble")
    level.box((-512, -400, 160), (384, -376, 168), ASHLAR)
    level.box((-528, -400, 224), (-504, 464, 232), ASHLAR)
    for low, high in [((-544, -416, -16), (-528, 480, 512)), ((816, -416, -16), (832, 480, 512)), ((-528, -416, -16), (816, -400, 512)),
                      ((-528, 464, -16), (816, 480, 512)), ((-544, -416, 512), (832, 480, 528))]:
        level.box(low, high, SKY)

    # An eight-sided pool with a statue, in a ring of wet cobbles.
    def ring(radius: float) -> list[tuple[float, float]]:
        return [(round(-48 + radius * math.cos(math.pi * (i + 0.5) / 4)), round(-48 + radius * math.sin(math.pi * (i + 0.5) / 4))) for i in range(8)]

    outer, inner = ring(104), ring(88)
    for i in range(8):
        level.prism(2, [outer[i - 1], outer[i], inner[i], inner[i - 1]], (0, 24), ASHLAR)
    level.prism(2, ring(168), (0, 1), "sample/wet_stone")
    level.prism(2, inner, (1, 4), "sample/mosaic")
    level.prism(2, inner, (4, 20), "sample/water")
    level.entity("newLight_Spot", (-48, -48, 200), targetname="caustic", angles="90 0 0", LightColor="200 240 255", Intensity="90000", Range="400", theta="44", phi="48",
                 SpecMultiplier="0", bTexLight="1", texName="cookies/caustic", TexCookieFramesX="4", TexCookieFramesY="4", TexCookieFps="12", HasShadow="1", NearZ="130")
    level.entity("env_cubemap", (-190, -110, 64), cubemapsize="7")
    level.prism(2, ring(20), (4, 48), ASHLAR)
    level.entity("prop_static", (-48, -48, 46), model="models/knot.obj", angles="0 20 0")

    level.mound((-320, -384, 0), (256, -248, 8), GROUND, lambda x, y: 26 * math.sqrt(math.sin(math.pi * x)) * (1 - y) * (1 + 0.5 * math.sin(11 * x)),
                lambda x, y: min(max(1.3 * y - 0.3 + 0.3 * math.sin(9 * x), 0), 1))
    level.box((-328, -248, 0), (264, -240, 12), ASHLAR)
    for x in (-328, 256):
        level.box((x, -384, 0), (x + 8, -248, 12), ASHLAR)


def arcade(level: Level) -> None:
    level.box((-512, 280, 0), (384, 448, 8), ASHLAR, top=TILES)
    for bay in range(7):
        west = -512 + 128 * bay
        arch(level, 1, (288, 312), west + 64, 48, 112, 192, ASHLAR)
        level.box((west + 56, 312, 180), (west + 72, 448, 192), WOOD)
    for pier in range(8):
        west, east = max(-528 + 128 * pier, -512), min(-496 + 128 * pier, 384)
        level.box((west, 288, 8), (east, 312, 192), ASHLAR)
        level.box((max(west - 4, -512), 284, 104), (min(east + 4, 384), 316, 112), PLASTER)
    level.box((-512, 276, 192), (384, 448, 200), WOOD)
    level.prism(0, [(268, 200), (448, 200), (448, 260)], (-512, 384), TILES)
    for x in (-320, 192):
        level.entity("light", (x, 400, 140), _light="255 196 130 40", _quadratic_attn="1", style="6" if x > 0 else "0")


def hall(level: Level) -> None:
    level.box((400, -400, -16), (816, 464, 16), TILES)
    level.box((800, -400, 16), (816, 464, 288), PLASTER)
    level.box((400, -400, 16), (800, -384, 288), PLASTER)
    level.box((400, 448, 16), (800, 464, 288), PLASTER)
    level.box((372, -400, 288), (816, 464, 304), WOOD, top=TILES)
    for y in range(-320, 448, 144):
        level.box((400, y - 10, 264), (800, y + 10, 288), WOOD)

    # The front: windows, a door and the wall between them.
    south = -400
    for middle, radius, sill, spring in [(-272, 36, 72, 176), (-160, 36, 72, 176), (0, 56, 16, 136), (160, 36, 72, 176)]:
        level.box((384, south, 0), (400, middle - radius, 288), BRICK)
        level.box((384, middle - radius, 0), (400, middle + radius, sill), BRICK, top=ASHLAR)
        arch(level, 0, (384, 400), middle, radius, spring, 288, BRICK)
        south = middle + radius
        if sill > 16:
            level.box((390, middle - 3, sill), (394, middle + 3, spring + radius), WOOD)
            level.box((389, middle - radius, 144), (395, middle + radius, 150), WOOD)
    level.box((384, south, 0), (400, 464, 288), BRICK)
    level.box((391, 124, 72), (393, 196, 212), "sample/stained_glass")
    level.entity("newLight_Spot", (170, 46, 318), targetname="glass_light", angles="35 27.5 0", LightColor="255 238 208", Intensity="500000", Range="1200", theta="22", phi="26",
                 HasShadow="1", ShadowLod="2", NearZ="64")
    level.box((328, -96, 0), (384, 96, 8), ASHLAR)
    level.box((352, -80, 8), (384, 80, 16), ASHLAR)

    level.box((560, -240, 44), (624, 80, 48), WOOD)
    for y in (-216, 48):
        level.box((568, y, 16), (616, y + 8, 44), WOOD)
    level.box((536, 352, 16), (664, 448, 24), ASHLAR)
    level.box((580, 380, 24), (620, 420, 64), ASHLAR)
    level.entity("prop_static", (600, 400, 64), model="models/urn.obj", angles="0 0 0", uniformscale="1.25")
    level.entity("light_spot", (540, 250, 250), targetname="urn_spot", _light="255 232 200 1100", _quadratic_attn="1", angles="-44 68 0", pitch="-44",
                 _inner_cone="14", _cone="24")
    for y in (-200, 120):
        level.entity("light", (660, y, 170), _light="255 214 170 120", _quadratic_attn="1", _radius="8")
    level.box((796, -96, 96), (800, 32, 208), "sample/lantern")
    level.box((440, 120, 16), (760, 320, 17), "sample/polished")
    level.entity("env_cubemap", (600, 160, 110), parallax="1", cubemapsize="8")
    level.entity("color_correction", (620, 20, 32), targetname="hall_grade", filename="grades/candlelight.cube", minfalloff="260", maxfalloff="520", maxweight="1")


def build() -> Level:
    level = Level()
    yard(level)
    arcade(level)
    hall(level)
    level.entity("light_environment", (-48, -48, 320), _light="255 238 208 520", _ambient="176 202 255 130", angles="0 28 0", pitch="-36", SunSpreadAngle="0.8")
    level.entity("newLight_Dir", (-48, -48, 352), targetname="sun_rays", ColorRays="255 232 196", ColorInner="255 250 235", ColorOuter="255 215 150", Exposure="3")
    level.entity("env_tonemap_controller", (-48, -16, 352), targetname="eye", bloomscale="0.3", autoexposuremin="0.5", autoexposuremax="3")
    level.entity("env_ssao", (-48, 16, 352))
    level.volume("newxog_volume", (400, -384, 16), (800, 448, 288), targetname="dust", colorTop="150 132 110", distStart="0", distEnd="1600", distDensity="0.2", noiseContrast="0.6")
    level.entity("info_player_start", (-420, -170, 0), angles="0 28 0")
    return level
