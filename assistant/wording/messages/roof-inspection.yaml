# The SI 1556 checklist, in the order in which it is asked.
ask.signed_plan:
  en: (1/19) Is there a roof plan, drawn up and signed by the designer?
  he: (1/19) יש תכנית גג שהמתכנן ערך וחתם עליה?
  it: (1/19) C'è un progetto del tetto redatto e firmato dal progettista?
  zh-Hant: (1/19) 是否有設計者繪製並簽章的屋頂圖說？
  zh-Hans: (1/19) 是否有设计者绘制并签字盖章的屋顶图纸？
ask.built_to_plan:
  en: (2/19) Does the roof as built match that plan?
  he: (2/19) הגג שנבנה תואם לתכנית?
  it: (2/19) Il tetto costruito corrisponde al progetto?
  zh-Hant: (2/19) 完成的屋頂是否與圖說相符？
  zh-Hans: (2/19) 完成的屋顶是否与图纸相符？
ask.frame_material:
  en: (3/19) Is the frame's timber or steel what the designer specified?
  he: (3/19) העץ או הפלדה של השלד הם מה שהמתכנן דרש?
  it: (3/19) Il legno o l'acciaio della struttura è quello prescritto?
  zh-Hant: (3/19) 骨架的木材或鋼材是否符合設計要求？
ask.insulation_as_specified:
  en: (4/19) Is the insulation of the specified kind, and fitted as specified?
  he: (4/19) הבידוד מהסוג שנדרש, והותקן כנדרש?
  it: (4/19) L'isolante è del tipo prescritto e posato come richiesto?
  zh-Hant: (4/19) 隔熱材的種類與安裝是否符合設計要求？
  zh-Hans: (4/19) 保温材料的种类与安装是否符合设计要求？
ask.sections_and_spacing:
  en: (5/19) Are the members' sections and spacing as specified?
  he: (5/19) חתכי הקורות ומרווחיהן לפי דרישת המתכנן?
  it: (5/19) Sezioni e interassi delle travi sono quelli prescritti?
  zh-Hant: (5/19) 樑的斷面與間距是否符合設計要求？
  zh-Hans: (5/19) 梁的截面与间距是否符合设计要求？
ask.connections_to_plan:
  en: (6/19) Are the screws, nails and connectors as on the plan?
  he: (6/19) הברגים, המסמרים והמחברים לפי התכנית?
  it: (6/19) Viti, chiodi e connettori sono come da progetto?
  zh-Hant: (6/19) 螺絲、釘子與連接件是否依圖施工？
  zh-Hans: (6/19) 螺钉、钉子与连接件是否依图施工？
ask.bracing_to_plan:
  en: (7/19) Are the bracing and the webs as on the plan?
  he: (7/19) החיזוקים והאלכסונים לפי התכנית?
  it: (7/19) Controventi e diagonali sono come da progetto?
  zh-Hant: (7/19) 支撐與腹桿是否依圖施工？
ask.frame_fixed_down:
  en: (8/19) Is the frame fixed to the building as on the plan?
  he: (8/19) השלד מקובע למבנה לפי התכנית?
  it: (8/19) La struttura è ancorata all'edificio come da progetto?
  zh-Hant: (8/19) 骨架是否依圖固定於建築？
ask.tiles_fixed:
  en: (9/19) Are the tiles fixed as the standard requires?
  he: (9/19) הרעפים מקובעים כדרישת התקן?
  it: (9/19) Le tegole sono fissate secondo la norma?
  zh-Hant: (9/19) 屋瓦是否依標準固定？
ask.deck_and_membrane:
  en: (10/19) Are the plywood and waterproofing laid as on the plan? (Yes if neither the standard nor the plan requires them.)
  he: (10/19) הלבידה והאיטום הונחו לפי התכנית? (כן, אם התקן והתכנית אינם דורשים אותם.)
  it: (10/19) Tavolato e guaina sono posati come da progetto? (Sì se né la norma né il progetto li richiedono.)
  zh-Hant: (10/19) 夾板與防水層是否依圖鋪設？（標準與圖說都未要求時答「是」。）
  zh-Hans: (10/19) 胶合板与防水层是否依图铺设？（标准与图纸都未要求时答「是」。）
