# Which anchor serves where, gathered from each product's first page.
mechanical-cracked-concrete:
  locator: "§3.3, §3.4"
  about: [hda, hsl4, hsl3r, hst4, hus4]
  asked_by: [cracked mechanical_anchor unless figure_wanted cored redundant explain hsa hkd]
  title:
    en: Mechanical anchors approved for cracked concrete
    he: עוגנים מכניים המאושרים לבטון סדוק
    it: Ancoranti meccanici omologati per calcestruzzo fessurato
    zh-Hant: 核准用於開裂混凝土的機械錨栓
  text:
    en: HDA, HSL4, HSL-3-R, HST4 and HUS4 are approved for both cracked and uncracked concrete. HSA is not, and HKD only in a redundant fixing.
    he: HDA, HSL4, HSL-3-R, HST4 ו-HUS4 מאושרים לבטון סדוק ולא סדוק. HSA אינו מאושר לבטון סדוק, ו-HKD רק בעיגון מרובה.
    it: HDA, HSL4, HSL-3-R, HST4 e HUS4 sono omologati per calcestruzzo fessurato e non. L'HSA no, e l'HKD solo in un fissaggio ridondante.
    zh-Hant: HDA、HSL4、HSL-3-R、HST4、HUS4 核准用於開裂與非開裂混凝土。HSA 不可用於開裂混凝土，HKD 只限多冗式緊固。
  keywords:
    en: suitable, allowed, rated for, tension zone, soffit
    he: מתאים, מותר, אזור מתוח, אזור מתיחה
    it: adatto, idoneo, certificato, ammesso, zona tesa
    zh-Hant: 適用, 可以用在, 允許, 受拉區, 受拉力區

hsa-cracked-concrete:
  locator: "§3.4.2"
  about: [hsa]
  asked_by: [cracked unless figure_wanted]
  title:
    en: HSA is not approved for cracked concrete
    he: HSA אינו מאושר לבטון סדוק
    it: L'HSA non è omologato per calcestruzzo fessurato
    zh-Hant: HSA 未核准用於開裂混凝土
  text:
    en: HSA is for uncracked concrete only. In cracked concrete use HST4 or HUS4.
    he: HSA מיועד לבטון לא סדוק בלבד. בבטון סדוק משתמשים ב-HST4 או ב-HUS4.
    it: L'HSA è solo per calcestruzzo non fessurato. Nel fessurato usa HST4 o HUS4.
    zh-Hant: HSA 只適用於非開裂混凝土；開裂混凝土請改用 HST4 或 HUS4。
  keywords:
    en: suitable, allowed, rated for, tension zone, soffit, base material
    he: מתאים, מותר, אזור מתוח, חומר בסיס
    it: adatto, idoneo, certificato, ammesso, zona tesa, supporto
    zh-Hant: 適用, 可以用在, 允許, 受拉區, 基材

mechanical-stainless:
  locator: "§3.3, §3.4"
  about: [hda, hsl4, hsl3r, hst4, hsa, hkd, hus4]
  asked_by: [stainless on_offer unless figure_wanted anchor_material chemical_anchor]
  title:
    en: Stainless and hot-dip versions of the mechanical anchors
    he: גרסאות נירוסטה וגלוון חם של העוגנים המכניים
    it: Versioni inox e zincate a caldo degli ancoranti meccanici
    zh-Hant: 機械錨栓的不鏽鋼與熱浸鍍鋅版本
  text:
    en: "Stainless: HDA-PR/TR, HSL-3-R, HST4-R, HSA-R (A4), HSA-R2 (A2) and HKD-SR/ER. Heavy coatings: HDA-PF/TF, HSA-F and HUS4-HF/AF. The manual lists no stainless HSL4 or HUS4."
    he: "נירוסטה: HDA-PR/TR, HSL-3-R, HST4-R, HSA-R (A4), HSA-R2 (A2) ו-HKD-SR/ER. ציפוי עבה: HDA-PF/TF, HSA-F ו-HUS4-HF/AF. אין במדריך HSL4 או HUS4 מנירוסטה."
    it: "Inox: HDA-PR/TR, HSL-3-R, HST4-R, HSA-R (A4), HSA-R2 (A2) e HKD-SR/ER. Rivestimento spesso: HDA-PF/TF, HSA-F e HUS4-HF/AF. Il manuale non elenca HSL4 né HUS4 inox."
    zh-Hant: 不鏽鋼：HDA-PR/TR、HSL-3-R、HST4-R、HSA-R（A4）、HSA-R2（A2）、HKD-SR/ER。厚鍍層：HDA-PF/TF、HSA-F、HUS4-HF/AF。手冊沒有不鏽鋼的 HSL4 或 HUS4。
  keywords:
    en: available, exists, outdoors
    he: קיים, מגיע, בחוץ
    it: esiste, disponibile, all'esterno
    zh-Hant: 款式, 戶外

