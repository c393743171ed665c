scope:
  locator: load table
  about: [adit_hi]
  title: {en: What the sheet covers, he: תחום השימוש, it: Campo di impiego della scheda, zh-Hant: 資料的適用範圍}
  text:
    en: The Adit HI sheet covers static loads in solid, uncracked, normal-weight concrete from B15 to B60 (in shear, from B25).
    he: נתוני אדיט HI מכסים עומסים סטטיים בבטון רגיל, מלא ולא סדוק, מב-15 עד ב-60 (בגזירה מב-25).
    it: La scheda Adit HI copre carichi statici in calcestruzzo normale, pieno e non fessurato, da Rck 15 a Rck 60 (a taglio da Rck 25).
    zh-Hant: Adit HI 的資料僅涵蓋 B15 至 B60（剪力自 B25 起）實心、未開裂普通混凝土中的靜態載重。
  keywords:
    en: scope, base material, substrate, range of concrete classes, grades covered, valid, applies, limits
    he: תחום, חומר בסיס, תשתית, טווח סוגי בטון, מכוסים, תקף
    it: ambito, materiale base, classi di calcestruzzo coperte, validità, limiti
    zh-Hant: 範圍, 基材, 混凝土等級, 涵蓋, 適用

reference-conditions:
  locator: load table
  about: [adit_hi]
  title: {en: The conditions of the load table, he: התנאים של טבלת העומסים, it: Le condizioni della tabella dei carichi, zh-Hant: 載重表的基準條件}
  text:
    en: The load table is for a single anchor in uncracked B25 concrete (C20/25), with no edge or neighbour in reach. Anything else goes through the sheet's design method.
    he: טבלת העומסים היא לעוגן בודד בבטון ב-25 לא סדוק, בלי קצה או עוגן שכן בקרבתו. כל מצב אחר מחושב בשיטת החישוב שבדף.
    it: La tabella dei carichi vale per un tassello singolo in calcestruzzo C20/25 (Rck 25) non fessurato, senza bordi né altri tasselli vicini. Il resto passa per il metodo di calcolo.
    zh-Hant: 載重表適用於 B25（C20/25）未開裂混凝土中的單支錨栓，且附近沒有邊緣或其他錨栓。其他情況須另行折減。
  keywords:
    en: table based on, assumes, reference concrete, which concrete, cracked or uncracked, published values, tabulated
    he: הטבלה מתייחסת, מבוססת, לאיזה בטון, סדוק או לא סדוק, ערכים, הנחות
    it: tabella riferita, si riferiscono, quale calcestruzzo, fessurato o non fessurato, valori tabellati, ipotesi
    zh-Hant: 表格數值, 基於, 哪種混凝土, 開裂還是未開裂, 前提

variants:
  locator: load table
  about: [adit_hi]
  title: {en: The five variants and how they differ, he: חמשת הדגמים וההבדל ביניהם, it: Le cinque versioni e le differenze, zh-Hant: 五種型號及其差別}
  text:
    en: HI is a female shield anchor in five variants. HI-CA and HI-TO are zinc plated, with the same loads and dimensions; HI-CI is stainless (SS316); HI-AR has an eye and HI-GA a hook, both for tension only.
    he: HI הוא עוגן נקבה בחמישה דגמים. HI-CA ו-HI-TO מגולוונים, עם עומסים ומידות זהים; HI-CI מנירוסטה (SS316); HI-AR עם עין ו-HI-GA עם וו (הוק), שניהם לשליפה בלבד.
    it: HI è un tassello femmina a espansione in cinque versioni. HI-CA e HI-TO sono zincati, con carichi e dimensioni uguali; HI-CI è inox (SS316); HI-AR ha l'occhiolo (golfare) e HI-GA il gancio, entrambi solo a trazione.
    zh-Hant: HI 是內牙套管式膨脹螺栓，共五種型號。HI-CA 與 HI-TO 為鍍鋅，載重與尺寸相同；HI-CI 為不鏽鋼（SS316）；HI-AR 帶吊環、HI-GA 帶掛鉤，兩者只有拉力數據。
  keywords:
    en: between, types, versions, models, kind, family, technology, female, male, shield, sleeve, same, identical, interchangeable, stronger, eye, hook, stainless, compare
    he: סוגים, גרסאות, דגם, משפחה, טכנולוגיה, נקבה, זכר, זהה, להחליף, חזק יותר, עין, וו, נירוסטה
    it: tipi, tipologia, varianti, modelli, famiglia, tecnologia, femmina, maschio, uguali, intercambiabili, golfare, gancio, inox
    zh-Hant: 種類, 類型, 款式, 版本, 型式, 內牙, 內螺紋, 相同, 互換, 吊環, 掛鉤, 不鏽鋼

