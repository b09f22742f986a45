# Each combination of an effect in words, with the factors that were really used.
defaults: {basis: mechanics, cite: Sum of factored loads}

rules:
  combinations.effects.<effect>.shown:
    title: Factor on L that a label shows
    note: None where the effect has only live loads of other kinds.
    internal: true
    parameters: {f: {title: Factor on live load, min: 0}}
    formula: if(given(L) or not (has_further_live or has_crane), f, 0)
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
      sense: &sense {title: "1 for the greatest effect, -1 for the least"}
    formula: >-
      terms(factor_on_storage(fL, fLc), "L_storage", factor_on_liquid(fL, fLc), "L_liquid",
      factor_on_roof(fL, fLc, fS, fSc, sense), "L_roof", if(given(D_soil), soil_factor(fD), 0), "D_soil",
      if(given(H), fH, 0), "H", if(given(P), fP, 0), "P", if(given(T), fT, 0), "T")
  combinations.joined:
    title: Two lists of terms as one
    type: text
    internal: true
    parameters: {first: {title: Terms, type: text}, more: {title: Further terms, type: text}}
    note: A list with no terms reads "0".
    formula: if(more == "0", first, concat(first, " + ", more))

  combinations.either:
    title: The combinations for the greatest and the least effect, once if they are the same
    type: text
    internal: true
    parameters: {first: {title: For the greatest, type: text}, second: {title: For the least, type: text}}
    formula: if(first == second, first, concat(first, " or ", second))

  combinations.effects.<effect>.cases.<combination>.words:
    title: Combination, for one sense
    type: text
    internal: true
    parameters: {sense: *sense}
    cases:
      - when: plain
        formula: uls[combination].label
      - otherwise: >-
          joined(joined(uls[combination].label(L = shown(uls[combination].L), Lc = shown(companion_live(uls[combination].Lc)),
          Sc = companion_snow(uls[combination].L, uls[combination].Lc, uls[combination].Sc, sense)),
          further_terms(uls[combination].D, uls[combination].L, uls[combination].Lc, uls[combination].S, uls[combination].Sc, sense)),
          terms(crane_factor, "C"))
  combinations.effects.<effect>.cases.<combination>.label:
    title: Combination
    type: text
    formula: if(plain, uls[combination].label, either(words(1), words(-1)))
  combinations.effects.<effect>.sls_cases.<combination>.label:
    title: Combination
    type: text
    cases:
      - when: plain
        formula: sls[combination].label
      - otherwise: >-
          joined(sls[combination].label(L = shown(sls[combination].L), Lc = shown(fL - sls[combination].L)),
          terms(if(given(L_storage), sls[combination].fL_storage, 0), "L_storage", if(given(L_liquid), fL, 0), "L_liquid",
          fL_roof, "L_roof", if(has_crane, sls[combination].fL, 0), "C", if(given(H), sls_restraint_factor, 0), "H",
          if(given(P), sls_restraint_factor, 0), "P", if(given(T), sls_restraint_factor, 0), "T"))

  combinations.effects.<effect>.sls_max_governs:
    title: Combination that gives the SLS maximum
    type: text
    formula: 'concat(which_max(greatest over sls_cases), ": ", sls_cases[which_max(greatest over sls_cases)].label)'
  combinations.effects.<effect>.sls_min_governs:
    title: Combination that gives the SLS minimum
    type: text
    formula: 'concat(which_min(least over sls_cases), ": ", sls_cases[which_min(least over sls_cases)].label)'
