name: shot-blast
title: Impellers of two shot blast machines
currency: IDR
input:
  files: [../input/shot-blast/ages.csv]
observation:
  end: 2016-12-31
defaults:
  fleet: impeller
  preventive-cost: 208333.333
  failure-cost: 1250000
report:
  note: "Data: Eny Hidayati, thesis, ITS Surabaya, 2017."
