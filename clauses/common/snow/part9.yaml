groups:
  snow.part9:
    title: Part 9 snow load
    applies_when: given(snow.part9) and snow.part9.light_frame
    reason: >-
      the Part 9 load is only for small light-frame buildings. If this is one, set snow.part9.light_frame to true in the
      project, or add --set snow.part9.light_frame=true
  snow.part9.steps.<step>: {title: Part 9 roof steps, like: snow.steps}

inputs:
  snow.part9.light_frame:
    title: Light-frame building designed to Part 9
    help: >-
      Small repetitive members, clad, sheathed or braced on at least one side, within the Part 9 deflection limits.
      The Part 9 load is given only when something under snow.part9 is typed.
    type: boolean
    default: true
  snow.part9.roof_width: {title: Entire width of the roof, symbol: w, unit: m, above: 0, default_formula: building.width}
  snow.part9.roof_area:
    title: Total roof area
    help: Firewalls do not divide it.
    symbol: A
    unit: m2
    above: 0
    default_formula: building.length * building.width
  snow.part9.spacing: {title: Spacing of the repetitive members, symbol: s, unit: m, above: 0, plausible: [0.2, 3]}
  snow.part9.clear_span: {title: Longest clear span of a member, symbol: l_n, unit: m, above: 0, plausible: [0.5, 40]}
  snow.part9.obstruction_height:
    {title: Height of obstructions on a flat roof, symbol: H_o, unit: m, min: 0, default_formula: roof.parapet}
  snow.part9.obstruction_spacing:
    title: Least distance between those obstructions
    symbol: D
    unit: m
    above: 0
    default_formula: min(building.length, building.width)
