# Model-transcribed. No other figure of this edition was found in a document.
format: 1
id: nbc2005-climate
edition: nbc2005
source: CSSBI B15-07, worked examples under NBC 2005
evidence: secondary
places:
  Chilliwack, BC: {Ss: 2.2, Sr: 0.3}
  Kitchener, ON: {Ss: 2.0, Sr: 0.4}
  Toronto, ON: {q: 0.52}
  Moncton, NB: {Ss: 3.0, Sr: 0.6}
