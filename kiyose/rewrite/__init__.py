"""Rewriting chains of words by rule, after the post-processor of the analyser Maja. docs/rewriting.md teaches it."""
