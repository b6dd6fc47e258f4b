"""Opening projects, and moving files in and out of them."""
