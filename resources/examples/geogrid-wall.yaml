# A 5 m wall of geogrids behind blocks, on an invented site. A maker gives the grid's strength and its connection's.
format: 1
name: Geogrid wall
design: {code: ec7-da1}
layers:
  - {name: Silty sand, unit_weight: 19, friction_angle: 31, cohesion: 2}
ground: {back: 0.0, front: -4.3}
surcharges:
  - {name: Car park, pressure: 5}
wall: {type: reinforced-soil, height: 4.8, tilt: 4, facing_thickness: 0.3, unit_weight: 20, length: 6,
       fill_unit_weight: 20, fill_friction_angle: 34}
strips:
  - {name: Geogrid, type: geogrid, level: -0.4, count: 8, interval: 0.6, length: 4.2, strength: 45, interaction: 0.8,
     connection: 0.8}
