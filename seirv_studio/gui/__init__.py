"""The window. Everything here runs on the GUI thread unless its docstring says otherwise."""

import PySide6.QtCore  # noqa: F401  (pyqtgraph binds to whichever Qt is imported first)
