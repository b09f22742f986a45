# The main roof under its own dead and live loads, and the computed uniform snow and net wind pressures.
defaults: {basis: mechanics, cite: Sum of factored loads}

groups:
  combinations.roof:
    title: Main roof
    applies_when: has_roof
    reason: the roof has no dead load (give dead.areas.roof or combinations.roof.D)
  combinations.roof.cases.<combination>:
    title: ULS combinations
    like: combinations.uls
    applies_when: uls[combination].fL_roof == uls[combination].fL and uls[combination].fE == 0
    reason: live load and snow do not act together on a roof, and earthquake does not press on it
  combinations.roof.sls_cases.<combination>:
    title: SLS combinations
    like: combinations.sls
    applies_when: sls[combination].fL_roof == sls[combination].fL
    reason: live load and snow do not act together on a roof

inputs:
  combinations.roof.D:
    title: Dead load of the main roof
    help: Follows from the area named roof under dead.areas.
    symbol: D
    unit: kPa
    min: 0
    plausible: [0.02, 30]
    default_when: any(area == "roof" over dead.areas)
    default_formula: sum(D over dead.areas where area == "roof")
  combinations.roof.D_min:
    title: Dead load of the main roof where it counteracts
    help: Without collateral loads.
    symbol: D_min
    unit: kPa
    min: 0
    plausible: [0.02, 30]
    default_formula: if(given(D), D, sum(D_min over dead.areas where area == "roof"))

rules:
  combinations.roof.L:
    title: Roof live load
    symbol: L
    unit: kPa
    cite: Minimum for roofs
    cases:
      - when: any(place == "roof" over live.areas)
        formula: live.low_factor * max(live.minimum("roof"), max(q over live.areas where place == "roof"))
        cite: The live load of the area named roof
      - otherwise: live.low_factor * live.minimum("roof")
  combinations.roof.S_at:
    title: Uniform snow load, or the rain load if that is greater
    cite: The greater load
    symbol: S
    unit: kPa
    parameters: &state {state: {title: Limit state, type: text, choices: [uls, sls]}}
    formula: if(known(snow.rain.S), snow.rain.S_governing(limit_state = state), snow.S(limit_state = state))
  combinations.roof.has_wind:
    title: The wind pressures on the roof are known
    type: boolean
    internal: true
    cite: Project
    formula: known(wind.roof_p_min(limit_state = "uls"))
  combinations.roof.W_down:
    title: Greatest net wind pressure
    symbol: W_max
    unit: kPa
    parameters: *state
    formula: if(has_wind, wind.roof_p_max(limit_state = state), 0)
  combinations.roof.W_up:
    title: Least net wind pressure
    symbol: W_min
    unit: kPa
    parameters: *state
    formula: if(has_wind, wind.roof_p_min(limit_state = state), 0)

  combinations.roof.cases.<combination>.label: {title: Combination, type: text, formula: "uls[combination].label"}
  combinations.roof.cases.<combination>.greatest:
    title: Greatest factored pressure
    unit: kPa
    formula: >-
      uls[combination].fD * D + uls[combination].fL * L + uls[combination].fS * S_at("uls")
      + uls[combination].fW * W_down("uls")
  combinations.roof.cases.<combination>.least:
    title: Least factored pressure
    unit: kPa
    formula: >-
      uls[combination].fD * D_min + uls[combination].fL * L + uls[combination].fS * S_at("uls")
      + uls[combination].fW * W_up("uls")
  combinations.roof.sls_cases.<combination>.label: {title: Combination, type: text, formula: "sls[combination].label"}
  combinations.roof.sls_cases.<combination>.greatest:
    title: Greatest pressure in service
    unit: kPa
    formula: >-
      sls[combination].fD * D + sls[combination].fL * L + sls[combination].fS * S_at("sls")
      + sls[combination].fW * W_down("sls")
  combinations.roof.sls_cases.<combination>.least:
    title: Least pressure in service
    unit: kPa
    formula: >-
      sls[combination].fD * D_min + sls[combination].fL * L + sls[combination].fS * S_at("sls")
      + sls[combination].fW * W_up("sls")

  combinations.roof.max: {title: Greatest factored pressure, unit: kPa, formula: max(greatest over cases)}
  combinations.roof.max_governs:
    title: Combination that gives the ULS maximum
    type: text
    formula: 'concat(which_max(greatest over cases), ": ", cases[which_max(greatest over cases)].label)'
  combinations.roof.min: {title: Least factored pressure, unit: kPa, formula: min(least over cases)}
  combinations.roof.min_governs:
    title: Combination that gives the ULS minimum
    type: text
    formula: 'concat(which_min(least over cases), ": ", cases[which_min(least over cases)].label)'
  combinations.roof.sls_max: {title: Greatest pressure in service, unit: kPa, formula: max(greatest over sls_cases)}
  combinations.roof.sls_max_governs:
    title: Combination that gives the SLS maximum
    type: text
    formula: 'concat(which_max(greatest over sls_cases), ": ", sls_cases[which_max(greatest over sls_cases)].label)'
  combinations.roof.sls_min: {title: Least pressure in service, unit: kPa, formula: min(least over sls_cases)}
  combinations.roof.sls_min_governs:
    title: Combination that gives the SLS minimum
    type: text
    formula: 'concat(which_min(least over sls_cases), ": ", sls_cases[which_min(least over sls_cases)].label)'

checks:
  combinations.roof.no_wind:
    title: A roof combined without wind
    when: not has_wind
    level: warning
    cite: Project
    message: The roof's combinations leave out wind, and so uplift. Ask for wind.roof_p_min to see why.
  combinations.roof.traffic:
    title: A roof that carries vehicles
    when: any(place == "roof" and design_use in ("garage_light", "garage_medium", "garage_heavy", "sidewalk_over_basement") over live.areas)
    level: warning
    cite: Project
    message: >-
      The roof's combinations keep traffic and snow apart, which NBC 2020 does not allow. Combine them under combinations.effects,
      with L_roof and its surface.
  combinations.roof.counteracting_exceeds:
    title: Counteracting dead load above the full dead load
    when: D_min > D
    level: warning
    cite: Project
    message: The roof's counteracting dead load of {D_min} is more than its full dead load of {D}.

summaries:
  combinations.roof.envelope:
    title: Main roof, combined pressures
    note: >-
      Downward is positive. From the uniform snow load and the extreme net wind pressures on the structure;
      drifts, unbalanced snow and cladding pressures are combined separately.
    order: 5
    values:
      - D
      - D_min
      - {label: Roof live load, value: L}
      - {label: "Snow or rain load, ULS", value: 'S_at("uls")'}
      - {label: "Greatest net wind pressure, ULS", value: 'wind.roof_p_max(limit_state = "uls")'}
      - {label: "Least net wind pressure, ULS", value: 'wind.roof_p_min(limit_state = "uls")'}
      - {label: ULS maximum, value: max}
      - {label: given by, value: max_governs}
      - {label: ULS minimum, value: min}
      - {label: given by, value: min_governs}
      - {label: SLS maximum, value: sls_max}
      - {label: given by, value: sls_max_governs}
      - {label: SLS minimum, value: sls_min}
      - {label: given by, value: sls_min_governs}
