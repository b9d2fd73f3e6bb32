"""An editable table in which each cell is a `Field`."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import (
    QAbstractItemModel,
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from seirv_studio.common.errors import InputError
from seirv_studio.common.language import tr
from seirv_studio.gui.document import Document
from seirv_studio.gui.theme import current_theme, outlined
from seirv_studio.gui.widgets.basics import Choice, Text, tooltip
from seirv_studio.gui.widgets.fields import Field
from seirv_studio.gui.widgets.table_view import ROOT, Index, Role
from seirv_studio.scenario.resolve import scenario_title

Row = list[Field]
Headings = (
    Mapping[str, str] | Callable[[], Mapping[str, str]]
)  # by key, and not yet translated unless computed


def shown_text(field: Field) -> str:
    if field.kind == "choice":
        return field.choices.get(field.value, str(field.value))
    if field.kind == "tick":
        return field.unit
    return f"{field.value} {field.unit}".strip() if field.value else field.placeholder


class FieldTableModel(QAbstractTableModel):
    """Its columns are those of `headings`, by key, for which some row has a field."""

    refused = Signal(str)

    def __init__(
        self,
        document: Document,
        headings: Headings,
        describe: Callable[[], list[Row]],
        parent: QObject,
    ) -> None:
        super().__init__(parent)
        self._document, self._describe = document, describe
        self._find_headings = (
            headings if callable(headings) else lambda: {key: tr(text) for key, text in headings.items()}
        )
        self._headings = self._find_headings()
        self.rows: list[dict[str, Field]] = []
        self.keys: list[str] = []
        self.row_title = ""  # the key of the field that heads each row, in place of its number
        self.mistyped: tuple[int, str, str] | None = None  # row, key and text, offered again in the editor

    def refresh(self) -> None:
        rows = [{field.key: field for field in row} for row in self._describe()]
        self._headings = self._find_headings()
        keys = [key for key in self._headings if any(key in row for row in rows)]
        self.mistyped = None
        if len(rows) != len(self.rows) or keys != self.keys:
            self.beginResetModel()
            self.rows, self.keys = rows, keys
            self.endResetModel()
        elif rows:
            self.rows = rows
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(keys) - 1)
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(keys) - 1))

    def field(self, index: Index) -> Field | None:
        return self.rows[index.row()].get(self.keys[index.column()]) if index.isValid() else None

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Role.DisplayRole:
            return self._headings[self.keys[section]]
        if role == Role.DisplayRole and self.row_title:
            return self.rows[section][self.row_title].value
        return super().headerData(section, orientation, role)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags, field = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable, self.field(index)
        if field is None or field.set is None:
            return flags
        return flags | (
            Qt.ItemFlag.ItemIsUserCheckable if field.kind == "tick" else Qt.ItemFlag.ItemIsEditable
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if (field := self.field(index)) is None:
            return None
        if role == Role.DisplayRole:
            return shown_text(field)
        if role == Role.EditRole:
            return (
                self.mistyped[2]
                if self.mistyped and self.mistyped[:2] == (index.row(), field.key)
                else field.value
            )
        if role == Role.CheckStateRole and field.kind == "tick":
            return Qt.CheckState.Checked if field.value else Qt.CheckState.Unchecked
        if role == Role.ForegroundRole and (field.origin == "inherited" or field.value == ""):
            return QColor(current_theme().faint_ink)
        return tooltip(field.help) if role in (Role.ToolTipRole, Role.AccessibleDescriptionRole) else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        field = self.field(index)
        if role == Role.CheckStateRole:
            value = Qt.CheckState(value) == Qt.CheckState.Checked
        self.refused.emit("")
        if field is None or (setter := field.set) is None or value == field.value:
            return False
        try:
            self._document.edit(self._headings[field.key], lambda project: setter(project, value))
        except InputError as error:
            self.mistyped = (index.row(), field.key, value) if field.kind == "text" else None
            self.refused.emit(str(error).removeprefix(f"{scenario_title(self._document.selected)}: "))
            return False
        return True


class _Delegate(QStyledItemDelegate):
    def __init__(self, source: FieldTableModel) -> None:
        super().__init__(source)
        self._source = source

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.palette = outlined(option.palette)  # on the table itself it would also colour the headers

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        field = self._source.field(index)
        if field is None or field.kind != "choice":
            return super().createEditor(parent, option, index)
        choice = Choice(field.label, field.choices)
        choice.setParent(parent)
        cell = QPersistentModelIndex(index)
        choice.chosen.connect(lambda: self.closeEditor.emit(choice))
        choice.chosen.connect(lambda key: self._source.setData(cell, key))
        QTimer.singleShot(0, choice, choice.showPopup)
        return choice

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, Choice):
            editor.show_key(index.data(Role.EditRole))
        else:
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if not isinstance(editor, Choice):
            super().setModelData(editor, model, index)


class FieldTable(QTableView):
    """Put `error` under it."""

    def __init__(
        self, name: str, document: Document, headings: Headings, describe: Callable[[], list[Row]]
    ) -> None:
        super().__init__()
        self.source = FieldTableModel(document, headings, describe, self)
        self.error = Text(tone="error", wrap=True)
        self.error.hide()
        self.setAccessibleName(name)
        self.setModel(self.source)
        self.setItemDelegate(_Delegate(self.source))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setEditTriggers(QTableView.EditTrigger.EditKeyPressed | QTableView.EditTrigger.AnyKeyPressed)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.source.refused.connect(self.error.say)
        self.clicked.connect(self._open)
        self.activated.connect(self._open)
        document.changed.connect(self.refresh)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        row, key = (
            self.currentIndex().row(),
            self.source.keys[self.currentIndex().column()] if self.currentIndex().isValid() else "",
        )
        self.error.say("")
        self.source.refresh()
        if not self.currentIndex().isValid() and key in self.source.keys:
            self.setCurrentIndex(self.cell(min(row, len(self.source.rows) - 1), key))
        width_of = self.fontMetrics().horizontalAdvance
        for place, each in enumerate(self.source.keys):
            fields = [cells[each] for cells in self.source.rows[:50] if each in cells]
            widths = [width_of(shown_text(field)) + (24 if field.kind == "tick" else 0) for field in fields]
            self.setColumnWidth(
                place,
                min(
                    max([width_of(self.source.headerData(place, Qt.Orientation.Horizontal)), *widths]) + 14,
                    260,
                ),
            )

    def cell(self, row: int, key: str) -> QModelIndex:
        return self.source.index(row, self.source.keys.index(key))

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.refresh()

    def _open(self, index: QModelIndex) -> None:
        field = self.source.field(index)
        if (
            field is None
            or field.set is None
            or field.kind == "tick"
            or self.state() == QTableView.State.EditingState
        ):
            return
        if field.ask is None:
            self.edit(index)
        elif (value := field.ask()) is not None:
            self.source.setData(index, value)
