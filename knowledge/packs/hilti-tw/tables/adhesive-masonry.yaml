# Allowable loads in the face of a fully grouted block wall. Each factor is that at the minimum distance.
block-tension:
  locator: "§3.2.2 table 27"
  title: {en: "HIS-N in grouted block: allowable tension", he: "HIS-N בבלוק ממולא: שליפה מותרת", it: "HIS-N in blocchi riempiti: trazione ammissibile", zh-Hant: "HIS-N 用於灌漿磚牆的容許拉力"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    load: kgf
    embedment: mm
    critical_spacing: mm
    min_spacing: mm
    spacing_factor: ""
    critical_edge_distance: mm
    min_edge_distance: mm
    edge_factor: ""
  rows:
    - [10, 615, 111, 432, 102, 0.68, 305, 102, 0.81]
    - [16, 744, 127, 508, 102, 0.68, 508, 102, 0.74]
block-shear:
  locator: "§3.2.2 table 28"
  title: {en: "HIS-N in grouted block: allowable shear", he: "HIS-N בבלוק ממולא: גזירה מותרת", it: "HIS-N in blocchi riempiti: taglio ammissibile", zh-Hant: "HIS-N 用於灌漿磚牆的容許剪力"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    load: kgf
    embedment: mm
    critical_spacing: mm
    min_spacing: mm
    spacing_factor: ""
    critical_edge_distance: mm
    min_edge_distance: mm
    edge_factor: ""
  rows:
    - [10, 474, 111, 432, 102, 0.56, 305, 102, 0.65]
    - [16, 785, 127, 508, 102, 0.5, 508, 102, 0.36]
rod-steel-allowables:
  locator: "§3.2.2 table 25"
  title: {en: "Allowable steel loads of rods", he: "עומסים מותרים לפלדת המוטות", it: "Carichi ammissibili lato acciaio delle barre", zh-Hant: "螺桿的鋼材容許荷載"}
  about: [hy_200, hilti_reference]
  topic: [masonry, rod_steel]
  notes: [hilti-tw/steel-allowable-use]
  keys:
    grade: {concept: bolt_class, default: "5.8"}
    size: {unit: mm, shown: "M{}"}
  columns:
    steel_allowable_tension: kgf
    steel_allowable_shear: kgf
  rows:
    - ["5.8", 10, 1197, 617]
    - ["5.8", 12, 2132, 1098]
    - ["5.8", 16, 3329, 1715]
    - ["5.8", 20, 4794, 2470]
    - [astm_a36, 10, 959, 494]
    - [astm_a36, 12, 1703, 878]
    - [astm_a36, 16, 2663, 1372]
    - [astm_a36, 20, 3835, 1975]
    - [A307, 10, 991, 510]
    - [A307, 12, 1762, 907]
    - [A307, 16, 2756, 1420]
    - [A307, 20, 3969, 2043]
    - [astm_b7, 10, 2066, 1064]
    - [astm_b7, 12, 3674, 1891]
    - [astm_b7, 16, 5740, 2957]
    - [astm_b7, 20, 8267, 4259]
    - [[astm_f593, stainless], 10, 1653, 850]
    - [[astm_f593, stainless], 12, 2939, 1513]
    - [[astm_f593, stainless], 16, 4593, 2365]
    - [[astm_f593, stainless], 20, 5620, 2896]
    - [hit_z, 10, 1556, 803]
    - [hit_z, 12, 2767, 1427]
    - [hit_z, 16, 4325, 2229]
    - [hit_z, 20, 6230, 3209]
rebar-steel-allowables:
  locator: "§3.2.2 table 26"
  title: {en: "Allowable steel loads of Grade 60 rebar", he: "עומסים מותרים לפלדת זיון Grade 60", it: "Carichi ammissibili dei tondini Grade 60", zh-Hant: "Grade 60 鋼筋的鋼材容許荷載"}
  about: [hy_200, hilti_reference]
  topic: [masonry, steel, rebar, grade_60, capacity]
  notes: [hilti-tw/steel-allowable-use]
  keys:
    bar_number: {unit: "", shown: "#{}"}
  columns:
    rebar_allowable_tension: kgf
    rebar_allowable_shear: kgf
  rows:
    - [3, 1483, 764]
    - [4, 2694, 1388]
    - [5, 4175, 2152]
    - [6, 5928, 3053]
