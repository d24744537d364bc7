"""The examples from which scripts/train_words.py learns to choose entries, readings and senses."""
