"""The desktop entry and the file association, for one user: a module for each system.

Each has `install(python)` and `remove()`, which give lines that say what was done.
"""
