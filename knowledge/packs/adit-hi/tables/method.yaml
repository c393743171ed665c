pull-out-strengths:
  locator: "§1.1"
  title: {en: "Basic pull-out resistance N0rd,p", he: "חוזק נומינלי בשליפה N0rd,p", it: "Resistenza base a sfilamento N0rd,p", zh-Hant: "基本拔出強度 N0rd,p"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns:
    pull_out_failure: kN
  rows:
    - [[adit_hi_ca, adit_hi_to], 6, 5.5]
    - [[adit_hi_ca, adit_hi_to], 8, 7.0]
    - [[adit_hi_ca, adit_hi_to], 10, 10.1]
    - [[adit_hi_ca, adit_hi_to], 12, 13.7]
    - [[adit_hi_ca, adit_hi_to], 16, 19.7]
    - [adit_hi_ci, 6, 5.5]
    - [adit_hi_ci, 8, 6.9]
    - [adit_hi_ci, 10, 10.1]
    - [adit_hi_ci, 12, 25.3]
    - [adit_hi_ci, 16, 39.3]
    - [adit_hi_ar, 6, 2.8]
    - [adit_hi_ar, 8, 7.6]
    - [adit_hi_ar, 10, 10.6]
    - [adit_hi_ar, 12, 11.3]
    - [adit_hi_ar, 16, 16.4]
    - [adit_hi_ga, 6, 1.1]
    - [adit_hi_ga, 8, 2.1]
    - [adit_hi_ga, 10, 3.9]
    - [adit_hi_ga, 12, 5.5]
    - [adit_hi_ga, 16, 9.3]

cone-strengths:
  locator: "§1.2"
  title: {en: "Basic cone resistance N0rd,c", he: "חוזק נומינלי לפי קונוס הבטון N0rd,c", it: "Resistenza base del cono N0rd,c", zh-Hant: "基本錐體強度 N0rd,c"}
  keys: &size
    size: {unit: mm, shown: "M{}"}
  columns:
    cone_failure: kN
  rows: [[6, 4.6], [8, 5.8], [10, 8.5], [12, 11.4], [16, 18.2]]

steel-tension-strengths:
  locator: "§1.3"
  title: {en: "Steel resistance in tension Nrd,s", he: "חוזק הפלדה בשליפה Nrd,s", it: "Resistenza dell'acciaio a trazione Nrd,s", zh-Hant: "鋼材抗拉強度 Nrd,s"}
  keys: *size
  columns:
    steel_failure: kN
  rows: [[6, 6.7], [8, 11.4], [10, 13.4], [12, 23.7], [16, 42.1]]

steel-shear-strengths:
  locator: "§2.1"
  title: {en: "Steel resistance in shear Vrd,s", he: "חוזק הפלדה בגזירה Vrd,s", it: "Resistenza dell'acciaio a taglio Vrd,s", zh-Hant: "鋼材抗剪強度 Vrd,s"}
  keys: *size
  columns:
    steel_failure: kN
  rows: [[6, 5.5], [8, 6.9], [10, 10.1], [12, 25.3], [16, 39.3]]

# The sheet gives a formula beside each table below. The check uses the formulas, and tests hold the two together.
tension-concrete-factors:
  locator: "§1.2"
  title: {en: fB in tension, he: fB בשליפה, it: fB a trazione, zh-Hant: 拉力的 fB}
  keys: &concrete
    concrete_cube: {unit: MPa}
  columns:
    factor: ""
  rows: [[15, 0.77], [25, 1.00], [30, 1.10], [35, 1.22], [40, 1.34], [45, 1.41], [50, 1.48], [60, 1.55]]

shear-concrete-factors:
  locator: "§2.2"
  title: {en: fB in shear, he: fB בגזירה, it: fB a taglio, zh-Hant: 剪力的 fB}
  keys: *concrete
  columns:
    factor: ""
  rows: [[25, 1.00], [30, 1.10], [35, 1.18], [40, 1.26], [45, 1.34], [50, 1.41], [60, 1.55]]

spacing-factors:
  locator: "§1.2"
  title: {en: fAN by spacing, he: fAN לפי המרווח, it: fAN per interasse, zh-Hant: 各間距的 fAN}
  keys:
    spacing: {unit: mm}
  columns: {M6: "", M8: "", M10: "", M12: "", M16: ""}
  rows:
    - [36, 0.70, null, null, null, null]
    - [42, 0.73, 0.70, null, null, null]
    - [55, 0.81, 0.76, 0.70, null, null]
    - [65, 0.86, 0.81, 0.74, 0.70, null]
    - [85, 0.97, 0.90, 0.81, 0.76, 0.69]
    - [100, 1.00, 0.98, 0.87, 0.80, 0.72]
    - [120, null, 1.00, 0.94, 0.86, 0.77]
    - [140, null, null, 1.00, 0.92, 0.81]
    - [160, null, null, null, 0.98, 0.86]
    - [180, null, null, null, 1.00, 0.90]
    - [200, null, null, null, null, 0.94]
    - [225, null, null, null, null, 1.00]

edge-factors:
  locator: "§1.2"
  title: {en: fRN by edge distance, he: fRN לפי המרחק מהקצה, it: fRN per distanza dal bordo, zh-Hant: 各邊距的 fRN}
  keys: &edge
    edge_distance: {unit: mm}
  columns: {M6: "", M8: "", M10: "", M12: "", M16: ""}
  rows:
    - [36, 0.90, null, null, null, null]
    - [42, 0.97, 0.90, null, null, null]
    - [55, 1.00, 1.00, 0.91, null, null]
    - [65, null, null, 0.98, 0.89, null]
    - [85, null, null, 1.00, 1.00, 0.88]
    - [90, null, null, null, null, 0.90]
    - [100, null, null, null, null, 0.94]
    - [110, null, null, null, null, 0.99]
    - [120, null, null, null, null, 1.00]

edge-strengths:
  locator: "§2.2"
  title: {en: "Basic edge resistance V0rd,c", he: "חוזק נומינלי בגזירה לפי קצה הבטון V0rd,c", it: "Resistenza base del bordo V0rd,c", zh-Hant: "基本邊緣強度 V0rd,c"}
  keys: *edge
  columns: {M6: kN, M8: kN, M10: kN, M12: kN, M16: kN}
  rows:
    - [36, 2.85, null, null, null, null]
    - [42, 3.50, 3.69, null, null, null]
    - [55, 5.04, 5.28, 5.65, null, null]
    - [65, 6.33, 6.61, 7.04, 7.58, null]
    - [85, 9.15, 9.52, 10.07, 10.77, 11.82]
    - [90, 9.90, 10.29, 10.88, 11.61, 12.72]
    - [100, 11.45, 11.89, 12.54, 13.36, 14.57]
    - [110, 13.07, 13.55, 14.28, 15.17, 16.50]
    - [125, 15.62, 16.17, 16.99, 18.00, 19.51]
    - [150, 20.17, 20.83, 21.82, 23.03, 24.82]
    - [175, 25.05, 25.83, 26.99, 28.40, 30.48]
    - [200, 30.24, 31.14, 32.47, 34.09, 36.46]
    - [225, 35.72, 36.74, 38.25, 40.08, 42.75]
    - [250, 41.48, 42.62, 44.31, 46.35, 49.31]

angle-factors:
  locator: "§2.2"
  title: {en: "fγ,V by load angle", he: "fγ,V לפי זווית העומס", it: "fγ,V per angolo del carico", zh-Hant: "各角度的 fγ,V"}
  keys:
    shear_angle: {unit: deg}
  columns:
    factor: ""
  rows: [[0, 1], [20, 1.05], [30, 1.13], [40, 1.24], [50, 1.40], [60, 1.64], [70, 1.97], [80, 2.32], [90, 2.5]]
