defaults:
  source: Model-calculated with S = 2.0 kPa and net wind pressures of 0.5 (-0.7 + 2 x 0.45) and 0.5 (-2.0 - 2 x 0.3) kPa
  tolerance: 0.001%

examples:
  - name: A flat roof under snow and wind
    project: &flat
      site: {Ss: 2.0, Sr: 0.4, q: 0.5}
      building: {length: 40, width: 20, height: 10}
      wind: {openings: 2}
      overrides: {wind.Cei: {value: 1.0, reason: The same in every edition}}
      dead: {areas: {roof: {materials: {deck: 0.3}, other_collateral: 0.2}, floor: {materials: {slab: 3}}}}
    expect:
      combinations.roof.max: 3.665
      combinations.roof.min: -1.55
      combinations.roof.sls_min: -0.675
      combinations.roof.cases.2c.greatest: 2.125
      combinations.roof.cases.3e.least: 2.75
      combinations.roof.max_governs: '3b: 1.25D + 1.5S + 0.4W'
      combinations.roof.min_governs: '4f: 0.9D + 1.4W'
    no_notices: [combinations.roof.no_wind, combinations.roof.counteracting_exceeds]
    refuse: {combinations.roof.cases.2a.greatest: do not act together, combinations.roof.cases.5d.greatest: earthquake}

  - name: That roof in service before 2020
    editions: [2005, 2010, 2015]
    project: *flat
    expect:
      combinations.roof.sls_max: 2.33
      combinations.roof.sls_cases.2c.least: 1.3
      combinations.roof.sls_max_governs: '3b: 1.0D + 1.0S + 0.4W'
      combinations.roof.sls_min_governs: '4c: 1.0D + 1.0W'

  - name: That roof in service in 2020
    editions: [2020]
    project: *flat
    expect:
      combinations.roof.sls_max: 2.3225
      combinations.roof.sls_cases.3c.least: 2.1

  - name: Live load governs where there is little snow, and wind is not given
    source: Model-calculated from the code's formulas, apart from the engine
    project:
      site: {Ss: 0.5, Sr: 0.1}
      building: {length: 40, width: 20, height: 10}
      combinations: {roof: {D: 0.4}}
    expect:
      combinations.roof.max: 2
      combinations.roof.min: 0.36
      combinations.roof.cases.3c.greatest: 1.25
    notices: [combinations.roof.no_wind]

  - name: Rain governs, and the two dead loads are swapped
    source: Model-calculated from the code's formulas, apart from the engine
    project:
      site: {Ss: 0.5, Sr: 0.1, rain: 120}
      building: {length: 40, width: 20, height: 10}
      combinations: {roof: {D: 0.4, D_min: 0.5}}
    expect:
      combinations.roof.max: 2.2658
    notices: [combinations.roof.counteracting_exceeds]

  - name: A roof with a live load of its own
    source: Model-calculated as 1.25 x 4 + 1.5 x 4.8
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 40, width: 20, height: 10}
      combinations: {roof: {D: 4}}
      live: {areas: {roof: assembly, store: garage_heavy}}
    expect:
      combinations.roof.max: 12.2
    no_notices: [combinations.roof.traffic]

  - name: A roof that carries cars
    source: Model-calculated as 1.25 x 4 + 1.5 x 2.4
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 40, width: 20, height: 10}
      combinations: {roof: {D: 4}}
      live: {areas: {roof: garage_light}}
    expect:
      combinations.roof.max: 8.6
    notices: [combinations.roof.traffic]
