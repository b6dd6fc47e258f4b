"""Learning from a project: the updates of checked sentences, retraining, and comparing models."""
