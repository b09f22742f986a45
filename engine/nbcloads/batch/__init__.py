"""A table of cases in, a table of results out, a block of rows at a time.

headings -> cells -> rows (by `arrays` or `interpreted`) -> job -> writers
"""
