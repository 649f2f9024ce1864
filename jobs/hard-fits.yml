name: hard-fits
title: Samples that are hard to fit
input:
  files: [../input/hard-fits/lifetimes.csv]
observation:
  end: 2024-12-31
defaults:
  repair: renewal
  preventive-cost: 1
  failure-cost: 5
report:
  note: "Test samples and no real plant. Three come from public bug reports on fitting libraries; the rest, and the costs, are invented."
