"""The packages to install. cfg/ and lexicon/ stand at the top of a checkout, where a linguist
will find them, and inside the package once it is installed. All else is in setup.cfg.
"""

from setuptools import find_packages, setup

DATA = {"kiyose._cfg": "cfg", "kiyose._lexicon": "lexicon"}

setup(
    packages=[*find_packages(include=["kiyose", "kiyose.*"]), *DATA],
    package_dir={"kiyose": "kiyose", **DATA},
)
