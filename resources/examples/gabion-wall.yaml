# Four courses of gabions that lean into the ground, on an invented site. A maker gives the strengths of the joints.
format: 1
name: Gabion wall
design: {code: classic, theory: coulomb, active_friction_ratio: 0.9}
layers:
  - {name: Silty sand, unit_weight: 18, friction_angle: 32, cohesion: 2}
ground: {back: [[0, 0], [4, 0.8]], front: -3.3}
surcharges:
  - {name: Garden, pressure: 5}
wall:
  type: gabion
  tilt: 6
  courses: [[1, 1, 0.5], [1, 1.5, 0.5], [1, 2, 0.5], [1, 2.5]]  # height, width and setback, from the top down
  unit_weight: 25
  porosity: 0.3
  joint_friction_angle: 35
  joint_strength: 550
footing: {friction_angle: 30, allowable_pressure: 200}
