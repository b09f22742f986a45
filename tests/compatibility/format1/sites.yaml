format: 1
id: plant-7
edition: nbc2020
source: Invented for this test
evidence: secondary
places:
  Plant 7, BC: {Ss: 3.0, Sr: 0.2, q: 0.37}
