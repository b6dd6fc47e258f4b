"""Stage 4: entity candidates and their inner models (Wu, Zhao and Xu 2003)."""
