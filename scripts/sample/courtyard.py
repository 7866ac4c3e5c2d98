"""The sample: a walled courtyard with an arcade to the north and a hall to the east."""

import math

from vmf import Level

ASHLAR, BRICK, FLAGS, GROUND = "sample/ashlar", "sample/brick", "sample/flagstones", "sample/ground"
PLASTER, TILES, WOOD, SKY = "sample/plaster", "sample/tiles", "sample/wood", "tools/toolsskybox"


def half_circle(u: float, v: float, radius: float) -> list[tuple[float, float]]:
    return [(u + round(radius * math.cos(math.pi * i / 10)), v + round(radius * math.sin(math.pi * i / 10))) for i in range(11)]


def arch(level: Level, axis: int, span: tuple[float, float], middle: float, radius: float, spring: float, top: float, material: str) -> None:
    """Fills the wall above a round opening, whose curve starts at the height `spring`."""
    curve = half_circle(middle, spring, radius)
    for (u0, z0), (u1, z1) in zip(curve, curve[1:]):
        level.prism(axis, [(u0, z0), (u0, top), (u1, top), (u1, z1)], span, material)


def circle(u: float, v: float, radius: float, sides: int) -> list[tuple[float, float]]:
    return [(round(u + radius * math.cos(2 * math.pi * (i + 0.5) / sides)), round(v + radius * math.sin(2 * math.pi * (i + 0.5) / sides))) for i in range(sides)]


def arch_ring(level: Level, axis: int, span: tuple[float, float], middle: float, radius: float, width: float, spring: float) -> None:
    """The stones round such an opening."""
    inner, outer = half_circle(middle, spring, radius), half_circle(middle, spring, radius + width)
    for i in range(10):
        level.prism(axis, [inner[i], outer[i], outer[i + 1], inner[i + 1]], span, ASHLAR)


def wall_lamp(level: Level, x: float, y: float, z: float, out: tuple[int, int], brightness: int, style: str = "0") -> None:
    """A sconce on the wall at that place, which faces the way `out`."""
    tip = (x + 12 * out[0], y + 12 * out[1])
    level.box((min(x, tip[0]) - abs(out[1]), min(y, tip[1]) - abs(out[0]), z - 9), (max(x, tip[0]) + abs(out[1]), max(y, tip[1]) + abs(out[0]), z - 7), WOOD)
    level.entity("prop_static", (*tip, z), model="models/sconce.obj", angles="0 0 0")
    level.entity("light", (x + 20 * out[0], y + 20 * out[1], z + 14), _light=f"255 186 116 {brightness}", _quadratic_attn="1", _constant_attn="900", _radius="4", style=style)


def yard(level: Level) -> None:
    level.box((-528, -400, -16), (400, 464, 0), FLAGS)
    level.box((-528, -400, 0), (-512, 464, 224), BRICK)
    level.box((-512, -400, 0), (384, -384, 160), "sample/rubble")
    level.box((-512, 448, 0), (384, 464, 224), "sample/rubble")
    level.box((-512, -400, 160), (384, -376, 168), ASHLAR)
    level.box((-528, -400, 224), (-504, 464, 232), ASHLAR)
    for low, high in [((-544, -416, -16), (-528, 480, 704)), ((1136, -416, -16), (1152, 480, 704)), ((-528, -416, -16), (1136, -400, 704)),
                      ((-528, 464, -16), (1136, 480, 704)), ((-544, -416, 704), (1152, 480, 720)), ((816, -400, -32), (1136, 464, -16))]:
        level.box(low, high, SKY)

    # The gate, between buttresses.
    level.box((-512, -8, 0), (-508, 104, 112), WOOD)
    level.prism(0, half_circle(48, 112, 56), (-512, -508), WOOD)
    arch_ring(level, 0, (-512, -500), 48, 56, 14, 112)
    for y in (-22, 104):
        level.box((-512, y, 0), (-500, y + 14, 112), ASHLAR)
    for y in (-96, 168):
        level.prism(1, [(-512, 0), (-488, 0), (-488, 150), (-512, 196)], (y, y + 24), ASHLAR)

    # An eight-sided pool with a statue, in a ring of wet cobbles.
    outer, inner = circle(-48, -48, 104, 8), circle(-48, -48, 88, 8)
    for i in range(8):
        level.prism(2, [outer[i - 1], outer[i], inner[i], inner[i - 1]], (0, 24), ASHLAR)
    level.prism(2, circle(-48, -48, 168, 8), (0, 1), "sample/wet_stone")
    level.prism(2, inner, (1, 4), "sample/mosaic")
    level.prism(2, inner, (4, 20), "sample/water")
    level.entity("newLight_Spot", (-48, -48, 200), targetname="caustic", angles="90 0 0", LightColor="200 240 255", Intensity="60000", Range="400", theta="44", phi="48",
                 SpecMultiplier="0", bTexLight="1", texName="cookies/caustic", TexCookieFramesX="4", TexCookieFramesY="4", TexCookieFps="12", HasShadow="1", NearZ="130")
    level.entity("env_cubemap", (-190, -110, 64), cubemapsize="7")
    level.prism(2, circle(-48, -48, 20, 8), (4, 48), ASHLAR)
    level.entity("prop_static", (-48, -48, 46), model="models/knot.obj", angles="0 20 0")


