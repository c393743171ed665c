scope:
  locator: §A p. 3
  about: [roof]
  title: {en: The guide's subject, he: נושא המדריך, it: Oggetto della guida, zh-Hant: 手冊的主題}
  text:
    en: The guide treats the structure, erection and inspection of light pitched roofs in timber and thin-walled steel.
    he: המדריך עוסק בקונסטרוקציה, בהרכבה ובבדיקה של גגות קלים משופעים מעץ ומפלדה דקת דופן.
    it: La guida tratta struttura, montaggio e collaudo dei tetti leggeri a falde, in legno e in acciaio in parete sottile.
    zh-Hant: 本手冊談木造與薄壁輕鋼斜屋頂的結構、安裝與驗收。

roof-types:
  locator: §C.1 p. 5
  about: [roof]
  title:
    en: Trussed roof or roof on a slab
    he: גג אגדים או גג על תקרה יצוקה
    it: Tetto a capriate o su soletta
    zh-Hant: 桁架屋頂與現澆樓板上的屋頂
  text:
    en: A trussed roof carries the ceiling on its bottom chords and saves casting a concrete slab. A roof on a cast slab is built of sloping rafters with props and collar ties, usually to leave the most usable loft.
    he: בגג אגדים התקרה מחוברת לקורות התחתונות, ונחסכת יציקת תקרת בטון. גג על תקרה יצוקה בנוי מקורות משופעות עם רגליים וקושרות, לרוב כדי לנצל את חלל הגג.
    it: Il tetto a capriate porta il soffitto sulle catene ed evita di gettare una soletta. Quello su soletta gettata è fatto di travetti inclinati con puntelli e controcatene, di solito per sfruttare il sottotetto.
    zh-Hant: 桁架屋頂的天花板固定在下弦，可省去澆置混凝土樓板。現澆樓板上的屋頂由斜椽、立柱與繫樑組成，多半為了充分利用閣樓。
    zh-Hans: 桁架屋顶的吊顶固定在下弦，可省去浇筑混凝土楼板。现浇楼板上的屋顶由斜椽、立柱与系梁组成，多半为了充分利用阁楼。
  keywords:
    en: types of roof, kinds, difference, advantage of trusses, cast concrete ceiling, props, legs
    he: סוגי גגות, הבדל, יתרון, חוסך יציקה, גג כפול
    it: tipi di tetto, differenza, vantaggio, solaio
    zh-Hant: 屋頂種類, 類型, 差別, 優點, 現澆頂板

truss-span:
  locator: §C.1a p. 5
  about: [truss]
  title:
    en: Longest truss span
    he: מפתח מרבי לאגדים
    it: Luce massima delle capriate
    zh-Hant: 桁架最大跨距
    zh-Hans: 桁架最大跨度
  text:
    en: Roof trusses can be made for spans of up to 20 m; nail-plated timber trusses up to 15 m with no middle support.
    he: אפשר לייצר אגדי גג למפתח של עד 20 מ'; אגדי עץ במחבר ממוסמר, עד 15 מ' ללא תמיכה אמצעית.
    it: Le capriate si costruiscono per luci fino a 20 m; quelle in legno a piastre dentate fino a 15 m senza appoggio intermedio.
    zh-Hant: 屋頂桁架的跨距最大可做到 20 m；釘板木桁架無中間支承時可到 15 m。
    zh-Hans: 屋顶桁架的跨度最大可做到 20 m；齿板木桁架无中间支座时可到 15 m。
  keywords:
    en: maximum span, how far can trusses span, limit, clear span, wide
    he: מפתח מקסימלי, עד איזה מפתח, להגיע, לגשר
    it: fino a che luce, limite, arrivare, coprire
    zh-Hant: 最大跨度, 上限, 能做多大, 做到
  values: [{name: longest_span, value: 20, unit: m}]

eaves-box:
  locator: §C.1c p. 7
  about: [roof]
  title:
    en: Kinds of eaves box
    he: סוגי ארגזי רוח
    it: Tipi di cassonetto di gronda
    zh-Hant: 封簷的種類
  text:
    en: The eaves can be a rustic timber box (a solid false rafter with boarding on it, or a "horse head"), a concrete cornice whose edge carries the first tile, or a soffit box, level or sloping. SI 4030 covers eaves boxes and finishing details.
    he: ארגז רוח יכול להיות כפרי מעץ (תותב גושני עם ציפוי מעליו, או "ראש סוס"), קרניז בטון שהרעף הראשון נשען על קצהו, או ארגז תחתון, אופקי או משופע. ת"י 4030 עוסק בארגזי רוח ובפרטי גמר.
    it: La gronda può essere rustica in legno (falso puntone massiccio con tavolato sopra, o «testa di cavallo»), un cornicione in calcestruzzo su cui poggia la prima tegola, o un cassonetto orizzontale o inclinato. Cassonetti e finiture sono nella SI 4030.
    zh-Hant: 簷口可做鄉村式木封簷（實木假椽上鋪飾板，或「馬頭」式）、承托第一片瓦的混凝土簷口，或水平、傾斜的簷底封板。封簷與收邊依 SI 4030。
  keywords:
    en: fascia, soffit, options, types, finish, rustic
    he: אפשרויות, אופציות, כפרי, גמר
    it: sottogronda, opzioni, finitura
    zh-Hant: 做法, 形式, 收邊, 簷底

cornice-detail:
  locator: §E.9b p. 60
  about: [cornice]
  title:
    en: Concrete cornice
    he: קרניז בטון
    it: Cornicione in calcestruzzo
    zh-Hant: 混凝土簷口
  text:
    en: At a concrete cornice the first tile rests on the edge of the casting.
    he: בקרניז בטון הרעף הראשון נשען על קצה יציקת הבטון.
    it: Nel cornicione in calcestruzzo la prima tegola poggia sul bordo del getto.
    zh-Hant: 採混凝土簷口時，第一片瓦擱在混凝土的邊緣上。
  keywords:
    en: first tile, rests, eaves, bears
    he: רעף ראשון, נשען, יושב
    it: prima tegola, appoggia, prima fila
    zh-Hant: 第一片瓦, 第一排, 擱在

gable-roof:
  locator: §D.14 p. 42
  about: [roof]
  title:
    en: Gable roof
    he: גג דו-שיפועי
    it: Tetto a due falde
    zh-Hant: 雙坡屋頂
  text:
    en: A gable (duo-pitch) roof is easy to build, leaves the most usable loft, and takes ventilation windows in its gables.
    he: גג דו-שיפועי קל לביצוע, מאפשר ניצול מרבי של חלל הגג והתקנת חלונות אוורור בגמלונים.
    it: Il tetto a due falde è facile da costruire, dà il massimo sottotetto utile e permette finestre di ventilazione nei timpani.
    zh-Hant: 雙坡屋頂施工容易，閣樓可用空間最大，山牆上可開通風窗。
  keywords:
    en: advantages, pros and cons, roof shapes, two slopes, versus hip
    he: יתרונות, חסרונות, צורות גג, לעומת רב שיפועי
    it: a capanna, vantaggi, svantaggi, forme del tetto
    zh-Hant: 人字屋頂, 優點, 缺點, 屋頂形狀

hip-roof:
  locator: §D.14 p. 42
  about: [roof]
  title:
    en: Hip roof
    he: גג רב-שיפועי
    it: Tetto a padiglione
    zh-Hant: 多坡屋頂
  text:
    en: A hip (multi-pitch) roof is very common and needs no gable walls, but only part of its loft is usable.
    he: גג רב-שיפועי נפוץ מאוד וחוסך בניית גמלונים, אך מאפשר ניצול חלקי בלבד של חלל הגג.
    it: Il tetto a padiglione è molto diffuso e non richiede timpani, ma il sottotetto si sfrutta solo in parte.
    zh-Hant: 多坡（四坡）屋頂很常見，不必砌山牆，但閣樓只能部分利用。
  keywords:
    en: advantages, disadvantages, pros and cons, roof shapes, hipped, four slopes, versus gable, difference
    he: יתרונות, חסרונות, צורות גג, ארבעה שיפועים, הבדל
    it: a più falde, quattro falde, vantaggi, svantaggi, forme del tetto, differenza
    zh-Hant: 四坡頂, 優點, 缺點, 屋頂形狀, 差別

dutch-roof:
  locator: §D.14 p. 42
  about: [roof]
  title:
    en: Dutch hip roof
    he: גג הולנדי
    it: Tetto olandese
    zh-Hant: 荷蘭式屋頂
  text:
    en: A Dutch hip roof gives the fullest use of the loft and ventilates it well, through louvres in its small gables.
    he: גג רב-שיפועי הולנדי מאפשר ניצול מרבי של חלל הגג ואוורור יעיל דרך רפרפה בגמלונים הקטנים.
    it: Il tetto a padiglione olandese sfrutta al massimo il sottotetto e lo ventila bene, con griglie a lamelle nei piccoli timpani.
    zh-Hant: 荷蘭式多坡屋頂能充分利用閣樓，並藉小山牆上的百葉有效通風。
  keywords:
    en: gablet, half hip, advantages, louvre, which shape, most room, most space
    he: יתרונות, רפפה, תריס, איזו צורה, הכי הרבה מקום
    it: vantaggi, persiane, quale forma, più spazio
    zh-Hant: 歇山, 優點, 百葉窗, 哪種屋頂, 空間最大

truss-kinds:
  locator: §C.3 p. 10, §D.13 p. 41
  about: [truss]
  title:
    en: What trusses do, and their kinds
    he: תפקיד האגדים וסוגיהם
    it: Funzione e tipi di capriata
    zh-Hant: 桁架的作用與種類
  text:
    en: Trusses carry the tiles, ceiling, solar collectors and snow to the building's frame. Ordinary ones are mono- or duo-pitch; an attic truss leaves the loft usable; scissor and parallel-chord trusses give sloping ceilings.
    he: האגדים מעבירים את משקל הרעפים, התקרה, הקולטים והשלג אל שלד המבנה. אגדים רגילים הם חד- או דו-שיפועיים; אגד Attic מאפשר לנצל את חלל הגג; אגדי מספריים ומקבילית נותנים תקרה משופעת.
    it: Le capriate portano tegole, soffitto, collettori solari e neve alla struttura dell'edificio. Quelle ordinarie sono a una o due falde; la Attic rende utile il sottotetto; quelle a forbice e a correnti paralleli danno soffitti inclinati.
    zh-Hant: 桁架把屋瓦、天花板、集熱器與雪的重量傳到建築結構。一般桁架分單坡與雙坡；閣樓式（Attic）桁架可利用屋頂空間；剪刀式與平行弦桁架可做斜天花板。
    zh-Hans: 桁架把屋瓦、吊顶、集热器与雪的重量传到建筑结构。一般桁架分单坡与双坡；阁楼式（Attic）桁架可利用屋顶空间；剪刀式与平行弦桁架可做斜吊顶。
  keywords:
    en: types, purpose, function, role, what is a truss, vaulted
    he: סוגי אגדים, מה זה אגד
    it: tipologie, a che serve
    zh-Hant: 類型, 用途, 功能

attic-truss:
  locator: §C.3b p. 11
  about: [truss]
  title:
    en: Attic truss
    he: אגד Attic
    it: Capriata Attic
    zh-Hant: 閣樓式桁架
  text:
    en: An attic truss leaves the roof space open, for living in or for storage.
    he: אגד Attic (אטיק) מאפשר לנצל את חלל הגג למגורים או לאחסנה.
    it: La capriata Attic lascia libero il sottotetto, per abitarlo o come deposito.
    zh-Hant: 閣樓式（Attic）桁架留出屋頂空間，可供居住或儲藏。
  keywords:
    en: room in the roof, use the loft, habitable, which truss
    he: עליית גג, חדר בגג, בוידם, מחייה, אחסון, ניצול
    it: mansarda, abitabile, ripostiglio, sfruttare
    zh-Hant: 住人, 儲物, 利用閣樓

dormers:
  locator: §C.7 p. 19
  about: [roof]
  title:
    en: Kinds of dormer
    he: סוגי קוקיות
    it: Tipi di abbaino
    zh-Hant: 老虎窗的種類
  text:
    en: 'There are four kinds of dormer: mono-pitch with sloping cheeks, mono-pitch with upright cheeks, duo-pitch, and three-pitch.'
    he: 'יש ארבעה סוגי קוקיות: חד-שיפועית עם דפנות משופעות, חד-שיפועית עם דפנות ניצבות, דו-שיפועית, ובעלת שלושה שיפועים.'
    it: 'Gli abbaini sono di quattro tipi: a una falda con fianchi inclinati, a una falda con fianchi verticali, a due falde e a tre falde.'
    zh-Hant: 老虎窗有四種：單坡斜側壁、單坡直側壁、雙坡，以及三坡。
  keywords:
    en: types, dormer window
    he: קוקייה, קוקיה, חלון גג
    it: abbaini, lucernario
    zh-Hant: 類型, 天窗

binding-standard:
  locator: §C.4 p. 17
  about: [roof]
  title:
    en: SI 1556 is binding
    he: ת"י 1556 הוא תקן מחייב
    it: La SI 1556 è obbligatoria
    zh-Hant: SI 1556 是強制標準
  text:
    en: 'SI 1556, "Light roofs" (2005), is mandatory in Israel: the Planning and Building Law requires roofs to be designed to it. It covers both timber and thin-walled steel roofs.'
    he: 'ת"י 1556 "גגות קלים" (2005) הוא תקן מחייב: חוק התכנון והבנייה דורש לתכנן גגות לפיו. הוא חל על גגות עץ ועל גגות פלדה דקת דופן.'
    it: 'La SI 1556 «Tetti leggeri» (2005) è obbligatoria in Israele: la legge urbanistica ed edilizia impone di progettare i tetti secondo essa. Vale per il legno e per l''acciaio in parete sottile.'
    zh-Hant: SI 1556《輕型屋頂》（2005）在以色列是強制標準，規劃與建築法規定屋頂須依此設計；木造與薄壁輕鋼屋頂都適用。
  keywords:
    en: which standard, compulsory, obligatory, legal, recommendation, year, applies, tiled roof code, mandatory, required by law, have to follow, must follow, optional, voluntary, only guidance
    he: איזה תקן, חובה, המלצה, רשמי, שנה, גג רעפים, חייבים, חוק
    it: quale norma, cogente, vincolante, anno, israeliana, obbligo, facoltativa, legge
    zh-Hant: 哪個標準, 規範, 強制性, 法律, 哪一年, 強制, 一定要遵守, 參考, 法規

roof-standards:
  locator: §D.2 p. 21
  about: [roof]
  title:
    en: Standards for roof design
    he: תקנים לתכנון גגות
    it: Norme per il progetto dei tetti
    zh-Hant: 屋頂設計適用的標準
  text:
    en: 'In Israel: SI 1556 for light roofs, SI 412 for characteristic loads, SI 414 for wind loads, and SI 4030 for eaves boxes and finishing details.'
    he: ת"י 1556 לגגות קלים, ת"י 412 לעומסים אופייניים, ת"י 414 לעומסי רוח, ות"י 4030 לארגזי רוח ולפרטי גמר.
    it: 'In Israele: SI 1556 per i tetti leggeri, SI 412 per i carichi caratteristici, SI 414 per il vento e SI 4030 per cassonetti di gronda e finiture.'
    zh-Hant: 以色列：輕型屋頂依 SI 1556，特徵載重依 SI 412，風載重依 SI 414，封簷與收邊依 SI 4030。
    zh-Hans: 以色列：轻型屋顶依 SI 1556，特征荷载依 SI 412，风荷载依 SI 414，封簷与收边依 SI 4030。
  keywords:
    en: which standard, code, relevant, Israeli, wind load, live load, eaves box, dead load, permanent loads, snow, number
    he: איזה תקן, תקן ישראלי, רלוונטיים, עומס רוח, עומס שימושי, ארגז רוח, עומסים, עומס קבוע
    it: quale norma, normativa israeliana, carico del vento, carichi variabili, cassonetto, norma, carichi permanenti, carichi
    zh-Hant: 哪個標準, 規範, 以色列, 風荷載, 活荷載, 封簷, 載重, 恆載

light-steel-standard:
  locator: §D.2 p. 21
  about: [light_steel]
  title:
    en: Standard for thin-walled steel
    he: תקן לפלדה דקת דופן
    it: Norma per l'acciaio in parete sottile
    zh-Hant: 薄壁輕鋼的設計標準
  text:
    en: There is no Israeli standard for thin-walled steel, so SI 1556 refers the designer to international ones, chiefly the American AISI.
    he: אין תקן ישראלי לפלדה דקת דופן, ולכן ת"י 1556 מפנה לתקנים בינלאומיים, ובעיקר לתקן האמריקאי AISI.
    it: 'Non c''è una norma israeliana per l''acciaio in parete sottile: la SI 1556 rimanda a quelle internazionali, soprattutto all''americana AISI.'
    zh-Hant: 以色列沒有薄壁輕鋼的專用標準，SI 1556 要求參照國際標準，主要是美國 AISI。
  keywords:
    en: which code, cold formed, design to, which standard, roofs, covers, light steel, applies
    he: איזה תקן, פלדה קלה, מתכננים, גגות, חל
    it: quale norma, formato a freddo, si progetta, tetti, acciaio leggero
    zh-Hant: 哪個規範, 冷彎型鋼, 設計依據, 屋頂, 輕鋼, 適用

plan-contents:
  locator: §C.4 p. 17
  about: [roof]
  title:
    en: What a roof plan must show
    he: מה חייבת לכלול תכנית הגג
    it: Che cosa deve contenere il disegno del tetto
    zh-Hant: 屋頂圖說應包含的內容
    zh-Hans: 屋顶图纸应包含的内容
  text:
    en: The plan must show the position of trusses, beams, posts and bracing; each member's section, type and size; the connections of the trusses to the building; and the covering specification (tiles, waterproofing, insulation, flashing). A schematic sketch is not enough.
    he: 'התכנית חייבת לפרט: מיקום האגדים, הקורות, העמודים וההקשחות; חתכי הפרופילים, סוגם ומידותיהם; פרטי החיבור של האגדים לשלד המבנה; ומפרט הסיכוך (רעפים, איטום, בידוד, פחחות). שרטוט סכמתי אינו מספיק.'
    it: Il progetto deve indicare la posizione di capriate, travi, pilastri e controventi; sezione, tipo e misure di ogni elemento; i collegamenti delle capriate alla struttura; e il capitolato del manto (tegole, impermeabilizzazione, isolamento, lattoneria). Uno schema non basta.
    zh-Hant: 圖說須標明桁架、樑、柱與支撐的位置；各構件的斷面、種類與尺寸；桁架與建築結構的連接詳圖；以及屋面做法（瓦、防水、隔熱、泛水）。只有示意圖不夠。
    zh-Hans: 图纸须标明桁架、梁、柱与支撑的位置；各构件的截面、种类与尺寸；桁架与建筑结构的连接详图；以及屋面做法（瓦、防水、隔热、泛水）。只有示意图不够。
  keywords:
    en: drawing, contain, include, contents, required details, sketch only, drawings, roof drawings, has to be on, must be on, shown, marked, plans, working drawing, on the plan
    he: תוכנית, להכיל, להופיע, סקיצה, פרטים, שרטוט, שרטוטים, לסמן, לפרט
    it: tavola, elaborato, riportare, contenuto, schizzo, disegni, esecutivo, indicare
    zh-Hant: 圖紙, 施工圖, 設計圖, 包括, 草圖, 畫, 標示, 標明

building-stages:
  locator: §C.5 p. 17
  about: [roof]
  title:
    en: The three stages of a roof
    he: שלושת שלבי בניית הגג
    it: Le tre fasi di un tetto
    zh-Hant: 屋頂的三個階段
  text:
    en: A roof goes through three stages, design, fabrication and erection, starting once the architect has drawn the building's form.
    he: 'לבניית גג שלושה שלבים: תכנון, ייצור והרכבה. התהליך מתחיל אחרי שהאדריכל סיים את שרטוט המבנה.'
    it: Un tetto passa per tre fasi, progetto, produzione e montaggio, dopo che l'architetto ha definito la forma dell'edificio.
    zh-Hant: 屋頂分設計、製造、安裝三個階段，在建築師完成造型圖後開始。
  keywords:
    en: process, phases
    he: תהליך
    it: processo
    zh-Hant: 過程

design-inputs:
  locator: §C.5a p. 17
  about: [roof]
  title:
    en: What the engineer needs to design a roof
    he: נתונים שהמהנדס צריך לתכנון הגג
    it: Dati che servono all'ingegnere per progettare il tetto
    zh-Hant: 工程師設計屋頂所需的資料
  text:
    en: The engineer needs the architect's plan, elevations and sections; the loads on top (tiles, snow, wind, tanks) and below (ceiling, lamps, ducts); the slopes; the kind of eaves box and of insulation; and whether the frame is timber or steel.
    he: המהנדס צריך שרטוט אדריכלי (מבט על, חזיתות וחתכים); עומסים עליונים (רעפים, שלג, רוח, מיכלים) ותחתונים (תקרה, מנורות, תעלות); שיפועי הגג; סוג ארגז הרוח וסוג הבידוד; והאם השלד מעץ או מפלדה.
    it: Servono pianta, prospetti e sezioni architettonici; i carichi sopra (tegole, neve, vento, serbatoi) e sotto (soffitto, lampade, canali); le pendenze; il tipo di gronda e di isolamento; e se la struttura è in legno o in acciaio.
    zh-Hant: 需要建築平面、立面與剖面圖；上部載重（瓦、雪、風、水塔）與下部載重（天花板、燈具、風管）；屋頂坡度；封簷與隔熱的種類；以及骨架用木或鋼。
    zh-Hans: 需要建筑平面、立面与剖面图；上部荷载（瓦、雪、风、水箱）与下部荷载（吊顶、灯具、风管）；屋顶坡度；封簷与隔热的种类；以及骨架用木或钢。
  keywords:
    en: information, data, send, give, provide, before designing, architect, brief, info, designer, needs from me, starting, start the design, inputs
    he: מידע, להעביר, לשלוח, לתת, לקבל, אדריכל, קונסטרוקטור, לתכנן, לתת למהנדס, להתחיל
    it: informazioni, mandare, fornire, dare, architetto, strutturista, dati, iniziare
    zh-Hant: 提供, 提資, 信息, 建築師, 結構技師, 資料, 開始設計

fabrication:
  locator: §C.5b p. 17
  about: [roof]
  title:
    en: Supplying the roof's parts
    he: ייצור הגג ואספקת חלקיו
    it: Produzione e fornitura dei pezzi
    zh-Hant: 屋頂構件的製造與供應
  text:
    en: Supply trusses ready-made, or with a shop drawing for each that gives the number of nails or screws in every joint. For a roof on a slab, supply beams in assorted lengths. Supply every connector too, so that nothing is improvised.
    he: מומלץ לספק אגדים מורכבים, או תכנית ייצור לכל אגד עם מספר המסמרים או הברגים בכל חיבור. לגג על תקרה יצוקה מספקים קורות באורכים שונים. מספקים גם את כל המחברים, כדי שלא יהיו אביזרים מאולתרים.
    it: Si forniscono capriate già assemblate, o un disegno d'officina per ciascuna con il numero di chiodi o viti di ogni nodo. Per il tetto su soletta, travi di varie lunghezze. Vanno forniti tutti i connettori, per non improvvisare.
    zh-Hant: 宜供應組好的桁架，或每榀附製造圖，註明各節點的釘數或螺絲數。樓板上的屋頂應供應不同長度的樑。連接件須備齊，避免臨時湊合。
    zh-Hans: 宜供应组好的桁架，或每榀附制造图，注明各节点的钉数或螺钉数。楼板上的屋顶应供应不同长度的梁。连接件须备齐，避免临时凑合。
  keywords:
    en: fabrication, production drawings, improvised fittings
    he: תוכניות ייצור, לאלתר
    it: disegni di produzione
    zh-Hant: 加工圖, 生產圖

roofer-supplies:
  locator: §C.5b p. 17
  about: [roof]
  title:
    en: What the roofer must be given
    he: מה מספקים לגגן
    it: Che cosa va fornito al posatore
    zh-Hant: 應提供給屋頂工的物料
    zh-Hans: 应提供给屋面工的物料
  text:
    en: The roofer needs a detailed roof plan, the trusses or beams cut to size, battens, insulation, and the connectors, brackets and screws. The roofer orders the tiles.
    he: הגגן צריך תכנית גג מפורטת, אגדים או קורות חתוכות למידה, מרישים, בידוד, ומחברים, זוויתנים וברגים. את הרעפים הוא מזמין בעצמו.
    it: Al posatore servono il disegno dettagliato, capriate o travi tagliate a misura, listelli, isolante, connettori, squadrette e viti. Le tegole le ordina lui.
    zh-Hant: 屋頂工需要詳細圖說、桁架或裁好的樑、掛瓦條、隔熱材，以及連接件、角鐵與螺絲；屋瓦由屋頂工自行訂購。
    zh-Hans: 屋面工需要详细图纸、桁架或裁好的梁、挂瓦条、隔热材，以及连接件、角铁与螺钉；屋瓦由屋面工自行订购。
  keywords:
    en: materials, items, list, receive, supplied, delivered to site
    he: רשימת פריטים, חומרים, לקבל, ציוד
    it: materiali, elenco, ricevere, consegnare
    zh-Hant: 材料清單, 交給, 拿到

tile-order:
  locator: §C.5b p. 17
  about: [roof_tile]
  title:
    en: Who orders the tiles
    he: מי מזמין את הרעפים
    it: Chi ordina le tegole
    zh-Hant: 屋瓦由誰訂購
  text:
    en: The roofer orders the tiles. The designer gives the roof area, the length of the ridges (for the ridge tiles), and the numbers of end, ventilation and verge tiles.
    he: הגגן מזמין את הרעפים. המתכנן מוסר לו את שטח הגג, אורך הרכסים (להזמנת רוכבים), וכמויות הרעפים הסופיים, רעפי האוורור ורעפי הצד.
    it: Le tegole le ordina il posatore. Il progettista gli dà la superficie, la lunghezza dei colmi (per le tegole di colmo) e il numero di tegole terminali, di aerazione e laterali.
    zh-Hant: 屋瓦由屋頂工訂購；設計者提供屋面面積、屋脊長度（訂脊瓦用），以及端瓦、通風瓦與邊瓦的數量。
    zh-Hans: 屋瓦由屋面工订购；设计者提供屋面面积、屋脊长度（订脊瓦用），以及端瓦、通风瓦与边瓦的数量。
  keywords:
    en: ordering, data for the order, ridge caps, information, whose job, who buys, who counts
    he: הזמנה, נתונים להזמנת רעפים, רוכבים, מי מזמין, מי קונה, של מי
    it: ordine, dati per ordinare, chi ordina, chi compra
    zh-Hant: 訂瓦, 訂貨資料, 脊瓦, 誰訂, 誰買, 誰負責訂

before-erection:
  locator: §C.5c p. 18
  about: [roof]
  title:
    en: The roofer's checks before starting
    he: בדיקות הגגן לפני תחילת העבודה
    it: Controlli del posatore prima di iniziare
    zh-Hant: 屋頂工開工前的核對
    zh-Hans: 屋面工开工前的核对
  text:
    en: Before starting, the roofer makes sure that the plans are clear (best handed over in advance), that the building's dimensions on site match the plan, and that all materials and fittings match the delivery note and are understood.
    he: לפני ההרכבה הגגן מוודא שהתכניות ברורות לו (רצוי לקבלן מראש), שמידות המבנה בשטח תואמות לתכנית, ושכל החומרים והאביזרים תואמים לתעודת המשלוח ומוכרים לו.
    it: Prima del montaggio il posatore verifica che i disegni siano chiari (meglio averli in anticipo), che le misure dell'edificio corrispondano al progetto e che materiali e accessori corrispondano alla bolla di consegna e gli siano noti.
    zh-Hant: 開工前須確認看懂圖說（最好提前交付）、現場建築尺寸與圖說相符，並依送貨單清點所有材料配件、了解其用途。
    zh-Hans: 开工前须确认看懂图纸（最好提前交付）、现场建筑尺寸与图纸相符，并依送货单清点所有材料配件、了解其用途。
  keywords:
    en: before work begins, prepare, verify, measure the building, arrives, check before, trusses go up, before erecting, before putting up, check on arrival
    he: לפני שמתחילים, הכנות, לוודא, לבדוק, להרכיב, לבדוק לפני, לפני ההרכבה
    it: prima di cominciare, preliminari, montare, controllare prima, prima del montaggio
    zh-Hant: 安裝前, 施工前, 準備, 檢查, 吊裝前

responsibility:
  locator: §D.1 p. 21
  about: [roof]
  title:
    en: Who is responsible for the roof's design
    he: מי אחראי לתכנון הגג
    it: Chi risponde del progetto del tetto
    zh-Hant: 屋頂設計由誰負責
  text:
    en: The engineer or practical engineer is responsible for the roof's design. Leaving the roofer to improvise it breaches that duty, invites a lawsuit and risks collapse.
    he: האחראי לתכנון הגג הוא המהנדס או ההנדסאי. מתכנן שמניח לגגן לאלתר מועל בתפקידו, חשוף לתביעה ומסכן את הגג בקריסה.
    it: Del progetto risponde l'ingegnere o il tecnico progettista. Lasciare che il posatore improvvisi viola il suo dovere, lo espone a una causa e rischia il crollo.
    zh-Hant: 屋頂設計由工程師或技術工程師負責。任由屋頂工自行發揮即屬失職，可能被告，並有倒塌危險。
    zh-Hans: 屋顶设计由工程师或技术工程师负责。任由屋面工自行发挥即属失职，可能被告，并有倒塌危险。
  keywords:
    en: liable, liability, roofer design himself, without an engineer, by experience, legal, blame, whose fault, wing it, no drawings, sued, falls down
    he: אחריות, הגגן מתכנן לבד, בלי מהנדס, לפי ניסיון, חוק, אשם, לאלתר, תביעה, יקרוס
    it: responsabile, responsabilità, carpentiere da solo, senza ingegnere, a occhio, esperienza, colpa, risponde, senza progetto, causa
    zh-Hant: 責任, 師傅自己設計, 憑經驗, 法律, 誰負責, 出事, 沒圖, 被告

permit:
  locator: §D.1 p. 21
  about: [roof]
  title:
    en: Roof calculations for the permit
    he: חישובי הגג להיתר הבנייה
    it: Calcoli del tetto per il permesso
    zh-Hant: 申請建照的屋頂計算書
    zh-Hans: 申请施工许可的屋顶计算书
  text:
    en: A detailed roof design with its structural calculations must go in the file submitted to the planning committee for the building permit.
    he: תכנון מפורט של הגג עם חישובים סטטיים חייב להיות מצורף לתיק שמוגש לוועדה בבקשה להיתר בנייה.
    it: Il progetto dettagliato del tetto con i calcoli statici va allegato alla pratica presentata alla commissione per il permesso di costruire.
    zh-Hant: 申請建築許可時，送審文件須附屋頂詳細設計與結構計算書。
  keywords:
    en: application, submit, documents, attach, static, planning permission, council, need calculations, paperwork
    he: הגשה, להגיש, מסמכים, לצרף, היתר, ועדה, עירייה, חישובים סטטיים
    it: domanda, documenti, relazione, depositare, permesso, comune, pratica, calcoli, presentare
    zh-Hant: 報建, 執照, 提交, 審批, 建照, 申請, 送審, 計算書
