thin-pair:
  locator: Ψs,V
  about: [wit_pe_500]
  title:
    en: Pair factor in a thin member is doubled
    he: מקדם הזוג ברכיב דק מודפס כפול
    it: Coefficiente della coppia raddoppiato negli elementi sottili
    zh-Hant: 薄構件的雙錨係數多了一倍
  text:
    en: For a pair in a thin member the sheet prints h(3c+s)/4.5c² per anchor, twice its thick-member formula; we use half, h(3c+s)/9c².
    he: לזוג ברכיב דק מודפס h(3c+s)/4.5c² לכל עוגן, פי שניים מהנוסחה לרכיב עבה; אנו לוקחים חצי, h(3c+s)/9c².
    it: Per due ancoranti in spessore sottile la scheda stampa h(3c+s)/4,5c² ciascuno, il doppio della formula per spessori elevati; usiamo la metà, h(3c+s)/9c².
    zh-Hant: 薄構件雙錨的每支係數印為 h(3c+s)/4.5c²，是厚構件公式的兩倍；本工具取一半，即 h(3c+s)/9c²。
  printed: h·(3c + s)/4.5c²
  used: h·(3c + s)/9c²
  unsafe: true

thin-member:
  locator: Ψh,V
  about: [wit_pe_500]
  title:
    en: A thinner member comes out stronger at an edge
    he: רכיב דק יוצא חזק יותר ליד קצה
    it: Un elemento più sottile risulta più resistente al bordo
    zh-Hant: 構件越薄邊緣強度反而越高
  text:
    en: As printed, √(1.5c/h) alone makes a thinner member stronger in edge shear; we also apply the lost area, h/1.5c, as TR029 does.
    he: כפי שמודפס, √(1.5c/h) לבדו מחזק רכיב דק בגזירה ליד קצה; אנו מפעילים גם את אובדן השטח, h/1.5c, כמו TR029.
    it: Come stampato, il solo √(1,5c/h) rende più resistente al bordo un elemento più sottile; applichiamo anche la perdita di area, h/1,5c, come il TR029.
    zh-Hant: 照原文只乘 √(1.5c/h) 會使薄構件的邊緣剪力反而變大；本工具依 TR029 另乘面積折減 h/1.5c。
  printed: √(1.5c/h)
  used: √(1.5c/h)·h/1.5c
  unsafe: true

seismic-exponent:
  locator: Verifica combinata
  about: [wit_pe_500]
  title:
    en: The interaction exponent has no seismic exception
    he: למעריך האינטראקציה חסר חריג סייסמי
    it: L'esponente di interazione non ha l'eccezione sismica
    zh-Hant: 互制指數未區分地震
    zh-Hans: 相互作用指数未区分地震
  text:
    en: The sheet prints exponent 1.5 or 2 with no seismic exception; TR045, which it names, adds the two ratios, so we use 1.
    he: בדף מודפס מעריך 1.5 או 2 בלי חריג סייסמי; TR045, שהדף מפנה אליו, מחבר את שני היחסים, ולכן אנו לוקחים 1.
    it: La scheda stampa esponente 1,5 o 2 senza eccezione sismica; il TR045, che essa richiama, somma i due rapporti, quindi usiamo 1.
    zh-Hant: 原文指數為 1.5 或 2，未區分地震；其引用的 TR045 採直接相加，故本工具取 1。
  printed: η = 1.5 or 2
  used: η = 1
  unsafe: true

pump-at-20:
  locator: Pulizia
  about: [wit_pe_500]
  title:
    en: Two cleaning rules for a 20 mm hole
    he: שני כללי ניקוי לקדח 20 מ"מ
    it: Due regole di pulizia per il foro da 20 mm
    zh-Hant: 20 mm 孔有兩種清孔規定
  text:
    en: For a hole of exactly 20 mm the sheet allows the hand pump in one place and requires compressed air in another; we take the air, at 6 bar.
    he: לקדח של 20 מ"מ בדיוק הדף מתיר משאבת יד במקום אחד ודורש אוויר דחוס במקום אחר; אנו לוקחים אוויר דחוס, 6 בר.
    it: Per un foro di 20 mm esatti la scheda ammette la pompetta in un punto e impone l'aria compressa in un altro; vale l'aria, a 6 bar.
    zh-Hant: 孔徑恰為 20 mm 時，原文一處允許手動氣泵，另一處要求壓縮空氣；本工具採 6 bar 壓縮空氣。
  printed: hand pump up to 20 mm; compressed air from 20 mm
  used: compressed air
  unsafe: true

