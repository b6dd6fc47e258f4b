"""The parts that plug themselves into the window. Each module has a function ``install(shell)``."""

PLUGINS: tuple[str, ...] = (
    # In the order in which their commands appear in the menus.
    "lexgui.views.figures.menus",
    "lexgui.views.window.language_menu",
    "lexgui.views.search",
    "lexgui.views.team",
    "lexgui.views.why_not",
    "lexgui.views.model",
    "lexgui.views.adapting",
    "lexgui.views.tutorials",
    "lexgui.views.manual",
    "lexgui.views.window.desktop_menu",
)
