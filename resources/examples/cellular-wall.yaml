# Precast cells filled with gravel, on an invented site.
format: 1
name: Cellular wall
design: {code: ec7-da2, theory: coulomb}
layers:
  - {name: Sandy gravel, unit_weight: 19, friction_angle: 35}
ground: {back: 0.0, front: -4.0}
surcharges:
  - {name: Traffic, pressure: 10}
wall:
  type: cellular
  tilt: 8
  courses: [[1.2, 1.2], [1.2, 1.8], [1.2, 1.8], [1.2, 2.4]]
  frame_share: 0.25
  fill_unit_weight: 19
  joint_friction_angle: 35
  joint_strength: 900
  length: 6
footing: {friction_angle: 33}
