diagrams:
  seismic.spectrum_chart:
    kind: curve
    title: Design spectrum
    order: 10
    variable:
      name: T
      title: Period
      unit: s
      from: 0
      to: max(4, 1.1 * max(Ta over sfrs where known(Ta) else 0))
    value: {title: "Acceleration S(T)", unit: g}
    curves:
      - {formula: S_at(T), style: area}
    marks:
      - {over: seismic.sfrs.<sfrs>, at: Ta, value: S_at(Ta), label: "{sfrs}: Ta = {Ta}, S"}
      - {at: 0.2, label: S(0.2)}

  seismic.sfrs.<sfrs>.storey_chart:
    kind: levels
    title: Earthquake forces and storey shears, {sfrs}
    note: V = {V}. The force at the top includes Ft = {Ft}.
    order: 20
    over: seismic.sfrs.<sfrs>.storeys.<storey>
    level: {formula: "building.storeys[storey].elevation", title: Height above the base, unit: m}
    bars:
      - {formula: Fx, title: Force at the level, unit: kN}
      - {formula: Vx, title: Storey shear, unit: kN, style: steps}
