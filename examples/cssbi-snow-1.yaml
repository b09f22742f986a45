# Snow drifts at a canopy, a lower building and a mechanical room (CSSBI snow example 1)
#
# The building of Example 1 in CSSBI B15-07 (NBC 2005) and B15-17 (NBC 2015). B15-17 prints 1.6 kPa on the
# main roof, 8.32 kPa on the canopy, 6.48 kPa at the edge of the annex and 3.23 kPa at the mechanical room.
# The bulletins give no building height; 9 m is assumed.
title: Warehouse in Kitchener
edition: 2015

site: {Ss: 2.0, Sr: 0.4}            # kPa, as in the bulletins

building:
  importance: normal
  length: 60                        # m; a unit may be typed, as in 197 ft
  width: 40
  height: 9                         # grade to the eave

roof:
  exposure: exposed                 # earns Cw = 0.75: rural, with open terrain on every side
  parapet: 0.5                      # on every edge

snow:
  steps:                            # each lower roof, under a name of your own
    canopy:
      h: 5                          # up to the top of the main roof's parapet
      length: 10                    # along the wall
      width: 2.5                    # out from the wall
    annex:
      h: 3.5
      gap: 3                        # a separate building, 3 m away
      length: 36
      width: 22
      slope: 5
  projections:
    mechanical: {h: 2, length: 3}   # height, and longest horizontal dimension
