examples:
  - name: A placeholder site value is announced
    source: Model-calculated as 2.0 x 0.8 + 0.4
    project:
      site: {Ss: 2.0, Sr: 0.4, placeholders: Ss}
      building: {length: 40, width: 20, height: 10}
    expect: {snow.S: 2.0}
    notices: [site.placeholders_used]
