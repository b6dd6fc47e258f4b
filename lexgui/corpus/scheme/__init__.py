"""A project's annotation scheme: its entity types and tags, its layers, and the file that shares them."""

from lexgui.corpus.scheme.file import read_scheme, scheme_from_data, scheme_to_data, write_scheme
from lexgui.corpus.scheme.labels import Label, SchemeError
from lexgui.corpus.scheme.scheme import Scheme

__all__ = [
    "Label",
    "Scheme",
    "SchemeError",
    "read_scheme",
    "scheme_from_data",
    "scheme_to_data",
    "write_scheme",
]
