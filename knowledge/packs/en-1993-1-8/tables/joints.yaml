bolt-classes:
  locator: Table 3.1
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-strength]
  title: {en: Strengths of bolt classes, he: חוזקי דרגות הברגים, it: Resistenze delle classi di bulloni, zh-Hant: 各級螺栓的強度}
  keys:
    bolt_class: {concept: steel_bolt_class}
  columns: {bolt_yield_strength: MPa, bolt_ultimate_strength: MPa}
  rows:
    - ["4.6", 240, 400]
    - ["4.8", 320, 400]
    - ["5.6", 300, 500]
    - ["5.8", 400, 500]
    - ["6.8", 480, 600]
    - ["8.8", 640, 800]
    - ["10.9", 900, 1000]

bolt-sizes:
  locator: "§3.6.1, with ISO 898-1 and EN 1090-2"
  about: [steel_bolt]
  declines: [anchor, concrete, masonry, timber]
  cited_with: [steel-cards/bolt-sizes]
  title: {en: Stress areas and holes of bolts, he: שטחי מאמץ וחורים של ברגים, it: Aree resistenti e fori dei bulloni, zh-Hant: 螺栓的應力面積與孔徑}
  keys:
    size: {unit: mm, concept: bolt_size, shown: "M{}"}
  columns:
    bolt_stress_area: mm2
    bolt_hole: {unit: mm, concept: normal_hole_size}
    largest_oversize_hole: {unit: mm, lookup: false}
    across_flats: {unit: mm, concept: bolt_head_width}
  rows:
    - [12, 84.3, 13, 15, 18]
    - [14, 115, 15, 17, 21]
    - [16, 157, 18, 20, 24]
    - [18, 192, 20, 22, 27]
    - [20, 245, 22, 24, 30]
    - [22, 303, 24, 26, 34]
    - [24, 353, 26, 30, 36]
    - [27, 459, 30, 35, 41]
    - [30, 561, 33, 38, 46]
    - [36, 817, 39, 44, 55]

bolt-tension-factor:
  locator: Table 3.4
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-tension]
  title: {en: Factor k2 for bolts in tension, he: המקדם k2 לברגים במתיחה, it: Coefficiente k2 dei bulloni a trazione, zh-Hant: 螺栓受拉係數 k2}
  keys:
    countersunk: {omitted: list}
  columns: {bolt_tension_factor: ""}
  rows:
    - [false, 0.9]
    - [true, 0.63]

bolt-shear-factor:
  locator: Table 3.4
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-shear]
  title: {en: Factor αv for bolts in shear, he: המקדם αv לברגים בגזירה, it: Coefficiente αv dei bulloni a taglio, zh-Hant: 螺栓受剪係數 αv}
  keys:
    sheared_part: {default: bolt_threads}
    bolt_class: {concept: steel_bolt_class, omitted: list}
  columns: {bolt_shear_factor: ""}
  rows:
    - [bolt_threads, ["4.6", "5.6", "8.8"], 0.6]
    - [bolt_threads, ["4.8", "5.8", "6.8", "10.9"], 0.5]
    - [bolt_shank, ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"], 0.6]

hole-factors:
  locator: Table 3.6
  about: [steel_bolt]
  notes: [steel-cards/hole-factor]
  title: {en: Factor ks for the kind of hole, he: המקדם ks לפי סוג החור, it: Coefficiente ks per tipo di foro, zh-Hant: 孔型係數 ks}
  keys:
    hole_type: {omitted: list}
    slot_direction: {omitted: list}
  columns: {hole_factor: ""}
  rows:
    - [normal_hole, null, 1.0]
    - [oversize_hole, null, 0.85]
    - [short_slot, across_load, 0.85]
    - [long_slot, across_load, 0.7]
    - [short_slot, along_load, 0.76]
    - [long_slot, along_load, 0.63]

slip-factors:
  locator: Table 3.7
  about: [steel_bolt]
  notes: [steel-cards/friction-surfaces]
  title: {en: Slip factors of friction surfaces, he: מקדמי חיכוך של משטחי המגע, it: Coefficienti di attrito delle superfici, zh-Hant: 摩擦面的滑動係數, zh-Hans: 摩擦面的抗滑移系数}
  keys:
    surface_class: {omitted: list}
  columns: {slip_factor: ""}
  rows:
    - [A, 0.5]
    - [B, 0.4]
    - [C, 0.3]
    - [D, 0.2]

weld-factors:
  locator: Table 4.1
  about: [fillet_weld]
  cited_with: [steel-cards/weld-weaker-part]
  unconfirmed: true  # The row for S450.
  title: {en: Correlation factor βw of fillet welds, he: מקדם הקורלציה βw לריתוכי מילאת, it: Coefficiente di correlazione βw dei cordoni d'angolo, zh-Hant: 填角銲的相關係數 βw, zh-Hans: 角焊缝的相关系数 βw}
  keys:
    steel_grade: {omitted: list}
  columns: {correlation_factor: ""}
  rows:
    - [S235, 0.8]
    - [S275, 0.85]
    - [S355, 0.9]
    - [S450, 1.0]
