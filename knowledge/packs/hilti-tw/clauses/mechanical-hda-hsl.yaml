hda-overview:
  locator: "§3.3.1"
  about: [hda]
  asked_by: [contrast hda_t unless figure_wanted]
  title:
    en: HDA-P and HDA-T undercut anchors
    he: עוגני החתירה HDA-P ו-HDA-T
    it: Ancoranti sottosquadro HDA-P e HDA-T
    zh-Hant: HDA-P 與 HDA-T 自切底錨栓
  text:
    en: HDA (M10-M20) cuts its own undercut and holds by keying, with little expansion stress, in cracked concrete too; it suits seismic, fatigue and shock loads. HDA-P is set before the fixture; HDA-T is set through it and takes more shear.
    he: HDA (M10-M20) חותר לעצמו ונאחז בנעילה, עם מאמצי התפשטות קטנים, גם בבטון סדוק; מתאים לרעידות אדמה, התעייפות והלם. HDA-P מותקן לפני הפלטה; HDA-T מותקן דרכה ונושא יותר גזירה.
    it: L'HDA (M10-M20) crea da sé il sottosquadro e tiene per forma, con poca espansione, anche nel fessurato; è adatto a sisma, fatica e urti. L'HDA-P è preinstallato; l'HDA-T è passante e porta più taglio.
    zh-Hant: HDA（M10-M20）自行切底、以鎖鍵方式受力，膨脹應力低，可用於開裂混凝土及地震、疲勞、衝擊荷載。HDA-P 為預置式；HDA-T 為穿透式，抗剪較高。
  keywords:
    en: type, suitable, size, versions, variants, between P and T, pre-set, through-set, works, difference
    he: סוג, מתאים, מידות, גרסאות, דגמים, בין P ל-T, עובד, הבדל
    it: tipo, adatto, idoneo, misure disponibili, versioni, tra P e T, funziona, differenza
    zh-Hant: 型式, 適用, 用途, 規格, 型號, 特點, 預置, 穿透式, 原理, 不同, 差別

hda-approvals:
  locator: "§3.3.1 核准"
  about: [hda]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HDA approvals
    he: אישורי HDA
    it: Omologazioni dell'HDA
    zh-Hant: HDA 的認證
  text:
    en: HDA has ICC-ES ESR-1546 (ACI 318 chapter 17), ETA-99/0009 and ETA-99/0016, Los Angeles report 25939 and NQA-1 nuclear quality assurance.
    he: ל-HDA יש ICC-ES ESR-1546 (ACI 318 פרק 17), ETA-99/0009, ETA-99/0016, דוח לוס אנג'לס 25939 ואבטחת איכות גרעינית NQA-1.
    it: L'HDA ha ICC-ES ESR-1546 (ACI 318 cap. 17), ETA-99/0009 ed ETA-99/0016, il rapporto 25939 di Los Angeles e la qualità nucleare NQA-1.
    zh-Hant: HDA 有 ICC-ES ESR-1546（ACI 318／土木401 第 17 章）、ETA-99/0009、ETA-99/0016、洛杉磯市報告 25939 及 NQA-1 核能品保。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date, nuclear
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה, גרעיני
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato, nucleare
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號, 核電, 核子

