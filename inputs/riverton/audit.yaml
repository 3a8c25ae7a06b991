# An invented study: see notes.md.
title: Riverton elementary zones (invented)
kind: schools
notes: notes.md
units:
  file: blocks.geojson
  id: block
  name: name
  groups: {White: white, Hispanic: hispanic, Black: black, Asian: asian}
  subgroups: {Low-income: low_income}   # may overlap the groups
  forecasts: {In five years: forecast}
  regions: {Middle school: feeds}   # to count splits and small feeds
  funding: funding          # dollars that follow the block's children
  neighbours: bridges.csv   # blocks that face each other across a bridge
sites:
  file: schools.csv
  id: school
  name: name
  lon: lon
  lat: lat
  capacity: seats
  value: rank               # percentile among the state's schools
  other-values: {Growth: growth}   # would the verdicts survive another score?
  enrolment: enrolled       # those who really attend
  funding: budget           # dollars that stay with the building
plans:
  current: {column: current, title: Today's zones}
  proposed: {column: proposed, title: The board's proposal}
audit: proposed
alternatives:
  keep-regions: false       # computed plans may add splits, which their price lists
map:
  context: context.geojson
report:
  value-name: percentile rank among the state's schools
  currency: USD
  request: Keep today's zones until the board has weighed the alternatives in this report.
