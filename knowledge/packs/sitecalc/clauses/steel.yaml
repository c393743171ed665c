steel-ntc:
  locator: Italian partial factors
  about: [steel]
  cited_with: [steel-cards/member-factors]
  title: {en: Partial factors for steel in Italy (NTC 2018), he: מקדמי בטיחות חלקיים לפלדה באיטליה (NTC 2018), it: Coefficienti parziali dell'acciaio in Italia (NTC 2018), zh-Hant: 義大利規範（NTC 2018）的鋼材分項係數}
  text:
    en: Italy's NTC 2018 has γM0 = γM1 = 1.05, where the cards have 1.0. I use it only when you ask.
    he: ב-NTC 2018 האיטלקי γM0 = γM1 = 1.05, ובכרטיסים 1.0. אני משתמש בו רק לפי בקשה.
    it: Le NTC 2018 hanno γM0 = γM1 = 1,05, le schede 1,0. Uso 1,05 solo se me lo chiedi.
    zh-Hant: 義大利 NTC 2018 取 γM0 = γM1 = 1.05，設計卡為 1.0。只有在你指定時才採用。
  values: [{name: gamma_m0, value: 1.05}, {name: gamma_m1, value: 1.05}]

steel-temperature:
  locator: hot steel
  title: {en: Where hot steel begins, he: מאיזו טמפרטורה פלדה נחשבת חמה, it: Da quando l'acciaio è considerato caldo, zh-Hant: 何謂高溫鋼材}
  text:
    en: Steel starts to lose stiffness above 100 °C, so as a precaution I give no figure beyond that.
    he: מעל 100 °C הפלדה מתחילה לאבד קשיחות, ולכן ליתר ביטחון איני נותן ערך מעבר לכך.
    it: Oltre 100 °C l'acciaio inizia a perdere rigidezza, quindi per cautela non do valori.
    zh-Hant: 鋼材超過 100 °C 後剛度開始下降，為求保守不提供數值。
  values: [{name: temperature, value: 100, unit: degC}]

steel-section-geometry:
  locator: section properties
  title: {en: Where the section properties come from, he: מקור תכונות החתך, it: Da dove vengono le proprietà delle sezioni, zh-Hant: 斷面性質的來源}
  text:
    en: Areas, second moments and moduli are worked out from the nominal h, b, tw, tf and r, with the four root fillets. The torsion and warping constants are close approximations.
    he: שטחים, מומנטי אינרציה ומודולים מחושבים מהמידות הנומינליות h, b, tw, tf ו-r, כולל ארבע ההעגלות. קבועי הפיתול והעיוות הם קירובים טובים.
    it: Aree, momenti d'inerzia e moduli sono calcolati dalle misure nominali h, b, tw, tf e r, con i quattro raccordi. Le costanti di torsione e di ingobbamento sono buone approssimazioni.
    zh-Hant: 面積、慣性矩與模數由標稱尺寸 h、b、tw、tf、r 算出，含四個圓角。扭轉與翹曲常數為近似值。

steel-buckling-length:
  locator: buckling length
  about: [steel_member]
  cited_with: [steel-cards/compression]
  title: {en: Buckling length of a steel column, he: אורך הקריסה של עמוד פלדה, it: Lunghezza libera di inflessione di una colonna in acciaio, zh-Hant: 鋼柱的挫屈長度, zh-Hans: 钢柱的计算长度}
  text:
    en: Lcr is 1.0 times the length between pinned ends, and 2.0 times a cantilever's. For fixed ends or a frame, give the designer's Lcr.
    he: Lcr הוא 1.0 כפול האורך בין קצוות פרקיים, ו-2.0 כפול אורך זיז. לקצוות רתומים או למסגרת מסרו את Lcr של המתכנן.
    it: Lcr è 1,0 volte la lunghezza tra due cerniere e 2,0 volte quella di una mensola. Per incastri o telai indica la Lcr del progettista.
    zh-Hant: 兩端鉸接時 Lcr 為長度的 1.0 倍，懸臂為 2.0 倍。固接或構架請提供設計者的 Lcr。
  values: [{name: pinned, value: 1.0}, {name: cantilever, value: 2.0}]
  keywords: {en: "factor, pinned, cantilever", he: "מקדם, פרקי, זיז", it: "coefficiente, incernierata, mensola", zh-Hant: "係數, 鉸接, 懸臂"}

steel-critical-moment:
  locator: elastic critical moment
  about: [steel_member]
  cited_with: [steel-cards/bending]
  title: {en: The elastic critical moment Mcr, he: המומנט הקריטי האלסטי Mcr, it: Il momento critico elastico Mcr, zh-Hant: 彈性臨界彎矩 Mcr}
  text:
    en: The standard gives no formula for Mcr. I use Mcr = C1·P·[√(Iw/Iz + G·It/P + z²) − z], with P = π²·E·Iz/L² and z = C2·h/2, for fork supports and a load on the top flange.
    he: התקן אינו נותן נוסחה ל-Mcr. אני משתמש ב-Mcr = C1·P·[√(Iw/Iz + G·It/P + z²) − z], כאשר P = π²·E·Iz/L² ו-z = C2·h/2, לסמכי מזלג ולעומס על האגף העליון.
    it: La norma non dà una formula per Mcr. Uso Mcr = C1·P·[√(Iw/Iz + G·It/P + z²) − z], con P = π²·E·Iz/L² e z = C2·h/2, per appoggi torsionali e carico sull'ala superiore.
    zh-Hant: 規範未提供 Mcr 的公式。我採用 Mcr = C1·P·[√(Iw/Iz + G·It/P + z²) − z]，P = π²·E·Iz/L²，z = C2·h/2，假設端部不能扭轉且載重在上翼板。

steel-bolt-head:
  locator: bolt head
  unconfirmed: true
  title: {en: dm from a bolt's width across flats, he: dm לפי מידת המפתח של הבורג, it: dm dalla larghezza in chiave, zh-Hant: 由螺栓頭對邊尺寸求 dm}
  text:
    en: Unless you give dm, I take 1.05 times the head's width across flats.
    he: אם לא נמסר dm, אני לוקח 1.05 כפול רוחב הראש בין הפאות.
    it: Se non indichi dm, prendo 1,05 volte la larghezza in chiave della testa.
    zh-Hant: 未提供 dm 時，取螺栓頭對邊尺寸的 1.05 倍。
  values: [{name: head_ratio, value: 1.05}]

steel-statics:
  locator: statics
  title: {en: Forces in a simple span or a cantilever, he: כוחות בקורה על שני סמכים או בזיז, it: Sollecitazioni in una trave appoggiata o a mensola, zh-Hant: 簡支梁與懸臂梁的內力}
  text:
    en: A simple span takes M = q·L²/8 + P·L/4 and V = q·L/2 + P/2, with P at midspan. A cantilever takes M = q·L²/2 + P·L and V = q·L + P, with P at its tip.
    he: בקורה על שני סמכים M = q·L²/8 + P·L/4 ו-V = q·L/2 + P/2, כאשר P באמצע. בזיז M = q·L²/2 + P·L ו-V = q·L + P, כאשר P בקצה.
    it: In una trave appoggiata M = q·L²/8 + P·L/4 e V = q·L/2 + P/2, con P in mezzeria. In una mensola M = q·L²/2 + P·L e V = q·L + P, con P in punta.
    zh-Hant: 簡支梁 M = q·L²/8 + P·L/4，V = q·L/2 + P/2（P 在跨中）。懸臂梁 M = q·L²/2 + P·L，V = q·L + P（P 在自由端）。
