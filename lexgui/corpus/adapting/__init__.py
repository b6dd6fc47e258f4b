"""Learning from a project: the lessons of checked sentences, retraining, and comparing models."""
