scope:
  locator: Caratteristiche
  about: [wit_pe_500]
  title:
    en: What the WIT-PE 500 sheet covers
    he: מה מכסה דף הנתונים של WIT-PE 500
    it: Che cosa copre la scheda WIT-PE 500
    zh-Hant: WIT-PE 500 技術資料的適用範圍
  text:
    en: The WIT-PE 500 resistances are for sound concrete C20/25 to C50/60, clean hammer-drilled holes (dry or damp), and static or seismic loads.
    he: התסבולות של WIT-PE 500 הן לבטון תקין C20/25 עד C50/60, לקדח נקי שנקדח בפטישון (יבש או לח) ולעומס סטטי או סייסמי.
    it: Le resistenze di WIT-PE 500 valgono per calcestruzzo integro da C20/25 a C50/60, fori puliti a rotopercussione (asciutti o umidi) e carichi statici o sismici.
    zh-Hant: WIT-PE 500 的強度僅適用於 C20/25 至 C50/60 的完好混凝土、已清孔的電鎚鑽孔（乾燥或潮濕），以及靜力或地震載重。
    zh-Hans: WIT-PE 500 的强度仅适用于 C20/25 至 C50/60 的完好混凝土、已清孔的电锤钻孔（干燥或潮湿），以及静力或地震荷载。
  keywords:
    en: base material, substrate, concrete class range, suitable, masonry, brick, vibration, fatigue
    he: חומר בסיס, תשתית, דרגות בטון, מתאים, בלוקים, התעייפות
    it: materiale base, supporto, classi di calcestruzzo, adatta, muratura, fatica
    zh-Hant: 基材, 適用, 混凝土強度等級, 磚牆, 疲勞

system:
  locator: Caratteristiche
  about: [wit_pe_500]
  title:
    en: What WIT-PE 500 is, and its rods
    he: מהו WIT-PE 500 ואילו מוטות מתאימים לו
    it: Che cos'è WIT-PE 500 e con quali barre si usa
    zh-Hant: WIT-PE 500 是什麼、可搭配哪些螺桿
  text:
    en: WIT-PE 500 is an injected epoxy for concrete. It takes threaded rods M8 to M30 (zinc-coated 4.6, 5.8 or 8.8, or stainless A4 or HCR) and B450C rebar Ø8 to Ø32.
    he: WIT-PE 500 הוא אפוקסי בהזרקה לבטון. הוא מתאים למוטות הברגה M8 עד M30 (מגולוונים 4.6, 5.8 או 8.8, או נירוסטה A4 או HCR) ולברזל זיון B450C בקוטר Ø8 עד Ø32.
    it: WIT-PE 500 è una resina epossidica a iniezione per calcestruzzo. Si usa con barre filettate da M8 a M30 (zincate 4.6, 5.8 o 8.8, oppure inox A4 o HCR) e con tondini B450C da Ø8 a Ø32.
    zh-Hant: WIT-PE 500 是用於混凝土的注射式環氧樹脂，可搭配 M8 至 M30 螺桿（鍍鋅 4.6、5.8、8.8 級，或 A4、HCR 不鏽鋼）及 Ø8 至 Ø32 的 B450C 鋼筋。
  keywords:
    en: type of resin, kind, epoxy, vinylester, polyester, made of, steel grades, rod classes, sizes available, rebar diameters, compatible, epoxy or vinylester
    he: סוג דבק, אפוקסי, עשוי, דרגות פלדה, סוגי מוטות, קטרים זמינים, ברזל זיון, וינילאסטר
    it: tipo di resina, epossidica, vinilestere, poliestere, composizione, classi di acciaio, misure disponibili, diametri, tondini, compatibili, vinilestere
    zh-Hant: 成分, 環氧, 樹脂種類, 鋼材等級, 螺桿規格, 尺寸, 鋼筋, 環氧, 乙烯基, 乙烯基酯

