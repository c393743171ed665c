timber-grades:
  locator: §D.3 p. 21
  title: {en: Characteristic timber properties, he: ערכים אופייניים של עץ, it: Valori caratteristici del legno, zh-Hant: 木材特徵值}
  keys: {timber_grade: {}}
  columns: {bending: MPa, tension: MPa, compression: MPa, modulus: MPa, density: kg/m3}
  rows:
    - [C24, 24, 14, 21, 11000, 420]
    - [C30, 30, 18, 23, 12000, 460]

finnish-grades:
  locator: §D.3 p. 21
  title: {en: Finnish grades as strength classes, he: המרת עץ פיני לדרגות חוזק, it: Classi del legno finlandese, zh-Hant: 芬蘭材等級對照}
  keys: {finnish_grade: {unit: ""}}
  columns: {timber_grade: ""}
  rows:
    - [5, C30]
    - [6, C24]

rafter-sizes:
  locator: §D.3 p. 21
  title: {en: Common rafter sections, he: חתכי קורות נפוצים, it: Sezioni correnti dei travetti, zh-Hant: 常用椽條斷面}
  keys: {species: {}, nominal_width: {unit: cm}, nominal_depth: {unit: cm}}
  columns: {sawn_width: mm, sawn_depth: mm, planed_width: mm, planed_depth: mm}
  rows:
    - [pine, 5, 10, 50, 100, 45, 95]
    - [pine, 5, 15, 50, 150, 45, 145]
    - [pine, 5, 20, 50, 200, 45, 195]
    - [whitewood, 5, 10, 44, 100, null, null]
    - [whitewood, 5, 15, 44, 150, null, null]
    - [whitewood, 5, 20, 44, 200, null, null]

larger-sizes:
  locator: §D.3 p. 21
  title: {en: Larger nominal sections, he: חתכים נומינליים גדולים, it: Sezioni nominali maggiori, zh-Hant: 較大的標稱斷面}
  columns: {nominal_width: cm, nominal_depth: cm}
  rows: [[7, 10], [7, 15], [7, 20], [10, 15], [10, 20], [15, 15], [15, 20], [15, 25], [15, 30],
         [20, 20], [20, 25], [20, 30], [25, 25], [30, 30]]

truss-spans:
  locator: §C.1a p. 5, §D.5a p. 27
  title: {en: Longest truss spans, he: מפתחים מרביים לאגדים, it: Luci massime delle capriate, zh-Hant: 桁架最大跨距, zh-Hans: 屋架最大跨度}
  about: [truss]
  keys: {nail_plate: {omitted: list}}
  columns: {longest_truss_span: m}
  rows:
    - [false, 20]
    - [true, 15]

rafter-example-inputs:
  locator: §D.4 p. 25
  title: {en: Inputs of the rafter example, he: נתוני דוגמת הקורה, it: Dati dell'esempio del travetto, zh-Hant: 椽條例題的條件}
  columns: {dead_load: kgf/m2, live_load: kgf/m2, member_spacing: cm, slope: "%"}
  rows:
    - [70, 50, 75, 50]

truss-example-inputs:
  locator: §D.7 p. 32
  title: {en: Inputs of the truss example, he: נתוני דוגמת האגד, it: Dati dell'esempio della capriata, zh-Hant: 桁架例題的條件}
  columns: {span: m, slope: "%", dead_line_load: kgf/m, live_line_load: kgf/m, bottom_line_load: kgf/m}
  rows:
    - [10, 50, 50, 40, 20]

# The book has four rows. Only the one that its example uses can be tied to a shape without the drawings.
chord-moments:
  locator: §D.6 p. 31
  title: {en: Divisors for chord moments (TPI 74), he: מקדמי המומנט בקורות האגד (TPI 74), it: Divisori dei momenti nei correnti (TPI 74), zh-Hant: 弦桿彎矩係數（TPI 74）}
  keys: {truss_shape: {}}
  columns: {top: "", bottom: ""}
  rows:
    - [fink, 10, 8]
