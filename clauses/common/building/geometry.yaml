defaults: {basis: mechanics, cite: Geometry}

rules:
  building.storeys.<storey>.elevation:
    title: Height of the level above the base
    symbol: h_x
    unit: m
    formula: previous(elevation, 0) + height
  building.storeys.<storey>.above_grade:
    title: Height of the level above grade
    symbol: z_x
    unit: m
    formula: elevation - base_depth
  roof.sloped_rise:
    title: Rise of the roof from its slope
    symbol: h_r
    unit: m
    internal: true
    cases:
      - {when: shape == "flat", formula: 0}
      - when: shape in ("shed", "sawtooth")
        formula: span * tan(slope)
      - when: shape == "hip"
        formula: min(building.length, building.width) / 2 * tan(slope)
      - otherwise: span / 2 * tan(slope)
  roof.mean_height:
    title: Mid-height of the roof above grade
    symbol: h_mean
    unit: m
    formula: building.height + rise / 2

checks:
  building.height_disagrees:
    title: Height against the storeys
    about: [building.height, building.storeys.<storey>.elevation]
    when: >-
      given(height) and given(storeys)
      and abs(sum(height over storeys) - base_depth - height) > 0.01 * height
    level: warning
    message: >-
      The height is {height}, but the storeys less the base depth come to {sum(height over storeys) - base_depth} m.
      Correct one of them, or leave the height out.
    unchecked: silent
  roof.flat_but_sloped:
    title: Slope of a flat roof
    about: [roof.shape, roof.slope]
    when: given(shape) and shape == "flat" and typed(slope, 0) > 7
    level: warning
    message: The roof is called flat but slopes at {slope}. Give its real shape, or load cases will be missed.
  roof.span_too_wide:
    title: Span against the width
    about: [roof.span]
    when: span > building.width
    level: warning
    message: One span of the roof, {span}, is wider than the building, {building.width}.
    unchecked: silent
