"""Learning costs from a corpus, and scoring the analyser against one."""
