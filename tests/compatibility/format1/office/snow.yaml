rules:
  snow.Cb: {formula: 1.0, cite: Office standard 3.1, evidence: text}
