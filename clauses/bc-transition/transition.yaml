checks:
  seismic.bc_transition:
    title: Who may use the transition
    when: "true"
    level: note
    message: >-
      Earthquake loads follow NBC 2015, with its hazard values. British Columbia allowed this until 2025-03-09. A project with
      drawings, or a development or rezoning application, from before 2024-03-08 keeps it if it applies for a permit before
      2027-03-08. Confirm that this one qualifies.
    cite: BC Building Code 2024, transition
    basis: code
    evidence: secondary
    source: bc-releases
