"""The verbal clause (動詞節): the advice that enforces its grammar, and parsing, generation and diagnosis with it."""