approvals:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [approval unless load_wanted cored seismic fire cracked drinking_water cut_on_site, approval_number unless cored lap_splice]
  title:
    en: European approvals (ETA)
    he: אישורים אירופיים (ETA)
    it: Valutazioni tecniche europee (ETA)
    zh-Hant: 歐洲認證（ETA）
  text:
    en: ETA-09/0040 (option 1) covers rods and rebar in cracked and uncracked concrete, static and seismic (TR029, TR045). ETA-07/0313 covers rebar connections (TR023) and ETA-14/0028 cored holes. It is CE marked, with a declaration of performance for all three.
    he: ETA-09/0040 (אופציה 1) מכסה מוטות וברזל זיון בבטון סדוק ולא סדוק, בעומס סטטי וסייסמי (TR029, TR045). ETA-07/0313 מכסה קוצי המשך (TR023), ו-ETA-14/0028 קידוח יהלום. יש סימון CE והצהרת ביצועים לשלושתם.
    it: L'ETA-09/0040 (opzione 1) copre barre e tondini in calcestruzzo fessurato e non, in campo statico e sismico (TR029, TR045). L'ETA-07/0313 copre le riprese di getto (TR023), l'ETA-14/0028 i fori carotati. Ha marcatura CE e DoP per tutte e tre.
    zh-Hant: ETA-09/0040（選項 1）涵蓋開裂與未開裂混凝土中的螺桿及鋼筋，含靜力與地震（TR029、TR045）；ETA-07/0313 涵蓋植筋搭接（TR023）；ETA-14/0028 涵蓋鑽石洗孔。具 CE 標誌及三者的性能聲明。
    zh-Hans: ETA-09/0040（选项 1）涵盖开裂与未开裂混凝土中的螺杆及钢筋，含静力与地震（TR029、TR045）；ETA-07/0313 涵盖植筋搭接（TR023）；ETA-14/0028 涵盖水钻成孔。具 CE 标志及三者的性能声明。
  keywords:
    en: approval, approved, certificate, certification, ETA number, option, CE mark, declaration of performance, DoP, assessment, paperwork, inspector, documents, certificates
    he: אישור, תעודה, הסמכה, מספר ETA, אופציה, תו תקן, הצהרת ביצועים, ניירת, מסמכים
    it: certificazione, certificata, omologazione, benestare, numero ETA, opzione, marcatura CE, dichiarazione di prestazione, documenti, documentazione
    zh-Hant: 認證, 證書, 核准, ETA 編號, 選項, 性能聲明, 評估, 文件, 證書

cracked-concrete:
  locator: Caratteristiche
  about: [wit_pe_500]
  asked_by: [cracked approval unless load_wanted, cracked dimension unless load_wanted]
  title:
    en: Use in cracked concrete
    he: שימוש בבטון סדוק
    it: Impiego in calcestruzzo fessurato
    zh-Hant: 用於開裂混凝土
  text:
    en: Under ETA-09/0040 (option 1), M12 to M30 and Ø12 to Ø32 may be used in cracked concrete whose reinforcement keeps the cracks within 0.3 mm. Sizes 8 and 10 have resistances for uncracked concrete only.
    he: לפי ETA-09/0040 (אופציה 1), M12 עד M30 ו-Ø12 עד Ø32 מותרים בבטון סדוק שהזיון בו מגביל את רוחב הסדקים ל-0.3 מ"מ. לקטרים 8 ו-10 יש תסבולות לבטון לא סדוק בלבד.
    it: Con l'ETA-09/0040 (opzione 1), M12–M30 e Ø12–Ø32 si possono usare in calcestruzzo fessurato, se l'armatura contiene le fessure entro 0,3 mm. Le misure 8 e 10 hanno resistenze solo per il non fessurato.
    zh-Hant: 依 ETA-09/0040（選項 1），M12 至 M30 及 Ø12 至 Ø32 可用於開裂混凝土，但須有鋼筋將裂縫寬度控制在 0.3 mm 以內。直徑 8 與 10 只有未開裂混凝土的強度。
  keywords:
    en: cracked approved, ETA, which sizes, maximum crack width, tension zone, suitable
    he: בטון סדוק מאושר, אילו קטרים, רוחב סדק מרבי, מתאים
    it: fessurato certificata, quali misure, ampiezza massima delle fessure, apertura, idonea
    zh-Hant: 開裂認證, 哪些尺寸, 最大裂縫寬度, 適用
  values:
    - {name: crack_width, value: 0.3, unit: mm}

