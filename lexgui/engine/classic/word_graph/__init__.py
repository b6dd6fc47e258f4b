"""Stage 2: the full and the no-cover word graph (Wang and Du 2004), and N shortest paths."""
