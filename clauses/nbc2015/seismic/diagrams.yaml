diagrams:
  seismic.simplified.sfrs.<sfrs>.storey_chart:
    kind: levels
    title: Earthquake forces and storey shears by the simplified procedure, {sfrs}
    note: Vs = {Vs}.
    order: 20
    over: seismic.simplified.sfrs.<sfrs>.storeys.<storey>
    level: {formula: "building.storeys[storey].elevation", title: Height above the base, unit: m}
    bars:
      - {formula: Fx, title: Force at the level, unit: kN}
      - {formula: Vx, title: Storey shear, unit: kN, style: steps}
