format: 1
id: nbc2020
title: NBC 2020
kind: edition
extends: nbc2015
site_data:
  climate:
    edition: nbc2020
    published: Table C-2 of NBC 2020, or the authority having jurisdiction
  hazard:
    edition: nbc2020
    published: the NBC 2020 Seismic Hazard Tool of Natural Resources Canada
    meaning: the values of the site's own designation
