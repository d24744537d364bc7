"""Showing results: terminal text, Graphviz pictures, HTML, LaTeX, and other analysers' formats."""