sizes:
  locator: load table
  about: [adit_hi]
  title: {en: The sizes made, he: הקטרים הקיימים, it: Le misure disponibili, zh-Hant: 供應的規格}
  text:
    en: HI anchors come in M6, M8, M10, M12 and M16, with sleeves of 12, 14, 16, 20 and 24 mm. The stainless HI-CI comes only in M6, M8 and M10.
    he: עוגני HI קיימים ב-M6, M8, M10, M12 ו-M16, עם שרוול של 12, 14, 16, 20 ו-24 מ"מ. דגם הנירוסטה HI-CI קיים רק ב-M6, M8 ו-M10.
    it: I tasselli HI esistono in M6, M8, M10, M12 e M16, con camicia da 12, 14, 16, 20 e 24 mm. L'inox HI-CI solo in M6, M8 e M10.
    zh-Hant: HI 有 M6、M8、M10、M12、M16，套管外徑依序為 12、14、16、20、24 mm。不鏽鋼的 HI-CI 只有 M6、M8、M10。
  keywords:
    en: size, diameter, available, range, come in, exist, largest, biggest, stainless, offered
    he: מידות, גדלים, קוטר, קיים, מגיע, זמינים, מייצרים, הכי גדול, נירוסטה
    it: misura, diametri, gamma, esiste, disponibile, prodotto, più grande, inox
    zh-Hant: 規格, 尺寸, 直徑, 最大, 供貨, 生產, 不鏽鋼

material:
  locator: features
  about: [adit_hi]
  asked_by: [made_of unless load_wanted, stainless class unless load_wanted]
  title: {en: The steel and its material, he: סוג הפלדה והחומר, it: Acciaio e materiale, zh-Hant: 鋼材材質}
  text:
    en: HI anchors are carbon steel with 5-8 µm of zinc, except HI-CI, which is SS316 stainless steel (M6 to M10). The sheet names no strength class and no exposure class.
    he: עוגני HI עשויים פלדת פחמן (Carbon Steel) בגלוון 5-8 מיקרון, מלבד HI-CI שעשוי נירוסטה SS316 (M6 עד M10). הדף אינו מציין דרגת חוזק או תנאי חשיפה.
    it: I tasselli HI sono in acciaio al carbonio con 5-8 µm di zinco, tranne HI-CI, in acciaio inox SS316 (da M6 a M10). La scheda non indica classe di resistenza né di esposizione.
    zh-Hant: HI 為碳鋼，鍍鋅 5-8 µm；只有 HI-CI 是 SS316 不鏽鋼（M6 至 M10）。資料未列強度等級與適用環境。
  keywords:
    en: material, made of, made from, stainless, grade, type of stainless, 304, 316, A2, A4, carbon steel, alloy, metal, outdoors, marine, sea
    he: עשוי, ממה, חומר, נירוסטה, סוג, 304, 316, פלדת פחמן, מתכת, בחוץ, ים
    it: che acciaio, materiale, inox, tipo, AISI 304, 316, carbonio, lega, esterno, mare
    zh-Hant: 材料, 材質, 不鏽鋼, 304, 316, 碳鋼, 牌號, 等級, 戶外, 海邊

