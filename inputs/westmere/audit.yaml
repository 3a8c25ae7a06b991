# An invented study: see notes.md.
title: Westmere council districts (invented)
kind: elections
notes: notes.md
units:
  file: precincts.geojson
  id: precinct
  name: name
  population: people
  votes: {Harbour: harbour, Upland: upland}
  groups: {Renters: renters, Owners: people - renters}
sites:
  file: districts.csv
  id: district
  name: name
plans:
  commission: {column: commission, title: The commission's draft}
  enacted: {column: enacted, title: The enacted map}
audit: enacted
map:
  context: context.geojson
report: {votes-name: the last election for mayor}
