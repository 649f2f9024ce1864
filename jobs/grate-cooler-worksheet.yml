name: grate-cooler-worksheet
title: Grate cooler, as the plant's worksheet has it
input:
  files: [../input/grate-cooler-worksheet/lifetimes.csv]
  register: ../input/grate-cooler-worksheet/components.csv
observation:
  end: 2019-08-31
analysis:
  worksheet-check: true
defaults:
  objective: downtime
  estimator: worksheet
  repair: renewal
report:
  note: "Data: an Indonesian thesis on a cement plant in Cirebon."