seismic-approval:
  locator: Caratteristiche
  about: [wit_pe_500]
  asked_by: [seismic approval unless load_wanted, seismic dimension unless load_wanted]
  title:
    en: Sizes approved for earthquakes
    he: קטרים המאושרים לרעידות אדמה
    it: Misure idonee per il sisma
    zh-Hant: 具耐震認證的尺寸
    zh-Hans: 具抗震认证的尺寸
  text:
    en: Category C1 covers rods M12 to M30 and rebar Ø12 to Ø32. Category C2 covers only rods M12 and M16. Cored holes have no seismic approval (ETA-09/0040, TR045).
    he: קטגוריה C1 מכסה מוטות M12 עד M30 וברזל זיון Ø12 עד Ø32. קטגוריה C2 מכסה רק מוטות M12 ו-M16. לקידוח יהלום אין אישור סייסמי (ETA-09/0040, TR045).
    it: La categoria C1 copre le barre da M12 a M30 e i tondini da Ø12 a Ø32. La C2 copre solo le barre M12 e M16. I fori carotati non sono ammessi in zona sismica (ETA-09/0040, TR045).
    zh-Hant: C1 類適用 M12 至 M30 螺桿及 Ø12 至 Ø32 鋼筋；C2 類僅適用 M12 與 M16 螺桿。鑽石洗孔沒有耐震認證（ETA-09/0040、TR045）。
    zh-Hans: C1 类适用 M12 至 M30 螺杆及 Ø12 至 Ø32 钢筋；C2 类仅适用 M12 与 M16 螺杆。水钻成孔没有抗震认证（ETA-09/0040、TR045）。
  keywords:
    en: seismic approval, approved, qualified, certified, category C1, C2, rod sizes, rebar diameters
    he: אישור סייסמי, מאושר, קטגוריה C1, C2, קטרים, מוטות, קוצים, מידות
    it: sismica, certificata, qualificata, omologata, categoria C1, C2, diametri, barre, tondini
    zh-Hant: 耐震認證, 類別 C1, C2, 螺桿尺寸, 鋼筋規格, 通過
    zh-Hans: 抗震认证, 类别 C1, C2, 螺杆尺寸, 钢筋规格, 通过

cored-holes:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [cored approval unless load_wanted, cored eta unless load_wanted, cored verdict_wanted unless load_wanted depth]
  title:
    en: Diamond-cored holes
    he: קידוח יהלום
    it: Fori carotati
    zh-Hant: 鑽石洗孔
    zh-Hans: 水钻成孔
  text:
    en: ETA-14/0028 (option 7) allows diamond-cored holes for M10 to M24 and Ø10 to Ø25, only in uncracked concrete under static load, never seismic. Their resistances are in that ETA, not in this sheet.
    he: ETA-14/0028 (אופציה 7) מתיר קידוח יהלום ל-M10 עד M24 ול-Ø10 עד Ø25, רק בבטון לא סדוק ובעומס סטטי, לא סייסמי. התסבולות נמצאות באותו ETA ולא בדף הזה.
    it: L'ETA-14/0028 (opzione 7) ammette i fori carotati da M10 a M24 e da Ø10 a Ø25, solo in calcestruzzo non fessurato e con carichi statici, mai sismici. Le resistenze sono in quell'ETA, non in questa scheda.
    zh-Hant: ETA-14/0028（選項 7）允許 M10 至 M24 及 Ø10 至 Ø25 使用鑽石洗孔，但僅限未開裂混凝土與靜力載重，不可用於耐震。其強度見該 ETA，本資料未列。
    zh-Hans: ETA-14/0028（选项 7）允许 M10 至 M24 及 Ø10 至 Ø25 使用水钻成孔，但仅限未开裂混凝土与静力荷载，不可用于抗震。其强度见该 ETA，本资料未列。
  keywords:
    en: core drill, coring allowed, approval, ETA, drilling method, hole, cracked, seismic
    he: קידוח כוס, מקדח יהלום, מותר, אישור, ETA, שיטת קידוח, חור
    it: carotatrice, corona diamantata, ammesso, certificazione, ETA, copre, metodo di foratura, foro
    zh-Hant: 水鑽, 取芯, 允許, 認證, ETA, 鑽孔方式, 孔

