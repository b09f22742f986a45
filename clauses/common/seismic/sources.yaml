sources:
  seismic-python-2005:
    title: A public Python module of the base shear under past editions of the NBC (repository not identified)
  seismic-staad-2005:
    title: Bentley STAAD.Pro help on the static seismic load of NBC 2005
    url: https://docs.bentley.com
