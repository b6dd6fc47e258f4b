"""The Annotate workspace: whole documents, with the scheme beside them."""
