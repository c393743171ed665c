# What is asked about an anchor in words.
reuse:
  kind: hazard
  affects: [anchor]
  label: {en: a reused anchor, he: עוגן בשימוש חוזר, it: ancorante riutilizzato, zh-Hant: 重複使用的錨栓}
  en: reuse, reused, reusable, reusing, re use, used again, use it again, use them again, used twice, use it twice, second hand, next job, next site, another job, go in again, go back in, put it back in, set it again, refit
  it: riutilizz*, riusa*, riuso, usare di nuovo, usarlo di nuovo, riusarl*, usarla di nuovo, usarle di nuovo, usarli di nuovo, rimontar*, rimetter*, prossimo cantiere, altro cantiere
  he: שימוש חוזר, להשתמש שוב, להשתמש בו שוב, להשתמש בהם שוב, להשתמש בו עוד פעם, למחזר, רב פעמי, באתר הבא, בפרויקט הבא, להתקין שוב, להרכיב שוב
  zh: 重複使用, 重複利用, 重複用, 再利用, 再用一次, 還能再用, 可以再用嗎, 能不能再用, 再次使用, 二次使用, 周轉, 重用, 再鎖別的, 再鎖到別, 再拿來用, 拿去別處用, 換地方再用, 下個工地, 下一個工地, 別的工地
removal:
  en: remove, removal, removable, take out, taken out, dismantle, extract
  it: rimuovere, rimozione, rimovibile, smontare, smontabile, togliere, estrarre
  he: לפרק, פירוק, להוציא, להסיר, פריק
  zh: 拆, 拆卸, 拆除, 拆掉, 拆下, 拆下來, 取出, 可拆
loosening:
  en: loosen, loosened, unscrew, unscrewed, back off, backed off, back out, retighten, re tighten, adjust, adjustable, adjustability, readjust
  it: allentare, allentat*, svitare, svitat*, riavvitare, riserrare, regolare, regolabile, regolazione
  he: לשחרר, שחרור, לכוונן, כוונון, להדק שוב, להדק מחדש, לסגור שוב
  zh: 鬆開, 轉鬆, 擰鬆, 調整, 可調, 重新鎖緊, 重新擰緊, 鎖回去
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
