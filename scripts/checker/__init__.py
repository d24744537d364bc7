"""The parts of scripts/train_checker.py."""
