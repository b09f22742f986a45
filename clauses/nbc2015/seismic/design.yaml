# Dynamic scaling, drift, diaphragms and components.
defaults: {evidence: text, source: obc-2012-amended}

keep:
  seismic.sfrs.<sfrs>.dynamic.Vd_analysis: same
  seismic.sfrs.<sfrs>.dynamic.Vd: same
  seismic.sfrs.<sfrs>.dynamic.scale: same
  seismic.sfrs.<sfrs>.dynamic.scale_deflection: same

  seismic.drift_limit: {cite: same, cases: same}
  seismic.sfrs.<sfrs>.storeys.<storey>.drift: same
  seismic.sfrs.<sfrs>.storeys.<storey>.drift_ratio: same
  seismic.sfrs.<sfrs>.storeys.<storey>.drift_allowed: same
  seismic.sfrs.<sfrs>.storeys.<storey>.over_drift: same
  seismic.sfrs.<sfrs>.diaphragm_min: same

  seismic.components.<component>.factors:
    cite: same
    change:
      elevator_equipment_rigid:    [22, 1.00, 1.00, 1.25]
      elevator_equipment_flexible: [22, 1.00, 2.50, 2.50]
      elevator_rail:               [22, 1.00, 1.00, 2.50]
      pallet_rack:                 [23, 1.00, 2.50, 2.50]
      hazardous_pallet_rack:       [24, 1.50, 2.50, 2.50]
  seismic.components.<component>.Ax: same
  seismic.components.<component>.Sp: same
  seismic.components.<component>.Vp: same
  seismic.components.<component>.Vp_connection:
    cite: 4.1.8.18.(7)
    cases:
      - 4.1.8.18.(7)
      - 4.1.8.18.(7)
      - 4.1.8.18.(7)(e)
      - 4.1.8.18.(7)(b)
      - 4.1.8.18.(7)(c)
      - {cite: Reading of 4.1.8.18.(7)(c), basis: reading}
  seismic.components.<component>.deflection_factor: 4.1.8.18.(9)
  seismic.components.<component>.vertical: 4.1.8.18.(6)
  seismic.components.<component>.too_heavy: 4.1.8.18.(5)
  seismic.components.<component>.above_top: same

  seismic.general_requirements: same
  seismic.liquefiable_short_period: 4.1.8.4.(8)
  seismic.dynamic_analysis: same
  seismic.varying_RdRo: same
  seismic.separation: same
  seismic.capacity_design: same
  seismic.foundations: same
  seismic.site_stability: same

rules:
  seismic.sfrs.<sfrs>.dynamic.Ved:
    cite: 4.1.8.12.(5)
    cases:
      - when: short_period_reduction and has_V_max
        formula: Ve * min(1, max(2 * S_at(0.2) / (3 * S_Ta), S_at(0.5) / S_Ta))
        cite: 4.1.8.12.(6)
      - otherwise: Ve
  seismic.sfrs.<sfrs>.dynamic.Vd_min:
    cite: 4.1.8.12.(8)
    cases:
      - {when: given(period) and tall_timber, formula: V, cite: 4.1.8.12.(12)}
      - {when: not static_permitted and not irregular.none, formula: V, cite: 4.1.8.12.(9)}
      - otherwise: 0.8 * V
  seismic.sfrs.<sfrs>.deflection_factor:
    cite: 4.1.8.13.(2)
    note: Any increase for foundation movement is left to the engineer.
    cases:
      - {when: irregular.type9 and hazard_short >= 0.5, formula: 1.2 * RdRo / IE, cite: 4.1.8.10.(6)}
      - otherwise: RdRo / IE
  seismic.components.<component>.required:
    cite: 4.1.8.18.(2)
    formula: not 6 <= category <= 22 or building.importance == "post_disaster" or not low_hazard

  seismic.glazing:
    title: Glass fallout
    internal: true
    cite: 4.1.8.18.(14)
    not_covered: The displacement that glazing must take is not encoded.
  seismic.isolation:
    title: Seismic isolation and supplemental energy dissipation
    internal: true
    cite: 4.1.8.19.
    not_covered: Isolated and damped structures, and the components in them, need non-linear analysis and are not encoded.
