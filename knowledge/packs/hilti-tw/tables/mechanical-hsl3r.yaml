hsl3r-setting:
  locator: "§3.3.3 表 1"
  title: {en: "HSL-3-R setting data", he: "נתוני התקנה, HSL-3-R", it: "HSL-3-R, dati di posa", zh-Hant: "HSL-3-R 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm}
  rows:
    - [hsl3r, 8, 12, 14, 25, 13]
    - [hsl3r, 10, 15, 17, 35, 17]
    - [hsl3r, 12, 18, 20, 80, 19]
    - [hsl3r, 16, 24, 26, 120, 24]
    - [hsl3r, 20, 28, 31, 200, 30]
    - [hsl3_gr, 8, 12, 14, 30, 13]
    - [hsl3_gr, 10, 15, 17, 50, 17]
    - [hsl3_gr, 12, 18, 20, 80, 19]
    - [hsl3_gr, 16, 24, 26, 120, 24]
    - [hsl3_gr, 20, 28, 31, 200, 30]
    - [hsl3_skr, 8, 12, 14, 18, 5]
    - [hsl3_skr, 10, 15, 17, 50, 6]
    - [hsl3_skr, 12, 18, 20, 80, 8]

hsl3r-depths:
  locator: "§3.3.3 表 1"
  title: {en: "HSL-3-R depths and distances", he: "עומקים ומרחקים, HSL-3-R", it: "HSL-3-R, profondità e distanze", zh-Hant: "HSL-3-R 埋深與距離"}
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

hsl3r-aci:
  locator: "§3.3.3 設計強度"
  title: {en: "HSL-3-R design strengths (ACI)", he: "תסבולות תכן (ACI), HSL-3-R", it: "HSL-3-R, resistenze di progetto (ACI)", zh-Hant: "HSL-3-R 設計強度（ACI）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kgf, shear: kgf}
  rows:
    - [null, false, 8, 60, 845, 1491]
    - [null, false, 10, 70, 1476, 3757]
    - [null, false, 12, 80, 1803, 4591]
    - [null, false, 16, 100, 3366, 7250]
    - [null, false, 20, 125, 5245, 9624]
    - [null, true, 8, 60, 680, 1059]
    - [null, true, 10, 70, 1240, 3306]
    - [null, true, 12, 80, 1803, 4591]
    - [null, true, 16, 100, 2979, 6416]
    - [null, true, 20, 125, 3833, 8966]

# Laid out as for HSL4, with one condition of thickness.
hsl3r-minima:
  locator: "§3.3.3 表 5"
  title: {en: "HSL-3-R minimum distances and thickness", he: "מרחקים ועובי מזעריים, HSL-3-R", it: "HSL-3-R, distanze e spessore minimi", zh-Hant: "HSL-3-R 最小邊距、間距與厚度"}
  keys:
    condition: {}
    size: {unit: mm, shown: "M{}"}
  columns: {min_thickness: mm, splitting_edge_distance: mm, min_edge_distance: mm, spacing_at_min_edge: mm, min_spacing: mm, edge_at_min_spacing: mm}
  rows:
    - [null, 8, 120, 200, 70, 140, 70, 120]
    - [null, 10, 140, 280, 90, 160, 90, 130]
    - [null, 12, 150, 220, 90, 250, 100, 160]
    - [null, 16, 200, 240, 100, 240, 100, 240]
    - [null, 20, 250, 380, 150, 300, 125, 300]

hsl3r-dimensions:
  locator: "§3.3.3 表 1"
  title: {en: "HSL-3-R dimensions", he: "מידות, HSL-3-R", it: "HSL-3-R, dimensioni", zh-Hant: "HSL-3-R 尺寸"}
  about: [hsl3r]
  keys:
    product: {default: hsl3r}
    size: {unit: mm, shown: "M{}"}
  columns: {max_fixture_gap: mm, max_fixture_thickness: mm, bolt_length: mm, washer_diameter: mm}
  rows:
    - [[hsl3r, hsl3_gr], 8, 4, null, null, null]
    - [[hsl3r, hsl3_gr], 10, 5, null, null, null]
    - [[hsl3r, hsl3_gr], 12, 8, null, null, null]
    - [[hsl3r, hsl3_gr], 16, 9, null, null, null]
    - [[hsl3r, hsl3_gr], 20, 12, null, null, null]
    - [hsl3_skr, 8, 4, 20, 98, null]
    - [hsl3_skr, 10, 5, 20, 110, null]
    - [hsl3_skr, 12, 8, 25, 131, null]

hsl3r-countersink:
  locator: "§3.3.3 表 1"
  title: {en: "HSL-3-R countersunk head", he: "ראש שקוע, HSL-3-R", it: "HSL-3-R, testa svasata", zh-Hant: "HSL-3-R 沉頭尺寸"}
  about: [hsl3r]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {countersink_diameter: mm, countersink_height: mm}
  rows:
    - [8, 22.5, 5.8]
    - [10, 25.5, 6]
    - [12, 32.9, 8]