wet-holes:
  locator: Caratteristiche
  about: [wit_pe_500]
  asked_by: [flooded verdict_wanted unless load_wanted, flooded installing unless load_wanted]
  title:
    en: Wet and water-filled holes
    he: קדח רטוב או מלא מים
    it: Fori umidi o pieni d'acqua
    zh-Hant: 潮濕或積水的孔
  text:
    en: It may be set in dry or wet holes and in holes full of fresh water (not sea water). Damp concrete doubles the curing time. The sheet's resistances hold for dry and damp holes only; for flooded ones see the ETA.
    he: מותר להתקין בקדח יבש, רטוב או מלא במים מתוקים (לא מי ים). בבטון לח זמן ההתקשות כפול. התסבולות שבדף תקפות לקדח יבש או לח בלבד; לקדח מוצף יש לעיין ב-ETA.
    it: Si può posare in fori asciutti, bagnati o pieni d'acqua dolce (non di mare). Nel calcestruzzo umido l'indurimento raddoppia. Le resistenze della scheda valgono solo per fori asciutti o umidi; per quelli allagati serve l'ETA.
    zh-Hant: 可安裝於乾燥、潮濕或充滿淡水（非海水）的孔中。混凝土潮濕時固化時間加倍。本資料的強度僅適用於乾孔或濕孔，積水孔請查 ETA。
  keywords:
    en: flooded hole, install, inject, allowed, underwater, rain, water, sea water, salt water, doubles, twice as long
    he: קדח מוצף, להתקין, להזריק, מותר, מים, גשם, מי ים, כפול, פי שניים
    it: foro allagato, posare, installare, iniettare, ammesso, acqua, pioggia, acqua di mare, salata, raddoppia, doppio
    zh-Hant: 積水孔, 安裝, 施工, 注膠, 水下, 有水, 下雨, 海水, 淡水, 加倍, 兩倍

rebar-connections:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [lap_splice approval, lap_splice eta]
  title:
    en: Lapped rebar connections
    he: קוצי המשך בחפייה
    it: Riprese di getto per sovrapposizione
    zh-Hant: 植筋搭接
  text:
    en: Post-installed bars lapped with the existing reinforcement are approved by ETA-07/0313 and designed to Eurocode 2 (TR023). This sheet treats rebar only as an anchor.
    he: קוצים מודבקים בחפייה עם הזיון הקיים מאושרים ב-ETA-07/0313 ומתוכננים לפי יורוקוד 2 (TR023). הדף הזה מתייחס לברזל זיון כעוגן בלבד.
    it: I ferri post-installati sovrapposti all'armatura esistente sono coperti dall'ETA-07/0313 e si calcolano con l'Eurocodice 2 (TR023). Questa scheda tratta il tondino solo come ancorante.
    zh-Hant: 與既有鋼筋搭接的植筋由 ETA-07/0313 認證，依 Eurocode 2（TR023）設計。本資料只把鋼筋當作錨栓計算。
  keywords:
    en: post-installed rebar, starter bars, splice, structural continuity, approval, ETA, EC2
    he: קוצים, חפיפה, המשכיות, אישור, ETA, יורוקוד
    it: ferri di ripresa, continuità strutturale, giunzione, certificazione, ETA, copre, EC2
    zh-Hant: 後置鋼筋, 續接, 認證, ETA, 歐洲規範

fire-reports:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [fire approval unless load_wanted]
  title:
    en: Fire test reports
    he: דוחות בדיקה באש
    it: Rapporti di prova al fuoco
    zh-Hant: 耐火試驗報告
  text:
    en: "Fire is covered by separate documents: IBMB-MPA 3309/370/14 (rods in uncracked concrete), CSTB 26048187 (rebar) and approval Z-21.8-1834 (rebar connections). This sheet gives no resistance in fire."
    he: "לאש יש מסמכים נפרדים: IBMB-MPA 3309/370/14 (מוטות בבטון לא סדוק), CSTB 26048187 (ברזל זיון) ואישור Z-21.8-1834 (קוצי המשך). הדף הזה אינו נותן תסבולת באש."
    it: "Per l'incendio ci sono documenti a parte: IBMB-MPA 3309/370/14 (barre in non fessurato), CSTB 26048187 (tondini) e l'omologazione Z-21.8-1834 (riprese di getto). La scheda non dà resistenze al fuoco."
    zh-Hant: 火災另有文件：IBMB-MPA 3309/370/14（未開裂混凝土中的螺桿）、CSTB 26048187（鋼筋）及 Z-21.8-1834 認證（植筋搭接）。本資料未提供火災下的強度。
  keywords:
    en: fire approval, certificate, tested, document
    he: אישור אש, תעודה, נבדק, דוח
    it: certificazione antincendio, test report, testata
    zh-Hant: 防火認證, 測試, 證書