zinc-coating:
  locator: features
  about: [adit_hi]
  asked_by: [coating unless load_wanted]
  title: {en: Thickness of the zinc coating, he: עובי הגלוון, it: Spessore della zincatura, zh-Hant: 鍍鋅層厚度}
  text:
    en: The carbon steel variants (HI-CA, HI-TO, HI-AR, HI-GA) carry 5-8 µm of zinc. HI-CI is SS316 stainless instead.
    he: דגמי פלדת הפחמן (HI-CA, HI-TO, HI-AR, HI-GA) מגולוונים באבץ בעובי 5-8 מיקרון. HI-CI עשוי נירוסטה SS316.
    it: Le versioni in acciaio al carbonio (HI-CA, HI-TO, HI-AR, HI-GA) hanno una zincatura di 5-8 µm. HI-CI è invece inox SS316.
    zh-Hant: 碳鋼型號（HI-CA、HI-TO、HI-AR、HI-GA）的鍍鋅層為 5-8 µm；HI-CI 則是 SS316 不鏽鋼。
  keywords:
    en: galvanised, galvanized, galvanising, plating, plated, finish, microns, hot dip, corrosion protection
    he: גלוון, גילוון, מגולוון, ציפוי, אבץ, מיקרון, שכבת, הגנה מקורוזיה
    it: zincato, zinco, rivestimento, finitura, micron, a caldo, protezione
    zh-Hant: 鍍鋅, 鍍層, 鋅層, 表面處理, 微米, 熱浸, 防鏽

eye-and-hook:
  locator: load table
  about: [adit_hi_ar, adit_hi_ga]
  title: {en: The eye and the hook are for tension only, he: העין והוו לשליפה בלבד, it: Golfare e gancio solo a trazione, zh-Hant: 吊環與掛鉤僅供受拉}
  text:
    en: The sheet gives HI-AR (eye) and HI-GA (hook) loads in axial tension only. The hook is much the weaker of the two.
    he: ל-HI-AR (עין) ול-HI-GA (וו) הדף נותן עומסים בשליפה צירית בלבד. הוו חלש בהרבה מהעין.
    it: Per HI-AR (golfare) e HI-GA (gancio) la scheda dà solo carichi a trazione assiale. Il gancio è molto più debole.
    zh-Hant: HI-AR（吊環）與 HI-GA（掛鉤）只有軸向拉力數據，且掛鉤比吊環弱得多。

installation-steps:
  locator: installation guide
  about: [adit_hi]
  asked_by: [step_by_step unless tension shear]
  title: {en: Installation steps, he: שלבי ההתקנה, it: Fasi di posa, zh-Hant: 安裝步驟}
  text:
    en: 1) Drill the hole. 2) Clean it with compressed air. 3) Insert the anchor. 4) Tighten to the torque, 10/20/40/65/150 Nm for M6/M8/M10/M12/M16.
    he: 1) קודחים את החור. 2) מנקים אותו בלחץ אוויר. 3) מכניסים את העוגן. 4) מהדקים למומנט, 10/20/40/65/150 Nm עבור M6/M8/M10/M12/M16.
    it: 1) Forare. 2) Pulire il foro con aria compressa. 3) Inserire il tassello. 4) Serrare alla coppia, 10/20/40/65/150 Nm per M6/M8/M10/M12/M16.
    zh-Hant: 1) 鑽孔。2) 以壓縮空氣清孔。3) 放入錨栓。4) 鎖緊至規定扭力（扭矩），M6/M8/M10/M12/M16 依序為 10/20/40/65/150 Nm。
  keywords:
    en: install, installing, fit, fitting, talk me through, walk through, put in, fix, set, mount, sequence, order, instructions, step by step, after drilling, last step, method statement
    he: להתקין, מתקין, שמים, להרכיב, מתקינים, התקנה, הוראות, סדר פעולות, מדריך, מרכיבים, אחרי הקידוח, תהליך
    it: installare, mette, fissa, posa in opera, installa, installazione, montare, monta, montaggio, posare, istruzioni, sequenza, passaggi, dopo la foratura
    zh-Hant: 安裝, 施工, 步驟, 順序, 流程, 工序, 裝, 鑽孔之後

