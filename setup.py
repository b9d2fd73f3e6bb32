"""pyproject.toml cannot both find the packages and add one from another folder: here, the manual."""

from setuptools import find_packages, setup

setup(
    packages=[*find_packages(include=["seirv_studio*"]), "seirv_studio.manual"],
    package_dir={"seirv_studio.manual": "docs"},
)
