bond-strength:
  locator: τRk
  title:
    en: Characteristic bond strength in C20/25
    he: חוזק הידבקות אופייני בבטון C20/25
    it: Tensione caratteristica di aderenza in C20/25
    zh-Hant: C20/25 的特徵握裹強度
  keys:
    fastener: {}
    cracked: {}
    size: {unit: mm}
  columns:
    bond_strength: MPa
  rows:
    - [rod, false, 8, 15.0]
    - [rod, false, 10, 15.0]
    - [rod, false, 12, 15.0]
    - [rod, false, 16, 14.0]
    - [rod, false, 20, 13.0]
    - [rod, false, 24, 12.0]
    - [rod, false, 27, 12.0]
    - [rod, false, 30, 12.0]
    - [rebar, false, 8, 14.0]
    - [rebar, false, 10, 14.0]
    - [rebar, false, 12, 13.0]
    - [rebar, false, 14, 13.0]
    - [rebar, false, 16, 12.0]
    - [rebar, false, 20, 12.0]
    - [rebar, false, 25, 11.0]
    - [rebar, false, 28, 11.0]
    - [rebar, false, 32, 11.0]
    - [rod, true, 12, 7.5]
    - [rod, true, 16, 6.5]
    - [rod, true, 20, 6.0]
    - [rod, true, 24, 5.5]
    - [rod, true, 27, 5.5]
    - [rod, true, 30, 5.5]
    - [rebar, true, 12, 7.5]
    - [rebar, true, 14, 7.0]
    - [rebar, true, 16, 6.5]
    - [rebar, true, 20, 6.0]
    - [rebar, true, 25, 5.5]
    - [rebar, true, 28, 5.5]
    - [rebar, true, 32, 5.5]

basic-tension:
  locator: "N0Rd,p / N0Rd,c"
  title:
    en: Reference resistances in tension
    he: תסבולות ייחוס בשליפה
    it: Resistenze di riferimento a trazione
    zh-Hant: 拉力基準強度
  keys:
    fastener: {}
    cracked: {}
    size: {unit: mm}
  columns:
    bond_failure: kN
    cone_failure: kN
  rows:
    - [rod, false, 8, 16.7, 20.1]
    - [rod, false, 10, 23.6, 24.0]
    - [rod, false, 12, 34.5, 32.4]
    - [rod, false, 16, 48.8, 39.2]
    - [rod, false, 20, 66.1, 53.3]
    - [rod, false, 24, 90.4, 73.2]
    - [rod, false, 27, 116.3, 89.4]
    - [rod, false, 30, 145.3, 106.7]
    - [rebar, false, 8, 15.6, 20.1]
    - [rebar, false, 10, 22.0, 24.0]
    - [rebar, false, 12, 29.9, 32.4]
    - [rebar, false, 14, 39.7, 39.2]
    - [rebar, false, 16, 41.9, 39.2]
    - [rebar, false, 20, 61.0, 53.3]
    - [rebar, false, 25, 86.4, 73.2]
    - [rebar, false, 28, 124.3, 106.7]
    - [rebar, false, 32, 157.9, 125.0]
    - [rod, true, 8, null, 14.3]
    - [rod, true, 10, null, 17.1]
    - [rod, true, 12, 17.3, 23.1]
    - [rod, true, 16, 22.7, 28.0]
    - [rod, true, 20, 30.5, 38.0]
    - [rod, true, 24, 41.4, 52.2]
    - [rod, true, 27, 53.3, 63.7]
    - [rod, true, 30, 66.6, 76.1]
    - [rebar, true, 8, null, 14.3]
    - [rebar, true, 10, null, 17.1]
    - [rebar, true, 12, 17.3, 23.1]
    - [rebar, true, 14, 21.4, 28.0]
    - [rebar, true, 16, 22.7, 28.0]
    - [rebar, true, 20, 30.5, 38.0]
    - [rebar, true, 25, 43.2, 52.2]
    - [rebar, true, 28, 62.2, 76.1]
    - [rebar, true, 32, 78.9, 89.1]