mechanical-fire-approvals:
  locator: "§3.4"
  about: [hst4, hsa, hkd, hus4]
  asked_by: [fire approval unless strength_wanted chemical_anchor]
  title:
    en: Fire approvals of the mechanical anchors
    he: אישורי אש של העוגנים המכניים
    it: Omologazioni al fuoco degli ancoranti meccanici
    zh-Hant: 機械錨栓的防火認證
  text:
    en: HST4 (ETA-21/0878), HUS4 (ETA-20/0867) and redundant HKD (ETA-06/0047, WF 327804/A) have fire assessments, and HSA is marked for fire. Figures are printed only for HST4, R30 to R120.
    he: ל-HST4 (ETA-21/0878), ל-HUS4 (ETA-20/0867) ול-HKD בעיגון מרובה (ETA-06/0047, WF 327804/A) יש הערכת אש, ו-HSA מסומן לאש. ערכים מודפסים רק ל-HST4, מ-R30 עד R120.
    it: HST4 (ETA-21/0878), HUS4 (ETA-20/0867) e HKD ridondante (ETA-06/0047, WF 327804/A) hanno una valutazione al fuoco; l'HSA ne porta il simbolo. I valori sono stampati solo per l'HST4, da R30 a R120.
    zh-Hant: HST4（ETA-21/0878）、HUS4（ETA-20/0867）與多冗式 HKD（ETA-06/0047、WF 327804/A）有防火評估，HSA 標有防火性。只有 HST4 列出數值（R30 至 R120）。
  keywords:
    en: approved, fire test report, certificate
    he: מאושר, דוח בדיקה, תעודה
    it: rapporto di prova, certificato, certificazione
    zh-Hant: 耐火, 測試報告, 核准, 證書

mechanical-dynamic-loads:
  locator: "§3.3.1, §3.3.2, §3.4.1"
  about: [hda, hsl4, hsl3r, hst4, hsa, hkd, hus4]
  asked_by: [vibration approval unless strength_wanted chemical_anchor, impact approval unless strength_wanted chemical_anchor]
  title:
    en: Mechanical anchors for fatigue and shock loads
    he: עוגנים מכניים לעומסי התעייפות והלם
    it: Ancoranti meccanici per carichi a fatica e urti
    zh-Hant: 適合疲勞與衝擊荷載的機械錨栓
  text:
    en: HDA and HSL4 are described as suited to fatigue and shock, and HST4-R has the shock approval BZS D 24-602. The manual prints no loads for either case.
    he: HDA ו-HSL4 מתוארים כמתאימים להתעייפות ולהלם, ול-HST4-R יש אישור הלם BZS D 24-602. המדריך אינו נותן עומסים למקרים האלה.
    it: HDA e HSL4 sono indicati per fatica e urti, e l'HST4-R ha l'omologazione agli urti BZS D 24-602. Il manuale non dà carichi per questi casi.
    zh-Hant: HDA 與 HSL4 適合疲勞與衝擊荷載，HST4-R 有衝擊認證 BZS D 24-602。手冊未列出這些情況的荷載值。
  keywords:
    en: dynamic, vibration, suitable, approved
    he: דינמי, רעידות, מתאים, מאושר
    it: dinamici, vibrazioni, adatto, idoneo
    zh-Hant: 動態, 震動, 適用, 認證

