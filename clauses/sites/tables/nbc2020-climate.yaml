# Model-transcribed.
format: 1
id: nbc2020-climate
edition: nbc2020
source: NBC 2020, Table C-2
evidence: text
places:
  Abbotsford, BC: {elevation: 70, Ss: 2.0, Sr: 0.3, q10: 0.33, q: 0.44}
  Chilliwack, BC: {elevation: 10, Ss: 2.2, Sr: 0.3, q10: 0.35, q: 0.47}
  Kelowna, BC: {elevation: 350, Ss: 1.7, Sr: 0.1, q10: 0.30, q: 0.40}
  Prince George, BC: {elevation: 580, Ss: 3.4, Sr: 0.2, q10: 0.28, q: 0.37}
  Vancouver (City Hall), BC: {elevation: 40, Ss: 1.8, Sr: 0.2, q10: 0.34, q: 0.45}
  Victoria, BC: {elevation: 10, Ss: 1.1, Sr: 0.2, q10: 0.46, q: 0.57}
  Calgary, AB: {elevation: 1045, Ss: 1.1, Sr: 0.1, q10: 0.38, q: 0.48}
  Edmonton, AB: {elevation: 645, Ss: 1.7, Sr: 0.1, q10: 0.36, q: 0.45}
  Lethbridge, AB: {elevation: 910, Ss: 1.2, Sr: 0.1, q10: 0.53, q: 0.66}
  Moose Jaw, SK: {elevation: 545, Ss: 1.4, Sr: 0.1, q10: 0.41, q: 0.52}
  Regina, SK: {elevation: 575, Ss: 1.4, Sr: 0.1, q10: 0.39, q: 0.49}
  Saskatoon, SK: {elevation: 500, Ss: 1.7, Sr: 0.1, q10: 0.36, q: 0.46}
  Brandon, MB: {elevation: 395, Ss: 2.1, Sr: 0.2, q10: 0.39, q: 0.49}
  Winnipeg, MB: {elevation: 235, Ss: 1.9, Sr: 0.2, q10: 0.36, q: 0.45}
  Hamilton, ON: {elevation: 90, Ss: 1.1, Sr: 0.4, q10: 0.36, q: 0.46}
  Kingston, ON: {elevation: 80, Ss: 2.1, Sr: 0.4, q10: 0.37, q: 0.47}
  Kitchener, ON: {elevation: 335, Ss: 2.0, Sr: 0.4, q10: 0.29, q: 0.37}
  London, ON: {elevation: 245, Ss: 1.9, Sr: 0.4, q10: 0.37, q: 0.47}
  Markham, ON: {elevation: 175, Ss: 1.3, Sr: 0.4, q10: 0.34, q: 0.44}
  Ottawa (City Hall), ON: {elevation: 70, Ss: 2.4, Sr: 0.4, q10: 0.32, q: 0.41}
  Peterborough, ON: {elevation: 200, Ss: 2.0, Sr: 0.4, q10: 0.32, q: 0.41}
  Sudbury, ON: {elevation: 275, Ss: 2.5, Sr: 0.4, q10: 0.36, q: 0.46}
  Thunder Bay, ON: {elevation: 210, Ss: 2.9, Sr: 0.4, q10: 0.29, q: 0.39}
  Toronto (City Hall), ON: {elevation: 90, Ss: 0.9, Sr: 0.4, q10: 0.34, q: 0.44}
  Windsor, ON: {elevation: 185, Ss: 0.8, Sr: 0.4, q10: 0.37, q: 0.47}
  Gatineau, QC: {elevation: 95, Ss: 2.5, Sr: 0.4, q10: 0.32, q: 0.41}
  Montréal (City Hall), QC: {elevation: 20, Ss: 2.6, Sr: 0.4, q10: 0.34, q: 0.44}
  Québec, QC: {elevation: 120, Ss: 3.6, Sr: 0.6, q10: 0.32, q: 0.41}
  Rimouski, QC: {elevation: 30, Ss: 3.8, Sr: 0.4, q10: 0.41, q: 0.52}
  Rivière-du-Loup, QC: {elevation: 55, Ss: 3.5, Sr: 0.6, q10: 0.39, q: 0.50}
  Sherbrooke, QC: {elevation: 185, Ss: 2.2, Sr: 0.6, q10: 0.25, q: 0.32}
  Trois-Rivières, QC: {elevation: 25, Ss: 2.8, Sr: 0.4, q10: 0.34, q: 0.43}
  Fredericton, NB: {elevation: 15, Ss: 3.1, Sr: 0.6, q10: 0.30, q: 0.38}
  Moncton, NB: {elevation: 20, Ss: 3.0, Sr: 0.6, q10: 0.39, q: 0.50}
  Saint John, NB: {elevation: 5, Ss: 2.3, Sr: 0.6, q10: 0.41, q: 0.53}
  Halifax, NS: {elevation: 55, Ss: 1.9, Sr: 0.6, q10: 0.45, q: 0.58}
  Sydney, NS: {elevation: 5, Ss: 2.3, Sr: 0.6, q10: 0.46, q: 0.59}
  Charlottetown, PE: {elevation: 5, Ss: 2.7, Sr: 0.6, q10: 0.44, q: 0.56}
  St. John's, NL: {elevation: 65, Ss: 2.9, Sr: 0.7, q10: 0.61, q: 0.78}
  Whitehorse, YT: {elevation: 655, Ss: 2.0, Sr: 0.1, q10: 0.29, q: 0.38}
  Inuvik, NT: {elevation: 45, Ss: 3.1, Sr: 0.1, q10: 0.31, q: 0.40}
  Yellowknife, NT: {elevation: 160, Ss: 2.2, Sr: 0.1, q10: 0.31, q: 0.40}
  Iqaluit, NU: {elevation: 45, Ss: 2.9, Sr: 0.2, q10: 0.51, q: 0.65}
