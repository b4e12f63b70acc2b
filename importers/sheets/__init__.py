"""Tables with a header row and a record a row: CSV and its relatives, and workbooks."""
