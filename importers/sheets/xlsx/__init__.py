"""Excel workbooks.

The parts are streamed here, and openpyxl only interprets number formats. Its own reader holds all
shared strings in memory, expands entities, and shows a formula without a result as an empty cell.
"""
