# The simplified seismic procedure has a base shear of its own.
defaults: {basis: mechanics, cite: Comparison of base shears}

rules:
  lateral.has_earthquake:
    cite: Project
    formula: if(seismic.method == "simplified", any(known(Vs) over seismic.simplified.sfrs), any(known(V) over seismic.sfrs))
  lateral.<way>.earthquake:
    note: The greatest among the systems for this direction. A system with no direction counts in both.
    cases:
      - when: seismic.method == "simplified" and any(typed(seismic.sfrs[sfrs].direction, way) == way over seismic.simplified.sfrs)
        formula: >-
          max(E over combinations.uls) * max(Vs over seismic.simplified.sfrs where typed(seismic.sfrs[sfrs].direction, way) == way)
        cite: Comparison of base shears, simplified procedure
      - when: given(seismic.sfrs) and all(typed(direction, way) != way over seismic.sfrs)
        not_applicable: no seismic force resisting system is given for this direction
      - otherwise: max(E over combinations.uls) * max(V over seismic.sfrs where typed(direction, way) == way)
