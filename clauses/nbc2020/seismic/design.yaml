# Dynamic scaling, drift, diaphragms and components.
defaults: {evidence: text, source: nbc-2020}

keep:
  seismic.sfrs.<sfrs>.dynamic.Ved: {cite: same, cases: same}
  seismic.sfrs.<sfrs>.dynamic.Vd_analysis: same
  seismic.sfrs.<sfrs>.dynamic.Vd_min: {cite: same, cases: same}
  seismic.sfrs.<sfrs>.dynamic.Vd: same
  seismic.sfrs.<sfrs>.dynamic.scale: same
  seismic.sfrs.<sfrs>.dynamic.scale_deflection: same

  seismic.drift_limit: {cite: same, cases: same}
  seismic.sfrs.<sfrs>.deflection_factor: {cite: same, cases: [4.1.8.10.(8), 4.1.8.13.(2)]}
  seismic.sfrs.<sfrs>.storeys.<storey>.drift: same
  seismic.sfrs.<sfrs>.storeys.<storey>.drift_ratio: same
  seismic.sfrs.<sfrs>.storeys.<storey>.drift_allowed: same
  seismic.sfrs.<sfrs>.storeys.<storey>.over_drift: same
  seismic.sfrs.<sfrs>.diaphragm_min: same

  seismic.components.<component>.factors: {cite: same}
  seismic.components.<component>.Ax: same
  seismic.components.<component>.Sp: same
  seismic.components.<component>.required: same
  seismic.components.<component>.Vp_connection:
    cite: same
    cases:
      - 4.1.8.18.(7)
      - 4.1.8.18.(7)
      - 4.1.8.18.(7)(g)(ii)
      - 4.1.8.18.(7)(b)
      - 4.1.8.18.(7)(c)
      - {cite: Reading of 4.1.8.18.(7)(c), basis: reading}
  seismic.components.<component>.deflection_factor: same
  seismic.components.<component>.vertical: same
  seismic.components.<component>.too_heavy: same
  seismic.components.<component>.above_top: same

  seismic.general_requirements: same
  seismic.liquefiable_short_period: 4.1.8.4.(5)
  seismic.dynamic_analysis: same
  seismic.varying_RdRo: same
  seismic.separation: same
  seismic.capacity_design: same
  seismic.foundations: same
  seismic.site_stability: same
  seismic.glazing: same
  seismic.isolation: same

rules:
  seismic.components.<component>.Vp: {cite: 4.1.8.18.(1), formula: 0.3 * S_at(0.2) * IE * Sp * weight}
  seismic.solar_arrays:
    title: Ballasted solar arrays
    internal: true
    cite: 4.1.8.18.(17)
    not_covered: Reliance on friction for ballasted solar arrays is not encoded.
