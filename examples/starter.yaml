# A small flat-roofed building: snow and wind, to edit into your own
#
# Bare numbers are m, kPa, kN, s and degrees. Other units are converted: 30 ft, 40 psf, a slope of 4:12.
# `nbc show snow`, `nbc show wind` and so on list every input.
format: 1
title: My building
edition: 2020             # 2005, 2010, 2015 or 2020

site:
  location: Kitchener, ON # fills the site values; `nbc sites search` lists the places
  # Ss: 2.0               # typed values beat the location's
  # Sr: 0.4
  # q: 0.37
  terrain: open           # or rough

building:
  importance: normal      # low, normal, high or post_disaster
  length: 30              # along the ridge
  width: 18
  height: 6               # grade to the eave

roof:
  shape: flat             # flat, shed, gable, hip, arch, dome, multispan or sawtooth
  # slope: 4:12

snow:
  steps:                  # lower roofs that collect a drift, each under a name of yours
    entrance: {h: 2.8, length: 6, width: 3}

wind:
  openings: 2             # 1: small and even; 2: uneven, or shut in storms; 3: large and open
