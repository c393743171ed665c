# What is asked about in words. Clauses name these in `asked_by`.
figure_wanted:
  means: [tension, shear, capacity, torque, bit, spanner, embedded, depth, edge, centres, thick, resin_compressive_strength, resin_modulus, resin_elongation, heat_deflection_temperature, water_absorption, resin_bond_strength]
approval:
  any: ESR, ICC, ICC-ES, IAPMO
  en: approval, approved, certificate, certified, certification, listed, listing, qualified, evaluation report
  it: omologa*, certifica*, benestare, marcatura ce, approva*
  he: אישור, אישורים, מאושר, תעודה, תעודת, הסמכה, תו תקן
  zh: 認證, 核准, 證書, 評估報告
  means: [approval_number]
approval_number:
  is_a: [explain, eta]
  means: [which_one eta unless figure_wanted]
  en: esr number, report number, approval number, certificate number
  it: numero eta, numero dell'eta, numero di eta, numero del certificato, numero del rapporto
  he: מספר eta, מספר ה-eta, מספר האישור, מספר אישור, מספר דוח, מספר הדוח
  zh: eta編號, eta證號, 報告編號, 認證編號, 證書編號, 證號
  patterns:
    - match: 'eta (?:number|no)'
coating:
  en: coating, plating, microns, micron, zinc layer, zinc thickness, thick is the zinc, thick is the coating, thick is the galvanising
  it: rivestimento, zincatura, spessore dello zinco, spessore della zincatura, micron
  he: ציפוי, עובי הגלוון, עובי הציפוי, מיקרון
  zh: 鍍鋅層, 鍍層, 鍍層厚度, 鍍鋅厚度, 微米, 塗層
  is_a: [explain]
anchor_material:
  means: [made_of, coating, stainless class, stainless contrast, steel class]
on_offer:
  en: version, variant, come in, comes in, available
  it: versione, variante, esiste, esistono, disponibil*
  he: גרסה, גרסת, גרסאות, קיים, קיימת
  zh: 版本, 有出, 有賣, 款式
drinking_water:
  any: NSF
  en: drinking water, potable, potable water
  it: potabile, acqua potabile, acquedotto
  he: מי שתייה, מי שתיה, מים לשתייה
  zh: 飲用水, 自來水, 生活用水
creeping:
  en: creep
  it: creep, scorrimento viscoso, viscosità
  he: זחילה
  zh: 潛變, 蠕變, 徐變
sprinkler_listing:
  any: FM, UL
  en: factory mutual
stop_bit:
  is_a: [bit]
  en: stop bit, stop drill bit, special bit, special drill bit, ordinary bit, normal bit, ordinary drill bit, normal drill bit, any bit
  it: punta normale, punta speciale, punta qualsiasi, punta comune, con la battuta, punta con battuta
  he: מקדח רגיל, מקדח מיוחד, מקדח עם מעצור
  zh: 一般鑽頭, 一般的鑽頭, 普通鑽頭, 普通的鑽頭, 專用鑽頭, 止動鑽頭, 制動鑽頭
pouring:
  en: pour, poured, pouring
  it: getto, gettato, gettata
  he: יציקה, יצקנו, היציקה
  zh: 澆置, 澆築, 澆完, 灌完漿
interpolating:
  en: interpolat*
  it: interpola*
  he: אינטרפולציה, אינטרפולצית
  zh: 內插, 插值
simplified_tables:
  en: simplified table, simplified design table, simplified method
  it: tabelle semplificate, metodo semplificato
  he: הטבלאות הפשוטות, טבלאות מפושטות, הטבלאות המפושטות, השיטה המפושטת
  zh: 簡化表, 簡化表格, 簡化設計表
one_third:
  en: one third
  it: un terzo
  he: שליש
  zh: 三分之一
reason_wanted:
  is_a: [explain]
  en: whats the point of, what is the point of, purpose of
  it: a che scopo
  he: למה בכלל, מה זה נותן, מה המטרה
  zh: 目的, 為什麼要
lubricating:
  en: lubricate, lubricating, lubricant, lube, wd40, wd 40, anti seize, grease the, oil the, greasing, oiling
  it: lubrific*, ingrassare, ingrassat*, oliare, ungere, svitol
  he: לשמן, לגרז, סיכה, שימון, גירוז
  zh: 潤滑, 上油, 抹油, 塗油, 抹黃油, 塗黃油, 上黃油
  is_a: [explain]
inch_bit:
  is_a: [explain]
  patterns:
    - match: '(?:imperial|inch)(?: \S+)? (?:drill )?bits?|punt[ae] in pollici|ב?מקדחי?ם? (?:אינצ.?י?ם?|באינצ.?י?ם?|בצול)|英[制吋]的?鑽[頭尾]'
ductile:
  is_a: [explain]
  en: ductile, ductility, ductile steel element, reduction of area
  it: duttil*, strizione
  he: משיך, משיכות, דוקטילי
  zh: 韌性, 延性, 斷面收縮率, 面積縮減
how_old:
  is_a: [explain, concrete_age]
  en: how old, what age, minimum age, how many days old, how many weeks old
  it: che età, quanti giorni di maturazione, quanti giorni dal getto, quanto deve stagionare, quanto deve maturare
  he: בן כמה, בן כמה ימים, באיזה גיל, גיל מינימלי
  zh: 齡期要, 齡期至少, 多少齡期, 養護幾天
which_tool:
  is_a: [explain]
  en: special tool, extra tool, which tool, what tool, extra step, roughening, roughen, setting tool
  it: utensile, attrezzo, irruvid*, percussore, battitore
  he: כלי מיוחד, איזה כלי, חספוס, לחספס, דורן
  zh: 特別的工具, 特殊工具, 什麼工具, 專用工具, 打毛, 粗糙化, 拉毛, 刮粗, 安裝工具, 敲擊工具
