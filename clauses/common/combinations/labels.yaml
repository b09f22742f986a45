# Each combination of an effect in words: the loads that were given, with the factors that were really used.
# A `side` names only what counts toward the greatest or the least effect; `either` names all that may count.
defaults: {basis: mechanics, cite: Sum of factored loads}

rules:
  combinations.counts:
    title: An effect that is left out where it helps is named
    type: boolean
    internal: true
    parameters:
      x: {title: Effect, unit: any}
      side: &side {title: The effect whose loads are named, choices: [greatest, least, either]}
    formula: if(side == "either", x, adverse(x, side)) != 0
  combinations.joined:
    title: Two lists of terms as one
    type: text
    internal: true
    parameters: {first: {title: Terms, type: text}, more: {title: Further terms, type: text}}
    note: A list with no terms reads "0".
    formula: if(more == "0", first, if(first == "0", more, concat(first, " + ", more)))
  combinations.either:
    title: The combinations for the greatest and the least effect, once if they are the same
    type: text
    internal: true
    parameters: {first: {title: For the greatest, type: text}, second: {title: For the least, type: text}}
    formula: if(first == second, first, concat(first, " or ", second))

  combinations.effects.<effect>.shown:
    title: Factor on L that a label shows
    internal: true
    parameters: {f: {title: Factor on live load, min: 0}}
    formula: if(given(L), f, 0)
  combinations.effects.<effect>.absent:
    title: Principal load of a combination that is not given
    note: Such a combination is kept, since the other loads can act without that one.
    type: text
    internal: true
    parameters:
      no_live: {title: Live load leads and is not given, type: boolean}
      no_snow: {title: Snow leads and is not given, type: boolean}
      no_wind: {title: Wind leads and is not given, type: boolean}
      no_earthquake: {title: Earthquake leads and is not given, type: boolean}
    formula: if(no_live, " (no L)", if(no_snow, " (no S)", if(no_wind, " (no W)", if(no_earthquake, " (no E)", ""))))
  combinations.effects.<effect>.further_terms:
    title: Terms of the further effects
    type: text
    internal: true
    parameters:
      fD: {title: Factor on dead load, min: 0}
      fL: {title: Principal factor on live load, min: 0}
      fLc: {title: Companion factor on live load, min: 0}
      fS: {title: Principal factor on snow load, min: 0}
      fSc: {title: Companion factor on snow load, min: 0}
      sense: &sense {title: The effect sought, choices: [greatest, least]}
      side: *side
    cases:
      - {when: not (has_further_live or has_further_permanent), value: "0"}
      - otherwise: >-
          terms(factor_on_storage(fL, fLc), "L_storage", factor_on_liquid(fL, fLc), "L_liquid",
          factor_on_roof(fL, fLc, fS, fSc, sense), "L_roof", if(given(D_removable) and counts(D_removable, side), fD, 0), "D_removable",
          if(soil_counts(side), soil_factor(fD), 0), "D_soil", if(given(H) and counts(H, side), fH, 0), "H",
          if(given(P), fP, 0), "P", if(given(T) and counts(T, side), fT, 0), "T")
  combinations.effects.<effect>.soil_counts:
    title: The soil is named
    type: boolean
    internal: true
    parameters: {side: *side}
    formula: given(D_soil) and (soil_resists or counts(D_soil, side))
  combinations.effects.<effect>.crane_counts:
    title: Crane load that acts as live load is named
    type: boolean
    internal: true
    parameters: {side: *side}
    formula: (given(C) or given(C_side)) and (side == "either" or crane_adverse(side) != 0)

  combinations.effects.<effect>.cases.<combination>.words:
    title: Combination, for one sense
    type: text
    internal: true
    parameters: {sense: *sense, side: *side}
    formula: >-
      concat(joined(joined(terms(if(given(D), uls[combination].D, 0), "D", shown(uls[combination].L), "L",
      if(given(S), uls[combination].S, 0), "S", if(given(W), uls[combination].W, 0), "W", if(given(E), uls[combination].E, 0), "E",
      shown(companion_live(uls[combination].Lc)), "L",
      companion_snow(uls[combination].L, uls[combination].Lc, uls[combination].Sc, sense), "S", uls[combination].Wc, "W"),
      further_terms(uls[combination].D, uls[combination].L, uls[combination].Lc, uls[combination].S, uls[combination].Sc, sense, side)),
      terms(if(crane_counts(side), crane_factor, 0), "C")),
      absent(uls[combination].L != 0 and not (given(L) or has_further_live or crane_factor > 0), uls[combination].S != 0 and not given(S),
      uls[combination].W != 0 and not given(W), uls[combination].E != 0 and not given(E)))
  combinations.effects.<effect>.cases.<combination>.label:
    title: Combination
    type: text
    formula: if(given(L_roof), either(words("greatest", "either"), words("least", "either")), words("greatest", "either"))
  combinations.effects.<effect>.sls_cases.<combination>.words:
    title: Combination, for one side
    type: text
    internal: true
    parameters: {side: *side}
    formula: >-
      concat(joined(terms(if(given(D), sls[combination].D, 0), "D", shown(sls[combination].L), "L",
      if(has_sls_snow, sls[combination].S, 0), "S_sls", if(has_sls_wind, sls[combination].W, 0), "W_sls",
      shown(fL - sls[combination].L), "L", sls[combination].Sc, "S_sls", sls[combination].Wc, "W_sls"),
      if(plain, "0", further_words(side))),
      absent(sls[combination].L != 0 and not (given(L) or has_further_live or has_crane), sls[combination].S != 0 and not has_sls_snow,
      sls[combination].W != 0 and not has_sls_wind, false))
  combinations.effects.<effect>.sls_cases.<combination>.further_words:
    title: Terms of the further effects
    type: text
    internal: true
    parameters: {side: *side}
    formula: >-
      terms(if(given(L_storage), sls[combination].fL_storage, 0), "L_storage", if(given(L_liquid), fL, 0), "L_liquid", fL_roof, "L_roof",
      if(crane_counts(side), sls[combination].fL, 0), "C",
      if(given(D_removable) and counts(D_removable, side), sls[combination].D, 0), "D_removable",
      if(soil_counts(side), sls[combination].D, 0), "D_soil", if(given(H) and counts(H, side), sls_restraint_factor, 0), "H",
      if(given(P), sls_restraint_factor, 0), "P", if(given(T) and counts(T, side), sls_restraint_factor, 0), "T")
  combinations.effects.<effect>.sls_cases.<combination>.label: {title: Combination, type: text, formula: words("either")}

  combinations.effects.<effect>.sls_max_governs:
    title: Combination that gives the SLS maximum
    type: text
    formula: 'concat(which_max(greatest over sls_cases), ": ", sls_cases[which_max(greatest over sls_cases)].words("greatest"))'
  combinations.effects.<effect>.sls_min_governs:
    title: Combination that gives the SLS minimum
    type: text
    formula: 'concat(which_min(least over sls_cases), ": ", sls_cases[which_min(least over sls_cases)].words("least"))'
