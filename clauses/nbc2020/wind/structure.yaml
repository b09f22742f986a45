# Main structure: low buildings, buildings of any height, and full and partial loading.
defaults: {evidence: text, source: nbc-2020}

rules:
  wind.general.<direction>.partial.<case>.share:
    cite: 4.1.7.9.(1)
    table:
      rows: case
      values: {a: 1, b: 0.75, c: 0.75, d: 0.56}
  wind.general.<direction>.partial.<case>.offset:
    cite: 4.1.7.9.(1)
    table:
      rows: case
      values: {a: 0, b: 0.15, c: 0, d: 0.15}

keep:
  wind.z: Figure 4.1.7.6.-A, Note (5)
  wind.y: Figure 4.1.7.6.-A, Note (4)
  wind.low.foundation_factor: Figure 4.1.7.6.-A, Note (2)
  wind.low.A.x2: Figure 4.1.7.6.-A, Note (6)
  wind.low.A.x2E: Figure 4.1.7.6.-A, Note (6)
  wind.low.A.x_suction: Figure 4.1.7.6.-A, Note (6)
  wind.low.A.<surface>.CpCg: {cite: Table 4.1.7.6., symbol: CgCp, note: ""}
  wind.low.B.<surface>.CpCg: {cite: Table 4.1.7.6., symbol: CgCp, note: ""}
  wind.low.A.<surface>.p: same
  wind.low.B.<surface>.p: same
  wind.general.<direction>.p_windward_at: same
  wind.general.<direction>.p_windward: same
  wind.general.<direction>.p_leeward: same
  wind.general.<direction>.p_side: same
  wind.general.<direction>.p_roof_at: same
  wind.low.A.<surface>.p_net_min: same
  wind.low.A.<surface>.p_net_max: same
  wind.low.B.<surface>.p_net_min: same
  wind.low.B.<surface>.p_net_max: same
  wind.general.<direction>.Cp_windward: same
  wind.general.<direction>.Cp_leeward: same
  wind.general.<direction>.Cp_side: same
  wind.general.<direction>.Cp_roof_at: same
  wind.general.<direction>.p_roof_upwind: same
  wind.general.<direction>.p_roof_downwind: same
  wind.h_leeward: same
  wind.Ce_wall_at: same
  wind.Ce_roof: same
  wind.general.<direction>.V: same
