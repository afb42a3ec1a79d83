  # A table of more rows stays in the folder `tables`.
  longest-table: 60
