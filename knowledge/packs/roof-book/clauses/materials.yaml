timber-grading:
  locator: §D.3a p. 21
  about: [roof_timber]
  title:
    en: The stamp gives timber's strength
    he: ההטבעה קובעת את חוזק העץ
    it: La resistenza del legno è data dal timbro
    zh-Hant: 木材強度以等級印記為準
  text:
    en: Timber is graded at the sawmill, and the class stamped on the beam's end gives its strength. Never judge strength by the country of origin. The designer regrades on site only where the timber seems not to match its stamp.
    he: העץ ממוין במנסרה, והסוג המוטבע בקצה הקורה קובע את חוזקה. אין לקבוע חוזק לפי מדינת המוצא. המתכנן ממיין באתר רק אם יש חשש שהקורות אינן תואמות להטבעה.
    it: Il legno è classificato in segheria e la classe timbrata in testa alla trave ne dà la resistenza. Mai giudicarla dal paese d'origine. Il progettista riclassifica in cantiere solo se dubita che il legno corrisponda al timbro.
    zh-Hant: 木材在鋸木廠分級，強度以樑端的等級印記為準，絕不可憑產地國判斷。只有懷疑木料與印記不符時，設計者才需在現場重新分級。
  keywords:
    en: marking, Finnish, Swedish, Russian, Romanian, imported, stronger, sort, how to know, identify, weaker, Finland, Russia, Sweden, comes from, tell, know what I have, printed on the end, origin, country
    he: חותמת, סימון, ארץ מוצא, פינלנד, פיני, רוסי, שוודי, רומני, חזק יותר, מיון, יודעים, חלש, רוסיה, שוודיה, רומניה, איך יודעים, מאיפה
    it: marchio, marcatura, provenienza, finlandese, austriaco, russo, più resistente, riconoscere, più debole, Finlandia, Russia, Svezia, come capisco, timbro, paese
    zh-Hant: 標記, 鋼印, 蓋章, 原產地, 芬蘭, 俄羅斯, 進口, 比較強, 產地, 怎麼看, 印章, 哪國

timber-quality:
  locator: §D.3a p. 21
  about: [roof_timber]
  title:
    en: What makes timber strong
    he: מה משפיע על חוזק העץ
    it: Da che cosa dipende la resistenza del legno
    zh-Hant: 影響木材強度的因素
  text:
    en: Density and knots decide timber's strength. Trees from warm, rainy regions grow fast and are less dense and weaker; knots weaken a beam. Sawmill grading allows for both.
    he: צפיפות ועיניים קובעות את חוזק העץ. עצים מאזורים חמים וגשומים גדלים מהר, ולכן צפיפותם וחוזקם נמוכים; עיניים מחלישות את הקורה. המיון במנסרה מביא זאת בחשבון.
    it: Dipende da densità e nodi. Gli alberi di zone calde e piovose crescono in fretta e sono meno densi e più deboli; i nodi indeboliscono la trave. La classificazione in segheria ne tiene conto.
    zh-Hant: 強度取決於密度與木節。溫暖多雨地區的樹長得快，密度與強度較低；木節會削弱樑。鋸木廠分級時已考慮這兩點。
  keywords:
    en: factors, affect, influence, knot, tropical, climate, defects, look for, quality, good timber, faults
    he: גורמים, סיקוסים, אקלים, פגמים, איכות
    it: fattori, influisce, clima, difetti, qualità
    zh-Hant: 節疤, 氣候, 速生, 缺陷, 品質