hole-cleaning:
  locator: installation guide
  about: [adit_hi]
  asked_by: [hole_cleaning unless load_wanted step_by_step]
  title: {en: Cleaning the hole, he: ניקוי החור, it: Pulizia del foro, zh-Hant: 清孔}
  text:
    en: After drilling, blow the hole clean with compressed air before the anchor goes in. The sheet has no figures for an uncleaned hole.
    he: אחרי הקידוח מנקים את החור בלחץ אוויר, לפני הכנסת העוגן. אין בדף ערכים לחור שלא נוקה.
    it: Dopo la foratura si pulisce il foro con aria compressa, prima di inserire il tassello. La scheda non ha valori per fori non puliti.
    zh-Hant: 鑽孔後先用壓縮空氣把孔吹乾淨，再放入錨栓。資料沒有未清孔的數據。
  keywords:
    en: clean, dust, blow out, brush, air, water, before inserting
    he: לנקות, מנקים, אבק, נשיפה, מברשת, אוויר, מפוח, לפני ההכנסה
    it: pulire, polvere, soffiare, scovolino, aria, prima di inserire
    zh-Hant: 清理, 清潔, 粉塵, 灰, 吹, 刷, 空氣

depths:
  locator: installation guide
  about: [adit_hi]
  title: {en: "h1, hnom and heff", he: "ההבדל בין h1, hnom ו-heff", it: "Differenza tra h1, hnom e heff", zh-Hant: "h1、hnom 與 heff 的差別"}
  text:
    en: h1 is the depth to drill, hnom how far the anchor goes into the concrete, and heff the effective embedment used in the calculation (30/35/45/55/75 mm for M6 to M16).
    he: h1 הוא עומק הקידוח, hnom עומק החדרת העוגן לבטון, ו-heff עומק העיגון האפקטיבי שלפיו מחשבים (30/35/45/55/75 מ"מ, M6 עד M16).
    it: h1 è la profondità del foro, hnom quanto il tassello entra nel calcestruzzo, heff la profondità efficace usata nel calcolo (30/35/45/55/75 mm da M6 a M16).
    zh-Hant: h1 是鑽孔深度，hnom 是錨栓埋入混凝土的深度，heff 是計算用的有效埋深（M6 至 M16 為 30/35/45/55/75 mm）。
  errata: [adit-hi/drilling-depth]

contact:
  locator: last page
  about: [adit_hi, adit]
  asked_by: [phoning unless load_wanted]
  title: {en: Contacting Adit's engineer, he: יצירת קשר עם מהנדס אדיט, it: Contattare il tecnico Adit, zh-Hant: 聯絡 Adit 工程師}
  text:
    en: Adit's engineer answers technical questions on 054-7976110 (Israel).
    he: מהנדס חברת אדיט עונה לשאלות טכניות בטלפון 054-7976110.
    it: L'ingegnere di Adit risponde alle domande tecniche al numero 054-7976110 (Israele).
    zh-Hant: 技術問題可電洽 Adit 工程師：054-7976110（以色列）。
  keywords:
    en: phone number, telephone, call, contact, technical support, ring, reach, who to ask, question, manufacturer, supplier
    he: טלפון, מספר, להתקשר, לפנות, פונים, תמיכה טכנית, איש קשר, שאלה, יצרן, ספק, נייד, להתייעץ
    it: telefono, numero, chiamare, chiamo, contatto, assistenza tecnica, ufficio tecnico, ingegnere, recapito, domanda, produttore
    zh-Hant: 電話, 號碼, 聯繫, 聯絡方式, 技術支援, 技術支持, 客服, 諮詢, 廠家, 原廠, 找誰, 問題
