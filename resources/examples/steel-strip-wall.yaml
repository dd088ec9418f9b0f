# A 7.5 m wall of reinforced soil with steel strips and concrete panels, on an invented site.
format: 1
name: Steel strip wall
design: {code: nf-p94}
layers:
  - {name: General fill, bottom: -6.8, unit_weight: 19, friction_angle: 32}
  - {name: Dense sand, category: sand, unit_weight: 20, friction_angle: 35, limit_pressure: 1.8 MPa}
ground: {back: 0.0, front: -6.8}
surcharges:
  - {name: Traffic, pressure: 10}
wall: {type: reinforced-soil, height: 7.5, facing_thickness: 0.14, length: 6, fill_unit_weight: 20, fill_friction_angle: 36}
strips:
  - {name: Upper strips, level: -0.375, count: 4, interval: 0.75, length: 7.5, spacing: 0.5, connection: 0.9}
  - {name: Lower strips, level: -3.375, count: 6, interval: 0.75, length: 6, spacing: 0.5, thickness: 5 mm, connection: 0.9}
