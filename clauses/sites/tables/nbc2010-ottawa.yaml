# Model-transcribed. No other figure of this edition was found in a document.
format: 1
id: nbc2010-ottawa
edition: nbc2010
source: Course notes on the loads of NBC 2010
evidence: secondary
places:
  Ottawa, ON: {q: 0.41, Sa0p2: 0.64, Sa0p5: 0.31, Sa1p0: 0.14, Sa2p0: 0.046}
