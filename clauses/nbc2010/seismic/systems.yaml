defaults: {evidence: text, source: obc-2012}

keep:
  seismic.sfrs.<sfrs>.factors:
    cite: same
    note: ""
    change:
      steel_brbf_d:                       [4.0, 1.2]
      cfs_wall_wood_panel:                [2.5, 1.7]
      cfs_wall_wood_gypsum:               [1.5, 1.7]
      cfs_strap_ld:                       [1.9, 1.3]
      cfs_strap_conventional:             [1.2, 1.3]
      cfs_other:                          [1.0, 1.0]
  seismic.sfrs.<sfrs>.restrictions:
    cite: same
    change:
      steel_brbf_d:                       [NL, NL, 40, 40, 40]
      steel_conventional:                 [NL, NL, 60, 40, 40]
      cfs_wall_wood_panel:                [20, 20, 20, 20, 20]
      cfs_wall_wood_gypsum:               [20, 20, 20, 20, 20]
      cfs_strap_ld:                       [20, 20, 20, 20, 20]
      cfs_strap_conventional:             [15, 15, NP, NP, NP]
      cfs_other:                          [15, 15, NP, NP, NP]
