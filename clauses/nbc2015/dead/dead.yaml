defaults: {evidence: text, source: obc-2012-amended}

keep:
  dead.partition_allowance: same
  dead.areas.<area>.has_allowance: same
  dead.areas.<area>.partition_load: same
  dead.areas.<area>.D: same
  dead.areas.<area>.D_min: same
  dead.state_partitions: same
