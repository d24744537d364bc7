"""What the builders of the word lists decide: glosses, spellings and frequencies."""
