groups:
  snow.projections.<projection>: {title: Projections on the main roof, entries: named}
  snow.parapet:
    title: Drift at the parapet
    applies_when: parapet_drifts
    reason: the roof has no parapet that stands above the snow

inputs:
  snow.projections.<projection>.h: {title: Height of the projection, symbol: h, unit: m, above: 0, plausible: [0.1, 30]}
  snow.projections.<projection>.length:
    title: Longest horizontal dimension of the projection
    help: Before 2015, its width across the wind.
    symbol: l_0
    unit: m
    above: 0
    plausible: [0.1, 300]

rules:
  snow.parapet_drifts:
    title: The parapet stands above the snow
    type: boolean
    internal: true
    basis: practice
    cite: CSSBI B15-07 and B15-17, Example 1
    evidence: secondary
    source: cssbi-b15-17
    formula: roof.parapet > 0 and roof.parapet >= 0.8 * site.Ss / gamma
  snow.parapet.h:
    {title: Height of the parapet, symbol: h, unit: m, internal: true, basis: mechanics, cite: Geometry, formula: roof.parapet}
  snow.parapet.length:
    title: Length of the parapet
    symbol: l_0
    unit: m
    internal: true
    basis: reading
    cite: Reading of the rule for roof projections
    note: A parapet is treated as a projection as long as the longer side of the roof.
    formula: max(building.length, building.width)

checks:
  snow.parapet_shelters:
    title: Parapet on an exposed roof
    about: [S]
    when: parapet_drifts and 2 * parapet.x_sheltered < min(building.length, building.width)
    level: note
    message: The reduced Cw of {Cw} holds only farther than {parapet.x_sheltered} from the parapet. Nearer, Cw is 1.0.
    basis: reading
    cite: Reading of the conditions for a reduced Cw
    unchecked: silent
  snow.parapet_shelters_all:
    title: Parapet shelters the whole roof
    about: [S]
    when: parapet_drifts and 2 * parapet.x_sheltered >= min(building.length, building.width)
    level: warning
    message: >-
      The parapet shelters the roof for {parapet.x_sheltered} from each edge, which is all of it, so no part earns the
      reduced Cw of {Cw} used here. Set roof.exposure to sheltered.
    basis: reading
    cite: Reading of the conditions for a reduced Cw
    unchecked: silent
