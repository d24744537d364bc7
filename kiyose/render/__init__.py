"""Showing results: terminal text, pictures, HTML, LaTeX, and other analysers' formats."""
