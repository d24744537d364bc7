"""For the classroom: checking a learner's text, and drills."""
