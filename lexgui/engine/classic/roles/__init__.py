"""Stage 3: role tagging of the rough tokens (Zhang, Liu, Zhang and Cheng 2002)."""
