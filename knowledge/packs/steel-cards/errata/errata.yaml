net-shear-factor:
  locator: connected parts card, shear
  about: [steel_plate]
  title: {en: A plate's net shear is divided by γM0 instead of γM2, he: גזירה בחתך נטו של פח מחולקת ב-γM0 במקום ב-γM2, it: Il taglio netto della piastra è diviso per γM0 anziché γM2, zh-Hant: 鋼板淨斷面剪力誤除以 γM0 而非 γM2}
  printed: VRd,net = Av,net·fu/(√3·γM0)
  used: VRd,net = Av,net·fu/(√3·γM2)
  text:
    en: The card divides net shear by γM0 (1.0), which gives 25% too much. Rupture takes γM2 (1.25), as in its own block tearing row, and I use that.
    he: בכרטיס הגזירה נטו מחולקת ב-γM0 (1.0), וזה נותן 25% יותר מדי. לקריעה מתאים γM2 (1.25), כמו בשורת הגזירה בגוש, ולפיו חישבתי.
    it: La scheda divide il taglio netto per γM0 (1,0), e dà il 25% di troppo. Alla rottura spetta γM2 (1,25), come nella riga della rottura a blocco, e uso quello.
    zh-Hant: 設計卡的淨斷面剪力除以 γM0（1.0），會高估 25%。斷裂應除以 γM2（1.25），同卡的塊狀剪力即是如此，我採用 γM2。
  unsafe: true

weld-stress-twice:
  locator: Hebrew welds card, 4.5.3.2
  about: [fillet_weld]
  title: {en: The Hebrew card's directional weld formula has τ∥ twice, he: בנוסחת שיטת הכיוונים לריתוך בכרטיס העברי τ∥ מופיע פעמיים, it: Nella formula direzionale della scheda ebraica τ∥ compare due volte, zh-Hant: 希伯來文版銲道方向法公式的 τ∥ 重複兩次}
  printed: σ⊥² + 3(τ∥² + τ∥²)
  used: σ⊥² + 3(τ⊥² + τ∥²)
  text:
    en: The Hebrew card has τ∥ twice and no τ⊥, which can pass a weld that fails. I use τ⊥ and τ∥, as the English card does.
    he: בכרטיס העברי τ∥ מופיע פעמיים ו-τ⊥ חסר, וכך ריתוך שנכשל עלול לעבור. אני משתמש ב-τ⊥ וב-τ∥, כמו בכרטיס האנגלי.
    it: La scheda ebraica riporta τ∥ due volte e omette τ⊥, così un cordone insufficiente può risultare verificato. Uso τ⊥ e τ∥, come la scheda inglese.
    zh-Hant: 希伯來文版把 τ∥ 寫了兩次而漏掉 τ⊥，可能讓不合格的銲道通過。我依英文版採用 τ⊥ 與 τ∥。
  unsafe: true

block-tearing-names:
  locator: connected parts card, 3.10.2
  about: [steel_plate]
  title: {en: "Both block tearing formulas are named Veff,1", he: "שתי נוסחאות הגזירה בגוש נקראות Veff,1", it: "Le due formule della rottura a blocco si chiamano entrambe Veff,1", zh-Hant: "兩個塊狀剪力公式都寫成 Veff,1"}
  printed: Veff,1,Rd for both formulas
  used: Veff,2,Rd for the one with 0.5
  text:
    en: The card names both block tearing formulas Veff,1,Rd. The one with 0.5 is Veff,2,Rd, for eccentric load.
    he: בכרטיס שתי נוסחאות הגזירה בגוש נקראות Veff,1,Rd. זו שעם 0.5 היא Veff,2,Rd, לעומס אקסצנטרי.
    it: La scheda chiama Veff,1,Rd entrambe le formule. Quella con 0,5 è Veff,2,Rd, per carico eccentrico.
    zh-Hant: 設計卡把兩個公式都寫成 Veff,1,Rd。帶 0.5 的應為 Veff,2,Rd，用於偏心受力。
  unsafe: true

shear-row-title:
  locator: Hebrew bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: The Hebrew card titles bolt shear as tension per shear plane, he: בכרטיס העברי גזירת הבורג נקראת תסבולת מתיחה למישור גזירה, it: La scheda ebraica chiama trazione per piano di taglio il taglio del bullone, zh-Hant: 希伯來文版把螺栓每個剪力面的剪力誤標為拉力}
  printed: tension resistance per shear plane
  used: shear resistance per shear plane
  text:
    en: The Hebrew card titles the row Fv,Rd = αv·fub·A/γM2 as tension. It is the shear resistance per shear plane, as the English card says.
    he: בכרטיס העברי השורה Fv,Rd = αv·fub·A/γM2 נקראת תסבולת מתיחה. זו תסבולת גזירה לכל מישור גזירה, כמו בכרטיס האנגלי.
    it: La scheda ebraica intitola a trazione la riga Fv,Rd = αv·fub·A/γM2. È la resistenza a taglio per piano di taglio, come dice la scheda inglese.
    zh-Hant: 希伯來文版把 Fv,Rd = αv·fub·A/γM2 這一列標為拉力。它其實是每個剪力面的剪力（抗剪）強度，英文版即如此。
  unsafe: false

slip-symbol:
  locator: bolts card, 3.9.1
  about: [steel_bolt]
  title: {en: "Slip resistance is named Fv,Rd, like bolt shear", he: "תסבולת ההחלקה מסומנת Fv,Rd, כמו גזירת הבורג", it: "Lo scorrimento è indicato con Fv,Rd, come il taglio del bullone", zh-Hant: "抗滑強度與螺栓剪力同樣寫成 Fv,Rd"}
  printed: Fv,Rd
  used: Fs,Rd
  text:
    en: The cards name slip resistance Fv,Rd, which is also their symbol for bolt shear. It is a different resistance, Fs,Rd.
    he: בכרטיסים תסבולת ההחלקה מסומנת Fv,Rd, כמו גזירת הבורג. זו תסבולת אחרת, Fs,Rd.
    it: Le schede indicano lo scorrimento con Fv,Rd, come il taglio del bullone. È un'altra resistenza, Fs,Rd.
    zh-Hant: 設計卡把抗滑強度寫成 Fv,Rd，與螺栓剪力同名。兩者不同，抗滑應為 Fs,Rd。
  unsafe: true

hole-factor-table:
  locator: Hebrew bolts card, 3.9.1
  about: [steel_bolt]
  title: {en: The Hebrew card looks for ks in Table 3.4, he: הכרטיס העברי מפנה ל-ks בטבלה 3.4, it: La scheda ebraica cerca ks nella tabella 3.4, zh-Hant: 希伯來文版把 ks 指向表 3.4}
  printed: Table 3.4
  used: Table 3.6
  text:
    en: The Hebrew card sends you to Table 3.4 for ks. It is in Table 3.6, as the English card says.
    he: הכרטיס העברי מפנה ל-ks בטבלה 3.4. הוא נמצא בטבלה 3.6, כמו בכרטיס האנגלי.
    it: Per ks la scheda ebraica rimanda alla tabella 3.4. È nella 3.6, come dice la scheda inglese.
    zh-Hant: 希伯來文版說 ks 在表 3.4，實際在表 3.6，英文版是對的。
  unsafe: false

plate-compression-clause:
  locator: connected parts card, compression
  about: [steel_plate]
  title: {en: Plates in compression are referred to 6.3.2, he: פחים בלחיצה מופנים לסעיף 6.3.2, it: Le piastre compresse sono rimandate a 6.3.2, zh-Hant: 受壓連接板被指向 6.3.2}
  printed: 6.3.2
  used: 6.3.1
  text:
    en: The card cites 6.3.2 for a plate in compression, but that is lateral-torsional buckling. The clause is 6.3.1, as on the sections card.
    he: הכרטיס מפנה לפח בלחיצה לסעיף 6.3.2, שעוסק בקריסה צידית. הסעיף הנכון הוא 6.3.1, כמו בכרטיס החתכים.
    it: Per le piastre compresse la scheda cita 6.3.2, che tratta lo svergolamento. Il punto giusto è 6.3.1, come nella scheda dei profili.
    zh-Hant: 設計卡對受壓板引用 6.3.2，但那是側向扭轉挫屈。正確條文是 6.3.1，與型鋼卡一致。
  unsafe: false

weld-note:
  locator: Hebrew welds card, general notes
  about: [fillet_weld]
  title: {en: The Hebrew weld card's geometry note speaks of bolt distances, he: ההערה הגיאומטרית בכרטיס הריתוך העברי מדברת על מרחקי ברגים, it: La nota geometrica della scheda ebraica delle saldature parla di distanze dei bulloni, zh-Hant: 希伯來文版銲道卡的幾何附註寫的是螺栓距離}
  printed: least distances of bolts
  used: least and greatest weld thickness, and weld distances
  text:
    en: The Hebrew weld card repeats the note on bolt distances. It should ask, as the English card does, for the least and greatest weld thickness and the weld distances of EC3.
    he: כרטיס הריתוך העברי חוזר על ההערה על מרחקי ברגים. כמו בכרטיס האנגלי, הכוונה לעובי הריתוך המזערי והמרבי ולמרחקי הריתוך שבתקן.
    it: La scheda ebraica delle saldature ripete la nota sulle distanze dei bulloni. Come in quella inglese, vanno rispettati lo spessore minimo e massimo e le distanze dei cordoni dell'EC3.
    zh-Hant: 希伯來文版銲道卡誤抄了螺栓距離的附註。應如英文版，指銲道的最小、最大厚度與間距須符合 EC3。
  unsafe: false