drinking-water:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [drinking_water]
  title:
    en: Contact with drinking water
    he: מגע עם מי שתייה
    it: Contatto con acqua potabile
    zh-Hant: 接觸飲用水
  text:
    en: WIT-PE 500 is certified to NSF Standard 61, the standard for products in contact with drinking water.
    he: WIT-PE 500 מאושר לפי NSF Standard 61, התקן למוצרים הבאים במגע עם מי שתייה.
    it: WIT-PE 500 è certificata NSF Standard 61, la norma per i prodotti a contatto con acqua potabile.
    zh-Hant: WIT-PE 500 通過 NSF Standard 61 認證，即接觸飲用水產品的標準。
  keywords:
    en: potable, NSF, water tank, reservoir, approved, certificate
    he: NSF, מאגר מים, מיכל, בריכה, אישור, מאושר
    it: NSF, vasca, serbatoio, acquedotto, certificazione, idonea
    zh-Hant: NSF, 水池, 水箱, 水塔, 自來水, 認證

environment:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [green_building]
  title:
    en: Environmental certificates
    he: אישורים סביבתיים
    it: Certificazioni ambientali
    zh-Hant: 環保認證
  text:
    en: It has a LEED report (2009 EQ c4.1, SCAQMD rule 1168), a VOC emissions report and the environmental product declaration EPD-AWU-20150279-CAA1-EN (ECO-00000257).
    he: יש לו דוח LEED (2009 EQ c4.1, SCAQMD rule 1168), דוח פליטות VOC והצהרת מוצר סביבתית EPD-AWU-20150279-CAA1-EN (ECO-00000257).
    it: Ha un rapporto LEED (2009 EQ c4.1, SCAQMD rule 1168), un rapporto sulle emissioni VOC e la dichiarazione ambientale EPD-AWU-20150279-CAA1-EN (ECO-00000257).
    zh-Hant: 具 LEED 報告（2009 EQ c4.1、SCAQMD rule 1168）、VOC 逸散報告及環境產品宣告 EPD-AWU-20150279-CAA1-EN（ECO-00000257）。
    zh-Hans: 具 LEED 报告（2009 EQ c4.1、SCAQMD rule 1168）、VOC 释放报告及环境产品声明 EPD-AWU-20150279-CAA1-EN（ECO-00000257）。
  keywords:
    en: LEED, VOC, EPD, emissions, green building
    he: בנייה ירוקה, פליטות
    it: emissioni, CAM, sostenibilità
    zh-Hant: 綠建築, 揮發, 排放

railways:
  locator: Certificazioni
  about: [wit_pe_500]
  asked_by: [railway approval]
  title:
    en: Italian railways approval
    he: אישור רכבת איטליה
    it: Idoneità tecnica ferroviaria
    zh-Hant: 義大利鐵路認可
    zh-Hans: 意大利铁路认可
  text:
    en: The Italian rail network, RFI, has accepted it under RFI DTC STS ENE SP IFS TE 673 A.
    he: רשת הרכבות האיטלקית RFI אישרה אותו לפי RFI DTC STS ENE SP IFS TE 673 A.
    it: Ha l'idoneità di Rete Ferroviaria Italiana secondo RFI DTC STS ENE SP IFS TE 673 A.
    zh-Hant: 義大利鐵路網公司 RFI 已依 RFI DTC STS ENE SP IFS TE 673 A 認可。
    zh-Hans: 意大利铁路网公司 RFI 已依 RFI DTC STS ENE SP IFS TE 673 A 认可。
  keywords:
    en: RFI, rail, approved
    he: רכבות, מסילה
    it: RFI, ferrovie, omologata, cantiere ferroviario, lavori
    zh-Hant: 鐵道, 認證

