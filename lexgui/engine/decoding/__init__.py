"""Setting the stages up from a model, and running a text through them."""
