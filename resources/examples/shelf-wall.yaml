# A 7 m wall whose relieving shelf makes up for a short heel, on an invented site.
format: 1
name: Wall with a shelf
design: {code: classic}
layers:
  - {name: Sandy gravel, unit_weight: 19, friction_angle: 34, cohesion: 0}
ground: {back: 0.0, front: -5.6}
surcharges:
  - {name: Traffic, pressure: 10}
wall: {type: shelf, height: 6.5, top_thickness: 0.3, front_batter: 0.2, length: 8,
       shelf_level: -2.8, shelf_length: 2.2, shelf_thickness: 0.4}
footing: {toe: 1.1, heel: 1.5, thickness: 0.5, friction_angle: 32, allowable_pressure: 300}