hda-materials:
  locator: "§3.3.1 材料規範"
  about: [hda]
  asked_by: [anchor_material unless strength_wanted hda_stainless hda_hot_dip]
  title:
    en: HDA steel and zinc plating
    he: הפלדה והגלוון של HDA
    it: Acciaio e zincatura dell'HDA
    zh-Hant: HDA 的鋼材與鍍鋅
  text:
    en: HDA-P and HDA-T have a class 8.8 cone bolt (yield 640 MPa, tensile 800 MPa) and at least 5 µm of zinc. The sleeve's tensile strength is 850 MPa in M10 and M12, 700 in M16 and 550 in M20.
    he: ל-HDA-P ול-HDA-T בורג קונוס בדרגה 8.8 (כניעה 640 MPa, קריעה 800 MPa) וגלוון של 5 µm לפחות. חוזק השרוול 850 MPa ב-M10 וב-M12, 700 ב-M16 ו-550 ב-M20.
    it: HDA-P e HDA-T hanno bullone conico 8.8 (snervamento 640 MPa, rottura 800 MPa) e almeno 5 µm di zinco. Il manicotto ha 850 MPa in M10 e M12, 700 in M16 e 550 in M20.
    zh-Hant: HDA-P、HDA-T 的錐形螺栓為 8.8 級（降伏 640 MPa、抗拉 800 MPa），鍍鋅至少 5 µm。套筒抗拉強度 M10、M12 為 850 MPa，M16 為 700，M20 為 550。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion, yield, tensile strength, sleeve
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה, כניעה, שרוול
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione, snervamento, manicotto
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層, 降伏強度, 屈服, 套筒, 鍍鋅層, 多厚
  values:
    - {name: yield_strength, value: 640, unit: MPa}
    - {name: ultimate_strength, value: 800, unit: MPa}

hda-stainless:
  locator: "§3.3.1 材料規範"
  about: [hda_stainless]
  asked_by: [anchor_material]
  title:
    en: Stainless HDA-PR and HDA-TR
    he: HDA-PR ו-HDA-TR מנירוסטה
    it: HDA-PR e HDA-TR inox
    zh-Hant: 不鏽鋼 HDA-PR 與 HDA-TR
  text:
    en: "HDA-PR and HDA-TR are 316 stainless: cone bolt yield 600 MPa and tensile 800 MPa, nut A4-80. The manual prints no loads for them."
    he: "HDA-PR ו-HDA-TR עשויים נירוסטה 316: בורג בכניעה 600 MPa וקריעה 800 MPa, אום A4-80. במדריך אין להם עומסים."
    it: "HDA-PR e HDA-TR sono in inox 316: bullone con snervamento 600 MPa e rottura 800 MPa, dado A4-80. Il manuale non ne dà i carichi."
    zh-Hant: HDA-PR、HDA-TR 為 316 不鏽鋼：錐形螺栓降伏 600 MPa、抗拉 800 MPa，螺帽 A4-80。手冊未列其強度表。
  keywords:
    en: material, made of, grade
    he: חומר, עשוי
    it: materiale, fatto di
    zh-Hant: 材質, 材料
  values:
    - {name: yield_strength, value: 600, unit: MPa}
    - {name: ultimate_strength, value: 800, unit: MPa}

hda-heavy-zinc:
  locator: "§3.3.1 材料規範"
  about: [hda_hot_dip]
  asked_by: [anchor_material]
  title:
    en: Zinc coating of HDA-PF and HDA-TF
    he: הגלוון של HDA-PF ו-HDA-TF
    it: Zincatura di HDA-PF e HDA-TF
    zh-Hant: HDA-PF 與 HDA-TF 的鍍鋅層
  text:
    en: HDA-PF and HDA-TF are class 8.8 carbon steel with 53 µm of zinc on average (ASTM A153), which protects like hot-dip galvanising. The manual prints no loads for them.
    he: HDA-PF ו-HDA-TF הם פלדת פחמן 8.8 עם 53 µm אבץ בממוצע (ASTM A153), הגנה כמו של גלוון חם. במדריך אין להם עומסים.
    it: HDA-PF e HDA-TF sono in acciaio 8.8 con 53 µm medi di zinco (ASTM A153), pari a una zincatura a caldo. Il manuale non ne dà i carichi.
    zh-Hant: HDA-PF、HDA-TF 為 8.8 級碳鋼，鍍鋅層平均 53 µm（ASTM A153），防蝕相當於熱浸鍍鋅。手冊未列其強度表。
  keywords:
    en: coating thickness, microns, how thick, zinc thickness
    he: עובי ציפוי, מיקרון
    it: spessore, micron, rivestimento
    zh-Hant: 鍍鋅厚度, 微米, 多厚