packaging:
  locator: Art.
  about: [wit_pe_500]
  asked_by: [catalogue_number, cartridge dimension unless consumption cartridge_count]
  title:
    en: Cartridge sizes and article numbers
    he: גודלי שפופרות ומספרים קטלוגיים
    it: Formati delle cartucce e codici articolo
    zh-Hant: 膠管容量與料號
    zh-Hans: 胶管容量与货号
  text:
    en: Side-by-side cartridges come in 385 ml (article 0903 480 001), 585 ml (0903 480 003) and 1400 ml (0903 480 002). The static mixer is article 0903 488 101.
    he: השפופרות הכפולות הן של 385 מ"ל (מק"ט 0903 480 001), 585 מ"ל (0903 480 003) ו-1400 מ"ל (0903 480 002). המיקסר הסטטי הוא מק"ט 0903 488 101.
    it: Le cartucce side-by-side sono da 385 ml (art. 0903 480 001), 585 ml (0903 480 003) e 1400 ml (0903 480 002). Il miscelatore statico è l'art. 0903 488 101.
    zh-Hant: 並列式膠管有 385 ml（料號 0903 480 001）、585 ml（0903 480 003）與 1400 ml（0903 480 002）。靜態混合管料號為 0903 488 101。
    zh-Hans: 并列式胶管有 385 ml（货号 0903 480 001）、585 ml（0903 480 003）与 1400 ml（0903 480 002）。静态混合管货号为 0903 488 101。
  keywords:
    en: part number, order code, mixer nozzle, pack, packaging, available, come in
    he: מק"ט, קוד הזמנה, מיקסר, פיית ערבוב, אריזה, גדלים, מגיע
    it: codice, ordinare, miscelatore, beccuccio, confezione, formato, disponibili, esistono
    zh-Hant: 貨號, 訂貨號, 編號, 混合嘴, 混合管, 包裝, 規格
  values:
    - {name: small_cartridge, value: 385, unit: ml}
    - {name: medium_cartridge, value: 585, unit: ml}
    - {name: large_cartridge, value: 1400, unit: ml}

service-temperature:
  locator: Range I
  about: [wit_pe_500]
  title:
    en: Service temperature
    he: טמפרטורת שירות
    it: Temperatura di esercizio
    zh-Hant: 使用溫度
  text:
    en: "The figures hold from −40 °C to +40 °C (range I): at most +24 °C in the long term and +40 °C for short periods. For other temperatures see the ETA."
    he: "הערכים תקפים מ-−40 °C עד +40 °C (תחום I): עד +24 °C לטווח ארוך ועד +40 °C לזמן קצר. לטמפרטורות אחרות יש לעיין ב-ETA."
    it: "I valori valgono da −40 °C a +40 °C (range I): al massimo +24 °C a lungo termine e +40 °C per brevi periodi. Per altre temperature serve l'ETA."
    zh-Hant: 數值適用於 −40 °C 至 +40 °C（範圍 I）：長期最高 +24 °C，短期最高 +40 °C。其他溫度請查 ETA。
  keywords:
    en: temperature range, maximum temperature, operating, withstand heat, in service, long term, short term, cold store, freezer
    he: טווח טמפרטורות, טמפרטורה מרבית, עמידות בחום, לטווח ארוך, לטווח קצר, חדר קירור
    it: campo di temperatura, temperatura massima, resiste al calore, lungo periodo, breve periodo, cella frigo
    zh-Hant: 溫度範圍, 最高溫度, 工作溫度, 耐溫, 耐熱, 長期, 短期, 冷凍庫
  values:
    - {name: lowest, value: -40, unit: degC}
    - {name: highest, value: 40, unit: degC}
    - {name: long_term, value: 24, unit: degC}

zinc-coatings:
  locator: Materiali
  about: [wit_pe_500]
  asked_by: [coating unless load_wanted, zinc_layer unless load_wanted]
  title:
    en: Zinc coating of rods
    he: ציפוי האבץ של המוטות
    it: Zincatura delle barre
    zh-Hant: 螺桿的鍍鋅層
  text:
    en: Carbon-steel rods (4.6, 5.8, 8.8) are electroplated with at least 5 µm (0.005 mm) of zinc to EN ISO 4042, or hot-dip galvanised with at least 40 µm (0.04 mm) to EN ISO 1461.
    he: מוטות פלדה (4.6, 5.8, 8.8) מצופים אבץ אלקטרוליטי של 5 µm (0.005 מ"מ) לפחות לפי EN ISO 4042, או מגולוונים בחם 40 µm (0.04 מ"מ) לפחות לפי EN ISO 1461.
    it: Le barre in acciaio (4.6, 5.8, 8.8) hanno zincatura galvanica di almeno 5 µm (0,005 mm), EN ISO 4042, o a caldo di almeno 40 µm (0,04 mm), EN ISO 1461.
    zh-Hant: 碳鋼螺桿（4.6、5.8、8.8 級）電鍍鋅至少 5 µm（0.005 mm，EN ISO 4042），或熱浸鍍鋅至少 40 µm（0.04 mm，EN ISO 1461）。
    zh-Hans: 碳钢螺杆（4.6、5.8、8.8 级）电镀锌至少 5 µm（0.005 mm，EN ISO 4042），或热镀锌至少 40 µm（0.04 mm，EN ISO 1461）。
  keywords:
    en: galvanised, galvanized, galvanizing, hot dip, HDG, plating, minimum coating thickness, microns
    he: גלוון, גילוון חם, מגולוון, עובי ציפוי מינימלי, מיקרון
    it: zincate, zinco, a caldo, elettrolitica, spessore minimo del rivestimento, micron
    zh-Hant: 熱浸鍍鋅, 熱鍍鋅, 電鍍, 最小鍍層厚度, 微米
    zh-Hans: 热镀锌, 热镀锌, 电镀, 最小镀层厚度, 微米
  values:
    - {name: electroplated, value: 0.005, unit: mm}
    - {name: hot_dip, value: 0.04, unit: mm}

