concrete-age:
  locator: "§2.1.2"
  about: [hilti]
  asked_by: [how_old unless strength_wanted, pouring duration unless figure_wanted temperature, young_concrete duration unless figure_wanted, young_concrete unless figure_wanted hus4 reuse, young_concrete duration permitted unless figure_wanted]
  title: {en: How old the concrete must be before anchoring, he: בן כמה צריך להיות הבטון לפני עיגון, it: Stagionatura del calcestruzzo prima di ancorare, zh-Hant: 混凝土齡期多久才能裝錨栓}
  text:
    en: "Adhesive anchors need concrete at least 21 days old; any younger, the engineer designs for the actual strength with water-saturated bond values, and site tests are advised. Mechanical anchors should wait 7 days unless site-tested. Concrete under 28 days is green: capacity follows its strength when loaded."
    he: "עוגן כימי דורש בטון בן 21 יום לפחות; בבטון צעיר יותר המהנדס מתכנן לפי החוזק בפועל עם ערכי הידבקות לבטון רווי, ומומלצות בדיקות באתר. עוגן מכני ממתין 7 ימים, אלא אם נבדק באתר. בטון מתחת ל-28 יום הוא טרי: התסבולת לפי חוזקו בעת ההעמסה."
    it: "I chimici richiedono calcestruzzo di almeno 21 giorni; prima, il progettista usa la resistenza effettiva e l'aderenza per calcestruzzo saturo, e si consigliano prove in sito. I meccanici attendono 7 giorni, salvo prove. Sotto i 28 giorni il calcestruzzo è giovane: conta la resistenza al momento del carico."
    zh-Hant: "化學錨栓要求齡期至少 21 天；未滿時由設計工程師依當時強度並採水飽和黏結強度評估，建議現場試驗。機械錨栓除非經現場試驗，應滿 7 天。未滿 28 天稱為綠混凝土，承載力依加載時的強度而定。"
  keywords:
    en: days after pouring, how long to wait, minimum age, fresh concrete, green concrete, cured, install, chemical anchor, mechanical anchor, how old
    he: ימים אחרי יציקה, כמה זמן לחכות, גיל הבטון, בטון טרי, אשפרה, להתקין, עוגן כימי, עוגן מכני, בן כמה ימים, לפחות
    it: giorni dal getto, quanto aspettare, età minima, getto fresco, maturazione, installare, chimico, meccanico, quanti giorni dal getto
    zh-Hant: 澆置後幾天, 灌漿後, 養護幾天, 最少, 新澆混凝土, 綠混凝土, 安裝, 植筋, 化學錨栓, 機械錨栓, 齡期至少
  values: [{name: adhesive_concrete_age, value: 21, unit: d}, {name: mechanical_concrete_age, value: 7, unit: d}]
cracked-concrete:
  locator: "§2.1.2"
  about: [hilti]
  asked_by: [cracked width unless figure_wanted, cracked explain unless figure_wanted, cracked unless figure_wanted mechanical_anchor chemical_anchor]
  title: {en: When to design for cracked concrete; crack widths, he: מתי מתכננים לבטון סדוק; רוחב הסדקים, it: Quando progettare in calcestruzzo fessurato; ampiezza delle fessure, zh-Hant: 何時按開裂混凝土設計；裂縫寬度}
  text:
    en: "Assume cracked concrete unless it is shown that it will not crack under service loads in the anchor's whole life. Cracks, expected up to 0.3 mm in service and 0.5 mm in an earthquake, lower the capacity and raise displacement. Seismic anchors must be qualified for cracked concrete."
    he: "מניחים בטון סדוק, אלא אם הוכח שלא ייסדק בעומסי שירות לכל אורך חיי העוגן. סדקים, עד 0.3 מ\"מ בשירות ו-0.5 מ\"מ ברעידת אדמה, מקטינים את התסבולת ומגדילים תזוזה. עוגן סייסמי חייב אישור לבטון סדוק."
    it: "Si assume fessurato, salvo dimostrare che non si fessurerà in esercizio per tutta la vita dell'ancorante. Le fessure, attese fino a 0,3 mm in esercizio e 0,5 mm nel sisma, riducono la resistenza e aumentano gli spostamenti. Per il sisma serve la qualifica per fessurato."
    zh-Hant: "除非能證明錨栓使用壽命內、正常使用荷載下不會開裂，否則一律假設為開裂混凝土。裂縫寬度預期在使用狀態小於 0.3 mm、地震時約 0.5 mm，會降低承載力並增加位移。耐震用錨栓須通過開裂混凝土認證。"
  keywords:
    en: uncracked allowed, assume, default, how wide, expected, earthquake
    he: לא סדוק, להניח, ברירת מחדל, רוחב סדק, רעידת אדמה
    it: non fessurato, assumere, larghezza, apertura, sisma
    zh-Hant: 非開裂, 假設, 預設, 多寬, 地震
  values: [{name: crack_width, value: 0.3, unit: mm}, {name: seismic_crack_width, value: 0.5, unit: mm}]
