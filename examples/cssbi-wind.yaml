# The steel building of the CSSBI wind example: frames, purlins, girts and cladding by zone
title: CSSBI steel building, wind
edition: 2015

site:
  q: 0.52               # kPa, hourly, 1-in-50
  terrain: open
building:
  importance: normal
  length: 50            # m, along the ridge
  width: 20
  height: 8             # to the eave
roof:
  shape: gable
  slope: "1:12"

wind:
  openings: 2           # doors and windows that stay closed in storms
  cladding:             # any member, by its tributary area in m²
    roofing: {surface: roof, area: 1}
    siding: {surface: wall, area: 1}
  steel:                # the bulletins' member tables; these spacings are not theirs, and give the line loads
    frame_spacing: 7.14
    purlin_spacing: 1.5
    girt_spacing: 1.8
    column_spacing: 5

# The bulletins round the exposure factor up. Remove these lines for the code's own 0.956 and 0.903.
overrides:
  wind.Ce: {value: 1.0, reason: Rounded up as in the bulletins}
  wind.Cei: {value: 1.0, reason: Taken equal to Ce as in the bulletins}
