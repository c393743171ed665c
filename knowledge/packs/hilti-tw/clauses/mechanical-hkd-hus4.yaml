hkd-overview:
  locator: "§3.4.3"
  about: [hkd]
  title:
    en: HKD drop-in anchor in cracked and uncracked concrete
    he: דיבל הדפיקה HKD בבטון סדוק ולא סדוק
    it: Tassello HKD in calcestruzzo fessurato e non
    zh-Hant: HKD 內迫錨栓適用的混凝土
  text:
    en: HKD (M6-M20) is a hand-set drop-in anchor that takes a bolt or rod. Alone it is for static loads in uncracked concrete only; in cracked concrete it may be used only in a redundant fixing.
    he: HKD (M6-M20) הוא דיבל דפיקה שמקבל בורג או מוט. כעוגן בודד הוא רק לעומס סטטי בבטון לא סדוק; בבטון סדוק מותר רק בעיגון מרובה.
    it: L'HKD (M6-M20) è un tassello a battere per vite o barra. Da solo vale per carichi statici in calcestruzzo non fessurato; nel fessurato solo in un fissaggio ridondante.
    zh-Hant: HKD（M6-M20）為手動敲擊的內迫錨栓，搭配螺栓或螺桿。單顆使用只限非開裂混凝土的靜態荷載；開裂混凝土只能用於多冗式緊固。
  keywords:
    en: type, suitable, sizes available, diameters, come in, versions, variants, advantages, features
    he: סוג, מתאים, מידות, קטרים, גרסאות, דגמים, יתרונות
    it: tipo, adatto, idoneo, misure disponibili, diametri, versioni, vantaggi
    zh-Hant: 型式, 適用, 用途, 規格, 尺寸, 型號, 特點, 優點

hkd-redundant-use:
  locator: "§3.4.4"
  about: [hkd]
  title:
    en: Where a redundant HKD may be used
    he: היכן מותר HKD בעיגון מרובה
    it: Dove si usa l'HKD ridondante
    zh-Hant: HKD 多冗式緊固的適用範圍
  text:
    en: In redundant fixings HKD M6-M16 is approved for cracked concrete and hollow-core slabs, with fire and sprinkler approvals. The printed resistance, for solid concrete, holds in any direction.
    he: בעיגון מרובה HKD M6-M16 מאושר לבטון סדוק וללוחות חלולים, עם אישורי אש וספרינקלרים. התסבולת המודפסת, לבטון מלא, תקפה בכל כיוון.
    it: Nei fissaggi ridondanti l'HKD M6-M16 è omologato per calcestruzzo fessurato e solai alveolari, con approvazioni al fuoco e sprinkler. La resistenza stampata, per calcestruzzo pieno, vale in ogni direzione.
    zh-Hant: 多冗式緊固的 HKD M6-M16 可用於開裂混凝土與空心樓板，並有防火與灑水系統認證。表列抗力適用實心混凝土，任何方向相同。
  keywords:
    en: base material, suspended ceiling, load direction
    he: תקרה תותבת, כיוון העומס
    it: controsoffitto, direzione del carico
    zh-Hant: 基材, 輕鋼架, 吊頂, 受力方向