def garden(level: Level) -> None:
    """A bed along the south wall, with two cypresses and a pergola whose vine dapples the yard."""
    level.mound((-320, -384, 0), (256, -248, 8), GROUND, lambda x, y: 26 * math.sqrt(math.sin(math.pi * x)) * (1 - y) * (1 + 0.5 * math.sin(11 * x)),
                lambda x, y: min(max(1.3 * y - 0.3 + 0.3 * math.sin(9 * x), 0), 1))
    level.box((-328, -248, 0), (264, -240, 12), ASHLAR)
    for x in (-328, 256):
        level.box((x, -384, 0), (x + 8, -248, 12), ASHLAR)
    for x, y, scale in [(210, -318, "1.15"), (90, -330, "0.85")]:
        level.entity("prop_static", (x, y, 16), model="models/cypress.obj", angles=f"0 {x} 0", uniformscale=scale)
    for x in (-480, -320, -160):
        level.box((x - 10, -236, 0), (x + 10, -216, 20), ASHLAR)
        level.box((x - 4, -230, 20), (x + 4, -222, 164), WOOD)
    level.box((-512, -230, 164), (-128, -222, 172), WOOD)
    for x in range(-496, -128, 44):
        level.box((x - 2, -384, 172), (x + 2, -196, 179), WOOD)
    level.box((-512, -384, 180), (-140, -204, 181), "tools/toolsnodraw", top="sample/vine", bottom="sample/vine")


def arcade(level: Level) -> None:
    level.box((-512, 280, 0), (384, 448, 8), ASHLAR, top=TILES)
    for bay in range(7):
        west = -512 + 128 * bay
        arch(level, 1, (288, 312), west + 64, 48, 112, 192, ASHLAR)
        arch_ring(level, 1, (285, 288), west + 64, 48, 9, 112)
        level.box((west + 56, 312, 180), (west + 72, 448, 192), WOOD)
    for pier in range(8):
        west, east = max(-528 + 128 * pier, -512), min(-496 + 128 * pier, 384)
        level.box((west, 288, 8), (east, 312, 192), ASHLAR)
        for low, high, material in [(104, 112, PLASTER), (8, 22, ASHLAR)]:
            level.box((max(west - 4, -512), 284, low), (min(east + 4, 384), 316, high), material)
    level.box((-512, 276, 192), (384, 448, 200), WOOD)
    level.prism(0, [(268, 200), (448, 200), (448, 260)], (-512, 384), TILES)
    for x in (-384, -128, 128):
        level.box((x - 14, 416, 8), (x + 14, 444, 28), ASHLAR)
        level.entity("prop_static", (x, 430, 28), model="models/urn.obj", angles="0 0 0", uniformscale="0.7")
    for x in range(-500, 384, 24):
        level.prism(0, [(264, 199), (264, 204), (448, 265), (448, 260)], (x - 4, x + 4), TILES)
    for x in (-256, 0, 256):
        wall_lamp(level, x, 448, 104, (0, -1), 22, "6" if x == 0 else "0")


def tower(level: Level) -> None:
    """A belfry on the hall's north corner."""
    level.box((376, 328, 304), (504, 456, 456), BRICK)
    for z in (448, 568):
        level.box((370, 322, z), (510, 462, z + 10), ASHLAR)
    for x in (376, 472):
        for y in (328, 424):
            level.box((x, y, 458), (x + 32, y + 32, 568), ASHLAR)
    for near in (0, 112):
        arch(level, 0, (376 + near, 392 + near), 392, 32, 520, 568, ASHLAR)
        arch(level, 1, (328 + near, 344 + near), 440, 32, 520, 568, ASHLAR)
    level.prism(0, [(314, 578), (470, 578), (392, 630)], (362, 518), TILES)


