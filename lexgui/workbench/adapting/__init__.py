"""The state behind learning from checked sentences, retraining and evaluation."""
