format: 1
title: Stored project
edition: office
site_tables: [sites.yaml]
site: {location: "Plant 7, BC"}
building:
  length: 100 ft
  width: 20
  storeys: [{height: 4, count: 2}]
overrides:
  snow.Cs: {value: 0.9, reason: Agreed with the client}
editions:
  2005: {site: {Ss: 2.0, Sr: 0.4}}
