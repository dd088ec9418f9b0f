# A concrete crib at 1 in 4, on an invented site.
format: 1
name: Crib wall
design: {code: classic, theory: coulomb}
layers:
  - {name: Sandy gravel, unit_weight: 19, friction_angle: 34}
ground: {back: 0.0, front: -3.2}
surcharges:
  - {name: Traffic, pressure: 10}
wall:
  type: crib
  tilt: 14
  courses: [[0.5, 1.6], [0.5, 1.6], [0.5, 1.6], [0.5, 1.6], [0.5, 1.6], [0.5, 1.6], [0.5, 1.6], [0.5, 1.6]]
  frame_share: 0.2
  fill_unit_weight: 18
  joint_friction_angle: 32
  joint_strength: 600
  length: 6
footing: {friction_angle: 30, allowable_pressure: 250}
