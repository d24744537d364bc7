"""Former names, for scripts/build_reference.py."""

from kiyose.render.markdown import markdown, markdown_table

__all__ = ["markdown", "markdown_table"]
