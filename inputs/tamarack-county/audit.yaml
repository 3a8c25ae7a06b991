# An invented study: see notes.md.
title: Tamarack County school districts (invented)
kind: funding
notes: notes.md
units:
  file: areas.geojson
  id: area
  name: name
  population: pupils
  groups: {Low-income: low_income, Higher-income: pupils - low_income}
  funding: property_tax + state_aid   # dollars that move with the area
sites:
  file: districts.csv
  id: district
  name: name
plans:
  current: {column: current, title: Today's districts}
  breakaway: {column: breakaway, title: With the breakaway district}
audit: breakaway
alternatives:
  min-compactness: 0.35   # the default would be the low score of the ring round the breakaway
map:
  context: context.geojson
report: {currency: USD, distances: miles}
