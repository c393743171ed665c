hilti-cone:
  locator: "§7.2.1"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Cone and splitting factor for Hilti's ETA tables
    he: מקדם הקונוס והביקוע לטבלאות ETA של הילטי
    it: Fattore di cono e splitting per le tabelle ETA Hilti
    zh-Hant: 喜利得 ETA 表的錐體與劈裂折減
  text:
    en: The table's figure is scaled by each anchor's share of the projected cone area and by 0.7 + 0.3·c/c_cr. Uncracked tension takes the lower of that factor for c_cr,N and for c_cr,sp.
    he: ערך הטבלה מוכפל בחלקו של כל עוגן בשטח היטל הקונוס וב-0.7 + 0.3·c/c_cr. בשליפה בבטון לא סדוק נלקח הנמוך מבין המקדמים ל-c_cr,N ול-c_cr,sp.
    it: Il valore di tabella è moltiplicato per la quota di area proiettata del cono di ogni ancorante e per 0,7 + 0,3·c/c_cr. A trazione nel non fessurato vale il minore tra i fattori per c_cr,N e c_cr,sp.
    zh-Hant: 表值乘以每支錨栓分得的錐體投影面積比，再乘 0.7 + 0.3·c/c_cr。非開裂混凝土受拉時，取 c_cr,N 與 c_cr,sp 兩者係數的較小值。
  unconfirmed: true

hilti-edge-failure:
  locator: "§7.2.2.5"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Edge failure in shear for Hilti's ETA tables
    he: כשל קצה בגזירה לטבלאות ETA של הילטי
    it: Rottura del bordo a taglio per le tabelle ETA Hilti
    zh-Hant: 喜利得 ETA 表的剪力邊緣破壞
  text:
    en: V = k·d^α·l^β·√f_ck·c^1.5/1.5, with k = 1.7 in cracked and 2.4 in uncracked concrete, times √(h/1.5c) in a thin member. It is checked at any stated edge.
    he: V = k·d^α·l^β·√f_ck·c^1.5/1.5, כאשר k הוא 1.7 בבטון סדוק ו-2.4 בלא סדוק, כפול √(h/1.5c) ברכיב דק. נבדק בכל קצה שצוין.
    it: V = k·d^α·l^β·√f_ck·c^1,5/1,5, con k = 1,7 nel fessurato e 2,4 nel non fessurato, per √(h/1,5c) in un elemento sottile. Si verifica per ogni bordo indicato.
    zh-Hant: V = k·d^α·l^β·√f_ck·c^1.5/1.5，開裂 k = 1.7、非開裂 2.4；薄構件再乘 √(h/1.5c)。只要有邊緣就須檢核。
  values:
    - {name: cracked, value: 1.7}
    - {name: uncracked, value: 2.4}
    - {name: partial_factor, value: 1.5}

hilti-group-factors:
  locator: "§7.2.2.3, Annex C"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Group factors for seismic loads and for HUS4 in shear
    he: מקדמי קבוצה לרעידת אדמה ול-HUS4 בגזירה
    it: Fattori di gruppo per il sisma e per la HUS4 a taglio
    zh-Hant: 耐震與 HUS4 受剪的群錨係數
  text:
    en: Two or more anchors on one fixture, at any spacing, take 0.85 (α_eq) on seismic resistances. HUS4 groups take 0.8 (k7) on shear, for steel of low ductility.
    he: שני עוגנים או יותר בפלטה אחת, בכל מרווח, מקבלים 0.85 (α_eq) על התסבולת הסייסמית. קבוצת HUS4 מקבלת 0.8 (k7) על הגזירה, בשל פלדה בעלת משיכות נמוכה.
    it: Due o più ancoranti sulla stessa piastra, a qualsiasi interasse, prendono 0,85 (α_eq) sulle resistenze sismiche. I gruppi di HUS4 prendono 0,8 (k7) a taglio, per l'acciaio poco duttile.
    zh-Hant: 同一固定件上兩支以上錨栓，不論間距，耐震抗力乘 0.85（α_eq）；HUS4 群錨因鋼材延性較低，剪力乘 0.8（k7）。
  values:
    - {name: seismic_group, value: 0.85}
    - {name: brittle_steel_group, value: 0.8}
  unconfirmed: true

hilti-interaction:
  locator: "§7.2.3"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Tension with shear on Hilti's ETA tables
    he: שליפה עם גזירה בטבלאות ETA של הילטי
    it: Trazione e taglio con le tabelle ETA Hilti
    zh-Hant: 喜利得 ETA 表的拉剪互制
  text:
    en: With β as load over resistance, each β is at most 1 and β_N^1.5 + β_V^1.5 ≤ 1. In an earthquake or a fire, β_N + β_V ≤ 1.
    he: כאשר β הוא עומס חלקי תסבולת, כל β עד 1 וגם β_N^1.5 + β_V^1.5 ≤ 1. ברעידת אדמה או באש, β_N + β_V ≤ 1.
    it: Con β pari a carico su resistenza, ogni β è al più 1 e β_N^1,5 + β_V^1,5 ≤ 1. Con sisma o incendio, β_N + β_V ≤ 1.
    zh-Hant: β 為荷載除以抗力：各 β 不大於 1，且 β_N^1.5 + β_V^1.5 ≤ 1；地震或火災時 β_N + β_V ≤ 1。
  keywords:
    en: combined, interaction formula
    he: משולב, אינטראקציה
    it: verifica combinata, interazione
    zh-Hant: 同時受拉受剪, 組合
  values:
    - {name: static_power, value: 1.5}
    - {name: accidental_power, value: 1}
  cited_with: [hilti-tw/mechanical-scope]
  unconfirmed: true

hilti-dense-reinforcement:
  locator: "§7.2.1.4"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Dense reinforcement and Hilti's ETA tables
    he: זיון צפוף וטבלאות ETA של הילטי
    it: Armatura fitta e tabelle ETA Hilti
    zh-Hant: 密集配筋與喜利得 ETA 表
  text:
    en: With bars under 150 mm apart the cover may spall, and the cone resistance is reduced (ψ_re,N). The tables do not include this.
    he: כשהמרווח בין המוטות קטן מ-150 מ"מ הכיסוי עלול להתקלף, ותסבולת הקונוס מופחתת (ψ_re,N). הטבלאות אינן כוללות זאת.
    it: Con barre a meno di 150 mm il copriferro può staccarsi e la resistenza del cono si riduce (ψ_re,N). Le tabelle non ne tengono conto.
    zh-Hant: 鋼筋間距小於 150 mm 時保護層可能剝落，錐體抗力須折減（ψ_re,N）；表值未含此項。
  values:
    - {name: rebar_spacing, value: 150, unit: mm}
  unconfirmed: true
