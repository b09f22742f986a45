defaults: {evidence: recalled, source: recall}

rules:
  snow.meltwater:
    title: Meltwater from adjacent surfaces
    internal: true
    cite: 4.1.6.2.
    not_covered: The code asks that meltwater draining from adjacent surfaces be allowed for, and gives no figure.
  snow.other_curves:
    title: Curved roofs that are not circular arcs
    internal: true
    cite: 4.1.6.2.
    not_covered: Only circular arches and domes are encoded.
  snow.ponding:
    title: Ponding under deflection
    internal: true
    cite: 4.1.6.4.
    not_covered: The extra water that collects as a roof deflects depends on its stiffness, and is not worked out.
  snow.small_roof_relief:
    title: Relief for a small roof far below the upper roof
    internal: true
    basis: commentary
    cite: Commentary G
    not_covered: The figures for this relief are unknown, so a canopy takes the full drift.
  snow.solar.<array>.S_max:
    title: Greatest snow load on the roof at the panels
    symbol: S_max
    unit: kPa
    cite: 4.1.6.
    not_covered: There is no rule for snow on roofs with solar panels before NBC 2020.
