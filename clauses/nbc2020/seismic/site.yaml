defaults: {evidence: text, source: nbc-2020}

keep:
  seismic.ground.depth: &classes Table 4.1.8.4.-B
  seismic.ground.mean_Vs: &commentary {cite: same, evidence: recalled, source: recall}
  seismic.ground.mean_N60: *commentary
  seismic.ground.mean_su: *commentary
  seismic.ground.F_profile: *classes
  seismic.ground.E_profile: *classes
  seismic.ground.class_by_averages: same
  seismic.hazard_in_use: same
  seismic.required: same
  seismic.IE: Table 4.1.8.5.-A

withdraw:
  seismic.ground.Vs: &X760 Rock under softer material takes the designation X760.
  seismic.ground.softer_Vs: *X760
  seismic.ground.rock_under_soil: *X760
  seismic.ground.soil_softer_than_average: *X760
  seismic.coefficient_class: &direct NBC 2020 gives the hazard for the site's own designation, with no site coefficients.
  seismic.site_specific: *direct
  seismic.hard_rock_factor: *direct
  seismic.PGAref: *direct
  seismic.F0p2: *direct
  seismic.F0p5: *direct
  seismic.F1p0: *direct
  seismic.F2p0: *direct
  seismic.F5p0: *direct
  seismic.F10p0: *direct
  seismic.F_PGA: *direct
  seismic.F_PGV: *direct

