#!/usr/bin/python3
"""Runs clang-tidy on the given C++ files of a finished build.

Nearly all of its time goes into the library headers that every file includes. So files that are compiled alike are
joined and checked as one, and a file that has passed is skipped until it, a header that it reads or the settings change.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

BUILD = Path("build").resolve()
WORK = BUILD / "tidy"
SETTINGS = Path(".clang-tidy").resolve()
LARGEST_BATCH = 24


@dataclass(frozen=True)
class Source:
    path: Path
    text: str
    flags: tuple[str, ...]
    stamp: Path

    def private_names(self) -> set[str]:
        """What it declares in unnamed namespaces, which two files of one batch must not share."""
        body = "".join(re.findall(r"^namespace \{$(.*?)^\}  // namespace$", self.text, re.M | re.S))
        names = set(re.findall(r"^(?:struct|class|enum class|enum|using) (\w+)", body, re.M))
        return names | set(re.findall(r"^(?!struct|class|enum|using|TEST)\w.*?[ &*](\w+)(?:\(| =|\{|;)", body, re.M))


@cache
def digest(file: str) -> bytes:
    return hashlib.sha1((BUILD / file).read_bytes()).digest()


def stale_sources(paths: set[Path]) -> list[Source]:
    listing = subprocess.run(["ninja", "-C", BUILD, "-t", "deps"], capture_output=True, text=True, check=True).stdout
    reads = {block.split(":")[0]: re.findall(r"^    (.*)", block, re.M) for block in listing.split("\n\n")}
    sources = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        if (path := Path(entry["file"]).resolve()) not in paths:
            continue
        paths.remove(path)
        words = shlex.split(entry["command"])
        key = hashlib.sha1(b"".join(map(digest, [*reads[words[words.index("-o") + 1]], str(SETTINGS)]))).hexdigest()
        if not (WORK / key).exists():
            sources.append(Source(path, path.read_text(), tuple(words[1 : words.index("-o")]), WORK / key))
    if paths:
        sys.exit(f"Not part of the build: {', '.join(map(str, paths))}")
    return sources


def in_batches(sources: list[Source]) -> list[list[Source]]:
    def fits(source: Source, other: Source) -> bool:
        return source.flags == other.flags and "#define" not in source.text + other.text and not source.private_names() & other.private_names()

    batches: list[list[Source]] = []
    for source in sources:
        batch = next((own for own in batches if len(own) < LARGEST_BATCH and all(fits(source, other) for other in own)), None)
        if batch is None:
            batches.append([source])
        else:
            batch.append(source)
    return sorted(batches, key=len, reverse=True)


def check(batch: list[Source]) -> bool:
    joined = batch[0].stamp.with_suffix(".cpp")
    joined.write_text("".join(source.text for source in batch))
    run = subprocess.run(["clang-tidy-19", "--quiet", f"--config-file={SETTINGS}", joined, "--", *batch[0].flags], cwd=BUILD, capture_output=True, text=True)
    joined.unlink()
    if run.returncode == 0:
        for source in batch:
            source.stamp.touch()
        return True
    if len(batch) > 1 and "clang-diagnostic-error" in run.stdout:  # Two of them clash after all.
        return all([check(batch[: len(batch) // 2]), check(batch[len(batch) // 2 :])])

    places = [f"{source.path}:{line + 1}" for source in batch for line in range(source.text.count("\n"))]
    print(re.sub(rf"{re.escape(str(joined))}:(\d+)", lambda match: places[int(match[1]) - 1], run.stdout) or run.stderr, file=sys.stderr)
    return False


if __name__ == "__main__":
    WORK.mkdir(exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(check, in_batches(stale_sources({Path(name).resolve() for name in sys.argv[1:]}))))
    sys.exit(not all(passed))
