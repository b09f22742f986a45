defaults:
  source: Model-calculated from the provisions by a separate script
  tolerance: 0.01%

anchors:
  wall: &wall {system: concrete_wall_d}

examples:
  - name: Height limits
    source: 'Table 4.1.8.9., model-transcribed'
    editions: [2005, 2010, 2015]
    project: {seismic: {sfrs: {x: *wall}}}
    expect:
      {'seismic.sfrs.x.limit_to_0p75(system = "steel_mrf_ld")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_mrf_ld")': 30,
       'seismic.sfrs.x.limit_long_period(system = "steel_mrf_ld")': 30,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_cbf_md")': 40,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_cbf_md")': 40,
       'seismic.sfrs.x.limit_long_period(system = "steel_cbf_md")': 40,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_cbf_md_tension_only")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_cbf_md_tension_only")': 20,
       'seismic.sfrs.x.limit_long_period(system = "steel_cbf_md_tension_only")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_cbf_ld")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_cbf_ld")': 60,
       'seismic.sfrs.x.limit_long_period(system = "steel_cbf_ld")': 60,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_cbf_ld_tension_only")': 40,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_cbf_ld_tension_only")': 40,
       'seismic.sfrs.x.limit_long_period(system = "steel_cbf_ld_tension_only")': 40,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_plate_wall_ld")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_plate_wall_ld")': 60,
       'seismic.sfrs.x.limit_long_period(system = "steel_plate_wall_ld")': 60,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_conventional_assembly")': 15,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_conventional_assembly")': 15,
       'seismic.sfrs.x.limit_long_period(system = "steel_conventional_assembly")': 15,
       'seismic.sfrs.x.limit_below_0p2(system = "steel_other")': 15,
       'seismic.sfrs.x.limit_below_0p35(system = "steel_other")': 15,
       'seismic.sfrs.x.limit_to_0p75(system = "concrete_mrf_md")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_mrf_md")': 40,
       'seismic.sfrs.x.limit_long_period(system = "concrete_mrf_md")': 40,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_wall_md")': 60,
       'seismic.sfrs.x.limit_long_period(system = "concrete_wall_md")': 60,
       'seismic.sfrs.x.limit_to_0p75(system = "concrete_wall_conventional")': 40,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_wall_conventional")': 30,
       'seismic.sfrs.x.limit_long_period(system = "concrete_wall_conventional")': 30,
       'seismic.sfrs.x.limit_below_0p2(system = "concrete_other")': 15,
       'seismic.sfrs.x.limit_below_0p35(system = "concrete_other")': 15,
       'seismic.sfrs.x.limit_to_0p75(system = "timber_wall_wood_panel")': 30,
       'seismic.sfrs.x.limit_above_0p75(system = "timber_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_long_period(system = "timber_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "timber_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "timber_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_long_period(system = "timber_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "timber_frame_md")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "timber_frame_md")': 20,
       'seismic.sfrs.x.limit_long_period(system = "timber_frame_md")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "timber_frame_ld")': 15,
       'seismic.sfrs.x.limit_above_0p75(system = "timber_frame_ld")': 15,
       'seismic.sfrs.x.limit_long_period(system = "timber_frame_ld")': 15,
       'seismic.sfrs.x.limit_below_0p2(system = "timber_other")': 15,
       'seismic.sfrs.x.limit_below_0p35(system = "timber_other")': 15,
       'seismic.sfrs.x.limit_to_0p75(system = "masonry_wall_md")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "masonry_wall_md")': 40,
       'seismic.sfrs.x.limit_long_period(system = "masonry_wall_md")': 40,
       'seismic.sfrs.x.limit_below_0p35(system = "masonry_wall_conventional")': 60,
       'seismic.sfrs.x.limit_to_0p75(system = "masonry_wall_conventional")': 30,
       'seismic.sfrs.x.limit_above_0p75(system = "masonry_wall_conventional")': 15,
       'seismic.sfrs.x.limit_long_period(system = "masonry_wall_conventional")': 15,
       'seismic.sfrs.x.limit_below_0p35(system = "masonry_mrf_conventional")': 30,
       'seismic.sfrs.x.limit_below_0p2(system = "masonry_unreinforced")': 30,
       'seismic.sfrs.x.limit_below_0p35(system = "masonry_unreinforced")': 15,
       'seismic.sfrs.x.limit_below_0p2(system = "masonry_other")': 15}
  - name: Height limits
    source: 'Table 4.1.8.9., model-transcribed'
    editions: [2005]
    project: {seismic: {sfrs: {x: *wall}}}
    expect:
      {'seismic.sfrs.x.limit_to_0p75(system = "steel_conventional")': 15,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_conventional")': 15,
       'seismic.sfrs.x.limit_long_period(system = "steel_conventional")': 15}
  - name: Height limits
    source: 'Table 4.1.8.9., model-transcribed'
    editions: [2005, 2010]
    project: {seismic: {sfrs: {x: *wall}}}
    expect:
      {'seismic.sfrs.x.limit_to_0p75(system = "concrete_mrf_conventional")': 15,
       'seismic.sfrs.x.limit_to_0p75(system = "masonry_wall_ld")': 40,
       'seismic.sfrs.x.limit_above_0p75(system = "masonry_wall_ld")': 30,
       'seismic.sfrs.x.limit_long_period(system = "masonry_wall_ld")': 30}
  - name: Height limits
    source: 'Table 4.1.8.9., model-transcribed'
    editions: [2010, 2015]
    project: {seismic: {sfrs: {x: *wall}}}
    expect:
      {'seismic.sfrs.x.limit_to_0p75(system = "steel_brbf_d")': 40,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_brbf_d")': 40,
       'seismic.sfrs.x.limit_long_period(system = "steel_brbf_d")': 40,
       'seismic.sfrs.x.limit_to_0p75(system = "steel_conventional")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "steel_conventional")': 40,
       'seismic.sfrs.x.limit_long_period(system = "steel_conventional")': 40,
       'seismic.sfrs.x.limit_below_0p2(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_below_0p35(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_long_period(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_below_0p2(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_below_0p35(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_long_period(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_below_0p2(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_below_0p35(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_long_period(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_below_0p2(system = "cfs_strap_conventional")': 15,
       'seismic.sfrs.x.limit_below_0p35(system = "cfs_strap_conventional")': 15,
       'seismic.sfrs.x.limit_below_0p2(system = "cfs_other")': 15, 'seismic.sfrs.x.limit_below_0p35(system = "cfs_other")': 15}
  - name: Height limits
    source: 'Table 4.1.8.9., model-transcribed'
    editions: [2015]
    project: {seismic: {sfrs: {x: *wall}}}
    expect:
      {'seismic.sfrs.x.limit_above_0p75(system = "concrete_coupled_wall_md")': 60,
       'seismic.sfrs.x.limit_long_period(system = "concrete_coupled_wall_md")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_partially_coupled_wall_md")': 60,
       'seismic.sfrs.x.limit_long_period(system = "concrete_partially_coupled_wall_md")': 60,
       'seismic.sfrs.x.limit_to_0p75(system = "concrete_mrf_conventional")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_mrf_conventional")': 15,
       'seismic.sfrs.x.limit_long_period(system = "concrete_mrf_conventional")': 10,
       'seismic.sfrs.x.limit_below_0p2(system = "concrete_two_way_slab")': 20,
       'seismic.sfrs.x.limit_below_0p35(system = "concrete_two_way_slab")': 15,
       'seismic.sfrs.x.limit_below_0p2(system = "concrete_tilt_up_md")': 30,
       'seismic.sfrs.x.limit_below_0p35(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_to_0p75(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_long_period(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_below_0p2(system = "concrete_tilt_up_ld")': 30,
       'seismic.sfrs.x.limit_below_0p35(system = "concrete_tilt_up_ld")': 25,
       'seismic.sfrs.x.limit_to_0p75(system = "concrete_tilt_up_ld")': 20,
       'seismic.sfrs.x.limit_above_0p75(system = "concrete_tilt_up_ld")': 20,
       'seismic.sfrs.x.limit_long_period(system = "concrete_tilt_up_ld")': 20,
       'seismic.sfrs.x.limit_below_0p2(system = "concrete_tilt_up_conventional")': 25,
       'seismic.sfrs.x.limit_below_0p35(system = "concrete_tilt_up_conventional")': 20,
       'seismic.sfrs.x.limit_to_0p75(system = "masonry_wall_d")': 60,
       'seismic.sfrs.x.limit_above_0p75(system = "masonry_wall_d")': 40,
       'seismic.sfrs.x.limit_long_period(system = "masonry_wall_d")': 40}
  - name: Height limits
    source: 'Table 4.1.8.9., model-transcribed'
    editions: [2020]
    project: {seismic: {sfrs: {x: *wall}}}
    expect:
      {'seismic.sfrs.x.limit_SC3(system = "steel_mrf_ld")': 60, 'seismic.sfrs.x.limit_SC4(system = "steel_mrf_ld")': 30,
       'seismic.sfrs.x.limit_SC3(system = "steel_truss_mrf_md")': 50,
       'seismic.sfrs.x.limit_SC4(system = "steel_truss_mrf_md")': 30, 'seismic.sfrs.x.limit_SC3(system = "steel_cbf_md")': 40,
       'seismic.sfrs.x.limit_SC4(system = "steel_cbf_md")': 40,
       'seismic.sfrs.x.limit_SC3(system = "steel_cbf_md_tension_only")': 20,
       'seismic.sfrs.x.limit_SC4(system = "steel_cbf_md_tension_only")': 20,
       'seismic.sfrs.x.limit_SC3(system = "steel_cbf_ld")': 60, 'seismic.sfrs.x.limit_SC4(system = "steel_cbf_ld")': 60,
       'seismic.sfrs.x.limit_SC3(system = "steel_cbf_ld_tension_only")': 40,
       'seismic.sfrs.x.limit_SC4(system = "steel_cbf_ld_tension_only")': 40,
       'seismic.sfrs.x.limit_SC3(system = "steel_brbf_d")': 40, 'seismic.sfrs.x.limit_SC4(system = "steel_brbf_d")': 40,
       'seismic.sfrs.x.limit_SC3(system = "steel_plate_wall_md")': 40,
       'seismic.sfrs.x.limit_SC4(system = "steel_plate_wall_md")': 40,
       'seismic.sfrs.x.limit_SC3(system = "steel_plate_wall_ld")': 60,
       'seismic.sfrs.x.limit_SC4(system = "steel_plate_wall_ld")': 60,
       'seismic.sfrs.x.limit_SC3(system = "steel_conventional_assembly")': 15,
       'seismic.sfrs.x.limit_SC4(system = "steel_conventional_assembly")': 15,
       'seismic.sfrs.x.limit_SC3(system = "steel_conventional")': 60,
       'seismic.sfrs.x.limit_SC4(system = "steel_conventional")': 40, 'seismic.sfrs.x.limit_SC1(system = "steel_other")': 15,
       'seismic.sfrs.x.limit_SC2(system = "steel_other")': 15, 'seismic.sfrs.x.limit_SC3(system = "concrete_mrf_md")': 60,
       'seismic.sfrs.x.limit_SC4(system = "concrete_mrf_md")': 40,
       'seismic.sfrs.x.limit_SC4(system = "concrete_coupled_wall_md")': 60,
       'seismic.sfrs.x.limit_SC4(system = "concrete_partially_coupled_wall_md")': 60,
       'seismic.sfrs.x.limit_SC4(system = "concrete_wall_md")': 60,
       'seismic.sfrs.x.limit_SC3(system = "concrete_mrf_conventional")': 20,
       'seismic.sfrs.x.limit_SC4(system = "concrete_mrf_conventional")': 10,
       'seismic.sfrs.x.limit_SC3(system = "concrete_wall_conventional")': 40,
       'seismic.sfrs.x.limit_SC4(system = "concrete_wall_conventional")': 30,
       'seismic.sfrs.x.limit_SC1(system = "concrete_two_way_slab")': 20,
       'seismic.sfrs.x.limit_SC2(system = "concrete_two_way_slab")': 15,
       'seismic.sfrs.x.limit_SC1(system = "concrete_tilt_up_md")': 30,
       'seismic.sfrs.x.limit_SC2(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_SC3(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_SC4(system = "concrete_tilt_up_md")': 25,
       'seismic.sfrs.x.limit_SC1(system = "concrete_tilt_up_ld")': 30,
       'seismic.sfrs.x.limit_SC2(system = "concrete_tilt_up_ld")': 25,
       'seismic.sfrs.x.limit_SC3(system = "concrete_tilt_up_ld")': 20,
       'seismic.sfrs.x.limit_SC4(system = "concrete_tilt_up_ld")': 20,
       'seismic.sfrs.x.limit_SC1(system = "concrete_tilt_up_conventional")': 25,
       'seismic.sfrs.x.limit_SC2(system = "concrete_tilt_up_conventional")': 20,
       'seismic.sfrs.x.limit_SC1(system = "concrete_other")': 15, 'seismic.sfrs.x.limit_SC2(system = "concrete_other")': 15,
       'seismic.sfrs.x.limit_SC3(system = "timber_wall_wood_panel")': 30,
       'seismic.sfrs.x.limit_SC4(system = "timber_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_SC3(system = "timber_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_SC4(system = "timber_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_SC1(system = "timber_clt_md")': 30, 'seismic.sfrs.x.limit_SC2(system = "timber_clt_md")': 30,
       'seismic.sfrs.x.limit_SC3(system = "timber_clt_md")': 30, 'seismic.sfrs.x.limit_SC4(system = "timber_clt_md")': 20,
       'seismic.sfrs.x.limit_SC1(system = "timber_clt_ld")': 30, 'seismic.sfrs.x.limit_SC2(system = "timber_clt_ld")': 30,
       'seismic.sfrs.x.limit_SC3(system = "timber_clt_ld")': 30, 'seismic.sfrs.x.limit_SC4(system = "timber_clt_ld")': 20,
       'seismic.sfrs.x.limit_SC3(system = "timber_frame_md")': 20, 'seismic.sfrs.x.limit_SC4(system = "timber_frame_md")': 20,
       'seismic.sfrs.x.limit_SC3(system = "timber_frame_ld")': 15, 'seismic.sfrs.x.limit_SC4(system = "timber_frame_ld")': 15,
       'seismic.sfrs.x.limit_SC1(system = "timber_other")': 15, 'seismic.sfrs.x.limit_SC2(system = "timber_other")': 15,
       'seismic.sfrs.x.limit_SC3(system = "masonry_wall_d")': 60, 'seismic.sfrs.x.limit_SC4(system = "masonry_wall_d")': 40,
       'seismic.sfrs.x.limit_SC3(system = "masonry_wall_md")': 60, 'seismic.sfrs.x.limit_SC4(system = "masonry_wall_md")': 40,
       'seismic.sfrs.x.limit_SC2(system = "masonry_wall_conventional")': 60,
       'seismic.sfrs.x.limit_SC3(system = "masonry_wall_conventional")': 30,
       'seismic.sfrs.x.limit_SC4(system = "masonry_wall_conventional")': 15,
       'seismic.sfrs.x.limit_SC2(system = "masonry_mrf_conventional")': 30,
       'seismic.sfrs.x.limit_SC1(system = "masonry_unreinforced")': 30,
       'seismic.sfrs.x.limit_SC2(system = "masonry_unreinforced")': 15, 'seismic.sfrs.x.limit_SC1(system = "masonry_other")': 15,
       'seismic.sfrs.x.limit_SC1(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_SC2(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_SC3(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_SC4(system = "cfs_wall_wood_panel")': 20,
       'seismic.sfrs.x.limit_SC1(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_SC2(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_SC3(system = "cfs_wall_wood_gypsum")': 20,
       'seismic.sfrs.x.limit_SC4(system = "cfs_wall_wood_gypsum")': 20, 'seismic.sfrs.x.limit_SC1(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_SC2(system = "cfs_strap_ld")': 20, 'seismic.sfrs.x.limit_SC3(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_SC4(system = "cfs_strap_ld")': 20,
       'seismic.sfrs.x.limit_SC1(system = "cfs_strap_conventional")': 15,
       'seismic.sfrs.x.limit_SC2(system = "cfs_strap_conventional")': 15, 'seismic.sfrs.x.limit_SC1(system = "cfs_other")': 15,
       'seismic.sfrs.x.limit_SC2(system = "cfs_other")': 15}