def front(level: Level) -> None:
    """The hall's west wall: three windows and a door in stone surrounds, under a gable."""
    south = -400
    for middle, radius, sill, spring in [(-288, 36, 72, 176), (-160, 36, 72, 176), (0, 56, 16, 136), (160, 36, 72, 176)]:
        level.box((384, south, 0), (400, middle - radius, 288), BRICK)
        level.box((384, middle - radius, 0), (400, middle + radius, sill), BRICK, top=ASHLAR)
        arch(level, 0, (384, 400), middle, radius, spring, 288, BRICK)
        arch_ring(level, 0, (378, 384), middle, radius, 12, spring)
        for y in (middle - radius - 12, middle + radius):
            level.box((378, y, sill), (384, y + 12, spring), ASHLAR)
        south = middle + radius
        if sill > 16:
            level.box((372, middle - radius - 16, sill - 8), (384, middle + radius + 16, sill), ASHLAR)
            level.box((390, middle - 3, sill), (394, middle + 3, spring + radius), WOOD)
            for z in (118, 168):
                level.box((389, middle - radius, z), (395, middle + radius, z + 6), WOOD)
    level.box((384, south, 0), (400, 464, 288), BRICK)
    for low, high in [(-384, -96), (96, 280)]:
        level.box((378, low, 0), (384, high, 28), ASHLAR)
    level.box((328, -96, 0), (384, 96, 8), ASHLAR)
    level.box((352, -80, 8), (384, 80, 16), ASHLAR)
    level.box((376, -400, 276), (384, 464, 288), ASHLAR)
    level.prism(0, [(-400, 304), (464, 304), (32, 448)], (384, 816), BRICK)
    for eave in (-400, 464):
        level.prism(0, [(eave, 304), (32, 448), (32, 462), (eave, 318)], (364, 816), TILES)
    level.prism(0, circle(32, 364, 26, 16), (381, 384), "sample/mosaic")
    for half in (1, -1):
        arch_ring(level, 0, (377, 384), 32, 26 * half, 9 * half, 364)


def east_wall(level: Level) -> None:
    """Three lancets of stained glass, and a lamp outside that throws their colours into the hall."""
    south = -400
    for middle, spring in [(-60, 190), (0, 216), (60, 190)]:
        level.box((800, south, 16), (816, middle - 20, 288), PLASTER)
        level.box((800, middle - 20, 16), (816, middle + 20, 88), PLASTER, top=ASHLAR)
        arch(level, 0, (800, 816), middle, 20, spring, 288, PLASTER)
        arch_ring(level, 0, (796, 800), middle, 20, 8, spring)
        for y in (middle - 28, middle + 20):
            level.box((796, y, 88), (800, y + 8, spring), ASHLAR)
        level.box((808, middle - 20, 88), (810, middle + 20, spring + 20), "sample/stained_glass")
        south = middle + 20
    level.box((800, south, 16), (816, 464, 288), PLASTER)
    level.box((790, -92, 80), (800, 92, 88), ASHLAR)
    level.entity("newLight_Spot", (1090, -70, 400), targetname="glass_light", angles="40 166 0", LightColor="255 244 224", Intensity="600000", Range="1400", theta="30", phi="36",
                 HasShadow="1", ShadowLod="2", NearZ="128")


def shrine(level: Level) -> None:
    """An urn at the hall's north end. Standing on the plate before it turns on its lamp."""
    level.box((536, 352, 16), (664, 448, 24), ASHLAR)
    level.box((580, 380, 24), (620, 420, 64), ASHLAR)
    level.entity("prop_static", (600, 400, 64), model="models/urn.obj", angles="0 0 0", uniformscale="1.25")
    level.entity("light_spot", (560, 290, 250), targetname="urn_spot", _light="255 222 170 1500", _quadratic_attn="1", angles="-56 70 0", pitch="-56",
                 _inner_cone="16", _cone="28", spawnflags="1")
    level.entity("newLight_Point", (600, 436, 118), targetname="urn_rays", LightnGodRayMode="1", m_bEnableWorldSpace="1", ColorRays="255 206 140", Exposure="2.5",
                 DiskRadius="0", Range="700")
    level.entity("color_correction", (600, 300, 32), targetname="urn_grade", filename="grades/candlelight.cube", minfalloff="200", maxfalloff="500", StartDisabled="1",
                 fadeInDuration="2", fadeOutDuration="2")
    level.prism(2, circle(600, 280, 30, 8), (17, 19), "sample/mosaic")
    level.volume("trigger_multiple", (576, 256, 19), (624, 304, 64), targetname="plate", spawnflags="1", wait="1",
                 wires=[("OnStartTouch", "urn_spot", "TurnOn", 0), ("OnStartTouch", "urn_rays", "TurnOnGodRays", 0.5), ("OnStartTouch", "urn_grade", "Enable", 1),
                        ("OnEndTouch", "urn_spot", "TurnOff", 1), ("OnEndTouch", "urn_rays", "TurnOffGodRays", 1), ("OnEndTouch", "urn_grade", "Disable", 1)])


