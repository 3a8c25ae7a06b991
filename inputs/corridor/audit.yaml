# An invented study: see notes.md.
title: Alder Valley council districts (invented)
kind: elections
notes: notes.md
units:
  file: precincts.csv
  id: precinct
  name: name
  population: people
  votes: {Town: town, Country: country}
  order: milepost   # the precincts form a line; add ring: true to join its ends
plans:
  enacted: {column: enacted, title: The enacted districts}
criteria:
  local-fairness: {epsilon: 0.2}   # a district may be 20% above or below the ideal size
ensemble: {plans: 0}
