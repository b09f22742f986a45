"""Many cases quickly.

For each shape of case (which inputs it gives), the rules are specialised into one graph of terms, which runs as
generated Python for one case or as NumPy for arrays. A case that fails there goes to the interpreter, which alone
words errors.

    shape -> rules, formulas, lookups -> terms -> targets -> scalar, arrays -> function
"""