stainless-steels:
  locator: Materiali
  about: [wit_pe_500]
  title:
    en: "Stainless rods: alloys and classes"
    he: "מוטות נירוסטה: סגסוגות ודרגות"
    it: "Barre inox: leghe e classi"
    zh-Hant: 不鏽鋼螺桿的材質與等級
  text:
    en: A4 rods are 1.4401, 1.4404 or 1.4571, and HCR (high corrosion resistance) rods 1.4529 or 1.4565. Rods and nuts are class 70 up to M24; M27 and M30 are class 50.
    he: מוטות A4 הם 1.4401, 1.4404 או 1.4571, ומוטות HCR (עמידות גבוהה לקורוזיה) 1.4529 או 1.4565. המוטות והאומים בדרגה 70 עד M24; M27 ו-M30 בדרגה 50.
    it: Le barre A4 sono in 1.4401, 1.4404 o 1.4571, quelle HCR (alta resistenza alla corrosione) in 1.4529 o 1.4565. Barre e dadi sono di classe 70 fino a M24; M27 e M30 sono di classe 50.
    zh-Hant: A4 螺桿為 1.4401、1.4404 或 1.4571；HCR（高耐蝕）為 1.4529 或 1.4565。M24 以下的螺桿與螺帽為 70 級，M27 與 M30 為 50 級。
    zh-Hans: A4 螺杆为 1.4401、1.4404 或 1.4571；HCR（高耐蚀）为 1.4529 或 1.4565。M24 以下的螺杆与螺母为 70 级，M27 与 M30 为 50 级。
  keywords:
    en: material number, steel, property class, strength class, HCR, A4, M27, M30, lower, weaker, corrosion
    he: חומר, פלדה, דרגת חוזק, HCR, נמוך, קורוזיה
    it: materiale, acciaio, classe di resistenza, HCR, più bassa, meno, corrosione
    zh-Hant: 材料, 鋼號, 牌號, 強度等級, HCR, 較低, 耐腐蝕
  values:
    - {name: class_up_to_m24, value: 70}
    - {name: class_above_m24, value: 50}

nuts-and-washers:
  locator: Materiali
  about: [wit_pe_500]
  title:
    en: Nuts and washers
    he: אומים ודסקיות
    it: Dadi e rondelle
    zh-Hant: 螺帽與墊圈
    zh-Hans: 螺母与垫圈
  text:
    en: Nuts are EN ISO 4032 hexagons of class 4, 5 or 8 for rods of 4.6, 5.8 or 8.8, and of the rod's own class in stainless. Washers follow EN ISO 887, 7089, 7093 or 7094, in the same finish.
    he: האומים משושים לפי EN ISO 4032, בדרגה 4, 5 או 8 למוטות 4.6, 5.8 או 8.8, ובנירוסטה בדרגת המוט. הדסקיות לפי EN ISO 887, 7089, 7093 או 7094, באותו גימור.
    it: I dadi sono esagonali EN ISO 4032, di classe 4, 5 o 8 per barre 4.6, 5.8 o 8.8; nell'inox hanno la classe della barra. Le rondelle sono EN ISO 887, 7089, 7093 o 7094, con la stessa finitura.
    zh-Hant: 螺帽為 EN ISO 4032 六角螺帽，4.6、5.8、8.8 級螺桿分別配 4、5、8 級；不鏽鋼則與螺桿同級。墊圈依 EN ISO 887、7089、7093 或 7094，表面處理相同。
    zh-Hans: 螺母为 EN ISO 4032 六角螺母，4.6、5.8、8.8 级螺杆分别配 4、5、8 级；不锈钢则与螺杆同级。垫圈依 EN ISO 887、7089、7093 或 7094，表面处理相同。
  keywords:
    en: nut class, grade, washer standard, rod
    he: דרגת אום, שייבה, תקן, מוט
    it: classe del dado, norma rondella, barra
    zh-Hant: 螺母等級, 墊片, 華司, 標準, 螺桿

