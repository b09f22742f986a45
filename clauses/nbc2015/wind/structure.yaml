# Main structure: low buildings, buildings of any height, and full and partial loading.
defaults: {basis: code, evidence: text, source: obc-2012-amended}

withdraw:
  wind.low.slope_interpolated: From NBC 2015 the code itself calls for interpolation on the slope.
  wind.low_extended: From NBC 2015 the low-building coefficients serve any height less than the smaller plan dimension.
  wind.low.partial_loading: From NBC 2015 the low-building pressures are exempt from partial loading.

keep:
  wind.z: Figure 4.1.7.6.-A
  wind.y: Figure 4.1.7.6.-A
  wind.low.foundation_factor: Figure 4.1.7.6.-A
  wind.low.A.x2: Figure 4.1.7.6.-A
  wind.low.A.x2E: Figure 4.1.7.6.-A
  wind.low.A.x_suction: Figure 4.1.7.6.-A
  wind.low.A.<surface>.CpCg:
    cite: Figure 4.1.7.6.-A
    evidence: recalled
    source: recall
    note: CSSBI B15-17 confirms only surfaces 1 to 4 up to 5°, without their end zones. NBC 2010 and 2020 have the same table.
  wind.low.B.<surface>.CpCg: {cite: Figure 4.1.7.6.-A, evidence: recalled, source: recall, note: NBC 2010 and 2020 have the same values.}
  wind.low.A.<surface>.p: 4.1.7.3.(1)
  wind.low.B.<surface>.p: 4.1.7.3.(1)
  wind.general.<direction>.p_windward_at: 4.1.7.3.(1)
  wind.general.<direction>.p_windward: 4.1.7.3.(1)
  wind.general.<direction>.p_leeward: 4.1.7.3.(1)
  wind.general.<direction>.p_side: 4.1.7.3.(1)
  wind.general.<direction>.p_roof_at: 4.1.7.3.(1)
  wind.low.A.<surface>.p_net_min: 4.1.7.3.(3)
  wind.low.A.<surface>.p_net_max: 4.1.7.3.(3)
  wind.low.B.<surface>.p_net_min: 4.1.7.3.(3)
  wind.low.B.<surface>.p_net_max: 4.1.7.3.(3)
  wind.general.<direction>.Cp_windward: 4.1.7.5.(2)(a)
  wind.general.<direction>.Cp_leeward: 4.1.7.5.(2)(b)
  wind.general.<direction>.Cp_side: 4.1.7.5.(2)(c)
  wind.general.<direction>.Cp_roof_at: 4.1.7.5.(3)
  wind.general.<direction>.p_roof_upwind: 4.1.7.5.(3)
  wind.general.<direction>.p_roof_downwind: 4.1.7.5.(3)
  wind.h_leeward: 4.1.7.3.(6)
  wind.Ce_wall_at: 4.1.7.3.(6)
  wind.Ce_roof: 4.1.7.3.(6)
  wind.general.<direction>.V: 4.1.7.3.(2)
  wind.general.<direction>.partial.<case>.share: 4.1.7.9.(1)
  wind.general.<direction>.partial.<case>.offset: 4.1.7.9.(1)
