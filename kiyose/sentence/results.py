"""Where Sentence used to be."""

from kiyose.api.sentence import Sentence

__all__ = ["Sentence"]
