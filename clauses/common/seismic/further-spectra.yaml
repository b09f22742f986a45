# NBC 2020 also uses the X450 spectrum, and the site's spectrum at two higher probabilities of exceedance.
inputs:
  site.X450.Sa0p2:
    {title: Sa(0.2) for X450, symbol: S_a(0.2), unit: g, above: 0, plausible: [0, 4],
     from_site: {data: hazard, field: Sa0p2, variant: '"X450"'}}
  site.X450.Sa0p5:
    {title: Sa(0.5) for X450, symbol: S_a(0.5), unit: g, above: 0, plausible: [0, 4],
     from_site: {data: hazard, field: Sa0p5, variant: '"X450"'}}
  site.X450.Sa1p0:
    {title: Sa(1.0) for X450, symbol: S_a(1.0), unit: g, above: 0, plausible: [0, 3],
     from_site: {data: hazard, field: Sa1p0, variant: '"X450"'}}
  site.X450.Sa2p0:
    {title: Sa(2.0) for X450, symbol: S_a(2.0), unit: g, above: 0, plausible: [0, 2],
     from_site: {data: hazard, field: Sa2p0, variant: '"X450"'}}
  site.X450.Sa5p0:
    {title: Sa(5.0) for X450, symbol: S_a(5.0), unit: g, above: 0, plausible: [0, 0.8],
     from_site: {data: hazard, field: Sa5p0, variant: '"X450"'}}
  site.X450.Sa10p0:
    {title: Sa(10.0) for X450, symbol: S_a(10.0), unit: g, min: 0, plausible: [0, 0.3],
     from_site: {data: hazard, field: Sa10p0, variant: '"X450"'}}
  site.X450.PGA:
    {title: PGA for X450, symbol: PGA, unit: g, above: 0, plausible: [0, 2],
     from_site: {data: hazard, field: PGA, variant: '"X450"'}}
  site.X450.PGV:
    {title: PGV for X450, symbol: PGV, unit: m/s, above: 0, plausible: [0, 3],
     from_site: {data: hazard, field: PGV, variant: '"X450"'}}

  site.poe5.Sa0p2:
    {title: Sa(0.2) at 5% in 50 years, symbol: S_a(0.2), unit: g, above: 0, plausible: [0, 4],
     from_site: {data: hazard, field: poe5.Sa0p2, variant: seismic.hazard_variant}}
  site.poe5.Sa0p5:
    {title: Sa(0.5) at 5% in 50 years, symbol: S_a(0.5), unit: g, above: 0, plausible: [0, 4],
     from_site: {data: hazard, field: poe5.Sa0p5, variant: seismic.hazard_variant}}
  site.poe5.Sa1p0:
    {title: Sa(1.0) at 5% in 50 years, symbol: S_a(1.0), unit: g, above: 0, plausible: [0, 3],
     from_site: {data: hazard, field: poe5.Sa1p0, variant: seismic.hazard_variant}}
  site.poe5.Sa2p0:
    {title: Sa(2.0) at 5% in 50 years, symbol: S_a(2.0), unit: g, above: 0, plausible: [0, 2],
     from_site: {data: hazard, field: poe5.Sa2p0, variant: seismic.hazard_variant}}
  site.poe5.Sa5p0:
    {title: Sa(5.0) at 5% in 50 years, symbol: S_a(5.0), unit: g, above: 0, plausible: [0, 0.8],
     from_site: {data: hazard, field: poe5.Sa5p0, variant: seismic.hazard_variant}}
  site.poe5.Sa10p0:
    {title: Sa(10.0) at 5% in 50 years, symbol: S_a(10.0), unit: g, min: 0, plausible: [0, 0.3],
     from_site: {data: hazard, field: poe5.Sa10p0, variant: seismic.hazard_variant}}
  site.poe5.PGA:
    {title: PGA at 5% in 50 years, symbol: PGA, unit: g, above: 0, plausible: [0, 2],
     from_site: {data: hazard, field: poe5.PGA, variant: seismic.hazard_variant}}
  site.poe5.PGV:
    {title: PGV at 5% in 50 years, symbol: PGV, unit: m/s, above: 0, plausible: [0, 3],
     from_site: {data: hazard, field: poe5.PGV, variant: seismic.hazard_variant}}

  site.poe10.Sa0p2:
    {title: Sa(0.2) at 10% in 50 years, symbol: S_a(0.2), unit: g, above: 0, plausible: [0, 4],
     from_site: {data: hazard, field: poe10.Sa0p2, variant: seismic.hazard_variant}}
  site.poe10.Sa0p5:
    {title: Sa(0.5) at 10% in 50 years, symbol: S_a(0.5), unit: g, above: 0, plausible: [0, 4],
     from_site: {data: hazard, field: poe10.Sa0p5, variant: seismic.hazard_variant}}
  site.poe10.Sa1p0:
    {title: Sa(1.0) at 10% in 50 years, symbol: S_a(1.0), unit: g, above: 0, plausible: [0, 3],
     from_site: {data: hazard, field: poe10.Sa1p0, variant: seismic.hazard_variant}}
  site.poe10.Sa2p0:
    {title: Sa(2.0) at 10% in 50 years, symbol: S_a(2.0), unit: g, above: 0, plausible: [0, 2],
     from_site: {data: hazard, field: poe10.Sa2p0, variant: seismic.hazard_variant}}
  site.poe10.Sa5p0:
    {title: Sa(5.0) at 10% in 50 years, symbol: S_a(5.0), unit: g, above: 0, plausible: [0, 0.8],
     from_site: {data: hazard, field: poe10.Sa5p0, variant: seismic.hazard_variant}}
  site.poe10.Sa10p0:
    {title: Sa(10.0) at 10% in 50 years, symbol: S_a(10.0), unit: g, min: 0, plausible: [0, 0.3],
     from_site: {data: hazard, field: poe10.Sa10p0, variant: seismic.hazard_variant}}
  site.poe10.PGA:
    {title: PGA at 10% in 50 years, symbol: PGA, unit: g, above: 0, plausible: [0, 2],
     from_site: {data: hazard, field: poe10.PGA, variant: seismic.hazard_variant}}
  site.poe10.PGV:
    {title: PGV at 10% in 50 years, symbol: PGV, unit: m/s, above: 0, plausible: [0, 3],
     from_site: {data: hazard, field: poe10.PGV, variant: seismic.hazard_variant}}
