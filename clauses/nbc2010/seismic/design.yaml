# Dynamic scaling, drift, diaphragms and components.
defaults: {evidence: text, source: obc-2012}

keep:
  seismic.sfrs.<sfrs>.dynamic.Vd_min: {cite: 4.1.8.12.(8), cases: [4.1.8.12.(9), 4.1.8.12.(8)]}
  seismic.sfrs.<sfrs>.dynamic.Vd: 4.1.8.12.
  seismic.sfrs.<sfrs>.dynamic.scale: 4.1.8.12.(10)
  seismic.sfrs.<sfrs>.dynamic.scale_deflection: 4.1.8.12.(11)

  seismic.drift_limit: {cite: 4.1.8.13.(3), cases: [4.1.8.13.(3), {cite: 4.1.8.13.(3), basis: code, note: ""}, 4.1.8.13.(3)]}
  seismic.sfrs.<sfrs>.deflection_factor: 4.1.8.13.(2)
  seismic.sfrs.<sfrs>.storeys.<storey>.drift: 4.1.8.13.(2)
  seismic.sfrs.<sfrs>.storeys.<storey>.drift_ratio: 4.1.8.13.(3)
  seismic.sfrs.<sfrs>.storeys.<storey>.drift_allowed: 4.1.8.13.(3)
  seismic.sfrs.<sfrs>.storeys.<storey>.over_drift: 4.1.8.13.(3)

  seismic.components.<component>.factors: {cite: Table 4.1.8.18.}
  seismic.components.<component>.Ax: 4.1.8.18.(1)
  seismic.components.<component>.Sp: 4.1.8.18.(1)
  seismic.components.<component>.Vp: 4.1.8.18.(1)
  seismic.components.<component>.required: 4.1.8.18.(2)
  seismic.components.<component>.Vp_connection:
    cite: 4.1.8.18.(8)
    cases:
      - 4.1.8.18.(8)
      - 4.1.8.18.(8)
      - 4.1.8.18.(8)(e)
      - 4.1.8.18.(8)(b)
      - 4.1.8.18.(8)(c)
      - {cite: Reading of 4.1.8.18.(8)(c), basis: reading}
  seismic.components.<component>.deflection_factor: 4.1.8.18.(10)
  seismic.components.<component>.vertical: 4.1.8.18.(7)
  seismic.components.<component>.too_heavy:
    cite: 4.1.8.18.(6)
    message: >-
      {component} weighs more than 10% of its floor. If it is a tank, or is flexible or flexibly connected, its force must come
      from rational analysis instead of Vp.
  seismic.components.<component>.above_top: same

  seismic.general_requirements: same
  seismic.dynamic_analysis: same
  seismic.varying_RdRo: same
  seismic.separation: same
  seismic.capacity_design: same
  seismic.foundations: same

rules:
  seismic.sfrs.<sfrs>.dynamic.Ved:
    title: Adjusted elastic base shear
    symbol: V_ed
    unit: kN
    cite: 4.1.8.12.(5)
    cases:
      - when: short_period_reduction and has_V_max
        formula: Ve * min(1, 2 * S_at(0.2) / (3 * S_Ta))
        cite: 4.1.8.12.(6)
        evidence: recalled
        source: recall
        note: The conditions are read in the text; the factor is recalled.
      - otherwise: Ve
  seismic.sfrs.<sfrs>.dynamic.Vd_analysis: {cite: 4.1.8.12.(7), formula: Ved * IE / RdRo}
  seismic.sfrs.<sfrs>.diaphragm_min:
    title: Least force on the diaphragm at each level
    symbol: F_dmin
    unit: kN
    cite: 4.1.8.15.(1)(b)
    note: The force that follows from the capacity of the system may be larger.
    cases:
      - {when: given(building.storeys) or given(storey_count), formula: V / N}
      - {otherwise: , not_applicable: the number of storeys is not given}
  seismic.site_stability:
    title: Site stability
    internal: true
    cite: 4.1.8.17.
    not_covered: Slope stability needs a geotechnical evaluation.
  seismic.liquefiable_short_period:
    title: Short-period buildings on liquefiable soil
    internal: true
    cite: 4.1.8.4.(6)
    not_covered: Where Ta is 0.5 s or less, the site may be classed as if its soil did not liquefy. Type that class to use this.
