"""What `Parser.chart` gives."""

from __future__ import annotations

from kiyose.clause.chart_steps import ChartTrace


class Chart(ChartTrace):
    """A traced parse that prints as a listing, and can be stepped through in a notebook."""

    def __str__(self) -> str:
        from kiyose.render.charts import chart_text

        return chart_text(self)

    __repr__ = __str__

    def _repr_html_(self) -> str:
        from kiyose.render.charts import chart_frame

        return chart_frame(self)
