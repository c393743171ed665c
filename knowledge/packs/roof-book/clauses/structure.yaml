rafter-method:
  locator: §D.4 p. 25
  about: [rafter]
  title:
    en: How a rafter is checked
    he: כיצד בודקים קורת גג
    it: Come si verifica un travetto
    zh-Hant: 椽條如何檢核
    zh-Hans: 椽子如何验算
  text:
    en: 'The method is for a simply supported rafter of sound, dry, solid timber, checked twice: bending stress under factored loads, and long-term deflection under dead load.'
    he: 'השיטה חלה על קורה פשוטה מעץ גושני שלם ויבש, בשתי בדיקות: מאמץ כפיפה בעומסי תכן, ושקיעה ארוכת טווח בעומס קבוע.'
    it: 'Il metodo vale per un travetto appoggiato in legno massiccio sano e asciutto, con due verifiche: flessione con carichi fattorizzati e freccia a lungo termine con il permanente.'
    zh-Hant: 本方法適用於完好、乾燥的實木簡支椽條，檢核兩項：係數化載重下的彎曲應力，以及靜載重下的長期撓度。
    zh-Hans: 本方法适用于完好、干燥的实木简支椽子，验算两项：设计荷载下的弯曲应力，以及恒载下的长期挠度。
  keywords:
    en: two criteria, checks, design a beam, procedure, formula
    he: שני קריטריונים, תכנון קורה, נוסחה, מחשבים
    it: due criteri, formula, calcola
    zh-Hant: 兩個準則, 驗算項目, 公式

rafter-example:
  locator: §D.4 p. 25
  about: [rafter]
  title:
    en: The rafter example
    he: דוגמת הקורה
    it: L'esempio del travetto
    zh-Hant: 椽條例題
    zh-Hans: 椽子例题
  text:
    en: 'A 45×145 mm C30 rafter spans 3 m at 75 cm centres on a 50% slope, under 70 kg/m² dead and 50 kg/m² live load. It passes: stress 10.14 against 16 MPa, deflection 8.4 against 10 mm.'
    he: 'קורה 45×145 מ"מ מעץ C30, מפתח 3 מ'', מרווח 75 ס"מ, שיפוע 50%, עומס קבוע 70 ומשתנה 50 ק"ג/מ"ר. הקורה מאושרת: מאמץ 10.14 מול 16 MPa, שקיעה 8.4 מול 10 מ"מ.'
    it: 'Travetto 45×145 mm C30, luce 3 m, interasse 75 cm, pendenza 50%, permanente 70 e variabile 50 kg/m². È verificato: tensione 10,14 contro 16 MPa, freccia 8,4 contro 10 mm.'
    zh-Hant: 45×145 mm C30 椽條，跨距 3 m、間距 75 cm、坡度 50%，靜載重 70、活載重 50 kg/m²。結果通過：應力 10.14 對 16 MPa，撓度 8.4 對 10 mm。
    zh-Hans: 45×145 mm C30 椽子，跨度 3 m、间距 75 cm、坡度 50%，恒载 70、活载 50 kg/m²。结果通过：应力 10.14 对 16 MPa，挠度 8.4 对 10 mm。
  keywords:
    en: worked example, book loads, assumed, typical, default
    he: דוגמה בספר, עומסים, מניחים
    it: esempio svolto, carichi del libro, tipici
    zh-Hant: 算例, 書上的載重, 預設

