"""What goes on paper: the page set-up, the sheet frames and printing."""