mechanical-through-fixing:
  locator: "§3.3.1, §3.4.2, §3.4.5"
  about: [hda, hsa, hus4]
  title:
    en: Setting before or through the fixture
    he: התקנה לפני הפלטה או דרך הפלטה
    it: Posa passante o non passante
    zh-Hant: 預置與穿透式安裝
  text:
    en: HDA-P is pre-set and HDA-T set through the fixture. HSA may be set either way. HUS4 with an H, C or A head goes through the fixture, and the A head may also be pre-set.
    he: HDA-P מותקן לפני הפלטה ו-HDA-T דרכה. HSA מותקן בשתי הדרכים. HUS4 עם ראש H, C או A מותקן דרך הפלטה, וראש A גם לפניה.
    it: L'HDA-P è non passante, l'HDA-T passante. L'HSA si posa in entrambi i modi. L'HUS4 con testa H, C o A è passante; con testa A anche non passante.
    zh-Hant: HDA-P 為預置式，HDA-T 為穿透式。HSA 兩種皆可。HUS4 的 H、C、A 頭可穿透固定，A 頭也可預先安裝。
  keywords:
    en: through fastening, pre-set, pre-fix
    zh-Hant: 預緊固, 貫穿式

hsl-tightening:
  locator: "§3.3.2, §3.3.3"
  about: [hsl4, hsl3r]
  title:
    en: An HSL must not turn in its hole
    he: HSL לא אמור להסתובב בקדח
    it: L'HSL non deve girare nel foro
    zh-Hant: HSL 鎖緊時不得在孔中轉動
  text:
    en: HSL anchors expand as they are tightened, and expand further under load. The anchor must not turn in the hole while its bolt or nut is tightened.
    he: עוגני HSL מתרחבים בהידוק וממשיכים להתרחב תחת עומס. בזמן הידוק הבורג או האום העוגן לא אמור להסתובב בקדח.
    it: Gli HSL si espandono col serraggio e ancora sotto carico. Mentre si serra la vite o il dado, l'ancorante non deve girare nel foro.
    zh-Hant: HSL 靠鎖緊而膨脹，受力後可再膨脹。鎖緊螺栓或螺帽時，錨栓不得在孔中轉動。
  keywords:
    en: spins, spinning, rotates, follow-up expansion
    he: מסתובב, סיבוב, התפשטות
    it: gira a vuoto, ruota, espansione successiva
    zh-Hant: 空轉, 打滑, 跟著轉, 後續膨脹