ask.ventilation_to_plan:
  en: (11/19) Is the roof space ventilated as on the plan?
  he: (11/19) חלל הגג מאוורר לפי התכנית?
  it: (11/19) Il sottotetto è ventilato come da progetto?
  zh-Hant: (11/19) 屋頂空間是否依圖通風？
ask.hatch_and_walkway:
  en: (12/19) Are the access hatch and walkway there, as on the plan?
  he: (12/19) יש פתח כניסה ומדרך לפי התכנית?
  it: (12/19) Ci sono botola e passerella come da progetto?
  zh-Hant: (12/19) 是否依圖設有檢修口與走道？
ask.flashing_to_plan:
  en: (13/19) Is the flashing fitted as on the plan?
  he: (13/19) הפחחות הותקנה לפי התכנית?
  it: (13/19) La lattoneria è posata come da progetto?
  zh-Hant: (13/19) 泛水是否依圖安裝？
ask.spray_test_dry:
  en: (14/19) Did the roof space stay dry in the spray test? (Yes if no test is required.)
  he: (14/19) חלל הגג נשאר יבש בבדיקת ההתזה? (כן, אם לא נדרשה בדיקה.)
  it: (14/19) Il sottotetto è rimasto asciutto nella prova a spruzzo? (Sì se la prova non è richiesta.)
  zh-Hant: (14/19) 噴水試驗時屋頂空間是否保持乾燥？（不需試驗時答「是」。）
ask.eaves_box_to_plan:
  en: (15/19) Is the eaves box fitted as on the plan?
  he: (15/19) ארגז הרוח הותקן לפי התכנית?
  it: (15/19) Il cassonetto di gronda è montato come da progetto?
  zh-Hant: (15/19) 封簷是否依圖安裝？
  zh-Hans: (15/19) 封檐是否依图安装？
ask.eaves_box_material:
  en: (16/19) Is the eaves box of the material on the plan?
  he: (16/19) ארגז הרוח עשוי מהחומר שבתכנית?
  it: (16/19) Il cassonetto è del materiale previsto?
  zh-Hant: (16/19) 封簷的材料是否與圖說相符？
  zh-Hans: (16/19) 封檐的材料是否与图纸相符？
ask.covering_laid_properly:
  en: (17/19) Is the covering laid to its maker's instructions and the standard?
  he: (17/19) הכיסוי הונח לפי הוראות היצרן והתקן?
  it: (17/19) Il manto è posato secondo il produttore e la norma?
  zh-Hant: (17/19) 屋面是否依製造商說明與標準鋪設？
  zh-Hans: (17/19) 屋面是否依厂家说明与标准铺设？
ask.planes_straight:
  en: (18/19) Do the roof's planes and ridges look straight?
  he: (18/19) משטחי הגג והרכסים נראים ישרים?
  it: (18/19) Falde e colmi appaiono dritti?
  zh-Hant: (18/19) 目視屋面與屋脊是否平直？
ask.solar_fitted_properly:
  en: (19/19) Are the solar tank and collectors fitted properly? (Yes if there are none.)
  he: (19/19) דוד השמש והקולטים הותקנו כנדרש? (כן, אם אין כאלה.)
  it: (19/19) Serbatoio e collettori solari sono installati a regola? (Sì se non ci sono.)
  zh-Hant: (19/19) 太陽能水箱與集熱器是否安裝妥當？（沒有時答「是」。）

roof.item_failed: {en: "✗ {item}", he: "✗ {item}", it: "✗ {item}", zh-Hant: "✗ {item}"}
roof.inspection_scope:
  en: The checklist covers workmanship against the plans, not the design, and is no official inspection.
  he: הרשימה בודקת ביצוע מול התכניות, לא את התכנון, ואינה בדיקה רשמית.
  it: La lista riguarda l'esecuzione rispetto ai disegni, non il progetto, e non è un collaudo ufficiale.
  zh-Hant: 檢查表只核對施工是否符合圖說，不涉及設計，也不是官方檢驗。
  zh-Hans: 检查表只核对施工是否符合图纸，不涉及设计，也不是官方检验。
