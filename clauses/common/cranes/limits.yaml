# Industry practice from CSA S16 and the CISC crane guide, not the NBC. For unfactored crane loads without impact.
defaults: {basis: practice, cite: "CSSBI B15-17, 5.4", evidence: secondary, source: cssbi-b15-17}

tables:
  cranes.<crane>.limits.ratios:
    title: Deflection ratios by service class
    rows: service_class
    gives:
      vertical_ratio: {title: Runway span over vertical deflection, internal: true}
      horizontal_ratio: {title: Runway span over horizontal deflection, internal: true}
      sway_ratio: {title: Rail height over frame sway, internal: true}
    values:
      A | B | C: [600, 400, 240]
      D: [800, 400, 400]
      E | F: [1000, 400, 400]

rules:
  cranes.<crane>.limits.vertical:
    title: Limit on the vertical deflection of a runway beam
    unit: mm
    empirical: true
    formula: 1000 * bay / vertical_ratio
  cranes.<crane>.limits.horizontal:
    title: Limit on the horizontal deflection of a runway beam
    unit: mm
    empirical: true
    formula: 1000 * bay / horizontal_ratio
  cranes.<crane>.limits.sway:
    title: Limit on frame sway at the rail
    note: Under the crane's load, or under service wind.
    unit: mm
    empirical: true
    cases:
      - when: not given(rail_height)
        not_applicable: cranes.{crane}.rail_height is not given
      - {when: control == "pendant", formula: 1000 * rail_height / 100}
      - {when: control == "cab", formula: "min(1000 * rail_height / sway_ratio, 50)"}
      - otherwise: 1000 * rail_height / sway_ratio

summaries:
  cranes.<crane>.limits.table:
    title: "Crane {crane}: deflection limits"
    note: Industry practice, not the NBC. For unfactored crane loads without impact.
    order: 30
    values: [vertical, horizontal, sway]
