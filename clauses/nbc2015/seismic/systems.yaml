defaults: {evidence: text, source: obc-2012-amended}

keep:
  seismic.sfrs.<sfrs>.factors:
    cite: same
    change:
      concrete_coupled_wall_md:           [2.5, 1.4]
      concrete_partially_coupled_wall_md: [2.0, 1.4]
      concrete_two_way_slab:              [1.3, 1.3]
      concrete_tilt_up_md:                [2.0, 1.3]
      concrete_tilt_up_ld:                [1.5, 1.3]
      concrete_tilt_up_conventional:      [1.3, 1.3]
      masonry_wall_d:                     [3.0, 1.5]
    remove: [masonry_wall_ld]
  seismic.sfrs.<sfrs>.restrictions:
    cite: same
    change:
      concrete_coupled_wall_md:           [NL, NL, NL, 60, 60]
      concrete_partially_coupled_wall_md: [NL, NL, NL, 60, 60]
      concrete_mrf_conventional:          [NL, NL, 20, 15, 10]
      concrete_two_way_slab:              [20, 15, NP, NP, NP]
      concrete_tilt_up_md:                [30, 25, 25, 25, 25]
      concrete_tilt_up_ld:                [30, 25, 20, 20, 20]
      concrete_tilt_up_conventional:      [25, 20, NP, NP, NP]
      masonry_wall_d:                     [NL, NL, 60, 40, 40]
    remove: [masonry_wall_ld]
