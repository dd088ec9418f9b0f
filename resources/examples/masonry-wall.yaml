# Mortared masonry with steps on both faces, on an invented site.
format: 1
name: Masonry wall
design: {code: classic, theory: coulomb}
layers:
  - {name: Sand, unit_weight: 18, friction_angle: 33}
ground: {back: 0.0, front: -2.4}
surcharges:
  - {name: Footway, pressure: 5}
wall:
  type: masonry
  courses: [[0.8, 0.6, 0.1], [0.8, 0.9, 0.15], [0.8, 1.3, 0.2], [0.8, 1.75]]
  unit_weight: 22
  joint_friction_angle: 35
  joint_strength: 1.5 MPa
footing: {friction_angle: 30, allowable_pressure: 200}
drains:
  - {level: -2.4, weep_spacing: 2}
