steel-resistance:
  locator: "NRd,s / VRd,s"
  title:
    en: Design resistance of the steel
    he: תסבולת התכן של הפלדה
    it: Resistenza di progetto lato acciaio
    zh-Hant: 鋼材設計強度
  keys:
    grade: {concept: bolt_class}
    size: {unit: mm}
  columns:
    tension: kN
    shear: kN
  rows:
    - ["4.6", 8, 7.5, 4.2]
    - ["4.6", 10, 11.5, 7.2]
    - ["4.6", 12, 17.0, 10.2]
    - ["4.6", 16, 31.5, 18.6]
    - ["4.6", 20, 49.0, 29.4]
    - ["4.6", 24, 70.5, 42.6]
    - ["4.6", 27, 92.0, 55.2]
    - ["4.6", 30, 112.0, 67.2]
    - ["5.8", 8, 12.0, 7.2]
    - ["5.8", 10, 19.3, 12.0]
    - ["5.8", 12, 28.0, 16.8]
    - ["5.8", 16, 52.0, 31.2]
    - ["5.8", 20, 81.3, 48.8]
    - ["5.8", 24, 117.3, 70.4]
    - ["5.8", 27, 153.3, 92.0]
    - ["5.8", 30, 186.7, 112.0]
    - ["8.8", 8, 19.3, 12.0]
    - ["8.8", 10, 30.7, 18.4]
    - ["8.8", 12, 44.7, 27.2]
    - ["8.8", 16, 83.3, 50.4]
    - ["8.8", 20, 130.7, 78.4]
    - ["8.8", 24, 188.0, 112.8]
    - ["8.8", 27, 245.3, 147.2]
    - ["8.8", 30, 299.3, 179.2]
    - [stainless, 8, 13.9, 8.4]
    - [stainless, 10, 22.0, 12.9]
    - [stainless, 12, 31.6, 19.3]
    - [stainless, 16, 58.9, 35.4]
    - [stainless, 20, 91.6, 55.3]
    - [stainless, 24, 132.3, 79.7]
    - [stainless, 27, 80.5, 48.3]
    - [stainless, 30, 98.4, 58.8]
    - [rebar, 8, 18.8, 9.0]
    - [rebar, 10, 29.5, 14.1]
    - [rebar, 12, 42.4, 20.4]
    - [rebar, 14, 57.7, 27.7]
    - [rebar, 16, 75.4, 36.2]
    - [rebar, 20, 117.8, 56.5]
    - [rebar, 25, 184.1, 88.4]
    - [rebar, 28, 230.9, 110.8]
    - [rebar, 32, 301.6, 144.8]

steel-grades:
  locator: "γM,s / fuk"
  title:
    en: Steel strengths and partial factors
    he: חוזק הפלדה ומקדמי הביטחון שלה
    it: Resistenza e coefficienti parziali dell'acciaio
    zh-Hant: 鋼材強度與分項係數
  keys:
    grade: {concept: bolt_class}
    size: {unit: mm}
  columns:
    strength: {unit: MPa, concept: rod_strength}
    tension: {concept: gamma_m}
    shear: {concept: gamma_m}
  rows:
    - ["4.6", null, 400, 2.0, 1.66]
    - ["5.8", null, 500, 1.5, 1.25]
    - ["8.8", null, 800, 1.5, 1.25]
    - [stainless, [8, 10, 12, 16, 20, 24], 700, 1.87, 1.55]
    - [stainless, [27, 30], 500, 2.86, 2.38]
    - [rebar, [8, 10, 12, 14, 16], 540, 1.44, 1.8]
    - [rebar, [20, 25, 28, 32], 540, 1.44, 2.1]

# Sizes printed with a factor of 0 are not approved, and have no row.
steel-seismic:
  locator: "Ψseis,V,s"
  title:
    en: Seismic factor on the steel in shear
    he: מקדם סייסמי לפלדה בגזירה
    it: Coefficiente sismico a taglio lato acciaio
    zh-Hant: 鋼材剪力的耐震係數
  keys:
    grade: {concept: bolt_class}
    seismic_category: {}
    size: {unit: mm}
  columns:
    factor: ""
  rows:
    - ["4.6", C1, 12, 0.82]
    - ["4.6", C1, 16, 0.87]
    - ["4.6", C1, 20, 0.86]
    - ["4.6", C1, 24, 0.79]
    - ["4.6", C1, 27, 0.78]
    - ["4.6", C1, 30, 0.79]
    - ["4.6", C2, 12, 0.76]
    - ["4.6", C2, 16, 0.81]
    - ["5.8", C1, 12, 0.86]
    - ["5.8", C1, 16, 0.87]
    - ["5.8", C1, 20, 0.87]
    - ["5.8", C1, 24, 0.80]
    - ["5.8", C1, 27, 0.79]
    - ["5.8", C1, 30, 0.79]
    - ["5.8", C2, 12, 0.81]
    - ["5.8", C2, 16, 0.79]
    - ["8.8", C1, 12, 0.88]
    - ["8.8", C1, 16, 0.87]
    - ["8.8", C1, 20, 0.87]
    - ["8.8", C1, 24, 0.79]
    - ["8.8", C1, 27, 0.79]
    - ["8.8", C1, 30, 0.79]
    - ["8.8", C2, 12, 0.79]
    - ["8.8", C2, 16, 0.79]
    - [stainless, C1, 12, 0.87]
    - [stainless, C1, 16, 0.87]
    - [stainless, C1, 20, 0.87]
    - [stainless, C1, 24, 0.79]
    - [stainless, C1, 27, 0.79]
    - [stainless, C1, 30, 0.79]
    - [stainless, C2, 12, 0.8]
    - [stainless, C2, 16, 0.8]
    - [rebar, C1, 12, 0.88]
    - [rebar, C1, 14, 0.88]
    - [rebar, C1, 16, 0.88]
    - [rebar, C1, 20, 0.88]
    - [rebar, C1, 25, 0.88]
    - [rebar, C1, 28, 0.88]
    - [rebar, C1, 32, 0.88]
