defaults: {evidence: text, source: obc-2012}

keep:
  live.minimum:
    cite: Table 4.1.5.3.
    note: ""
    refusals: same
    change: {assembly_fixed_seats_arena: 2.9, house_bedroom: 1.9}
  live.converted_dining: 4.1.5.6.(1)
  live.as_served: 4.1.5.4.(1)
  live.is_storage: {cite: 4.1.3.2.(7), cases: [{cite: Reading of 4.1.3.2.(7), basis: reading}, 4.1.3.2.(7)]}
  live.low_factor: 4.1.5.1.(2)
  live.areas.<place>.greatest_minimum: 4.1.5.7.(1)
  live.areas.<place>.q: &q {cite: same, cases: [4.1.5.1.(1), Table 4.1.5.3.]}
  live.columns.<column>.floors.<floor>.q: *q
  live.areas.<place>.too_large_for_converted_dining: 4.1.5.6.(1)
  live.columns.<column>.floors.<floor>.too_large_for_converted_dining: 4.1.5.6.(1)

  live.reduction_group:
    cite: 4.1.5.8.
    cases: [4.1.5.8.(1), 4.1.5.8., 4.1.5.8.(2), &reading {cite: Reading of 4.1.5.8., basis: reading}, *reading, *reading, 4.1.5.8.(3), 4.1.5.8.]
  # Ontario prints the radicals as images; the course notes confirm them.
  live.reduction_A: {cite: 4.1.5.8.(2), cases: [{cite: 4.1.5.8.(2), evidence: secondary, source: course-notes-2010}, 4.1.5.8.(2)]}
  live.reduction_B: {cite: 4.1.5.8.(3), cases: [{cite: 4.1.5.8.(3), evidence: secondary, source: course-notes-2010}, 4.1.5.8.(3)]}
  live.areas.<place>.reducible: 4.1.5.8.
  live.areas.<place>.reduction: {cite: 4.1.5.8., cases: [4.1.5.8., 4.1.5.8.(2), 4.1.5.8.(3)]}
  live.areas.<place>.L: 4.1.5.3.(1)
  live.columns.<column>.floors.<floor>.factor_A: 4.1.5.8.(2)
  live.columns.<column>.floors.<floor>.factor_B: 4.1.5.8.(3)
  live.columns.<column>.floors.<floor>.L: 4.1.5.8.
  live.state_reduction: 4.1.5.8.(4)
  live.areas.<place>.slab_unused: 4.1.5.8.

  live.areas.<place>.concentrated_loads:
    cite: Table 4.1.5.9.
    note: ""
    change:
      roof: [1.3, 200, 200]
      passenger_car: [18, 120, 120]     # no longer a row of its own
      vehicle_light: [18, 120, 120]
      vehicle_medium: [36, 120, 120]
      vehicle_heavy: [54, 250, 600]
      driveway_over_basement: [54, 250, 600]
  live.areas.<place>.P: Table 4.1.5.9.
  live.impact_factor: {cite: Table 4.1.5.11., refusals: Table 4.1.5.11.}
  live.machinery.<machine>.impact: Table 4.1.5.11.
  live.machinery.<machine>.P: 4.1.5.11.(1)

withdraw:
  live.conditional_rows: The condition on fixed seats is gone from NBC 2010 on.

checks:
  live.areas.<place>.resonance:
    title: Rhythmic activity
    cite: 4.1.3.6.(2)
    when: given(rhythmic_frequency) and rhythmic_frequency < 6
    level: warning
    message: At {rhythmic_frequency}, below 6 Hz, the floor of {place} needs a dynamic analysis for resonance.