bond-critical-distances:
  locator: "scr,Np / ccr,Np"
  title:
    en: Critical distances for bond at the standard depth
    he: מרחקים קריטיים להידבקות בעומק הסטנדרטי
    it: Distanze critiche per lo sfilamento alla profondità standard
    zh-Hant: 標準埋深的握裹臨界距離
  keys:
    fastener: {}
    size: {unit: mm}
  columns:
    critical_spacing: mm
    critical_edge_distance: mm
  rows:
    - [rod, 8, 226, 113]
    - [rod, 10, 270, 135]
    - [rod, 12, 330, 165]
    - [rod, 16, 375, 188]
    - [rod, 20, 510, 255]
    - [rod, 24, 607, 304]
    - [rod, 27, 683, 342]
    - [rod, 30, 759, 379]
    - [rebar, 8, 219, 109]
    - [rebar, 10, 270, 135]
    - [rebar, 12, 316, 158]
    - [rebar, 14, 369, 184]
    - [rebar, 16, 375, 188]
    - [rebar, 20, 506, 253]
    - [rebar, 25, 606, 303]
    - [rebar, 28, 678, 339]
    - [rebar, 32, 775, 388]

concrete-partial-factors:
  locator: "γM,p / γM,c"
  title:
    en: Partial factor for bond and cone
    he: מקדם ביטחון להידבקות ולקונוס
    it: Coefficiente parziale per sfilamento e cono
    zh-Hant: 握裹與錐體的分項係數
  keys:
    size: {unit: mm}
  columns:
    partial_factor: {concept: gamma_m}
  rows:
    - [[8, 10, 12, 14, 16], 1.8]
    - [[20, 24, 25, 27, 28, 30, 32], 2.1]

bond-class:
  locator: "Ψcls,Np"
  title:
    en: Concrete class factor for bond
    he: מקדם דרגת הבטון להידבקות
    it: Coefficiente di classe per lo sfilamento
    zh-Hant: 握裹的混凝土強度係數
  keys:
    concrete_cube: {unit: MPa}
  columns:
    factor: ""
  rows:
    - [25, 1.00]
    - [37, 1.04]
    - [50, 1.08]
    - [60, 1.10]

cone-class:
  locator: "Ψcls (NRd,c)"
  title:
    en: Concrete class factor for the cone
    he: מקדם דרגת הבטון לקונוס
    it: Coefficiente di classe per il cono
    zh-Hant: 錐體的混凝土強度係數
  keys:
    concrete_cube: {unit: MPa}
  columns:
    factor: ""
  rows:
    - [25, 1.00]
    - [30, 1.10]
    - [35, 1.18]
    - [40, 1.26]
    - [45, 1.34]
    - [50, 1.41]
    - [55, 1.48]
    - [60, 1.55]

# Sizes printed with a factor of 0 are not approved, and have no row.
bond-seismic:
  locator: "Ψseis,p"
  title:
    en: Seismic factor on bond
    he: מקדם סייסמי להידבקות
    it: Coefficiente sismico per lo sfilamento
    zh-Hant: 握裹的耐震係數
  keys:
    fastener: {}
    seismic_category: {}
    size: {unit: mm}
  columns:
    factor: ""
  rows:
    - [rod, C1, 12, 0.95]
    - [rod, C1, 16, 0.95]
    - [rod, C1, 20, 0.95]
    - [rod, C1, 24, 1.0]
    - [rod, C1, 27, 1.0]
    - [rod, C1, 30, 1.0]
    - [rebar, C1, 12, 0.92]
    - [rebar, C1, 14, 0.91]
    - [rebar, C1, 16, 0.95]
    - [rebar, C1, 20, 0.95]
    - [rebar, C1, 25, 1.0]
    - [rebar, C1, 28, 1.0]
    - [rebar, C1, 32, 1.0]
    - [rod, C2, 12, 0.32]
    - [rod, C2, 16, 0.34]
