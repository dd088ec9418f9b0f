# A terrace wall in dry stone, with beds that dip into the ground, on an invented site.
format: 1
name: Dry stone wall
design: {code: classic, theory: coulomb, active_friction_ratio: 1}
layers:
  - {name: Stony soil, unit_weight: 18, friction_angle: 35}
ground: {back: 0.0, front: -1.95}
wall:
  type: dry-stone
  tilt: 10
  courses: [[0.4, 0.55, 0.05], [0.4, 0.6, 0.05], [0.4, 0.65, 0.05], [0.4, 0.7, 0.05], [0.4, 0.75, 0.1], [0.4, 0.85]]
  unit_weight: 26
  porosity: 0.25
  joint_friction_angle: 35
  joint_strength: 1 MPa
  length: 6
footing: {friction_angle: 32, allowable_pressure: 200}
