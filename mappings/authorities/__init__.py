"""Authority control on records in memory: headings, matching and correction."""
