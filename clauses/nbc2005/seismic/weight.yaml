defaults: {evidence: secondary, source: cssbi-b15-07, cite: 4.1.8.2.}

rules:
  seismic.levels.<storey>.dead:
    title: Dead weight
    symbol: W_D
    unit: kN
    internal: true
    cases:
      - when: given(building.storeys[storey].weight)
        not_applicable: &typed the weight of the level is typed whole
      - when: given(building.storeys[storey].dead_load)
        formula: building.storeys[storey].dead_load * building.storeys[storey].floor_area + building.storeys[storey].dead
      - otherwise: building.storeys[storey].dead
  seismic.levels.<storey>.partitions:
    title: Partition allowance
    symbol: W_part
    unit: kN
    internal: true
    empirical: true
    cases:
      - {when: "given(building.storeys[storey].weight)", not_applicable: *typed}
      - when: building.storeys[storey].partitions
        formula: 0.5 * building.storeys[storey].floor_area
      - otherwise: 0
  seismic.levels.<storey>.snow:
    title: 25% of the snow
    symbol: W_S
    unit: kN
    internal: true
    cases:
      - {when: "given(building.storeys[storey].weight)", not_applicable: *typed}
      - when: typed(building.storeys[storey].snow_load, unlimited) > 0 and building.storeys[storey].snow_area > 0
        formula: 0.25 * building.storeys[storey].snow_load * building.storeys[storey].snow_area
      - otherwise: 0
  seismic.levels.<storey>.storage:
    title: 60% of the storage
    symbol: W_st
    unit: kN
    internal: true
    cases:
      - {when: "given(building.storeys[storey].weight)", not_applicable: *typed}
      - when: given(building.storeys[storey].storage_load)
        formula: 0.60 * building.storeys[storey].storage_load * building.storeys[storey].storage_area
      - otherwise: 0
  seismic.levels.<storey>.tanks:
    title: Contents of tanks
    symbol: W_tank
    unit: kN
    internal: true
    cases:
      - {when: "given(building.storeys[storey].weight)", not_applicable: *typed}
      - otherwise: building.storeys[storey].tanks
  seismic.levels.<storey>.from_parts:
    title: Weight of the level
    symbol: W_i
    unit: kN
    internal: true
    formula: dead + partitions + snow + storage + tanks

  seismic.W:
    title: Seismic weight
    symbol: W
    unit: kN
    cases:
      - when: not (given(sfrs) or given(total_weight) or any(given(weight) or given(dead_load) or given(dead) over building.storeys))
        not_applicable: no storey under building.storeys has a weight
      - {when: given(building.storeys), formula: sum(weight over building.storeys)}
      - {when: given(total_weight), formula: total_weight}
      - {otherwise: , lacks: [building.storeys]}
