defaults: {evidence: text, source: obc-2012-amended}

keep:
  live.minimum: {cite: same, refusals: same}
  live.converted_dining: same
  live.as_served: same
  live.is_storage: {cite: same, cases: same}
  live.low_factor: same
  live.areas.<place>.greatest_minimum: same
  live.areas.<place>.q: {cite: same, cases: same}
  live.columns.<column>.floors.<floor>.q: {cite: same, cases: same}
  live.areas.<place>.too_large_for_converted_dining: same
  live.columns.<column>.floors.<floor>.too_large_for_converted_dining: same
  live.areas.<place>.concentrated_loads: same
  live.areas.<place>.P: same
  live.impact_factor: {cite: same, refusals: same}
  live.machinery.<machine>.impact: same
  live.machinery.<machine>.P: same
  live.areas.<place>.reduction: {cite: same, cases: same}
  live.areas.<place>.L: same
  live.columns.<column>.floors.<floor>.factor_A: same
  live.columns.<column>.floors.<floor>.factor_B: same
  live.columns.<column>.floors.<floor>.L: same
  live.areas.<place>.resonance: same

  live.reduction_group: {cite: same, cases: same}
  # Ontario prints the radicals as images, so only the leading constants and the thresholds were read.
  live.reduction_A: {cite: same, cases: [{cite: 4.1.5.8.(2), evidence: recalled, source: recall}, 4.1.5.8.(2)]}
  live.reduction_B: {cite: same, cases: [{cite: 4.1.5.8.(3), evidence: recalled, source: recall}, 4.1.5.8.(3)]}
  live.areas.<place>.reducible: same
  live.areas.<place>.slab_unused: same
  live.state_reduction: {cite: same, cases: same}
