hsa-setting:
  locator: "§3.4.2 安裝詳細資訊"
  title: {en: "HSA setting data", he: "נתוני התקנה, HSA", it: "HSA, dati di posa", zh-Hant: "HSA 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm}
  rows:
    - [null, 6, 6, 7, 5, 10]
    - [null, 8, 8, 9, 15, 13]
    - [null, 10, 10, 12, 25, 17]
    - [null, 12, 12, 14, 50, 19]
    - [null, 16, 16, 18, 80, 24]
    - [null, 20, 20, 22, 200, 30]

hsa-depths:
  locator: "§3.4.2 安裝詳細資訊"
  title: {en: "HSA depths and distances", he: "עומקים ומרחקים, HSA", it: "HSA, profondità e distanze", zh-Hant: "HSA 埋深與距離"}
  keys:
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {nominal_embedment: mm, hole_depth: mm, min_thickness: mm, min_edge_distance: mm, min_spacing: mm}
  rows:
    - [6, 30, 37, 42, 100, 35, 35]
    - [6, 40, 47, 52, 100, 35, 35]
    - [6, 60, 67, 72, 120, 35, 35]
    - [8, 30, 39, 44, 100, 40, 35]
    - [8, 40, 49, 54, 100, 35, 35]
    - [8, 70, 10.7, 84, 10.7, 8.5, 10.7]
    - [10, 40, 50, 55, 100, 50, 50]
    - [10, 50, 60, 65, 120, 40, 50]
    - [10, 80, 90, 95, 160, 40, 50]
    - [12, 50, 64, 72, 100, 70, 70]
    - [12, 65, 79, 87, 140, 65, 70]
    - [12, 100, 6.0, 122, 6.0, 5.2, 6.0]
    - [16, 65, 77, 85, 140, 80, 90]
    - [16, 80, 92, 100, 160, 75, 90]
    - [16, 120, 132, 140, 180, 70, 90]
    - [20, 75, 90, 98, 160, 130, 195]
    - [20, 100, 115, 123, 220, 120, 175]
    - [20, 115, 130, 138, 220, 120, 175]

# Only the first row of each load is labelled in print; the stainless and hot-dip rows are inferred.
hsa-eta:
  locator: "§3.4.2 設計強度"
  title: {en: "HSA design resistances (ETA)", he: "תסבולות תכן (ETA), HSA", it: "HSA, resistenze di progetto (ETA)", zh-Hant: "HSA 設計抗力（ETA）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kN, shear: kN}
  rows:
    - [[hsa, hsa_bw], false, 6, 30, 4.0, 5.2]
    - [[hsa, hsa_bw], false, 6, 40, 5.0, 5.2]
    - [[hsa, hsa_bw], false, 6, 60, 6.0, 5.2]
    - [[hsa, hsa_bw], false, 8, 30, 5.4, 5.4]
    - [[hsa, hsa_bw], false, 8, 40, 8.3, 8.5]
    - [[hsa, hsa_bw], false, 8, 70, 10.7, 8.5]
    - [[hsa, hsa_bw], false, 10, 40, 8.3, 15.1]
    - [[hsa, hsa_bw], false, 10, 50, 11.6, 15.1]
    - [[hsa, hsa_bw], false, 10, 80, 16.7, 15.1]
    - [[hsa, hsa_bw], false, 12, 50, 11.6, 23.2]
    - [[hsa, hsa_bw], false, 12, 65, 17.2, 23.6]
    - [[hsa, hsa_bw], false, 12, 100, 23.3, 23.6]
    - [[hsa, hsa_bw], false, 16, 65, 17.2, 40.8]
    - [[hsa, hsa_bw], false, 16, 80, 23.5, 40.8]
    - [[hsa, hsa_bw], false, 16, 120, 33.3, 40.8]
    - [[hsa, hsa_bw], false, 20, 75, 21.3, 42.6]
    - [[hsa, hsa_bw], false, 20, 100, 32.8, 68.6]
    - [[hsa, hsa_bw], false, 20, 115, 40.4, 68.4]
    - [[hsa_r, hsa_r2], false, 6, 30, 4.0, 5.8]
    - [[hsa_r, hsa_r2], false, 6, 40, 5.0, 5.8]
    - [[hsa_r, hsa_r2], false, 6, 60, 6.0, 5.8]
    - [[hsa_r, hsa_r2], false, 8, 30, 5.4, 5.4]
    - [[hsa_r, hsa_r2], false, 8, 40, 8.3, 9.8]
    - [[hsa_r, hsa_r2], false, 8, 70, 10.7, 9.8]
    - [[hsa_r, hsa_r2], false, 10, 40, 8.3, 18.1]
    - [[hsa_r, hsa_r2], false, 10, 50, 11.6, 18.1]
    - [[hsa_r, hsa_r2], false, 10, 80, 16.7, 18.1]
    - [[hsa_r, hsa_r2], false, 12, 50, 11.6, 23.2]
    - [[hsa_r, hsa_r2], false, 12, 65, 17.2, 23.4]
    - [[hsa_r, hsa_r2], false, 12, 100, 23.3, 23.4]
    - [[hsa_r, hsa_r2], false, 16, 65, 17.2, 45.2]
    - [[hsa_r, hsa_r2], false, 16, 80, 23.5, 45.2]
    - [[hsa_r, hsa_r2], false, 16, 120, 33.3, 45.2]
    - [[hsa_r, hsa_r2], false, 20, 75, 21.3, 42.6]
    - [[hsa_r, hsa_r2], false, 20, 100, 32.8, 73.5]
    - [[hsa_r, hsa_r2], false, 20, 115, 40.4, 73.5]
    - [hsa_f, false, 6, 30, 4.0, 5.2]
    - [hsa_f, false, 6, 40, 5.0, 5.2]
    - [hsa_f, false, 6, 60, 6.0, 5.2]
    - [hsa_f, false, 8, 30, 5.4, 5.4]
    - [hsa_f, false, 8, 40, 8.3, 8.5]
    - [hsa_f, false, 8, 70, 10.7, 8.55]
    - [hsa_f, false, 10, 40, 8.3, 15.1]
    - [hsa_f, false, 10, 50, 11.6, 15.1]
    - [hsa_f, false, 10, 80, 16.7, 15.1]
    - [hsa_f, false, 12, 50, 11.6, 23.2]
    - [hsa_f, false, 12, 65, 17.2, 23.6]
    - [hsa_f, false, 12, 100, 23.3, 23.6]
    - [hsa_f, false, 16, 65, 17.2, 40.8]
    - [hsa_f, false, 16, 80, 23.5, 40.8]
    - [hsa_f, false, 16, 120, 33.3, 40.8]
    - [hsa_f, false, 20, 75, 21.3, 42.6]
    - [hsa_f, false, 20, 100, 32.8, 54.9]
    - [hsa_f, false, 20, 115, 40.4, 54.9]

hsa-critical:
  locator: "§3.4.2 安裝參數"
  title: {en: "HSA critical distances", he: "מרחקים קריטיים, HSA", it: "HSA, distanze critiche", zh-Hant: "HSA 臨界距離"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {critical_edge_distance: mm, critical_spacing: mm, splitting_edge_distance: mm, splitting_spacing: mm}
  rows:
    - [null, 6, 30, 45, 90, 50, 100]
    - [null, 6, 40, 60, 120, 60, 120]
    - [null, 6, 60, 90, 180, 65, 130]
    - [null, 8, 30, 45, 90, 65, 130]
    - [null, 8, 40, 60, 120, 90, 180]
    - [null, 8, 70, 105, 210, 100, 200]
    - [null, 10, 40, 60, 120, 95, 190]
    - [null, 10, 50, 75, 150, 105, 210]
    - [null, 10, 80, 120, 240, 145, 290]
    - [null, 12, 50, 75, 150, 100, 200]
    - [null, 12, 65, 97.5, 195, 125, 250]
    - [null, 12, 100, 150, 300, 155, 310]
    - [null, 16, 65, 97.5, 195, 115, 230]
    - [null, 16, 80, 120, 240, 140, 280]
    - [null, 16, 120, 180, 360, 190, 380]
    - [null, 20, 75, 112.5, 225, 130, 260]
    - [null, 20, 100, 150, 300, 185, 370]
    - [null, 20, 115, 172.5, 345, 200, 400]

hsa-steel:
  locator: "§3.4.2 機械性能"
  title: {en: "HSA steel properties", he: "תכונות הפלדה, HSA", it: "HSA, proprietà dell'acciaio", zh-Hant: "HSA 鋼材機械性能"}
  about: [hsa]
  keys:
    product: {default: hsa}
    size: {unit: mm, shown: "M{}"}
  columns: {ultimate_strength: MPa, yield_strength: MPa, stress_area: mm2, section_modulus: mm3, characteristic_bending: Nm}
  rows:
    - [[hsa, hsa_bw, hsa_f], 6, null, null, 20.1, 12.7, 9.9]
    - [[hsa, hsa_bw, hsa_f], 8, null, null, 36.6, 31.2, 21.7]
    - [[hsa, hsa_bw, hsa_f], 10, null, null, 58, 62.3, 48.6]
    - [[hsa, hsa_bw, hsa_f], 12, null, null, 84.3, 109.2, 91.7]
    - [[hsa, hsa_bw, hsa_f], 16, null, null, 157, 277.5, 216.4]
    - [[hsa, hsa_bw, hsa_f], 20, null, null, 245, 540.9, 454.4]
    - [[hsa_r, hsa_r2], 6, null, null, 20.1, 12.7, 9.9]
    - [[hsa_r, hsa_r2], 8, null, null, 36.6, 31.2, 21]
    - [[hsa_r, hsa_r2], 10, null, null, 58, 62.3, 48.6]
    - [[hsa_r, hsa_r2], 12, null, null, 84.3, 109.2, 76]
    - [[hsa_r, hsa_r2], 16, null, null, 157, 277.5, 199.8]
    - [[hsa_r, hsa_r2], 20, null, null, 245, 540.9, 405.7]

hsa-washers:
  locator: "§3.4.2 墊片與螺母尺寸"
  title: {en: "HSA washers and nuts", he: "דיסקיות ואומים, HSA", it: "HSA, rondelle e dadi", zh-Hant: "HSA 墊片與螺帽"}
  about: [hsa]
  keys:
    product: {default: hsa}
    size: {unit: mm, shown: "M{}"}
  columns: {washer_diameter: mm, washer_bore: mm, washer_thickness: mm, nut_height: mm, nut_corners: mm}
  rows:
    - [[hsa, hsa_f, hsa_r, hsa_r2], 6, 12.0, 6.4, 1.6, 5, 11.05]
    - [[hsa, hsa_f, hsa_r, hsa_r2], 8, 16.0, 8.4, 1.6, 6.5, 14.38]
    - [[hsa, hsa_f, hsa_r, hsa_r2], 10, 20.0, 10.5, 2.0, 8, 18.9]
    - [[hsa, hsa_f, hsa_r, hsa_r2], 12, 24.0, 13.0, 2.5, 10, 21.1]
    - [[hsa, hsa_f, hsa_r, hsa_r2], 16, 30.0, 17.0, 3.0, 13, 26.75]
    - [[hsa, hsa_f, hsa_r, hsa_r2], 20, 37.0, 21, 3.0, 16, 32.95]
    - [hsa_bw, 6, 18.0, 6.4, 1.8, 5, 11.05]
    - [hsa_bw, 8, 24.0, 8.4, 2.0, 6.5, 14.38]
    - [hsa_bw, 10, 30.0, 10.5, 2.5, 8, 18.9]
    - [hsa_bw, 12, 37.0, 13.0, 3.0, 10, 21.1]
    - [hsa_bw, 16, 50.0, 17.0, 3.0, 13, 26.75]
    - [hsa_bw, 20, 60.0, 22, 4.0, 16, 32.95]

hsa-dimensions:
  locator: "§3.4.2 安裝詳細資訊"
  title: {en: "HSA dimensions", he: "מידות, HSA", it: "HSA, dimensioni", zh-Hant: "HSA 尺寸"}
  about: [hsa]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {cutting_diameter: mm}
  rows:
    - [6, 6.4]
    - [8, 8.45]
    - [10, 10.45]
    - [12, 12.5]
    - [16, 16.5]
    - [20, 20.55]
