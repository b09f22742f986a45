# Solar panels on the roof of a building of any height.
defaults: {evidence: text, source: nbc-2020}

groups:
  wind.solar.<array>.<zone>: {applies_when: has_zone(zone), reason: "the roof under this array has no zone {zone}"}

rules:
  wind.solar.<array>.mounting:
    title: Mounting
    type: text
    choices: [flush, raised]
    cite: 4.1.7.13.
    cases:
      - when: tilt == 0 and gap < 0.006
        refuse: Panels parallel to the roof are covered only with gaps of at least 6 mm between them.
      - {when: tilt == 0 and h2 <= 0.25, value: flush, cite: 4.1.7.13.(2)}
      - when: curved_roof or roof.slope > 7
        refuse: Tilted panels, and panels more than 250 mm above the roof, are covered only on a roof that slopes at most 7°.
        cite: 4.1.7.13.(6)
      - {when: tilt == 0 or (chord <= 2 and h1 <= 0.6 and h2 <= 1.2 and tilt <= 35), value: raised, cite: 4.1.7.13.(6)}
      - otherwise:
        refuse: Tilted panels are covered only with a chord up to 2 m, h1 up to 0.6 m, h2 up to 1.2 m and a tilt up to 35°.
        cite: 4.1.7.13.(6)
  wind.solar.<array>.has_zone:
    title: The roof under the array has the zone
    type: boolean
    internal: true
    parameters: {zone: {title: Zone, type: text}}
    cite: 4.1.7.13.
    formula: if(mounting == "flush", roof_has(zone), zone in ("r", "s", "c"))
  wind.solar.<array>.open_distance:
    title: Distance that exposes an edge of the array
    symbol: d
    unit: m
    internal: true
    cite: 4.1.7.13.(5)
    formula: max(4 * h2, 1.2)
  wind.solar.<array>.exposed:
    title: The edge of the array is exposed
    type: boolean
    cite: 4.1.7.13.(5)
    note: It counts as exposed unless both distances are given.
    formula: >-
      not (given(row_gap) and given(edge_distance)) or row_gap > open_distance
      or (edge_distance > open_distance and edge_distance > 0.5 * h)
  wind.solar.<array>.E:
    title: Edge factor
    symbol: E
    cite: 4.1.7.13.(4)
    cases:
      - {when: exposed and inset <= 1.5 * chord, formula: 1.5, cite: 4.1.7.13.(4)(a)}
      - {otherwise: 1.0, cite: 4.1.7.13.(4)(b)}
  wind.solar.<array>.gamma_a:
    title: Pressure equalization factor
    symbol: gamma_a
    cite: 4.1.7.13.(3)
    cases:
      - {when: mounting == "raised", not_applicable: the panels are not close to the roof}
      - {when: chord > 2 or not given(edge_distance) or edge_distance <= 2 * h2, formula: 1.0, cite: 4.1.7.13.(3)(a)}
      - otherwise:
        cite: Figure 4.1.7.13.-A
        note: Read off a graph.
        table:
          rows: {by: area, between: log, outside: hold}
          values: {1: 1.0, 10: 0.6}

  wind.solar.<array>.gamma_p:
    title: Parapet factor
    symbol: gamma_p
    internal: true
    cite: 4.1.7.13.(7)
    formula: min(1.2, 0.9 + roof.parapet / h)
  wind.solar.<array>.gamma_c:
    title: Chord factor
    symbol: gamma_c
    empirical: true
    internal: true
    cite: 4.1.7.13.(7)
    formula: max(0.6 + 0.2 * chord, 0.8)
  wind.solar.<array>.Lb:
    title: Normalized building length
    symbol: L_b
    unit: m
    internal: true
    cite: 4.1.7.13.(7)
    formula: min(0.4 * sqrt(h * max(building.length, building.width)), h, Ds)
  wind.solar.<array>.AN:
    title: Normalized area
    symbol: A_N
    internal: true
    cite: 4.1.7.13.(7)
    formula: 1000 * area / max(Lb^2, 25)
  wind.solar.<array>.<zone>.CpCg_n:
    title: Normalized coefficient
    symbol: CgCp_n
    internal: true
    cite: Figure 4.1.7.13.-B
    note: Read off a graph, whose zones 1, 2 and 3 are r, s and c here. Its last area, 5000, is counted from the grid lines.
    table:
      rows: [zone, {by: tilt, between: linear, outside: hold}]
      columns: {by: AN, at: [1, 500, 5000], between: log, outside: hold}
      values:
        r: {5: [2.8, 0.6, 0.2], 15: [3.7, 1.0, 0.65]}
        s: {5: [3.7, 0.8, 0.3], 15: [5.45, 1.2, 0.8]}
        c: {5: [4.2, 0.9, 0.3], 15: [6.4, 1.5, 1.0]}
  wind.solar.<array>.<zone>.width:
    title: Width of the zone
    symbol: a
    unit: m
    cite: Figure 4.1.7.13.-B
    cases:
      - {when: mounting == "flush" or zone == "r", formula: zone_width(zone), cite: 4.1.7.13.(2)}
      - otherwise: 2 * h

  wind.solar.<array>.<zone>.CpCg_min:
    title: Net coefficient, upward
    symbol: CgCp
    cite: 4.1.7.13.(2)
    cases:
      - {when: mounting == "raised", formula: -gamma_p * gamma_c * E * CpCg_n, cite: 4.1.7.13.(7)}
      - {when: uses_low, formula: "curves.suction(zone, area) * E * gamma_a"}
      - otherwise: Cg_cladding * curves.Cp_suction(zone) * E * gamma_a
  wind.solar.<array>.<zone>.CpCg_max:
    title: Net coefficient, downward
    symbol: CgCp
    cite: 4.1.7.13.(2)
    cases:
      - {when: mounting == "raised", formula: gamma_p * gamma_c * E * CpCg_n, cite: 4.1.7.13.(7)}
      - {when: uses_low, formula: "curves.pressure(zone, area) * E * gamma_a"}
      - otherwise:
        not_applicable: the roof of a building of any height has no positive coefficient
  wind.solar.<array>.<zone>.p_min:
    cite: 4.1.7.13.
    formula: Iw * q * Ce * Ct_cladding * CpCg_min
  wind.solar.<array>.<zone>.p_max:
    title: Net downward pressure
    symbol: p_max
    unit: kPa
    cite: 4.1.7.13.
    formula: Iw * q * Ce * Ct_cladding * CpCg_max

checks:
  wind.solar.<array>.gaps_may_block:
    title: Pressure equalization in winter
    about: [gamma_a]
    when: gamma_a < 1
    level: note
    message: >-
      The equalization factor is {gamma_a}. Unless snow and ice cannot block the gaps, 1.0 is advised for the array and its
      anchorage: leave out edge_distance.
    basis: commentary
    cite: Note A-4.1.7.13.
  wind.solar.<array>.upside_down:
    title: Heights of the panel
    about: [mounting]
    when: given(h1) and h1 > h2
    level: warning
    message: The panel's lowest point, {h1}, is above its highest, {h2}.
    basis: mechanics
    cite: Geometry
