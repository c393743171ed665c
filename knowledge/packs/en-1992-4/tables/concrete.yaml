concrete-classes:
  locator: "§1.5 (EN 206 classes)"
  title: {en: Concrete strength classes, he: דרגות חוזק הבטון, it: Classi di resistenza del calcestruzzo, zh-Hant: 混凝土強度等級}
  unconfirmed: true
  keys:
    concrete_cylinder: {unit: MPa}
  columns:
    concrete_cube: MPa
  rows: [[8, 10], [12, 15], [16, 20], [20, 25], [25, 30], [30, 37], [35, 45], [40, 50], [45, 55], [50, 60], [55, 67], [60, 75], [70, 85], [80, 95], [90, 105]]