mechanical-redundant-fixing:
  locator: "§3.4.1, §3.4.4 多冗式緊固"
  about: [hkd, hst4]
  asked_by: [redundant explain unless figure_wanted approval]
  title:
    en: What counts as a redundant fixing
    he: מה נחשב עיגון מרובה
    it: Che cos'è un fissaggio ridondante
    zh-Hant: 多冗式緊固的定義與要求
  text:
    en: A redundant fixing holds a non-structural system on at least 3 points of one anchor or more, each with a design load of at most 2 kN; with 4 points or more, 3 kN. National rules may differ, and the limit may be raised if the design allows for the worst point failing.
    he: עיגון מרובה מחזיק מערכת לא קונסטרוקטיבית ב-3 נקודות לפחות, עוגן אחד לפחות בכל אחת, עם עומס תכן עד 2 kN לנקודה; ב-4 נקודות ומעלה עד 3 kN. כללים לאומיים עשויים להיות שונים, ומותר להגדיל אם התכן מביא בחשבון כשל של הנקודה הגרועה.
    it: Un fissaggio ridondante regge un sistema non strutturale su almeno 3 punti, con uno o più ancoranti e al massimo 2 kN di progetto ciascuno; con 4 o più punti, 3 kN. Le regole nazionali possono differire, e il limite può salire se il progetto considera la rottura del punto peggiore.
    zh-Hant: 多冗式緊固用於非結構系統：至少 3 個固定點、每點至少 1 支錨栓，每點設計荷載不超過 2 kN；4 點以上為 3 kN。各國可另有規定；設計若已考慮最不利點失效，上限可提高。
  keywords:
    en: definition, requirements, how many points, minimum number, maximum load per point, limit
    he: הגדרה, דרישות, כמה נקודות, מינימום, עומס מרבי לנקודה
    it: definizione, requisiti, quanti punti, numero minimo, carico massimo per punto
    zh-Hant: 幾個固定點, 最少, 每點最大荷載, 上限, 條件
  values:
    - {name: fixing_points, value: 3}
    - {name: point_limit_of_three, value: 2, unit: kN}
    - {name: point_limit_of_four, value: 3, unit: kN}

hkd-approvals:
  locator: "§3.4.3, §3.4.4 核准"
  about: [hkd]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HKD approvals
    he: אישורי HKD
    it: Omologazioni dell'HKD
    zh-Hant: HKD 的認證
  text:
    en: Single HKD anchors have ETA-02/0032 (CSTB); the 25 mm sizes rest on Hilti's own data. Redundant use has ETA-06/0047 (DIBt, fire included) and the fire report WF 327804/A.
    he: ל-HKD בודד יש ETA-02/0032 (CSTB); המידות באורך 25 מ"מ נשענות על נתוני הילטי. לעיגון מרובה יש ETA-06/0047 (DIBt, כולל אש) ודוח האש WF 327804/A.
    it: L'HKD singolo ha l'ETA-02/0032 (CSTB); le misure da 25 mm si basano su dati Hilti. L'uso ridondante ha l'ETA-06/0047 (DIBt, fuoco incluso) e il rapporto al fuoco WF 327804/A.
    zh-Hant: HKD 單錨栓為 ETA-02/0032（CSTB），長 25 mm 的規格屬喜利得技術數據；多冗式緊固為 ETA-06/0047（DIBt，含耐火）及耐火報告 WF 327804/A。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date, redundant, single
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה, עיגון מרובה, בודד
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato, ridondante, singolo
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號, 多冗, 單支

hkd-materials:
  locator: "§3.4.4 材料品質"
  about: [hkd]
  asked_by: [anchor_material unless strength_wanted]
  title:
    en: HKD materials
    he: החומרים של HKD
    it: Materiali dell'HKD
    zh-Hant: HKD 的材質
  text:
    en: "HKD, HKD-woL, HKD-S and HKD-E are steel with at least 5 µm of zinc. HKD-SR and HKD-ER are A4 (316) stainless: 1.4401, 1.4404 or 1.4571."
    he: "HKD, HKD-woL, HKD-S ו-HKD-E מפלדה עם 5 µm אבץ לפחות. HKD-SR ו-HKD-ER מנירוסטה A4 (316): 1.4401, 1.4404 או 1.4571."
    it: "HKD, HKD-woL, HKD-S e HKD-E sono in acciaio con almeno 5 µm di zinco. HKD-SR e HKD-ER sono inox A4 (316): 1.4401, 1.4404 o 1.4571."
    zh-Hant: HKD、HKD-woL、HKD-S、HKD-E 為鋼製，鍍鋅至少 5 µm；HKD-SR、HKD-ER 為 A4（316）不鏽鋼：1.4401、1.4404 或 1.4571。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion, difference
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה, הבדל
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione, differenza
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層, 差別