hda-removal:
  locator: "§3.3.1 安裝和拆卸說明"
  about: [hda]
  asked_by: [reuse unless strength_wanted, removal unless strength_wanted, next_job unless figure_wanted]
  title:
    en: Removing and reusing an HDA
    he: פירוק HDA ושימוש חוזר
    it: Rimozione e riutilizzo dell'HDA
    zh-Hant: HDA 的拆卸與重複使用
  text:
    en: "An HDA can be removed completely, but not reused: removal deliberately damages its thread."
    he: "אפשר לפרק HDA לגמרי, אך לא להשתמש בו שוב: הפירוק הורס בכוונה את התבריג."
    it: "L'HDA si può rimuovere del tutto, ma non riutilizzare: la rimozione ne rovina apposta il filetto."
    zh-Hant: HDA 可完全拆卸，但不能重複使用：拆卸時會刻意磨損螺紋。
  keywords:
    en: remove, reuse, thread, undercut anchor, take back out
    he: לפרק, שימוש חוזר, תבריג, חתירה
    it: smontare, riutilizzare, filetto, sottosquadro
    zh-Hant: 拆卸, 重複使用, 螺紋, 自切底

hda-tools:
  locator: "§3.3.1 安裝參數"
  about: [hda]
  asked_by: [stop_bit, which_tool]
  title:
    en: Tools for setting an HDA
    he: כלים להתקנת HDA
    it: Utensili per la posa dell'HDA
    zh-Hant: HDA 的安裝工具
  text:
    en: An HDA must be set with the specified Hilti hammer drill and Hilti's metric stop drill bit.
    he: HDA חייבים להתקין בפטישון הילטי שנקבע לו ובמקדח מעצור מטרי של הילטי.
    it: L'HDA va posato con il perforatore Hilti prescritto e la punta metrica Hilti con battuta.
    zh-Hant: HDA 必須用指定的喜利得電鎚鑽與喜利得公制制動（限位）鑽頭安裝。
  keywords:
    en: ordinary bit, special bit, stop bit, any drill, how to install
    he: מקדח רגיל, מקדח מיוחד, איך מתקינים
    it: punta normale, punta speciale, come si installa
    zh-Hant: 一般鑽頭, 專用鑽頭, 怎麼安裝

hda-thickness:
  locator: "§3.3.1 安裝參數"
  about: [hda]
  title:
    en: Extra concrete thickness for HDA-T and the TE 70
    he: עובי בטון נוסף ל-HDA-T ול-TE 70
    it: Spessore in più per HDA-T e con il TE 70
    zh-Hant: HDA-T 與 TE 70 所需的額外厚度
  text:
    en: An HDA M16 set with a TE 70 needs concrete 300 mm thick. The table's thicknesses are HDA-P's; an HDA-T through a thin fixture sits deeper and needs more.
    he: HDA M16 שמותקן ב-TE 70 דורש בטון בעובי 300 מ"מ. העוביים בטבלה הם של HDA-P; עוגן HDA-T בפלטה דקה יושב עמוק יותר ודורש יותר.
    it: Un HDA M16 posato con il TE 70 richiede 300 mm di spessore. Gli spessori in tabella sono dell'HDA-P; un HDA-T con piastra sottile va più a fondo e ne richiede di più.
    zh-Hant: 用 TE 70 安裝 HDA M16 時混凝土須厚 300 mm。表列厚度是 HDA-P 的；HDA-T 配薄的被固定物時埋得更深，需要更厚。
  keywords:
    en: TE70, minimum thickness, thicker slab, footnote
    he: עובי מזערי
    it: spessore minimo
    zh-Hant: 最小厚度, 註
  values:
    - {name: min_thickness, value: 300, unit: mm}

