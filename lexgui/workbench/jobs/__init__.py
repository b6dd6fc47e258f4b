"""Long work, run in other processes."""
