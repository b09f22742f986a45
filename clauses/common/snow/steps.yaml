groups:
  snow.steps.<step>: {title: Roof steps, entries: named}
  snow.corners.<corner>: {title: Corners between two roof steps, entries: named}

inputs:
  snow.steps.<step>.h:
    title: Height of the step
    help: From the lower roof up to the top of the upper roof's parapet, or to its eave if it has none.
    symbol: h
    unit: m
    above: 0
    plausible: [0.1, 300]
  snow.steps.<step>.gap: {title: Gap between the higher wall and the lower roof, symbol: a, unit: m, min: 0, default: 0}
  snow.steps.<step>.length: {title: Length of the lower roof along the step, symbol: l, unit: m, above: 0, plausible: [0.5, 1500]}
  snow.steps.<step>.width: {title: Width of the lower roof out from the step, symbol: w, unit: m, above: 0, plausible: [0.3, 1500]}
  snow.steps.<step>.height:
    title: Mean height of the lower roof above grade
    help: Matters from 2020, for a roof near grade. Give it when the upper roof is not the main roof.
    symbol: H_l
    unit: m
    min: 0
    default_formula: max(building.height + upper_parapet - h, 0)
  snow.steps.<step>.slope: {title: Slope of the lower roof, symbol: alpha_l, unit: deg, min: 0, max: 90, default: 0}
  snow.steps.<step>.slippery: {title: Slippery lower roof, type: boolean, default: false}
  snow.steps.<step>.parapet:
    title: Parapet height of the lower roof
    help: Only if there is a parapet on every free edge.
    symbol: h_pl
    unit: m
    min: 0
    plausible: [0, 6]
    default: 0
  snow.steps.<step>.exposure:
    title: Exposure of the lower roof, away from the step
    choices: &exposures [sheltered, exposed, exposed_nonrural, exposed_north]
    default: sheltered

  snow.steps.<step>.upper_length:
    {title: Length of the upper roof, symbol: l_u, unit: m, above: 0, plausible: [1, 1500], default_formula: building.length}
  snow.steps.<step>.upper_width:
    {title: Width of the upper roof, symbol: w_u, unit: m, above: 0, plausible: [1, 1500], default_formula: building.width}
  snow.steps.<step>.upper_parapet:
    title: Parapet height of the upper roof
    help: Only if there is a parapet on every edge.
    symbol: h_pu
    unit: m
    min: 0
    plausible: [0, 6]
    default_formula: roof.parapet
  snow.steps.<step>.upper_exposure: {title: Exposure of the upper roof, choices: *exposures, default_formula: roof.exposure}
  snow.steps.<step>.upper_slope:
    title: Slope of the upper roof
    help: Needed for sliding snow when the main roof is an arch or a dome.
    symbol: alpha_u
    unit: deg
    min: 0
    max: 90
    default_when: roof.shape not in ("arch", "dome")
    default_formula: roof.slope
  snow.steps.<step>.upper_slippery: {title: Slippery upper roof, type: boolean, default_formula: roof.slippery}

  snow.steps.<step>.sliding_length:
    title: Plan length of upper roof that slopes toward the step
    help: From the ridge to the eave above the step. Give 0 if the upper roof sheds its snow elsewhere.
    symbol: L_u
    unit: m
    min: 0
    plausible: [0, 200]
    default: 0
  snow.steps.<step>.sliding_prevented:
    title: Snow is held on the upper roof
    help: By a parapet or other effective means. Left out, from 2015 a parapet that stands above the snow is taken to hold it.
    type: boolean
    default: false
  snow.steps.<step>.side_length:
    title: Length of the lower roof beside the upper block
    help: The Case III source area, where the lower roof wraps round the side of the upper block. As long as that block.
    symbol: l_3
    unit: m
    above: 0
    plausible: [0.5, 1500]
  snow.steps.<step>.side_width:
    {title: Width of the lower roof beside the upper block, symbol: w_3, unit: m, above: 0, plausible: [0.5, 1500]}
  snow.steps.<step>.tall_step_relief:
    title: Claim the relief for a tall step
    help: From 2020, Case I may be reduced where the step is 5 m or more.
    type: boolean
    default: false

  snow.corners.<corner>.kind:
    title: Kind of corner
    choices: {outside: Outside corner of the upper block, inside: Inside corner of the upper block}
  snow.corners.<corner>.first: {title: Step along the first face, type: text, help: The name of one of the roof steps.}
  snow.corners.<corner>.second: {title: Step along the second face, type: text, help: The name of one of the roof steps.}
  snow.corners.<corner>.least_severe:
    title: Carry the less severe drift round an outside corner
    help: The code permits it. Otherwise the higher of the two loads is used.
    type: boolean
    default: false

rules:
  snow.steps.<step>.upper_height:
    title: Mean height of the upper roof above grade
    symbol: H_u
    unit: m
    internal: true
    basis: mechanics
    cite: Geometry
    formula: height + h - upper_parapet + sliding_length * tan(upper_slope) / 2

checks:
  snow.steps.<step>.below_grade:
    title: Step against the height of the building
    about: [Ca0]
    when: not (given(height) or given(upper_length) or given(upper_width)) and h > building.height + upper_parapet
    level: warning
    message: >-
      Step {step}, at {h}, is taller than the main building, which would put the lower roof below grade.
      Correct h, or give the lower roof's height.
    basis: mechanics
    cite: Geometry
    unchecked: silent
  snow.steps.<step>.height_assumed:
    title: Height of a lower roof under another upper roof
    about: [height]
    when: not given(height) and (given(upper_length) or given(upper_width))
    level: note
    message: >-
      The lower roof at step {step} is taken as {height} above grade, measured down from the main roof.
      If the upper roof is at another level, give the step's height.
    basis: mechanics
    cite: Geometry
    unchecked: silent
