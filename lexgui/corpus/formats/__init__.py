"""File formats, one module each. ``registry`` lists them and ``detection`` tells them apart."""