rules:
  seismic.ground.class_by_Vs:
    cite: *classes
    cases:
      - {when: site.Vs30 > 1500, value: A}
      - {when: site.Vs30 > 760, value: B}
      - {when: site.Vs30 > 360, value: C}
      - {when: site.Vs30 > 180, value: D}
      - {when: site.Vs30 > 140, value: E}
      - {otherwise: , value: F}
  seismic.ground.class_by_N60:
    cite: *classes
    cases:
      - {when: site.N60 > 50, value: C}
      - {when: site.N60 > 15, value: D}
      - {when: site.N60 > 10, value: E}
      - {otherwise: , value: F}
  seismic.ground.class_by_su:
    cite: *classes
    cases:
      - {when: site.su > 100, value: C}
      - {when: site.su > 50, value: D}
      - {when: site.su > 40, value: E}
      - {otherwise: , value: F}
  seismic.ground.site_class:
    cite: *classes
    cases:
      - {when: F_profile, value: F}
      - {when: E_profile and class_by_averages != "F", value: E}
      - otherwise: class_by_averages
  seismic.ground.measured:
    title: The designation follows from a measured Vs30
    type: boolean
    internal: true
    cite: 4.1.8.4.(2)
    formula: has_Vs and known(site_class) and site.site_class == site_class

  seismic.designation:
    title: Site designation
    symbol: X
    type: text
    cite: 4.1.8.4.(3)
    cases:
      - when: not given(site.site_class) and not ground.described
        not_applicable: the ground is not described by site.site_class, site.Vs30, site.N60, site.su or site.layers
      - when: site.site_class in ("A", "B") and site.soil_over_rock > 3
        value: X760
        cite: 4.1.8.4.
      - when: not ground.measured
        formula: concat("X", site.site_class)
      - when: site.site_class == "F" or ground.E_profile
        formula: concat("X", site.site_class)
        cite: Table 4.1.8.4.-A
      - otherwise: concat("X", floor(site.Vs30 + 0.5))
        cite: 4.1.8.4.(2)(b)
        note: Vs30 is rounded to the nearest m/s.
  seismic.published_basis: {cite: 4.1.8.4.(1), value: site}
  seismic.hazard_variant:
    cite: 4.1.8.4.(1)
    cases:
      - when: site.site_class == "F"
        refuse: Site designation XF has no published hazard. Type the Sa values of a site-specific evaluation.
        cite: 4.1.8.4.(4)
      - otherwise: designation
  seismic.class_F:
    basis: mechanics
    cite: Project data
    formula: (given(site.site_class) or ground.described) and site.site_class == "F"

  seismic.S_at:
    cite: 4.1.8.4.(6)
    cases:
      - when: method == "simplified"
        not_applicable: seismic.method is simplified, which uses Fs and no design spectrum
        cite: 4.1.8.1.(2)
      - when: site.hazard_basis == "class_c"
        cite: 4.1.8.4.(1)
        refuse: >-
          NBC 2020 has no site coefficients and needs the Sa values of the site's own designation, but site.hazard_basis is
          "class_c". Give the 2020 values with the basis "site", under "editions" if other editions need the present ones.
      - when: T > 10.0
        formula: site.Sa10p0
        basis: reading
        cite: Reading of 4.1.8.4.(6)
        note: The spectrum ends at 10 s. Its last value is held.
      - when: interpolation == "linear"
        table:
          rows: {by: T, between: linear, outside: hold}
          values: &spectrum
            0.2: max(site.Sa0p2, site.Sa0p5)
            0.5: site.Sa0p5
            1.0: site.Sa1p0
            2.0: site.Sa2p0
            5.0: site.Sa5p0
            10.0: site.Sa10p0
      - otherwise:
        table:
          rows: {by: T, between: loglog, outside: hold}
          values: *spectrum
  seismic.reference_at:
    cite: 4.1.8.1.(2)(c)
    cases:
      - when: not given(site.X450) and known(designation) and designation == "X450" and site.hazard_basis == "site"
        table:
          rows: &by_period {by: T, between: linear, outside: hold}
          values: {0.2: site.Sa0p2, 0.5: site.Sa0p5, 1.0: site.Sa1p0, 2.0: site.Sa2p0}
      - otherwise:
        table:
          rows: *by_period
          values: {0.2: site.X450.Sa0p2, 0.5: site.X450.Sa0p5, 1.0: site.X450.Sa1p0, 2.0: site.X450.Sa2p0}
  seismic.Fa:
    cite: 4.1.8.4.(7)
    note: Only for the standards that Subsection 4.1.8. refers to. It does not scale the spectrum.
    cases:
      - {when: known(reference_at(0.2)), formula: S_at(0.2) / reference_at(0.2)}
      - {otherwise: , not_applicable: "in NBC 2020 it serves only the material standards, and needs site.X450.Sa0p2"}
  seismic.Fv:
    cite: 4.1.8.4.(7)
    note: Only for the standards that Subsection 4.1.8. refers to. It does not scale the spectrum.
    cases:
      - {when: known(reference_at(1.0)), formula: S_at(1.0) / reference_at(1.0)}
      - {otherwise: , not_applicable: "in NBC 2020 it serves only the material standards, and needs site.X450.Sa1p0"}

  seismic.hazard_short: {title: "Short-period hazard, IE S(0.2)", cite: Table 4.1.8.5.-B, formula: IE * S_at(0.2)}
  seismic.hazard_long: {title: "Long-period hazard, IE S(1.0)", cite: Table 4.1.8.5.-B, formula: IE * S_at(1.0)}
  seismic.category:
    title: Seismic Category
    symbol: SC
    type: text
    choices: [SC1, SC2, SC3, SC4]
    cite: Table 4.1.8.5.-B
    cases:
      - {when: hazard_short > 0.75 or hazard_long > 0.3, value: SC4}
      - {when: hazard_short >= 0.35 or hazard_long >= 0.2, value: SC3}
      - {when: hazard_short >= 0.2 or hazard_long >= 0.1, value: SC2}
      - {otherwise: , value: SC1}
  seismic.low_hazard: {cite: 4.1.8.7.(1)(a), formula: 'category in ("SC1", "SC2")'}
  seismic.lowest_hazard: {cite: 4.1.8.10.(1), formula: category == "SC1"}

checks:
  seismic.assumed_not_XF:
    title: Ground not described
    about: [class_F]
    cite: 4.1.8.11.(2)(c)
    when: not given(site.site_class) and not ground.described
    level: note
    message: No site.site_class or ground property is given, so the site is assumed not to be XF, which permits the upper limit on V.
  seismic.typed_not_scaled:
    title: Typed hazard values
    about: [S_at]
    cite: 4.1.8.4.(1)
    when: given(site.Sa0p2) and not given(site.hazard_basis) and designation not in ("XC", "XF")
    level: note
    message: The typed Sa values are taken as those of site designation {designation}. NBC 2020 applies no site coefficient to them.
    unchecked: silent
  seismic.XF_site_specific:
    title: Site designation XF
    about: [S_at]
    cite: 4.1.8.4.(4)
    when: class_F and not given(site.hazard_basis)
    level: warning
    message: The site is XF, so the typed Sa values must come from a site-specific evaluation. Set site.hazard_basis to "site" if they do.
    unchecked: silent
