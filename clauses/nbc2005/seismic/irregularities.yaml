# A type is present if it is declared, or if the storey data show it. Storeys without the data are not compared.
defaults: {evidence: recalled, source: recall, cite: Table 4.1.8.6.}

rules:
  seismic.levels.<storey>.penthouse:
    title: The level is a one-storey penthouse, under 10% of the weight of the level below
    type: boolean
    internal: true
    formula: next(false, true) and Wi < 0.10 * previous(Wi, 0)
  seismic.levels.<storey>.weight_steps:
    title: The weight differs by more than 150% from the level below, a lighter roof excepted
    type: boolean
    internal: true
    formula: Wi > 1.5 * previous(Wi, unlimited) or (previous(Wi, 0) > 1.5 * Wi and not next(penthouse, true))
  seismic.sfrs.<sfrs>.storeys.<storey>.soft:
    title: The storey is much less stiff than its neighbours
    type: boolean
    internal: true
    formula: >-
      k > 0 and (k < 0.70 * max(previous(k, 0), next(k, 0))
      or k < 0.80 * next(k + next(k + next(k, 0), 0), 0) / 3
      or k < 0.80 * previous(k + previous(k + previous(k, 0), 0), 0) / 3)
  seismic.sfrs.<sfrs>.storeys.<storey>.narrow:
    title: The system is over 130% as wide in an adjacent storey
    type: boolean
    internal: true
    formula: b > 0 and max(previous(b, 0), next(b, 0)) > 1.3 * b
  seismic.sfrs.<sfrs>.storeys.<storey>.weak:
    title: The storey is weaker than the one above
    type: boolean
    internal: true
    formula: 0 < Vr < next(Vr, 0)

  seismic.irregular.type1:
    title: Type 1, vertical stiffness irregularity
    type: boolean
    formula: irregularities.vertical_stiffness or any(any(soft over storeys where given(stiffness)) over sfrs)
  seismic.irregular.type2:
    title: Type 2, weight irregularity
    type: boolean
    formula: irregularities.weight or any(weight_steps over levels)
  seismic.irregular.type3:
    title: Type 3, vertical geometric irregularity
    type: boolean
    formula: irregularities.vertical_geometric or any(any(narrow over storeys where given(sfrs_width)) over sfrs)
  seismic.irregular.type4: {title: "Type 4, in-plane discontinuity", type: boolean, formula: irregularities.in_plane_discontinuity}
  seismic.irregular.type5: {title: "Type 5, out-of-plane offset", type: boolean, formula: irregularities.out_of_plane_offset}
  seismic.irregular.type6:
    title: Type 6, weak storey
    type: boolean
    formula: irregularities.weak_storey or any(any(weak over storeys where given(strength)) over sfrs)
  seismic.irregular.type7:
    title: Type 7, torsional sensitivity
    type: boolean
    formula: irregularities.torsional_sensitivity or (known(B) and B > 1.7)
  seismic.irregular.type8: {title: "Type 8, non-orthogonal system", type: boolean, formula: irregularities.non_orthogonal}
  seismic.irregular.types_1_to_8:
    title: Irregularities of Types 1 to 8
    type: text
    internal: true
    formula: >-
      concat(if(type1, " 1", ""), if(type2, " 2", ""), if(type3, " 3", ""), if(type4, " 4", ""),
      if(type5, " 5", ""), if(type6, " 6", ""), if(type7, " 7", ""), if(type8, " 8", ""))
  seismic.irregular.none:
    title: The structure is regular
    type: boolean
    cite: 4.1.8.6.
    formula: not (type1 or type2 or type3 or type4 or type5 or type6 or type7 or type8)
  seismic.irregular.types:
    title: Irregularities
    type: text
    formula: if(none, "none", concat("Type", types_1_to_8))

  seismic.static_permitted:
    title: The equivalent static force procedure is permitted
    type: boolean
    cite: 4.1.8.7.
    note: >-
      Height is taken above grade, and the periods of all the listed systems must pass. For a low irregular building, every
      irregularity present must be of a permitted type.
    cases:
      - {when: low_hazard, value: true}
      - when: irregular.none
        formula: building.height < 60 and all(Ta < 2 over sfrs)
      - otherwise: not irregular.type7 and building.height < 20 and all(Ta < 0.5 over sfrs)

checks:
  seismic.assumed_regular:
    title: Irregularities not declared
    about: [seismic.sfrs.<sfrs>.V, static_permitted]
    cite: 4.1.8.6.
    when: required and not given(irregularities)
    level: note
    message: >-
      The structure is assumed regular, except where the storey data show otherwise. Declare each type as true or false under
      seismic.irregularities.
  seismic.is_irregular:
    title: Irregularities present
    about: [seismic.sfrs.<sfrs>.V, static_permitted]
    when: required and not irregular.none
    level: note
    message: "The structure is irregular: {irregular.types}."
    unchecked: The structure is assumed regular
  seismic.penthouse_in_hn:
    title: A penthouse listed as the top storey
    about: [seismic.sfrs.<sfrs>.Ta]
    cite: 4.1.8.2.
    when: any(penthouse over levels)
    level: warning
    message: >-
      The top level is as light as a penthouse, but counts in hn and N, which lengthens the period. If it is not part of the
      main structure, add its weight to the level below and list it as a component.
    unchecked: silent
  seismic.dynamic_required:
    title: Method of analysis
    about: [seismic.sfrs.<sfrs>.V, static_permitted]
    cite: 4.1.8.7.
    when: required and not all(given(dynamic.Ve) over sfrs) and not static_permitted
    level: violation
    message: >-
      The equivalent static force procedure is not permitted at this hazard for a height of {building.height}, a period of
      {max(Ta over sfrs)} s and irregularities: {irregular.types}. Run a dynamic analysis and give dynamic.Ve for each system to scale it.
    unchecked: Whether the static procedure is permitted was not checked
  seismic.static_for_reference:
    title: Static forces where a dynamic analysis is required
    about: [seismic.sfrs.<sfrs>.V]
    cite: 4.1.8.7.
    when: required and all(given(dynamic.Ve) over sfrs) and not static_permitted
    level: note
    message: >-
      A dynamic analysis is required, so V and the static storey forces are not the design forces. Multiply the elastic results
      of the analysis by dynamic.scale.
    unchecked: silent
  seismic.both_directions:
    title: Direction of loading
    about: [seismic.sfrs.<sfrs>.V]
    cite: 4.1.8.8.(1)
    when: required and irregular.type8 and not low_hazard
    level: warning
    message: The system is not orthogonal. Combine 100% of the forces in one direction with 30% of those at right angles.
