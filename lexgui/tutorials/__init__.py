"""For teaching: the engine's tables replayed, changed in a sandbox, browsed, and quoted by lessons."""
