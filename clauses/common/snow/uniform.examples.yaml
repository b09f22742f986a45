examples:
  - name: Factors of an ordinary roof
    source: &script Model-calculated in a separate script, from the formulas of the provision
    editions: [2005, 2010, 2015, 2020]
    tolerance: 0.001%
    project: &p1
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
    expect:
      snow.S: 2
      snow.lc: 53.33333
      snow.Cb: 0.8
      snow.Cw: 1
      snow.Cs: 1
      snow.Ca: 1
      snow.partial.S_half: 1
      snow.S(limit_state = "sls"): 1.8
      snow.Is(building.importance = "low"): 0.8
      snow.Is(building.importance = "low", limit_state = "sls"): 0.9
      snow.Is(building.importance = "normal"): 1
      snow.Is(building.importance = "normal", limit_state = "sls"): 0.9
      snow.Is(building.importance = "high"): 1.15
      snow.Is(building.importance = "high", limit_state = "sls"): 0.9
      snow.Is(building.importance = "post_disaster"): 1.25
      snow.Is(building.importance = "post_disaster", limit_state = "sls"): 0.9
      snow.S(site.Ss = 0.4): 0.64

  - name: Factors of an ordinary roof, 2005 and 2010
    source: *script
    editions: [2005, 2010]
    tolerance: 0.001%
    project: *p1
    expect:
      snow.gamma: 3
      snow.gamma(site.Ss = 4.18): 3
      snow.gamma(site.Ss = 4.19): 3

  - name: Factors of an ordinary roof, 2015 and 2020
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project: *p1
    expect:
      snow.gamma: 3.06
      snow.gamma(site.Ss = 4.18): 3.9974
      snow.gamma(site.Ss = 4.19): 4

  - name: Citation and evidence of S
    source: *script
    editions: [2005]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
    expect:
      snow.S: 2
    cite:
      snow.S: 4.1.6.2.
    evidence:
      snow.S: secondary

  - name: Exposure
    source: *script
    editions: [2005, 2010, 2015, 2020]
    tolerance: 0.001%
    project: &p5
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
      roof: {exposure: exposed}
    expect:
      snow.S: 1.6
      snow.Cw: 0.75
      snow.Cw(roof.exposure = "exposed_north"): 0.5
      snow.Cw(building.importance = "low"): 0.75
      snow.Cw(building.importance = "post_disaster"): 1

  - name: Exposure, 2005 and 2010
    source: *script
    editions: [2005, 2010]
    tolerance: 0.001%
    project: *p5
    expect:
      snow.Cw(roof.exposure = "exposed_nonrural"): 0.75

  - name: Exposure, 2015 and 2020
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project: *p5
    expect:
      snow.Cw(roof.exposure = "exposed_nonrural"): 1

  - name: An exposed roof that is not rural
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
      roof: {exposure: exposed_nonrural}
    expect:
      snow.Cw: 1
    notices:
      - snow.not_rural

  - name: Slope factor either side of each limit
    source: *script
    editions: [2005, 2010, 2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
      roof: {shape: shed, slope: 45}
    expect:
      snow.S: 1.4
      snow.Cs: 0.625
      snow.Cs(roof.slope = 29.9): 1
      snow.Cs(roof.slope = 30.1): 0.9975
      snow.Cs(roof.slope = 69.9): 0.0025
      snow.Cs(roof.slope = 70.1): 0
      snow.Cs(roof.slippery = true, roof.slope = 14.95): 1
      snow.Cs(roof.slippery = true, roof.slope = 15.05): 0.9988889
      snow.Cs(roof.slippery = true, roof.slope = 59.9): 0.002222222
      snow.Cs(roof.slippery = true, roof.slope = 60.1): 0
      snow.S(roof.slope = 75): 0
    no_notices:
      - snow.slippery_but_obstructed

  - name: A slippery roof behind a parapet
    source: *script
    editions: [2005, 2010, 2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
      roof: {shape: shed, slope: 20, slippery: true, parapet: 0.005}
    expect:
      snow.Cs: 0.8888889
    notices:
      - snow.slippery_but_obstructed

  - name: Cb of large roofs
    source: *script
    editions: [2005, 2010, 2015, 2020]
    tolerance: 0.001%
    project: &p11
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 100, width: 100, height: 9}
    expect:
      snow.Cb(building.length = 69.8, building.width = 69.8): 0.8
      snow.Cb(building.length = 124, building.width = 124, roof.exposure = "exposed"): 0.8

  - name: Cb of large roofs, 2005 and 2010
    source: *script
    editions: [2005, 2010]
    tolerance: 0.001%
    project: *p11
    expect:
      snow.Cb: 0.91
      snow.Cb(building.length = 70, building.width = 70): 0.8163265
      snow.Cb(building.length = 70.2, building.width = 70.2): 0.8173716
      snow.Cb(building.length = 125, building.width = 125, roof.exposure = "exposed"): 0.8
      snow.Cb(building.length = 199.5, building.width = 199.5, roof.exposure = "exposed"): 0.8
      snow.Cb(building.length = 200, building.width = 200, roof.exposure = "exposed"): 0.81
      snow.Cb(building.length = 250, building.width = 250, roof.exposure = "exposed"): 0.9864
      snow.Cb(building.length = 279, building.width = 279, roof.exposure = "exposed_north"): 1.048205
      snow.Cb(building.length = 400, building.width = 400, roof.exposure = "exposed_north"): 1.1775

  - name: Cb of large roofs, 2015 and 2020
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project: *p11
    expect:
      snow.Cb: 0.8518364
      snow.Cb(building.length = 70, building.width = 70): 0.8
      snow.Cb(building.length = 70.2, building.width = 70.2): 0.8003996
      snow.Cb(building.length = 125, building.width = 125, roof.exposure = "exposed"): 0.8016641
      snow.Cb(building.length = 199.5, building.width = 199.5, roof.exposure = "exposed"): 0.9836741
      snow.Cb(building.length = 200, building.width = 200, roof.exposure = "exposed"): 0.9846561
      snow.Cb(building.length = 250, building.width = 250, roof.exposure = "exposed"): 1.070138
      snow.Cb(building.length = 279, building.width = 279, roof.exposure = "exposed_north"): 0.8
      snow.Cb(building.length = 400, building.width = 400, roof.exposure = "exposed_north"): 1.111018

  - name: Cb cannot be read from a table
    source: *script
    editions: [2005, 2010]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
      snow:
        Cb_from_table: true
    expect:
      snow.Cb: 0.8
    notices:
      - snow.no_Cb_table

  - name: Cb interpolated in the table
    source: Table 4.1.6.2.-B, halfway between two rows
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 110, width: 110, height: 9}
      snow:
        Cb_from_table: true
    expect:
      snow.Cb: 0.865
      snow.Cb(lc = 620): 1
    cite:
      snow.Cb: 4.1.6.2.(2)(b)

  - name: Cb at the last row of the table
    source: Table 4.1.6.2.-B
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 620, width: 620, height: 9}
      snow:
        Cb_from_table: true
    expect:
      snow.Cb: 1
    no_notices:
      - snow.past_Cb_table

  - name: Cb past the end of the table
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 622, width: 622, height: 9}
      snow:
        Cb_from_table: true
    expect:
      snow.Cb: 0.9991988
    notices:
      - snow.past_Cb_table

  - name: Cb past the end of the table on an exposed roof
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 1104, width: 1104, height: 9}
      roof: {exposure: exposed}
      snow:
        Cb_from_table: true
    expect:
      snow.Cb: 1.331175
    notices:
      - snow.past_Cb_table

  - name: Cb just inside the table on an exposed roof
    source: Table 4.1.6.2.-B
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 1102, width: 1102, height: 9}
      roof: {exposure: exposed}
      snow:
        Cb_from_table: true
    expect:
      snow.Cb: 1.33
    no_notices:
      - snow.past_Cb_table

  - name: Roofs near grade
    source: *script
    editions: [2015, 2020]
    tolerance: 0.001%
    project: &p20
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 6, width: 4, height: 1.65}
    expect:
      snow.Cb(building.height = 1.657): 0.8
      snow.Cb(building.height = 1.3, roof.shape = "gable", roof.slope = 19.6): 0.8
      snow.Cb(building.length = 209, building.width = 209, roof.exposure = "exposed"): 1.001869
      snow.Cb(building.length = 210.5, building.width = 210.5, roof.exposure = "exposed"): 1.004654
      snow.Cb(building.length = 300, building.width = 300, roof.exposure = "exposed"): 1.134663

  - name: Roofs near grade, 2015
    source: *script
    editions: [2015]
    tolerance: 0.001%
    project: *p20
    expect:
      snow.Cb: 0.8
      snow.Cb(building.height = 1.3, roof.shape = "gable", roof.slope = 19.4): 0.8

  - name: Roofs near grade, 2020
    source: *script
    editions: [2020]
    tolerance: 0.001%
    project: *p20
    expect:
      snow.Cb: 1
      snow.Cb(building.height = 1.3, roof.shape = "gable", roof.slope = 19.4): 1

  - name: A large exposed roof near grade is a reading
    source: *script
    editions: [2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 300, width: 300, height: 1.65}
      roof: {exposure: exposed}
    expect:
      snow.Cb: 1.134663
    cite:
      snow.Cb: Reading

  - name: A large exposed roof just clear of grade
    source: *script
    editions: [2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 300, width: 300, height: 1.3}
      roof: {exposure: exposed, shape: gable, slope: 0.272}
    expect:
      snow.Cb: 1.134663
    cite:
      snow.Cb: 4.1.6.2.(2)(a)(ii)

  - name: An arch well above grade does not need its rise
    source: Sentence 4.1.6.2.(1), with Cb = 0.8
    editions: [2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
      roof: {shape: arch}
    expect:
      snow.S: 2

  - name: What is not covered, 2005 and 2010, notices and citations
    source: The scope of the clause files
    editions: [2005, 2010]
    project: &p26
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
    refuse:
      snow.meltwater: gives no figure
      snow.other_curves: circular
      snow.ponding: stiffness
      snow.small_roof_relief: unknown

  - name: What is not covered, 2015, notices and citations
    source: The scope of the clause files
    editions: [2015]
    project: *p26
    refuse:
      snow.meltwater: gives no figure
      snow.other_curves: circular
      snow.ponding: stiffness
      snow.ice: CSA S37
      snow.removal: snow removal
      snow.other_shapes: model tests

  - name: What is not covered, 2020, notices and citations
    source: The scope of the clause files
    editions: [2020]
    project: *p26
    refuse:
      snow.meltwater: gives no figure
      snow.other_curves: circular
      snow.ponding: stiffness
      snow.ice: CSA S37
      snow.removal: snow removal
      snow.other_shapes: model tests
      snow.farm_slope_factor: Part 2