hst4-two-codes:
  locator: "§3.3.4, §3.4.1"
  about: [hst4]
  title:
    en: Why HST4 has both ACI and ETA tables
    he: למה ל-HST4 יש טבלאות ACI וגם ETA
    it: Perché l'HST4 ha tabelle ACI ed ETA
    zh-Hant: HST4 的 ACI 表與 ETA 表有何不同
  text:
    en: The ACI table (kgf, ER-815) goes with ACI 318 load factors; the ETA tables (kN, ETA-21/0878) go with EN 1992-4, and alone cover greater depths, earthquake and fire. Use the one that matches the project's code, and never mix them.
    he: טבלת ACI (ק"ג, ER-815) הולכת עם מקדמי העומס של ACI 318; טבלאות ETA (kN, ETA-21/0878) הולכות עם EN 1992-4, ורק הן מכסות עומקים גדולים, רעידת אדמה ואש. עובדים לפי התקן של הפרויקט ולא מערבבים.
    it: La tabella ACI (kgf, ER-815) va con i coefficienti di carico di ACI 318; quelle ETA (kN, ETA-21/0878) con EN 1992-4, e sole coprono profondità maggiori, sisma e fuoco. Usa quella della norma di progetto, senza mescolarle.
    zh-Hant: ACI 表（kgf，ER-815）搭配 ACI 318／土木401 的荷載係數；ETA 表（kN，ETA-21/0878）搭配 EN 1992-4，且只有它涵蓋較大埋深、地震與火災。請依專案規範擇一，不可混用。
  keywords:
    en: different values, differ, two tables, mix
    he: ערכים שונים, שתי טבלאות, לערבב
    it: valori diversi, due tabelle, mescolare
    zh-Hant: 數值不一樣, 兩張表, 混用

hst4-depth-ranges:
  locator: "§3.4.1"
  about: [hst4]
  title:
    en: HST4's variable embedment
    he: עומק העיגון המשתנה של HST4
    it: Profondità variabile dell'HST4
    zh-Hant: HST4 的可變埋深
  text:
    en: "h_ef may be 30-90 mm (M8), 30-100 (M10), 40-125 (M12), 65-160 (M16) or 101-180 (M20). h_nom is h_ef plus 6, 8, 9, 12 or 15 mm."
    he: "h_ef יכול להיות 30-90 מ\"מ (M8), 30-100 (M10), 40-125 (M12), 65-160 (M16) או 101-180 (M20). h_nom הוא h_ef ועוד 6, 8, 9, 12 או 15 מ\"מ."
    it: "h_ef può essere 30-90 mm (M8), 30-100 (M10), 40-125 (M12), 65-160 (M16) o 101-180 (M20). h_nom è h_ef più 6, 8, 9, 12 o 15 mm."
    zh-Hant: h_ef 可為 30-90 mm（M8）、30-100（M10）、40-125（M12）、65-160（M16）、101-180（M20）。h_nom 為 h_ef 分別加 6、8、9、12、15 mm。
  keywords:
    en: range, hnom and hef, relation
    he: טווח, hnom לעומת hef, קשר
    it: intervallo, hnom e hef, relazione
    zh-Hant: 範圍, 標稱埋深與有效埋深, 關係

hsa-impact-tightening:
  locator: "§3.4.2 安裝設備"
  about: [hsa]
  asked_by: [impact_wrench unless spanner]
  title:
    en: Tightening an HSA with an impact wrench
    he: הידוק HSA במברגת אימפקט
    it: Serrare l'HSA con un avvitatore a impulsi
    zh-Hant: 以衝擊扳手鎖緊 HSA
  text:
    en: Besides a calibrated torque wrench, the ETA covers an SIW 6AT-A22 with the SI-AT-A22 module (or an equivalent SIW and SI-AT pair), and a listed SIW with the S-TB HSA torque bar run for 4 seconds. Neither is for M6.
    he: מלבד מפתח מומנט מכויל, ה-ETA מכסה SIW 6AT-A22 עם מודול SI-AT-A22 (או צירוף SIW ו-SI-AT שקול), וכן SIW מהרשימה עם מוט המומנט S-TB HSA למשך 4 שניות. לא ל-M6.
    it: Oltre alla dinamometrica tarata, l'ETA copre l'SIW 6AT-A22 col modulo SI-AT-A22 (o una coppia SIW e SI-AT equivalente) e un SIW in elenco con la barra S-TB HSA per 4 secondi. Non per l'M6.
    zh-Hant: 除校正過的扭力扳手外，ETA 也涵蓋 SIW 6AT-A22 搭配 SI-AT-A22 模組（或同等的 SIW 加 SI-AT），以及指定 SIW 搭配 S-TB HSA 扭力連接桿鎖 4 秒。M6 皆不適用。
  keywords:
    en: impact gun, impact driver, torque bar, adaptive module, seconds, automatic
    he: מוט מומנט, שניות, אוטומטי
    it: barra di torsione, secondi, automatico
    zh-Hant: 電動扳手, 扭力模組, 幾秒, 自動

mechanical-hammer-drills:
  locator: "§3.4 安裝設備"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Which rotary hammer to use
    he: באיזה פטישון לקדוח
    it: Quale tassellatore usare
    zh-Hant: 使用哪一型電鎚鑽
  text:
    en: "HST4: TE 2 to TE 70. HSA: TE 2 to TE 30, and TE 40 to TE 80 for the large sizes. HKD: TE 1 to TE 3 (redundant: TE 2 to TE 16), and TE 16 to TE 50 for the large sizes. HUS4: TE 4 to TE 30."
    he: "HST4: TE 2 עד TE 70. HSA: TE 2 עד TE 30, ולקטרים הגדולים TE 40 עד TE 80. HKD: TE 1 עד TE 3 (בעיגון מרובה TE 2 עד TE 16), ולגדולים TE 16 עד TE 50. HUS4: TE 4 עד TE 30."
    it: "HST4: da TE 2 a TE 70. HSA: da TE 2 a TE 30, e da TE 40 a TE 80 per le misure grandi. HKD: da TE 1 a TE 3 (ridondante: da TE 2 a TE 16), e da TE 16 a TE 50 per le grandi. HUS4: da TE 4 a TE 30."
    zh-Hant: HST4：TE 2 至 TE 70。HSA：TE 2 至 TE 30，大規格 TE 40 至 TE 80。HKD：TE 1 至 TE 3（多冗式 TE 2 至 TE 16），大規格 TE 16 至 TE 50。HUS4：TE 4 至 TE 30。
  keywords:
    en: hammer drill, drilling machine, model, TE
    he: מקדחה, קונגו, דגם, TE
    it: trapano, martello perforatore, modello, TE
    zh-Hant: 電錘, 電鑽, 機型, 機器, TE

hkd-bolts:
  locator: "§3.4.3 材料"
  about: [hkd]
  title:
    en: The class of bolt or rod for an HKD
    he: דרגת הבורג או המוט ל-HKD
    it: Classe della vite o della barra per l'HKD
    zh-Hant: HKD 搭配的螺栓或螺桿等級
  text:
    en: The manual's bending figures are for class 5.8 steel, and for A4-70 in the stainless HKD-SR and HKD-ER. It names no weaker class.
    he: ערכי הכפיפה במדריך הם לפלדה בדרגה 5.8, ול-A4-70 בדגמי הנירוסטה HKD-SR ו-HKD-ER. דרגה חלשה יותר אינה מופיעה.
    it: I valori a flessione del manuale sono per acciaio di classe 5.8, e A4-70 negli inox HKD-SR e HKD-ER. Non cita classi inferiori.
    zh-Hant: 手冊的抗彎數值以 5.8 級鋼為準，不鏽鋼 HKD-SR、HKD-ER 則為 A4-70；未列更低的等級。
  keywords: {en: grade, he: חוזק, it: resistenza, zh-Hant: 幾級}

hus4-base-materials:
  locator: "§3.4.5"
  about: [hus4]
  asked_by: [masonry unless figure_wanted, hollow_core unless figure_wanted]
  title:
    en: HUS4 in brick, aerated concrete and hollow-core slabs
    he: HUS4 בלבנים, בבטון תאי ובלוחות חלולים
    it: HUS4 in mattone, calcestruzzo cellulare e solai alveolari
    zh-Hant: HUS4 用於實心磚、氣泡混凝土與空心樓板
  text:
    en: Besides concrete, the manual lists solid brick, autoclaved aerated concrete and hollow-core slabs for HUS4, but prints no loads for them.
    he: מלבד בטון, המדריך מונה ל-HUS4 לבנים מלאות, בטון תאי ולוחות חלולים, אך אינו נותן להם עומסים.
    it: Oltre al calcestruzzo, per l'HUS4 il manuale elenca mattone pieno, calcestruzzo cellulare e solai alveolari, ma senza carichi.
    zh-Hant: 除混凝土外，手冊列出 HUS4 可用於實心磚、蒸壓氣泡混凝土與空心樓板，但未提供其荷載值。
  keywords:
    en: base material, masonry, suitable, go in
    he: חומר בסיס, איטונג, בלוק, מתאים
    it: supporto, materiale base, muratura, gasbeton, adatto
    zh-Hant: 基材, 磚牆, 紅磚, 加氣混凝土, 適用
