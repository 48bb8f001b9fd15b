#!/usr/bin/env python3
"""Loads a model, renders it and closes Vitrine, from Python through JPype.

usage: render.py VITRINE_HOME MODEL PICTURE

VITRINE_HOME is the unpacked distribution; in a built checkout, launcher/target/vitrine.
"""
import sys
from pathlib import Path

import jpype


def main(home: str, model: str, picture: str) -> int:
    jars = list(Path(home, "lib").glob("*.jar"))
    # Debian keeps JPype's own jar where JPype does not look for it.
    if jpype.__file__.startswith("/usr/lib/python3/"):
        jars += Path("/usr/share/java").glob("org.jpype.jar")
    jpype.startJVM(classpath=[str(jar) for jar in jars], convertStrings=True)
    api = jpype.JPackage("org").vitrine.api
    java = jpype.JPackage("java")

    with jpype.JClass("org.vitrine.launcher.Vitrine").start() as vitrine:
        try:
            scene = vitrine.loader().load(model, api.format.LoadOptions.defaults())
        except java.io.IOException as failure:
            print(failure.getMessage(), file=sys.stderr)
            return 1
        print(f"{scene.name()}: {api.scene.SceneFacts.of(scene).triangles()} triangles")

        options = api.option.Options().set("resolution", "640,480").set("background-color", "#ffffff")
        with vitrine.viewer().openHeadless(options) as view:
            view.setScene(scene)
            view.snapshot(java.nio.file.Paths.get(picture))
    return 0


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    sys.exit(main(*sys.argv[1:]))
