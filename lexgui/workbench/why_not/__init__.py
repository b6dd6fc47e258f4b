"""Asking why the model did not give a reading, and trying, previewing and applying the remedies."""
