#!/usr/bin/python3
"""Writes the dev textures and the sample level, with its textures, models and grades, into resources/."""

from pathlib import Path

import courtyard
import extras
import shading
import textures

if __name__ == "__main__":
    resources = Path(__file__).resolve().parents[2] / "resources"
    textures.write_all(resources / "materials")
    shading.write_all(resources / "materials")
    extras.write_models(resources / "models")
    (resources / "maps" / "courtyard.vmf").write_text(courtyard.build().text())
    (resources / "grades" / "candlelight.cube").write_text(extras.candlelight())
