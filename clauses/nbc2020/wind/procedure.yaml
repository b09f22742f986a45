# Which procedure applies, and the dynamic exposure and gust effect factors.
defaults: {evidence: text, source: nbc-2020}

rules:
  wind.procedure:
    cite: 4.1.7.2.
    cases:
      - {when: fn_known and fn <= 0.25, value: wind_tunnel, cite: 4.1.7.2.(3)(a)}
      - {when: buffeting, value: wind_tunnel, cite: 4.1.7.1.(4)}
      - {when: slenderness > 6 and occupied, value: wind_tunnel, cite: 4.1.7.2.(3)(b)}
      - {when: building.height > height_limit, value: dynamic, cite: 4.1.7.2.(2)(b)}
      - {when: slenderness > 4, value: dynamic, cite: 4.1.7.2.(2)(c)}
      - {when: fn_known and fn < 1, value: dynamic, cite: 4.1.7.2.(2)(a)}
      - {when: use_dynamic, value: dynamic, cite: 4.1.7.1.(2)(b)}
      - otherwise:
        value: static
        cite: 4.1.7.2.(1)
  wind.general.<direction>.dynamic.f: {cite: 4.1.7.8.(4), formula: fnD}

withdraw:
  wind.occupancy_unused: In NBC 2020 a very slender building needs a wind tunnel only if it contains a human occupancy.

keep:
  wind.general.<direction>.w: same
  wind.w_min: same
  wind.height_limit: same
  wind.frequency_not_checked: same
  wind.tunnel_required: same
  wind.fn_rayleigh: {cite: same, evidence: secondary, source: commentary-errata-2010}
  wind.exposure_C: same
  wind.city_centre_unused: same
  wind.Ce_dynamic_at: {cite: same, cases: same}
  wind.general.<direction>.Cg: {cite: same, cases: same}
  wind.general.<direction>.dynamic.K: same
  wind.general.<direction>.dynamic.V_ref: same
  wind.general.<direction>.dynamic.CeH: same
  wind.general.<direction>.dynamic.VH: same
  wind.general.<direction>.dynamic.s: same
  wind.general.<direction>.dynamic.x0: same
  wind.general.<direction>.dynamic.F: same
  wind.general.<direction>.dynamic.nu: same
  wind.general.<direction>.dynamic.gp: same
  wind.general.<direction>.dynamic.sigma_mu: same
  wind.general.<direction>.dynamic.beta: same
  wind.general.<direction>.dynamic.B: {cite: same, note: ""}