hkd-rods-only:
  locator: "§3.4.3, §3.4.4 安裝詳細資訊"
  about: [hkd]
  asked_by: [hex_bolt unless figure_wanted]
  title:
    en: HKD sizes that take only a threaded rod
    he: מידות HKD שמקבלות רק מוט הברגה
    it: Misure di HKD solo per barra filettata
    zh-Hant: 只能搭配螺桿的 HKD 規格
  text:
    en: HKD M10x30 may be used only with a threaded rod, not a bolt. In redundant fixings the same goes for M8x25, M10x25 and M12x25.
    he: ב-HKD M10x30 מותר רק מוט הברגה, לא בורג. בעיגון מרובה כך גם ב-M8x25, M10x25 ו-M12x25.
    it: L'HKD M10x30 si usa solo con barra filettata, non con una vite. Nei fissaggi ridondanti vale anche per M8x25, M10x25 e M12x25.
    zh-Hant: HKD M10x30 只能搭配螺桿，不可用螺栓；多冗式緊固時 M8x25、M10x25、M12x25 也一樣。
  keywords:
    en: hex bolt, screw instead of rod, restriction, can I use a bolt
    he: בורג משושה, אפשר בורג, הגבלה
    it: bullone, vite esagonale, posso usare, limitazione
    zh-Hant: 六角螺栓, 螺絲, 牙條, 限制, 可以鎖

hkd-tools:
  locator: "§3.4.3 安裝設備"
  about: [hkd]
  asked_by: [which_tool]
  title:
    en: How to set an HKD
    he: איך מתקינים HKD
    it: Come si posa l'HKD
    zh-Hant: HKD 的安裝工具
  text:
    en: "Hammer-drill, blow out the hole, and expand the HKD with the setting tool of its size: HSD-G with a hammer, or HSD-M on a machine. Check the setting by eye and tighten with a torque wrench."
    he: "קודחים בפטישון, נושפים את הקדח ופותחים את ה-HKD בדורן במידה שלו: HSD-G עם פטיש, או HSD-M במכונה. בודקים בעין ומהדקים במפתח מומנט."
    it: "Fora a rotopercussione, soffia ed espandi l'HKD con il percussore della sua misura: HSD-G con il martello o HSD-M a macchina. Controlla a vista e serra con chiave dinamometrica."
    zh-Hant: 電鎚鑽孔、吹孔後，用對應規格的安裝工具撐開 HKD：手動 HSD-G 配鐵鎚，或機用 HSD-M。目視確認後以扭力扳手鎖緊。
  keywords:
    en: setting tool, punch, install, equipment
    he: כלי התקנה, פונץ, ציוד
    it: utensile di posa, punzone, attrezzo, installare
    zh-Hant: 敲擊桿, 沖子, 怎麼安裝, 設備

hus4-overview:
  locator: "§3.4.5"
  about: [hus4]
  title:
    en: HUS4 concrete screw and its base materials
    he: בורג הבטון HUS4 וחומרי הבסיס שלו
    it: Vite HUS4 e materiali di base
    zh-Hant: HUS4 自攻錨栓適用的基材
  text:
    en: HUS4 (sizes 8-16) is a screw anchor for cracked and uncracked concrete, with seismic C1/C2 and fire approvals. Hollow-core slabs, solid brick and aerated concrete are listed too, but loads are printed only for static use in concrete.
    he: HUS4 (קטרים 8-16) הוא בורג לבטון סדוק ולא סדוק, עם אישורים סייסמיים C1/C2 ואישור אש. רשומים גם לוחות חלולים, לבנים מלאות ובטון תאי, אך עומסים מודפסים רק לשימוש סטטי בבטון.
    it: La HUS4 (misure 8-16) è una vite per calcestruzzo fessurato e non, con omologazione sismica C1/C2 e al fuoco. Sono indicati anche solai alveolari, mattone pieno e calcestruzzo cellulare, ma i carichi sono dati solo per uso statico nel calcestruzzo.
    zh-Hant: HUS4（8-16 號）為自攻錨栓，適用開裂與非開裂混凝土，有 C1/C2 耐震與防火認證。也列有空心樓板、實心磚與加氣混凝土，但強度表只有混凝土的靜態值。
  keywords:
    en: type, suitable, sizes available, diameters, come in, versions, variants, advantages, features
    he: סוג, מתאים, מידות, קטרים, גרסאות, דגמים, יתרונות
    it: tipo, adatto, idoneo, misure disponibili, diametri, versioni, vantaggi
    zh-Hant: 型式, 適用, 用途, 規格, 尺寸, 型號, 特點, 優點

