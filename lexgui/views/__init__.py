"""Widgets: they draw an analysis and send commands, and compute no linguistics."""