hitting-rebar:
  locator: "§2.1.2"
  about: [hilti]
  title: {en: Hitting reinforcement while drilling, he: פגיעה בזיון בזמן הקידוח, it: Se forando si incontra l'armatura, zh-Hant: 鑽孔碰到鋼筋怎麼辦}
  text:
    en: "Avoid cutting reinforcement. If it cannot be avoided, consult the responsible design engineer first."
    he: "יש להימנע מחיתוך הזיון. אם אין ברירה, מתייעצים קודם עם המהנדס המתכנן האחראי."
    it: "Evita di tagliare l'armatura. Se è inevitabile, consulta prima l'ingegnere progettista responsabile."
    zh-Hant: "應避免切斷鋼筋；無法避免時，須先諮詢負責的設計工程師。"
  keywords:
    en: hit rebar, cut through, drill through steel bar
    he: נתקלתי בברזל, לחתוך, לקדוח דרך
    it: trovato un ferro, tagliare, beccato, incontro
    zh-Hant: 打到鋼筋, 鑽到, 遇到, 切斷, 鑽斷, 切割
aggregates:
  locator: "§2.1.2"
  about: [hilti]
  title: {en: How the aggregate affects drilling and capacity, he: השפעת האגרגט על הקידוח ועל התסבולת, it: Effetto degli inerti su foratura e resistenza, zh-Hant: 粒料對鑽孔與承載力的影響}
  text:
    en: "Hard aggregate such as granite wears bits faster and slows drilling, but usually raises the concrete cone load. Lightweight aggregate lowers tension and shear capacity."
    he: "אגרגט קשה כמו גרניט שוחק מקדחים ומאט את הקידוח, אך בדרך כלל מעלה את עומס קונוס הבטון. אגרגט קל מקטין את תסבולת השליפה והגזירה."
    it: "Inerti duri come il granito consumano le punte e rallentano la foratura, ma di solito aumentano il carico del cono. Gli inerti leggeri riducono trazione e taglio."
    zh-Hant: "花崗岩等硬粒料使鑽頭磨損較快、鑽孔較慢，但錐體破壞荷載通常較高；輕質粒料的抗拉與抗剪能力較低。"
  keywords:
    en: gravel, hardness, bit wear
    he: חצץ, קשיות, שחיקה
    it: aggregato, durezza, usura
    zh-Hant: 骨料, 骨材, 硬度, 磨損
concrete-weights:
  locator: "§2.1.2"
  about: [hilti]
  title: {en: Unit weights of normal and lightweight concrete, he: משקל מרחבי של בטון רגיל וקל, it: Peso del calcestruzzo normale e leggero, zh-Hant: 常重與輕質混凝土的單位重}
  text:
    en: "Normal weight 145-155 pcf (ASTM C33); sand-lightweight 105-115 and all-lightweight 85-110 (C330); insulating 15-90 (C332). Structural lightweight means 85-115 pcf. 1 pcf is 16 kg/m³."
    he: "רגיל 145-155 pcf (ASTM C33); קל עם חול 105-115 וקל לגמרי 85-110 (C330); מבודד 15-90 (C332). בטון קל מבני: 85-115 pcf. כל pcf הוא 16 kg/m³."
    it: "Normale 145-155 pcf (ASTM C33); leggero con sabbia 105-115 e tutto leggero 85-110 (C330); isolante 15-90 (C332). Leggero strutturale: 85-115 pcf. 1 pcf vale 16 kg/m³."
    zh-Hant: "常重 145-155 pcf（ASTM C33）；砂質輕質 105-115、全輕質 85-110（C330）；隔熱 15-90（C332）。結構用輕質混凝土為 85-115 pcf。1 pcf 約 16 kg/m³。"
  keywords:
    en: density, pcf, structural lightweight
    he: צפיפות
    it: densità, peso specifico
    zh-Hant: 密度, 容重, 單位重量
admixtures:
  locator: "§2.1.4"
  about: [hilti]
  title: {en: Admixtures and fly ash in the concrete, he: מוספים ואפר פחם בבטון, it: Additivi e ceneri volanti nel calcestruzzo, zh-Hant: 混凝土添加物與飛灰}
  text:
    en: "Anchors are tested in plain concrete without admixtures. Admixtures, fly ash and unusual aggregates may affect an anchor in ways that a cylinder test does not show: the designer must allow for them, or ask Hilti."
    he: "עוגנים נבדקים בבטון רגיל ללא מוספים. מוספים, אפר פחם ואגרגטים חריגים עשויים להשפיע על העוגן בלי שבדיקת לחיצה תראה זאת: על המתכנן להתחשב בכך או לשאול את הילטי."
    it: "Gli ancoranti sono provati in calcestruzzo senza additivi. Additivi, ceneri volanti e inerti insoliti possono influire senza che la prova a compressione lo mostri: il progettista deve tenerne conto, o chiedere a Hilti."
    zh-Hant: "錨栓是在不含添加物的普通混凝土中測試。添加物、飛灰與特殊粒料的影響未必反映在抗壓試驗上，設計師應自行考量或洽喜利得。"
  keywords:
    en: additives
    he: תוספים
    it: aggiunte
    zh-Hant: 外加劑, 摻料, 粉煤灰
masonry-voids:
  locator: "§2.1.3"
  about: [hilti]
  asked_by: [hollow_block unless figure_wanted hus4]
  title: {en: Anchoring in block or brick that may be hollow, he: עיגון בבלוק או בלבנים שעשויים להיות חלולים, it: Ancorare in blocchi o mattoni che possono essere cavi, zh-Hant: 可能有空隙的砌塊或磚牆怎麼錨固}
  text:
    en: "Both kinds of anchor suit grouted block; for brick, use adhesive. Where there are or may be voids, or the masonry is old or unknown, use no mechanical anchor, and set the adhesive in a screen tube (mesh sleeve) so that it cannot run away."
    he: "שני סוגי העוגנים מתאימים לבלוק ממולא; ללבנים מומלץ עוגן כימי. כשיש או ייתכנו חללים, או בקיר ישן או לא מוכר, לא משתמשים בעוגן מכני, והדבק מוזרק לשרוול רשת כדי שלא יברח."
    it: "Nei blocchi riempiti vanno entrambi i tipi; nei mattoni, il chimico. Se ci sono o possono esserci vuoti, o la muratura è vecchia o ignota, niente ancoranti meccanici, e la resina va in una bussola a rete (calza) perché non coli."
    zh-Hant: "灌漿砌塊可用化學或機械錨栓；黏土磚建議用化學錨栓。有或可能有空隙、老舊或狀況不明的磚牆，不可用機械錨栓，化學錨栓須加網狀套管，防止藥劑流失。"
  keywords:
    en: voids, cavity, empty, screen tube, sieve, resin runs away, chemical or mechanical, old wall, recommended
    he: חללים, ריק, שרוול רשת, הדבק בורח, כימי או מכני, קיר ישן, מומלץ
    it: vuoti, cavità, calza, retina, resina cola, chimico o meccanico, muro vecchio, consigliato
    zh-Hant: 空心, 裡面空的, 空洞, 套管, 網套, 膠流掉, 漏膠, 化學錨栓, 機械錨栓, 老舊, 紅磚, 建議
drilling-hollow-masonry:
  locator: "§2.1.3"
  about: [hilti]
  title: {en: "Drilling hollow masonry: hammer action off", he: "קידוח בבלוק חלול: בלי הלימה", it: "Forare muratura cava: senza percussione", zh-Hant: 空心磚鑽孔要關掉錘擊}
  text:
    en: "Unless told otherwise, drill with rotation only, hammer action off. Hammering spalls the inside of the face shell, which weakens the fixing."
    he: "אם לא נאמר אחרת, קודחים בסיבוב בלבד, בלי הלימה (דפיקה). הלימה שוברת את פנים דופן הבלוק ומחלישה את העיגון."
    it: "Salvo diversa indicazione, fora a sola rotazione, senza percussione. La percussione scheggia l'interno della parete del blocco e indebolisce il fissaggio."
    zh-Hant: "除非另有指定，應只用旋轉模式、關閉錘擊，以免表層內側剝落而削弱錨固。"
  keywords:
    en: hammer drill mode, rotary only, spalling
    he: מצב פטישון, דפיקה, סיבוב
    it: modalità, rotopercussione, rotazione
    zh-Hant: 電鎚模式, 衝擊, 震動, 旋轉, 剝落
masonry-strengths:
  locator: "§2.1.3"
  about: [hilti]
  title: {en: "Strengths of block, brick and grout", he: "חוזק בלוקים, לבנים ודיוס", it: "Resistenza di blocchi, mattoni e malta di riempimento", zh-Hant: 砌塊、黏土磚與灌漿的抗壓強度}
  text:
    en: "Concrete blocks (ASTM C90) run from 1250 to over 4800 psi, and the built wall seldom exceeds 210 kgf/cm². Grout (C476) is at least 2000 psi. Clay bricks (C62 solid, C652 hollow) run from 1250 to over 25,000 psi."
    he: "בלוקי בטון (ASTM C90): מ-1250 עד מעל 4800 psi, והקיר הבנוי בדרך כלל עד 210 kgf/cm². דיוס (C476): לפחות 2000 psi. לבני חימר (C62 מלאות, C652 חלולות): מ-1250 עד מעל 25,000 psi."
    it: "I blocchi (ASTM C90) vanno da 1250 a oltre 4800 psi, e il muro di rado supera 210 kgf/cm². Il riempimento (C476) è di almeno 2000 psi. I mattoni (C62 pieni, C652 forati) da 1250 a oltre 25.000 psi."
    zh-Hant: "混凝土砌塊（ASTM C90）為 1250 至 4800 psi 以上，砌成後通常不超過 210 kgf/cm²；灌漿（C476）至少 2000 psi；黏土磚（實心 C62、空心 C652）為 1250 至 25,000 psi 以上。"
  keywords:
    en: compressive strength, CMU, minimum grout
    he: חוזק לחיצה
    it: resistenza a compressione
    zh-Hant: 抗壓強度, 最低
  values: [{name: grout_strength, value: 2000, unit: psi}]
grout-and-mortar:
  locator: "§2.1.3"
  about: [hilti]
  title: {en: Grout and mortar; full and partial grouting, he: דיוס וטיט; מילוי מלא וחלקי, it: Boiacca e malta; riempimento totale e parziale, zh-Hant: 水泥漿與砂漿；完全與部分灌漿}
  text:
    en: "Grout is pourable, may lack aggregate and fills voids; mortar is stiff, holds fine aggregate and bonds the units. A wall is fully grouted if every cell is filled, partially if only the reinforced ones are."
    he: "דיוס ניתן ליציקה, לא תמיד מכיל אגרגט וממלא חללים; טיט סמיך, מכיל אגרגט דק ומדביק את הבלוקים. קיר ממולא כולו כשכל התאים מלאים, וחלקית כשרק התאים המזוינים."
    it: "La boiacca è colabile, può essere senza inerti e riempie i vuoti; la malta è densa, ha inerti fini e lega i blocchi. Il muro è interamente riempito se lo è ogni cella, parzialmente se solo quelle armate."
    zh-Hant: "水泥漿可灌注、不一定含粒料，用來填補空隙；砂漿較稠、含細粒料，用來黏結磚塊。所有空腔都灌漿為完全灌漿，只灌有鋼筋者為部分灌漿。"
published-values:
  locator: "§1.1, §1.2"
  about: [hilti]
  title: {en: "The manual's figures, approvals and site tests", he: "ערכי המדריך, האישורים ובדיקות באתר", it: "Valori del manuale, omologazioni e prove in sito", zh-Hant: 手冊數值、認證報告與現場試驗}
  text:
    en: "The figures come from tests and calculation, and may differ from an approval report (ICC-ES, COLA); not all are covered by one. Base materials vary, so only site tests show the real performance. Check that the approval covers your use; accepting it is up to the local authority."
    he: "הערכים מבוססים על ניסויים וחישוב ועשויים להיות שונים מדוח אישור (ICC-ES, COLA); לא כולם מכוסים באישור. חומרי התשתית משתנים, ורק בדיקות באתר מראות את הביצועים בפועל. ודאו שהאישור מכסה את השימוש; קבלתו בידי הרשות."
    it: "I valori vengono da prove e calcoli e possono differire da un rapporto (ICC-ES, COLA); non tutti ne sono coperti. I supporti variano: solo le prove in sito danno la prestazione reale. Controlla che l'omologazione copra l'uso; accettarla spetta all'autorità."
    zh-Hant: "數值來自試驗與計算，可能與核准報告（ICC-ES、COLA）不同，也非全部有認證依據。基材差異大，實際效果須經現場試驗確認。請確認用途在認證範圍內；是否接受由主管機關決定。"
  keywords:
    en: differs from ESR, unlisted base material
    he: שונה מהדוח
    it: diverso dal rapporto
    zh-Hant: 不一樣, 不一致, 未載明的基材
contact:
  locator: "§1.1"
  about: [hilti]
  title: {en: Contacting Hilti Taiwan, he: יצירת קשר עם הילטי טייוואן, it: Contatti di Hilti Taiwan, zh-Hant: 聯絡喜利得台灣}
  text:
    en: "Technical support and customer service: 0800-221-036, www.hilti.com.tw. Office: 24F, 16 Xinzhan Road, Banqiao, New Taipei."
    he: "תמיכה טכנית ושירות לקוחות: 0800-221-036, www.hilti.com.tw. משרד: 24F, 16 Xinzhan Road, Banqiao, New Taipei."
    it: "Assistenza tecnica e servizio clienti: 0800-221-036, www.hilti.com.tw. Sede: 24F, 16 Xinzhan Road, Banqiao, New Taipei."
    zh-Hant: "技術支援與客服電話：0800-221-036，www.hilti.com.tw。地址：新北市板橋區新站路 16 號 24 樓。"
  keywords:
    en: phone number, hotline, call, technical support, customer service, address, website
    he: מספר טלפון, להתקשר, תמיכה טכנית, שירות לקוחות, כתובת, אתר
    it: numero di telefono, chiamare, assistenza tecnica, supporto, indirizzo, sito
    zh-Hant: 電話, 客服, 專線, 技術支援, 技術支持, 聯繫, 地址, 網站
services:
  locator: "喜利得工程服務"
  about: [hilti]
  title: {en: Hilti's engineering services and PROFIS software, he: שירותי ההנדסה של הילטי ותוכנת PROFIS, it: Servizi di ingegneria Hilti e software PROFIS, zh-Hant: 喜利得工程服務與 PROFIS 軟體}
  text:
    en: "In Taiwan Hilti offers site pull tests of anchors and rebar, installation training and design help. PROFIS Engineering is its cloud software for anchors, base plates and post-installed rebar; the Engineering Centre (www.hilti.com.tw/engineering) has advice, webinars and articles."
    he: "בטייוואן הילטי מציעה בדיקות שליפה באתר לעוגנים ולקוצים, הדרכת התקנה וסיוע בתכן. PROFIS Engineering היא תוכנת הענן שלה לעוגנים, לפלטות בסיס ולקוצים; ב-Engineering Centre (www.hilti.com.tw/engineering) יש ייעוץ, וובינרים ומאמרים."
    it: "A Taiwan Hilti offre prove di estrazione in sito, formazione alla posa e supporto al progetto. PROFIS Engineering è il suo software cloud per ancoranti, piastre e ferri di ripresa; l'Engineering Centre (www.hilti.com.tw/engineering) ha consulenza, webinar e articoli."
    zh-Hant: "喜利得在台灣提供錨栓與植筋的現場拉拔測試、安裝教育訓練及設計協助。PROFIS Engineering 是設計錨栓、底板與後置植筋的雲端軟體；工程中心（www.hilti.com.tw/engineering）提供諮詢、網路講座與文章。"
  keywords:
    en: design software, program, training, pull test service, webinar
    he: תוכנה, הדרכה, שירות בדיקות שליפה
    it: programma, formazione, servizio prove
    zh-Hant: 軟件, 教育訓練, 培訓, 拉拔測試服務, 工程中心
quality-system:
  locator: "§1.5"
  about: [hilti]
  title: {en: Hilti's quality system, he: מערכת האיכות של הילטי, it: Il sistema qualità di Hilti, zh-Hant: 喜利得的品質系統}
  text:
    en: "Hilti is certified to ISO 9001 and ISO 14001."
    he: "הילטי מוסמכת לפי ISO 9001 ו-ISO 14001."
    it: "Hilti è certificata ISO 9001 e ISO 14001."
    zh-Hant: "喜利得通過 ISO 9001 與 ISO 14001 認證。"
  keywords:
    en: ISO certification
    he: הסמכת ISO
    it: certificazione ISO
    zh-Hant: ISO 認證, 質量體系
unit-conversions:
  locator: "§4.2.1"
  about: [hilti]
  title: {en: Conversion factors between inch-pound and SI units, he: מקדמי המרה בין יחידות אמריקאיות ל-SI, it: Fattori di conversione tra unità imperiali e SI, zh-Hant: 英制與公制單位換算係數}
  text:
    en: "1 in = 25.4 mm; 1 ft = 0.3048 m; 1 in² = 645.16 mm²; 1 lbf = 4.4482 N; 1 kN = 224.81 lbf; 1 MPa = 145.04 psi; 1 ksi = 6.8948 MPa; 1 psf = 47.88 N/m²; 1 ft-lb = 1.3558 Nm; 1 in-lb = 0.113 Nm; 1 US gal = 3.7854 l."
    he: "1 in = 25.4 mm; 1 ft = 0.3048 m; 1 in² = 645.16 mm²; 1 lbf = 4.4482 N; 1 kN = 224.81 lbf; 1 MPa = 145.04 psi; 1 ksi = 6.8948 MPa; 1 psf = 47.88 N/m²; 1 ft-lb = 1.3558 Nm; 1 in-lb = 0.113 Nm; 1 US gal = 3.7854 l."
    it: "1 in = 25,4 mm; 1 ft = 0,3048 m; 1 in² = 645,16 mm²; 1 lbf = 4,4482 N; 1 kN = 224,81 lbf; 1 MPa = 145,04 psi; 1 ksi = 6,8948 MPa; 1 psf = 47,88 N/m²; 1 ft-lb = 1,3558 Nm; 1 in-lb = 0,113 Nm; 1 US gal = 3,7854 l."
    zh-Hant: "1 in = 25.4 mm；1 ft = 0.3048 m；1 in² = 645.16 mm²；1 lbf = 4.4482 N；1 kN = 224.81 lbf；1 MPa = 145.04 psi；1 ksi = 6.8948 MPa；1 psf = 47.88 N/m²；1 ft-lb = 1.3558 Nm；1 in-lb = 0.113 Nm；1 US gal = 3.7854 l。"
  keywords:
    en: convert, multiplier, psi, ksi, foot pounds, gallon
    he: להמיר, כופל
    it: convertire, moltiplicatore
    zh-Hant: 轉換, 乘數, 加侖
soft-conversion:
  locator: "§4.2.1"
  about: [hilti]
  asked_by: [inch_bit]
  title: {en: Never swap an inch drill bit for a metric one, he: אין להחליף מקדח אינצ׳י במטרי, it: Mai sostituire una punta in pollici con una metrica, zh-Hant: 鑽頭不可用英制公制互相替代}
  text:
    en: "A rounded (soft) conversion does not apply to drill bits: a mechanical anchor needs exactly its specified inch or metric bit."
    he: "המרה מעוגלת (רכה) אינה חלה על מקדחים: עוגן מכני דורש בדיוק את המקדח שנקבע לו, אינצ׳י או מטרי."
    it: "La conversione arrotondata non vale per le punte: un ancorante meccanico richiede esattamente la punta specificata, in pollici o metrica."
    zh-Hant: "軟轉換不適用於鑽頭：機械錨栓必須使用指定的英制或公制鑽頭。"
  keywords:
    en: imperial bit instead, substitute, soft conversion, inch bit, use instead of metric
    he: במקום, תחליף, מקדח באינצים במקום
    it: al posto, sostituire, punta in pollici al posto
    zh-Hant: 代替, 代用, 軟轉換, 英制鑽頭, 公制鑽頭
astm-standards:
  locator: "§4.1.1"
  about: [hilti]
  title: {en: The ASTM standards that the manual cites, he: תקני ASTM שהמדריך מפנה אליהם, it: Le norme ASTM citate dal manuale, zh-Hant: 手冊引用的 ASTM 標準}
  text:
    en: "E488 anchor strength in concrete; E1512 bond of adhesive anchors; E119 fire tests; E8 metals in tension; B117 salt spray; B695 mechanical zinc; F436 washers; F593 stainless bolts; C39 concrete cylinders; C42 cores; C90 blocks; C270 mortar; C881 and C882 epoxy bonding; D638, D648 and D695 plastics in tension, heat and compression."
    he: "E488 חוזק עוגנים בבטון; E1512 הידבקות עוגנים כימיים; E119 בדיקות אש; E8 מתיחת מתכות; B117 ערפל מלח; B695 אבץ מכני; F436 דסקיות; F593 ברגי נירוסטה; C39 גלילי בטון; C42 גלעינים; C90 בלוקים; C270 טיט; C881 ו-C882 הדבקת אפוקסי; D638, D648 ו-D695 פלסטיק במתיחה, בחום ובלחיצה."
    it: "E488 resistenza degli ancoranti; E1512 aderenza dei chimici; E119 prove al fuoco; E8 trazione dei metalli; B117 nebbia salina; B695 zincatura meccanica; F436 rondelle; F593 bulloni inox; C39 cilindri; C42 carote; C90 blocchi; C270 malte; C881 e C882 adesivi epossidici; D638, D648 e D695 plastiche a trazione, calore e compressione."
    zh-Hant: "E488 混凝土中錨栓強度；E1512 黏結錨栓性能；E119 防火試驗；E8 金屬拉伸；B117 鹽霧；B695 機械鍍鋅；F436 墊片；F593 不鏽鋼螺栓；C39 圓柱抗壓；C42 鑽心；C90 砌塊；C270 砂漿；C881、C882 環氧黏結；D638、D648、D695 塑膠的拉伸、熱變形與抗壓。"
  keywords:
    en: E488, E1512, B117, B695, F436, C39, C42, C881, C882, D695, salt spray
    he: ערפל מלח
    it: nebbia salina
    zh-Hant: 鹽霧試驗
