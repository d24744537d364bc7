"""The packages to install. cfg/ and lexicon/ stand at the top of a checkout, where a linguist
will find them, and inside the package once it is installed. All else is in setup.cfg.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import find_packages, setup
from setuptools.command.build_py import build_py

DATA = {"kiyose._cfg": "cfg", "kiyose._lexicon": "lexicon"}

EVERY_INDEX = "from kiyose.sentence.model import compile_shipped; compile_shipped()"


class BuildWithIndexes(build_py):
    """Compiles the indexes into the package, so that the first command need not. It takes a minute.

    If that fails, as it does where the build has no dependencies, they are compiled on first use.
    """

    def run(self) -> None:
        super().run()
        top = Path(__file__).parent if self.editable_mode else Path(self.build_lib)
        indexes = top.resolve() / "kiyose" / "_compiled"
        shutil.rmtree(indexes, ignore_errors=True)
        command = [sys.executable, "-B", "-c", EVERY_INDEX]
        subprocess.run(command, cwd=top, env={**os.environ, "KIYOSE_CACHE": str(indexes)})


setup(
    packages=[*find_packages(include=["kiyose", "kiyose.*"]), *DATA],
    package_dir={"kiyose": "kiyose", **DATA},
    cmdclass={"build_py": BuildWithIndexes},
)
