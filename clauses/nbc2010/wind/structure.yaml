# Main structure: low buildings, buildings of any height, and full and partial loading.
defaults: {evidence: text, source: obc-2012}

checks:
  wind.low.partial_loading:
    title: Partial loading of a low building
    about: [A.<surface>.p, B.<surface>.p]
    when: "true"
    level: note
    message: >-
      This edition does not exempt the low-building pressures from partial loading. For its cases, ask for
      wind.general.across.partial and wind.general.along.partial.
    cite: 4.1.7.3.(1)
  wind.low.slope_interpolated:
    title: Interpolation on the roof slope
    about: [A.<surface>.CpCg]
    when: 5 < roof.slope < 20 or 20 < roof.slope < 30 or 45 < roof.slope < 90
    level: note
    message: The case A coefficients are interpolated on the slope. For this edition, that is recalled but not confirmed.
    basis: commentary
    cite: Commentary I
    evidence: recalled
    source: recall

keep:
  wind.low.A.<surface>.p: 4.1.7.1.(1)
  wind.low.B.<surface>.p: 4.1.7.1.(1)
  wind.general.<direction>.p_windward_at: 4.1.7.1.(1)
  wind.general.<direction>.p_windward: 4.1.7.1.(1)
  wind.general.<direction>.p_leeward: 4.1.7.1.(1)
  wind.general.<direction>.p_side: 4.1.7.1.(1)
  wind.general.<direction>.p_roof_at: 4.1.7.1.(1)
  wind.low.A.<surface>.p_net_min: 4.1.7.1.(3)
  wind.low.A.<surface>.p_net_max: 4.1.7.1.(3)
  wind.low.B.<surface>.p_net_min: 4.1.7.1.(3)
  wind.low.B.<surface>.p_net_max: 4.1.7.1.(3)
  wind.general.<direction>.V: 4.1.7.1.(2)
  wind.general.<direction>.partial.<case>.share: 4.1.7.3.(1)
  wind.general.<direction>.partial.<case>.offset: 4.1.7.3.(1)
  wind.z: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.low.A.<surface>.CpCg: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.low.B.<surface>.CpCg: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.h_leeward: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.Ce_wall_at: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.Ce_roof: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.general.<direction>.p_roof_upwind: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.general.<direction>.p_roof_downwind: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.y: {cite: same, evidence: secondary, source: course-notes-2010}
  wind.low.foundation_factor: {cite: same, evidence: recalled, source: recall}
  wind.low.A.x2: {cite: same, evidence: recalled, source: recall}
  wind.low.A.x2E: {cite: same, evidence: recalled, source: recall}
  wind.low.A.x_suction: {cite: same, evidence: recalled, source: recall}
  wind.low_extended: {cite: same, evidence: recalled, source: recall}
  wind.general.<direction>.Cp_windward: {cite: "Commentary I, Figure I-15", evidence: recalled, source: recall}
  wind.general.<direction>.Cp_leeward: {cite: "Commentary I, Figure I-15", evidence: recalled, source: recall}
  wind.general.<direction>.Cp_side: {cite: "Commentary I, Figure I-15", evidence: recalled, source: recall}
  wind.general.<direction>.Cp_roof_at: {cite: "Commentary I, Figure I-15", evidence: recalled, source: recall}
