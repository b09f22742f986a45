# An overlay inherits every rule that it does not mention.
defaults: {evidence: text, source: office-standard}

inputs:
  snow.future_addition:
    title: Allowance for a future higher addition
    unit: kPa
    min: 0
    default: 0

rules:
  # The name of an existing rule replaces it wherever it is used, in drifts too. Its title and unit carry over.
  snow.Cw:
    cite: Office standard 3.1
    note: Trees and neighbours grow, so the office takes no credit for wind exposure.
    formula: 1.0

  # A new name adds a result.
  snow.S_joists:
    title: Snow load for ordering joists
    symbol: S_j
    unit: kPa
    cite: Office standard 3.2
    cases:
      - {when: S + future_addition < 1.5, formula: 1.5, cite: Office standard 3.2(a)}
      - {otherwise: S + future_addition, cite: Office standard 3.2(b)}

checks:
  snow.second_review:
    title: Heavy snow
    about: [S]
    when: S > 4
    level: warning
    message: The snow load of {S} is over 4 kPa, so a second engineer must review the roof.
    cite: Office standard 3.3
