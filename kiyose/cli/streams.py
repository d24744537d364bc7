"""Former names, for the commands that have not moved to `inputs` and `batch`."""

from kiyose.cli.batch import Answer, run, with_progress
from kiyose.cli.inputs import Line, read_inputs
from kiyose.cli.terminal import report as say

__all__ = ["Answer", "Line", "read_inputs", "run", "say", "with_progress"]