water_depth:
  is_a: [explain]
  en: water depth, depth of water, how deep under water, how deep underwater
  it: profondità dell'acqua, profondità sott'acqua, metri sott'acqua
  he: עומק המים, עומק מים, עומק מתחת למים
  zh: 水深, 水下最深, 水下多深, 水下深度
reuse:
  kind: hazard
  affects: [anchor]
  label: {en: a reused anchor, he: עוגן בשימוש חוזר, it: ancorante riutilizzato, zh-Hant: 重複使用的錨栓}
  en: reuse, reused, reusable, reusing, re use, used again, use it again, use them again, used twice, use it twice, second hand, go in again, go back in, put it back in, set it again
  it: riutilizz*, riusa*, riuso, usare di nuovo, usarlo di nuovo, riusarl*, usarla di nuovo, usarle di nuovo, usarli di nuovo, rimontar*, rimetter*
  he: שימוש חוזר, להשתמש שוב, להשתמש בו שוב, להשתמש בהם שוב, להשתמש בו עוד פעם, למחזר, רב פעמי, להתקין שוב, להרכיב שוב
  zh: 重複使用, 重複利用, 重複用, 再利用, 再用一次, 還能再用, 可以再用嗎, 能不能再用, 再次使用, 二次使用, 周轉, 重用, 再鎖別的, 再鎖到別, 再拿來用, 拿去別處用, 換地方再用, 下一層再用
removal:
  en: remove, removal, removable, take out, taken out, dismantle, extract
  it: rimuovere, rimozione, rimovibile, smontare, smontabile, togliere, estrarre
  he: לפרק, פירוק, להוציא, להסיר, פריק
  zh: 拆, 拆卸, 拆除, 拆掉, 拆下, 拆下來, 取出, 可拆
loosening:
  en: loosen, loosened, unscrew, unscrewed, back off, backed off, back out, retighten, re tighten, adjust, adjustable, adjustability, readjust, backing off, backing out
  it: allentare, allentat*, svitare, svitat*, riavvitare, riserrare, regolare, regolabile, regolazione
  he: לשחרר, שחרור, לכוונן, כוונון, להדק שוב, להדק מחדש, לסגור שוב
  zh: 鬆開, 轉鬆, 擰鬆, 調整, 可調, 重新鎖緊, 重新擰緊, 鎖回去, 退出來, 退出
impact_wrench:
  any: SIW
  en: impact wrench, impact driver, impact gun, rattle gun
  it: avvitatore, avvitatore a impulsi, pistola a impulsi, avvitatore a percussione
  he: אימפקט, מברגת אימפקט, מפתח אימפקט, מברגה
  zh: 衝擊扳手, 電動扳手, 衝擊起子, 電動起子
rotary_hammer:
  en: rotary hammer, which hammer drill, what hammer drill, drilling machine
  it: tassellatore, quale trapano, che trapano
  he: איזה פטישון, איזו מקדחה, איזה מקדחה
  zh: 哪台電鑽, 什麼電鑽, 哪種電鑽, 什麼電鎚, 什麼電錘, 哪種電錘, 電鎚鑽
steel_fibre:
  kind: hazard
  affects: [anchor]
  label: {en: steel fibre concrete, he: בטון עם סיבי פלדה, it: calcestruzzo fibrorinforzato, zh-Hant: 鋼纖維混凝土}
  any: SFRC
  en: steel fibre, steel fiber, fibre reinforced, fiber reinforced
  it: fibrorinforzato, fibrato, fibre d'acciaio, fibre di acciaio
  he: סיבי פלדה, בטון סיבים
  zh: 鋼纖, 鋼纖維
metal_deck:
  kind: hazard
  affects: [anchor]
  label: {en: a slab on metal deck, he: תקרה על פח גלי, it: soletta su lamiera grecata, zh-Hant: 鋼承板, zh-Hans: 楼承板}
  en: metal deck, metal decking, steel deck, composite deck, composite slab
  it: lamiera grecata, solaio collaborante, lamiera collaborante
  he: פח גלי, פח טרפזי, פח צורתי, תקרה מרוכבת
  zh: 鋼承板, 鋼承鈑, 樓承板, 壓型鋼板
explain:
  it: a cosa serve, a che serve, a che cosa serve
  he: למה משמש, לשם מה, בשביל מה, מה התפקיד, מה עושה
  zh: 有什麼用, 作用, 做什麼用, 幹嘛用, 幹什麼用, 什麼叫, 何謂, 有什麼不一樣, 哪裡不一樣, 差在哪裡
  patterns:
    - match: 'what (?:does|do)(?= (?:\w+[ -]){1,4}(?:do|change)\b)'
    - match: "what(?:'?s| is)(?= (?:\\w+[ -]){1,7}for ?\\??$)"
strength_wanted:
  means: [tension, shear, how_much_it_holds, how_much_force]
special_use:
  means: [seismic, fire, cracked, cored, flooded, wet, masonry, drinking_water, sprinkler_listing, steel_fibre, reuse, vibration]
definition_wanted:
  is_a: [explain]
  en: definition, define, defined, means, meaning
  it: definizione, significa, significato, vuol dire
  he: הגדרה, ההגדרה, פירוש, משמעות
  zh: 定義, 意思, 是指
next_job:
  en: next job, next site, another job, next pour
  it: prossimo cantiere, altro cantiere, prossimo getto
  he: באתר הבא, בפרויקט הבא, ביציקה הבאה
  zh: 下個工地, 下一個工地, 別的工地
