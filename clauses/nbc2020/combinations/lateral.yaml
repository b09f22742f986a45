keep:
  lateral.has_earthquake: same
  lateral.<way>.earthquake: {cite: same, cases: same}
