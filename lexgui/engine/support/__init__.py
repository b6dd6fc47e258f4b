"""What the engine needs from its surroundings: files, processes, caches and translatable messages."""
