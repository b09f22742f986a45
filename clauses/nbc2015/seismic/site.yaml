defaults: {evidence: text, source: obc-2012-amended}

keep:
  seismic.ground.depth: &classes Table 4.1.8.4.-A
  seismic.ground.mean_Vs: &commentary {cite: same, evidence: recalled, source: recall}
  seismic.ground.mean_N60: *commentary
  seismic.ground.mean_su: *commentary
  seismic.ground.F_profile: *classes
  seismic.ground.E_profile: *classes
  seismic.ground.Vs: {cite: *classes, cases: same}
  seismic.ground.softer_Vs: *classes
  seismic.ground.class_by_Vs: {cite: *classes, cases: same}
  seismic.ground.class_by_N60: *classes
  seismic.ground.class_by_su: {cite: *classes, cases: same}
  seismic.ground.class_by_averages: same
  seismic.ground.site_class: *classes
  seismic.ground.rock_under_soil: *classes
  seismic.ground.soil_softer_than_average: same

  seismic.published_basis: same
  seismic.hazard_variant: same
  seismic.site_specific: {cite: 4.1.8.4.(6), cases: same}
  seismic.class_F: same

  seismic.IE: same
  seismic.hazard_short: same
  seismic.hazard_long: same
  seismic.low_hazard: same
  seismic.lowest_hazard: same

withdraw:
  seismic.exempt: No site is exempt from NBC 2015 on.
  seismic.ratio_not_class_c: From NBC 2015 on, the spectral ratio comes from the design spectrum.

rules:
  seismic.required:
    cite: 4.1.8.1.(1)
    note: No site is exempt.
    value: true
  seismic.coefficient_class:
    cite: 4.1.8.4.(1)
    cases:
      - when: method == "simplified"
        not_applicable: seismic.method is simplified, which uses Fs and no design spectrum
        cite: 4.1.8.1.(2)
      - {when: site.hazard_basis == "class_c" or site.site_class == "F", formula: site.site_class}
      - otherwise:
        refuse: >-
          This edition scales Site Class C values by its own coefficients, but site.hazard_basis is "site", which it accepts
          only for Site Class F. Give this edition's Class C values, under "editions" if other editions need the present ones.
  seismic.hard_rock_factor:
    cite: *classes
    empirical: true
    cases:
      - {when: site.hard_rock_credit, formula: "min(1, 0.04 + (1500 / site.Vs30)^(1/2))"}
      - otherwise: 1
  seismic.Fa: {cite: 4.1.8.4.(7), formula: F0p2}
  seismic.Fv: {cite: 4.1.8.4.(7), formula: F1p0}
  seismic.S_at:
    cite: 4.1.8.4.(9)
    table:
      rows: {by: T, between: linear, outside: hold}
      values:
        0.2: max(F0p2 * site.Sa0p2, F0p5 * site.Sa0p5)
        0.5: F0p5 * site.Sa0p5
        1.0: F1p0 * site.Sa1p0
        2.0: F2p0 * site.Sa2p0
        5.0: F5p0 * site.Sa5p0
        10.0: F10p0 * site.Sa10p0
  seismic.hazard_in_use:
    basis: mechanics
    cite: Project data
    formula: if(method == "simplified", reference_at(0.2), S_at(0.2))
