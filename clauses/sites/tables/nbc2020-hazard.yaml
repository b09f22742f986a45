# Model-transcribed. XC is not X450: no X450 spectrum is shipped.
format: 1
id: nbc2020-hazard
edition: nbc2020
source: NRC, seismic design data for NBC 2020 (doi 10.4224/nqzr-dz38), from a public extract
evidence: secondary
places:
  Abbotsford, BC:
    XC: {Sa0p2: 0.942, Sa0p5: 0.742, Sa1p0: 0.434, Sa2p0: 0.26, Sa5p0: 0.0775, Sa10p0: 0.0335, PGA: 0.405, PGV: 0.449}
  Chilliwack, BC:
    XC: {Sa0p2: 0.748, Sa0p5: 0.583, Sa1p0: 0.348, Sa2p0: 0.213, Sa5p0: 0.0673, Sa10p0: 0.0304, PGA: 0.32, PGV: 0.366}
  Vancouver (City Hall), BC:
    XA: {Sa0p2: 0.687, Sa0p5: 0.401, Sa1p0: 0.228, Sa2p0: 0.149, Sa5p0: 0.0454, Sa10p0: 0.0226, PGA: 0.323, PGV: 0.26}
    XB: {Sa0p2: 0.845, Sa0p5: 0.515, Sa1p0: 0.293, Sa2p0: 0.185, Sa5p0: 0.0505, Sa10p0: 0.0238, PGA: 0.375, PGV: 0.323}
    XC: {Sa0p2: 1.1, Sa0p5: 0.884, Sa1p0: 0.513, Sa2p0: 0.312, Sa5p0: 0.0882, Sa10p0: 0.0372, PGA: 0.479, PGV: 0.533}
    XD: {Sa0p2: 1.13, Sa0p5: 1.18, Sa1p0: 0.837, Sa2p0: 0.509, Sa5p0: 0.153, Sa10p0: 0.0571, PGA: 0.52, PGV: 0.769}
    XE: {Sa0p2: 1.13, Sa0p5: 1.24, Sa1p0: 0.954, Sa2p0: 0.606, Sa5p0: 0.188, Sa10p0: 0.067, PGA: 0.525, PGV: 0.86}
  Victoria, BC:
    XC: {Sa0p2: 1.9, Sa0p5: 1.68, Sa1p0: 0.98, Sa2p0: 0.575, Sa5p0: 0.146, Sa10p0: 0.0538, PGA: 0.812, PGV: 0.95}
  Calgary, AB:
    XC: {Sa0p2: 0.246, Sa0p5: 0.161, Sa1p0: 0.0826, Sa2p0: 0.0404, Sa5p0: 0.0187, Sa10p0: 0.0123, PGA: 0.113, PGV: 0.0885}
  Edmonton, AB:
    XC: {Sa0p2: 0.152, Sa0p5: 0.0923, Sa1p0: 0.0477, Sa2p0: 0.0249, Sa5p0: 0.0128, Sa10p0: 0.00886, PGA: 0.0796, PGV: 0.0596}
  Moose Jaw, SK:
    XC: {Sa0p2: 0.159, Sa0p5: 0.0987, Sa1p0: 0.0488, Sa2p0: 0.0203, Sa5p0: 0.00447, Sa10p0: 0.00146, PGA: 0.0762, PGV: 0.055}
  Regina, SK:
    XC: {Sa0p2: 0.165, Sa0p5: 0.101, Sa1p0: 0.0496, Sa2p0: 0.0205, Sa5p0: 0.00449, Sa10p0: 0.00146, PGA: 0.0807, PGV: 0.0566}
  Saskatoon, SK:
    XC: {Sa0p2: 0.0939, Sa0p5: 0.0644, Sa1p0: 0.0339, Sa2p0: 0.0148, Sa5p0: 0.00332, Sa10p0: 0.00114, PGA: 0.0427, PGV: 0.0356}
  Brandon, MB:
    XC: {Sa0p2: 0.0933, Sa0p5: 0.0617, Sa1p0: 0.0314, Sa2p0: 0.0132, Sa5p0: 0.00285, Sa10p0: 0.000969, PGA: 0.0427, PGV: 0.0332}
  Winnipeg, MB:
    XC: {Sa0p2: 0.0822, Sa0p5: 0.0503, Sa1p0: 0.024, Sa2p0: 0.00943, Sa5p0: 0.00192, Sa10p0: 0.000636, PGA: 0.0395, PGV: 0.0263}
  Kingston, ON:
    XC: {Sa0p2: 0.321, Sa0p5: 0.219, Sa1p0: 0.125, Sa2p0: 0.0608, Sa5p0: 0.0168, Sa10p0: 0.00581, PGA: 0.145, PGV: 0.145}
  Kitchener, ON:
    XC: {Sa0p2: 0.211, Sa0p5: 0.142, Sa1p0: 0.0795, Sa2p0: 0.0381, Sa5p0: 0.0101, Sa10p0: 0.00352, PGA: 0.102, PGV: 0.0911}
  London, ON:
    XC: {Sa0p2: 0.189, Sa0p5: 0.128, Sa1p0: 0.0704, Sa2p0: 0.0331, Sa5p0: 0.00859, Sa10p0: 0.00298, PGA: 0.0894, PGV: 0.0793}
  Markham, ON:
    XC: {Sa0p2: 0.288, Sa0p5: 0.183, Sa1p0: 0.0992, Sa2p0: 0.0467, Sa5p0: 0.0123, Sa10p0: 0.0042, PGA: 0.151, PGV: 0.12}
  Ottawa (City Hall), ON:
    XA: {Sa0p2: 0.396, Sa0p5: 0.203, Sa1p0: 0.104, Sa2p0: 0.0483, Sa5p0: 0.0133, Sa10p0: 0.00493, PGA: 0.321, PGV: 0.15}
    XB: {Sa0p2: 0.566, Sa0p5: 0.255, Sa1p0: 0.124, Sa2p0: 0.0559, Sa5p0: 0.0146, Sa10p0: 0.00518, PGA: 0.308, PGV: 0.174}
    XC: {Sa0p2: 0.659, Sa0p5: 0.392, Sa1p0: 0.209, Sa2p0: 0.0963, Sa5p0: 0.0255, Sa10p0: 0.00842, PGA: 0.352, PGV: 0.268}
    XD: {Sa0p2: 0.634, Sa0p5: 0.517, Sa1p0: 0.308, Sa2p0: 0.147, Sa5p0: 0.041, Sa10p0: 0.0128, PGA: 0.37, PGV: 0.361}
    XE: {Sa0p2: 0.657, Sa0p5: 0.6, Sa1p0: 0.363, Sa2p0: 0.176, Sa5p0: 0.0495, Sa10p0: 0.0151, PGA: 0.4, PGV: 0.42}
  Peterborough, ON:
    XC: {Sa0p2: 0.257, Sa0p5: 0.179, Sa1p0: 0.102, Sa2p0: 0.0494, Sa5p0: 0.0134, Sa10p0: 0.00464, PGA: 0.117, PGV: 0.117}
  Toronto (City Hall), ON:
    XA: {Sa0p2: 0.216, Sa0p5: 0.108, Sa1p0: 0.0542, Sa2p0: 0.0248, Sa5p0: 0.00656, Sa10p0: 0.00249, PGA: 0.179, PGV: 0.0771}
    XB: {Sa0p2: 0.304, Sa0p5: 0.136, Sa1p0: 0.0648, Sa2p0: 0.0286, Sa5p0: 0.00723, Sa10p0: 0.00261, PGA: 0.172, PGV: 0.0894}
    XC: {Sa0p2: 0.364, Sa0p5: 0.213, Sa1p0: 0.109, Sa2p0: 0.0494, Sa5p0: 0.0127, Sa10p0: 0.00424, PGA: 0.203, PGV: 0.14}
    XD: {Sa0p2: 0.394, Sa0p5: 0.328, Sa1p0: 0.186, Sa2p0: 0.0865, Sa5p0: 0.0225, Sa10p0: 0.00692, PGA: 0.246, PGV: 0.215}
    XE: {Sa0p2: 0.426, Sa0p5: 0.381, Sa1p0: 0.221, Sa2p0: 0.104, Sa5p0: 0.0271, Sa10p0: 0.00816, PGA: 0.27, PGV: 0.249}
  Windsor, ON:
    XC: {Sa0p2: 0.168, Sa0p5: 0.11, Sa1p0: 0.0573, Sa2p0: 0.0254, Sa5p0: 0.00611, Sa10p0: 0.00208, PGA: 0.0782, PGV: 0.0641}
  Montréal (City Hall), QC:
    XA: {Sa0p2: 0.52, Sa0p5: 0.256, Sa1p0: 0.127, Sa2p0: 0.0579, Sa5p0: 0.0155, Sa10p0: 0.00567, PGA: 0.444, PGV: 0.19}
    XB: {Sa0p2: 0.738, Sa0p5: 0.321, Sa1p0: 0.152, Sa2p0: 0.0669, Sa5p0: 0.0171, Sa10p0: 0.00596, PGA: 0.422, PGV: 0.22}
    XC: {Sa0p2: 0.839, Sa0p5: 0.489, Sa1p0: 0.256, Sa2p0: 0.115, Sa5p0: 0.03, Sa10p0: 0.00968, PGA: 0.459, PGV: 0.336}
    XD: {Sa0p2: 0.796, Sa0p5: 0.579, Sa1p0: 0.346, Sa2p0: 0.165, Sa5p0: 0.046, Sa10p0: 0.0143, PGA: 0.48, PGV: 0.412}
    XE: {Sa0p2: 0.76, Sa0p5: 0.673, Sa1p0: 0.407, Sa2p0: 0.198, Sa5p0: 0.0556, Sa10p0: 0.0169, PGA: 0.46, PGV: 0.479}
  Québec, QC:
    XC: {Sa0p2: 0.774, Sa0p5: 0.46, Sa1p0: 0.248, Sa2p0: 0.114, Sa5p0: 0.0306, Sa10p0: 0.0101, PGA: 0.408, PGV: 0.317}
  Rimouski, QC:
    XC: {Sa0p2: 0.667, Sa0p5: 0.402, Sa1p0: 0.217, Sa2p0: 0.101, Sa5p0: 0.0268, Sa10p0: 0.00889, PGA: 0.343, PGV: 0.273}
  Rivière-du-Loup, QC:
    XC: {Sa0p2: 1.48, Sa0p5: 0.858, Sa1p0: 0.449, Sa2p0: 0.194, Sa5p0: 0.0472, Sa10p0: 0.0143, PGA: 0.789, PGV: 0.592}
  Fredericton, NB:
    XC: {Sa0p2: 0.377, Sa0p5: 0.246, Sa1p0: 0.138, Sa2p0: 0.0663, Sa5p0: 0.0183, Sa10p0: 0.0063, PGA: 0.184, PGV: 0.165}
  Moncton, NB:
    XC: {Sa0p2: 0.287, Sa0p5: 0.196, Sa1p0: 0.112, Sa2p0: 0.0554, Sa5p0: 0.0155, Sa10p0: 0.00541, PGA: 0.138, PGV: 0.133}
  Saint John, NB:
    XC: {Sa0p2: 0.339, Sa0p5: 0.224, Sa1p0: 0.127, Sa2p0: 0.0617, Sa5p0: 0.0172, Sa10p0: 0.00593, PGA: 0.169, PGV: 0.153}
  Halifax, NS:
    XC: {Sa0p2: 0.21, Sa0p5: 0.158, Sa1p0: 0.0955, Sa2p0: 0.0491, Sa5p0: 0.0141, Sa10p0: 0.00501, PGA: 0.0929, PGV: 0.11}
  Charlottetown, PE:
    XC: {Sa0p2: 0.2, Sa0p5: 0.155, Sa1p0: 0.0951, Sa2p0: 0.0493, Sa5p0: 0.0144, Sa10p0: 0.0051, PGA: 0.0887, PGV: 0.109}
  St. John's, NL:
    XC: {Sa0p2: 0.187, Sa0p5: 0.149, Sa1p0: 0.0925, Sa2p0: 0.0485, Sa5p0: 0.0142, Sa10p0: 0.00506, PGA: 0.0788, PGV: 0.106}
  Whitehorse, YT:
    XC: {Sa0p2: 0.471, Sa0p5: 0.404, Sa1p0: 0.258, Sa2p0: 0.156, Sa5p0: 0.067, Sa10p0: 0.0423, PGA: 0.195, PGV: 0.267}
  Inuvik, NT:
    XC: {Sa0p2: 0.425, Sa0p5: 0.312, Sa1p0: 0.178, Sa2p0: 0.0932, Sa5p0: 0.0349, Sa10p0: 0.0205, PGA: 0.177, PGV: 0.178}
  Yellowknife, NT:
    XC: {Sa0p2: 0.0814, Sa0p5: 0.0514, Sa1p0: 0.0271, Sa2p0: 0.0137, Sa5p0: 0.00361, Sa10p0: 0.0013, PGA: 0.0395, PGV: 0.0337}
  Iqaluit, NU:
    XC: {Sa0p2: 0.163, Sa0p5: 0.123, Sa1p0: 0.0736, Sa2p0: 0.0368, Sa5p0: 0.0101, Sa10p0: 0.00358, PGA: 0.0723, PGV: 0.0807}
