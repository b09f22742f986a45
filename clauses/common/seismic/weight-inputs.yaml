inputs:
  building.storeys.<storey>.weight:
    title: Seismic weight of the level on top of the storey
    help: Type it whole, or give its parts, starting with dead_load or dead.
    symbol: W_i
    unit: kN
    above: 0
    plausible: [5, 500000]
    default_when: given(dead_load) or given(dead)
    default_formula: seismic.levels[storey].from_parts
  building.storeys.<storey>.floor_area:
    title: Plan area of the level
    symbol: A
    unit: m2
    above: 0
    default_formula: building.length * building.width
  building.storeys.<storey>.dead_load:
    title: Dead load over the level
    help: Include partitions that weigh more than the code's minimum allowance.
    symbol: D
    unit: kPa
    min: 0
    plausible: [0.1, 30]
  building.storeys.<storey>.dead:
    title: Other dead weight assigned to the level
    help: Walls, cladding, columns and equipment that are not in dead_load.
    symbol: W_D
    unit: kN
    min: 0
    default: 0
  building.storeys.<storey>.partitions:
    title: Add the minimum partition allowance
    help: Leave it false if dead_load already includes the partitions.
    type: boolean
    default: false
  building.storeys.<storey>.storage_load:
    title: Storage load
    help: Parking garages do not count as storage.
    symbol: L_st
    unit: kPa
    min: 0
    plausible: [0, 100]
  building.storeys.<storey>.storage_area: {title: Area used for storage, symbol: A_st, unit: m2, min: 0, default_formula: floor_area}
  building.storeys.<storey>.tanks: {title: Full contents of tanks, symbol: W_tank, unit: kN, min: 0, default: 0}
  building.storeys.<storey>.snow_area:
    title: Area of the level that carries snow
    help: By default the whole top level, and the part of a lower level that the floor_area above leaves uncovered.
    symbol: A_S
    unit: m2
    min: 0
    default_formula: >-
      if(next(given(floor_area), true) or (given(floor_area) and next(known(floor_area), true)),
      max(0, floor_area - next(floor_area, 0)), 0)
  building.storeys.<storey>.snow_load:
    title: Snow load on the level
    help: By default the uniform snow load on the main roof. Type an average to allow for drifts.
    symbol: S
    unit: kPa
    min: 0
    plausible: [0, 15]
    default_formula: seismic.roof_snow

  seismic.total_weight:
    title: Seismic weight of the whole building
    help: For a base shear alone. For storey forces, list building.storeys with their weights instead.
    symbol: W
    unit: kN
    above: 0
  seismic.storey_count:
    title: Storeys above grade
    help: Needed only when building.storeys is not listed.
    symbol: N
    type: integer
    min: 1
