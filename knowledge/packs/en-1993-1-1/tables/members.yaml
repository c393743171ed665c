class-limits:
  locator: Table 5.2
  title: {en: "Largest c/t for each class, in multiples of ε", he: "יחס c/t מרבי לכל סיווג, בכפולות ε", it: "c/t massimo per classe, in multipli di ε", zh-Hant: 各類斷面的 c/t 上限（ε 的倍數）}
  keys:
    part: {}
  columns: {class_1: "", class_2: "", class_3: ""}
  rows:
    - [flange, 9, 10, 14]
    - [web_in_bending, 72, 83, 124]
    - [web_in_compression, 33, 38, 42]

imperfection-factors:
  locator: Table 6.1
  about: [steel_member]
  cited_with: [steel-cards/buckling-curves]
  title: {en: Imperfection factors of the buckling curves, he: מקדמי אי-שלמות של עקומות הקריסה, it: Fattori di imperfezione delle curve di instabilità, zh-Hant: 挫屈曲線的缺陷係數, zh-Hans: 屈曲曲线的缺陷系数}
  keys:
    buckling_curve: {omitted: list}
  columns: {imperfection_factor: ""}
  rows:
    - [A, 0.21]
    - [B, 0.34]
    - [C, 0.49]
    - [D, 0.76]

curve-selection:
  locator: Tables 6.2 and 6.4
  title: {en: Buckling curves of rolled I and H sections, he: עקומות קריסה לפרופילי I ו-H מעורגלים, it: Curve di instabilità dei profili laminati a I e H, zh-Hant: 熱軋 I、H 型鋼的挫屈曲線}
  keys:
    mode: {}
  # A section is deep where h/b exceeds the ratio.
  columns: {ratio: "", deep: "", wide: ""}
  rows:
    - ["y", 1.2, A, B]
    - [z, 1.2, B, C]
    - [LT, 2, B, A]
