name: paper-dryer
title: Dryer section of a paper machine
currency: IDR
time-unit: days
input:
  files: [../input/paper-dryer/lifetimes.csv]
  register: ../input/paper-dryer/components.csv
observation:
  end: 2012-11-30
analysis:
  worksheet-check: true
defaults:
  repair: renewal
report:
  note: "Data: Muhammad Dhoifur Rohman, thesis, UIN Sunan Kalijaga, 2014."
