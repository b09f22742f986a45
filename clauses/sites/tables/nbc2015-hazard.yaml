# Model-transcribed. The curves have no Sa(10.0).
format: 1
id: nbc2015-hazard
edition: nbc2015
source: Geological Survey of Canada, 2015 mean hazard curves for Site Class C (can differ from the printed Table C-3 in the third digit)
evidence: secondary
places:
  Abbotsford, BC: {Sa0p2: 0.6999, Sa0p5: 0.5964, Sa1p0: 0.3485, Sa2p0: 0.2141, Sa5p0: 0.0716, PGA: 0.3065, PGV: 0.4469}
  Chilliwack, BC: {Sa0p2: 0.5379, Sa0p5: 0.4477, Sa1p0: 0.2764, Sa2p0: 0.1745, Sa5p0: 0.0623, PGA: 0.2417, PGV: 0.3465}
  Kelowna, BC: {Sa0p2: 0.1425, Sa0p5: 0.1215, Sa1p0: 0.0907, Sa2p0: 0.0633, Sa5p0: 0.0285, PGA: 0.0659, PGV: 0.1169}
  Prince George, BC: {Sa0p2: 0.1131, Sa0p5: 0.0888, Sa1p0: 0.0593, Sa2p0: 0.04, Sa5p0: 0.0188, PGA: 0.0493, PGV: 0.082}
  Vancouver (City Hall), BC: {Sa0p2: 0.8461, Sa0p5: 0.7539, Sa1p0: 0.4248, Sa2p0: 0.2563, Sa5p0: 0.0807, PGA: 0.3669, PGV: 0.5517}
  Victoria, BC: {Sa0p2: 1.3048, Sa0p5: 1.1581, Sa1p0: 0.6774, Sa2p0: 0.3985, Sa5p0: 0.1246, PGA: 0.5812, PGV: 0.8326}
  Calgary, AB: {Sa0p2: 0.1919, Sa0p5: 0.1263, Sa1p0: 0.0724, Sa2p0: 0.0362, Sa5p0: 0.0129, PGA: 0.0975, PGV: 0.0765}
  Edmonton, AB: {Sa0p2: 0.1028, Sa0p5: 0.0616, Sa1p0: 0.0365, Sa2p0: 0.0189, Sa5p0: 0.0057, PGA: 0.0635, PGV: 0.0447}
  Lethbridge, AB: {Sa0p2: 0.1634, Sa0p5: 0.1247, Sa1p0: 0.0815, Sa2p0: 0.0416, Sa5p0: 0.0137, PGA: 0.087, PGV: 0.0823}
  Moose Jaw, SK: {Sa0p2: 0.0962, Sa0p5: 0.0574, Sa1p0: 0.0296, Sa2p0: 0.0132, Sa5p0: 0.0031, PGA: 0.0574, PGV: 0.042}
  Regina, SK: {Sa0p2: 0.1018, Sa0p5: 0.0596, Sa1p0: 0.0303, Sa2p0: 0.0133, Sa5p0: 0.0028, PGA: 0.0613, PGV: 0.0434}
  Saskatoon, SK: {Sa0p2: 0.0573, Sa0p5: 0.0373, Sa1p0: 0.0211, Sa2p0: 0.0101, Sa5p0: 0.0024, PGA: 0.033, PGV: 0.0268}
  Brandon, MB: {Sa0p2: 0.0536, Sa0p5: 0.0311, Sa1p0: 0.0157, Sa2p0: 0.0063, Sa5p0: 0.0013, PGA: 0.0314, PGV: 0.0213}
  Winnipeg, MB: {Sa0p2: 0.0544, Sa0p5: 0.032, Sa1p0: 0.0162, Sa2p0: 0.0065, Sa5p0: 0.0013, PGA: 0.0317, PGV: 0.022}
  Hamilton, ON: {Sa0p2: 0.26, Sa0p5: 0.1281, Sa1p0: 0.0614, Sa2p0: 0.0284, Sa5p0: 0.0067, PGA: 0.1681, PGV: 0.1007}
  Kingston, ON: {Sa0p2: 0.1612, Sa0p5: 0.1099, Sa1p0: 0.0654, Sa2p0: 0.0339, Sa5p0: 0.0092, PGA: 0.0978, PGV: 0.0938}
  Kitchener, ON: {Sa0p2: 0.1216, Sa0p5: 0.0768, Sa1p0: 0.0447, Sa2p0: 0.0227, Sa5p0: 0.0055, PGA: 0.074, PGV: 0.0616}
  London, ON: {Sa0p2: 0.1078, Sa0p5: 0.0698, Sa1p0: 0.0409, Sa2p0: 0.0207, Sa5p0: 0.0049, PGA: 0.0645, PGV: 0.0552}
  Markham, ON: {Sa0p2: 0.1819, Sa0p5: 0.1026, Sa1p0: 0.0557, Sa2p0: 0.0276, Sa5p0: 0.0068, PGA: 0.1153, PGV: 0.0829}
  Ottawa (City Hall), ON: {Sa0p2: 0.4384, Sa0p5: 0.2368, Sa1p0: 0.118, Sa2p0: 0.0561, Sa5p0: 0.0149, PGA: 0.2801, PGV: 0.1965}
  Peterborough, ON: {Sa0p2: 0.1349, Sa0p5: 0.0916, Sa1p0: 0.0547, Sa2p0: 0.0284, Sa5p0: 0.0072, PGA: 0.0814, PGV: 0.0768}
  Sudbury, ON: {Sa0p2: 0.1101, Sa0p5: 0.0762, Sa1p0: 0.0457, Sa2p0: 0.0236, Sa5p0: 0.0058, PGA: 0.0648, PGV: 0.0619}
  Thunder Bay, ON: {Sa0p2: 0.0606, Sa0p5: 0.0351, Sa1p0: 0.0182, Sa2p0: 0.0076, Sa5p0: 0.0015, PGA: 0.0359, PGV: 0.0245}
  Toronto (City Hall), ON: {Sa0p2: 0.2487, Sa0p5: 0.1262, Sa1p0: 0.0625, Sa2p0: 0.0295, Sa5p0: 0.0071, PGA: 0.1601, PGV: 0.1003}
  Windsor, ON: {Sa0p2: 0.0963, Sa0p5: 0.0625, Sa1p0: 0.0354, Sa2p0: 0.0173, Sa5p0: 0.004, PGA: 0.0567, PGV: 0.0479}
  Gatineau, QC: {Sa0p2: 0.4412, Sa0p5: 0.2381, Sa1p0: 0.1184, Sa2p0: 0.0563, Sa5p0: 0.0149, PGA: 0.2828, PGV: 0.1974}
  Montréal (City Hall), QC: {Sa0p2: 0.5953, Sa0p5: 0.3108, Sa1p0: 0.148, Sa2p0: 0.0681, Sa5p0: 0.0176, PGA: 0.3778, PGV: 0.2556}
  Québec, QC: {Sa0p2: 0.4924, Sa0p5: 0.2643, Sa1p0: 0.1328, Sa2p0: 0.064, Sa5p0: 0.0174, PGA: 0.3175, PGV: 0.2249}
  Rimouski, QC: {Sa0p2: 0.407, Sa0p5: 0.2241, Sa1p0: 0.1155, Sa2p0: 0.0563, Sa5p0: 0.0153, PGA: 0.2614, PGV: 0.1914}
  Rivière-du-Loup, QC: {Sa0p2: 1.1605, Sa0p5: 0.6159, Sa1p0: 0.2881, Sa2p0: 0.129, Sa5p0: 0.0318, PGA: 0.7233, PGV: 0.5163}
  Sherbrooke, QC: {Sa0p2: 0.1874, Sa0p5: 0.1293, Sa1p0: 0.0779, Sa2p0: 0.0411, Sa5p0: 0.0116, PGA: 0.1144, PGV: 0.1135}
  Trois-Rivières, QC: {Sa0p2: 0.3649, Sa0p5: 0.2003, Sa1p0: 0.1051, Sa2p0: 0.0522, Sa5p0: 0.0144, PGA: 0.2338, PGV: 0.1704}
  Fredericton, NB: {Sa0p2: 0.2097, Sa0p5: 0.1269, Sa1p0: 0.0715, Sa2p0: 0.0363, Sa5p0: 0.0098, PGA: 0.1326, PGV: 0.1072}
  Moncton, NB: {Sa0p2: 0.1582, Sa0p5: 0.0997, Sa1p0: 0.0589, Sa2p0: 0.0307, Sa5p0: 0.008, PGA: 0.0981, PGV: 0.0842}
  Saint John, NB: {Sa0p2: 0.1989, Sa0p5: 0.1204, Sa1p0: 0.0678, Sa2p0: 0.0346, Sa5p0: 0.0092, PGA: 0.1245, PGV: 0.0999}
  Halifax, NS: {Sa0p2: 0.1099, Sa0p5: 0.082, Sa1p0: 0.0527, Sa2p0: 0.0287, Sa5p0: 0.0077, PGA: 0.064, PGV: 0.0697}
  Sydney, NS: {Sa0p2: 0.1079, Sa0p5: 0.0829, Sa1p0: 0.0535, Sa2p0: 0.0292, Sa5p0: 0.0078, PGA: 0.0627, PGV: 0.0717}
  Charlottetown, PE: {Sa0p2: 0.1025, Sa0p5: 0.0773, Sa1p0: 0.0509, Sa2p0: 0.028, Sa5p0: 0.0074, PGA: 0.0601, PGV: 0.0665}
  St. John's, NL: {Sa0p2: 0.0898, Sa0p5: 0.0731, Sa1p0: 0.0486, Sa2p0: 0.027, Sa5p0: 0.0071, PGA: 0.0515, PGV: 0.0637}
  Whitehorse, YT: {Sa0p2: 0.3338, Sa0p5: 0.2573, Sa1p0: 0.1701, Sa2p0: 0.0943, Sa5p0: 0.0338, PGA: 0.1542, PGV: 0.1846}
  Inuvik, NT: {Sa0p2: 0.3074, Sa0p5: 0.2228, Sa1p0: 0.1384, Sa2p0: 0.0722, Sa5p0: 0.0247, PGA: 0.1447, PGV: 0.1496}
  Yellowknife, NT: {Sa0p2: 0.0518, Sa0p5: 0.0324, Sa1p0: 0.0226, Sa2p0: 0.0146, Sa5p0: 0.005, PGA: 0.0301, PGV: 0.0257}
  Iqaluit, NU: {Sa0p2: 0.087, Sa0p5: 0.0647, Sa1p0: 0.0426, Sa2p0: 0.023, Sa5p0: 0.0057, PGA: 0.0511, PGV: 0.0539}
