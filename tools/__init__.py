"""Scripts that build what is in resources/. Run them from the checkout: python -m tools.NAME."""