load-factors:
  locator: §D.4a p. 25
  about: [roof]
  title:
    en: Load factors for roofs
    he: מקדמי עומס לגגות
    it: Coefficienti dei carichi per i tetti
    zh-Hant: 屋頂的載重係數
    zh-Hans: 屋顶的荷载系数
  text:
    en: For design loads, multiply dead load by 1.4 and live load by 1.6 (SI 412). Deflection takes no factors.
    he: לעומסי תכן מכפילים עומס קבוע ב-1.4 ועומס משתנה ב-1.6 (ת"י 412). בחישוב שקיעה אין מקדמים.
    it: Per i carichi di progetto il permanente si moltiplica per 1,4 e il variabile per 1,6 (SI 412). Per la freccia non si usano coefficienti.
    zh-Hant: 設計載重：靜載重乘 1.4、活載重乘 1.6（SI 412）；計算撓度不乘係數。
    zh-Hans: 设计荷载：恒载乘 1.4、活载乘 1.6（SI 412）；计算挠度不乘系数。
  keywords:
    en: safety factors, partial, timber, rafter, truss, combination, load factors, factored, roof book
    he: מקדמי ביטחון, להכפיל, עץ, קורה, אגד, מקדמי עומס, מקדם עומס, ספר הגגות
    it: sicurezza, amplificare, maggiorare, legno, travetto, capriata, coefficienti dei carichi, libro dei tetti
    zh-Hant: 分項係數, 安全係數, 木樑, 椽條, 桁架, 載重係數, 荷載分項係數, 屋頂手冊
  values: [{name: dead, value: 1.4}, {name: live, value: 1.6}]

deflection:
  locator: §D.10 p. 38
  about: [roof]
  title:
    en: Deflection limit of a roof
    he: שקיעה מותרת בגג
    it: Limite di freccia del tetto
    zh-Hant: 屋頂的撓度限值
  text:
    en: The limit is between L/200 and L/300, at the designer's judgement; the book recommends L/300. Deflection, not strength, sometimes governs.
    he: השקיעה המרבית היא בין L/200 ל-L/300, לשיקול המתכנן; הספר ממליץ על L/300. לעתים השקיעה, ולא החוזק, היא שקובעת.
    it: Il limite è tra L/200 e L/300, a giudizio del progettista; il libro consiglia L/300. A volte governa la freccia e non la resistenza.
    zh-Hant: 限值在 L/200 至 L/300 之間，由設計者判斷，書中建議 L/300；有時控制設計的是撓度而非強度。
  keywords:
    en: allowed sag, maximum, permissible, recommended, rafter, truss
    he: מקסימלית, מומלצת, גבול, קורה, אגד
    it: ammissibile, massima, consigliata, travetto, capriata
    zh-Hant: 容許撓度, 最大, 建議, 椽條, 桁架
  values: [{name: recommended_ratio, value: 300}, {name: loosest_ratio, value: 200}]

deflection-loads:
  locator: §D.4b p. 26
  about: [rafter, truss]
  title:
    en: Which loads count for deflection
    he: אילו עומסים נכנסים לחישוב השקיעה
    it: Quali carichi contano per la freccia
    zh-Hant: 撓度計算採用哪些載重
    zh-Hans: 挠度计算采用哪些荷载
  text:
    en: Deflection is worked from the dead load alone, unfactored, with the table's modulus of elasticity. Live load is left out.
    he: בחישוב השקיעה לוקחים רק את העומס הקבוע, בלי מקדמים, ואת מודול האלסטיות שבטבלה. העומס המשתנה אינו נכלל.
    it: La freccia si calcola con il solo carico permanente, non fattorizzato, e con il modulo elastico di tabella. Il variabile è escluso.
    zh-Hant: 撓度只計靜載重（恆載），不乘係數，彈性模數取表值；活載重不計入。
    zh-Hans: 挠度只计恒载，不乘系数，弹性模量取表值；活载不计入。
  keywords:
    en: include live load, consider, timber, sag
    he: עומס שימושי, להתחשב, עץ
    it: accidentale, considerare, legno
    zh-Hant: 要不要算活載, 考慮, 木樑

creep:
  locator: §D.10 p. 38
  about: [roof_timber]
  title:
    en: Timber sags more with the years
    he: עץ שוקע עם השנים
    it: Il legno si inflette con gli anni
    zh-Hant: 木材的撓度逐年增加
  text:
    en: 'Timber creeps: its long-term deflection is about double (2 times) the immediate one, which is why roofs sag years after they are built. The book''s calculation uses 1.5/0.8 = 1.875.'
    he: בגלל זחילה, השקיעה ארוכת הטווח בעץ כפולה בערך (פי 2) מהמיידית, ולכן גגות שוקעים שנים אחרי ההרכבה. בחישוב שבספר המקדם הוא 1.5/0.8 = 1.875.
    it: 'Per la viscosità (creep) la freccia a lungo termine è circa il doppio (2 volte) di quella istantanea: per questo i tetti si imbarcano anni dopo. Il calcolo del libro usa 1,5/0,8 = 1,875.'
    zh-Hant: 木材會潛變（蠕變），長期撓度約為瞬時撓度的 2 倍（兩倍），所以屋頂完工數年後才下陷。書中計算採 1.5/0.8 = 1.875。
    zh-Hans: 木材会蠕变，长期挠度约为瞬时挠度的 2 倍（两倍），所以屋顶完工数年后才下陷。书中计算采 1.5/0.8 = 1.875。
  keywords:
    en: why, old roof, over time, ratio, multiply, factor, long term deflection, grows, increases, sags later, keeps going, twice, settle
    he: למה, גג ישן, עם הזמן, פי כמה, להכפיל, ארוכת טווח, גדלה, ממשיך לשקוע, עם השנים
    it: perché, col tempo, rapporto, moltiplicare, cede, lungo termine, aumenta, continua a scendere, quante volte, negli anni
    zh-Hant: 為什麼, 幾年後, 幾倍, 下垂, 長期撓度, 變大, 木梁, 越來越, 久了, 越垂越多
  values: [{name: rounded_factor, value: 2}, {name: worked_factor, value: 1.875}]

truss-deflection:
  locator: §D.10 p. 38
  about: [truss]
  title:
    en: A truss's deflection needs software
    he: שקיעת אגד מחשבים בתוכנה
    it: La freccia di una capriata richiede un software
    zh-Hant: 桁架撓度須用軟體計算
    zh-Hans: 桁架挠度须用软件计算
  text:
    en: A truss's exact deflection can be found only with dedicated software.
    he: את השקיעה המדויקת של אגד אפשר לחשב רק בתוכנת מחשב ייעודית.
    it: La freccia esatta di una capriata si ottiene solo con un software dedicato.
    zh-Hant: 桁架的精確撓度只能用專用軟體計算。
    zh-Hans: 桁架的精确挠度只能用专用软件计算。
  keywords:
    en: program, by hand, worked out, calculated, calculate, sag
    he: ידנית, ביד, מחשבים, חישוב
    it: programma, a mano, calcolare, si calcola
    zh-Hant: 軟件, 手算, 計算, 怎麼算

truss-method:
  locator: §D.6 p. 30, §D.7 p. 32
  about: [truss]
  title:
    en: Hand method for timber trusses
    he: חישוב ידני של אגדי עץ
    it: Metodo manuale per le capriate in legno
    zh-Hant: 木桁架的手算法
  text:
    en: The hand method (TPI 74) is for timber trusses under static uniform load. Joints are really semi-rigid, but are taken as pinned for axial forces; for moments the chords are continuous over the joints.
    he: השיטה הידנית (TPI 74) חלה על אגדי עץ בעומס סטטי מפורס. הצמתים קשיחים חלקית, אך לכוחות ציריים מניחים שהם פרקיים (פין); למומנטים הקורות נחשבות רציפות מעל הצמתים.
    it: Il metodo manuale (TPI 74) vale per capriate in legno con carico statico uniforme. I nodi sono semirigidi, ma per gli sforzi assiali si assumono a cerniera; per i momenti i correnti sono continui sui nodi.
    zh-Hant: 手算法（TPI 74）適用於承受均佈靜力載重的木桁架。節點實為半剛性，算軸力時視為鉸接；算彎矩時弦桿視為跨過節點的連續樑。
    zh-Hans: 手算法（TPI 74）适用于承受均布静力荷载的木桁架。节点实为半刚性，算轴力时视为铰接；算弯矩时弦杆视为跨过节点的连续梁。
  keywords:
    en: assumptions, hinged, rigid, analysis, simplified, steps, nodes
    he: הנחות, פרקים, מפרק, שלבי החישוב, צומת
    it: ipotesi, incernierati, incastri, schema statico
    zh-Hant: 假設, 剛接, 簡化, 步驟

chord-moment-rule:
  locator: §D.6 p. 31
  about: [truss]
  title:
    en: Formula for chord moments
    he: נוסחת המומנט בקורות האגד
    it: Formula dei momenti nei correnti
    zh-Hant: 弦桿彎矩公式
  text:
    en: By TPI 74 the top chord's moment is w·l²/9, /10 or /11, depending on the truss's shape (/10 for a Fink), and the bottom chord's is w·l²/8, with l the panel length.
    he: לפי TPI 74 המומנט בקורה העליונה הוא w·l² חלקי 9, 10 או 11 לפי צורת האגד (10 באגד W), ובקורה התחתונה w·l²/8, כאשר l הוא המרחק בין הצמתים.
    it: Secondo TPI 74 il momento nel puntone è w·l²/9, /10 o /11 secondo la forma (/10 per la Fink), e nella catena w·l²/8, con l lunghezza del campo.
    zh-Hant: 依 TPI 74，上弦彎矩視桁架形式為 w·l²/9、/10 或 /11（芬克式為 /10），下弦為 w·l²/8，l 為節間長度。
  keywords:
    en: coefficient, divisor
    he: מקדם, נוסחה
    it: coefficiente, divisore
    zh-Hant: 係數, 除以

member-actions:
  locator: §D.8 p. 36
  about: [truss]
  title:
    en: Which truss members bend
    he: אילו רכיבי אגד בכפיפה
    it: Quali aste della capriata sono inflesse
    zh-Hant: 桁架各桿件的受力性質
  text:
    en: The top chord is in compression and bending, and the bottom chord in tension and bending. Webs carry only axial force, tension or compression, with no moment.
    he: הקורה העליונה בלחיצה ובכפיפה, והתחתונה במתיחה ובכפיפה. באלכסונים יש רק כוח צירי, מתיחה או לחיצה, ללא מומנט.
    it: Il puntone è compresso e inflesso, la catena tesa e inflessa. I diagonali hanno solo sforzo assiale, di trazione o compressione, senza momento.
    zh-Hant: 上弦受壓兼受彎，下弦受拉兼受彎；腹桿只受軸力（拉或壓），沒有彎矩。
  keywords:
    en: kind of force, act, work, role, tension or compression, webs have bending moment
    he: אילו כוחות, פועלים, עובדת, מתיחה או לחיצה, מומנט באלכסונים
    it: sollecitazioni, lavora, agiscono, teso o compresso, momento nei diagonali
    zh-Hant: 受什麼力, 受力形式, 受拉還是受壓, 腹桿彎矩

combined-rule:
  locator: §D.8 p. 36
  about: [truss]
  title:
    en: Axial force with bending in a truss member
    he: כוח צירי וכפיפה ברכיב אגד
    it: Sforzo assiale e flessione in un'asta
    zh-Hant: 桁架桿件的軸力與彎矩組合
  text:
    en: In every member of a sound timber truss, computed over allowed axial force plus computed over allowed moment must be less than 1.
    he: בכל רכיב של אגד עץ תקין, הכוח הצירי המחושב חלקי המותר ועוד המומנט המחושב חלקי המותר חייב להיות קטן מ-1.
    it: In ogni asta di una capriata in legno sano, sforzo assiale calcolato su ammissibile più momento calcolato su ammissibile deve essere minore di 1.
    zh-Hant: 完好木桁架的每根桿件，計算軸力與容許軸力之比加上計算彎矩與容許彎矩之比，須小於 1。
    zh-Hans: 完好木桁架的每根杆件，计算轴力与允许轴力之比加上计算弯矩与允许弯矩之比，须小于 1。
  keywords:
    en: interaction formula, combined check, condition
    he: נוסחת אינטראקציה, בדיקה משולבת, תנאי
    it: formula di interazione, pressoflessione, condizione
    zh-Hant: 互制公式, 壓彎, 條件

triangulation:
  locator: §D.8a p. 36
  about: [truss]
  title:
    en: Build trusses of triangles
    he: שילוש באגדים
    it: Capriate fatte di triangoli
    zh-Hant: 桁架應由三角形組成
  text:
    en: 'Make a truss a set of triangles: that keeps the moments in it to a minimum.'
    he: 'יש לבנות את האגד ממשולשים: כך המומנטים בו מינימליים.'
    it: 'La capriata va composta di triangoli: così i momenti restano minimi.'
    zh-Hant: 桁架應由三角形組成，這樣內部彎矩最小。
  keywords:
    en: triangulate, triangular, why
    he: משולש, למה
    it: triangolazione, maglie triangolari, perché
    zh-Hant: 三角化, 為什麼

thrust:
  locator: §D.8b p. 36
  about: [roof]
  title:
    en: Horizontal thrust on the walls
    he: ריאקציה אופקית על הקירות
    it: Spinta orizzontale sui muri
    zh-Hant: 牆體承受的水平推力
  text:
    en: If a truss is fixed so that it thrusts on the wall, make sure the wall can take the horizontal reaction. If it cannot, as in prefabricated cabins and caravans, release one end, and the truss will need much larger members. Decide this at the design stage, scissor trusses included.
    he: אם האגד רתום ומעביר ריאקציה אופקית, יש לוודא שהקיר מסוגל לקבל אותה. אם לא, כמו בצימרים, בקראווילות ובמבנים מתועשים, משחררים את הריתום בקצה, והאגד יצטרך קורות גדולות בהרבה. מחליטים על כך בתכנון, גם באגד מספריים.
    it: Se la capriata è vincolata e spinge sul muro, va verificato che il muro regga la reazione orizzontale. Se non la regge, come in bungalow e case prefabbricate, si svincola un appoggio e servono sezioni molto più grandi. Si decide in progetto, anche per le capriate a forbice.
    zh-Hant: 桁架固定端若對牆產生水平推力，須確認牆承受得了。若不行（如預製小屋、組合屋），應放鬆一端的約束，桿件斷面因而須加大許多。這須在設計階段決定，剪刀式桁架亦同。
    zh-Hans: 桁架固定端若对墙产生水平推力，须确认墙承受得了。若不行（如预制小屋、组合屋），应放松一端的约束，杆件截面因而须加大许多。这须在设计阶段决定，剪刀式桁架亦同。
  keywords:
    en: push, spread, outward, lightweight wall, sliding support, weak, caravan, cabin, walls bow, light walls, slide
    he: דוחף, דחיפה, כוח אופקי, קיר קל, סמך נייד, חלש, קרוואן, מבנה קל, מבנה יביל, קירות נפתחים, לשחרר
    it: spingente, pareti leggere, carrello, scorrevole, debole, prefabbricato, muri si aprono
    zh-Hant: 水平反力, 外推, 輕質牆, 活動房, 滑動支座, 組合屋, 牆被推開

ridge-beam:
  locator: §D.9 p. 37
  about: [ridge_beam]
  title:
    en: Roof with a ridge beam
    he: גג עם קורת רכס
    it: Tetto con trave di colmo
    zh-Hant: 有脊樑的屋頂
  text:
    en: A ridge beam removes the horizontal thrust and eases erection. It must be designed for about 50% of the roof's weight and fixed firmly to the gables, and its size may spoil the look.
    he: קורת רכס מונעת ריאקציה אופקית ומקלה על ההרכבה. יש לתכנן אותה לכ-50% ממשקל הגג ולחבר אותה היטב לגמלונים, וגודלה עלול לפגוע במראה.
    it: La trave di colmo elimina la spinta orizzontale e facilita il montaggio. Va progettata per circa il 50% del peso del tetto e fissata bene ai timpani; la sua dimensione può guastare l'aspetto.
    zh-Hant: 脊樑可消除水平推力並方便安裝；須按屋頂重量約 50% 設計，並牢固連接於山牆，斷面較大可能影響外觀。
    zh-Hans: 脊梁可消除水平推力并方便安装；须按屋顶重量约 50% 设计，并牢固连接于山墙，截面较大可能影响外观。
  keywords:
    en: advantages, disadvantages, share, percent, carries, load, need, why, what for, purpose
    he: יתרונות, חסרונות, איזה חלק, אחוז, נושאת, עומס, למה צריך, תפקיד
    it: vantaggi, svantaggi, quota, percentuale, porta, carico, a cosa serve, scopo
    zh-Hant: 優點, 缺點, 比例, 承擔, 載重, 作用, 為什麼要, 百分之多少
  values: [{name: roof_share, value: 50, unit: "%"}]

no-ridge-beam:
  locator: §D.9 p. 37
  about: [ridge_beam]
  title:
    en: Roof without a ridge beam
    he: גג ללא קורת רכס
    it: Tetto senza trave di colmo
    zh-Hant: 無脊樑的屋頂
  text:
    en: Leaving out the ridge beam saves material but causes a large horizontal thrust. It suits only walls that can take that thrust, and not timber- or steel-framed houses.
    he: ויתור על קורת רכס חוסך חומר, אך יוצר ריאקציה אופקית משמעותית. הוא מתאים רק לקירות שמסוגלים לקבל אותה, ולא לבתים עם שלד עץ או פלדה.
    it: Senza trave di colmo si risparmia materiale, ma nasce una forte spinta orizzontale. Va bene solo con muri che la reggono, non per case a telaio in legno o acciaio.
    zh-Hant: 不設脊樑可省料，但會產生很大的水平推力，只適用於承受得了推力的牆，不適合木構架或鋼構架房屋。
  keywords:
    en: omit, skip, do without, frame house, lightweight construction, leave out, save, what happens, rafters lean together
    he: לוותר, בנייה קלה, בית עץ, בלי קורת רכס, לחסוך
    it: fare a meno, eliminare, omettere, senza colmo, risparmiare
    zh-Hant: 省掉, 取消, 不做, 木結構, 輕鋼別墅, 不做脊梁, 沒有脊梁

collar-tie:
  locator: §D.9 p. 37
  about: [truss]
  title:
    en: What a collar tie does
    he: מה עושה קושרת
    it: A che serve la controcatena
    zh-Hant: 繫樑的作用
  text:
    en: Adding a collar tie reduces the truss's deflection and bending moment, but it does not reduce the reactions, so the thrust on the walls remains.
    he: הוספת קושרת מקטינה את שקיעת האגד ואת מומנט הכפיפה, אך לא מקטינה את הריאקציות, כך שהדחיפה על הקירות נשארת.
    it: 'Aggiungere una controcatena riduce la freccia e il momento flettente, ma non riduce le reazioni: la spinta sui muri resta.'
    zh-Hant: 加繫樑可減少桁架的撓度與彎矩，但不會減少支承反力，牆上的推力仍在。
    zh-Hans: 加系梁可减少桁架的挠度与弯矩，但不会减少支座反力，墙上的推力仍在。
  keywords:
    en: horizontal thrust, help, cancel, outward push, walls, get rid, stop the spread, takes away, cure, fix the push
    he: ריאקציה אופקית, עוזרת, מבטלת, מבטל, מוריד, פותר, דחיפה
    it: spinta orizzontale, aiuta, elimina, toglie, risolve, spinta
    zh-Hant: 水平推力, 消除, 減小, 解決, 減少推力

bracing-planes:
  locator: §D.11 p. 38
  about: [roof_bracing]
  title:
    en: Where a roof is braced
    he: היכן מקשיחים גג
    it: Dove si controventa un tetto
    zh-Hant: 屋頂哪些部位要加支撐
  text:
    en: Brace the top chords' plane, the bottom chords' plane and the webs. The top plane gets zigzag members, which stop all the trusses toppling like dominoes.
    he: מקשיחים את המישור העליון, את המישור התחתון ואת האלכסונים. במישור העליון מתקינים קורות בזיג-זג, שמונעות קריסה של כל האגדים באפקט דומינו.
    it: Si controventano il piano dei puntoni (superiore), quello delle catene (inferiore) e i diagonali. Nel piano superiore si posano aste a zig-zag, che evitano il crollo a domino di tutte le capriate.
    zh-Hant: 上弦平面、下弦平面與腹桿都要支撐。上弦平面設之字形斜撐，防止所有桁架像骨牌（多米諾）般連續倒塌。
  keywords:
    en: why, purpose, domino effect, which planes, kinds, collapse
    he: למה, מטרה, מישורים, סוגי הקשחות, איפה
    it: perché, scopo, a che serve, quali piani
    zh-Hant: 為什麼, 作用, 目的, 哪幾個平面

bracing-spacing-rule:
  locator: §D.11a p. 38
  about: [roof_bracing]
  title:
    en: Formula for the spacing of bracing
    he: נוסחת המרווח בין ההקשחות
    it: Formula dell'interasse dei controventi
    zh-Hant: 支撐間距公式
  text:
    en: Permanent bracing goes at intervals of S = 16.5 − 0.3·L metres, in the top plane, the bottom plane and the webs' cross-bracing alike. The book does not define L; it is read as the truss span.
    he: המרווח בין הקשחות קבועות הוא S = 16.5 − 0.3·L מטר, במישור העליון, בתחתון ובהצלבות האלכסונים. הספר אינו מגדיר את L; הוא נלקח כמפתח האגד.
    it: 'I controventi permanenti vanno ogni S = 16,5 − 0,3·L metri, nel piano superiore, in quello inferiore e per le croci dei diagonali. Il libro non definisce L: è inteso come luce della capriata.'
    zh-Hant: 永久支撐的間距為 S = 16.5 − 0.3·L（m），上弦平面、下弦平面與腹桿交叉撐皆同。書中未定義 L，此處取桁架跨距。
    zh-Hans: 永久支撑的间距为 S = 16.5 − 0.3·L（m），上弦平面、下弦平面与腹杆交叉撑皆同。书中未定义 L，此处取桁架跨度。
  keywords:
    en: equation
    he: נוסחה
    it: equazione
    zh-Hant: 算式

unbraced-web:
  locator: §D.11b p. 39
  about: [truss_web, roof_bracing]
  title:
    en: Strength of an unbraced web
    he: חוזק אלכסון ללא הקשחה
    it: Resistenza di un diagonale non controventato
    zh-Hant: 無支撐腹桿的強度
  text:
    en: 'A web without its bracing carries only 25% of its design load: braced, it is 4 times as strong.'
    he: 'אלכסון ללא הקשחה נושא רק 25% מעומס התכן: עם הקשחה הוא חזק פי 4.'
    it: 'Un diagonale senza controvento porta solo il 25% del carico di progetto: controventato è 4 volte più resistente.'
    zh-Hant: 沒有側向支撐的腹桿只能承受設計載重的 25%；有支撐時強度為 4 倍。
    zh-Hans: 没有侧向支撑的腹杆只能承受设计荷载的 25%；有支撑时强度为 4 倍。
  keywords:
    en: missing brace, lose, percent, weaker, stronger, left
    he: לא מוקשח, מאבד, אחוז, פי כמה, נשאר
    it: manca, perde, percentuale, resta
    zh-Hant: 漏裝, 剩多少, 百分之幾, 幾倍
  values: [{name: unbraced_share, value: 25, unit: "%"}, {name: braced_multiple, value: 4}]

web-bracing:
  locator: §D.11b p. 39
  about: [truss_web, roof_bracing]
  title:
    en: Which webs to brace, and how
    he: אילו אלכסונים מקשיחים וכיצד
    it: Quali diagonali controventare, e come
    zh-Hant: 哪些腹桿要支撐、如何支撐
  text:
    en: 'Brace long webs in compression against lateral buckling, and tension webs too where the designer asks. A lengthwise runner alone is not effective: it needs cross-bracing at intervals of S = 16.5 − 0.3·L metres.'
    he: 'מקשיחים נגד קריסה צידית אלכסונים ארוכים בלחיצה, ולפי דרישת המתכנן גם אלכסונים במתיחה. הקשחה אורכית לבדה אינה אפקטיבית: צריך הצלבות במרווחים S = 16.5 − 0.3·L מטר.'
    it: 'Si controventano contro lo sbandamento laterale i diagonali lunghi compressi e, se il progettista lo chiede, anche quelli tesi. Un corrente longitudinale da solo non è efficace: servono croci ogni S = 16,5 − 0,3·L metri.'
    zh-Hant: 受壓的長腹桿須支撐以防側向挫屈，設計者要求時受拉腹桿也要。只設縱向繫桿無效，須每隔 S = 16.5 − 0.3·L（m）加交叉斜撐（剪刀撐）。
    zh-Hans: 受压的长腹杆须支撑以防侧向失稳，设计者要求时受拉腹杆也要。只设纵向系杆无效，须每隔 S = 16.5 − 0.3·L（m）加交叉斜撑（剪刀撑）。
  keywords:
    en: longitudinal, continuous batten, enough, diagonal X, one batten, runner, single brace, which ones, long webs
    he: קורה רצה, לאורך, קרש, מספיק, איקס, קרש אחד, אילו אלכסונים, ארוכים
    it: listello continuo, tavola, basta, croce di sant'Andrea, un listello, quali diagonali, lunghi
    zh-Hant: 通長, 拉條, 夠不夠, 失穩, 一根通長, 哪些腹桿, 長腹桿

bottom-chord-bracing:
  locator: §D.11c p. 40
  about: [roof_bracing]
  title:
    en: Bracing the bottom chords
    he: הקשחת הקורה התחתונה
    it: Controventare le catene
    zh-Hant: 下弦的支撐
  text:
    en: 'A ceiling fixed directly to the bottom chords, such as plasterboard, braces them: no more is needed. With no ceiling or a suspended one, run bracing members along the building, with zigzag bracing at intervals of S = 16.5 − 0.3·L metres.'
    he: תקרה שמחוברת ישירות לקורה התחתונה, כמו תקרת גבס, מקשיחה אותה ואין צורך בתוספת. ללא תקרה או עם תקרה תלויה, מריצים קורות הקשחה לאורך המבנה עם זיג-זג במרווחים S = 16.5 − 0.3·L מטר.
    it: 'Un soffitto fissato direttamente alle catene, come il cartongesso, le controventa: non serve altro. Senza soffitto o con controsoffitto appeso servono correnti longitudinali, con controventi a zig-zag ogni S = 16,5 − 0,3·L metri.'
    zh-Hant: 天花板（如石膏板）直接固定在下弦時，不需另加支撐。沒有天花板或採懸吊式時，須沿建築縱向設通長繫桿，並每隔 S = 16.5 − 0.3·L（m）加之字形斜撐。
    zh-Hans: 吊顶（如石膏板）直接固定在下弦时，不需另加支撑。没有吊顶或采悬吊式时，须沿建筑纵向设通长系杆，并每隔 S = 16.5 − 0.3·L（m）加之字形斜撑。
  keywords:
    en: gypsum, drywall, acoustic, hung, false ceiling, need, bottom chord, screwed straight, counts as bracing, suspended, dropped ceiling
    he: אקוסטית, מונמכת, להקשיח, מוברג ישר, נחשב הקשחה, תקרה אקוסטית, תלויה
    it: corrente inferiore, acustico, pendinato, sospeso, avvitato, vale come controvento, appeso
    zh-Hant: 吸音, 礦棉板, 吊頂, 要不要, 下弦, 需要支撐, 屋架, 直接鎖, 算支撐, 輕鋼架天花

design-loads:
  locator: §D.12 p. 40
  about: [truss]
  title:
    en: Loads to design a roof for
    he: עומסים לתכנון גג
    it: Carichi di progetto di un tetto
    zh-Hant: 屋頂設計應考慮的載重
    zh-Hans: 屋顶设计应考虑的荷载
  text:
    en: Allow for dead load (tiles, ceiling), live load to SI 412 with a 90 kg person, snow, wind to SI 414, water tanks and collectors, hung fittings such as lamps, and air conditioning with its ducts, in the standard's combinations.
    he: יש להתחשב בעומס קבוע (רעפים, תקרה), בעומס משתנה לפי ת"י 412 ובאדם של 90 ק"ג, בשלג, ברוח לפי ת"י 414, במיכלי מים וקולטים, באביזרים תלויים כמו תאורה, ובמיזוג אוויר ותעלותיו, בשילובי העומסים שבתקן.
    it: Si considerano permanente (tegole, soffitto), variabile secondo SI 412 con una persona di 90 kg, neve, vento secondo SI 414, serbatoi e collettori, elementi appesi come le lampade, e condizionamento con i suoi canali, nelle combinazioni di norma.
    zh-Hant: 須考慮靜載重（瓦、天花板）、SI 412 的活載重與 90 kg 人員、雪、SI 414 的風、水塔與集熱器、燈具等吊掛物，以及空調與風管，並依標準組合。
    zh-Hans: 须考虑恒载（瓦、吊顶）、SI 412 的活载与 90 kg 人员、雪、SI 414 的风、水箱与集热器、灯具等吊挂物，以及空调与风管，并依标准组合。
  keywords:
    en: which loads, consider, take into account, list, truss, designed for
    he: אילו עומסים, לקחת בחשבון, רשימה, אגדים
    it: quali carichi, tenere conto, elenco, capriate
    zh-Hant: 哪些荷載, 計入, 桁架

person-load:
  locator: §D.12 p. 40
  about: [roof]
  title:
    en: A person on the roof
    he: אדם על הגג
    it: Una persona sul tetto
    zh-Hant: 屋頂上的人員載重
    zh-Hans: 屋顶上的人员荷载
  text:
    en: Design for a point load of 90 kg, a person walking on the roof or inside it, besides the live load of SI 412.
    he: מתכננים לעומס נקודתי של 90 ק"ג, אדם שהולך על הגג או בתוכו, לצד העומס המשתנה שבת"י 412.
    it: Si progetta per un carico concentrato di 90 kg, una persona che cammina sopra o dentro il tetto, oltre al variabile della SI 412.
    zh-Hant: 除 SI 412 的活載重外，須考慮一名在屋頂上或屋頂內行走的人員，集中載重 90 kg。
    zh-Hans: 除 SI 412 的活载外，须考虑一名在屋顶上或屋顶内行走的人员，集中荷载 90 kg。
  keywords:
    en: worker, man, weight, concentrated, maintenance, truss, walking, bloke, somebody standing, heavy, allow for
    he: בן אדם, פועל, משקל, מרוכז, דורך, תכנון אגדים, הולך, אדם, לקחת בחשבון
    it: operaio, uomo, peso, puntuale, manutenzione, capriate, cammina, persona, considerare
    zh-Hant: 工人, 檢修, 上人, 體重, 桁架, 走動, 一個人
  values: [{name: person, value: 90, unit: kgf}]

wind-uplift:
  locator: §D.12 p. 40
  about: [roof]
  title:
    en: Tying the roof down against wind
    he: קשירת הגג למבנה נגד רוח
    it: Ancorare il tetto contro il vento
    zh-Hant: 屋頂抗風錨固
  text:
    en: 'Every roof should be anchored to the building. A low-slope roof with a light covering, such as corrugated sheet, must be tied down, or wind suction can tear it off (wind loads: SI 414).'
    he: 'ככלל רותמים כל גג למבנה. גג בשיפוע קטן עם כיסוי קל, כמו איסכורית, חובה לקשור למבנה, אחרת כוחות היניקה של הרוח עלולים לתלוש אותו (עומסי רוח: ת"י 414).'
    it: 'Ogni tetto va ancorato all''edificio. Con poca pendenza e manto leggero, come la lamiera grecata, è obbligatorio legarlo, o la depressione del vento può strapparlo (vento: SI 414).'
    zh-Hant: 屋頂一般都應錨固於建築。坡度小且屋面輕（如浪板、彩鋼板）時必須綁固，否則風吸力會把屋頂掀掉（風載重依 SI 414）。
    zh-Hans: 屋顶一般都应锚固于建筑。坡度小且屋面轻（如浪板、彩钢板）时必须绑固，否则风吸力会把屋顶掀掉（风荷载依 SI 414）。
  keywords:
    en: uplift, blow off, lift, strap, metal sheet, hold down, fly off, storm, rip off, tie down, light roof
    he: יעוף, לעגן, פח, פנל, שיפוע נמוך, לעוף, סערה, גג קל, איסכורית
    it: sollevamento, volare via, risucchio, scoperchiare, ancorare, tetto leggero
    zh-Hant: 掀頂, 吹走, 上拔, 負壓, 鐵皮, 掀掉, 颱風, 輕屋面, 錨固
