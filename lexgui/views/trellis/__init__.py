"""The Viterbi trellis of each role tagger, and of parts of speech."""