finnish-timber:
  locator: §D.3a p. 21
  about: [roof_timber]
  title:
    en: Finnish 5 and 6 as strength classes
    he: פיני 5 ופיני 6 כדרגות חוזק
    it: Finlandese 5 e 6 come classi di resistenza
    zh-Hant: 芬蘭材 5 級與 6 級的強度等級
  text:
    en: Take Finnish 5 as C30 and Finnish 6 as C24 (classes of SI 1556 table A-1). The stamp on the beam governs.
    he: פיני 5 שקול ל-C30 ופיני 6 ל-C24 (לפי ת"י 1556 טבלה א'-1). ההטבעה על הקורה היא הקובעת.
    it: Il finlandese 5 vale C30 e il finlandese 6 vale C24 (classi della SI 1556, tabella A-1). Fa fede il timbro sulla trave.
    zh-Hant: 芬蘭 5 級視為 C30，芬蘭 6 級視為 C24（SI 1556 表 A-1），以樑上的印記為準。
  keywords:
    en: equivalent, corresponds, equal, convert, which class, grade
    he: מקביל, שווה, המרה, איזה סוג, דרגה
    it: equivale, corrisponde, quale classe
    zh-Hant: 相當於, 對應, 等於, 換算

planing:
  locator: §D.3a p. 21
  about: [roof_timber]
  title:
    en: Nominal and real timber sizes
    he: מידות נומינליות ומידות בפועל
    it: Misure nominali e reali del legno
    zh-Hant: 木料的標稱與實際尺寸
  text:
    en: Planing takes 5 mm off each way, so pine 5x10, 5x15 and 5x20 become 45x95, 45x145 and 45x195 mm. Whitewood (spruce) is not planed, and is 44 mm wide at full depth.
    he: 'ההקצעה מורידה 5 מ"מ בכל כיוון: אורן 5x10, 5x15 ו-5x20 יוצא 45x95, 45x145 ו-45x195 מ"מ. עץ לבן (אשוח) אינו מוקצע, ורוחבו 44 מ"מ בגובה מלא.'
    it: 'La piallatura toglie 5 mm per lato della sezione: il pino 5x10, 5x15 e 5x20 diventa 45x95, 45x145 e 45x195 mm. L''abete (legno bianco) non si pialla ed è largo 44 mm ad altezza piena.'
    zh-Hant: 刨光後寬、高各少 5 mm：松木 5x10、5x15、5x20 成為 45x95、45x145、45x195 mm。白木（雲杉）不刨光，寬 44 mm，高度足尺。
  keywords:
    en: planed, sawn, lose, difference, what is whitewood, fir
    he: מוקצע, יורד, הבדל, מה זה עץ לבן, מקציעים
    it: piallato, grezzo, perde, differenza
    zh-Hant: 毛料, 損失, 差別
  values: [{name: planing_loss, value: 5, unit: mm}, {name: whitewood_width, value: 44, unit: mm}]

stock-sizes:
  locator: §D.3a p. 21
  about: [roof_timber]
  title:
    en: Common solid timber sections
    he: חתכים נפוצים של עץ גושני
    it: Sezioni correnti del legno massiccio
    zh-Hant: 常見的實木斷面
    zh-Hans: 常见的实木截面
  text:
    en: 'Rafters come as 5x10, 5x15 and 5x20 cm. Larger stock: 7x10, 7x15, 7x20, 10x15, 10x20, 15x15, 15x20, 15x25, 15x30, 20x20, 20x25, 20x30, 25x25 and 30x30. Other sizes are made to order.'
    he: 'קורות גג: 5x10, 5x15 ו-5x20 ס"מ. חתכים גדולים: 7x10, 7x15, 7x20, 10x15, 10x20, 15x15, 15x20, 15x25, 15x30, 20x20, 20x25, 20x30, 25x25 ו-30x30. מידות אחרות בהזמנה.'
    it: 'Travetti: 5x10, 5x15 e 5x20 cm. Sezioni maggiori: 7x10, 7x15, 7x20, 10x15, 10x20, 15x15, 15x20, 15x25, 15x30, 20x20, 20x25, 20x30, 25x25 e 30x30. Altre misure su richiesta.'
    zh-Hant: 椽條有 5x10、5x15、5x20 cm；較大的有 7x10、7x15、7x20、10x15、10x20、15x15、15x20、15x25、15x30、20x20、20x25、20x30、25x25、30x30，其他尺寸須訂製。
    zh-Hans: 椽子有 5x10、5x15、5x20 cm；较大的有 7x10、7x15、7x20、10x15、10x20、15x15、15x20、15x25、15x30、20x20、20x25、20x30、25x25、30x30，其他尺寸须订制。
  keywords:
    en: available, standard sizes, market, list, exist, sold, sizes, comes in, buy
    he: מידות סטנדרטיות, קיימים, בשוק, בארץ, להשיג, נמכר, מידות
    it: commerciali, disponibili, standard, comuni, in commercio, misure
    zh-Hant: 常用規格, 市面, 現貨, 市售, 規格

half-rule:
  locator: §D.3a p. 21
  about: [roof_timber]
  title:
    en: Rule of thumb for allowed stress
    he: כלל אצבע למאמץ המותר
    it: Regola pratica per la tensione ammissibile
    zh-Hant: 容許應力的經驗法則
    zh-Hans: 允许应力的经验法则
  text:
    en: As a rule of thumb the allowed stress is about half the characteristic strength. In a calculation, multiply the strength by 0.8/1.5 and use factored loads.
    he: ככלל אצבע, המאמץ המותר הוא כחצי מהחוזק האופייני. בחישוב מכפילים את החוזק ב-0.8/1.5 ומשתמשים בעומסי תכן.
    it: Come regola pratica la tensione ammissibile è circa la metà della resistenza caratteristica. Nel calcolo si moltiplica la resistenza per 0,8/1,5 e si usano carichi fattorizzati.
    zh-Hant: 依經驗法則，容許應力約為特徵強度的一半；正式計算時強度乘以 0.8/1.5，並採用係數化載重。
    zh-Hans: 依经验法则，允许应力约为特征强度的一半；正式计算时强度乘以 0.8/1.5，并采用设计荷载。
  keywords:
    en: roughly, quick estimate, table values directly
    he: בערך, הערכה מהירה, ערכי הטבלה
    it: a spanne, regola empirica, valori di tabella
    zh-Hant: 粗估, 估算, 表值

timber-factors:
  locator: §D.4a p. 25
  about: [roof_timber]
  title:
    en: Timber correction factors
    he: מקדמי התיקון לעץ
    it: Coefficienti correttivi del legno
    zh-Hant: 木材的修正係數
  text:
    en: The allowed stress is the characteristic strength × K1/K3. K1 = 0.8 is for loading beyond ten years, K2 = 1.0 for section size and K3 = 1.5 for creep.
    he: המאמץ המותר הוא החוזק האופייני כפול K1/K3. מקדם זמן העמסה מעל עשר שנים K1 = 0.8, מקדם גודל החתך K2 = 1.0, ומקדם הזחילה K3 = 1.5.
    it: La tensione ammissibile è la resistenza caratteristica × K1/K3. K1 = 0,8 per carichi oltre i dieci anni, K2 = 1,0 per la dimensione della sezione e K3 = 1,5 per la viscosità.
    zh-Hant: 容許應力為特徵強度 × K1/K3：載重期超過十年 K1 = 0.8，斷面尺寸 K2 = 1.0，潛變 K3 = 1.5。
    zh-Hans: 允许应力为特征强度 × K1/K3：荷载持续期超过十年 K1 = 0.8，截面尺寸 K2 = 1.0，蠕变 K3 = 1.5。
  keywords:
    en: load duration factor, creep factor, modification, size factor, K1, K2, K3, rafter calculation
    he: משך העמסה, K1, K2, K3, חישוב קורת עץ
    it: durata del carico, creep, scorrimento viscoso, correzione, K1, K2, K3
    zh-Hant: 蠕變係數, 徐變, 持續時間, 調整係數, K1, K2, K3
  values: [{name: load_duration, value: 0.8}, {name: section_size, value: 1}, {name: creep, value: 1.5}]

glulam-advice:
  locator: §D.3a p. 21
  about: [glulam]
  title:
    en: Glued laminated timber
    he: עץ רב-שכבתי
    it: Legno lamellare
    zh-Hant: 集成材
    zh-Hans: 胶合木
  text:
    en: 'Glulam is not necessarily stronger than solid timber: its inner layers are often of lower grade. Use only a licensed, competent maker, since bad gluing can part the layers and bring the roof down. The maker must give its strength and mark the beam; allowed stresses are in SI 1556 table A-2.'
    he: 'עץ רב-שכבתי אינו בהכרח חזק יותר מעץ גושני: השכבות הפנימיות לרוב מאיכות נמוכה. יש לעבוד רק עם יצרן בעל רישיון וידע, כי הדבקה לקויה עלולה להפריד את השכבות ולגרום לקריסה. היצרן חייב למסור נתוני חוזק ולסמן את הקורה; המאמצים המותרים בת"י 1556 טבלה א''-2.'
    it: 'Il lamellare non è per forza più resistente del massiccio: gli strati interni sono spesso di qualità inferiore. Serve un produttore autorizzato e competente, perché un cattivo incollaggio può separare le lamelle e causare il crollo. Il produttore deve dichiarare la resistenza e marcare la trave; le tensioni ammissibili sono nella SI 1556, tabella A-2.'
    zh-Hant: 集成材不一定比實木強，內層常用較差的木料。須向有執照且具專業的製造商採購，膠合不良會脫層而倒塌。製造商須提供強度數據並在樑上標示；容許應力見 SI 1556 表 A-2。
    zh-Hans: 胶合木不一定比实木强，内层常用较差的木料。须向有执照且具专业的制造商采购，胶合不良会脱层而倒塌。制造商须提供强度数据并在梁上标示；允许应力见 SI 1556 表 A-2。
  keywords:
    en: compare, better, watch out, supplier, delamination, mistake, really stronger, worth, salesman, glued, layers
    he: לעומת, עדיף, חזקה יותר, לשים לב, ספק, טעות, באמת חזק יותר, שכבות, הדבקה, כדאי
    it: confronto, meglio, più forte, attenzione, fornitore, errore, davvero più resistente, strati, incollaggio, conviene
    zh-Hant: 比較, 更結實, 更強, 廠家, 誤解, 比較強, 膠合, 脫膠, 比實木

steel-substitution:
  locator: §D.3b p. 24
  about: [light_steel]
  title:
    en: Never swap thin-walled steel profiles
    he: אין להחליף פרופילי פלדה דקת דופן
    it: Mai sostituire i profili sottili in acciaio
    zh-Hant: 薄壁型鋼不可替換
  text:
    en: Do not build one maker's design with another's profiles. MiTek's steel yields at 300 or 400 MPa, while the common steel in Israel yields at 220 MPa; the swap can collapse the roof.
    he: אין לבצע תכנון של יצרן אחד בפרופילים של יצרן אחר. מאמץ הכניעה של פלדת מייטק הוא 300 או 400 MPa, ושל הפלדה הנפוצה בישראל 220 MPa; ההחלפה עלולה לגרום לקריסת הגג.
    it: 'Non si esegue il progetto di un produttore con i profili di un altro. L''acciaio MiTek snerva a 300 o 400 MPa, quello comune in Israele a 220 MPa: lo scambio può far crollare il tetto.'
    zh-Hant: 不可用別家的型鋼施作某家的設計。MiTek 鋼材的降伏強度為 300 或 400 MPa，以色列常見鋼材只有 220 MPa，替換可能使屋頂倒塌。
    zh-Hans: 不可用别家的型钢施工某家的设计。MiTek 钢材的屈服强度为 300 或 400 MPa，以色列常见钢材只有 220 MPa，替换可能使屋顶倒塌。
  keywords:
    en: substitute, replace, lookalike, local, ordinary steel, same size, other supplier, cheaper, yield strength, copy, same shape, local supplier, rolled locally, use instead
    he: תחליף, ספק אחר, מקומי, פלדה רגילה, אותה מידה, זול יותר, דומה, העתק, אותו פרופיל, יצרן מקומי, להחליף, זול
    it: cambiare, altro fornitore, locale, acciaio normale, stessa misura, snervamento, simili, economici, uguale, copia, fornitore locale, al posto, economico
    zh-Hant: 代用, 換成, 本地, 普通鋼, 同尺寸, 屈服強度, 便宜, 廠家, 仿的, 一樣尺寸, 代替
  values: [{name: common_yield, value: 220, unit: MPa}, {name: mitek_yield, value: 300, unit: MPa}, {name: mitek_high_yield, value: 400, unit: MPa}]

steel-profile-sizes:
  locator: §D.3b p. 24
  about: [light_steel_profile]
  title: {en: MiTek profile sizes, he: מידות פרופילי מייטק, it: Dimensioni dei profili MiTek, zh-Hant: MiTek 型鋼尺寸}
  text:
    en: USC140 chords are 140x44 mm, in 1.0, 1.2 or 1.5 mm steel. USW76 webs are 76x22 mm, in 1.2 mm steel. All yield at 300 MPa.
    he: קורות USC140 הן 140x44 מ"מ, בעובי 1.0, 1.2 או 1.5 מ"מ. אלכסוני USW76 הם 76x22 מ"מ, בעובי 1.2 מ"מ. מאמץ הכניעה 300 MPa.
    it: I correnti USC140 sono 140x44 mm, spessi 1,0, 1,2 o 1,5 mm. I diagonali USW76 sono 76x22 mm, spessi 1,2 mm. Snervamento 300 MPa.
    zh-Hant: USC140 弦桿為 140x44 mm，厚 1.0、1.2 或 1.5 mm；USW76 腹桿為 76x22 mm，厚 1.2 mm。降伏強度均為 300 MPa。
    zh-Hans: USC140 弦杆为 140x44 mm，厚 1.0、1.2 或 1.5 mm；USW76 腹杆为 76x22 mm，厚 1.2 mm。屈服强度均为 300 MPa。
  keywords:
    en: USC140, USW76, dimensions, catalogue, section, thickness, yield strength, light gauge
    he: USC140, USW76, פרופיל, מק"ט, חתך, עובי, כניעה
    it: USC140, USW76, misure, catalogo, sezione, spessore, snervamento
    zh-Hant: USC140, USW76, 規格, 型號, 斷面, 厚度, 降伏強度

galvanising:
  locator: §D.3b p. 24
  about: [light_steel]
  title:
    en: Galvanising of roof steel
    he: גלוון פלדת הגג
    it: Zincatura dell'acciaio del tetto
    zh-Hant: 屋頂鋼材的鍍鋅
  text:
    en: 'The Israeli standard requires 275 g/m² of zinc, counting both faces together: a coat of 20 microns (0.02 mm).'
    he: 'התקן הישראלי דורש 275 גרם אבץ למ"ר, בשני הצדדים יחד: ציפוי של 20 מיקרון (0.02 מ"מ).'
    it: 'La norma israeliana richiede 275 g/m² di zinco, sommando le due facce: uno strato di 20 micron (0,02 mm).'
    zh-Hant: 以色列標準要求鍍鋅量 275 g/m²（兩面合計），鋅層約 20 微米（0.02 mm）。
  keywords:
    en: galvanizing, galvanised, coating, weight, thickness, grams, per side, corrosion protection, zinc, light steel profiles, roof, how thick, microns, rust, skimped, how much zinc
    he: גילוון, מגולוון, עובי, משקל, לכל צד, אבץ, פרופילים, פלדה דקת דופן, כמה אבץ, מיקרון, גרם
    it: zincato, rivestimento, grammatura, grammi, spessore, per lato, profili sottili, quanto zinco, micron
    zh-Hant: 鍍層, 厚度, 克, 單面, 雙面, 輕鋼, 多厚, 鋅量, 幾克, 微米
  values: [{name: zinc_thickness, value: 0.02, unit: mm}]

light-steel-design:
  locator: §D.3b p. 24, §D.8 p. 36
  about: [light_steel]
  title:
    en: Thin-walled steel needs software
    he: פלדה דקת דופן מתכננים בתוכנה
    it: L'acciaio sottile si progetta con il software
    zh-Hant: 薄壁輕鋼須用軟體設計
    zh-Hans: 薄壁轻钢须用软件设计
  text:
    en: The simple hand method does not apply to thin-walled steel trusses. They are designed with the profile maker's software, usually free to designers who use that maker's profiles.
    he: שיטת החישוב הידנית אינה ישימה לאגדי פלדה דקת דופן. מתכננים אותם בתוכנה הייעודית של יצרן הפרופילים, לרוב ללא תשלום למי שמשתמש בפרופילים שלו.
    it: Il metodo manuale semplificato non vale per le capriate in parete sottile. Si progettano con il software del produttore dei profili, di solito gratuito per chi li usa.
    zh-Hant: 簡化手算法不適用於薄壁輕鋼桁架，須用型鋼廠的專用軟體設計；採用該廠型鋼時通常免費。
    zh-Hans: 简化手算法不适用于薄壁轻钢桁架，须用型钢厂的专用软件设计；采用该厂型钢时通常免费。
  keywords:
    en: program, by hand, manually, why, method, work out by hand, same as timber, capacity, allowable moment
    he: תוכנת מחשב, ידני, ביד, ידנית, כמו עץ, תסבולת
    it: programma, a mano, come il legno, portata
    zh-Hant: 軟件, 程式, 手算, 跟木桁架一樣, 承載力

lapped-joint:
  locator: §D.5a p. 26
  about: [nail]
  title:
    en: Lapped and nailed joint
    he: חיבור בחפייה ומסמור
    it: Giunto a sovrapposizione chiodato
    zh-Hant: 搭接釘合節點
  text:
    en: Two boards, usually 22 mm thick, clasp the main member, usually 44 mm thick. Nails are counted by SI 1556 tables B-1 and B-2 and spaced by its table C-1.
    he: שני לוחות, לרוב בעובי 22 מ"מ, חובקים את הקורה הראשית, לרוב בעובי 44 מ"מ. כמות המסמרים לפי ת"י 1556 טבלאות ב'-1 ו-ב'-2, והמרווחים לפי טבלה ג'-1.
    it: Due tavole, di solito da 22 mm, abbracciano la trave principale, di solito da 44 mm. I chiodi si contano con le tabelle B-1 e B-2 della SI 1556 e si distanziano con la C-1.
    zh-Hant: 以兩片通常厚 22 mm 的木板夾住通常厚 44 mm 的主桿。釘數依 SI 1556 表 B-1、B-2，間距依表 C-1。
  keywords:
    en: overlap, sandwich, web boards, thickness, conventional truss
    he: חיבור חובק, חפיפה, עובי לוחות האלכסון, חביקה
    it: guance, fazzoletti, spessore tavole dei diagonali
    zh-Hant: 夾板節點, 腹桿木板厚度, 夾接
  values: [{name: board, value: 22, unit: mm}, {name: main_member, value: 44, unit: mm}]

crowded-nails:
  locator: §D.5a p. 26
  about: [nail]
  title:
    en: Too many nails split the timber
    he: יותר מדי מסמרים סודקים את העץ
    it: Troppi chiodi spaccano il legno
    zh-Hant: 釘太密會使木材開裂
  text:
    en: Too many nails, too close together, split and crack the timber. Keep to the spacings of SI 1556 table C-1.
    he: מסמרים רבים מדי ובצפיפות גורמים לסדקים בעץ. יש לשמור על המרווחים שבת"י 1556 טבלה ג'-1.
    it: Troppi chiodi, troppo fitti, spaccano e fessurano il legno. Vanno rispettati gli interassi della SI 1556, tabella C-1.
    zh-Hant: 釘子太多太密會使木材劈裂、開裂，須遵守 SI 1556 表 C-1 的間距。
  keywords:
    en: more nails, extra nails, the more the better, crowd, dense, to be safe, bang in, few extra, double up, stronger, harm
    he: עוד מסמרים, הרבה, כמה שיותר, צפופים, ליתר ביטחון, להוסיף, לדפוק עוד, יותר מסמרים, מזיק
    it: più chiodi, tanti, abbondare, ravvicinati, per sicurezza, aggiungere, qualche chiodo in più
    zh-Hant: 多釘, 越多越好, 多打, 保險, 釘越多, 保險起見, 釘太密

nail-direction:
  locator: §D.15a p. 44
  about: [nail]
  title:
    en: Nail square to the grain
    he: מסמור בניצב לסיבים
    it: Chiodare perpendicolarmente alle fibre
    zh-Hant: 釘子須垂直木紋
  text:
    en: Nail only perpendicular to the grain. Purpose-made connectors ensure this, and the standard distance between nails.
    he: ממסמרים רק בניצב לסיבי העץ. מחברים ייעודיים מבטיחים זאת, וגם מרחק תקני בין המסמרים.
    it: Si chioda solo perpendicolarmente alle fibre. I connettori appositi lo garantiscono, insieme alla distanza corretta tra i chiodi.
    zh-Hant: 只能垂直於木紋（纖維）下釘；專用連接件可確保這一點及標準釘距。
  keywords:
    en: direction, end grain, parallel, along, fibres, skew, driven
    he: כיוון, במקביל, לאורך הסיבים, גדע, לדפוק
    it: direzione, di testa, parallelo, venatura, piantare
    zh-Hant: 方向, 順紋, 端面, 平行

nail-plate:
  locator: §D.5a p. 27
  about: [nail_plate]
  title:
    en: What a nail plate is
    he: מהו מחבר ממוסמר
    it: Che cos'è una piastra dentata
    zh-Hant: 什麼是釘板
    zh-Hans: 什么是齿板
  text:
    en: A nail-plate joint is two galvanised steel plates, 1 to 1.5 mm thick, with teeth punched out of them. Each tooth's capacity depends on the plate's angle to the grain; the maker's software sizes the plates.
    he: המחבר בנוי משתי פלטות פלדה מגולוונת בעובי 1 עד 1.5 מ"מ, שנלחצו מהן שיניים. כושר הנשיאה של כל שן תלוי בזווית בין המחבר לסיבים; גודל המחבר נקבע בתוכנת היצרן.
    it: Il giunto è fatto di due piastre in acciaio zincato, spesse da 1 a 1,5 mm, con denti punzonati. La portata di ogni dente dipende dall'angolo rispetto alle fibre; le dimensiona il software del produttore.
    zh-Hant: 釘板節點由兩片厚 1 至 1.5 mm、沖出齒釘的鍍鋅鋼板組成；每齒承載力隨釘板與木紋的夾角而變，尺寸由廠商軟體決定。
    zh-Hans: 齿板节点由两片厚 1 至 1.5 mm、冲出齿钉的镀锌钢板组成；每齿承载力随齿板与木纹的夹角而变，尺寸由厂商软件决定。
  keywords:
    en: gang nail, thickness, made of, material
    he: עובי, עשוי, חומר
    it: spessore, materiale, fatta
    zh-Hant: 厚度, 材質
  values: [{name: thinnest, value: 1, unit: mm}, {name: thickest, value: 1.5, unit: mm}]

nail-plate-pressing:
  locator: §D.5a p. 27
  about: [nail_plate]
  title:
    en: Nail plates are pressed in a factory
    he: מחבר ממוסמר מוחדר במכבש במפעל
    it: Le piastre dentate si pressano in fabbrica
    zh-Hant: 釘板須在工廠壓入
    zh-Hans: 齿板须在工厂压入
  text:
    en: Nail plates go in only with a press, in a truss factory. They cannot be hammered in on site.
    he: מחבר ממוסמר מחדירים רק במכבש, במפעל אגדים. אי אפשר להחדיר אותו בפטיש באתר.
    it: Le piastre dentate si inseriscono solo con una pressa, in stabilimento. Non si possono piantare a martello in cantiere.
    zh-Hant: 釘板只能在桁架工廠用壓力機壓入，不能在現場用鐵鎚敲入。
    zh-Hans: 齿板只能在桁架工厂用压力机压入，不能在现场用锤子敲入。
  keywords:
    en: hammer, knock, install, fit by hand, make on site, bash, whack, tap, mallet, hammer them in, refit
    he: לדפוק, להתקין, לייצר בשטח, ידנית, אגדים מתועשים, פטיש, מכבש, ביד, באתר
    it: battere, martellare, mazzetta, a mano, montare, martello, martellate, piantare, pressa
    zh-Hant: 錘子, 榔頭, 敲進去, 工地, 安裝, 手工, 敲, 鐵鎚, 砸, 壓機, 現場

nail-plated-span:
  locator: §D.5a p. 27
  about: [nail_plate]
  title:
    en: Longest span of nail-plated trusses
    he: מפתח מרבי לאגדים מתועשים
    it: Luce massima delle capriate a piastre dentate
    zh-Hant: 釘板桁架的最大跨距
    zh-Hans: 齿板桁架的最大跨度
  text:
    en: Nail-plated trusses can span up to 15 m with no middle support.
    he: אגדים במחבר ממוסמר מגיעים למפתח של עד 15 מ' ללא תמיכה אמצעית.
    it: Le capriate a piastre dentate arrivano a 15 m di luce senza appoggio intermedio.
    zh-Hant: 釘板桁架不設中間支承時，跨距可達 15 m。
    zh-Hans: 齿板桁架不设中间支座时，跨度可达 15 m。
  keywords:
    en: maximum span, prefabricated, factory, without intermediate support, clear
    he: מפתח מקסימלי, בלי עמוד באמצע
    it: prefabbricate, industriali, appoggio centrale
    zh-Hant: 預製, 最大跨度, 中間支撐, 柱子
  values: [{name: longest_span, value: 15, unit: m}]

truss-timber-thickness:
  locator: §D.5a p. 27
  about: [truss]
  title:
    en: Timber thickness in trusses
    he: עובי העץ באגדים
    it: Spessore del legno nelle capriate
    zh-Hant: 桁架木料的厚度
  text:
    en: The standard allows 38 mm timber in factory-made, nail-plated trusses, against 44 mm in conventional ones, which saves timber.
    he: התקן מתיר עץ בעובי 38 מ"מ באגדים מתועשים, לעומת 44 מ"מ באגדים קונבנציונליים, וכך נחסך עץ.
    it: La norma ammette legno da 38 mm nelle capriate industriali a piastre dentate, contro 44 mm in quelle tradizionali, con risparmio di legno.
    zh-Hant: 標準允許工廠釘板桁架用 38 mm 厚的木料，傳統桁架則為 44 mm，可節省木材。
    zh-Hans: 标准允许工厂齿板桁架用 38 mm 厚的木料，传统桁架则为 44 mm，可节省木材。
  keywords:
    en: minimum thickness, thinner, width, prefabricated, advantage
    he: עובי מינימלי, דק יותר, רוחב, יתרון, רגילים
    it: spessore minimo, più sottile, prefabbricate, vantaggio
    zh-Hant: 最小厚度, 較薄, 預製, 優點
  values: [{name: nail_plated, value: 38, unit: mm}, {name: conventional, value: 44, unit: mm}]

timber-joints:
  locator: §D.5a p. 26
  about: [truss]
  title:
    en: Three ways to join truss timber
    he: שלוש שיטות חיבור באגד עץ
    it: Tre modi di unire il legno delle capriate
    zh-Hant: 木桁架的三種接合方式
  text:
    en: A truss is as strong as its joints. Timber is joined by lapping and nailing, by nail plates, or by gluing, which was once common and is now rare.
    he: חוזק האגד תלוי בחיבוריו. מחברים עץ בחפייה ומסמור, במחבר ממוסמר, או בהדבקה, שהייתה נפוצה בעבר וכיום נדירה.
    it: Una capriata vale quanto i suoi nodi. Il legno si unisce a sovrapposizione con chiodi, con piastre dentate o con incollaggio, un tempo diffuso e oggi raro.
    zh-Hant: 桁架強度取決於節點。木料可用搭接釘合、釘板或膠合；膠合過去常見，現已少用。
    zh-Hans: 桁架强度取决于节点。木料可用搭接钉合、齿板或胶合；胶合过去常见，现已少用。
  keywords:
    en: kinds of connection, methods, glued joint
    he: סוגי חיבורים, דבק
    it: tipi di collegamento, giunzioni, colla
    zh-Hant: 連接方法, 種類

connectors:
  locator: §D.15a p. 44
  about: [roof]
  title:
    en: Hangers and brackets
    he: תושבות ומתלים
    it: Scarpe e staffe
    zh-Hant: 吊座與連接件
  text:
    en: The maker gives the allowable load of each hanger, shoe and bracket, and the designer must name the right connector on the roof plan.
    he: היצרן מוסר את העומס המותר לכל תושבת, מתלה ומחבר, והמתכנן חייב לציין בתכנית הגג את סוג המחבר המתאים.
    it: Il produttore dà il carico ammissibile di ogni scarpa, staffa e connettore, e il progettista deve indicare nel disegno quello adatto.
    zh-Hant: 各種吊座、托座與連接件的容許載重由廠商提供，設計者須在圖說上註明適用的型式。
    zh-Hans: 各种吊座、托座与连接件的允许荷载由厂商提供，设计者须在图纸上注明适用的型式。
  keywords:
    en: joist hanger, connector choice, who specifies, truss to truss
    he: אביזרי חיבור, מי קובע, בין אגדים
    it: ferramenta, chi sceglie, tra capriate
    zh-Hant: 五金, 誰指定, 樑托

steel-joints:
  locator: §D.5b p. 29
  about: [light_steel]
  title:
    en: Joints in steel trusses
    he: חיבורים באגדי פלדה
    it: Nodi delle capriate in acciaio
    zh-Hant: 輕鋼桁架的接合
  text:
    en: Thin-walled steel trusses are joined with self-drilling screws that work in shear. Their capacity depends on the screw's diameter and the steel's thickness; the book's figures follow ITW Buildex.
    he: אגדי פלדה דקת דופן מחברים בברגים קודחים שעובדים בגזירה. התסבולת תלויה בקוטר הבורג ובעובי הפלדה; נתוני הספר לפי ITW Buildex.
    it: Le capriate in parete sottile si uniscono con viti autoforanti che lavorano a taglio. La portata dipende dal diametro della vite e dallo spessore dell'acciaio; i dati seguono ITW Buildex.
    zh-Hant: 薄壁輕鋼桁架以受剪的鑽尾螺絲接合，承載力取決於螺絲直徑與鋼板厚度；書中數據依 ITW Buildex。
    zh-Hans: 薄壁轻钢桁架以受剪的自钻螺钉接合，承载力取决于螺钉直径与钢板厚度；书中数据依 ITW Buildex。
  keywords:
    en: connected, how, depends, source of the data
    he: במה תלוי, מקור הנתונים
    it: collegano, giunzioni, fonte dei dati
    zh-Hant: 連接方式, 數據來源

anchor-allowance:
  locator: §D.5b p. 29
  about: [jumbo_anchor, wedge_anchor]
  title:
    en: Allowable share of an anchor's mean load
    he: החלק המותר מהכוח הממוצע של עוגן
    it: Quota ammissibile del carico medio di un tassello
    zh-Hant: 錨栓平均值的容許比例
    zh-Hans: 锚栓平均值的允许比例
  text:
    en: The roof guide's Jumbo and wedge anchor figures are mean loads in concrete. Take 25% of them as allowable, a safety factor of 4.
    he: ערכי הג'מבו ועוגן החץ בספר הגגות הם כוחות ממוצעים בבטון. המותר הוא 25% מהם, כלומר מקדם ביטחון 4.
    it: I valori dei tasselli Jumbo e a cuneo della guida dei tetti sono carichi medi nel calcestruzzo. L'ammissibile è il 25%, cioè un coefficiente di sicurezza 4.
    zh-Hant: 屋頂手冊中套管與楔形錨栓的數值是混凝土中的平均值，容許值取 25%，即安全係數 4。
    zh-Hans: 屋顶手册中套管与楔形锚栓的数值是混凝土中的平均值，允许值取 25%，即安全系数 4。
  keywords:
    en: percent, average, table, truss fixing, safety factor
    he: אחוז, טבלה, חיבור אגד, מקדם ביטחון
    it: percentuale, tabella, fissaggio capriata, coefficiente di sicurezza
    zh-Hant: 百分之幾, 折減, 桁架固定, 安全係數
  values: [{name: allowable_share, value: 25, unit: "%"}]
