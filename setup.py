"""The packages to install, and what is compiled as they are built. All else is in setup.cfg.

cfg/ and lexicon/ stand at the top of a checkout, where a linguist will find them, and inside the
package once it is installed.

Neither step here is needed. Without a C compiler the modules run as they are, and without the
indexes they are compiled on first use. The two steps take about as long, so they run side by side.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

DATA = {"kiyose._cfg": "cfg", "kiyose._lexicon": "lexicon"}
COMPILED = ("kiyose.kernel", "kiyose.learning.descent")
C_FLAGS = ["-O1", "-g0", "-ffp-contract=off"]
"""-O2 compiles slower and runs no faster. A fused multiply-add would change learned weights."""

EVERY_INDEX = "from kiyose.sentence.model import compile_shipped; compile_shipped()"


class BuildModulesAndIndexes(build_ext):
    def run(self) -> None:
        top = Path(__file__).parent if self.inplace or self.editable_mode else Path(self.build_lib)
        indexes = top.resolve() / "kiyose" / "_compiled"
        shutil.rmtree(indexes, ignore_errors=True)
        environment = {**os.environ, "KIYOSE_CACHE": str(indexes)}
        with subprocess.Popen([sys.executable, "-B", "-c", EVERY_INDEX], cwd=top, env=environment):
            super().run()

    def build_extension(self, extension: Extension) -> None:
        from Cython.Build import cythonize

        (in_c,) = cythonize(extension, build_dir=self.build_temp, quiet=True)
        extension.sources = in_c.sources
        if self.compiler.compiler_type != "msvc":
            extension.extra_compile_args = C_FLAGS
        super().build_extension(extension)


setup(
    packages=[*find_packages(include=["kiyose", "kiyose.*"]), *DATA],
    package_dir={"kiyose": "kiyose", **DATA},
    ext_modules=[
        Extension(name, [name.replace(".", "/") + ".py"], optional=True) for name in COMPILED
    ],
    cmdclass={"build_ext": BuildModulesAndIndexes},
)