far-edge-values:
  locator: V0Rd,c
  about: [wit_pe_500]
  title:
    en: Edge values from 1500 mm are too high
    he: ערכי הקצה מ-1500 מ"מ גבוהים מדי
    it: Valori di bordo troppo alti da 1500 mm
    zh-Hant: 1500 mm 以上的邊緣值偏高
  text:
    en: "From c = 1500 mm the printed edge values are 0.6–4.1% above the formula that gives the rest of the table (M16: 615.4 kN for 611.7); we use the formula."
    he: "מ-c = 1500 מ\"מ ערכי הקצה המודפסים גבוהים ב-0.6–4.1% מהנוסחה שנותנת את שאר הטבלה (M16: 615.4 kN במקום 611.7); אנו לוקחים את הנוסחה."
    it: "Da c = 1500 mm i valori stampati superano dello 0,6–4,1% la formula che dà il resto della tabella (M16: 615,4 kN anziché 611,7); usiamo la formula."
    zh-Hant: c ≥ 1500 mm 的表值比推得其餘表值的公式高 0.6–4.1%（M16：印為 615.4 kN，應為 611.7）；本工具採公式值。
  printed: 28 values for c ≥ 1500 mm
  used: the formula behind the other 346, 0.6–4.1% lower
  unsafe: true
  cells:
    - {table: rod-edge, row: {edge_distance: 1500}, column: d16, use: 611.7}
    - {table: rod-edge, row: {edge_distance: 1500}, column: d20, use: 638.4}
    - {table: rod-edge, row: {edge_distance: 1500}, column: d24, use: 661.3}
    - {table: rod-edge, row: {edge_distance: 1500}, column: d27, use: 677.7}
    - {table: rod-edge, row: {edge_distance: 1500}, column: d30, use: 693.6}
    - {table: rod-edge, row: {edge_distance: 2000}, column: d20, use: 958.0}
    - {table: rod-edge, row: {edge_distance: 2000}, column: d24, use: 989.1}
    - {table: rod-edge, row: {edge_distance: 2000}, column: d27, use: 1011.2}
    - {table: rod-edge, row: {edge_distance: 2000}, column: d30, use: 1032.5}
    - {table: rod-edge, row: {edge_distance: 2500}, column: d24, use: 1354.3}
    - {table: rod-edge, row: {edge_distance: 2500}, column: d27, use: 1382.2}
    - {table: rod-edge, row: {edge_distance: 2500}, column: d30, use: 1409.1}
    - {table: rod-edge, row: {edge_distance: 3000}, column: d30, use: 1819.2}
    - {table: rebar-edge, row: {edge_distance: 1500}, column: d14, use: 606.2}
    - {table: rebar-edge, row: {edge_distance: 1500}, column: d16, use: 611.7}
    - {table: rebar-edge, row: {edge_distance: 1500}, column: d20, use: 638.4}
    - {table: rebar-edge, row: {edge_distance: 1500}, column: d25, use: 663.6}
    - {table: rebar-edge, row: {edge_distance: 1500}, column: d28, use: 689.1}
    - {table: rebar-edge, row: {edge_distance: 1500}, column: d32, use: 706.8}
    - {table: rebar-edge, row: {edge_distance: 2000}, column: d20, use: 958.0}
    - {table: rebar-edge, row: {edge_distance: 2000}, column: d25, use: 992.2}
    - {table: rebar-edge, row: {edge_distance: 2000}, column: d28, use: 1026.5}
    - {table: rebar-edge, row: {edge_distance: 2000}, column: d32, use: 1050.2}
    - {table: rebar-edge, row: {edge_distance: 2500}, column: d25, use: 1358.2}
    - {table: rebar-edge, row: {edge_distance: 2500}, column: d28, use: 1401.4}
    - {table: rebar-edge, row: {edge_distance: 2500}, column: d32, use: 1431.4}
    - {table: rebar-edge, row: {edge_distance: 3000}, column: d28, use: 1809.9}
    - {table: rebar-edge, row: {edge_distance: 3000}, column: d32, use: 1846.1}

rebar-shear-factor:
  locator: γM,s
  about: [wit_pe_500]
  title:
    en: Partial factor of rebar in shear
    he: מקדם הביטחון של ברזל זיון בגזירה
    it: Coefficiente parziale dei tondini a taglio
    zh-Hant: 鋼筋剪力的分項係數
  text:
    en: For rebar in shear the sheet prints γM,s = 1.8 or 2.1, copied from the bond factors; its own tables all use 1.5, as we do.
    he: לברזל זיון בגזירה מודפס γM,s = 1.8 או 2.1, שהועתק ממקדמי ההידבקות; כל הטבלאות בדף משתמשות ב-1.5, וכך גם אנו.
    it: Per i tondini a taglio la scheda stampa γM,s = 1,8 o 2,1, copiati dallo sfilamento; le sue tabelle usano tutte 1,5, come noi.
    zh-Hant: 鋼筋剪力的 γM,s 印為 1.8 或 2.1，係誤植握裹的係數；其表值皆以 1.5 計，本工具亦同。
    zh-Hans: 钢筋剪力的 γM,s 印为 1.8 或 2.1，系误植粘结的系数；其表值皆以 1.5 计，本工具亦同。
  printed: 1.8 and 2.1
  used: "1.5"
  unsafe: false
  cells:
    - {table: steel-grades, row: {grade: rebar}, column: shear, use: 1.5}

