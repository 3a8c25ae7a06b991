# Written by `plumbline init`. Check each line marked "guess" against your data,
# then run `plumbline check` on this folder. docs/study-file.md lists every key.
title: School zone audit        # guess: heads the report; word it as you like
kind: schools                   # guess: schools, funding or elections

# The small areas that plans are made of.
units:
  file: ../../scen/b/151118.geo.json  # guess: 182 rows
  id: PBID                      # guess: as in 1
  population: K5LiveAtt         # guess: the people who are counted
  # groups: {Name: COLUMN, Other: TOTAL - COLUMN}  # none recognised; most criteria need them

# A row for each district's school or seat.
sites:
  file: ../../scen/b/schoolLocations.geo.json  # guess: 168 rows, of which the plans use 11
  id: NAME                      # guess: matches the districts in the plans
  capacity: SRC                 # guess: how many people fit
  # value: COLUMN               # a score for every site, higher for better; proportionality and envy need it
  aliases:                      # guess: the plans' name, then this file's; check that each pair is one site
    Catonsville ES: NewCatonsville ES  # guess: it could as well be Old Catonsville ES
    Edmondson Heights ES: Edmonson Heights ES

# Changes are shown against the first plan. Each may have a title.
# These seem to hold other kinds of district: MS1516, HS1516.
plans:
  es1516:                       # guess: 11 districts
    column: ES1516
  es1415:                       # guess: 11 districts
    column: ES1415
  opt1:                         # guess: 11 districts
    column: Opt1
  opt11617:                     # guess: 11 districts
    column: Opt11617
  opt2:                         # guess: 11 districts
    column: Opt2
  opt2201617:                   # guess: 11 districts
    column: Opt2201617
  opt3:                         # guess: 11 districts
    column: Opt3
  opt3201617:                   # guess: 11 districts
    column: Opt3201617
  opta:                         # guess: 11 districts
    column: OptA
  optb:                         # guess: 11 districts
    column: OptB
  optc:                         # guess: 11 districts
    column: OptC
  optd:                         # guess: 11 districts
    column: OptD
  opte:                         # guess: 11 districts
    column: OptE
  optf:                         # guess: 11 districts
    column: OptF
  optg:                         # guess: 11 districts
    column: OptG
  opth:                         # guess: 11 districts
    column: OptH
  opti:                         # guess: 11 districts
    column: OptI
  optj:                         # guess: 11 districts
    column: OptJ
  optk:                         # guess: 11 districts
    column: OptK
  optl:                         # guess: 11 districts
    column: OptL
  novopt1:                      # guess: 11 districts
    column: NovOpt1
  novopt2:                      # guess: 11 districts
    column: NovOpt2
  novopt3:                      # guess: 11 districts
    column: NovOpt3
  novopt4:                      # guess: 11 districts
    column: NovOpt4
audit: novopt4                  # guess: the plan that the report is about

# To word the report, take the # from "report:" and from the lines that you fill in.
#report:
#  publisher: Your name or organisation
#  request: What you ask the board to do
#  distances: miles
