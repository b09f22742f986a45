# Which procedure applies, and the dynamic exposure and gust effect factors.
defaults: {basis: commentary, cite: Commentary I, evidence: recalled, source: recall}

rules:
  wind.general.<direction>.w:
    title: Effective width
    symbol: w
    unit: m
    basis: code
    cite: 4.1.7.2.
    cases:
      - {when: given(building.storeys), formula: sum(z * W_i over storeys) / sum(z over storeys)}
      - otherwise: W
  wind.w_min:
    title: Minimum effective width
    symbol: w_min
    unit: m
    basis: code
    cite: 4.1.7.2.
    formula: min(w over general)
  wind.height_limit:
    title: Greatest height for the static procedure
    symbol: H_max
    unit: m
    internal: true
    basis: code
    cite: 4.1.7.2.
    evidence: secondary
    source: commentary-errata-2010
    value: 120
  wind.procedure:
    title: Procedure
    type: text
    choices: [static, dynamic, wind_tunnel]
    basis: code
    cite: 4.1.7.2.
    cases:
      - {when: building.height > height_limit, value: dynamic, evidence: secondary, source: commentary-errata-2010}
      - {when: slenderness > 4 or use_dynamic, value: dynamic}
      - otherwise:
        value: static
  wind.fn_rayleigh:
    title: Lowest natural frequency by Rayleigh's method
    symbol: f_n
    unit: Hz
    internal: true
    evidence: secondary
    source: commentary-errata-2010
    not_applicable: NBC 2005 has no frequency limit, and its Commentary no estimate of the frequency

  wind.exposure_C:
    title: Exposure C applies
    type: boolean
    internal: true
    formula: site.city_centre
  wind.Ce_dynamic_at:
    title: Dynamic exposure factor at a height
    symbol: C_e
    empirical: true
    parameters: {z: {title: Height above grade, unit: m, min: 0}}
    cases:
      - {when: dynamic_exposure == "open", formula: "clamp((z / 10)^0.28, 1.0, 2.5)"}
      - {when: dynamic_exposure == "rough", formula: "clamp(0.5 * (z / 12.7)^0.50, 0.5, 2.5)"}
      - otherwise: clamp(0.4 * (z / 30)^0.72, 0.4, 2.5)
  wind.general.<direction>.dynamic.K:
    title: Roughness coefficient
    symbol: K
    table: {rows: dynamic_exposure, values: {open: 0.08, rough: 0.10, city: 0.14}}
  wind.general.<direction>.dynamic.beta:
    title: Damping ratio
    symbol: beta
    internal: true
    cases:
      - when: given(material) and not given(damping)
        table: {rows: material, values: {steel: 0.01, concrete: 0.02, composite: 0.015}}
      - otherwise: damping
  wind.general.<direction>.dynamic.CeH:
    title: Exposure factor at the top of the building
    symbol: C_eH
    formula: Ce_dynamic_at(building.height)
  wind.general.<direction>.dynamic.V_ref:
    title: Reference wind speed at 10 m
    symbol: V_ref
    unit: m/s
    empirical: true
    note: It is not known whether the importance factor enters here in this edition. It is left out.
    formula: 39.2 * sqrt(q)
  wind.general.<direction>.dynamic.VH:
    title: Mean wind speed at the top of the building
    symbol: V_H
    unit: m/s
    formula: V_ref * sqrt(CeH)
  wind.general.<direction>.dynamic.B:
    title: Background turbulence factor
    symbol: B
    empirical: true
    formula: >-
      4 / 3 * integral(1 / (1 + x * building.height / 457) * 1 / (1 + x * w / 122) * x / (1 + x^2)^(4 / 3),
      x, 0, 914 / building.height)
  wind.general.<direction>.dynamic.f:
    title: Frequency in the size reduction factor and the gust energy ratio
    symbol: f
    unit: Hz
    formula: fnD
  wind.general.<direction>.dynamic.s:
    title: Size reduction factor
    symbol: s
    formula: pi / 3 * 1 / (1 + 8 * f * building.height / (3 * VH)) * 1 / (1 + 10 * f * w / VH)
  wind.general.<direction>.dynamic.x0:
    title: Reduced frequency
    symbol: x_0
    empirical: true
    formula: 1220 * f / VH
  wind.general.<direction>.dynamic.F:
    title: Gust energy ratio
    symbol: F
    formula: x0^2 / (1 + x0^2)^(4 / 3)
  wind.general.<direction>.dynamic.nu:
    title: Average fluctuation rate
    symbol: nu
    unit: Hz
    formula: fnD * sqrt(s * F / (s * F + beta * B))
  wind.general.<direction>.dynamic.gp:
    title: Peak factor
    symbol: g_p
    empirical: true
    formula: sqrt(2 * ln(nu * 3600)) + 0.577 / sqrt(2 * ln(nu * 3600))
  wind.general.<direction>.dynamic.sigma_mu:
    title: Coefficient of variation of the response
    symbol: σ/μ
    formula: sqrt(K / CeH * (B + s * F / beta))
  wind.general.<direction>.Cg:
    title: Gust effect factor
    symbol: C_g
    cases:
      - {when: procedure == "static", formula: wind.Cg, basis: code, cite: 4.1.7.1., evidence: secondary, source: cssbi-b15-07}
      - otherwise: 1 + dynamic.gp * dynamic.sigma_mu

checks:
  wind.frequency_not_checked:
    title: Susceptibility to vibration
    about: [procedure]
    when: procedure == "static"
    level: note
    message: >-
      The static procedure follows from height and width alone. If light weight, low frequency and low damping make the building
      prone to vibration, set wind.use_dynamic.
    basis: code
    cite: 4.1.7.2.
  wind.frequency_low:
    title: Low frequency under the static procedure
    about: [procedure]
    when: procedure == "static" and fn_known and fn < 1
    level: warning
    message: >-
      The frequency, {fn}, has no effect, as this edition sets no limit on it. Later editions do not allow the static procedure
      below 1 Hz. Consider wind.use_dynamic.
    basis: commentary
    cite: Commentary I of NBC 2010, summary of changes
    evidence: secondary
    source: commentary-errata-2010
  wind.buffeting_unused:
    title: Wake buffeting and channelling
    about: [procedure]
    when: buffeting
    level: warning
    message: This edition has no rule for wake buffeting or channelling, and the pressures do not allow for them. Consider a wind tunnel test.
    basis: code
    cite: 4.1.7.2.
