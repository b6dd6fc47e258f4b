"""Views as files: pictures, Graphviz graphs and the handout."""
