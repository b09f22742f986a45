# An office's own rules over NBC 2020. The standard that it cites is invented, to show the form.
# Use it with: nbc calc project.yaml --edition office-overlay
format: 1
id: office
title: NBC 2020 with office rules
extends: nbc2020
sources:
  office-standard: {title: Office design standard (an invented example)}
