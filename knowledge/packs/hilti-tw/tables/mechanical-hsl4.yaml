hsl4-setting:
  locator: "§3.3.2 表 1"
  title: {en: "HSL4 setting data", he: "נתוני התקנה, HSL4", it: "HSL4, dati di posa", zh-Hant: "HSL4 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm}
  rows:
    - [hsl4, 8, 12, 14, 15, 13]
    - [hsl4, 10, 15, 17, 25, 17]
    - [hsl4, 12, 18, 20, 60, 19]
    - [hsl4, 16, 24, 26, 75, 24]
    - [hsl4, 20, 28, 31, 145, 30]
    - [hsl4, 24, 32, 35, 210, 36]
    - [hsl4_g, 8, 12, 14, 20, 13]
    - [hsl4_g, 10, 15, 17, 27, 17]
    - [hsl4_g, 12, 18, 20, 60, 19]
    - [hsl4_g, 16, 24, 26, 70, 24]
    - [hsl4_g, 20, 28, 31, 105, 30]
    - [hsl4_g, 24, 32, 35, 180, 36]
    - [hsl4_b, 12, 18, 20, null, 24]
    - [hsl4_b, 16, 24, 26, null, 30]
    - [hsl4_b, 20, 28, 31, null, 36]
    - [hsl4_b, 24, 32, 35, null, 41]
    - [hsl4_sk, 8, 12, 14, 25, 5]
    - [hsl4_sk, 10, 15, 17, 32, 6]
    - [hsl4_sk, 12, 18, 20, 65, 8]

hsl4-depths:
  locator: "§3.3.2 表 1"
  title: {en: "HSL4 depths and distances", he: "עומקים ומרחקים, HSL4", it: "HSL4, profondità e distanze", zh-Hant: "HSL4 埋深與距離"}
  keys:
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {hole_depth: mm}
  rows:
    - [8, 60, 80]
    - [10, 70, 90]
    - [12, 80, 105]
    - [16, 100, 125]
    - [20, 125, 155]
    - [24, 150, 180]

hsl4-aci:
  locator: "§3.3.2 設計強度"
  title: {en: "HSL4 design strengths (ACI)", he: "תסבולות תכן (ACI), HSL4", it: "HSL4, resistenze di progetto (ACI)", zh-Hant: "HSL4 設計強度（ACI）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kgf, shear: kgf}
  rows:
    - [null, false, 8, 60, 1358, 1491]
    - [null, false, 10, 70, 1744, 3016]
    - [null, false, 12, 80, 2131, 4341]
    - [null, false, 16, 100, 2979, 6416]
    - [null, false, 20, 125, 4163, 8966]
    - [null, false, 24, 150, 5472, 11786]
    - [null, true, 8, 60, 908, 1059]
    - [null, true, 10, 70, 1452, 3016]
    - [null, true, 12, 80, 2131, 4341]
    - [null, true, 16, 100, 2979, 6416]
    - [null, true, 20, 125, 4163, 8966]
    - [null, true, 24, 150, 5472, 11786]

# The splitting distance is c_ac. The printed case 1 is the least edge distance, case 2 the least spacing.
hsl4-minima:
  locator: "§3.3.2 表 5"
  title: {en: "HSL4 minimum distances and thickness", he: "מרחקים ועובי מזעריים, HSL4", it: "HSL4, distanze e spessore minimi", zh-Hant: "HSL4 最小邊距、間距與厚度"}
  keys:
    condition: {}
    size: {unit: mm, shown: "M{}"}
  columns: {min_thickness: mm, splitting_edge_distance: mm, min_edge_distance: mm, spacing_at_min_edge: mm, min_spacing: mm, edge_at_min_spacing: mm}
  rows:
    - [A, 8, 120, 110, 60, 140, 60, 85]
    - [A, 10, 140, 110, 70, 240, 70, 125]
    - [A, 12, 160, 120, 90, 280, 80, 155]
    - [A, 16, 200, 150, 120, 320, 100, 200]
    - [A, 20, 250, 225, 125, 350, 125, 210]
    - [A, 24, 300, 225, 150, 300, 150, 210]
    - [B, 8, 110, 150, 60, 180, 60, 100]
    - [B, 10, 120, 175, 90, 260, 70, 160]
    - [B, 12, 135, 200, 110, 320, 80, 200]
    - [B, 16, 160, 250, 160, 380, 100, 270]
    - [B, 20, 190, 312.5, 200, 400, 125, 300]
    - [B, 24, 225, 375, 225, 380, 150, 320]

hsl4-dimensions:
  locator: "§3.3.2 表 1"
  title: {en: "HSL4 dimensions", he: "מידות, HSL4", it: "HSL4, dimensioni", zh-Hant: "HSL4 尺寸"}
  about: [hsl4]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {washer_diameter: mm, max_fixture_thickness: mm}
  rows:
    - [8, 20, null]
    - [10, 25, null]
    - [12, 30, null]
    - [16, 40, null]
    - [20, 45, null]
    - [24, 50, null]

hsl4-countersink:
  locator: "§3.3.2 表 1"
  title: {en: "HSL4 countersunk head", he: "ראש שקוע, HSL4", it: "HSL4, testa svasata", zh-Hant: "HSL4 沉頭尺寸"}
  about: [hsl4]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {countersink_diameter: mm}
  rows:
    - [8, 22.5]
    - [10, 25.5]
    - [12, 32.9]
