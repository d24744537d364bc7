"""What the page shows of a sentence or a composition."""

from kiyose.api import Parser
from kiyose.render.sentences import sentence_html
from kiyose.web.state import State


def read_text(parser: Parser, state: State) -> list[str]:
    return [sentence_html(each.describe(["phrases"])) for each in parser.analyze(state.q)]
