"""What every diagram is made of: a drawing, and the view that pans and zooms it."""

# pyqtgraph binds to whichever Qt is already imported, and would otherwise prefer PyQt6.
import PySide6  # noqa: F401
