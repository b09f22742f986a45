summaries:
  wind.factors:
    title: Wind pressure factors
    order: 10
    design: true
    values:
      - q
      - {label: "Importance factor, ULS", value: 'Iw(limit_state = "uls")'}
      - {label: "Importance factor, SLS", value: 'Iw(limit_state = "sls")'}
      - exposure
      - h
      - Ce
      - Ct
      - Cpi_min
      - Cpi_max
      - procedure
  wind.choice:
    title: Choice of procedure
    order: 15
    values: [building.height, w_min, slenderness, fn, procedure, procedure_reason]
  wind.other_period:
    title: Another return period
    order: 17
    when: given(return_period)
    values: [return_period, q_return]
  wind.hill.speed_up:
    title: Hill or escarpment
    order: 18
    values: [slope, Lh, dS_max, dS, wind.Ct, wind.Ct_cladding]
  wind.internal:
    title: Internal pressure
    order: 20
    when: given(openings)
    values:
      - Cei
      - Cgi
      - {label: "Internal suction, ULS", value: 'pi_min(limit_state = "uls")'}
      - {label: "Internal pressure, ULS", value: 'pi_max(limit_state = "uls")'}
      - {label: "Internal suction, SLS", value: 'pi_min(limit_state = "sls")'}
      - {label: "Internal pressure, SLS", value: 'pi_max(limit_state = "sls")'}

  wind.low.totals:
    title: "Low building: end zones and base shears"
    order: 30
    values:
      - wind.z
      - wind.y
      - A.x2
      - {label: "Base shear across the ridge, ULS", value: 'A.V(limit_state = "uls")'}
      - {label: "Base shear along the ridge, ULS", value: 'B.V(limit_state = "uls")'}
      - foundation_factor
  wind.low.case_A:
    title: "Low building: load case A, wind across the ridge"
    order: 31
    over: wind.low.A.<surface>
    headings: [Surface]
    columns: &surface_columns
      - CpCg
      - {label: "p, ULS", value: 'p(limit_state = "uls")'}
      - &net_min_uls {label: "Net min, ULS", value: 'p_net_min(limit_state = "uls")'}
      - &net_max_uls {label: "Net max, ULS", value: 'p_net_max(limit_state = "uls")'}
      - {label: "p, SLS", value: 'p(limit_state = "sls")'}
    note: Positive is toward the surface. Each corner is the windward one in turn.
  wind.low.case_B:
    title: "Low building: load case B, wind along the ridge"
    order: 32
    over: wind.low.B.<surface>
    headings: [Surface]
    columns: *surface_columns

  wind.general.pressures:
    title: "Any height: external pressures on the main structure, ULS"
    order: 40
    over: wind.general.<direction>
    headings: [Wind]
    columns:
      - {label: Cg, value: 'Cg(limit_state = "uls")'}
      - {label: Windward at top, value: 'p_windward(limit_state = "uls")'}
      - {label: Leeward, value: 'p_leeward(limit_state = "uls")'}
      - {label: Sides, value: 'p_side(limit_state = "uls")'}
      - {label: Roof upwind, value: 'p_roof_upwind(limit_state = "uls")'}
      - {label: Roof beyond H, value: 'p_roof_downwind(limit_state = "uls")'}
  wind.general.forces:
    title: "Any height: base shear and overturning"
    order: 41
    over: wind.general.<direction>
    headings: [Wind]
    columns:
      - {label: Cp windward, value: Cp_windward}
      - {label: Cp leeward, value: Cp_leeward}
      - {label: "V, ULS", value: 'V(limit_state = "uls")'}
      - {label: "M, ULS", value: 'M_base(limit_state = "uls")'}
      - {label: "V, SLS", value: 'V(limit_state = "sls")'}
      - {label: "M, SLS", value: 'M_base(limit_state = "sls")'}
  wind.general.gust:
    title: Dynamic gust effect factor, ULS
    order: 42
    when: procedure != "static"
    over: wind.general.<direction>
    headings: [Wind]
    columns:
      - dynamic.CeH
      - {label: VH, value: 'dynamic.VH(limit_state = "uls")'}
      - dynamic.B
      - {label: s, value: 'dynamic.s(limit_state = "uls")'}
      - {label: F, value: 'dynamic.F(limit_state = "uls")'}
      - {label: gp, value: 'dynamic.gp(limit_state = "uls")'}
      - {label: σ/μ, value: 'dynamic.sigma_mu(limit_state = "uls")'}
      - {label: "Cg, ULS", value: 'Cg(limit_state = "uls")'}
      - {label: "Cg, SLS", value: 'Cg(limit_state = "sls")'}
  wind.general.<direction>.storey_table:
    title: Storey forces, wind {direction} the ridge
    order: 43
    when: given(building.storeys)
    over: wind.general.<direction>.storeys.<storey>
    reverse: true
    headings: [Level]
    columns:
      - z
      - {label: "Windward, ULS", value: 'p_windward(limit_state = "uls")'}
      - {label: "Fx, ULS", value: 'Fx(limit_state = "uls")'}
      - {label: "Vx, ULS", value: 'Vx(limit_state = "uls")'}
      - {label: "Mx, ULS", value: 'Mx(limit_state = "uls")'}
      - {label: "Tx, ULS", value: 'Tx(limit_state = "uls")'}
      - {label: "Fx, SLS", value: 'Fx(limit_state = "sls")'}
      - {label: Static force, value: F_static}
    note: Tx is the torque of partial load case b. The base shear also includes the wall that loads the base directly.
  wind.general.partial_table:
    title: Full and partial loading, ULS
    order: 44
    when: not uses_low or procedure != "static"
    over: wind.general.<direction>.partial.<case>
    headings: [Wind, Case]
    columns:
      - share
      - offset
      - {label: V, value: 'V(limit_state = "uls")'}
      - {label: T, value: 'T(limit_state = "uls")'}
    note: In cases a and b each direction acts alone. In c and d both act together, and their torques add.
  wind.general.parapet_table:
    title: Net pressures on parapets, ULS
    order: 45
    when: roof.parapet > 0
    over: wind.general.<direction>
    headings: [Wind]
    columns:
      - {label: Windward, value: 'parapet.p_upwind(limit_state = "uls")'}
      - {label: "Leeward, for the building", value: 'parapet.p_downwind(limit_state = "uls")'}
      - {label: "Leeward, for the parapet", value: 'parapet.p_downwind_own(limit_state = "uls")'}

  wind.cladding.<member>.zone_table:
    title: "Cladding and secondary members: {member}"
    order: 50
    over: wind.cladding.<member>.<zone>
    headings: [Zone]
    columns:
      - width
      - &coefficient_min {label: CpCg min, value: CpCg_min}
      - &coefficient_max {label: CpCg max, value: CpCg_max}
      - &min_uls {label: "p min, ULS", value: 'p_min(limit_state = "uls")'}
      - &max_uls {label: "p max, ULS", value: 'p_max(limit_state = "uls")'}
      - *net_min_uls
      - *net_max_uls
  wind.cladding.<member>.service_table:
    title: "Line loads and serviceability: {member}"
    order: 51
    when: given(spacing)
    over: wind.cladding.<member>.<zone>
    headings: [Zone]
    columns:
      - &line_min_uls {label: "w min, ULS", value: 'w_min(limit_state = "uls")'}
      - &line_max_uls {label: "w max, ULS", value: 'w_max(limit_state = "uls")'}
      - &line_min_sls {label: "w min, SLS", value: 'w_min(limit_state = "sls")'}
      - &line_max_sls {label: "w max, SLS", value: 'w_max(limit_state = "sls")'}
  wind.step_table:
    title: Positive pressure beside roof steps
    order: 52
    when: given(steps)
    over: wind.steps.<step>
    headings: [Step]
    columns: [h1, {label: Applies, value: pressed}, b]

  wind.steel.member_table:
    title: "Steel building: cladding, purlins, girts and endwall columns, ULS"
    order: 60
    over: wind.steel.members.<member>.<zone>
    headings: [Member, Zone]
    columns:
      - *coefficient_min
      - *coefficient_max
      - {label: p min, value: 'p_min(limit_state = "uls")'}
      - {label: p max, value: 'p_max(limit_state = "uls")'}
      - {label: Net min, value: 'p_net_min(limit_state = "uls")'}
      - {label: Net max, value: 'p_net_max(limit_state = "uls")'}
    note: An outer sheet with a separate liner takes p, and the liner the internal pressure. Everything else takes the net.
  wind.steel.line_table:
    title: "Steel building: line loads on members"
    order: 61
    over: wind.steel.members.<member>.<zone>
    headings: [Member, Zone]
    columns: [*line_min_uls, *line_max_uls, *line_min_sls, *line_max_sls]
  wind.steel.frame_table:
    title: "Steel building: rigid frames, ULS"
    order: 62
    over: wind.steel.frames.<frame>.<surface>
    headings: [Frame, Surface]
    columns:
      - CpCg
      - {label: p, value: 'p(limit_state = "uls")'}
      - {label: w, value: 'w(limit_state = "uls")'}
      - {label: "w, pressure inside", value: 'w_min(limit_state = "uls")'}
      - {label: "w, suction inside", value: 'w_max(limit_state = "uls")'}
    note: The wind may blow from either side.
  wind.steel.bracing_table:
    title: "Steel building: longitudinal bracing"
    order: 63
    over: wind.steel.bracing.<surface>
    headings: [Surface]
    columns: [CpCg, {label: "p, ULS", value: 'p(limit_state = "uls")'}, {label: "p, SLS", value: 'p(limit_state = "sls")'}]

  wind.guards.<guard>.zone_table:
    title: "Balcony guard: {guard}"
    order: 70
    over: wind.guards.<guard>.<zone>
    headings: [Zone]
    columns: [{label: Cp min, value: Cp_min}, {label: Cp max, value: Cp_max}, *min_uls, *max_uls]
  wind.canopies.table:
    title: Attached canopies, ULS
    order: 71
    over: wind.canopies.<canopy>
    headings: [Canopy]
    columns:
      - {label: Upper face, value: 'p_upper_min(limit_state = "uls")'}
      - {label: Lower face, value: 'p_lower_min(limit_state = "uls")'}
      - {label: Either face, value: 'p_face_max(limit_state = "uls")'}
      - {label: Net upward, value: 'p_net_min(limit_state = "uls")'}
      - {label: Net downward, value: 'p_net_max(limit_state = "uls")'}
    note: The faces are for cladding and fasteners, the net for the structure. Add internal pressure where it can reach the canopy.
  wind.solar.<array>.zone_table:
    title: "Solar panels: {array}"
    order: 72
    over: wind.solar.<array>.<zone>
    headings: [Zone]
    columns: [width, *coefficient_min, *coefficient_max, *min_uls, *max_uls]
    note: The roof must also resist the wind without the panels.
  wind.signs.table:
    title: Free-standing walls and signs
    order: 73
    over: wind.signs.<sign>.<case>
    headings: [Sign, Wind]
    columns:
      - Cf
      - {label: "Normal, ULS", value: 'Fn(limit_state = "uls")'}
      - {label: "In plane, ULS", value: 'Ft(limit_state = "uls")'}
      - {label: "Normal, SLS", value: 'Fn(limit_state = "sls")'}
