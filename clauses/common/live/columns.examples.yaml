defaults:
  source: Model-calculated from the code's formulas, apart from the engine
  tolerance: 0.001%

examples:
  - name: Column B3 of the course notes
    source: Course notes on NBC 2010, model-calculated to more figures
    project:
      live:
        columns:
          B3:
            floors:
              - {name: roof, use: roof, area: 49}
              - {name: L7, use: office_upper, area: 49}
              - {name: L6, use: office_upper, area: 49}
              - {name: L5, use: office_upper, area: 49}
              - {name: L4, use: office_upper, area: 49}
              - {name: L3, use: office_upper, area: 49}
              - {name: L2, use: retail, area: 49}
              - {name: L1, use: retail, area: 49}
              - {name: P1, use: garage_light, area: 49}
    expect:
      live.columns.B3.floors.roof.L: 49
      live.columns.B3.floors.L7.L: 136.872
      live.columns.B3.floors.L6.L: 193.937
      live.columns.B3.floors.L5.L: 245.933
      live.columns.B3.floors.L4.L: 295.305
      live.columns.B3.floors.L3.L: 343
      live.columns.B3.floors.L2.L: 578.2
      live.columns.B3.floors.L1.L: 790.705
      live.columns.B3.floors.P1.L: 853.887
      live.columns.B3.L_max: 853.887
      live.columns.B3.floors.P1.A: 147
      live.columns.B3.floors.P1.B: 245
      live.columns.B3.floors.P1.L_roof: 49
      live.columns.B3.floors.P1.L_storage: 0
    notices: [live.state_reduction]
    refuse: {live.columns.B3.floors.P1.D: no floor}

  - name: A column under storage, equipment and typed loads
    project:
      building: {importance: low}
      live:
        low_importance_relief: true
        columns:
          C1:
            floors:
              - {name: top, use: roof, area: 30, dead: 1}
              - {name: plant, use: equipment_room, area: 40, dead: 4}
              - {name: mezzanine, use: balcony_interior_other, serves: office_upper, area: 50, dead: 3}
              - {name: racks, use: warehouse, load: 10, area: 20, dead: 5}
              - {name: store, use: storage, load: 2, area: 60, dead: 5}
              - {name: shop, use: retail, area: 80, dead: 5}
              - {name: vault, use: other, load: 7, area: 10, dead: 6}
    expect:
      live.columns.C1.floors.vault.L: 845.0461
      live.columns.C1.floors.vault.L_storage: 434.8571
      live.columns.C1.floors.vault.L_roof: 24
      live.columns.C1.floors.vault.L_other: 386.189
      live.columns.C1.floors.vault.D: 1200
    notices: [live.columns.C1.floors.store.load_below_minimum]
    no_notices: [live.columns.C1.floors.racks.load_below_minimum]

  - name: A column with no reduction, and doubtful floors
    project:
      live:
        area_reduction: false
        columns:
          C1:
            floors:
              - {name: cafe, use: dining_converted, area: 100}
              - {name: diner, use: dining_converted, area: 100.5}
              - {name: class, use: classroom, area: 100, reduce_as: B}
              - {name: shop, use: retail, area: 100}
    expect:
      live.columns.C1.floors.shop.L: 1201.2
    notices: [live.columns.C1.floors.diner.too_large_for_converted_dining, live.columns.C1.floors.class.generous_group]
    no_notices: [live.columns.C1.floors.cafe.too_large_for_converted_dining]
