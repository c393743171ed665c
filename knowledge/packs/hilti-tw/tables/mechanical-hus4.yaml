# For the A types the spanner is the nut's, and the stud spanner drives the screw.
hus4-setting:
  locator: "§3.4.5 安裝詳細資料"
  title: {en: "HUS4 setting data", he: "נתוני התקנה, HUS4", it: "HUS4, dati di posa", zh-Hant: "HUS4 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "Ø{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm, stud_spanner: mm, torx_bit: ""}
  rows:
    - [hus4_h, 8, 8, 12, null, 13, null, null]
    - [hus4_h, 10, 10, 14, null, 15, null, null]
    - [hus4_h, 12, 12, 16, null, 17, null, null]
    - [hus4_h, 14, 14, 18, null, 21, null, null]
    - [hus4_h, 16, 16, 20, null, 24, null, null]
    - [hus4_hf, 8, 8, 12, null, 13, null, null]
    - [hus4_hf, 10, 10, 14, null, 15, null, null]
    - [hus4_hf, 14, 14, 18, null, 21, null, null]
    - [hus4_hf, 16, 16, 20, null, 24, null, null]
    - [hus4_c, 8, 8, 12, null, null, null, TX45]
    - [hus4_c, 10, 10, 14, null, null, null, TX50]
    - [[hus4_a, hus4_af], 10, 10, 14, null, 19, 8, null]
    - [[hus4_a, hus4_af], 14, 14, 18, null, 24, 12, null]

# The embedment is h_nom. The plain hole depth is for an uncleaned hole in a wall or floor.
# The last column is c_cr,sp as a multiple of h_ef.
hus4-depths:
  locator: "§3.4.5 安裝詳細資料"
  title: {en: "HUS4 depths and distances", he: "עומקים ומרחקים, HUS4", it: "HUS4, profondità e distanze", zh-Hant: "HUS4 埋深與距離"}
  keys:
    size: {unit: mm, shown: "Ø{}"}
    embedment: {unit: mm}
  columns: {hole_depth: mm, cleaned_hole_depth: mm, min_thickness: mm, min_edge_distance: mm, min_spacing: mm, splitting_depths: ""}
  rows:
    - [8, 40, 66, 50, 80, 35, 35, 1.5]
    - [8, 60, 86, 70, 100, 35, 35, 1.5]
    - [8, 70, 96, 80, 120, 35, 35, 1.5]
    - [10, 55, 85, 65, 100, 40, 40, 1.65]
    - [10, 75, 105, 85, 130, 40, 40, 1.65]
    - [10, 85, 115, 95, 140, 40, 40, 1.65]
    - [12, 60, 94, 70, 110, 50, 50, 1.65]
    - [12, 80, 114, 90, 130, 50, 50, 1.65]
    - [12, 100, 134, 110, 150, 50, 50, 1.65]
    - [14, 65, 103, 75, 120, 60, 60, 1.65]
    - [14, 85, 123, 95, 160, 60, 60, 1.65]
    - [14, 115, 153, 125, 200, 60, 60, 1.65]
    - [16, 85, null, 95, 130, 65, 90, 1.65]
    - [16, 130, null, 140, 195, 65, 90, 1.65]

hus4-eta:
  locator: "§3.4.5 設計強度"
  title: {en: "HUS4 design resistances (ETA)", he: "תסבולות תכן (ETA), HUS4", it: "HUS4, resistenze di progetto (ETA)", zh-Hant: "HUS4 設計抗力（ETA）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "Ø{}"}
    embedment: {unit: mm}
  columns: {tension: kN, shear: kN}
  rows:
    - [null, false, 8, 40, 5.6, 5.6]
    - [null, false, 8, 60, 10.8, 15.0]
    - [null, false, 8, 70, 13.8, 17.5]
    - [null, false, 10, 55, 7.2, 9.1]
    - [null, false, 10, 75, 14.7, 23.0]
    - [null, false, 10, 85, 18.4, 25.6]
    - [null, false, 12, 60, 10.2, 20.4]
    - [null, false, 12, 80, 16.4, 31.1]
    - [null, false, 12, 100, 23.4, 35.9]
    - [null, false, 14, 65, 11.4, 22.7]
    - [null, false, 14, 85, 17.7, 35.4]
    - [null, false, 14, 115, 28.8, 49.6]
    - [null, false, 16, 85, 14.7, 35.6]
    - [null, false, 16, 130, 30.7, 58.5]
    - [null, true, 8, 40, 3.7, 3.9]
    - [null, true, 8, 60, 7.5, 15.0]
    - [null, true, 8, 70, 9.6, 17.5]
    - [null, true, 10, 55, 5.3, 6.4]
    - [null, true, 10, 75, 10.5, 21.1]
    - [null, true, 10, 85, 12.9, 25.6]
    - [null, true, 12, 60, 6.7, 14.3]
    - [null, true, 12, 80, 11.5, 22.9]
    - [null, true, 12, 100, 16.4, 32.8]
    - [null, true, 14, 65, 7.9, 15.9]
    - [null, true, 14, 85, 12.4, 24.8]
    - [null, true, 14, 115, 20.2, 40.4]
    - [null, true, 16, 85, 10.7, 25.0]
    - [null, true, 16, 130, 21.3, 49.3]

hus4-steel:
  locator: "§3.4.5 材料"
  title: {en: "HUS4 steel properties", he: "תכונות הפלדה, HUS4", it: "HUS4, proprietà dell'acciaio", zh-Hant: "HUS4 鋼材機械性能"}
  about: [hus4]
  keys:
    size: {unit: mm, shown: "Ø{}"}
  columns: {ultimate_strength: MPa, yield_strength: MPa, stress_area: mm2, section_modulus: mm3, characteristic_bending: Nm}
  rows:
    - [8, 758, 606, 47.5, 35, 32]
    - [10, 799, 639, 68.9, 67, 64]
    - [12, 767, 613, 103, 130, 120]
    - [14, 728, 582, 139, 213, 186]
    - [16, 622, 494, 173, 321, 240]

hus4-dimensions:
  locator: "§3.4.5 錨栓尺寸和標記"
  title: {en: "HUS4 dimensions", he: "מידות, HUS4", it: "HUS4, dimensioni", zh-Hant: "HUS4 尺寸"}
  about: [hus4]
  keys:
    product: {default: hus4_h}
    size: {unit: mm, shown: "Ø{}"}
  columns: {outer_diameter: mm, washer_diameter: mm, countersink_diameter: mm, min_anchor_length: mm, max_anchor_length: mm}
  rows:
    - [[hus4_h, hus4_hf], 8, 10.5, 17.5, null, 45, 150]
    - [[hus4_h, hus4_hf], 10, 12.7, 20.5, null, 60, 305]
    - [hus4_h, 12, 14.7, 23.6, null, 70, 150]
    - [[hus4_h, hus4_hf], 14, 16.7, 29.0, null, 75, 150]
    - [[hus4_h, hus4_hf], 16, 18.8, 32.6, null, 100, 205]
    - [hus4_c, 8, 10.5, null, 18.0, 55, 85]
    - [hus4_c, 10, 12.7, null, 21.0, 70, 120]
    - [[hus4_a, hus4_af], 10, 12.7, null, null, 120, 165]
    - [[hus4_a, hus4_af], 14, 16.7, null, null, 155, 205]