hus4-heads:
  locator: "§3.4.5 錨栓頭類型"
  about: [hus4]
  title:
    en: HUS4 head types and markings
    he: סוגי הראש והסימון של HUS4
    it: Teste e marcatura della HUS4
    zh-Hant: HUS4 的頭型與標記
  text:
    en: "H is a hex head, C countersunk (sizes 8 and 10), and A a threaded stud: M12 on size 10, M16 on size 14. F adds a multilayer coating (no HF in size 12). In “HUS4-H 10x100”, 10 is the diameter and 100 the length."
    he: "H הוא ראש משושה, C שקוע (קטרים 8 ו-10) ו-A תבריג חיצוני: M12 בקוטר 10, M16 בקוטר 14. F מוסיף ציפוי רב-שכבתי (אין HF בקוטר 12). ב-HUS4-H 10x100 המספר 10 הוא הקוטר ו-100 האורך."
    it: "H è la testa esagonale, C la svasata (misure 8 e 10), A il perno filettato: M12 sulla 10, M16 sulla 14. F aggiunge un rivestimento multistrato (niente HF da 12). In «HUS4-H 10x100», 10 è il diametro e 100 la lunghezza."
    zh-Hant: H 為六角頭，C 為沉頭（8、10 號），A 為外牙：10 號配 M12、14 號配 M16。F 表示多重塗層（HF 沒有 12 號）。「HUS4-H 10x100」的 10 是直徑，100 是總長。
  keywords:
    en: letters mean, external thread, metric connection, which thread, available sizes, difference
    he: משמעות האותיות, הברגה חיצונית, איזה תבריג, הבדל
    it: sigla, filetto esterno, che filettatura, differenza, esiste
    zh-Hant: 字母代表, 外牙螺紋, 公制螺紋, 差別, 有沒有

hus4-materials:
  locator: "§3.4.5 材料品質"
  about: [hus4]
  asked_by: [anchor_material unless strength_wanted]
  title:
    en: HUS4 materials and coating
    he: החומר והציפוי של HUS4
    it: Materiale e rivestimento della HUS4
    zh-Hant: HUS4 的材質與塗層
  text:
    en: HUS4-H, -A and -C are plated carbon steel. HUS4-HF and -AF have a multilayer coating that resists corrosion better than 40 µm of hot-dip galvanising.
    he: HUS4-H, A ו-C מפלדת פחמן מצופה. ל-HUS4-HF ול-AF ציפוי רב-שכבתי שעמיד בקורוזיה יותר מגלוון חם של 40 µm.
    it: HUS4-H, -A e -C sono in acciaio al carbonio zincato. HUS4-HF e -AF hanno un rivestimento multistrato che resiste alla corrosione più di 40 µm di zincatura a caldo.
    zh-Hant: HUS4-H、A、C 為電鍍碳鋼；HUS4-HF、AF 為多重塗層，耐蝕性優於 40 µm 熱浸鍍鋅。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層

