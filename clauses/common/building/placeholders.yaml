inputs:
  site.placeholders:
    title: Site values that are only placeholders
    help: Name them, as in "q and Sa". Every calculation that uses site values then warns that they are not the code's.
    type: text

checks:
  site.placeholders_used:
    title: Placeholder site values
    about: [snow, wind, seismic]
    when: given(placeholders)
    level: warning
    basis: mechanics
    cite: Project
    message: >-
      These site values are placeholders, not the code's: {placeholders}. Results that rest on them are not for design, and a
      comparison of editions may show differences that come from them alone.