hsl4-overview:
  locator: "§3.3.2"
  about: [hsl4]
  asked_by: [contrast unless figure_wanted hsl_condition hsl3r]
  title:
    en: HSL4 heavy-duty expansion anchor and its versions
    he: העוגן הכבד HSL4 וגרסאותיו
    it: Ancorante pesante HSL4 e sue versioni
    zh-Hant: HSL4 重型膨脹錨栓及其型式
  text:
    en: HSL4 (M8-M24) is a torque-controlled sleeve anchor for cracked concrete and for seismic, fatigue and shock loads. HSL4 has a hex bolt, HSL4-B a torque cap, HSL4-G a threaded rod, and HSL4-SK (to order, M8-M12) a countersunk head.
    he: HSL4 (M8-M24) הוא עוגן שרוול מבוקר מומנט לבטון סדוק ולרעידות אדמה, התעייפות והלם. ל-HSL4 ראש משושה, ל-HSL4-B כיפת מומנט, ל-HSL4-G מוט הברגה ול-HSL4-SK (בהזמנה, M8-M12) ראש שקוע.
    it: L'HSL4 (M8-M24) è un ancorante a controllo di coppia per calcestruzzo fessurato, sisma, fatica e urti. HSL4 ha testa esagonale, HSL4-B il cappuccio di coppia, HSL4-G la barra filettata, HSL4-SK (su richiesta, M8-M12) la testa svasata.
    zh-Hant: HSL4（M8-M24）為扭矩控制式膨脹錨栓，可用於開裂混凝土及地震、疲勞、衝擊荷載。HSL4 為六角螺栓，HSL4-B 附扭矩蓋，HSL4-G 為螺桿型，HSL4-SK 為沉頭（特別訂購，M8-M12）。
  keywords:
    en: type, suitable, sizes available, diameters, come in, versions, variants, advantages, features, difference, normal one
    he: סוג, מתאים, מידות, קטרים, גרסאות, דגמים, יתרונות, הבדל, הבדל
    it: tipo, adatto, idoneo, misure disponibili, diametri, versioni, vantaggi, differenza, differenza
    zh-Hant: 型式, 適用, 用途, 規格, 尺寸, 型號, 特點, 優點, 差別, 差別

hsl4-seismic:
  locator: "§3.3.2"
  about: [hsl4]
  asked_by: [seismic unless figure_wanted]
  title:
    en: The HSL4 size that is not approved for earthquakes
    he: מידת HSL4 שאינה מאושרת לרעידות אדמה
    it: La misura di HSL4 non omologata per il sisma
    zh-Hant: HSL4 未核准用於耐震的規格
  text:
    en: HSL4 is qualified for seismic design to ICC-ES AC193 and ACI 318, except HSL4-G M24. The manual prints no seismic loads for it.
    he: HSL4 מאושר לתכן סייסמי לפי ICC-ES AC193 ו-ACI 318, חוץ מ-HSL4-G M24. במדריך אין לו עומסים סייסמיים.
    it: L'HSL4 è qualificato per il sisma secondo ICC-ES AC193 e ACI 318, tranne l'HSL4-G M24. Il manuale non ne dà i carichi sismici.
    zh-Hant: HSL4 符合 ICC-ES AC193 與 ACI 318 的耐震要求，但 HSL4-G M24 未核准用於耐震設計。手冊未列其耐震強度。
  keywords:
    en: exception, excluded, not allowed, seismic design, which size, range
    he: חריג, אסור, תכן סייסמי, איזה קוטר
    it: eccezione, escluso, non ammesso, progettazione sismica, quale misura
    zh-Hant: 不准, 不能用於, 抗震設計, 哪個規格, 系列, 例外