hus4-approvals:
  locator: "§3.4.5 核准"
  about: [hus4]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HUS4 approvals
    he: אישורי HUS4
    it: Omologazioni della HUS4
    zh-Hant: HUS4 的認證
  text:
    en: HUS4 has ETA-20/0867 (DIBt, 2022-04-14, fire included) and the German approval Z-21.8-2137 for temporary fixings.
    he: ל-HUS4 יש ETA-20/0867 (DIBt, 2022-04-14, כולל אש) והאישור הגרמני Z-21.8-2137 לעיגון זמני.
    it: La HUS4 ha l'ETA-20/0867 (DIBt, 2022-04-14, fuoco incluso) e l'omologazione tedesca Z-21.8-2137 per fissaggi temporanei.
    zh-Hant: HUS4 有 ETA-20/0867（DIBt，2022-04-14，含防火）及臨時緊固的德國認證 Z-21.8-2137。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date, screws
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה, ברגים
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato, viti
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號, 自攻

hus4-reuse:
  locator: "§3.4.5"
  about: [hus4]
  asked_by: [reuse unless strength_wanted, next_job unless figure_wanted]
  title:
    en: Reusing a HUS4 for temporary fixings
    he: שימוש חוזר ב-HUS4 לעיגון זמני
    it: Riutilizzo della HUS4 per fissaggi temporanei
    zh-Hant: HUS4 重複使用於臨時固定
  text:
    en: HUS4-H and -A may be reused for temporary fixings in young concrete (cube strength 10 to 25 MPa) under DIBt approval Z-21.8-2137. Check each screw for wear with the HRG gauge of its size.
    he: ב-HUS4-H וב-A מותר שימוש חוזר לעיגון זמני בבטון צעיר (חוזק קובייה 10 עד 25 MPa) לפי אישור DIBt Z-21.8-2137. בודקים שחיקה של כל בורג במדיד HRG במידתו.
    it: HUS4-H e -A si possono riutilizzare per fissaggi temporanei in calcestruzzo giovane (cubica da 10 a 25 MPa) secondo DIBt Z-21.8-2137. Controlla l'usura di ogni vite con il calibro HRG della sua misura.
    zh-Hant: 依 DIBt Z-21.8-2137，HUS4-H 與 A 可在新澆混凝土（立方體強度 10 至 25 MPa）重複用於臨時固定；每次須用對應的 HRG 檢查標尺確認磨耗。
  keywords:
    en: reuse, formwork props, remove, gauge, worn, young concrete, unscrew, after
    he: שימוש חוזר, תבניות, לפרק, מדיד, שחיקה, בטון צעיר, לשחרר, אחרי
    it: riutilizzare, casseri, puntelli, smontare, calibro, usura, getto fresco, dopo, svitare
    zh-Hant: 重複使用, 拆卸, 模板, 斜撐, 檢查標尺, 量規, 磨損, 新澆混凝土, 拆下, 之後

hus4-adjusting:
  locator: "§3.4.5"
  about: [hus4]
  asked_by: [loosening unless tension shear reuse]
  title:
    en: Loosening and retightening a HUS4
    he: שחרור והידוק מחדש של HUS4
    it: Allentare e riserrare la HUS4
    zh-Hant: HUS4 轉鬆後重新鎖緊
  text:
    en: "HUS4's ETA allows adjustment: it may be loosened and tightened again. The limits are in its instructions for use."
    he: "ה-ETA של HUS4 מתיר כוונון: מותר לשחרר ולהדק שוב. הגבולות מופיעים בהוראות ההתקנה."
    it: "L'ETA della HUS4 ammette la regolazione: si può allentare e riserrare. I limiti sono nelle istruzioni per l'uso."
    zh-Hant: HUS4 的 ETA 允許調整：可轉鬆再重新鎖緊，限制請見安裝使用說明。
  keywords:
    en: adjust, shim, level, tighten again
    he: לכוונן, לפתוח, פילוס
    it: regolare, spessorare, livellare
    zh-Hant: 調整, 退出, 墊平, 調平

