"""Writing systems: what people type, turned into phonemes and back, with offsets kept."""
