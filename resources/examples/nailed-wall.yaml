# A 7.5 m cut held by five rows of nails and sprayed concrete, on an invented site.
format: 1
name: Nailed wall
design: {code: nf-p94}
layers:
  - {name: Clayey sand, bottom: -3.0, unit_weight: 19, friction_angle: 30, cohesion: 10}
  - {name: Weathered marl, unit_weight: 20, friction_angle: 32, cohesion: 15}
ground: {back: [[0, 0], [6, 1.0]], front: -7.5}
surcharges:
  - {name: Site traffic, pressure: 10, distance: 1.5}
wall: {type: nailed, height: 7.5, tilt: 10, facing_thickness: 0.2, length: 7.5}
nails:
  - {name: Nails, level: -0.8, count: 5, interval: 1.5, spacing: 1.5, length: 7, inclination: 15, bar_diameter: 28 mm,
     corrosion: 4 mm, bond_resistance: 50, head_resistance: 150}
