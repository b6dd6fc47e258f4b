"""Stage 5: a class bigram picks the path among words and candidates (Wu, Zhao and Xu 2003)."""