hus4-driving:
  locator: "§3.4.5 安裝設備"
  about: [hus4]
  asked_by: [impact_wrench unless spanner, which_tool]
  title:
    en: Tools for driving a HUS4
    he: כלים להברגת HUS4
    it: Utensili per avvitare la HUS4
    zh-Hant: HUS4 的安裝工具
  text:
    en: "Drill with a TE 4 to TE 30 and a TE-CX bit of the screw's size, then drive it with a listed Hilti SIW impact wrench (size 8: SIW 4AT-22, 6AT-A22, or 6-22 in gear 1). The manual gives no torque."
    he: "קודחים ב-TE 4 עד TE 30 במקדח TE-CX בקוטר הבורג, ומבריגים באימפקט SIW של הילטי מהרשימה (קוטר 8: SIW 4AT-22, 6AT-A22, או 6-22 בהילוך 1). במדריך אין מומנט."
    it: "Fora con TE 4 - TE 30 e punta TE-CX della misura della vite, poi avvita con un avvitatore a impulsi Hilti SIW in elenco (misura 8: SIW 4AT-22, 6AT-A22 o 6-22 in prima). Il manuale non dà una coppia."
    zh-Hant: 以 TE 4 至 TE 30 配同尺寸 TE-CX 鑽頭鑽孔，再用表列的喜利得 SIW 衝擊扳手鎖入（8 號：SIW 4AT-22、6AT-A22，或 6-22 的 1 檔）。手冊沒有扭矩值。
  keywords:
    en: impact driver, machine, how to install, equipment
    he: מברגה, איך מתקינים, ציוד
    it: come si installa, attrezzatura
    zh-Hant: 電動扳手, 怎麼安裝, 機具

hus4-splitting:
  locator: "§3.4.5 安裝參數"
  about: [hus4]
  title:
    en: HUS4 splitting distances as multiples of h_ef
    he: מרחקי הביקוע של HUS4 ככפולות של h_ef
    it: Distanze di splitting della HUS4 in multipli di h_ef
    zh-Hant: HUS4 劈裂臨界距離的埋深倍數
  text:
    en: For splitting, HUS4's critical edge distance is 1.65·h_ef and its spacing 3.3·h_ef; for size 8, 1.5·h_ef and 3·h_ef.
    he: לביקוע, המרחק הקריטי מהקצה של HUS4 הוא 1.65·h_ef והמרווח 3.3·h_ef; בקוטר 8, 1.5·h_ef ו-3·h_ef.
    it: Per lo splitting la distanza critica della HUS4 è 1,65·h_ef e l'interasse 3,3·h_ef; per la misura 8, 1,5·h_ef e 3·h_ef.
    zh-Hant: HUS4 劈裂的臨界邊距為 1.65·h_ef、臨界間距為 3.3·h_ef；8 號為 1.5·h_ef 與 3·h_ef。
  keywords:
    en: formula, how many times
    he: נוסחה, פי כמה
    it: formula, quante volte
    zh-Hant: 公式, 幾倍

mechanical-design-values:
  locator: "§3.4.3-3.4.5 設計強度"
  about: [hkd, hus4]
  title:
    en: Design or characteristic values in the HKD and HUS4 tables
    he: ערכי תכן או ערכים אופייניים בטבלאות HKD ו-HUS4
    it: Valori di progetto o caratteristici nelle tabelle di HKD e HUS4
    zh-Hant: HKD 與 HUS4 表列的是設計值還是特徵值
  text:
    en: They are design values, to be compared with factored loads. Do not divide them by a material factor again.
    he: אלה ערכי תכן, להשוואה עם עומסי תכן. אין לחלק אותם שוב במקדם חומר.
    it: Sono valori di progetto, da confrontare con carichi amplificati. Non vanno divisi di nuovo per il coefficiente del materiale.
    zh-Hant: 表列為設計值，應與因數化荷載比較，不必再除以材料分項係數。
  keywords:
    en: NRk, VRk, says, heading, labelled, already factored
    he: NRk, VRk, כתוב, כותרת, מסומן
    it: NRk, VRk, scritto, intestazione, indicato
    zh-Hant: NRk, VRk, 表上寫, 標示, 標題
  errata: [hilti-tw/hkd-hus4-design-label]