cut-rods:
  locator: Materiali
  about: [wit_pe_500]
  asked_by: [cut_on_site unless load_wanted, cut_on_site approval]
  title:
    en: Rod cut from metre lengths
    he: מוט שנחתך ממוטות במטר
    it: Barre a metro da tagliare
    zh-Hant: 自行裁切的螺桿
  text:
    en: Threaded rod bought by the metre and cut on site needs a type 3.1 inspection certificate to EN 10204.
    he: מוט הברגה שנקנה במטרים ונחתך באתר צריך תעודת בדיקה מסוג 3.1 לפי EN 10204.
    it: Per le barre filettate acquistate a metro e tagliate in cantiere serve un certificato di controllo 3.1 secondo EN 10204.
    zh-Hant: 整支購入、現場裁切的螺桿須附 EN 10204 的 3.1 型檢驗證明。
  keywords:
    en: commercial rod, generic, cut to length, mill certificate, document, paperwork
    he: מוט מסחרי, לחתוך, תעודת יצרן, מסמך
    it: barra commerciale, comune, tagliata a misura, certificato, documento
    zh-Hant: 市售牙條, 切割, 材質證明, 證書, 文件

preliminary-design:
  locator: Note importanti
  about: [wit_pe_500]
  title:
    en: Preliminary design and site load tests
    he: תכן מוקדם ובדיקות העמסה באתר
    it: Predimensionamento e prove di carico in cantiere
    zh-Hant: 初步設計與現場載重試驗
    zh-Hans: 初步设计与现场荷载试验
  text:
    en: The sheet is for quick preliminary sizing; the final design follows the ETA and TR029. Check site conditions before setting. The site supervisor decides whether load tests are needed.
    he: הדף מיועד לתכן מוקדם ומהיר; התכן הסופי נעשה לפי ה-ETA ו-TR029. יש לבדוק את תנאי האתר לפני ההתקנה. המפקח מחליט אם דרושות בדיקות העמסה.
    it: La scheda serve al predimensionamento; il progetto definitivo segue l'ETA e il TR029. Prima della posa vanno controllate le condizioni di cantiere. La Direzione Lavori decide se servono prove di carico.
    zh-Hant: 本資料供快速初步設計之用，最終設計須依 ETA 與 TR029。安裝前應確認現場條件，是否需做載重試驗由監造單位決定。
    zh-Hans: 本资料供快速初步设计之用，最终设计须依 ETA 与 TR029。安装前应确认现场条件，是否需做荷载试验由监理单位决定。
  keywords:
    en: pull test, proof test, who decides, required, final design, data sheet, liability
    he: בדיקת שליפה, מי מחליט, חובה, תכן סופי, אחריות
    it: prova di estrazione, chi decide, obbligatorie, progetto esecutivo, definitivo, responsabilità
    zh-Hant: 拉拔試驗, 誰決定, 最終設計, 責任

edition:
  locator: Note importanti
  about: [wit_pe_500]
  title:
    en: Edition of the sheet and the maker's website
    he: מהדורת הדף ואתר היצרן
    it: Edizione della scheda e sito del produttore
    zh-Hant: 資料版次與原廠網站
  text:
    en: This is the 03/19 edition, by Würth Srl. The current sheet and the certificates are at www.wuerth.it.
    he: זו מהדורת 03/19 של Würth Srl. הדף העדכני והאישורים נמצאים ב-www.wuerth.it.
    it: È l'edizione 03/19 di Würth Srl. La scheda aggiornata e i certificati sono su www.wuerth.it.
    zh-Hant: 本資料為 Würth Srl 的 03/19 版，最新版與證書見 www.wuerth.it。
  keywords:
    en: version, date, latest, download, contact
    he: גרסה, תאריך, עדכני, להוריד, יצירת קשר
    it: versione, data, aggiornata, scaricare, contatti
    zh-Hant: 版本, 日期, 最新, 下載, 聯絡
