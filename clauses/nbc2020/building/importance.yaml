defaults: {cite: Table 4.1.2.1., evidence: text, source: nbc-2020}

rules:
  building.importance_covers:
    cases:
      - when: importance == "low"
        text: Buildings whose failure poses little direct or indirect risk to life
      - when: importance == "normal"
        text: Buildings that are in no other category
      - when: importance == "high"
        text: >-
          Buildings that give more safety to life than Normal ones, which include elementary, middle and secondary schools and
          community centres
      - when: importance == "post_disaster"
        text: Post-disaster buildings, as Division A defines them
