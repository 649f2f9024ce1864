name: electrolysis
title: Electrolysis plant II, 70 failures a component
currency: IDR
input:
  files: [../input/electrolysis/lifetimes.csv]
observation:
  end: 1995-12-31
analysis:
  mission-time: 168
defaults:
  distribution: weibull
  repair: renewal
  preventive-hours: 2
  preventive-cost-per-hour: 35030.90
  failure-cost-per-hour: 56887.95
systems:
  - {name: Electrolysis II, parallel: [ER1, ER2, ER3]}
report:
  note: "Data: Abdul Aziz, thesis, ITS Surabaya, 1996."
