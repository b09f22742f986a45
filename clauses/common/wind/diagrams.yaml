# On plans, x runs along the ridge and y across it.
diagrams:
  wind.low.A.zones:
    kind: plan
    title: Low building, case A, external pressures, {if(limit_state == "uls", "ULS", "SLS")}
    note: &folded >-
      Roof plan with the walls folded out, as for a gable. Positive is toward the surface. Any corner can be the windward one.
    order: 10
    unit: m
    let: &low
      L: building.length
      B: building.width
      H: building.height
      ridge: building.height + if(roof.shape == "gable", roof.rise, 0)
      gap: 0.04 * max(L, B)
      end: min(wind.y, L)
      strip: min(z, B / 2)
      top: H + (ridge - H) * strip / (B / 2)
    shapes:
      - &wall_1E {zone: 1E, box: [0, B + gap, end, B + gap + H]}
      - &wall_1 {zone: 1, box: [end, B + gap, L, B + gap + H]}
      - {zone: 2E, box: [0, B - x2E, end, B]}
      - {zone: 2, box: [end, B - x2, L, B]}
      - {zone: 3E, box: [0, B / 2, end, B - x2E]}
      - {zone: 3, box: [end, B / 2, L, B - x2]}
      - &roof_3E {zone: 3E, box: [0, 0, end, B / 2]}
      - &roof_3 {zone: 3, box: [end, 0, L, B / 2]}
      - &wall_4E {zone: 4E, box: [0, -gap - H, end, -gap]}
      - &wall_4 {zone: 4, box: [end, -gap - H, L, -gap]}
      - polygon: &left [[-gap, 0], [-gap, B], [-gap - H, B], [-gap - ridge, B / 2], [-gap - H, 0]]
      - polygon: &right [[L + gap, 0], [L + gap, B], [L + gap + H, B], [L + gap + ridge, B / 2], [L + gap + H, 0]]
    key:
      - {over: wind.low.A.<surface>, zone: "{surface}", label: "{p}", value: p}
    dimensions:
      - &end_zone {from: 0, to: end, label: y}
      - &length {from: 0, to: L}
      - {from: B - x2, to: B, vertical: true}
      - {from: B - x2E, to: B, vertical: true, label: 2E, when: x2E != x2}
      - &width {from: 0, to: B, vertical: true}
      - &wall_height {from: -gap - H, to: -gap, label: H, vertical: true}
    arrow: {from: top, label: Wind}

  wind.low.B.zones:
    kind: plan
    title: Low building, case B, external pressures, {if(limit_state == "uls", "ULS", "SLS")}
    note: *folded
    order: 12
    unit: m
    let: *low
    shapes:
      - *wall_1E
      - *wall_1
      - {zone: 2E, box: [0, B / 2, end, B]}
      - {zone: 2, box: [end, B / 2, L, B]}
      - *roof_3E
      - *roof_3
      - *wall_4E
      - *wall_4
      - {zone: 5, polygon: *left}
      - {zone: 5E, polygon: [[-gap, B - strip], [-gap, B], [-gap - H, B], [-gap - top, B - strip]]}
      - {zone: 6, polygon: *right}
      - {zone: 6E, polygon: [[L + gap, B - strip], [L + gap, B], [L + gap + H, B], [L + gap + top, B - strip]]}
    key:
      - {over: wind.low.B.<surface>, zone: "{surface}", label: "{p}", value: p}
    dimensions:
      - *end_zone
      - *length
      - {from: B - strip, to: B, label: z, vertical: true}
      - *width
      - *wall_height
    arrow: {from: left, label: Wind}

  wind.general.<direction>.zones:
    kind: plan
    title: Wind {direction} the ridge, external pressures on plan, {if(limit_state == "uls", "ULS", "SLS")}
    note: Positive is toward the surface. The walls are drawn as bands round the roof.
    order: 20
    when: not uses_low and not curved_roof
    unit: m
    let:
      band: 0.08 * max(W, D)
      upwind: min(building.height, D)
    shapes:
      - {zone: W, box: [-band, 0, 0, W]}
      - {zone: L, box: [D, 0, D + band, W]}
      - {zone: S, box: [0, W, D, W + band]}
      - {zone: S, box: [0, -band, D, 0]}
      - {zone: R1, box: [0, 0, upwind, W]}
      - {zone: R2, box: [upwind, 0, D, W]}
    key:
      - {zone: W, label: "Windward, at the top: {p_windward_at(building.height)}", value: p_windward_at(building.height)}
      - {zone: L, label: "Leeward: {p_leeward}", value: p_leeward}
      - {zone: S, label: "Sides: {p_side}", value: p_side}
      - {zone: R1, label: "Roof: {p_roof_at(0)}", value: p_roof_at(0)}
      - {zone: R2, label: "Roof, downwind: {p_roof_at(D)}", value: p_roof_at(D)}
    dimensions:
      - {from: 0, to: upwind, when: upwind < D}
      - {from: 0, to: D, label: D}
      - {from: 0, to: W, label: W, vertical: true}
    arrow: {from: left, label: Wind}

  wind.general.<direction>.profile:
    kind: curve
    title: Wind {direction} the ridge, wall pressures over the height, {if(limit_state == "uls", "ULS", "SLS")}
    note: External pressures with the coefficients for a building of any height.
    order: 22
    when: not uses_low or direction == "across"
    upright: true
    variable: {name: z, title: Height above grade, unit: m, from: 0, to: building.height}
    value: {title: Pressure, unit: kPa}
    curves:
      - {label: Windward, formula: p_windward_at(z), style: area}
      - {label: Leeward, formula: p_leeward, style: area}
    marks:
      - {at: building.height}
      - {at: 0}
      - {at: building.height / 2, value: p_leeward}
    dimensions:
      - {from: 0, to: building.height, label: H}

  wind.general.<direction>.storey_chart:
    kind: levels
    title: Wind {direction} the ridge, forces and storey shears, {if(limit_state == "uls", "ULS", "SLS")}
    note: With the coefficients for any height. V = {V}, including the wall that loads the base directly.
    order: 24
    over: wind.general.<direction>.storeys.<storey>
    level: {formula: "building.storeys[storey].above_grade", title: Height above grade, unit: m}
    bars:
      - {formula: Fx, title: Force at the level, unit: kN}
      - {formula: Vx, title: Storey shear, unit: kN, style: steps}

  wind.cladding.wall_zones:
    kind: plan
    title: Cladding zones of the walls, external pressures, {if(limit_state == "uls", "ULS", "SLS")}
    note: Side and end elevations. Of the roof, only a gable is drawn.
    order: 30
    when: any(surface == "wall" over cladding)
    unit: m
    let:
      L: building.length
      B: building.width
      H: building.height
      ridge: H + if(roof.shape == "gable", roof.rise, 0)
      x: L + 0.12 * max(L, B)
      a: min(wall_end_width, L / 2)
      b: min(wall_end_width, B / 2)
      top: H + (ridge - H) * b / (B / 2)
    shapes:
      - {zone: e, box: [0, 0, a, H]}
      - {zone: w, box: [a, 0, L - a, H]}
      - {zone: e, box: [L - a, 0, L, H]}
      - {zone: e, polygon: [[x, 0], [x + b, 0], [x + b, top], [x, H]]}
      - {zone: w, polygon: [[x + b, 0], [x + B - b, 0], [x + B - b, top], [x + B / 2, ridge], [x + b, top]]}
      - {zone: e, polygon: [[x + B - b, 0], [x + B, 0], [x + B, H], [x + B - b, top]]}
    key:
      - &member
        over: wind.cladding.<member>.<zone>
        when: surface == "wall"
        zone: '{if(zone == "s_prime", "s′", if(zone == "c_prime", "c′", zone))}'
        label: "{member}: {p_min}, {p_max}"
        value: p_min
    dimensions:
      - {from: 0, to: a}
      - {from: x, to: x + b}
      - {from: 0, to: L}
      - {from: x, to: x + B}
      - {from: 0, to: H, vertical: true}

  wind.cladding.roof_zones:
    kind: plan
    title: Cladding zones of the roof, external pressures, {if(limit_state == "uls", "ULS", "SLS")}
    note: >-
      Roof plan{if(roof_figure in ("shed", "steep_shed", "sawtooth"), ", with the high edge at the top", "")}.
      Overhangs and zones beside a step are not drawn.
    order: 32
    when: any(surface == "roof" over cladding) and building.width / roof.span <= 40
    unit: m
    let:
      L: building.length
      B: building.width
      half: min(L, B) / 2
      a: min(roof_edge_width, half)
      c: min(roof_corner_width, half)
      shed: roof_figure in ("shed", "steep_shed")
      teeth: roof_figure == "sawtooth"
      multispan: roof_figure in ("multispan", "steep_multispan")
      hip: roof_figure == "gable" and roof.shape == "hip"
      spans: if(multispan or teeth, max(1, floor(B / roof.span + 0.5)), 1)
      # Every other roof is a row of like slopes, each with a strip round it and four corners.
      slopes: if(shed, 0, if(multispan or (roof_figure in ("gable", "steep_gable") and not hip), 2, 1) * spans)
      b: B / max(slopes, 1)
      cy: min(c, b / 2)
      high: if(teeth, min(2 * c, L / 2), c)
      skew: a * sqrt(2)
      long: min(half - a, L / 2 - skew)
      short: min(half - a, B / 2 - skew)
    shapes:
      - {count: slopes, zone: s, box: [0, (n - 1) * b, L, n * b]}
      - {count: slopes, when: not hip, zone: r, box: [a, (n - 1) * b + a, L - a, n * b - a]}

      - {when: hip and long > a, zone: r, polygon: [[a + skew, a], [L - a - skew, a], [L - long - skew, long], [long + skew, long]]}
      - when: hip and long > a
        zone: r
        polygon: [[a + skew, B - a], [L - a - skew, B - a], [L - long - skew, B - long], [long + skew, B - long]]
      - {when: hip and short > a, zone: r, polygon: [[a, a + skew], [a, B - a - skew], [short, B - short - skew], [short, short + skew]]}
      - when: hip and short > a
        zone: r
        polygon: [[L - a, a + skew], [L - a, B - a - skew], [L - short, B - short - skew], [L - short, short + skew]]

      - {count: spans, when: multispan, zone: s′, box: [0, (2 * n - 2) * b, a, 2 * n * b]}
      - {count: spans, when: multispan, zone: s′, box: [L - a, (2 * n - 2) * b, L, 2 * n * b]}
      - {count: spans, when: multispan, zone: s′, box: [a, (2 * n - 1) * b - cy, 2 * a, (2 * n - 1) * b + cy]}
      - {count: spans, when: multispan, zone: s′, box: [L - 2 * a, (2 * n - 1) * b - cy, L - a, (2 * n - 1) * b + cy]}

      - {count: slopes, zone: &corner '{if(teeth and n < slopes, "c_bcd", "c")}', box: [0, (n - 1) * b, c, (n - 1) * b + cy]}
      - {count: slopes, zone: *corner, box: [L - c, (n - 1) * b, L, (n - 1) * b + cy]}
      - {count: slopes, zone: *corner, box: [0, n * b - cy, high, n * b]}
      - {count: slopes, zone: *corner, box: [L - high, n * b - cy, L, n * b]}

      - {when: roof_figure == "shed", zone: s′, box: [0, 0, L, B]}
      - {when: roof_figure == "shed", zone: r, box: [c, a, L - c, B - c]}
      - {when: roof_figure == "shed", zone: s, box: [c, 0, L - c, a]}
      - {when: roof_figure == "shed", zone: c, box: [0, 0, c, c]}
      - {when: roof_figure == "shed", zone: c, box: [L - c, 0, L, c]}
      - {when: roof_figure == "steep_shed", zone: s, box: [0, 0, L, B]}
      - {when: roof_figure == "steep_shed", zone: r, box: [a, 0, L - a, B - a]}
      - {when: shed, zone: c′, box: [0, B - c, "min(4 * a, L)", B]}
      - {when: shed, zone: c′, box: ["max(L - 4 * a, 0)", B - c, L, B]}
    key:
      - {<<: *member, when: surface == "roof"}
    dimensions:
      - {from: 0, to: a, when: not shed}
      - {from: 0, to: high, when: not shed and high > a}
      - {from: 0, to: "min(4 * a, L)", when: shed}
      - {from: 0, to: L}
      - {from: 0, to: a, vertical: true, when: roof_figure == "shed"}
      - {from: B - a, to: B, vertical: true, when: roof_figure == "steep_shed"}
      - {from: B - cy, to: B, vertical: true}
      - {from: 0, to: B, vertical: true}
