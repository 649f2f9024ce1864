name: grate-cooler
title: Grate cooler, cement plant
input:
  files: [../input/grate-cooler/*.csv]
observation:
  end: 2019-08-31
defaults:
  objective: downtime
  repair: renewal
components:               # inspection-hours is invented, like the failure modes
  - {machine: Grate Cooler, component: Grate Plate, subsystem: Cooling Grate, preventive-hours: 24.84}
  - {machine: Grate Cooler, component: Poros Engkol, subsystem: Cooling Grate, preventive-hours: 20.84, inspection-hours: 1}
  - {machine: Grate Cooler, component: Bearing Motor, subsystem: Cooling Grate, preventive-hours: 5.54, inspection-hours: 0.5}
  - {machine: Grate Cooler, component: Rotor, subsystem: Clinker Breaker, preventive-hours: 2.02, inspection-hours: 0.5}
  - {machine: Grate Cooler, component: V-belt, subsystem: Clinker Breaker, preventive-hours: 1.91}
production: {system: Grate Cooler, rate-per-hour: 154.1667, unit: t, hours-per-year: 8400}
rcm: ../input/grate-cooler-rcm/failure-modes.csv
report:
  note: "Data: an Indonesian thesis on a cement plant in Cirebon. The failure modes and the inspection times are invented, as an example."