hsl4-torque-cap:
  locator: "§3.3.2 表 1"
  about: [hsl4]
  title:
    en: The torque cap of HSL4-B
    he: כיפת המומנט של HSL4-B
    it: Il cappuccio di coppia dell'HSL4-B
    zh-Hant: HSL4-B 的扭矩蓋
  text:
    en: HSL4-B (M12-M24) has a torque cap that controls the tightening, so the manual lists a spanner for it (24, 30, 36, 41 mm) but no torque.
    he: ל-HSL4-B (M12-M24) כיפת מומנט שקובעת את ההידוק, ולכן במדריך יש לו מידת מפתח (24, 30, 36, 41) ואין מומנט.
    it: "L'HSL4-B (M12-M24) ha un cappuccio che controlla il serraggio: il manuale ne dà la chiave (24, 30, 36, 41 mm) ma non la coppia."
    zh-Hant: HSL4-B（M12-M24）以扭矩蓋控制鎖緊，手冊只列扳手尺寸（24、30、36、41 mm），沒有扭矩值。
  keywords:
    en: red cap, safety cap
    he: כיפה אדומה
    it: cappuccio rosso
    zh-Hant: 紅色蓋, 扭力蓋

hsl4-approvals:
  locator: "§3.3.2 核准"
  about: [hsl4]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HSL4 approvals
    he: אישורי HSL4
    it: Omologazioni dell'HSL4
    zh-Hant: HSL4 的認證
  text:
    en: HSL4 has ICC-ES ESR-4386 (ACI 318 chapter 17), ETA-19/0556, the 2020 Los Angeles supplement and NQA-1 nuclear quality assurance.
    he: ל-HSL4 יש ICC-ES ESR-4386 (ACI 318 פרק 17), ETA-19/0556, נספח לוס אנג'לס 2020 ואבטחת איכות גרעינית NQA-1.
    it: L'HSL4 ha ICC-ES ESR-4386 (ACI 318 cap. 17), ETA-19/0556, il supplemento 2020 di Los Angeles e la qualità nucleare NQA-1.
    zh-Hant: HSL4 有 ICC-ES ESR-4386（ACI 318／土木401 第 17 章）、ETA-19/0556、2020 年洛杉磯市補充說明及 NQA-1 核能品保。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date, nuclear
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה, גרעיני
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato, nucleare
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號, 核電, 核子

hsl4-materials:
  locator: "§3.3.2 材料規範"
  about: [hsl4]
  asked_by: [anchor_material unless strength_wanted]
  title:
    en: HSL4 materials
    he: החומרים של HSL4
    it: Materiali dell'HSL4
    zh-Hant: HSL4 的材質
  text:
    en: The HSL4 bolt or rod is class 8.8 carbon steel (ISO 898-1; yield over 93 ksi, tensile over 116 ksi), as are the other metal parts; the collapsible section is POM and TPE plastic. The stainless counterpart is HSL-3-R.
    he: הבורג או המוט של HSL4 מפלדת פחמן 8.8 (ISO 898-1; כניעה מעל 93 ksi, קריעה מעל 116 ksi), ושאר חלקי המתכת מפלדת פחמן; החלק המתקפל מפלסטיק POM ו-TPE. המקביל בנירוסטה הוא HSL-3-R.
    it: Bullone o barra dell'HSL4 sono in acciaio 8.8 (ISO 898-1; snervamento oltre 93 ksi, rottura oltre 116 ksi), le altre parti in acciaio al carbonio; l'elemento comprimibile è in POM e TPE. L'equivalente inox è l'HSL-3-R.
    zh-Hant: HSL4 的螺栓或螺桿為 8.8 級碳鋼（ISO 898-1；降伏大於 93 ksi、抗拉大於 116 ksi），其餘金屬件為碳鋼，可折疊套筒為 POM 與 TPE。不鏽鋼款為 HSL-3-R。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion, plastic sleeve, class, stainless version
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה, פלסטיק, דרגה
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione, plastica, classe
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層, 塑膠, 幾級

