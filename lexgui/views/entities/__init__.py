"""Entity candidates and what became of them."""
