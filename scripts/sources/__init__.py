"""Readers for the dictionaries and word counts that the word lists are built from."""
