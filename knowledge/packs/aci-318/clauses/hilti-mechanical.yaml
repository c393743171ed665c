hilti-breakout:
  locator: "§17.6.2"
  about: [hsl4, hsl3r]
  title:
    en: Breakout factor for the HSL tables
    he: מקדם הקונוס לטבלאות HSL
    it: Fattore di cono per le tabelle HSL
    zh-Hant: HSL 表的混凝土拉破折減
  text:
    en: The table's figure is scaled by each anchor's share of the projected area to 1.5·h_ef and by 0.7 + 0.3·c/(1.5·h_ef). Uncracked concrete also takes max(c, 1.5·h_ef)/c_ac, at most 1.
    he: ערך הטבלה מוכפל בחלקו של כל עוגן בשטח ההיטל עד 1.5·h_ef וב-0.7 + 0.3·c/(1.5·h_ef). בבטון לא סדוק גם ב-max(c, 1.5·h_ef)/c_ac, לכל היותר 1.
    it: Il valore di tabella è moltiplicato per la quota di area proiettata entro 1,5·h_ef e per 0,7 + 0,3·c/(1,5·h_ef). Nel non fessurato anche per max(c, 1,5·h_ef)/c_ac, al più 1.
    zh-Hant: 表值乘以每支錨栓在 1.5·h_ef 範圍內分得的投影面積比，再乘 0.7 + 0.3·c/(1.5·h_ef)；非開裂混凝土另乘 max(c, 1.5·h_ef)/c_ac（不大於 1）。
  unconfirmed: true

hilti-edge-breakout:
  locator: "§17.7.2"
  about: [hsl4, hsl3r]
  title:
    en: Edge breakout in shear for the HSL tables
    he: כשל קצה בגזירה לטבלאות HSL
    it: Rottura del bordo a taglio per le tabelle HSL
    zh-Hant: HSL 表的剪力邊緣破壞
  text:
    en: V = 0.7·ψ·min(0.58·λ_e^0.2·√d, 3.7)·√f'c·c^1.5, with λ_e = l_e/d = 2 for a sleeve anchor and ψ = 1 in cracked and 1.4 in uncracked concrete, times √(h/1.5c) in a thin member.
    he: V = 0.7·ψ·min(0.58·λ_e^0.2·√d, 3.7)·√f'c·c^1.5, כאשר λ_e = l_e/d = 2 בעוגן שרוול ו-ψ הוא 1 בבטון סדוק ו-1.4 בלא סדוק, כפול √(h/1.5c) ברכיב דק.
    it: V = 0,7·ψ·min(0,58·λ_e^0,2·√d; 3,7)·√f'c·c^1,5, con λ_e = l_e/d = 2 per un ancorante a manicotto e ψ = 1 nel fessurato e 1,4 nel non fessurato, per √(h/1,5c) in un elemento sottile.
    zh-Hant: V = 0.7·ψ·min(0.58·λ_e^0.2·√d, 3.7)·√f'c·c^1.5；套筒式錨栓 λ_e = l_e/d = 2，開裂 ψ = 1、非開裂 1.4；薄構件再乘 √(h/1.5c)。
  values:
    - {name: strength_reduction, value: 0.7}
    - {name: cracked, value: 1}
    - {name: uncracked, value: 1.4}
