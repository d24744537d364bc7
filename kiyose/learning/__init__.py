"""What all learned models share: the format of their `weights`, and the learner of `choices`.

It knows no Japanese.
"""
