"""The saved studies of a project, for exports."""

from seirv_studio.common.progress import Progress
from seirv_studio.present.table import Table
from seirv_studio.project.project import Project


def study_tables(project: Project, progress: Progress) -> list[Table]:
    from seirv_studio.present.fit import saved_fit

    shown = saved_fit(project, progress)
    return list(shown.tables) if shown else []
