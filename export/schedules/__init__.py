"""The OA schedules, as a workbook and as sheets."""
