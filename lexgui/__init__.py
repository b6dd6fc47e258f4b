"""A desktop workbench for Chinese word segmentation, tagging and named entities."""

__version__ = "0.2.0"
