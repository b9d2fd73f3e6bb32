"""Putting the window, and Qt's own dialogs and calendar, into a language."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from seirv_studio.common.language import use_language
from seirv_studio.common.translations import language_of, preferred_language


def install_language(code: str | None = None) -> None:
    """By default the preferred one. Windows that are already open keep their texts."""
    code = code or preferred_language(QLocale.system().uiLanguages())
    use_language(language_of(code))
    QLocale.setDefault(QLocale(code))
    application = QCoreApplication.instance()
    assert application is not None
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    if code != "en" and translator.load(
        f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    ):
        application.installTranslator(translator)
