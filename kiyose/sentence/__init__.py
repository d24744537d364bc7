"""Running text: the connection table, the lattice, and the costs that choose a path through it."""
