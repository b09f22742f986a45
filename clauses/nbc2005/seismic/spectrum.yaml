defaults: {evidence: secondary, source: seismic-python-2005}

rules:
  seismic.published_basis:
    title: Ground that the published hazard refers to
    type: text
    internal: true
    cite: 4.1.8.4.(1)
    source: cssbi-b15-07
    value: class_c
  seismic.hazard_variant:
    title: Set of hazard values read at the location
    type: text
    internal: true
    cite: 4.1.8.4.(1)
    source: cssbi-b15-07
    cases:
      - when: site.hazard_basis == "site"
        refuse: A location supplies Site Class C values, but site.hazard_basis is "site". Type the site-specific Sa values, or remove it.
      - otherwise: '""'
  seismic.coefficient_class:
    title: Site Class that the coefficients are read for
    type: text
    internal: true
    cite: 4.1.8.4.(1)
    source: cssbi-b15-07
    cases:
      - {when: site.hazard_basis == "class_c" or site.site_class == "F", formula: site.site_class}
      - otherwise:
        refuse: >-
          This edition scales Site Class C values by its own coefficients, but site.hazard_basis is "site", which it accepts
          only for Site Class F. Give this edition's Class C values, under "editions" if other editions need the present ones.
  seismic.site_specific:
    title: Site coefficient on a site-specific spectrum
    symbol: F
    internal: true
    cite: 4.1.8.4.
    evidence: recalled
    source: recall
    cases:
      - when: site.hazard_basis == "site"
        formula: 1
        basis: reading
        cite: Reading of 4.1.8.4.
        note: The Sa values come from a site-specific evaluation and already hold the site effect, so they are not scaled.
      - otherwise:
        refuse: >-
          Site Class F has no tabulated coefficients and needs a site-specific evaluation. Type its spectrum as the Sa values
          with site.hazard_basis set to "site", or put its coefficients under "overrides".
  seismic.class_F:
    title: The site is of Site Class F
    type: boolean
    internal: true
    basis: mechanics
    cite: Project data
    formula: site.site_class == "F"

  seismic.Fa:
    title: Acceleration-based site coefficient
    symbol: F_a
    cite: Table 4.1.8.4.B.
    table:
      rows: coefficient_class
      columns: {by: site.Sa0p2, at: [0.25, 0.50, 0.75, 1.00, 1.25], between: linear, outside: hold}
      values:
        A: [0.7, 0.7, 0.8, 0.8, 0.8]
        B: [0.8, 0.8, 0.9, 1.0, 1.0]
        C: 1.0
        D: [1.3, 1.2, 1.1, 1.1, 1.0]
        E: [2.1, 1.4, 1.1, 0.9, 0.9]
        F: site_specific
  seismic.Fv:
    title: Velocity-based site coefficient
    symbol: F_v
    cite: Table 4.1.8.4.C.
    table:
      rows: coefficient_class
      columns: {by: site.Sa1p0, at: [0.1, 0.2, 0.3, 0.4, 0.5], between: linear, outside: hold}
      values:
        A: [0.5, 0.5, 0.5, 0.6, 0.6]
        B: [0.6, 0.7, 0.7, 0.8, 0.8]
        C: 1.0
        D: [1.4, 1.3, 1.2, 1.1, 1.1]
        E: [2.1, 2.0, 1.9, 1.7, 1.7]
        F: site_specific
  seismic.S_at:
    title: Design spectral acceleration
    symbol: S
    unit: g
    parameters: {T: {title: Period, unit: s, min: 0}}
    cite: 4.1.8.4.(6)
    table:
      rows: {by: T, between: linear, outside: hold}
      values:
        0.2: Fa * site.Sa0p2
        0.5: min(Fv * site.Sa0p5, Fa * site.Sa0p2)
        1.0: Fv * site.Sa1p0
        2.0: Fv * site.Sa2p0
        4.0: Fv * site.Sa2p0 / 2
  seismic.hazard_in_use:
    title: Short-period acceleration of the procedure in use
    symbol: S(0.2)
    unit: g
    internal: true
    basis: mechanics
    cite: Project data
    formula: S_at(0.2)

  seismic.required:
    title: Earthquake design is required
    type: boolean
    cite: 4.1.8.1.(1)
    source: cssbi-b15-07
    formula: S_at(0.2) > 0.12

checks:
  seismic.exempt:
    title: Exemption at low hazard
    about: [required, seismic.sfrs.<sfrs>.V]
    cite: 4.1.8.1.(1)
    source: cssbi-b15-07
    when: not required
    level: note
    message: S(0.2) is {S_at(0.2)}, so this edition requires no earthquake design. The forces are given; the restrictions are not checked.
  seismic.ratio_not_class_c:
    title: Spectral ratio on a site-specific spectrum
    about: [seismic.sfrs.<sfrs>.Mv, seismic.sfrs.<sfrs>.J]
    basis: reading
    cite: Reading of 4.1.8.11.
    when: site.hazard_basis == "site"
    level: warning
    message: >-
      Mv and J depend on Sa(0.2)/Sa(2.0) of Site Class C, but the ratio of the site-specific spectrum, {spectral_ratio}, is used.
      Put the Class C ratio under "overrides" as seismic.spectral_ratio.
