# Model-transcribed.
format: 1
id: nbc2020-bc-additions
edition: nbc2020
source: BC Building Code 2024, Table C-2 (a place that British Columbia adds to NBC 2020)
evidence: text
places:
  Colwood (Colwood Corners), BC: {elevation: 64, Ss: 1.7, Sr: 0.3, q10: 0.48, q: 0.63, rain: 100}
  Colwood (Royal Bay Village), BC: {elevation: 20, Ss: 1.2, Sr: 0.3, q10: 0.48, q: 0.63, rain: 80}
  Colwood (Triangle Mountain), BC: {elevation: 220, Ss: 2.5, Sr: 0.3, q10: 0.48, q: 0.63, rain: 105}
  Oliver, BC: {elevation: 307, Ss: 1.0, Sr: 0.1, q10: 0.40, q: 0.52, rain: 40}
  Burnaby (General), BC: {elevation: 137, Ss: 2.7, Sr: 0.4, q10: 0.36, q: 0.47, rain: 140}