hsl4-drilling:
  locator: "§3.3.2"
  about: [hsl4]
  title:
    en: Bits and core rigs for HSL4
    he: מקדחים ומכונות יהלום ל-HSL4
    it: Punte e carotatrici per l'HSL4
    zh-Hant: HSL4 可用的鑽頭與洗孔機
  text:
    en: Use metric bits only. HSL4 is also approved in holes cored with a DD-30 or DD-EC-1 (SPX-T bit), or a DD-110 to DD-250 (SPX-H or SPX-L bit).
    he: רק מקדחים מטריים. HSL4 מאושר גם בקידוח יהלום ב-DD-30 או DD-EC-1 (כוס SPX-T), או ב-DD-110 עד DD-250 (כוס SPX-H או SPX-L).
    it: Usa solo punte metriche. L'HSL4 è ammesso anche in fori carotati con DD-30 o DD-EC-1 (corona SPX-T) o da DD-110 a DD-250 (corona SPX-H o SPX-L).
    zh-Hant: 只能用公制鑽頭。HSL4 也核准用於 DD-30、DD-EC-1（配 SPX-T）或 DD-110 至 DD-250（配 SPX-H、SPX-L）的鑽石洗孔。
  keywords:
    en: imperial, inch bit, diamond machine, which rig
    he: מקדח אינץ, צול, איזו מכונה
    it: punta in pollici, quale macchina
    zh-Hant: 英制鑽頭, 機型, 機器

hsl-interpolation:
  locator: "§3.3.2, §3.3.3 表 5"
  about: [hsl4, hsl3r]
  asked_by: [interpolating unless thread]
  title:
    en: Interpolating HSL edge distance and spacing
    he: אינטרפולציה בין מרחק הקצה למרווח ב-HSL
    it: Interpolazione tra bordo e interasse per HSL
    zh-Hant: HSL 最小邊距與間距的內插
  text:
    en: "Case 1 is the least edge distance with a wide spacing, case 2 the least spacing with a wide edge distance. Linear interpolation between them is allowed: s ≥ s2 + (s1 − s2)(c − c2)/(c1 − c2)."
    he: "מקרה 1 הוא מרחק הקצה המזערי עם מרווח גדול, מקרה 2 המרווח המזערי עם מרחק קצה גדול. מותרת ביניהם אינטרפולציה ליניארית: s ≥ s2 + (s1 − s2)(c − c2)/(c1 − c2)."
    it: "Il caso 1 è il bordo minimo con interasse ampio, il caso 2 l'interasse minimo con bordo ampio. Tra i due è ammessa l'interpolazione lineare: s ≥ s2 + (s1 − s2)(c − c2)/(c1 − c2)."
    zh-Hant: 案例 1 是最小邊距配大間距，案例 2 是最小間距配大邊距；兩者之間可線性內插：s ≥ s2 + (s1 − s2)(c − c2)/(c1 − c2)。
  keywords:
    en: interpolate, between case 1 and case 2, in between, formula
    he: ביניים, בין שני המקרים, נוסחה
    it: interpolare, tra i due casi, valori intermedi
    zh-Hant: 插值, 案例, 中間值, 公式

