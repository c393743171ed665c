grades:
  locator: Table 3.1
  title: {en: Strengths of steel up to 40 mm thick, he: חוזקי פלדה עד עובי 40 מ"מ, it: Resistenze dell'acciaio fino a 40 mm, zh-Hant: 厚度 40 mm 以內的鋼材強度}
  keys:
    steel_grade: {}
  columns: {yield_strength: MPa, ultimate_strength: MPa}
  rows:
    - [S235, 235, 360]
    - [S275, 275, 430]
    - [S355, 355, 510]
    - [S450, 440, 550]
