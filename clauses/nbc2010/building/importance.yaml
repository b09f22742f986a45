defaults: {evidence: text, source: obc-2012}

keep:
  # Ontario numbers the table differently, so only the Sentence is cited.
  building.importance_covers: 4.1.2.1.(3)
