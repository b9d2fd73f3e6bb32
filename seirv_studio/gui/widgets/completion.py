"""Completing the name that is being typed in a formula."""

import re

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import QCompleter, QLineEdit


class NameCompleter(QCompleter):
    def __init__(self, entry: QLineEdit) -> None:
        super().__init__(entry)
        self._entry = entry
        self.names = QStringListModel(self)
        self.setModel(self.names)
        self.setWidget(entry)
        self.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        entry.textEdited.connect(self._offer)
        self.activated.connect(self._insert)

    def _word(self) -> str:
        found = re.search(r"(?<![\w.])[^\W\d]\w*$", self._entry.text()[: self._entry.cursorPosition()])
        return found[0] if found else ""

    def _offer(self) -> None:
        self.setCompletionPrefix(word := self._word())
        if word and word not in self.names.stringList() and self.completionCount():
            self.complete()
        elif popup := self.popup():
            popup.hide()

    def _insert(self, name: str) -> None:
        self._entry.cursorBackward(True, len(self._word()))
        self._entry.insert(name)
