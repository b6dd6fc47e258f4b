"""Viterbi, k best, forward-backward and smoothing. They know nothing of Chinese."""
