# Model-transcribed.
format: 1
id: nbc2015-climate
edition: nbc2015
source: NBC 2015, Table C-2, as transcribed in the package nbcc_loading 0.0.2
evidence: secondary
places:
  Abbotsford, BC: {Ss: 2.0, Sr: 0.3, q10: 0.34, q: 0.44}
  Chilliwack, BC: {Ss: 2.2, Sr: 0.3, q10: 0.36, q: 0.47}
  Kelowna, BC: {Ss: 1.7, Sr: 0.1, q10: 0.31, q: 0.40}
  Prince George, BC: {Ss: 3.4, Sr: 0.2, q10: 0.29, q: 0.37}
  Vancouver (City Hall), BC: {Ss: 1.8, Sr: 0.2, q10: 0.35, q: 0.45}
  Victoria, BC: {Ss: 1.1, Sr: 0.2, q10: 0.44, q: 0.57}
  Calgary, AB: {Ss: 1.1, Sr: 0.1, q10: 0.37, q: 0.48}
  Edmonton, AB: {Ss: 1.7, Sr: 0.1, q10: 0.35, q: 0.45}
  Lethbridge, AB: {Ss: 1.2, Sr: 0.1, q10: 0.51, q: 0.66}
  Moose Jaw, SK: {Ss: 1.4, Sr: 0.1, q10: 0.40, q: 0.52}
  Regina, SK: {Ss: 1.4, Sr: 0.1, q10: 0.38, q: 0.49}
  Saskatoon, SK: {Ss: 1.7, Sr: 0.1, q10: 0.33, q: 0.43}
  Brandon, MB: {Ss: 2.1, Sr: 0.2, q10: 0.38, q: 0.49}
  Winnipeg, MB: {Ss: 1.9, Sr: 0.2, q10: 0.35, q: 0.45}
  Hamilton, ON: {Ss: 1.1, Sr: 0.4, q10: 0.36, q: 0.46}
  Kingston, ON: {Ss: 2.1, Sr: 0.4, q10: 0.36, q: 0.47}
  Kitchener, ON: {Ss: 2.0, Sr: 0.4, q10: 0.29, q: 0.37}
  London, ON: {Ss: 1.9, Sr: 0.4, q10: 0.36, q: 0.47}
  Markham, ON: {Ss: 1.3, Sr: 0.4, q10: 0.34, q: 0.44}
  Ottawa (City Hall), ON: {Ss: 2.4, Sr: 0.4, q10: 0.32, q: 0.41}
  Peterborough, ON: {Ss: 2.0, Sr: 0.4, q10: 0.32, q: 0.41}
  Sudbury, ON: {Ss: 2.5, Sr: 0.4, q10: 0.36, q: 0.46}
  Thunder Bay, ON: {Ss: 2.9, Sr: 0.4, q10: 0.30, q: 0.39}
  Toronto (City Hall), ON: {Ss: 0.9, Sr: 0.4, q10: 0.34, q: 0.44}
  Windsor, ON: {Ss: 0.8, Sr: 0.4, q10: 0.36, q: 0.47}
  Gatineau, QC: {Ss: 2.5, Sr: 0.4, q10: 0.32, q: 0.41}
  Montréal (City Hall), QC: {Ss: 2.6, Sr: 0.4, q10: 0.33, q: 0.42}
  Québec, QC: {Ss: 3.6, Sr: 0.6, q10: 0.32, q: 0.41}
  Rimouski, QC: {Ss: 3.8, Sr: 0.4, q10: 0.40, q: 0.52}
  Rivière-du-Loup, QC: {Ss: 3.5, Sr: 0.6, q10: 0.39, q: 0.50}
  Sherbrooke, QC: {Ss: 2.2, Sr: 0.6, q10: 0.25, q: 0.32}
  Trois-Rivières, QC: {Ss: 2.8, Sr: 0.4, q10: 0.33, q: 0.43}
  Fredericton, NB: {Ss: 3.1, Sr: 0.6, q10: 0.29, q: 0.38}
  Moncton, NB: {Ss: 3.0, Sr: 0.6, q10: 0.39, q: 0.50}
  Saint John, NB: {Ss: 2.3, Sr: 0.6, q10: 0.41, q: 0.53}
  Halifax, NS: {Ss: 1.9, Sr: 0.6, q10: 0.45, q: 0.58}
  Sydney, NS: {Ss: 2.3, Sr: 0.6, q10: 0.46, q: 0.59}
  Charlottetown, PE: {Ss: 2.7, Sr: 0.6, q10: 0.43, q: 0.56}
  St. John's, NL: {Ss: 2.9, Sr: 0.7, q10: 0.60, q: 0.78}
  Whitehorse, YT: {Ss: 2.0, Sr: 0.1, q10: 0.29, q: 0.38}
  Inuvik, NT: {Ss: 3.1, Sr: 0.1, q10: 0.37, q: 0.48}
  Yellowknife, NT: {Ss: 2.2, Sr: 0.1, q10: 0.36, q: 0.47}
  Iqaluit, NU: {Ss: 2.9, Sr: 0.2, q10: 0.45, q: 0.58}
