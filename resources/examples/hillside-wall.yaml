# A road cut into a hillside, with its ground from a survey. An invented site.
# In FreeCAD the survey becomes a mesh, which the ground links to.
format: 1
name: Hillside wall
design: {code: ec7-da2, theory: caquot-kerisel}
layers:
  - {name: Scree, unit_weight: 20, friction_angle: 35}
ground: {back_terrain: hillside-survey.csv, front_terrain: hillside-survey.csv}
surcharges:
  - {type: uniform, pressure: 5, action: variable}
wall:
  type: cantilever
  path: [[0, 0], [24, 0], {to: [48, 6.431], angle: 30}]
  top: {along: [[0, 211.85], [21.057, 214.6], [28.076, 214.95], [49.133, 213.0]]}
  height: {along: [[0, 2.2], [21.057, 4.5], [28.076, 4.7], [49.133, 2.4]]}
  top_thickness: 0.25
  back_batter: {along: [[0, 0.0], [14, 0.15], [35, 0.15], [49, 0.0]]}
footing:
  toe: 0.6
  heel: {along: [[0, 1.1], [21, 2.0], [28, 2.0], [49, 1.1]]}
  thickness: 0.4
  friction_angle: 32
drains:
  - {level: {along: [[0, 209.8], [49.133, 210.8]]}}
