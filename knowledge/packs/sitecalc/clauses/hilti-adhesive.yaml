adhesive-clearances:
  locator: "Hilti adhesive anchors"
  about: [hilti_adhesive]
  title: {en: How far from edges and neighbours the full table strength holds, he: מאיזה מרחק מקצוות ומשכנים תקפה מלוא התסבולת, it: Da quali distanze vale l'intera resistenza di tabella, zh-Hant: 邊距與間距多大才能用全額表值}
  text:
    en: "The manual prints no critical distances for adhesives in concrete. Our own bound on ACI 318: the table holds from an edge distance of 4·hef (10·hef for a group in shear) and a spacing of 5·hef. Any closer, or with more than four anchors near an edge, it needs the engineer's reduction factors."
    he: "המדריך אינו נותן מרחקים קריטיים לעוגנים כימיים בבטון. החסם שלנו לפי ACI 318: הטבלה תקפה ממרחק 4·hef מהקצה (10·hef לקבוצה בגזירה) וממרווח 5·hef. קרוב יותר, או עם יותר מארבעה עוגנים ליד קצה, נדרשים מקדמי ההפחתה של המהנדס."
    it: "Il manuale non dà distanze critiche per i chimici nel calcestruzzo. Il nostro limite su ACI 318: la tabella vale da 4·hef dal bordo (10·hef per un gruppo a taglio) e da un interasse di 5·hef. Più vicino, o con più di quattro ancoranti presso un bordo, servono i coefficienti del progettista."
    zh-Hant: "手冊未列化學錨栓在混凝土中的臨界距離。本工具依 ACI 318 自訂的保守界限：邊距達 4·hef（群錨受剪 10·hef）且間距達 5·hef 才用全額表值；更近，或超過四支且靠邊時，須有設計者的折減係數。"
  keywords:
    en: critical edge distance, critical spacing, full capacity, no reduction
    he: מרחק קריטי, מרווח קריטי, בלי הפחתה
    it: distanza critica, interasse critico, senza riduzione
    zh-Hant: 臨界邊距, 臨界間距, 不用折減, 完整承載力
  unconfirmed: true
  cited_with: [hilti-tw/simplified-design]
  values:
    - {name: clear_edge, value: 4}
    - {name: clear_spacing, value: 5}
    - {name: group_shear_edge, value: 10}
    - {name: largest_clear_group, value: 4}
adhesive-missing-minima:
  locator: "Hilti adhesive anchors"
  about: [hy_200]
  title: {en: HY 200 M27 and M30 have no installation data, he: ל-HY 200 בקטרים M27 ו-M30 אין נתוני התקנה, it: HY 200 M27 e M30 non hanno dati di posa, zh-Hant: HY 200 的 M27、M30 沒有安裝資料}
  text:
    en: "HY 200 has strengths for M27 and M30 but no bit, torque or minimum distances. We accept only distances and thicknesses of at least 1.5·hef, above every minimum that the manual prints for these sizes with other adhesives."
    he: "ל-HY 200 יש תסבולות ל-M27 ו-M30 אך אין מקדח, מומנט או מרחקים מזעריים. אנחנו מקבלים רק מרחקים ועובי של 1.5·hef לפחות, מעל כל מינימום שמודפס לקטרים האלה בדבקים האחרים."
    it: "HY 200 ha resistenze per M27 e M30 ma non punta, coppia o distanze minime. Accettiamo solo distanze e spessori di almeno 1,5·hef, sopra ogni minimo stampato per queste misure con le altre resine."
    zh-Hant: "HY 200 有 M27、M30 的強度，卻沒有鑽頭、扭力與最小距離。本工具只接受 1.5·hef 以上的距離與厚度，高於其他藥劑同尺寸的所有最小值。"
  cited_with: [hilti-tw/hy-200-rods]
  values: [{name: clear_of_minima, value: 1.5}]
adhesive-concrete:
  locator: "Hilti adhesive anchors"
  about: [hilti_adhesive]
  title: {en: C20/25 counts as the tables' concrete, he: C20/25 נחשב לבטון של הטבלאות, it: C20/25 vale come calcestruzzo di tabella, zh-Hant: C20/25 視同表列混凝土}
  text:
    en: "We take C20/25 (cylinder 20 MPa, cube 25 MPa) as the tables' 210 kgf/cm²."
    he: "אנחנו מחשיבים C20/25 (גליל 20 MPa, קובייה 25 MPa) כ-210 kgf/cm² של הטבלאות."
    it: "Consideriamo C20/25 (cilindrica 20 MPa, cubica 25 MPa) pari ai 210 kgf/cm² delle tabelle."
    zh-Hant: "本工具將 C20/25（圓柱 20 MPa、立方體 25 MPa）視同表列的 210 kgf/cm²。"
  cited_with: [hilti-tw/adhesive-table-conditions]
  values: [{name: least_cylinder_strength, value: 20, unit: MPa}, {name: least_cube_strength, value: 25, unit: MPa}]
bolt-bending-design:
  locator: "Hilti bolt bending"
  about: [hilti_method]
  title: {en: From a nominal to a design strength in bolt bending, he: מתסבולת נומינלית לתסבולת תכן בכפיפת בורג, it: Dalla resistenza nominale a quella di progetto nella flessione della barra, zh-Hant: 螺栓彎曲由標稱強度換為設計強度}
  text:
    en: "The manual's bending formula gives a nominal strength. We multiply it by 0.6, the factor behind its 5.8 shear figures, and bend a thread on its stress-area diameter."
    he: "נוסחת הכפיפה במדריך נותנת תסבולת נומינלית. אנחנו מכפילים ב-0.6, המקדם שמאחורי ערכי הגזירה של 5.8, ומחשבים תבריג לפי קוטר שטח המאמץ."
    it: "La formula del manuale dà una resistenza nominale. La moltiplichiamo per 0,6, il coefficiente dei suoi valori a taglio per la 5.8, e per il filetto usiamo il diametro dell'area resistente."
    zh-Hant: "手冊的彎曲公式得出標稱強度。本工具乘以 0.6（其 5.8 級剪力表值所用係數），螺紋段以應力面積直徑計算。"
  cited_with: [hilti-tw/bolt-bending]
  values: [{name: bending_strength_factor, value: 0.6}]
