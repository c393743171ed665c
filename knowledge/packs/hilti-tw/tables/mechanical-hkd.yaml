hkd-setting:
  locator: "§3.4.3 安裝詳細資訊"
  title: {en: "HKD setting data", he: "נתוני התקנה, HKD", it: "HKD, dati di posa", zh-Hant: "HKD 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm}
  rows:
    - [null, 6, 8, 7, 4, null]
    - [null, 8, 10, 9, 8, null]
    - [null, 10, 12, 12, 15, null]
    - [null, 12, 15, 14, 35, null]
    - [null, 16, 20, 18, 60, null]
    - [null, 20, 25, 22, 100, null]

# Rows that lost a cell are realigned with the help of §3.4.4.
hkd-depths:
  locator: "§3.4.3 安裝詳細資訊"
  title: {en: "HKD depths and distances", he: "עומקים ומרחקים, HKD", it: "HKD, profondità e distanze", zh-Hant: "HKD 埋深與距離"}
  keys:
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {hole_depth: mm, min_thickness: mm, min_screw_in: mm, max_screw_in: mm}
  rows:
    - [6, 25, 27, 100, 6, 12]
    - [6, 30, 32, 100, 6, 12.5]
    - [8, 25, 27, 100, 8, 11.5]
    - [8, 30, 33, 100, 8, 14.5]
    - [8, 40, 43, 100, 8, 17.5]
    - [10, 25, 27, 100, 10, 12]
    - [10, 30, 33, 100, 10, 12.7]
    - [10, 40, 43, 100, 10, 18]
    - [12, 25, 27, 100, 12, 12]
    - [12, 50, 54, 100, 12, 23.5]
    - [16, 65, 70, null, 16, 30.5]
    - [20, 80, 85, 160, 20, 42]

# The 25 mm sizes are Hilti's own data, the others the ETA's.
hkd-eta:
  locator: "§3.4.3 設計強度"
  title: {en: "HKD design resistances (ETA)", he: "תסבולות תכן (ETA), HKD", it: "HKD, resistenze di progetto (ETA)", zh-Hant: "HKD 設計抗力（ETA）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kN, shear: kN}
  rows:
    - [hkd, false, 6, 25, 4.1, 4.0]
    - [hkd, false, 8, 25, 4.1, 4.1]
    - [hkd, false, 8, 30, 5.4, 6.9]
    - [hkd, false, 8, 40, 6.0, 7.3]
    - [hkd, false, 10, 25, 4.1, 4.1]
    - [hkd, false, 10, 30, 5.4, 8.0]
    - [hkd, false, 10, 40, 8.3, 8.8]
    - [hkd, false, 12, 25, 4.1, 4.1]
    - [hkd, false, 12, 50, 11.6, 14.6]
    - [hkd, false, 16, 65, 17.2, 27.0]
    - [hkd, false, 20, 80, 23.5, 39.6]
    - [[hkd_s, hkd_e], false, 6, 25, 4.1, 3.9]
    - [[hkd_s, hkd_e], false, 6, 30, 5.4, 3.9]
    - [[hkd_s, hkd_e], false, 8, 30, 5.4, 5.5]
    - [[hkd_s, hkd_e], false, 8, 40, 5.0, 5.5]
    - [[hkd_s, hkd_e], false, 10, 30, 5.4, 5.9]
    - [[hkd_s, hkd_e], false, 10, 40, 8.3, 6.4]
    - [[hkd_s, hkd_e], false, 12, 50, 11.6, 11.3]
    - [[hkd_s, hkd_e], false, 16, 65, 17.2, 17.5]
    - [[hkd_s, hkd_e], false, 20, 80, 23.5, 27.8]
    - [[hkd_sr, hkd_er], false, 6, 25, 4.1, 4.1]
    - [[hkd_sr, hkd_er], false, 6, 30, 5.4, 4.2]
    - [[hkd_sr, hkd_er], false, 8, 30, 5.4, 5.5]
    - [[hkd_sr, hkd_er], false, 10, 40, 8.3, 6.9]
    - [[hkd_sr, hkd_er], false, 12, 50, 11.6, 12.3]
    - [[hkd_sr, hkd_er], false, 16, 65, 17.2, 21.1]
    - [[hkd_sr, hkd_er], false, 20, 80, 23.5, 33.6]

# The print repeats these for each size of one depth.
hkd-minima:
  locator: "§3.4.3 安裝參數"
  title: {en: "HKD minimum distances and thickness", he: "מרחקים ועובי מזעריים, HKD", it: "HKD, distanze e spessore minimi", zh-Hant: "HKD 最小邊距、間距與厚度"}
  keys:
    product: {}
    embedment: {unit: mm}
  columns: {min_edge_distance: mm, spacing_at_min_edge: mm, min_spacing: mm, edge_at_min_spacing: mm}
  rows:
    - [[hkd, hkd_wol], 25, 100, 150, 80, 140]
    - [[hkd, hkd_wol], 30, 80, 120, 60, 105]
    - [[hkd_s, hkd_e, hkd_sr, hkd_er], 25, 88, 60, 60, 88]
    - [[hkd_s, hkd_e, hkd_sr, hkd_er], 30, 105, 60, 60, 105]
    - [null, 40, 140, 80, 80, 140]
    - [null, 50, 175, 125, 125, 175]
    - [null, 65, 230, 130, 130, 230]
    - [null, 80, 280, 160, 160, 280]

hkd-critical:
  locator: "§3.4.3 安裝參數"
  title: {en: "HKD critical distances", he: "מרחקים קריטיים, HKD", it: "HKD, distanze critiche", zh-Hant: "HKD 臨界距離"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {critical_edge_distance: mm, critical_spacing: mm, splitting_edge_distance: mm, splitting_spacing: mm}
  rows:
    - [[hkd, hkd_wol], null, 25, 40, 80, 100, 200]
    - [[hkd_s, hkd_e, hkd_sr, hkd_er], null, 25, 40, 80, 88, 176]
    - [null, null, 30, 45, 90, 105, 210]
    - [null, null, 40, 60, 120, 140, 280]
    - [null, null, 50, 75, 150, 175, 350]
    - [null, null, 65, 97, 195, 227, 455]
    - [null, null, 80, 120, 240, 280, 560]

hkd-redundant:
  locator: "§3.4.4 設計強度"
  title: {en: "HKD design resistances in redundant fixings", he: "תסבולות תכן בעיגון מרובה, HKD", it: "HKD, resistenze di progetto nei fissaggi ridondanti", zh-Hant: "HKD 多冗式緊固設計強度"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {resistance: kN}
  rows:
    - [[hkd, hkd_wol], 6, 25, 1.3]
    - [[hkd, hkd_wol], 8, 25, 2.0]
    - [[hkd, hkd_wol], 8, 30, 2.8]
    - [[hkd, hkd_wol], 8, 40, 3.3]
    - [[hkd, hkd_wol], 10, 25, 2.2]
    - [[hkd, hkd_wol], 10, 30, 3.3]
    - [[hkd, hkd_wol], 10, 40, 5.0]
    - [[hkd, hkd_wol], 12, 25, 2.7]
    - [[hkd, hkd_wol], 12, 50, 6.0]
    - [[hkd, hkd_wol], 16, 65, 10.7]
    - [[hkd_s, hkd_e], 6, 30, 2.0]
    - [[hkd_s, hkd_e], 8, 30, 2.0]
    - [[hkd_s, hkd_e], 8, 40, 3.3]
    - [[hkd_s, hkd_e], 10, 30, 2.7]
    - [[hkd_s, hkd_e], 10, 40, 4.0]
    - [[hkd_s, hkd_e], 12, 50, 4.0]
    - [[hkd_sr, hkd_er], 6, 30, 2.0]
    - [[hkd_sr, hkd_er], 8, 30, 2.0]
    - [[hkd_sr, hkd_er], 10, 40, 4.0]
    - [[hkd_sr, hkd_er], 12, 50, 4.0]

hkd-redundant-thickness:
  locator: "§3.4.4 安裝參數"
  title: {en: "HKD minimum thickness in redundant fixings", he: "עובי מזערי בעיגון מרובה, HKD", it: "HKD, spessore minimo nei fissaggi ridondanti", zh-Hant: "HKD 多冗式緊固最小厚度"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {min_thickness: mm, thin_slab: mm, thin_slab_edge_distance: mm, thin_slab_spacing: mm}
  rows:
    - [[6, 8, 10], 100, 80, 150, 200]
    - [12, 100, null, null, null]
    - [16, 120, null, null, null]

hkd-dimensions:
  locator: "§3.4.3 錨栓尺寸"
  title: {en: "HKD dimensions", he: "מידות, HKD", it: "HKD, dimensioni", zh-Hant: "HKD 尺寸"}
  about: [hkd]
  keys:
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm, concept: bolt_length, omitted: list}
  columns: {outer_diameter: mm, plug_diameter: mm, plug_length: mm, cutting_diameter: mm}
  rows:
    - [6, 25, 7.9, 5.1, 10, 8.45]
    - [6, 30, 8, 5, 15, 8.45]
    - [8, 25, 9.95, 6.35, 7, 10.5]
    - [8, 30, 9.95, 6.5, 12, 10.5]
    - [8, 40, 9.95, 6.35, 16, 10.5]
    - [10, 25, 11.9, 8.1, 7, 12.5]
    - [10, 30, 11.8, 8.2, 12, 12.5]
    - [10, 40, 12, 8.2, 16, 12.5]
    - [12, 25, 14.9, 9.7, 7.2, 15.5]
    - [12, 50, 14.9, 10.3, 20, 15.5]
    - [16, 65, 19.8, 13.8, 29, 20.5]
    - [20, 80, 24.8, 16.4, 30, 25.5]

# The bending figure is that of a 5.8 bolt, or an A4-70 one in the stainless types.
hkd-steel:
  locator: "§3.4.3 機械性能"
  title: {en: "HKD steel properties", he: "תכונות הפלדה, HKD", it: "HKD, proprietà dell'acciaio", zh-Hant: "HKD 鋼材機械性能"}
  about: [hkd]
  keys:
    product: {default: hkd}
    size: {unit: mm, shown: "M{}"}
  columns: {ultimate_strength: MPa, yield_strength: MPa, stress_area: mm2, section_modulus: mm3, characteristic_bending: Nm}
  rows:
    - [[hkd, hkd_wol], 6, 570, 460, 20.7, 32.3, 7.6]
    - [[hkd, hkd_wol], 8, 570, 460, 26.7, 54.6, 18.7]
    - [[hkd, hkd_wol], 10, 570, 460, 32.7, 82.9, 37.4]
    - [[hkd, hkd_wol], 12, 570, 480, 60.1, 184, 65.5]
    - [[hkd, hkd_wol], 16, 640, 510, 105, 431, 167]
    - [[hkd, hkd_wol], 20, 590, 470, 167, 850, 325]
    - [[hkd_s, hkd_e], 6, 560, 440, 20.9, 50, 7.6]
    - [[hkd_s, hkd_e], 8, 560, 440, 26.1, 79, 18.7]
    - [[hkd_s, hkd_e], 10, 510, 410, 28.8, 110, 37.4]
    - [[hkd_s, hkd_e], 12, 510, 410, 58.7, 264, 65.5]
    - [[hkd_s, hkd_e], 16, null, null, null, 602, 167]
    - [[hkd_s, hkd_e], 20, 460, 375, 163, 1191, 325]
    - [[hkd_sr, hkd_er], 6, 540, 355, 20.9, 50, 11]
    - [[hkd_sr, hkd_er], 8, 540, 355, 26.1, 79, 26]
    - [[hkd_sr, hkd_er], 10, 540, 355, 28.8, 110, 54]
    - [[hkd_sr, hkd_er], 12, 540, 355, 58.7, 264, 92]
    - [[hkd_sr, hkd_er], 16, null, null, null, 602, 187]
    - [[hkd_sr, hkd_er], 20, 540, 355, 163, 1191, 454]
