# Hilti's simplified ACI tables.
aci.shares_not_whole:
  en: The dead and live shares must add up to 100%.
  he: חלקי העומס הקבוע והשימושי צריכים להסתכם ב-100%.
  it: Le quote permanente e variabile devono dare il 100%.
  zh-Hant: 靜載與活載的比例合計須為 100%。
ask.edge_factor:
  en: "An edge this near lowers the capacity, and the manual prints no factor for it. What edge factor (fR) does the engineer or PROFIS give?"
  he: "קצה קרוב כל כך מקטין את התסבולת, ובמדריך אין מקדם לכך. איזה מקדם קצה (fR) נותן המהנדס או PROFIS?"
  it: "Un bordo così vicino riduce la resistenza e il manuale non dà il coefficiente. Quale coefficiente di bordo (fR) indica il progettista o PROFIS?"
  zh-Hant: "邊距這麼近須折減，但手冊未列係數。技師或 PROFIS 給的邊距係數（fR）是多少？"
  zh-Hans: "边距这么近须折减，但手册未列系数。工程师或 PROFIS 给的边距系数（fR）是多少？"
ask.spacing_factor:
  en: "Anchors this close lower the capacity, and the manual prints no factor for it. What spacing factor (fA) does the engineer or PROFIS give?"
  he: "עוגנים קרובים כל כך מקטינים את התסבולת, ובמדריך אין מקדם לכך. איזה מקדם מרווח (fA) נותן המהנדס או PROFIS?"
  it: "Ancoranti così vicini riducono la resistenza e il manuale non dà il coefficiente. Quale coefficiente di interasse (fA) indica il progettista o PROFIS?"
  zh-Hant: "間距這麼近須折減，但手冊未列係數。技師或 PROFIS 給的間距係數（fA）是多少？"
  zh-Hans: "间距这么近须折减，但手册未列系数。工程师或 PROFIS 给的间距系数（fA）是多少？"
