"""Element and group profiles: how a record's data is put into lines of text."""
