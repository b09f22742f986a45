# Which procedure applies, and the dynamic exposure and gust effect factors.
defaults: {basis: code, evidence: text, source: obc-2012-amended}

rules:
  wind.procedure:
    cite: 4.1.7.2.
    cases:
      - {when: fn_known and fn <= 0.25, value: wind_tunnel, cite: 4.1.7.2.(3)(a)}
      - {when: buffeting, value: wind_tunnel, cite: 4.1.7.1.(4)}
      - {when: slenderness > 6, value: wind_tunnel, cite: 4.1.7.2.(3)(b)}
      - {when: building.height > height_limit, value: dynamic, cite: 4.1.7.2.(2)(b)}
      - {when: slenderness > 4, value: dynamic, cite: 4.1.7.2.(2)(c)}
      - {when: fn_known and fn < 1, value: dynamic, cite: 4.1.7.2.(2)(a)}
      - {when: use_dynamic, value: dynamic, cite: 4.1.7.1.(2)(b)}
      - otherwise:
        value: static
        cite: 4.1.7.2.(1)
  wind.general.<direction>.dynamic.V_ref:
    empirical: true
    cite: 4.1.7.8.(4)
    formula: sqrt(2 * Iw * 1000 * q / 1.2929)
  wind.general.<direction>.dynamic.f:
    cite: 4.1.7.8.(4)
    note: The lowest natural frequency, as Ontario prints it. NBC 2020 uses the along-wind frequency.
    formula: if(given(frequency_across) and given(frequency_along), fn, frequency)

checks:
  wind.occupancy_unused:
    title: Very slender building without occupants
    about: [procedure]
    when: not occupied and slenderness > 6
    level: note
    message: wind.occupied has no effect in this edition. NBC 2020 would spare an unoccupied building the wind tunnel.
    cite: 4.1.7.2.(3)(b)

withdraw:
  wind.buffeting_unused: From NBC 2015 wake buffeting and channelling call for a wind tunnel test.

keep:
  wind.general.<direction>.w: {cite: 4.1.7.2.(2)(c), note: ""}
  wind.w_min: 4.1.7.2.(2)(c)
  wind.height_limit: 4.1.7.2.(2)(b)
  wind.frequency_not_checked: 4.1.7.2.(2)(a)
  wind.tunnel_required: 4.1.7.1.(4)
  wind.fn_rayleigh: {cite: "Commentary I of NBC 2010, Equation (7)", basis: commentary, evidence: secondary, source: commentary-errata-2010}
  wind.exposure_C: 4.1.7.8.(3)
  wind.city_centre_unused: 4.1.7.8.(3)
  wind.Ce_dynamic_at: {cite: 4.1.7.8., cases: [4.1.7.8.(2), 4.1.7.8.(3)]}
  wind.general.<direction>.Cg: {cite: 4.1.7.8.(4), cases: [4.1.7.3.(8)(a), {cite: 4.1.7.8.(4), basis: code}]}
  wind.general.<direction>.dynamic.K: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.CeH: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.VH: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.s: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.x0: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.F: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.nu: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.gp: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.sigma_mu: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.beta: 4.1.7.8.(4)
  wind.general.<direction>.dynamic.B: {cite: Figure 4.1.7.8., evidence: recalled, source: recall, note: The integral is the one printed on the figure of NBC 2020.}
