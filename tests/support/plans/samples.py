"""The third-party samples as plans. A real station takes seconds to import, so the tests share the result."""

from functools import cache

from twinrail.model.importers import import_file

imported = cache(import_file)
