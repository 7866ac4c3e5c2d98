"""Just enough to write a VMF of prisms and point entities."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

Point = tuple[float, float, float]
Wire = tuple[str, str, str, float]  # Output, target, input and delay.
Outline = Sequence[tuple[float, float]]


def numbers(values: Sequence[float]) -> str:
    return " ".join(f"{round(value, 3) + 0:g}" for value in values)


def block(name: str, keys: dict[str, str], children: Sequence[str] = ()) -> str:
    body = "".join(f'"{key}" "{value}"\n' for key, value in keys.items()) + "".join(children)
    return name + "\n{\n" + "".join("\t" + line + "\n" for line in body.splitlines()) + "}\n"


@dataclass
class Level:
    solids: list[str] = field(default_factory=list)
    entities: list[str] = field(default_factory=list)
    cameras: list[str] = field(default_factory=list)
    last_id: int = 1

    def new_id(self) -> str:
        self.last_id += 1
        return str(self.last_id)

    def side(self, points: Sequence[Point], material: str, extra: str = "") -> str:
        """`points` run clockwise, seen from outside."""
        a, b = ([p - q for p, q in zip(points[i], points[1])] for i in (0, 2))
        facing = max((2, 0, 1), key=lambda k: abs(a[k - 2] * b[k - 1] - a[k - 1] * b[k - 2]))
        keys = {"id": self.new_id(), "plane": " ".join(f"({numbers(point)})" for point in points), "material": material,
                "uaxis": "[0 1 0 0] 0.375" if facing == 0 else "[1 0 0 0] 0.375",
                "vaxis": "[0 -1 0 0] 0.375" if facing == 2 else "[0 0 -1 0] 0.375",
                "rotation": "0", "lightmapscale": "4", "smoothing_groups": "0"}
        return block("side", keys, [extra])

    def prism(self, axis: int, outline: Outline, span: tuple[float, float], material: str, top: str = "", terrain: str = "", bottom: str = "") -> None:
        """Draws a convex outline out along an axis. The outline is in the other two, in their order."""

        def place(i: int, depth: float) -> Point:
            u, v = outline[i % len(outline)]
            return ((depth, u, v), (u, depth, v), (u, v, depth))[axis]

        turn = sum(outline[i - 1][0] * v - outline[i - 1][1] * u for i, (u, v) in enumerate(outline))
        if (turn > 0) == (axis == 1):
            outline = outline[::-1]
        low, high = sorted(span)
        sides = [self.side([place(i, high) for i in (2, 1, 0)], top or material, terrain), self.side([place(i, low) for i in (0, 1, 2)], bottom or material)]
        sides += [self.side([place(i, low), place(i, high), place(i + 1, high)], material) for i in range(len(outline))]
        self.solids.append(block("solid", {"id": self.new_id()}, sides))

    def box(self, low: Point, high: Point, material: str, top: str = "", terrain: str = "", bottom: str = "") -> None:
        outline = [(low[0], low[1]), (high[0], low[1]), (high[0], high[1]), (low[0], high[1])]
        self.prism(2, outline, (low[2], high[2]), material, top, terrain, bottom)

    def mound(self, low: Point, high: Point, material: str, height: Callable[[float, float], float], blend: Callable[[float, float], float]) -> None:
        """A box whose top is a displacement. `height` and `blend` take x and y from 0 to 1."""
        steps = [i / 8 for i in range(9)]

        def rows(name: str, cell: Callable[[float, float], str]) -> str:
            return block(name, {f"row{i}": " ".join(cell(x, y) for x in steps) for i, y in enumerate(steps)})

        keys = {"power": "3", "startposition": f"[{numbers((low[0], low[1], high[2]))}]", "flags": "0", "elevation": "0", "subdiv": "0"}
        grids = [rows("normals", lambda x, y: "0 0 1"), rows("distances", lambda x, y: numbers([height(x, y)])), rows("alphas", lambda x, y: numbers([255 * blend(x, y)]))]
        self.box(low, high, material, terrain=block("dispinfo", keys, grids))

    def entity(self, classname: str, origin: Point, **keys: str) -> None:
        self.entities.append(block("entity", {"id": self.new_id(), "classname": classname, **keys, "origin": numbers(origin)}))

    def volume(self, classname: str, low: Point, high: Point, wires: Sequence[Wire] = (), **keys: str) -> None:
        self.box(low, high, "tools/toolstrigger")
        lines = "".join(f'"{output}" "{target},{name},,{delay:g},-1"\n' for output, target, name, delay in wires)
        connections = [block("connections", {}, [lines])] if wires else []
        self.entities.append(block("entity", {"id": self.new_id(), "classname": classname, **keys}, [*connections, self.solids.pop()]))

    def camera(self, position: Point, look: Point) -> None:
        self.cameras.append(block("camera", {"position": f"[{numbers(position)}]", "look": f"[{numbers(look)}]"}))

    def text(self) -> str:
        version = block("versioninfo", {"editorversion": "400", "mapversion": "1", "formatversion": "100", "prefab": "0"})
        world = block("world", {"id": "1", "mapversion": "1", "classname": "worldspawn", "message": "Courtyard"}, self.solids)
        return version + world + "".join(self.entities) + block("cameras", {"activecamera": "0"}, self.cameras)
