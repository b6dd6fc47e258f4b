"""The papers' pipeline, a folder a stage: atoms, word graph, roles, entities, final path, tags, syntax."""
