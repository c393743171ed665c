hst4-setting:
  locator: "§3.4.1 安裝細節資訊"
  title: {en: "HST4 setting data", he: "נתוני התקנה, HST4", it: "HST4, dati di posa", zh-Hant: "HST4 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm}
  rows:
    - [null, 8, 8, 9, 20, null]
    - [null, 10, 10, 12, 40, null]
    - [null, 12, 12, 14, 60, null]
    - [null, 16, 16, 18, 120, null]
    - [null, 20, 20, 22, 180, null]

# The plain hole depth is that of an uncleaned hole.
hst4-depths:
  locator: "§3.4.1 安裝細節資訊"
  title: {en: "HST4 depths and distances", he: "עומקים ומרחקים, HST4", it: "HST4, profondità e distanze", zh-Hant: "HST4 埋深與距離"}
  keys:
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {nominal_embedment: mm, hole_depth: mm, cleaned_hole_depth: mm, hollow_bit_hole_depth: mm, cored_hole_depth: mm}
  rows:
    - [8, 30, 36, 56, 39, null, 46]
    - [8, 47, 53, 73, 56, null, 63]
    - [8, 90, 96, 116, 99, null, 106]
    - [10, 30, 38, 58, 42, 42, 48]
    - [10, 60, 68, 88, 72, 72, 78]
    - [10, 100, 108, 128, 112, 112, 118]
    - [12, 40, 49, 69, 53, 53, 59]
    - [12, 70, 79, 99, 83, 83, 89]
    - [12, 125, 134, 154, 138, 138, 144]
    - [16, 65, 77, 97, 83, 83, 87]
    - [16, 85, 97, 117, 103, 103, 107]
    - [16, 160, 172, 192, 178, 178, 182]
    - [20, 101, 116, 136, 124, 124, 126]
    - [20, 120, 135, 155, 143, 143, 145]
    - [20, 180, 195, 215, 203, 203, 205]

# h_b, and the constant in the formula for h_min.
hst4-allowances:
  locator: "§3.4.1 安裝細節資訊"
  title: {en: "HST4 allowances over the effective depth", he: "תוספות לעומק האפקטיבי, HST4", it: "HST4, maggiorazioni sulla profondità efficace", zh-Hant: "HST4 有效埋深的加長量"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {concrete_below_hole: mm, thickness_floor: mm}
  rows:
    - [8, 21, 80]
    - [10, 27, 80]
    - [12, 32, 100]
    - [16, 34, 120]
    - [20, 36, 160]

hst4-aci-thickness:
  locator: "§3.3.4 表 1"
  title: {en: "HST4 minimum thickness (ACI section)", he: "עובי מזערי (פרק ACI), HST4", it: "HST4, spessore minimo (sezione ACI)", zh-Hant: "HST4 最小厚度（ACI 章節）"}
  keys:
    dusty: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {min_thickness: mm}
  rows:
    - [true, 8, 30, 86]
    - [true, 8, 45, 101]
    - [true, 10, 30, 90]
    - [true, 10, 60, 118]
    - [true, 12, 40, 105]
    - [true, 12, 70, 135]
    - [true, 16, 65, 135]
    - [true, 16, 85, 155]
    - [true, 20, 101, 175]
    - [false, 8, 30, 80]
    - [false, 8, 45, 84]
    - [false, 10, 30, 80]
    - [false, 10, 60, 102]
    - [false, 12, 40, 100]
    - [false, 12, 70, 120]
    - [false, 16, 65, 120]
    - [false, 16, 85, 140]
    - [false, 20, 101, 160]

hst4-aci:
  locator: "§3.3.4 設計強度"
  title: {en: "HST4 design strengths (ACI)", he: "תסבולות תכן (ACI), HST4", it: "HST4, resistenze di progetto (ACI)", zh-Hant: "HST4 設計強度（ACI）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kgf, shear: kgf}
  rows:
    - [hst4, false, 8, 30, 213, 383]
    - [hst4, false, 8, 45, 899, 968]
    - [hst4, false, 10, 30, 332, 427]
    - [hst4, false, 10, 60, 1384, 1253]
    - [hst4, false, 12, 40, 949, 1023]
    - [hst4, false, 12, 70, 1744, 2108]
    - [hst4, false, 16, 65, 1967, 2817]
    - [hst4, false, 16, 85, 2638, 3592]
    - [hst4, false, 20, 101, 3023, 4262]
    - [hst4_r, false, 8, 30, 264, 339]
    - [hst4_r, false, 8, 45, 761, 908]
    - [hst4_r, false, 10, 30, 301, 339]
    - [hst4_r, false, 10, 60, 1384, 1452]
    - [hst4_r, false, 12, 40, 754, 812]
    - [hst4_r, false, 12, 70, 1744, 2194]
    - [hst4_r, false, 16, 65, 1321, 1611]
    - [hst4_r, false, 16, 85, 2334, 4341]
    - [hst4_r, false, 20, 101, 3023, 5249]
    - [hst4, true, 8, 30, 166, 298]
    - [hst4, true, 8, 45, 638, 688]
    - [hst4, true, 10, 30, 264, 339]
    - [hst4, true, 10, 60, 983, 1059]
    - [hst4, true, 12, 40, 663, 714]
    - [hst4, true, 12, 70, 1535, 2108]
    - [hst4, true, 16, 65, 1374, 2817]
    - [hst4, true, 16, 85, 2054, 3592]
    - [hst4, true, 20, 101, 2661, 4262]
    - [hst4_r, true, 8, 30, 187, 241]
    - [hst4_r, true, 8, 45, 540, 688]
    - [hst4_r, true, 10, 30, 265, 298]
    - [hst4_r, true, 10, 60, 983, 1059]
    - [hst4_r, true, 12, 40, 663, 714]
    - [hst4_r, true, 12, 70, 1239, 2194]
    - [hst4_r, true, 16, 65, 1162, 1611]
    - [hst4_r, true, 16, 85, 2054, 4341]
    - [hst4_r, true, 20, 101, 2661, 5249]

hst4-eta:
  locator: "§3.4.1 設計抗力"
  title: {en: "HST4 design resistances (ETA)", he: "תסבולות תכן (ETA), HST4", it: "HST4, resistenze di progetto (ETA)", zh-Hant: "HST4 設計抗力（ETA）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kN, shear: kN}
  rows:
    - [hst4, false, 8, 30, 5.4, 11.0]
    - [hst4, false, 8, 47, 10.6, 13.0]
    - [hst4, false, 8, 90, 12.7, 13.0]
    - [hst4, false, 10, 30, 5.8, 10.8]
    - [hst4, false, 10, 60, 16.4, 19.8]
    - [hst4, false, 10, 100, 20.0, 19.8]
    - [hst4, false, 12, 40, 9.6, 23.9]
    - [hst4, false, 12, 70, 22.2, 29.9]
    - [hst4, false, 12, 125, 28.0, 29.9]
    - [hst4, false, 16, 65, 19.8, 50.3]
    - [hst4, false, 16, 85, 29.7, 50.3]
    - [hst4, false, 16, 160, 36.7, 50.3]
    - [hst4, false, 20, 101, 33.3, 67.1]
    - [hst4, false, 20, 120, 33.3, 67.1]
    - [hst4, false, 20, 180, 33.3, 67.1]
    - [hst4_r, false, 8, 30, 5.4, 11.0]
    - [hst4_r, false, 8, 47, 10.6, 13.9]
    - [hst4_r, false, 8, 90, 12.7, 13.9]
    - [hst4_r, false, 10, 30, 6.2, 11.6]
    - [hst4_r, false, 10, 60, 17.6, 22.0]
    - [hst4_r, false, 10, 100, 21.3, 22.0]
    - [hst4_r, false, 12, 40, 9.6, 23.9]
    - [hst4_r, false, 12, 70, 22.2, 33.0]
    - [hst4_r, false, 12, 125, 30.7, 33.0]
    - [hst4_r, false, 16, 65, 19.8, 57.9]
    - [hst4_r, false, 16, 85, 29.7, 57.9]
    - [hst4_r, false, 16, 160, 40.0, 57.9]
    - [hst4_r, false, 20, 101, 33.3, 77.8]
    - [hst4_r, false, 20, 120, 33.3, 77.8]
    - [hst4_r, false, 20, 180, 33.3, 77.8]
    - [hst4, true, 8, 30, 3.8, 7.7]
    - [hst4, true, 8, 47, 7.4, 13.0]
    - [hst4, true, 8, 90, 8.0, 13.0]
    - [hst4, true, 10, 30, 4.4, 8.1]
    - [hst4, true, 10, 60, 12.3, 19.8]
    - [hst4, true, 10, 100, 12.7, 19.8]
    - [hst4, true, 12, 40, 6.7, 16.8]
    - [hst4, true, 12, 70, 15.5, 29.9]
    - [hst4, true, 12, 125, 18.7, 29.9]
    - [hst4, true, 16, 65, 13.9, 41.7]
    - [hst4, true, 16, 85, 20.8, 50.3]
    - [hst4, true, 16, 160, 25.3, 50.3]
    - [hst4, true, 20, 101, 23.3, 67.1]
    - [hst4, true, 20, 120, 23.3, 67.1]
    - [hst4, true, 20, 180, 23.3, 67.1]
    - [hst4_r, true, 8, 30, 3.8, 7.7]
    - [hst4_r, true, 8, 47, 6.7, 13.9]
    - [hst4_r, true, 8, 90, 6.7, 13.9]
    - [hst4_r, true, 10, 30, 4.4, 8.1]
    - [hst4_r, true, 10, 60, 12.3, 22.0]
    - [hst4_r, true, 10, 100, 13.3, 22.0]
    - [hst4_r, true, 12, 40, 6.7, 16.8]
    - [hst4_r, true, 12, 70, 15.5, 33.0]
    - [hst4_r, true, 12, 125, 18.7, 33.0]
    - [hst4_r, true, 16, 65, 13.9, 41.7]
    - [hst4_r, true, 16, 85, 20.8, 57.9]
    - [hst4_r, true, 16, 160, 25.3, 57.9]
    - [hst4_r, true, 20, 101, 23.3, 74.6]
    - [hst4_r, true, 20, 120, 23.3, 77.8]
    - [hst4_r, true, 20, 180, 23.3, 77.8]

hst4-recommended:
  locator: "§3.4.1 建議負載"
  title: {en: "HST4 recommended loads", he: "עומסים מומלצים, HST4", it: "HST4, carichi raccomandati", zh-Hant: "HST4 建議負載"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kN, shear: kN}
  rows:
    - [hst4, false, 8, 47, 7.5, 9.3]
    - [hst4, false, 8, 90, 9.0, 9.3]
    - [hst4, false, 10, 60, 11.7, 14.2]
    - [hst4, false, 10, 100, 14.3, 14.2]
    - [hst4, false, 12, 40, 6.8, 17.1]
    - [hst4, false, 12, 70, 15.8, 21.4]
    - [hst4, false, 12, 125, 20.0, 21.4]
    - [hst4, false, 16, 65, 14.2, 35.9]
    - [hst4, false, 16, 85, 21.2, 35.9]
    - [hst4, false, 16, 160, 26.2, 47.9]
    - [hst4, false, 20, 101, 23.8, 47.9]
    - [hst4, false, 20, 120, 23.8, 47.9]
    - [hst4, false, 20, 180, 23.8, 47.9]
    - [hst4_r, false, 8, 47, 7.5, 9.9]
    - [hst4_r, false, 8, 90, 9.0, 9.9]
    - [hst4_r, false, 10, 60, 12.6, 15.7]
    - [hst4_r, false, 10, 100, 15.2, 15.7]
    - [hst4_r, false, 12, 40, 6.8, 17.1]
    - [hst4_r, false, 12, 70, 15.8, 23.6]
    - [hst4_r, false, 12, 125, 21.9, 23.6]
    - [hst4_r, false, 16, 65, 14.2, 41.4]
    - [hst4_r, false, 16, 85, 21.2, 41.4]
    - [hst4_r, false, 16, 160, 28.6, 41.4]
    - [hst4_r, false, 20, 101, 23.8, 55.5]
    - [hst4_r, false, 20, 120, 23.8, 55.5]
    - [hst4_r, false, 20, 180, 23.8, 55.5]
    - [hst4, true, 8, 47, 5.3, 9.3]
    - [hst4, true, 8, 90, 5.7, 9.3]
    - [hst4, true, 10, 60, 8.8, 14.2]
    - [hst4, true, 10, 100, 9.0, 14.2]
    - [hst4, true, 12, 40, 4.8, 12.0]
    - [hst4, true, 12, 70, 11.1, 21.4]
    - [hst4, true, 12, 125, 13.3, 21.4]
    - [hst4, true, 16, 65, 9.9, 29.8]
    - [hst4, true, 16, 85, 14.9, 35.9]
    - [hst4, true, 16, 160, 18.1, 35.9]
    - [hst4, true, 20, 101, 16.6, 47.9]
    - [hst4, true, 20, 120, 16.7, 47.9]
    - [hst4, true, 20, 180, 16.7, 47.9]
    - [hst4_r, true, 8, 47, 4.8, 9.9]
    - [hst4_r, true, 8, 90, 4.8, 9.9]
    - [hst4_r, true, 10, 60, 8.8, 15.7]
    - [hst4_r, true, 10, 100, 9.5, 15.7]
    - [hst4_r, true, 12, 40, 4.8, 12.0]
    - [hst4_r, true, 12, 70, 11.1, 23.6]
    - [hst4_r, true, 12, 125, 13.3, 23.6]
    - [hst4_r, true, 16, 65, 9.9, 41.4]
    - [hst4_r, true, 16, 85, 14.9, 41.4]
    - [hst4_r, true, 16, 160, 18.1, 41.4]
    - [hst4_r, true, 20, 101, 16.6, 53.3]
    - [hst4_r, true, 20, 120, 16.7, 55.5]
    - [hst4_r, true, 20, 180, 16.7, 55.5]

hst4-seismic-tension:
  locator: "§3.4.1 抗震性能 C1/C2"
  title: {en: "HST4 seismic design tension", he: "תסבולת שליפה סייסמית, HST4", it: "HST4, trazione di progetto sismica", zh-Hant: "HST4 耐震設計拉力"}
  keys:
    seismic_category: {}
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kN}
  rows:
    - [C2, hst4, 8, 47, 2.9]
    - [C2, hst4, 8, 90, 3.1]
    - [C2, hst4, 10, 60, 8.3]
    - [C2, hst4, 10, 100, 8.3]
    - [C2, hst4, 12, 40, 5.6]
    - [C2, hst4, 12, 70, 13.2]
    - [C2, hst4, 12, 125, 14.4]
    - [C2, hst4, 16, 65, 11.8]
    - [C2, hst4, 16, 85, 17.7]
    - [C2, hst4, 16, 160, 25.5]
    - [C2, hst4, 20, 101, 19.8]
    - [C2, hst4, 20, 120, 23.3]
    - [C2, hst4, 20, 180, 23.3]
    - [C2, hst4_r, 8, 47, 3.0]
    - [C2, hst4_r, 8, 90, 3.3]
    - [C2, hst4_r, 10, 60, 8.4]
    - [C2, hst4_r, 10, 100, 8.5]
    - [C2, hst4_r, 12, 40, 5.7]
    - [C2, hst4_r, 12, 70, 13.2]
    - [C2, hst4_r, 12, 125, 14.7]
    - [C2, hst4_r, 16, 65, 11.8]
    - [C2, hst4_r, 16, 85, 17.7]
    - [C2, hst4_r, 16, 160, 24.5]
    - [C2, hst4_r, 20, 101, 19.8]
    - [C2, hst4_r, 20, 120, 23.3]
    - [C2, hst4_r, 20, 180, 23.3]
    - [C1, hst4, 8, 47, 6.3]
    - [C1, hst4, 8, 90, 7.5]
    - [C1, hst4, 10, 60, 10.5]
    - [C1, hst4, 10, 100, 12.1]
    - [C1, hst4, 12, 40, 5.7]
    - [C1, hst4, 12, 70, 13.2]
    - [C1, hst4, 12, 125, 17.5]
    - [C1, hst4, 16, 65, 11.8]
    - [C1, hst4, 16, 85, 17.7]
    - [C1, hst4, 16, 160, 24.7]
    - [C1, hst4, 20, 101, 19.8]
    - [C1, hst4, 20, 120, 23.3]
    - [C1, hst4, 20, 180, 23.3]
    - [C1, hst4_r, 8, 47, 6.2]
    - [C1, hst4_r, 8, 90, 6.2]
    - [C1, hst4_r, 10, 60, 10.5]
    - [C1, hst4_r, 10, 100, 12.7]
    - [C1, hst4_r, 12, 40, 5.7]
    - [C1, hst4_r, 12, 70, 13.2]
    - [C1, hst4_r, 12, 125, 17.5]
    - [C1, hst4_r, 16, 65, 11.8]
    - [C1, hst4_r, 16, 85, 17.7]
    - [C1, hst4_r, 16, 160, 24.7]
    - [C1, hst4_r, 20, 101, 19.8]
    - [C1, hst4_r, 20, 120, 23.3]
    - [C1, hst4_r, 20, 180, 23.3]

hst4-seismic-shear:
  locator: "§3.4.1 抗震性能 C1/C2"
  title: {en: "HST4 seismic design shear", he: "תסבולת גזירה סייסמית, HST4", it: "HST4, taglio di progetto sismico", zh-Hant: "HST4 耐震設計剪力"}
  keys:
    seismic_category: {}
    filling_set: {}
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {shear: kN}
  rows:
    - [C2, true, hst4, 8, 47, 8.6]
    - [C2, true, hst4, 8, 90, 8.6]
    - [C2, true, hst4, 10, 60, 14.2]
    - [C2, true, hst4, 10, 100, 14.2]
    - [C2, true, hst4, 12, 40, 14.3]
    - [C2, true, hst4, 12, 70, 21.2]
    - [C2, true, hst4, 12, 125, 21.2]
    - [C2, true, hst4, 16, 65, 31.1]
    - [C2, true, hst4, 16, 85, 35.9]
    - [C2, true, hst4, 16, 160, 35.9]
    - [C2, true, hst4, 20, 101, 63.4]
    - [C2, true, hst4, 20, 120, 67.4]
    - [C2, true, hst4, 20, 180, 67.4]
    - [C2, true, hst4_r, 8, 47, 8.2]
    - [C2, true, hst4_r, 8, 90, 8.2]
    - [C2, true, hst4_r, 10, 60, 14.9]
    - [C2, true, hst4_r, 10, 100, 15.0]
    - [C2, true, hst4_r, 12, 40, 14.3]
    - [C2, true, hst4_r, 12, 70, 19.2]
    - [C2, true, hst4_r, 12, 125, 19.2]
    - [C2, true, hst4_r, 16, 65, 35.5]
    - [C2, true, hst4_r, 16, 85, 41.0]
    - [C2, true, hst4_r, 16, 160, 41.0]
    - [C2, true, hst4_r, 20, 101, 53.9]
    - [C2, true, hst4_r, 20, 120, 53.9]
    - [C2, true, hst4_r, 20, 180, 53.9]
    - [C2, false, hst4, 8, 47, 4.3]
    - [C2, false, hst4, 8, 90, 4.3]
    - [C2, false, hst4, 10, 60, 7.1]
    - [C2, false, hst4, 10, 100, 7.1]
    - [C2, false, hst4, 12, 40, 7.1]
    - [C2, false, hst4, 12, 70, 10.6]
    - [C2, false, hst4, 12, 125, 10.6]
    - [C2, false, hst4, 16, 65, 15.6]
    - [C2, false, hst4, 16, 85, 18.0]
    - [C2, false, hst4, 16, 160, 18.0]
    - [C2, false, hst4, 20, 101, 26.8]
    - [C2, false, hst4, 20, 120, 26.8]
    - [C2, false, hst4, 20, 180, 26.8]
    - [C2, false, hst4_r, 8, 47, 4.1]
    - [C2, false, hst4_r, 8, 90, 4.1]
    - [C2, false, hst4_r, 10, 60, 7.5]
    - [C2, false, hst4_r, 10, 100, 7.5]
    - [C2, false, hst4_r, 12, 40, 7.1]
    - [C2, false, hst4_r, 12, 70, 9.6]
    - [C2, false, hst4_r, 12, 125, 9.6]
    - [C2, false, hst4_r, 16, 65, 17.7]
    - [C2, false, hst4_r, 16, 85, 20.5]
    - [C2, false, hst4_r, 16, 160, 20.5]
    - [C2, false, hst4_r, 20, 101, 19.8]
    - [C2, false, hst4_r, 20, 120, 19.8]
    - [C2, false, hst4_r, 20, 180, 19.8]
    - [C1, true, hst4, 8, 47, 10.7]
    - [C1, true, hst4, 8, 90, 10.7]
    - [C1, true, hst4, 10, 60, 17.6]
    - [C1, true, hst4, 10, 100, 17.6]
    - [C1, true, hst4, 12, 40, 14.3]
    - [C1, true, hst4, 12, 70, 26.5]
    - [C1, true, hst4, 12, 125, 26.5]
    - [C1, true, hst4, 16, 65, 33.2]
    - [C1, true, hst4, 16, 85, 40.1]
    - [C1, true, hst4, 16, 160, 40.1]
    - [C1, true, hst4, 20, 101, 63.4]
    - [C1, true, hst4, 20, 120, 80.3]
    - [C1, true, hst4, 20, 180, 80.3]
    - [C1, true, hst4_r, 8, 47, 12.6]
    - [C1, true, hst4_r, 8, 90, 12.6]
    - [C1, true, hst4_r, 10, 60, 18.6]
    - [C1, true, hst4_r, 10, 100, 18.6]
    - [C1, true, hst4_r, 12, 40, 14.3]
    - [C1, true, hst4_r, 12, 70, 31.9]
    - [C1, true, hst4_r, 12, 125, 31.9]
    - [C1, true, hst4_r, 16, 65, 35.5]
    - [C1, true, hst4_r, 16, 85, 48.6]
    - [C1, true, hst4_r, 16, 160, 48.6]
    - [C1, true, hst4_r, 20, 101, 63.4]
    - [C1, true, hst4_r, 20, 120, 82.1]
    - [C1, true, hst4_r, 20, 180, 82.2]
    - [C1, false, hst4, 8, 47, 5.4]
    - [C1, false, hst4, 8, 90, 5.4]
    - [C1, false, hst4, 10, 60, 8.8]
    - [C1, false, hst4, 10, 100, 8.8]
    - [C1, false, hst4, 12, 40, 7.1]
    - [C1, false, hst4, 12, 70, 13.3]
    - [C1, false, hst4, 12, 125, 13.3]
    - [C1, false, hst4, 16, 65, 16.6]
    - [C1, false, hst4, 16, 85, 20.0]
    - [C1, false, hst4, 16, 160, 20.1]
    - [C1, false, hst4, 20, 101, 31.0]
    - [C1, false, hst4, 20, 120, 31.0]
    - [C1, false, hst4, 20, 180, 31.0]
    - [C1, false, hst4_r, 8, 47, 6.3]
    - [C1, false, hst4_r, 8, 90, 6.3]
    - [C1, false, hst4_r, 10, 60, 9.3]
    - [C1, false, hst4_r, 10, 100, 9.3]
    - [C1, false, hst4_r, 12, 40, 7.1]
    - [C1, false, hst4_r, 12, 70, 16.0]
    - [C1, false, hst4_r, 12, 125, 16.0]
    - [C1, false, hst4_r, 16, 65, 17.7]
    - [C1, false, hst4_r, 16, 85, 24.3]
    - [C1, false, hst4_r, 16, 160, 24.3]
    - [C1, false, hst4_r, 20, 101, 22.7]
    - [C1, false, hst4_r, 20, 120, 22.7]
    - [C1, false, hst4_r, 20, 180, 22.7]

hst4-fire:
  locator: "§3.4.1 耐火性能"
  title: {en: "HST4 resistances in fire", he: "תסבולות באש, HST4", it: "HST4, resistenze al fuoco", zh-Hant: "HST4 耐火抗力"}
  keys:
    fire_duration: {unit: min}
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kN, shear: kN}
  rows:
    - [30, hst4, 8, 30, 0.8, 0.9]
    - [30, hst4, 8, 47, 0.9, 0.9]
    - [30, hst4, 8, 90, 0.9, 0.9]
    - [30, hst4, 10, 30, 1.0, 1.5]
    - [30, hst4, 10, 60, 2.4, 2.4]
    - [30, hst4, 10, 100, 2.4, 2.4]
    - [30, hst4, 12, 40, 2.0, 2.3]
    - [30, hst4, 12, 70, 5.2, 5.2]
    - [30, hst4, 12, 125, 5.2, 5.2]
    - [30, hst4, 16, 65, 4.4, 4.4]
    - [30, hst4, 16, 85, 9.5, 9.7]
    - [30, hst4, 16, 160, 9.5, 9.7]
    - [30, hst4, 20, 101, 9.1, 15.2]
    - [30, hst4, 20, 120, 9.1, 15.2]
    - [30, hst4, 20, 180, 9.1, 15.2]
    - [30, hst4_r, 8, 30, 0.8, 1.7]
    - [30, hst4_r, 8, 47, 2.5, 4.9]
    - [30, hst4_r, 8, 90, 2.5, 4.9]
    - [30, hst4_r, 10, 30, 1.0, 1.8]
    - [30, hst4_r, 10, 60, 5.0, 11.1]
    - [30, hst4_r, 10, 100, 5.0, 11.8]
    - [30, hst4_r, 12, 40, 2.0, 5.0]
    - [30, hst4_r, 12, 70, 7.0, 17.1]
    - [30, hst4_r, 12, 125, 7.0, 17.1]
    - [30, hst4_r, 16, 65, 6.8, 16.9]
    - [30, hst4_r, 16, 85, 9.5, 31.9]
    - [30, hst4_r, 16, 160, 9.5, 31.9]
    - [30, hst4_r, 20, 101, 9.1, 49.8]
    - [30, hst4_r, 20, 120, 9.1, 49.8]
    - [30, hst4_r, 20, 180, 9.1, 49.8]
    - [60, hst4, 8, 30, 0.8, 0.8]
    - [60, hst4, 8, 47, 0.8, 0.8]
    - [60, hst4, 8, 90, 0.8, 0.8]
    - [60, hst4, 10, 30, 1.0, 1.2]
    - [60, hst4, 10, 60, 1.8, 1.8]
    - [60, hst4, 10, 100, 1.8, 1.8]
    - [60, hst4, 12, 40, 1.7, 1.7]
    - [60, hst4, 12, 70, 3.7, 3.7]
    - [60, hst4, 12, 125, 3.7, 3.7]
    - [60, hst4, 16, 65, 3.2, 3.2]
    - [60, hst4, 16, 85, 6.8, 6.8]
    - [60, hst4, 16, 160, 6.8, 6.8]
    - [60, hst4, 20, 101, 9.1, 10.6]
    - [60, hst4, 20, 120, 9.1, 10.6]
    - [60, hst4, 20, 180, 9.1, 10.6]
    - [60, hst4_r, 8, 30, 0.8, 1.7]
    - [60, hst4_r, 8, 47, 2.5, 3.6]
    - [60, hst4_r, 8, 90, 2.5, 3.6]
    - [60, hst4_r, 10, 30, 1.0, 1.8]
    - [60, hst4_r, 10, 60, 5.0, 8.4]
    - [60, hst4_r, 10, 100, 5.0, 8.4]
    - [60, hst4_r, 12, 40, 2.0, 4.4]
    - [60, hst4_r, 12, 70, 7.0, 12.2]
    - [60, hst4_r, 12, 125, 7.0, 12.2]
    - [60, hst4_r, 16, 65, 6.8, 12.6]
    - [60, hst4_r, 16, 85, 9.5, 22.8]
    - [60, hst4_r, 16, 160, 9.5, 22.8]
    - [60, hst4_r, 20, 101, 9.1, 35.5]
    - [60, hst4_r, 20, 120, 9.1, 35.5]
    - [60, hst4_r, 20, 180, 9.1, 35.5]
    - [90, hst4, 8, 30, 0.7, 0.7]
    - [90, hst4, 8, 47, 0.7, 0.7]
    - [90, hst4, 8, 90, 0.7, 0.7]
    - [90, hst4, 10, 30, 0.9, 0.9]
    - [90, hst4, 10, 60, 1.2, 1.2]
    - [90, hst4, 10, 100, 1.2, 1.2]
    - [90, hst4, 12, 40, 1.1, 1.1]
    - [90, hst4, 12, 70, 2.1, 2.1]
    - [90, hst4, 12, 125, 2.1, 2.1]
    - [90, hst4, 16, 65, 2.1, 2.1]
    - [90, hst4, 16, 85, 3.9, 3.9]
    - [90, hst4, 16, 160, 3.9, 3.9]
    - [90, hst4, 20, 101, 6.0, 6.0]
    - [90, hst4, 20, 120, 6.0, 6.0]
    - [90, hst4, 20, 180, 6.0, 6.0]
    - [90, hst4_r, 8, 30, 0.8, 1.4]
    - [90, hst4_r, 8, 47, 2.4, 2.4]
    - [90, hst4_r, 8, 90, 2.4, 2.4]
    - [90, hst4_r, 10, 30, 1.0, 1.8]
    - [90, hst4_r, 10, 60, 5.0, 5.0]
    - [90, hst4_r, 10, 100, 5.0, 5.0]
    - [90, hst4_r, 12, 40, 2.0, 3.6]
    - [90, hst4_r, 12, 70, 7.0, 7.3]
    - [90, hst4_r, 12, 125, 7.0, 7.3]
    - [90, hst4_r, 16, 65, 6.8, 8.4]
    - [90, hst4_r, 16, 85, 9.5, 13.6]
    - [90, hst4_r, 16, 160, 9.5, 13.6]
    - [90, hst4_r, 20, 101, 9.1, 21.2]
    - [90, hst4_r, 20, 120, 9.1, 21.2]
    - [90, hst4_r, 20, 180, 9.1, 21.2]
    - [120, hst4, 8, 30, 0.6, 0.6]
    - [120, hst4, 8, 47, 0.6, 0.6]
    - [120, hst4, 8, 90, 0.6, 0.6]
    - [120, hst4, 10, 30, 0.8, 0.8]
    - [120, hst4, 10, 60, 0.9, 0.9]
    - [120, hst4, 10, 100, 0.9, 0.9]
    - [120, hst4, 12, 40, 0.8, 0.8]
    - [120, hst4, 12, 70, 1.3, 1.3]
    - [120, hst4, 12, 125, 1.3, 1.3]
    - [120, hst4, 16, 65, 1.5, 1.3]
    - [120, hst4, 16, 85, 2.4, 2.4]
    - [120, hst4, 16, 160, 2.4, 2.4]
    - [120, hst4, 20, 101, 3.8, 3.8]
    - [120, hst4, 20, 120, 3.8, 3.8]
    - [120, hst4, 20, 180, 3.8, 3.8]
    - [120, hst4_r, 8, 30, 0.7, 1.2]
    - [120, hst4_r, 8, 47, 1.7, 1.7]
    - [120, hst4_r, 8, 90, 1.7, 1.7]
    - [120, hst4_r, 10, 30, 0.8, 1.5]
    - [120, hst4_r, 10, 60, 3.3, 3.3]
    - [120, hst4_r, 10, 100, 3.3, 3.3]
    - [120, hst4_r, 12, 40, 1.6, 3.2]
    - [120, hst4_r, 12, 70, 4.8, 4.8]
    - [120, hst4_r, 12, 125, 4.8, 4.8]
    - [120, hst4_r, 16, 65, 5.4, 6.2]
    - [120, hst4_r, 16, 85, 7.6, 9.0]
    - [120, hst4_r, 16, 160, 7.6, 9.0]
    - [120, hst4_r, 20, 101, 7.3, 14.1]
    - [120, hst4_r, 20, 120, 7.3, 14.1]
    - [120, hst4_r, 20, 180, 7.3, 14.1]

hst4-critical:
  locator: "§3.4.1 特性距離"
  title: {en: "HST4 critical distances", he: "מרחקים קריטיים, HST4", it: "HST4, distanze critiche", zh-Hant: "HST4 臨界距離"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {critical_edge_distance: mm, critical_spacing: mm, splitting_edge_distance: mm, splitting_spacing: mm}
  rows:
    - [hst4, 8, 30, 45, 90, 57, 114]
    - [hst4, 8, 47, 71, 141, 88, 176]
    - [hst4, 8, 90, 135, 270, 63, 126]
    - [hst4, 10, 30, 45, 90, 70, 140]
    - [hst4, 10, 60, 90, 180, 105, 210]
    - [hst4, 10, 100, 150, 300, 83, 166]
    - [hst4, 12, 40, 60, 120, 84, 168]
    - [hst4, 12, 70, 105, 210, 122, 244]
    - [hst4, 12, 125, 188, 375, 93, 186]
    - [hst4, 16, 65, 98, 195, 123, 246]
    - [hst4, 16, 85, 128, 255, 168, 336]
    - [hst4, 16, 160, 240, 480, 125, 250]
    - [hst4, 20, 101, 152, 303, 192, 384]
    - [hst4, 20, 120, 180, 360, 228, 456]
    - [hst4, 20, 180, 270, 540, 342, 684]
    - [hst4_r, 8, 30, 45, 90, 61, 122]
    - [hst4_r, 8, 47, 71, 141, 100, 200]
    - [hst4_r, 8, 90, 135, 270, 72, 143]
    - [hst4_r, 10, 30, 45, 90, 86, 173]
    - [hst4_r, 10, 60, 90, 180, 152, 304]
    - [hst4_r, 10, 100, 150, 300, 109, 218]
    - [hst4_r, 12, 40, 60, 120, 99, 199]
    - [hst4_r, 12, 70, 105, 210, 153, 306]
    - [hst4_r, 12, 125, 188, 375, 112, 224]
    - [hst4_r, 16, 65, 98, 195, 190, 381]
    - [hst4_r, 16, 85, 128, 255, 258, 515]
    - [hst4_r, 16, 160, 240, 480, 184, 368]
    - [hst4_r, 20, 101, 152, 303, 192, 384]
    - [hst4_r, 20, 120, 180, 360, 228, 456]
    - [hst4_r, 20, 180, 270, 540, 342, 684]

hst4-minima:
  locator: "§3.4.1 最小間距與邊距"
  title: {en: "HST4 minimum distances and thickness", he: "מרחקים ועובי מזעריים, HST4", it: "HST4, distanze e spessore minimi", zh-Hant: "HST4 最小邊距、間距與厚度"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
    cracked: {}
    embedment: {unit: mm}
    dusty: {}
  columns: {min_thickness: mm, min_edge_distance: mm, spacing_at_min_edge: mm, min_spacing: mm, edge_at_min_spacing: mm}
  rows:
    - [null, 8, false, 30, false, 80, 40, 120, 35, 70]
    - [null, 8, false, 30, true, 80, 40, 120, 35, 70]
    - [null, 8, false, 47, false, 80, 40, 120, 35, 70]
    - [null, 8, false, 47, true, 100, 40, 70, 35, 55]
    - [null, 8, false, 90, false, 135, 40, 65, 35, 45]
    - [null, 8, false, 90, true, 140, 40, 55, 35, 45]
    - [null, 8, true, 30, false, 80, 40, 55, 35, 50]
    - [null, 8, true, 30, true, 80, 40, 55, 35, 50]
    - [null, 8, true, 47, false, 80, 40, 55, 35, 50]
    - [null, 8, true, 47, true, 100, 40, 35, 35, 50]
    - [null, 8, true, 90, false, 135, 40, 35, 35, 40]
    - [null, 8, true, 90, true, 140, 40, 35, 35, 40]
    - [null, 10, false, 30, false, 80, 45, 205, 40, 100]
    - [null, 10, false, 30, true, 90, 45, 170, 40, 90]
    - [null, 10, false, 60, false, 100, 45, 140, 40, 80]
    - [null, 10, false, 60, true, 115, 45, 105, 40, 70]
    - [null, 10, false, 100, false, 150, 45, 100, 40, 55]
    - [null, 10, false, 100, true, 155, 45, 90, 40, 55]
    - [null, 10, true, 30, false, 80, 45, 145, 40, 80]
    - [null, 10, true, 30, true, 90, 45, 115, 40, 70]
    - [null, 10, true, 60, false, 100, 45, 90, 40, 65]
    - [null, 10, true, 60, true, 115, 45, 60, 40, 55]
    - [null, 10, true, 100, false, 150, 45, 55, 40, 50]
    - [null, 10, true, 100, true, 155, 45, 50, 40, 50]
    - [null, 12, false, 40, false, 100, 55, 255, 50, 125]
    - [null, 12, false, 40, true, 105, 55, 235, 50, 120]
    - [null, 12, false, 70, false, 115, 55, 200, 50, 105]
    - [null, 12, false, 70, true, 135, 55, 145, 50, 90]
    - [null, 12, false, 125, false, 190, 55, 120, 50, 70]
    - [null, 12, false, 125, true, 190, 55, 120, 50, 70]
    - [null, 12, true, 40, false, 100, 55, 160, 50, 95]
    - [null, 12, true, 40, true, 105, 55, 145, 50, 90]
    - [null, 12, true, 70, false, 115, 55, 120, 50, 80]
    - [null, 12, true, 70, true, 135, 55, 75, 50, 65]
    - [null, 12, true, 125, false, 190, 55, 55, 50, 60]
    - [null, 12, true, 125, true, 190, 55, 55, 50, 60]
    - [hst4_r, 16, false, 65, false, 120, 65, 210, 65, 115]
    - [hst4_r, 16, false, 65, true, 135, 65, 165, 65, 100]
    - [hst4_r, 16, false, 85, false, 140, 65, 150, 65, 95]
    - [hst4_r, 16, false, 85, true, 155, 65, 120, 65, 85]
    - [hst4_r, 16, false, 160, false, 240, 65, 80, 65, 70]
    - [hst4_r, 16, false, 160, true, 240, 65, 80, 65, 70]
    - [hst4_r, 16, true, 65, false, 120, 65, 160, 65, 100]
    - [hst4_r, 16, true, 65, true, 135, 65, 120, 65, 85]
    - [hst4_r, 16, true, 85, false, 140, 65, 110, 65, 80]
    - [hst4_r, 16, true, 85, true, 155, 65, 80, 65, 70]
    - [hst4_r, 16, true, 160, false, 240, 65, 65, 65, 65]
    - [hst4_r, 16, true, 160, true, 240, 65, 65, 65, 65]
    - [hst4, 16, false, 65, false, 120, 65, 290, 65, 140]
    - [hst4, 16, false, 65, true, 135, 65, 235, 65, 125]
    - [hst4, 16, false, 85, false, 140, 65, 220, 65, 120]
    - [hst4, 16, false, 85, true, 155, 65, 180, 65, 105]
    - [hst4, 16, false, 160, false, 240, 65, 135, 65, 80]
    - [hst4, 16, false, 160, true, 240, 65, 135, 65, 80]
    - [hst4, 16, true, 65, false, 120, 65, 175, 65, 105]
    - [hst4, 16, true, 65, true, 135, 65, 135, 65, 90]
    - [hst4, 16, true, 85, false, 140, 65, 125, 65, 85]
    - [hst4, 16, true, 85, true, 155, 65, 95, 65, 75]
    - [hst4, 16, true, 160, false, 240, 65, 65, 65, 65]
    - [hst4, 16, true, 160, true, 240, 65, 65, 65, 65]
    - [null, 20, false, 101, false, null, 80, 260, 90, 140]
    - [null, 20, false, 101, true, null, 80, 220, 90, 125]
    - [null, 20, false, 120, false, null, 80, 205, 90, 120]
    - [null, 20, false, 120, true, null, 80, 170, 90, 110]
    - [null, 20, false, 180, false, null, 80, 140, 90, 90]
    - [null, 20, false, 180, true, null, 80, 140, 90, 90]
    - [null, 20, true, 101, false, null, 80, 145, 90, 100]
    - [null, 20, true, 101, true, null, 80, 110, 90, 90]
    - [null, 20, true, 120, false, null, 80, 100, 90, 85]
    - [null, 20, true, 120, true, null, 80, 90, 90, 80]
    - [null, 20, true, 180, false, null, 80, 90, 90, 80]
    - [null, 20, true, 180, true, null, 80, 90, 90, 80]

hst4-dimensions:
  locator: "§3.4.1 緊固件特殊尺寸"
  title: {en: "HST4 dimensions", he: "מידות, HST4", it: "HST4, dimensioni", zh-Hant: "HST4 尺寸"}
  about: [hst4]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {max_anchor_length: mm, washer_diameter: mm, big_washer_diameter: mm}
  rows:
    - [8, 115, 16, 24]
    - [10, 180, 20, 30]
    - [12, 260, 24, 37]
    - [16, 260, 30, 50]
    - [20, 260, 37, null]

hst4-dome-nut:
  locator: "§3.4.1 緊固件特殊尺寸"
  title: {en: "HST4 dome nut", he: "אום כיפה, HST4", it: "HST4, dado cieco", zh-Hant: "HST4 圓蓋螺帽"}
  about: [hst4]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {dome_nut_length: mm, dome_nut_thread: mm}
  rows:
    - [8, 18.1, 13.3]
    - [10, 21.9, 16.8]
    - [12, 24.0, 17.8]
    - [16, 29.5, 22.3]

hst4-filling-set:
  locator: "§3.4.1 填充墊圈尺寸"
  title: {en: "HST4 filling set", he: "סט מילוי, HST4", it: "HST4, set di riempimento", zh-Hant: "HST4 填充套件"}
  about: [hst4]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {filling_washer_diameter: mm, filling_washer_height: mm, filling_set_height: mm}
  rows:
    - [8, 38, 5, 8]
    - [10, 42, 5, 9]
    - [12, 44, 5, 10]
    - [16, 52, 6, 11]
    - [20, 60, 6, 13]
