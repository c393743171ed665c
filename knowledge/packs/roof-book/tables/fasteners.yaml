nails:
  locator: §D.5a p. 26
  title: {en: Nails in C24 timber, he: מסמרים בעץ C24, it: Chiodi nel legno C24, zh-Hant: C24 木材中的鐵釘}
  keys: {nail_length: {unit: cm}}
  columns: {nail_diameter: mm, shear: kgf}
  rows:
    - [4, 1.9, 20]
    - [5, 2.4, 25]
    - [6, 2.8, 30]
    - [7, 3.1, 35]
    - [8, 3.4, 40]
    - [10, 4.2, 55]

screws:
  locator: §D.5b p. 29
  title: {en: Allowable loads on self-drilling screws, he: עומסים מותרים לברגים קודחים, it: Carichi ammissibili delle viti autoforanti, zh-Hant: 鑽尾螺絲容許載重, zh-Hans: 自钻螺钉允许荷载}
  keys: {screw_diameter: {unit: mm}, sheet_thickness: {unit: mm}}
  columns: {shear: kN, tension: kN}
  rows:
    - [5.5, 1.0, 1.24, 0.43]
    - [5.5, 1.2, 1.90, 0.74]
    - [5.5, 1.5, 2.10, 0.90]

anchors:
  locator: §D.5b p. 29
  title: {en: Mean loads of anchors in concrete, he: כוחות ממוצעים של עוגנים בבטון, it: Carichi medi dei tasselli nel calcestruzzo, zh-Hant: 混凝土錨栓平均承載力}
  keys: {anchor_type: {}, size: {unit: mm}}
  columns: {hole_depth: mm, shear: kgf, tension: kgf}
  rows:
    - [jumbo_anchor, 7.9375, 32, 790, 1200]  # 5/16"
    - [wedge_anchor, 10, 42, 2000, 2300]
    - [wedge_anchor, 12, 55, 3000, 2900]

steel-profiles:
  locator: §D.3b p. 24
  title: {en: MiTek thin-walled profiles, he: פרופילים דקי דופן של מייטק, it: Profili sottili MiTek, zh-Hant: MiTek 薄壁型鋼}
  about: [light_steel_profile]
  topic: [light_steel_profile]
  only_on_topic: true
  declines: [moment, bending, compression, tension, shear, load, span, deflection]
  keys:
    light_steel_code: {omitted: list}
  columns:
    profile_depth: {unit: mm, concept: light_steel_depth}
    profile_width: {unit: mm, concept: light_steel_width}
    profile_thickness: {unit: mm, concept: light_steel_thickness}
    profile_yield: {unit: MPa, concept: light_steel_yield}
  rows:
    - [USC140X1.0A, 140, 44, 1.0, 300]
    - [USC140X1.2A, 140, 44, 1.2, 300]
    - [USC140X1.5A, 140, 44, 1.5, 300]
    - [USW76X1.2A, 76, 22, 1.2, 300]
