name: hard-fits
input:
  files: [../input/hard-fits/lifetimes.csv]
observation:
  end: 2024-12-31
defaults:
  repair: renewal
  preventive-cost: 1
  failure-cost: 5
