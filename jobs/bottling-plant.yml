title: Bottling plant (invented)
currency: USD
time-unit: days
input:
  files: [../input/bottling-plant/work-orders-*.csv]
  parts: ../input/bottling-plant/parts.csv
  types: {EM: failure, CM: failure, PM: preventive, INSP: inspection}
observation:
  end: 2026-11-30
report:
  note: "The plant and all its work orders are invented."
