installation:
  locator: general data
  title: {en: Installation data, he: נתוני התקנה, it: Dati di posa, zh-Hant: 安裝資料}
  about: [adit_hi]
  topic: [critical]
  keys: &anchor
    product: {}
    size: {unit: mm, shown: "M{}"}
    shield_diameter: {unit: mm}
  columns:
    bolt_length: mm              # L
    nominal_embedment: mm        # hnom
    embedment: {unit: mm, concept: adit_embedment}   # heff
    drill_diameter: mm           # d0
    min_thickness: mm            # hb,min
    clearance_hole: {unit: mm, lookup: false}   # df; looked up in the longer table below
    critical_edge_distance: mm   # copt
    min_edge_distance: mm        # cmin
    critical_spacing: mm         # sopt
    min_spacing: mm              # smin
    torque: Nm                   # Tinst
  rows:
    - [&all [adit_hi_ca, adit_hi_to, adit_hi_ci, adit_hi_ar, adit_hi_ga], 6, 12, 50, 45, 30, 12, 100, 7, 50, 36, 90, 36, 10]
    - [*all, 8, 14, 60, 50, 35, 14, 100, 9, 55, 42, 105, 42, 20]
    - [*all, 10, 16, 70, 60, 45, 16, 100, 12, 70, 53, 135, 53, 40]
    - [&zinc [adit_hi_ca, adit_hi_to, adit_hi_ar, adit_hi_ga], 12, 20, 80, 70, 55, 20, 110, 14, 85, 65, 165, 65, 65]
    - [*zinc, 16, 24, 90, 100, 75, 24, 140, 18, 115, 87, 225, 87, 150]

# The sheet prints one catalogue table for each variant. The columns that they share are gathered here.
catalogue:
  locator: catalogue
  title: {en: Catalogue numbers and dimensions, he: מק"טים ומידות, it: Codici e dimensioni, zh-Hant: 料號與尺寸, zh-Hans: 货号与尺寸}
  about: [adit_hi]
  keys: *anchor
  columns:
    catalogue_number: ""
    thread_diameter: mm                      # d1
    bolt_length: {unit: mm, lookup: false}   # L, as in the general data
    hole_depth: mm                           # h1
    spanner: mm                              # SW
  rows:
    - [adit_hi_ca, 6, 12, AHICA0645, 6, 50, 60, 10]
    - [adit_hi_ca, 8, 14, AHICA0855, 8, 60, 65, 13]
    - [adit_hi_ca, 10, 16, AHICA1065, 10, 70, 75, 17]
    - [adit_hi_ca, 12, 20, AHICA1275, 12, 80, 90, 19]
    - [adit_hi_ca, 16, 24, AHICA1690, 16, 90, 105, 24]
    - [adit_hi_to, 6, 12, AHITO0645, 6, 50, 60, 10]
    - [adit_hi_to, 8, 14, AHITO0855, 8, 60, 65, 13]
    - [adit_hi_to, 10, 16, AHITO1065, 10, 70, 75, 17]
    - [adit_hi_to, 12, 20, AHITO1275, 12, 80, 90, 19]
    - [adit_hi_to, 16, 24, AHITO1690, 16, 90, 105, 24]
    - [adit_hi_ci, 6, 12, AHICI0645, 6, 50, 60, 10]
    - [adit_hi_ci, 8, 14, AHICI0855, 8, 60, 65, 13]
    - [adit_hi_ci, 10, 16, AHICI1065, 10, 70, 75, 17]
    - [adit_hi_ar, 6, 12, AHIAR0645, 6, 50, 60, 10]
    - [adit_hi_ar, 8, 14, AHIAR0855, 8, 60, 65, 13]
    - [adit_hi_ar, 10, 16, AHIAR1065, 10, 70, 75, 17]
    - [adit_hi_ar, 12, 20, AHIAR1275, 12, 80, 90, 19]
    - [adit_hi_ar, 16, 24, AHIAR1690, 16, 90, 105, 24]
    - [adit_hi_ga, 6, 12, AHIGA0645, 6, 50, 60, 10]
    - [adit_hi_ga, 8, 14, AHIGA0855, 8, 60, 65, 13]
    - [adit_hi_ga, 10, 16, AHIGA1065, 10, 70, 75, 17]
    - [adit_hi_ga, 12, 20, AHIGA1275, 12, 80, 90, 19]
    - [adit_hi_ga, 16, 24, AHIGA1690, 16, 90, 105, 24]

washers:
  locator: catalogue
  title: {en: Washers, he: שייבות, it: Rondelle, zh-Hant: 華司, zh-Hans: 垫圈}
  about: [adit_hi]
  topic: [adit_verdict]
  keys: *anchor
  columns:
    washer_diameter: mm    # d2
    washer_thickness: mm   # s2
  rows:
    - [*zinc, 6, 12, 18, 1.5]
    - [*zinc, 8, 14, 20, 1.5]
    - [*zinc, 10, 16, 24, 2.0]
    - [*zinc, 12, 20, 40, 3.0]
    - [*zinc, 16, 24, 50, 3.0]
    - [adit_hi_ci, null, null, null, null]

eyes:
  locator: catalogue
  title: {en: The eye of HI-AR, he: העין של HI-AR, it: L'occhio di HI-AR, zh-Hant: HI-AR 的吊環}
  about: [adit_hi]
  topic: [adit_verdict]
  keys:
    product: {default: adit_hi_ar}
    size: {unit: mm, shown: "M{}"}
  columns:
    eye_diameter: mm   # d3
  rows:
    - [adit_hi_ar, 6, 10.0]
    - [adit_hi_ar, 8, 11.6]
    - [adit_hi_ar, 10, 14.5]
    - [adit_hi_ar, 12, 17.0]
    - [adit_hi_ar, 16, 23.5]
    - [[adit_hi_ca, adit_hi_to, adit_hi_ci, adit_hi_ga], null, null]

hooks:
  locator: catalogue
  title: {en: The hook of HI-GA, he: הוו של HI-GA, it: Il gancio di HI-GA, zh-Hant: HI-GA 的掛鉤}
  about: [adit_hi]
  topic: [adit_verdict]
  keys:
    product: {default: adit_hi_ga}
    size: {unit: mm, shown: "M{}"}
  columns:
    hook_gap: mm   # e
  rows:
    - [adit_hi_ga, 6, 8.0]
    - [adit_hi_ga, 8, 10.0]
    - [adit_hi_ga, 10, 12.5]
    - [adit_hi_ga, 12, 16.0]
    - [adit_hi_ga, 16, 19.0]
    - [[adit_hi_ca, adit_hi_to, adit_hi_ci, adit_hi_ar], null, null]

clearance-holes:
  locator: "§2, hole table"
  title: {en: Holes in the fixture, he: חורים בפלדה המוצמדת, it: Fori nella piastra, zh-Hant: 被固定物孔徑}
  about: [adit_hi]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    clearance_hole: mm
  rows: [[6, 7], [8, 9], [10, 12], [12, 14], [14, 16], [16, 18], [18, 20], [20, 22], [22, 24], [24, 26], [27, 30], [30, 33]]
