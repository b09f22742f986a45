defaults: {evidence: text, source: obc-2012-amended}

keep:
  building.importance_covers: Table 4.1.2.1.
