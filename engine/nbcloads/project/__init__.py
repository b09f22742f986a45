"""Turn what users type into checked inputs: project files, sites and spreadsheets."""
