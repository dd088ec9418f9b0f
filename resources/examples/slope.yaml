# A cutting over a seam of soft clay, on an invented site. Circles are searched, and a surface along the seam is given.
format: 1
name: Cutting over a seam
design:
  code: classic
  slip_surface: [[-3, 0], [0, -1.2], [20, -0.2], [29, 8]]
layers:
  - {name: Sandy clay, bottom: [[-20, -1.8], [50, 1.7]], unit_weight: 19, friction_angle: 30, cohesion: 10}
  - {name: Soft seam, bottom: [[-20, -2.3], [50, 1.2]], unit_weight: 18, friction_angle: 22, cohesion: 2}
  - {name: Marl, bottom: -8, unit_weight: 21, friction_angle: 32, cohesion: 25}
ground: {profile: [[0, 0], [20, 8]]}
water: {table: [[0, -0.5], [20, 1.5], [40, 2.5]]}
surcharges:
  - {name: Road, type: strip, pressure: 15, distance: 22, width: 7}
