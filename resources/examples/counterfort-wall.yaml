# A 9 m wall with counterforts, on an invented site.
format: 1
name: Counterfort wall
design: {code: ec7-da2}
layers:
  - {name: Granular fill, bottom: -8.0, unit_weight: 19, friction_angle: 33}
  - {name: Dense gravel, unit_weight: 20, friction_angle: 37}
ground: {back: 0.0, front: -7.5}
surcharges:
  - {name: Traffic, pressure: 10}
wall: {type: counterfort, height: 8.2, top_thickness: 0.3, length: 9, counterfort_spacing: 3, counterfort_thickness: 0.4}
footing: {toe: 0.9, heel: 4.2, thickness: 0.8, friction_angle: 33}
