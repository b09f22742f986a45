defaults:
  source: Model-calculated geometry, apart from the engine
  tolerance: 0.001%

examples:
  - name: A height within 1% of the storeys
    project: {building: {height: 10, base_depth: 2, storeys: [{height: 6}, {height: 6.1}]}}
    expect: {building.height: 10}
    no_notices: [building.height_disagrees]

  - name: A height just over 1% from the storeys
    project: {building: {height: 10, base_depth: 2, storeys: [{height: 6}, {height: 6.101}]}}
    expect: {building.height: 10}
    notices: [building.height_disagrees]

  - name: A span as wide as the building
    project: {building: {width: 20}, roof: {span: 20}}
    expect: {roof.span: 20}
    no_notices: [roof.span_too_wide]

  - name: A span wider than the building
    project: {building: {width: 20}, roof: {span: 20.1}}
    expect: {roof.span: 20.1}
    notices: [roof.span_too_wide]

  - name: A flat roof at 7 degrees
    project: {roof: {shape: flat, slope: 7}}
    expect: {roof.slope: 7}
    no_notices: [roof.flat_but_sloped]

  - name: A flat roof just over 7 degrees
    project: {roof: {shape: flat, slope: 7.05}}
    expect: {roof.slope: 7.05}
    notices: [roof.flat_but_sloped]