def hall(level: Level) -> None:
    level.box((400, -400, -16), (816, 464, 16), ASHLAR)
    level.box((400, -400, 16), (800, -384, 288), PLASTER)
    level.box((400, 448, 16), (800, 464, 288), PLASTER)
    level.box((372, -400, 288), (816, 464, 304), WOOD)
    for x in range(464, 800, 68):
        level.box((x - 6, -384, 274), (x + 6, 448, 288), WOOD)
    for y in (-224, 232):
        arch(level, 1, (y - 12, y + 12), 600, 168, 96, 288, ASHLAR)
        for x in (400, 768):
            level.box((x, y - 12, 16), (x + 32, y + 12, 288), ASHLAR)
            level.box((max(x - 4, 400), y - 16, 88), (min(x + 36, 800), y + 16, 96), PLASTER)

    level.box((520, -372, 44), (760, -316, 48), WOOD)
    for x in (540, 732):
        level.box((x, -364, 16), (x + 8, -324, 44), WOOD)
    level.box((592, -384, 120), (688, -380, 200), "sample/lantern")
    for y in (-160, 160):
        wall_lamp(level, 800, y, 128, (-1, 0), 40)
    level.box((416, -32, 16), (712, 32, 17), "sample/carpet")
    level.box((712, -84, 16), (800, 84, 24), ASHLAR)
    level.box((752, -48, 58), (788, 48, 64), ASHLAR)
    for y in (-40, 26):
        level.box((758, y, 24), (782, y + 14, 58), ASHLAR)
    for x in (560, 640):
        level.box((x, -204, 34), (x + 18, -96, 37), WOOD)
        for y in (-198, -106):
            level.box((x + 2, y, 16), (x + 16, y + 4, 34), WOOD)
    level.box((456, 96, 16), (744, 336, 17), "sample/polished")
    level.entity("env_cubemap", (600, 160, 110), parallax="1", cubemapsize="8")
    level.volume("newxog_volume", (400, -384, 16), (800, 448, 288), targetname="dust", colorTop="150 140 128", distStart="0", distEnd="1600", distDensity="0.07", noiseContrast="0.6")
    front(level)
    east_wall(level)
    shrine(level)
    tower(level)


def build() -> Level:
    level = Level()
    yard(level)
    garden(level)
    arcade(level)
    hall(level)
    level.entity("light_environment", (-48, -48, 320), _light="255 238 208 520", _ambient="176 202 255 130", angles="0 28 0", pitch="-32", SunSpreadAngle="0.8")
    level.entity("newLight_Dir", (-48, -48, 352), targetname="sun_rays", ColorRays="255 232 196", ColorInner="255 250 235", ColorOuter="255 215 150", Exposure="1.7")
    level.entity("env_tonemap_controller", (-48, -16, 352), targetname="eye", bloomscale="0.3", autoexposuremin="0.5", autoexposuremax="4", minavglum="6")
    level.entity("env_ssao", (-48, 16, 352))
    level.volume("color_correction_volume", (-512, -384, 0), (360, 448, 512), targetname="yard_grade", filename="grades/warm_courtyard.grade", maxweight="0.5", fadeDuration="1.5")
    level.volume("color_correction_volume", (408, -384, 16), (800, 448, 288), targetname="hall_grade", filename="grades/cold_interior.grade", maxweight="0.7", fadeDuration="1.5")
    level.entity("info_player_start", (-400, -170, 0), angles="-5 22 0")
    for position, look in [((-410, -130, 72), (0, 0, 116)),  # The yard.
                           ((-170, -130, 70), (-48, -48, 50)),  # The statue and the pool.
                           ((-470, 370, 72), (0, 350, 80)),  # The arcade: ssbump and coloured bounce.
                           ((560, -70, 96), (400, -160, 178)),  # Sun shafts.
                           ((420, -70, 84), (800, 20, 90)),  # Stained glass.
                           ((600, 270, 83), (600, 400, 90)),  # The light switch.
                           ((560, -300, 84), (640, 400, 130)),  # The length of the hall: fog, and the cold grade.
                           ((300, -20, 76), (-400, 150, 110))]:  # Back across the yard: the warm grade.
        level.camera(position, look)
    return level