shear-displacement-unit:
  locator: Spostamenti a taglio
  about: [wit_pe_500]
  title:
    en: Unit of the shear displacement factors
    he: יחידת מקדמי התזוזה בגזירה
    it: Unità dei fattori di spostamento a taglio
    zh-Hant: 剪力位移係數的單位
  text:
    en: The shear displacement factors are printed in mm/MPa, but they multiply a force; we read them as mm/kN.
    he: מקדמי התזוזה בגזירה מודפסים ב-mm/MPa, אך הם מוכפלים בכוח; אנו קוראים אותם כ-mm/kN.
    it: I fattori di spostamento a taglio sono stampati in mm/MPa, ma moltiplicano una forza; li leggiamo in mm/kN.
    zh-Hant: 剪力位移係數印為 mm/MPa，但它乘的是力；本工具以 mm/kN 解讀。
  printed: mm/MPa
  used: mm/kN
  unsafe: true
  cells:
    - {table: shear-displacement, column: short_term, use: printed}
    - {table: shear-displacement, column: long_term, use: printed}
    - {table: c2-displacement, row: {action: shear, size: 16}, column: damage_limit_state, use: printed}
    - {table: c2-displacement, row: {action: shear, size: 16}, column: ultimate_limit_state, use: printed}

c2-m12-shear:
  locator: Spostamenti C2
  about: [wit_pe_500]
  title:
    en: C2 shear displacement of M12
    he: תזוזת הגזירה של M12 ב-C2
    it: Spostamento a taglio C2 della M12
    zh-Hant: M12 的 C2 剪力位移
  text:
    en: The C2 shear displacement of M12 is printed as 0.02, below even its static 0.05 (M16 has 0.1), so we do not use it.
    he: תזוזת הגזירה של M12 ב-C2 מודפסת 0.02, פחות אפילו מהערך הסטטי 0.05 (ל-M16 יש 0.1), ולכן איננו משתמשים בה.
    it: "Lo spostamento a taglio C2 della M12 è stampato 0,02, meno perfino dello statico 0,05 (la M16 ha 0,1): non lo usiamo."
    zh-Hant: M12 的 C2 剪力位移印為 0.02，甚至低於靜力的 0.05（M16 為 0.1），故不採用。
  printed: "0.02"
  used: declined
  unsafe: true
  cells:
    - {table: c2-displacement, row: {action: shear, size: 12}, column: damage_limit_state, use: null}
    - {table: c2-displacement, row: {action: shear, size: 12}, column: ultimate_limit_state, use: null}

stray-formulas:
  locator: NRd,p / VRd,cp
  about: [wit_pe_500]
  title:
    en: Stray formulas in the file's text
    he: נוסחאות תועות בטקסט הקובץ
    it: Formule spurie nel testo del file
    zh-Hant: 檔案文字中的殘留公式
    zh-Hans: 文件文字中的残留公式
  text:
    en: Text extracted from the file holds stray formulas (γM,p = 1.5; pry-out from the cone alone). We follow the sheet's own 1.8 or 2.1, and the lesser of bond and cone.
    he: בטקסט שחולץ מהקובץ יש נוסחאות תועות (γM,p = 1.5; עקירה מהקונוס בלבד). אנו פועלים לפי 1.8 או 2.1 שבדף, ולפי הקטן מבין הידבקות וקונוס.
    it: Il testo estratto dal file contiene formule spurie (γM,p = 1,5; scalzamento dal solo cono). Seguiamo l'1,8 o 2,1 della scheda e il minore tra sfilamento e cono.
    zh-Hant: 檔案擷取的文字含殘留公式（γM,p = 1.5；撬破只計錐體）。本工具依原文的 1.8 或 2.1，並取握裹與錐體的較小者。
    zh-Hans: 文件提取的文字含残留公式（γM,p = 1.5；剪撬只计锥体）。本工具依原文的 1.8 或 2.1，并取粘结与锥体的较小者。
  printed: γM,p = 1.5; pry-out from the cone alone
  used: γM,p = 1.8 or 2.1; the lesser of bond and cone
  unsafe: true
  origin: extraction
  silent: true
