name: electrolysis-monthly
title: Electrolysis plant II (constructed dates)
currency: IDR
schedule: "0 6 1 * *"
input:
  files: [../input/electrolysis-monthly/*.csv]
observation:
  end: 1993-10-31
analysis:
  mission-time: 168
defaults:
  installed: 1992-01-01
  repair: renewal
  preventive-hours: 2
  preventive-cost-per-hour: 35030.90
  failure-cost-per-hour: 56887.95
systems:
  - {name: Electrolysis II, parallel: [ER1, ER2, ER3]}
report:
  note: "Data: Abdul Aziz, thesis, ITS Surabaya, 1996. The durations are real; the dates are constructed."
