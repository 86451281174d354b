"""The dialogs and docks that commands open."""
