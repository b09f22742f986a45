# Snow in the valleys of a sawtooth roof (CSSBI snow example 3)
#
# The building of Example 3 in CSSBI B15-17 (NBC 2015). It prints 2.40 kPa uniform, 3.60 and 2.10 kPa in Case II,
# and 5.10 and 2.10 kPa in Case III, as does B15-07 (NBC 2005). The building height of 8 m is assumed.
title: Sawtooth roof in Moncton
edition: 2015

site: {Ss: 3.0, Sr: 0.6}            # kPa, as in the bulletins

building:
  length: 50                        # m, along the ridges
  width: 40
  height: 8                         # grade to the eave

roof:
  shape: sawtooth
  slope: 15                         # degrees
  span: 10                          # one tooth, from the valley to the ridge
  exposure: exposed
