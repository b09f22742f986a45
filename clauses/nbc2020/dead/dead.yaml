defaults: {evidence: text, source: nbc-2020}

keep:
  dead.partition_allowance: same
  dead.areas.<area>.partition_load: same
  dead.areas.<area>.D: same
  dead.areas.<area>.D_min: same
  dead.state_partitions: same

rules:
  dead.areas.<area>.has_allowance:
    cite: 4.1.4.1.(3)
    note: Partitions that are shown on the drawings count at their actual weight.
    formula: partitions == "not_shown"
