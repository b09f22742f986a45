sources:
  snow-hochstenbach:
    title: Hochstenbach, Baker, Gamble and Irwin (2003), Unbalanced snow loads on arched roof, abstract
    url: https://scholars.fiu.edu/display/pub96972
  snow-nrc-statements-2005:
    title: NRC, application statements for Subsection 9.4.2. of NBC 2005
    url: https://codes-guides.nrc.ca/IA/05NBC/nbc05ei005105.html
  snow-obc-2024:
    title: Ontario Building Code 2024, Section 9.4, which adopts NBC 2020
    url: https://github.com/DavidCho1999/codevault

groups:
  snow: {title: Snow, order: 10, needs: [snow.S]}
  snow.partial: {title: Partial loading}
  snow.gable:
    title: Unbalanced load on a gable roof
    applies_when: gable_unbalanced
    reason: the roof is not a gable steeper than 15 degrees
  snow.hip:
    title: Unbalanced load on a hip roof
    applies_when: roof.shape == "hip" and gable_unbalanced(roof.shape = "gable")
    reason: the roof is not a hip roof, or a gable of its slope would have no unbalanced case

inputs:
  site.Ss:
    title: Ground snow load, 1-in-50
    symbol: S_s
    unit: kPa
    min: 0
    plausible: [0.3, 12]
    from_site: {data: climate, field: Ss}
  site.Sr:
    title: Associated rain load, 1-in-50
    symbol: S_r
    unit: kPa
    min: 0
    plausible: [0, 1.5]
    from_site: {data: climate, field: Sr}
  roof.slippery:
    title: Slippery roof
    help: Metal or glass, with nothing to stop snow and ice from sliding right off.
    type: boolean
    default: false
  roof.exposure:
    title: Exposure of the roof to wind
    help: Exposed means open terrain on every side for the life of the building, and no snow drifting in from other surfaces.
    choices:
      sheltered: Sheltered, or not known to be exposed
      exposed: Exposed on all sides, in a rural area
      exposed_nonrural: Exposed on all sides, not rural. Earns a reduction only before 2015
      exposed_north: Exposed on all sides, north of the treeline
    default: sheltered
  snow.Cb_from_table:
    title: Read Cb from the code's table
    help: From 2015, a large roof's Cb may be interpolated in a table in place of the formula. They agree within 0.01.
    type: boolean
    default: false
