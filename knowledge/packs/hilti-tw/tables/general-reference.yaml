metric-threads:
  locator: "§4.2.3 table 7"
  title: {en: "Metric threads", he: "תבריגים מטריים", it: "Filettature metriche", zh-Hant: "公制螺紋尺寸"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns: {minor_diameter: mm, thread_pitch: mm, nominal_area: mm2, stress_area: mm2}
  rows:
    - [8, 6.62, 1.25, 50.3, 36.6]
    - [10, 8.34, 1.50, 78.5, 58.0]
    - [12, 10.07, 1.75, 113.1, 84.3]
    - [16, 13.80, 2.00, 201.1, 157.0]
    - [20, 17.25, 2.50, 314.2, 245.0]
    - [24, 20.70, 3.00, 452.4, 353.0]
unc-threads:
  locator: "§4.2.3 table 6"
  title: {en: "UNC threads", he: "תבריגי UNC", it: "Filettature UNC", zh-Hant: "UNC 粗螺紋尺寸"}
  keys:
    inch_size: {unit: in}
  columns: {minor_diameter: in, threads_per_inch: "", nominal_area: in2, minor_area: in2, stress_area: in2}
  rows:
    - [0.1900, 0.1449, 24, 0.0284, 0.0145, 0.0175]
    - [0.2160, 0.1709, 24, 0.0366, 0.0206, 0.0242]
    - [0.2500, 0.1959, 20, 0.0491, 0.0269, 0.0318]
    - [0.3125, 0.2524, 18, 0.0767, 0.0454, 0.0524]
    - [0.3750, 0.3073, 16, 0.1104, 0.0678, 0.0775]
    - [0.4375, 0.3602, 14, 0.1503, 0.0933, 0.1063]
    - [0.5000, 0.4167, 13, 0.1963, 0.1257, 0.1419]
    - [0.5625, 0.4723, 12, 0.2485, 0.1620, 0.1819]
    - [0.6250, 0.5266, 11, 0.3068, 0.2017, 0.2260]
    - [0.7500, 0.6417, 10, 0.4418, 0.3019, 0.3345]
    - [0.8750, 0.7547, 9, 0.6013, 0.4192, 0.4617]
    - [1.0000, 0.8647, 8, 0.7854, 0.5509, 0.6057]
    - [1.1250, 0.9704, 7, 0.9940, 0.6929, 0.7633]
    - [1.2500, 1.0954, 7, 1.2272, 0.8896, 0.9691]
rebar-imperial:
  locator: "§4.2.4 table 8"
  title: {en: "ASTM rebar in inches and pounds", he: "ברזלי זיון ASTM ביחידות אמריקאיות", it: "Tondini ASTM in unità imperiali", zh-Hant: "ASTM 竹節鋼筋（英制）"}
  keys:
    bar_number: {unit: "", shown: "#{}"}
  columns: {pounds_per_foot: "", bar_diameter: in, bar_area: in2, bar_perimeter: in}
  rows:
    - [3, 0.376, 0.375, 0.11, 1.178]
    - [4, 0.668, 0.500, 0.20, 1.571]
    - [5, 1.043, 0.625, 0.31, 1.963]
    - [6, 1.502, 0.750, 0.44, 2.356]
    - [7, 2.044, 0.875, 0.60, 2.749]
    - [8, 2.670, 1.000, 0.79, 3.142]
    - [9, 3.400, 1.128, 1.00, 3.544]
    - [10, 4.303, 1.270, 1.27, 3.990]
    - [11, 5.313, 1.410, 1.56, 4.430]
    - [14, 7.65, 1.693, 2.25, 5.32]
    - [18, 13.60, 2.257, 4.00, 7.09]
rebar-metric:
  locator: "§4.2.4 table 9"
  title: {en: "ASTM rebar in SI units", he: "ברזלי זיון ASTM ביחידות SI", it: "Tondini ASTM in unità SI", zh-Hant: "ASTM 竹節鋼筋（SI 制）"}
  keys:
    metric_bar_number: {unit: "", shown: "No. {}"}
  columns: {bar_weight: kgf/m, bar_diameter: mm, bar_area: mm2, bar_perimeter: mm}
  rows:
    - [10, 0.560, 9.5, 71, 29.9]
    - [13, 0.994, 12.7, 129, 39.9]
    - [16, 1.552, 15.9, 199, 49.9]
    - [19, 2.235, 19.1, 284, 59.8]
    - [22, 3.042, 22.2, 387, 69.8]
    - [25, 3.973, 25.4, 510, 79.8]
    - [29, 5.060, 28.7, 645, 90.0]
    - [32, 6.404, 32.3, 819, 101.3]
    - [36, 7.907, 35.8, 1006, 112.5]
    - [43, 11.38, 43.0, 1452, 135.1]
    - [57, 20.24, 57.3, 2581, 180.0]
inch-diameters:
  locator: "§4.2.1 table 1"
  title: {en: "Inch diameters in millimetres", he: "קטרים באינצ׳ים ובמילימטרים", it: "Diametri in pollici e in millimetri", zh-Hant: "英制直徑的公制對照"}
  about: [hilti_reference]
  notes: [hilti-tw/soft-conversion]
  keys:
    inch_size: {unit: in}
  columns: {exact_metric: mm, nearest_metric: mm}
  rows:
    - [0.25, 6.35, 6]
    - [0.3125, 7.94, 8]
    - [0.375, 9.52, 10]
    - [0.5, 12.70, 12]
    - [0.625, 15.88, 16]
    - [0.75, 19.05, 20]
    - [1, 25.40, 25]
    - [1.25, 31.75, 32]
steel-properties:
  locator: "§4.2.2 tables 4, 5"
  title: {en: "Strengths of fastener steels", he: "חוזקי פלדות למחברים", it: "Resistenze degli acciai per ancoranti", zh-Hant: "緊固件鋼材的機械性質"}
  about: [hilti_reference, hilti_adhesive]
  topic: [hilti_steel_grade]
  keys:
    grade: {concept: bolt_class}
    inch_range: {omitted: list}
  columns:
    yield_ksi: {unit: ksi, lookup: false}
    yield_strength: MPa
    ultimate_ksi: {unit: ksi, lookup: false}
    ultimate_strength: MPa
  rows:
    - [astm_a36, null, 36, 248, 58, 400]
    - [astm_b7, null, 105, 724, 125, 862]
    - [aisi_1038, null, 41, 282, 75, 517]
    - [aisi_11l41, null, 75, 517, 90, 620]
    - [aisi_1110, null, 44, 303, 53, 365]
    - [aisi_12l14, null, 60, 414, 78, 538]
    - [aisi_1010, null, 44, 303, 53, 365]
    - [A307, null, null, null, 60, 414]
    - [A325, "≤ 1″", 92, 634, 120, 827]
    - [A325, "> 1″", 81, 558, 105, 724]
    - [astm_a449, "≤ 1″", 92, 634, 120, 827]
    - [astm_a449, "> 1″", 81, 558, 105, 724]
    - [astm_a510, null, 70, 480, 87, 600]
    - [sae_2, "≤ 3/4″", 57, 393, 74, 510]
    - [sae_2, "> 3/4″", 36, 248, 60, 414]
    - [sae_5, "≤ 1″", 92, 634, 120, 827]
    - [sae_5, "> 1″", 81, 558, 105, 724]
    - [sae_8, null, 130, 896, 150, 1034]
    - ["5.8", null, 58, 400, 72.5, 500]
    - ["8.8", null, 92.8, 640, 116, 800]
    - [astm_f593, "≤ 5/8″", 65, 448, 100, 689]
    - [astm_f593, "≥ 3/4″", 45, 310, 85, 586]
    - [astm_b8, null, 30, 205, 75, 515]
    - [astm_a276, "≤ 9/16″", 76, 524, 90, 620]
    - [astm_a276, "> 9/16″", 64, 441, 75, 524]
    - [astm_a493, null, 60, 414, 90, 627]
    - [astm_a582, null, 60, 414, 100, 689]
    - [stainless, null, 65.3, 450, 101.5, 700]
mortar-strengths:
  locator: "§2.1.3"
  title: {en: "Mortar strength at 28 days (ASTM C270)", he: "חוזק טיט בגיל 28 יום (ASTM C270)", it: "Resistenza delle malte a 28 giorni (ASTM C270)", zh-Hant: "砂漿 28 天抗壓強度（ASTM C270）"}
  about: [hilti_reference]
  keys:
    mortar_type: {omitted: list}
  columns: {mortar_strength: MPa}
  rows:
    - [mortar_m, 17.2]
    - [mortar_s, 12.4]
    - [mortar_n, 5.2]
    - [mortar_o, 2.4]
block-shells:
  locator: "§2.1.3"
  title: {en: "Least shell and web of a concrete block (ASTM C90)", he: "עובי דופן וצלע מזערי בבלוק בטון (ASTM C90)", it: "Spessori minimi di pareti e setti dei blocchi (ASTM C90)", zh-Hant: "混凝土砌塊的最小表層與腹板厚度（ASTM C90）"}
  about: [hilti_reference]
  keys:
    block_width: {unit: mm, between: lower, omitted: list, usual: [70, 310]}
  columns: {face_shell: mm, block_web: mm}
  rows:
    - [[76, 102], 19, 19]
    - [152, 25, 19]
    - [[203, 254], 32, 19]
