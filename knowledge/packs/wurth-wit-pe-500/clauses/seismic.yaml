gap:
  locator: Ψgap
  about: [wit_pe_500]
  title:
    en: Clearance gap under seismic shear
    he: מרווח בין המוט לפלטה בגזירה סייסמית
    it: Gioco foro-barra nel taglio sismico
    zh-Hant: 地震剪力的孔隙係數
  text:
    en: In C1 and C2, a gap between rod and plate multiplies the shear resistance by 0.5; with no gap or no earthquake the factor is 1. The seismic tables already include the 0.5, and the plate's hole must still respect df.
    he: ב-C1 וב-C2, חופש בין המוט לפלטה מכפיל את תסבולת הגזירה ב-0.5; בלי חופש או בלי רעידת אדמה המקדם 1. הטבלאות הסייסמיות כבר כוללות את ה-0.5, והחור בפלטה עדיין מוגבל ל-df.
    it: In C1 e C2 il gioco tra barra e piastra moltiplica la resistenza a taglio per 0,5; senza gioco o senza sisma il coefficiente è 1. Le tabelle sismiche includono già lo 0,5, e il foro nella piastra deve rispettare df.
    zh-Hant: C1 與 C2 下，螺桿與鋼板間有間隙時剪力強度乘以 0.5；無間隙或無地震時為 1。耐震表已含此 0.5，鋼板孔徑仍不得超過 df。
    zh-Hans: C1 与 C2 下，螺杆与钢板间有间隙时抗剪承载力乘以 0.5；无间隙或无地震时为 1。抗震表已含此 0.5，钢板孔径仍不得超过 df。
  keywords:
    en: gap factor, αgap, annular gap, rod, baseplate hole, filled, already included, tables
    he: מקדם, חופש, מוט, חור בפלטה, מילוי, כבר כלול, טבלאות
    it: coefficiente, spazio anulare, barra, foro piastra, riempito, già incluso, tabelle
    zh-Hant: 間隙係數, 螺桿, 鋼板孔, 填滿, 已包含, 表格
  values:
    - {name: factor, value: 0.5}

seismic-factors:
  locator: Ψseis
  about: [wit_pe_500]
  title:
    en: Further seismic factors for groups
    he: מקדמים סייסמיים נוספים לקבוצה
    it: Coefficienti sismici aggiuntivi per i gruppi
    zh-Hant: 群錨的額外耐震係數
    zh-Hans: 群锚的额外抗震系数
  text:
    en: In an earthquake one anchor's cone and pry-out take 0.85, and its steel in tension and edge failure 1. A group takes a further 0.85 on bond, steel in shear and edge failure, and 0.88 on cone and pry-out.
    he: ברעידת אדמה, בעוגן בודד הקונוס והעקירה מוכפלים ב-0.85, והפלדה במתיחה וכשל הקצה ב-1. בקבוצה מכפילים עוד ב-0.85 את ההידבקות, הפלדה בגזירה וכשל הקצה, וב-0.88 את הקונוס והעקירה.
    it: Con il sisma, per un ancorante cono e scalzamento prendono 0,85, acciaio a trazione e bordo 1. In gruppo si applica un ulteriore 0,85 a sfilamento, acciaio a taglio e bordo, e 0,88 a cono e scalzamento.
    zh-Hant: 地震時單支錨栓的錐體與撬破乘以 0.85，鋼材拉力與邊緣破壞為 1。群錨的握裹、鋼材剪力與邊緣破壞再乘 0.85，錐體與撬破再乘 0.88。
    zh-Hans: 地震时单支锚栓的锥体与剪撬乘以 0.85，钢材拉力与边缘破坏为 1。群锚的粘结、钢材剪力与边缘破坏再乘 0.85，锥体与剪撬再乘 0.88。
  keywords:
    en: group of anchors, extra reduction, bond, cone, pry-out, steel shear, edge failure
    he: קבוצת עוגנים, הפחתה נוספת, הידבקות, קונוס, עקירה
    it: gruppo di ancoranti, ulteriore riduzione, sfilamento, cono
    zh-Hant: 群組, 額外折減, 握裹, 錐體, 撬破
    zh-Hans: 群组, 额外折减, 粘结, 锥体, 剪撬
  values:
    - {name: steel, value: 1}
    - {name: concrete, value: 0.85}
    - {name: edge, value: 1}
    - {name: bond_group, value: 0.85}
    - {name: concrete_group, value: 0.88}
    - {name: steel_shear_group, value: 0.85}
    - {name: edge_group, value: 0.85}

damage-limit:
  locator: Spostamenti C2
  about: [wit_pe_500]
  title:
    en: C1, C2 and the damage limit state
    he: C1, C2 ומצב גבולי של נזק
    it: C1, C2 e stato limite di danno
    zh-Hant: C1、C2 與損傷極限狀態
  text:
    en: C1 gives only ultimate resistance; C2 also gives displacements at the damage (SLD) and ultimate limit states. If the designer allows less than the tabulated damage displacement, reduce the resistance in proportion.
    he: C1 נותנת רק תסבולת במצב גבולי של הרס; C2 נותנת גם תזוזות במצב נזק (SLD) ובמצב הרס. אם המתכנן מתיר פחות מתזוזת הנזק שבטבלה, מקטינים את התסבולת באותו יחס.
    it: La C1 dà solo la resistenza allo stato limite ultimo; la C2 dà anche gli spostamenti allo SLD e allo SLU. Se il progettista ammette meno dello spostamento SLD di tabella, la resistenza si riduce in proporzione.
    zh-Hant: C1 只提供極限強度；C2 另提供損傷（SLD）與極限狀態的位移。若設計者容許的位移小於表列損傷位移，強度須按比例折減。
    zh-Hans: C1 只提供极限强度；C2 另提供损伤（SLD）与极限状态的位移。若设计者允许的位移小于表列损伤位移，强度须按比例折减。
  keywords:
    en: seismic categories, displacement, reduce
    he: קטגוריות סייסמיות, תזוזה, הפחתה
    it: categorie sismiche, spostamento, riduzione
    zh-Hant: 耐震類別, 位移, 折減
    zh-Hans: 抗震类别, 位移, 折减
