"""Scoring kiyose on labelled sets. `sets` tells what kind a set is, and the others score a kind.

docs/models.md describes the sets and defines the figures.
"""
