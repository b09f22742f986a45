# The factors of p = Iw q Ce Ct Cg Cp, and the internal pressure.
defaults: {evidence: text, source: nbc-2020}

keep:
  wind.Iw: same
  wind.q: same
  wind.q_of: same
  wind.V_of: same
  wind.V_at: same
  wind.q_at: same
  wind.is_low: same
  wind.h: {cite: same, cases: same}
  wind.Ce: {cite: same, cases: same}
  wind.Ct: {cite: same, cases: same}
  wind.speed_up: {cite: same, cases: same}
  wind.h_internal: {cite: same, cases: same}
  wind.fetch: same
  wind.Ce_at: same
  wind.Cg: same
  wind.Cg_cladding: same
  wind.hill.slope: same
  wind.hill.Lh: same
  wind.hill.dS_max: same
  wind.hill.k: same
  wind.hill.dS: same
  wind.hill.shapes: same
  wind.Cei: same
  wind.Cgi: same
  wind.tau: same
  wind.Cpi_min: same
  wind.Cpi_max: same
  wind.pi_min: same
  wind.pi_max: same
  wind.opening_height_assumed: same
  wind.opening_height_unused: same
  wind.transition_factor: {cite: same, evidence: recalled, source: recall}
  wind.transition_too_tall: {cite: same, evidence: recalled, source: recall}
  wind.flexibility_factor: {cite: same, evidence: recalled, source: recall}
