"""The stages of build_frames.py."""
