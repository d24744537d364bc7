"""Where the corpus reader used to be."""

from kiyose.sentence.training.corpus import CorpusWord, read_corpus, stem_class

__all__ = ["CorpusWord", "read_corpus", "stem_class"]
