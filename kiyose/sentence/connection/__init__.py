"""Which morpheme may follow which: the language of cfg/connection.cfg, and its table."""