hsl4-conditions:
  locator: "§3.3.2 表 5"
  about: [hsl4]
  title:
    en: HSL4 conditions A and B
    he: מצבים A ו-B של HSL4
    it: Condizioni A e B dell'HSL4
    zh-Hant: HSL4 的條件 A 與 B
  text:
    en: Condition A is thicker concrete (twice the embedment), which allows smaller edge distances and spacings. Condition B is the thinnest concrete allowed, with larger ones.
    he: מצב A הוא בטון עבה (פי שניים מעומק העיגון), שמאפשר מרחקי קצה ומרווחים קטנים יותר. מצב B הוא הבטון הדק ביותר המותר, עם מרחקים גדולים יותר.
    it: La condizione A è il supporto più spesso (il doppio dell'ancoraggio), che ammette bordi e interassi minori. La B è lo spessore minimo ammesso, con distanze maggiori.
    zh-Hant: 條件 A 為較厚的混凝土（埋深的兩倍），邊距與間距可較小；條件 B 為容許的最薄混凝土，距離須較大。
  keywords:
    en: condition A, condition B, thick and thin concrete
    he: מצב A, מצב B, תנאי A, תנאי B
    it: condizione A, condizione B
    zh-Hant: 條件 A, 條件 B

hsl3r-overview:
  locator: "§3.3.3"
  about: [hsl3r]
  title:
    en: HSL-3-R stainless heavy-duty anchor
    he: עוגן הנירוסטה הכבד HSL-3-R
    it: Ancorante pesante inox HSL-3-R
    zh-Hant: HSL-3-R 重型不鏽鋼膨脹錨栓
  text:
    en: HSL-3-R (M8-M20) is a stainless torque-controlled sleeve anchor for cracked concrete and seismic categories A-F. HSL-3-GR has a threaded rod, HSL-3-SKR (M8-M12) a countersunk head.
    he: HSL-3-R (M8-M20) הוא עוגן שרוול מנירוסטה, מבוקר מומנט, לבטון סדוק ולקטגוריות סייסמיות A-F. ל-HSL-3-GR מוט הברגה, ל-HSL-3-SKR (M8-M12) ראש שקוע.
    it: L'HSL-3-R (M8-M20) è un ancorante inox a controllo di coppia per calcestruzzo fessurato e categorie sismiche A-F. HSL-3-GR ha la barra filettata, HSL-3-SKR (M8-M12) la testa svasata.
    zh-Hant: HSL-3-R（M8-M20）為不鏽鋼扭矩控制式膨脹錨栓，可用於開裂混凝土與耐震類別 A-F。HSL-3-GR 為螺桿型，HSL-3-SKR（M8-M12）為沉頭。
  keywords:
    en: type, suitable, sizes available, diameters, come in, versions, variants, advantages, features, difference
    he: סוג, מתאים, מידות, קטרים, גרסאות, דגמים, יתרונות, הבדל
    it: tipo, adatto, idoneo, misure disponibili, diametri, versioni, vantaggi, differenza
    zh-Hant: 型式, 適用, 用途, 規格, 尺寸, 型號, 特點, 優點, 差別

hsl3r-approvals:
  locator: "§3.3.3 核准"
  about: [hsl3r]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HSL-3-R approvals
    he: אישורי HSL-3-R
    it: Omologazioni dell'HSL-3-R
    zh-Hant: HSL-3-R 的認證
  text:
    en: HSL-3-R has ICC-ES ESR-1545, ETA-02/0042 and a Los Angeles supplement.
    he: ל-HSL-3-R יש ICC-ES ESR-1545, ETA-02/0042 ונספח לוס אנג'לס.
    it: L'HSL-3-R ha ICC-ES ESR-1545, ETA-02/0042 e il supplemento di Los Angeles.
    zh-Hant: HSL-3-R 有 ICC-ES ESR-1545、ETA-02/0042 及洛杉磯市補充說明。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號

hsl3r-materials:
  locator: "§3.3.3 材料"
  about: [hsl3r]
  asked_by: [anchor_material unless strength_wanted]
  title:
    en: HSL-3-R materials
    he: החומרים של HSL-3-R
    it: Materiali dell'HSL-3-R
    zh-Hant: HSL-3-R 的材質
  text:
    en: "All metal parts are stainless: bolt, rod and washer to DIN EN 10088-3, expansion sleeve to ASTM A276, spacer and cone to ASTM A511. The collapsible section is POM plastic."
    he: "כל חלקי המתכת מנירוסטה: בורג, מוט ודיסקית לפי DIN EN 10088-3, שרוול ההתפשטות לפי ASTM A276, שרוול המרווח והקונוס לפי ASTM A511. החלק המתקפל מפלסטיק POM."
    it: "Tutte le parti metalliche sono inox: bullone, barra e rondella secondo DIN EN 10088-3, manicotto ASTM A276, distanziale e cono ASTM A511. L'elemento comprimibile è in POM."
    zh-Hant: 金屬件均為不鏽鋼：螺栓、螺桿與墊片符合 DIN EN 10088-3，膨脹套筒符合 ASTM A276，間距套筒與錐體符合 ASTM A511；可折疊套筒為 POM。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層
