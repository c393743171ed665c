site-changes:
  locator: §E.1 p. 54
  about: [truss]
  title:
    en: Changing a truss on site
    he: שינוי אגד באתר
    it: Modificare una capriata in cantiere
    zh-Hant: 現場修改桁架
  text:
    en: 'Any change to a truss on site, however small it looks, needs the designer''s approval first: it can seriously weaken the structure.'
    he: 'על כל שינוי באגד באתר, גם אם הוא נראה קטן, חובה ליידע את המתכנן ולקבל את אישורו: הוא עלול להחליש מאוד את הקונסטרוקציה.'
    it: 'Ogni modifica a una capriata in cantiere, anche se sembra piccola, richiede prima l''approvazione del progettista: può indebolire molto la struttura.'
    zh-Hant: 現場對桁架的任何修改，看起來再小，都須先通知設計者（工程師）並取得同意批准，因為可能嚴重削弱結構。
  keywords:
    en: modify, alter, remove a web, move, in the way, duct, minor, allowed, permission, cut, drill, fouling, chimney, flue, trim, sign off, saw off, take out, notch, who do I ask, go ahead
    he: לשנות, להוריד אלכסון, להזיז, מפריע, תעלה, בשטח, מותר, לחתוך, לקדוח, ארובה, לנסר, להוריד, לקצץ, אישור, לשאול, על דעת עצמי
    it: togliere un diagonale, spostare, dà fastidio, canale, permesso, tagliare, forare, canna fumaria, accorciare, segare, togliere, ok, benestare, da solo
    zh-Hant: 改動, 拆掉腹桿, 移動, 擋到, 風管, 鋸掉, 鑽孔, 煙囪, 鋸, 拆, 誰同意, 自己改, 問誰

cut-truss:
  locator: §E.1 p. 54
  about: [truss]
  title:
    en: Cutting a truss short at a wall
    he: חיתוך אגד כנגד קיר
    it: Accorciare una capriata contro un muro
    zh-Hant: 桁架遇牆須截短
  text:
    en: Cut a truss back only with the designer's approval. Webs are added to restore the triangles, and the truss is redesigned.
    he: חותכים אגד רק באישור המתכנן. מוסיפים אלכסונים ליצירת שילוש ומתכננים את האגד מחדש.
    it: Una capriata si taglia solo con l'approvazione del progettista. Si aggiungono diagonali per ricreare i triangoli e la si riprogetta.
    zh-Hant: 截短桁架須經設計者（工程師）同意批准，加腹桿恢復三角形，並重新設計。
  keywords:
    en: shorten, trim the end, too long, hits, clashes, does not fit, site, tell someone, ourselves, bumps into
    he: לחתוך, לקצר, קצה, ארוך מדי, נתקע, לא נכנס, באתר, שינוי, להודיע, לבד, נתקע בקיר
    it: tagliare, estremità, troppo lunga, sbatte, non entra, cantiere, avvisare, farlo noi, batte contro, accorciare
    zh-Hant: 鋸掉, 切掉, 端部, 太長, 碰到牆, 放不下, 現場, 通知, 自己, 頂到牆, 截短

broken-chord:
  locator: §E.1 p. 54
  about: [truss]
  title:
    en: A broken top chord
    he: שבר בקורה העליונה
    it: Puntone rotto
    zh-Hant: 上弦斷裂
  text:
    en: A broken top chord is repaired with a splice detail, and the truss is redesigned. Tell the designer and get approval first.
    he: שבר בקורה העליונה מתקנים בפרט הארכת קורה ומתכננים את האגד מחדש. חובה ליידע את המתכנן ולקבל את אישורו.
    it: Un puntone rotto si ripara con un giunto di prolungamento e la capriata va riprogettata. Prima si avvisa il progettista e se ne ottiene l'approvazione.
    zh-Hant: 上弦斷裂時以接長節點修補，並重新設計桁架；須先通知設計者（工程師）並取得同意批准。
  keywords:
    en: snapped, cracked, damaged, unloading, transport, lorry, fix, dropped, broke, patch, nail a piece, scab, mend
    he: נשברה, נסדקה, ניזוקה, פריקה, הובלה, משאית, לתקן, נפל, נשבר, להוסיף קרש, טלאי
    it: corrente superiore, spezzato, danneggiato, scaricando, trasporto, camion, riparare, caduta, rotto, fettone, aggiustare
    zh-Hant: 斷了, 折斷, 損壞, 卸車, 運輸, 修理, 摔, 修補, 夾板補

added-support:
  locator: §E.1 p. 54
  about: [truss]
  title:
    en: Adding a support under a truss
    he: תוספת תמיכה לאגד
    it: Aggiungere un appoggio sotto una capriata
    zh-Hant: 桁架下增設支承
    zh-Hans: 桁架下增设支座
  text:
    en: A new support under a truss calls for an added web there and a redesign of the truss, with the designer's approval.
    he: תמיכה חדשה מתחת לאגד מחייבת תוספת אלכסון ותכנון האגד מחדש, באישור המתכנן.
    it: Un nuovo appoggio richiede un diagonale in più in quel punto e di riprogettare la capriata, con l'approvazione del progettista.
    zh-Hant: 增設支承時須在該處加腹桿並重新設計桁架，且經設計者（工程師）同意批准。
    zh-Hans: 增设支座时须在该处加腹杆并重新设计桁架，且经设计者（工程师）同意批准。
  keywords:
    en: extra post, prop, column, wall underneath, intermediate, adding, post, existing, stick a post, put a wall, help it, middle, partition
    he: להוסיף עמוד, קיר מתחת, סמך, באמצע, לשים עמוד, קיר פנימי, לחזק
    it: pilastro, puntello, muro sotto, intermedio, puntellare, mettere un pilastro, in mezzo, tramezzo
    zh-Hant: 加柱子, 加支點, 中間, 支座, 中間頂, 隔間牆, 頂一根

added-weight:
  locator: §E.1 p. 54
  about: [truss]
  title:
    en: Adding weight to a truss
    he: תוספת משקל לאגד
    it: Aggiungere peso a una capriata
    zh-Hant: 桁架增加重量
  text:
    en: Extra weight on a truss calls for doubling the chord and a redesign of the truss, with the designer's approval.
    he: תוספת משקל על אגד מחייבת הכפלת הקורה ותכנון האגד מחדש, באישור המתכנן.
    it: Un peso in più richiede di raddoppiare il corrente e riprogettare la capriata, con l'approvazione del progettista.
    zh-Hant: 增加重量時須將弦桿加倍（並成雙根）並重新設計桁架，且經設計者（工程師）同意批准。
  keywords:
    en: additional load, unplanned, hang, air conditioner, heavier, strengthen, reinforce, existing, boiler, solar panels, put more, heavier tiles, storage
    he: להוסיף עומס, לא תוכנן, לתלות, מזגן, כבד, לחזק, קיים, להעמיס, פאנלים, עוד משקל
    it: carico aggiuntivo, non previsto, appendere, condizionatore, rinforzare, esistente, caricare, pannelli, più peso
    zh-Hant: 額外載重, 加掛, 空調, 加固, 補強, 原設計沒有, 吊東西, 多放, 加重

water-tank:
  locator: §E.2 p. 55
  about: [truss]
  title:
    en: Placing a water tank
    he: מיקום דוד או מיכל מים
    it: Dove mettere un serbatoio
    zh-Hant: 水塔的擺放
    zh-Hans: 水箱的摆放
  text:
    en: Spread a tank over as many trusses as possible, best on a stand resting on four (4). On only two it makes a local sag that shows from outside, even where the calculation passes.
    he: מחלקים את משקל המיכל על כמה שיותר אגדים, רצוי במתקן שנשען על ארבעה (4). על שני אגדים בלבד תיווצר שקיעה מקומית שנראית מבחוץ, גם אם לפי החישוב הם מחזיקים.
    it: Il serbatoio va ripartito su più capriate possibile, meglio con un telaio che poggi su 4. Su due sole crea un avvallamento visibile da fuori, anche se il calcolo torna.
    zh-Hant: 水塔重量應分散到盡量多榀桁架，最好用支架擱在 4 榀上。只放兩榀即使計算通過，也會造成從外面看得見的局部下陷。
    zh-Hans: 水箱重量应分散到尽量多榀桁架，最好用支架搁在 4 榀上。只放两榀即使计算通过，也会造成从外面看得见的局部下陷。
  keywords:
    en: boiler, solar heater, sit, put, support, plumber, recommended, how many trusses, rest on, stand, two trusses, barrel, hot water cylinder, share the weight
    he: דוד שמש, להושיב, להעמיד, להניח, אינסטלטור, ממליצים, מעמד, שני אגדים, לפזר
    it: boiler, cisterna, appoggiare, idraulico, consigliato, quante capriate, posizionare, ripartire
    zh-Hant: 水箱, 熱水器, 放在, 幾榀, 建議, 架在, 擺, 分散, 放哪
  values: [{name: trusses, value: 4}]

split-truss:
  locator: §E.3 p. 55
  about: [truss]
  title:
    en: A truss too tall to transport
    he: אגד גבוה מדי להובלה (אגד קומתיים)
    it: Capriata troppo alta per il trasporto
    zh-Hant: 桁架太高無法運輸
  text:
    en: 'Make it in two parts: a bearing lower truss and a cap on top. The lower truss''s flat top chord is in compression and must have lateral bracing, or it can buckle sideways.'
    he: 'מייצרים אותו בשני חלקים: אגד נושא תחתון ותוספת עליונה. הקורה האופקית העליונה של האגד התחתון לחוצה וחייבת הקשחה צידית, אחרת היא עלולה לקרוס הצידה.'
    it: 'Si costruisce in due parti: una capriata portante inferiore e un cappello. Il corrente superiore orizzontale di quella inferiore è compresso e va controventato lateralmente, o può sbandare.'
    zh-Hant: 分成下部承重桁架與上部頂帽兩段製作。下部桁架的水平上弦受壓，必須加側向支撐，否則會側向挫屈。
    zh-Hans: 分成下部承重桁架与上部顶帽两段制作。下部桁架的水平上弦受压，必须加侧向支撑，否则会侧向失稳。
  keywords:
    en: piggyback, two storey, lorry, truck, split, high, pieces, fit on the lorry, bridges, delivery, top hat, two halves
    he: משאית, לפצל, פיצול, לא נכנס, לא נכנס למשאית, הובלה, שני חלקים, כובע
    it: camion, dividere, due pezzi, a due piani, sagoma, cappello, trasportare
    zh-Hant: 卡車載不了, 拆成兩段, 上下分段, 超高, 結構, 貨車, 分兩段, 上下兩截, 運不了

truss-bearing:
  locator: §E.6 p. 58
  about: [truss]
  title:
    en: Where a truss bears
    he: היכן נשען האגד
    it: Dove appoggia una capriata
    zh-Hant: 桁架的支承位置
    zh-Hans: 桁架的支座位置
  text:
    en: 'Support a truss at its end, within the zone marked for it: on a bearing wall or in a hanger.'
    he: 'משעינים את האגד בקצהו, באזור שסומן לכך: על קיר נושא או במתלה.'
    it: 'La capriata appoggia all''estremità, nella zona indicata: su un muro portante o in una staffa.'
    zh-Hant: 桁架應支承在端部指定的範圍內，擱在承重牆上或吊座中。
  keywords:
    en: rest, sit, seat, heel
    he: תמיכה, השענה, איפה, יושב
    it: appoggio, poggiare
    zh-Hant: 支座, 擱置, 放哪裡

insulation:
  locator: §E.7 p. 58
  about: [roof]
  title:
    en: Why insulate a roof
    he: למה לבודד גג
    it: Perché isolare il tetto
    zh-Hant: 屋頂為何要隔熱
  text:
    en: 'In an Israeli summer an uninsulated, unventilated roof can reach 80°C. Insulation is cheap beside the roof and is recommended: either reflective (aluminium foil) or bulk (glass or rock wool).'
    he: 'בקיץ הישראלי גג לא מבודד ולא מאוורר עלול להגיע ל-80°C. הבידוד זול ביחס לגג ומומלץ: רפלקטיבי (יריעת אלומיניום) או נפחי (צמר זכוכית או סלעים).'
    it: 'D''estate in Israele un tetto non isolato né ventilato può arrivare a 80°C. L''isolamento costa poco rispetto al tetto ed è consigliato: riflettente (foglio di alluminio) o di massa (lana di vetro o di roccia).'
    zh-Hant: 以色列夏季，沒有隔熱與通風的屋頂可達 80°C。隔熱花費不高，建議施作：反射型（鋁箔）或體積型（玻璃棉、岩棉）。
    zh-Hans: 以色列夏季，没有隔热与通风的屋顶可达 80°C。隔热花费不高，建议施工：反射型（铝箔）或体积型（玻璃棉、岩棉）。
  keywords:
    en: temperature, how hot, degrees, types, kinds, worth, loft, boiling, sweltering, summer, heat up, oven, reach
    he: טמפרטורה, חום, מעלות, מתחמם, סוגי בידוד, כדאי, חלל הגג, לוהט, קיץ, להגיע
    it: temperatura, caldo, gradi, tipi, conviene, sottotetto, estate, forno, scalda, arriva
    zh-Hant: 溫度, 多熱, 幾度, 種類, 夏天, 閣樓, 曬, 悶熱
  values: [{name: summer_temperature, value: 80, unit: degC}]

reflective-insulation:
  locator: §E.7a p. 58
  about: [roof]
  title:
    en: Reflective foil insulation
    he: בידוד רפלקטיבי
    it: Isolante riflettente
    zh-Hant: 反射型隔熱
  text:
    en: Fix aluminium foil about 5 cm below the tiles. It must touch neither the tiles nor the layer beneath it.
    he: יריעת האלומיניום מותקנת כ-5 ס"מ מתחת לרעפים. אסור שתיגע ברעפים או בשכבה שמתחתיה.
    it: Il foglio di alluminio va a circa 5 cm sotto le tegole. Non deve toccare né le tegole né lo strato sottostante.
    zh-Hant: 鋁箔應設在瓦下約 5 cm 處，不可接觸屋瓦或其下方的構造層。
  keywords:
    en: gap, air space, distance, right up against, contact, radiant barrier, where, keep off, clear of, space, touch, staple, silver
    he: מרווח אוויר, מרחק, צמוד, מגע, נייר כסף, איפה, רווח, לגעת, להצמיד, להרחיק
    it: intercapedine, distanza, a contatto, attaccato, termoriflettente, dove, staccato, toccare, telo
    zh-Hant: 空隙, 距離, 貼著, 空氣層, 位置, 離多遠, 碰到, 留空
  values: [{name: gap, value: 5, unit: cm}]

bulk-insulation:
  locator: §E.7b p. 58
  about: [roof]
  title:
    en: Glass wool and rock wool
    he: צמר זכוכית וצמר סלעים
    it: Lana di vetro e lana di roccia
    zh-Hant: 玻璃棉與岩棉
  text:
    en: Bulk insulation works in direct contact with the heat source or the space to be insulated. Lay it on top of the ceiling.
    he: בידוד נפחי יעיל במגע ישיר עם מקור החום או עם החלל שמבודדים. מומלץ להניח אותו על גבי התקרה.
    it: L'isolante di massa funziona a contatto diretto con la fonte di calore o con l'ambiente da isolare. Va posato sopra il soffitto.
    zh-Hant: 體積型隔熱材須直接貼著熱源或要隔熱的空間才有效，建議鋪在天花板上。
    zh-Hans: 体积型隔热材须直接贴著热源或要隔热的空间才有效，建议铺在吊顶上。
  keywords:
    en: mineral wool, where, position, best place, under tiles, lay, roll out, batts, between rafters, on the ceiling
    he: איפה, מיקום, הכי טוב, מתחת לרעפים, להניח, לפרוס, איפה שמים, על התקרה
    it: lana minerale, dove, posizione, meglio, sotto le tegole, stendere, posare, dove va, materassino
    zh-Hant: 保溫棉, 鋪在哪個位置, 最好, 瓦屋面, 鋪在哪, 放哪, 鋪設位置

sealing-required:
  locator: §E.8 p. 58
  about: [roof]
  title:
    en: When a roof must be waterproofed
    he: מתי חובה לאטום גג
    it: Quando è obbligatorio impermeabilizzare
    zh-Hant: 何時必須做防水
  text:
    en: SI 1556 assumes that tiles alone do not keep water out. It requires waterproofing on every trussed roof, and on a roof over a cast slab whose loft is lived in.
    he: ת"י 1556 מניח שרעפים לבדם אינם מונעים חדירת מים. הוא מחייב איטום בכל גג אגדים, ובגג על תקרה יצוקה שחללו משמש למגורים.
    it: La SI 1556 assume che le tegole da sole non fermino l'acqua. Impone l'impermeabilizzazione in ogni tetto a capriate, e in quello su soletta se il sottotetto è abitato.
    zh-Hant: SI 1556 認為光靠屋瓦擋不住水，規定桁架屋頂一律要做防水；現澆樓板上的屋頂若閣樓供居住也要做。
  keywords:
    en: mandatory, required, need, tiles enough, skip, habitable, storage, must, compulsory, standard, under the tiles, have to, leave out, get away without, tiles alone, watertight, law
    he: חייבים, נדרש, רעפים מספיקים, לוותר, מחייה, מחסן, חובה, מתחת לרעפים, תקן, רעפים לבד, אטומים, אפשר בלי
    it: obbligo, richiesta, bastano le tegole, evitare, abitabile, guaina, obbligatorio, serve, sotto le tegole, norma, fare a meno, tegole da sole, bastano
    zh-Hant: 強制, 一定要, 只鋪瓦, 省略, 住人, 情況, 必須, 以色列標準, 屋面防水, 要不要做, 省掉, 光靠瓦

sealing-method:
  locator: §E.8 p. 58
  about: [roof]
  title:
    en: The usual waterproofing
    he: שיטת האיטום הנפוצה
    it: L'impermeabilizzazione più comune
    zh-Hant: 常用的防水做法
  text:
    en: The commonest method is OSB board over the roof structure, with bitumen paper laid on it, under the tiles.
    he: השיטה הנפוצה ביותר היא לוח OSB מעל קונסטרוקציית הגג ועליו נייר ביטומני, מתחת לרעפים.
    it: Il sistema più comune è un pannello OSB sopra la struttura, con carta bituminosa sopra, sotto le tegole.
    zh-Hant: 最常見的做法是在屋架上鋪 OSB 板，再鋪瀝青油氈，然後掛瓦。
  keywords:
    en: system, most common, layers, felt, underlay, material, usually, put under the tiles, keep water out, stop leaks, what goes under, board, tar paper
    he: מקובלת, שכבות, אוטמים, חומר, בדרך כלל, שמים מתחת לרעפים, שלא ייכנסו מים, מקובל, נייר זפת, ממה עושים
    it: metodo, diffuso, strati, impermeabilizzare, materiale, di solito, si mette sotto le tegole, acqua, non far passare, carta catramata, come si impermeabilizza
    zh-Hant: 方法, 構造層, 材料, 瓦下, 一般, 通常, 瓦下面鋪什麼, 擋水, 做法, 不漏水

tile-kinds:
  locator: §E.9 p. 59
  about: [roof_tile]
  title:
    en: Kinds of tile, and their approval
    he: סוגי רעפים ואישורם
    it: Tipi di tegola e omologazione
    zh-Hant: 屋瓦的種類與認證
  text:
    en: Israel uses clay, concrete and coated steel tiles. Use tiles with the Israeli standard mark or the Standards Institution's approval, laid exactly to the maker's instructions and at the recommended slope.
    he: בישראל נמכרים רעפי חרס, רעפי בטון ורעפי פח מצופים. יש להשתמש ברעפים עם תו תקן או באישור מכון התקנים, ולהתקין אותם בדיוק לפי הוראות היצרן ובשיפוע המומלץ.
    it: In Israele si usano tegole in cotto, in calcestruzzo e in lamiera rivestita. Devono avere il marchio di norma israeliano o l'approvazione dell'Istituto di normazione, ed essere posate secondo il produttore e alla pendenza consigliata.
    zh-Hant: 以色列使用陶瓦、混凝土瓦與塗層鋼瓦。屋瓦須有以色列標準標誌或標準局認可，並完全依製造商說明與建議坡度鋪設。
    zh-Hans: 以色列使用陶土瓦、混凝土瓦与涂层钢瓦。屋瓦须有以色列标准标志或标准局认可，并完全依制造商说明与建议坡度铺设。
  keywords:
    en: types, sold, certified, imported, choose
    he: מיובאים, לבחור
    it: certificate, importate, scegliere
    zh-Hant: 類型, 進口, 選用, 合格

ventilation:
  locator: §E.10 p. 60
  about: [roof]
  title:
    en: Ventilating the roof space
    he: אוורור חלל הגג
    it: Ventilazione del sottotetto
    zh-Hant: 屋頂空間的通風
  text:
    en: 'The standard requires the roof space to be ventilated: by ventilation tiles, by opposite windows in the gables, or by extract fans in place of those tiles. The tiles change the air between tiles and insulation; windows and fans change the air in the loft.'
    he: 'התקן מחייב לאוורר את חלל הגג: ברעפי אוורור, בחלונות נגדיים בגמלונים, או במפוחי יניקה במקום רעפי האוורור. הרעפים מחליפים את האוויר שבין הרעפים לבידוד; החלונות והמפוחים, את האוויר שבחלל הפנימי.'
    it: 'La norma impone di ventilare il sottotetto: con tegole di aerazione, con finestre contrapposte nei timpani o con aspiratori al posto di quelle tegole. Le tegole ricambiano l''aria tra manto e isolante; finestre e aspiratori quella del sottotetto.'
    zh-Hant: 標準規定屋頂空間必須通風：用通風瓦、山牆上相對的窗，或以抽風機代替通風瓦。通風瓦換的是瓦與隔熱層之間的空氣，窗與風機換的是閣樓內的空氣。
  keywords:
    en: vents, mandatory, options, airflow, instead, replace, stuffy, air, breathe, fans, ways, get air moving
    he: חובה, אפשרויות, ונטה, מפוח, תחליף, מחניק, אוויר, דרכים, להכניס אוויר
    it: obbligatoria, modi, ventole, sostituire, aria, afoso, far respirare
    zh-Hant: 強制, 方式, 排風扇, 換氣, 悶, 透氣, 做法, 排風

erection-order:
  locator: §E.11 p. 60
  about: [roof]
  title:
    en: Order of erecting a trussed roof
    he: סדר הרכבת גג אגדים
    it: Ordine di montaggio di un tetto a capriate
    zh-Hant: 桁架屋頂的安裝順序
  text:
    en: Level the wall plate and mark the trusses on it; prop the first truss; tie the second to it with battens; add temporary cross-bracing; set the rest, with temporary bracing about every 10 m; check plumb and fit permanent bracing; brace bottom chords and webs as needed; finish the battens; fit the eaves box.
    he: מפלסים את לוח התשתית ומסמנים עליו את האגדים; מקבעים את האגד הראשון בקורות עזר; קושרים אליו את השני במרישים; מתקינים הקשחה זמנית בהצלבה; מציבים את היתר עם הקשחה זמנית כל כ-10 מ'; בודקים פילוס ומתקינים הקשחות קבועות; מקשיחים קורות תחתונות ואלכסונים לפי הצורך; משלימים מרישים; מתקינים ארגז רוח.
    it: Livellare il dormiente e segnarvi le capriate; puntellare la prima; legarvi la seconda con listelli; controventare provvisoriamente a croce; posare le altre, con controventi provvisori ogni 10 m circa; controllare il piombo e fissare i controventi definitivi; controventare catene e diagonali se serve; completare i listelli; montare il cassonetto.
    zh-Hant: 墊木找平並標出桁架位置；以輔助撐固定第一榀；用掛瓦條把第二榀連到第一榀；加臨時交叉撐；安裝其餘桁架，約每 10 m 設臨時支撐；檢查垂直度並裝永久支撐；視需要支撐下弦與腹桿；釘完掛瓦條；安裝封簷。
  keywords:
    en: sequence, steps, install, assemble, what comes first, next, after, last, start, begin, first thing, putting up, standing trusses
    he: שלבים, שלב ראשון, ממה מתחילים, קודם, אחרי, אחרון, מרכיבים, מאיפה מתחילים, להרים
    it: sequenza, fasi, passi, da dove si comincia, dopo, ultimo, da dove comincio, prima, poi
    zh-Hant: 步驟, 工序, 流程, 第一步, 先做, 之後, 最後, 吊裝, 先做什麼, 先後

first-bracing:
  locator: §E.11 p. 60
  about: [roof_bracing]
  title:
    en: When the first temporary bracing goes in
    he: מתי מתקינים הקשחה זמנית ראשונה
    it: Quando va il primo controvento provvisorio
    zh-Hant: 第一道臨時支撐何時安裝
  text:
    en: Fit temporary cross-bracing once the first 3 trusses stand, so that they cannot topple like dominoes.
    he: מתקינים הקשחה זמנית בהצלבה אחרי 3 האגדים הראשונים, למניעת אפקט דומינו.
    it: Il controvento provvisorio a croce va messo dopo le prime 3 capriate, per evitare l'effetto domino.
    zh-Hant: 立好前 3 榀桁架就要加臨時交叉撐，防止骨牌式倒塌。
  keywords:
    en: after how many trusses, erection, erecting, number of trusses before, standing, stood up, topple, cross braces, how many up
    he: אחרי כמה אגדים, הרכבה, להעמיד, לפני, מעמידים, אחרי כמה, ייפלו
    it: dopo quante capriate, montaggio, montare, prima di, dopo quante, alzare, croci, ribaltare
    zh-Hant: 幾榀之後, 多少榀, 吊裝, 立幾榀, 倒, 臨時斜撐
  values: [{name: trusses, value: 3}]
  errata: [roof-book/first-temporary-bracing]

temporary-bracing:
  locator: §E.11 p. 60
  about: [roof_bracing]
  title:
    en: Spacing of temporary bracing
    he: מרווח בין הקשחות זמניות
    it: Interasse dei controventi provvisori
    zh-Hant: 臨時支撐的間距
  text:
    en: While the trusses go up, fit temporary bracing about every 10 m. It may stay as permanent bracing.
    he: בזמן הרכבת האגדים מתקינים הקשחה זמנית כל כ-10 מ'. מותר להשאיר אותה כהקשחה קבועה.
    it: Durante il montaggio delle capriate si mette un controvento provvisorio ogni 10 m circa. Può restare come controvento definitivo.
    zh-Hant: 安裝桁架時約每 10 m 設一道臨時支撐，可留作永久支撐。
  keywords:
    en: interval, how often, metres, during erection, lifting, remove, leave in place, keep, how far apart, spacing, temporary braces, the rest, putting up
    he: כל כמה מטר, מרחק, הרמת האגדים, לפרק, להוריד, בהמשך
    it: ogni quanti metri, distanza, togliere, lasciare, smontare, ogni quanto, dopo le prime
    zh-Hant: 每隔幾米, 多遠, 吊裝, 拆除, 保留, 隔多遠, 間距
  values: [{name: interval, value: 10, unit: m}]

lifting-whole:
  locator: §E.11 p. 60
  about: [roof]
  title:
    en: Lifting a roof whole
    he: הנפת גג בשלמותו
    it: Sollevare il tetto intero
    zh-Hant: 整體吊裝屋頂
  text:
    en: A roof can be assembled on the ground and lifted as one unit; the book shows one of 625 m².
    he: אפשר להרכיב גג על הקרקע ולהניף אותו כיחידה אחת; בספר מוצג גג של 625 מ"ר.
    it: Un tetto si può montare a terra e sollevare in un solo pezzo; il libro ne mostra uno di 625 m².
    zh-Hant: 屋頂可在地面組好後整體吊裝；書中實例達 625 m²。
  keywords:
    en: crane, hoist, one piece
    he: מנוף, להרים, שלם, למטה
    it: gru, assemblare
    zh-Hant: 吊車, 拼裝

plumb:
  locator: §E.12 p. 64
  about: [truss]
  title:
    en: Plumb tolerance of a truss
    he: סטיית אגד מהאנך
    it: Tolleranza di piombo di una capriata
    zh-Hant: 桁架的垂直度公差
  text:
    en: A truss's lean from the vertical must be less than its height divided by 200 (L/200).
    he: סטיית האגד מהניצב חייבת להיות קטנה מגובהו חלקי 200 (L/200).
    it: Il fuori piombo deve essere minore dell'altezza della capriata divisa per 200 (L/200).
    zh-Hant: 桁架偏離垂直的量須小於其高度的 1/200（L/200）。
  keywords:
    en: rule, formula
    he: פילוס, נוסחה
    it: regola, formula
    zh-Hant: 公式
  values: [{name: height_ratio, value: 200}]

flatness:
  locator: §E.13 p. 64
  about: [roof]
  title:
    en: Checking a roof's flatness
    he: בדיקת מישוריות הגג
    it: Controllo della planarità del tetto
    zh-Hant: 屋面平整度的檢查
  text:
    en: Flatness is checked by eye and, in doubt, with a straightedge at least 3 m long. The gap may not exceed L/200 in any direction, L being the span measured.
    he: המישוריות נבדקת חזותית, ובמקרה של ספק בסרגל באורך 3 מ' לפחות. הסטייה לא תעלה על L/200 בכל כיוון, כאשר L הוא המפתח הנמדד.
    it: La planarità si controlla a vista e, nel dubbio, con una staggia lunga almeno 3 m. Lo scarto non deve superare L/200 in ogni direzione, con L luce misurata.
    zh-Hant: 平整度先以目視檢查，有疑慮時用至少 3 m 的直尺（靠尺）量測；任何方向的偏差不得大於 L/200，L 為量測跨距。
    zh-Hans: 平整度先以目视检查，有疑虑时用至少 3 m 的直尺（靠尺）测量；任何方向的偏差不得大于 L/200，L 为测量跨度。
  keywords:
    en: how to measure, method, length of the ruler, minimum, visual
    he: איך מודדים, אורך הסרגל, מינימלי, בעין
    it: come si misura, metodo, lunghezza minima del regolo
    zh-Hant: 怎麼量, 方法, 尺要多長, 最短
  values: [{name: span_ratio, value: 200}, {name: shortest_straightedge, value: 3, unit: m}]

self-check:
  locator: §F.1 p. 65
  about: [roof]
  title:
    en: The roofer's own final check
    he: בדיקה עצמית של הגגן בסיום
    it: Il controllo finale del posatore
    zh-Hant: 屋頂工完工自檢
    zh-Hans: 屋面工完工自检
  text:
    en: 'When the roof is finished the roofer checks: the trusses'' plumb; the bracing; the connections between trusses and to the building; waterproofing and insulation; flashing; the eaves box; and the tiles, ventilation tiles included.'
    he: 'בסיום ההרכבה הגגן בודק: פילוס האגדים; מיקום ההקשחות; החיבורים בין האגדים ואל המבנה; האיטום והבידוד; הפחחות; ארגז הרוח; והנחת הרעפים ורעפי האוורור.'
    it: 'A tetto finito il posatore controlla: il piombo delle capriate; i controventi; i collegamenti tra le capriate e all''edificio; impermeabilizzazione e isolamento; la lattoneria; il cassonetto di gronda; e le tegole, comprese quelle di aerazione.'
    zh-Hant: 完工後屋頂工應自行檢查：桁架垂直度；支撐位置；桁架之間及與建築的連接；防水與隔熱；泛水；封簷；屋瓦與通風瓦。
    zh-Hans: 完工后屋面工应自行检查：桁架垂直度；支撑位置；桁架之间及与建筑的连接；防水与隔热；泛水；封簷；屋瓦与通风瓦。
  keywords:
    en: handover, completion, himself, self inspection, end of erection, done, before I leave, finished, go over, last look, snag
    he: סיימנו, גמרנו, לפני המסירה, בעצמו, לבדוק, להרכיב, בסוף, לפני שעוזבים, סיימתי, לעבור על
    it: consegna, fine lavori, autocontrollo, da solo, fine montaggio, prima di andare, finito, ricontrollare
    zh-Hant: 交工, 移交前, 自主檢查, 裝完, 做完, 收工前, 自己檢查

official-inspection:
  locator: §F.2 p. 65
  about: [roof]
  title:
    en: What the official inspection covers
    he: מה בודק מכון התקנים
    it: Che cosa copre il collaudo ufficiale
    zh-Hant: 官方檢驗的範圍
  text:
    en: The Standards Institution's inspection checks the quality of erection (workmanship) against the engineer's plans. It does not check that the design or its calculations are right.
    he: בדיקת מכון התקנים בוחנת את איכות ההרכבה והביצוע מול תכניות המהנדס. היא אינה בודקת את נכונות התכנון או החישוב.
    it: Il collaudo dell'Istituto di normazione verifica la qualità del montaggio e dell'esecuzione rispetto ai disegni dell'ingegnere. Non verifica che il progetto o i calcoli siano corretti.
    zh-Hant: 標準局的檢驗是依工程師的圖說查核安裝施工品質，不審查設計或計算是否正確。
    zh-Hans: 标准局的检验是依工程师的图纸查核安装施工质量，不审查设计或计算是否正确。
  keywords:
    en: approved, passed, means, verify the calculation, scope, laboratory, engineer's sums, look at, design too, only workmanship
    he: אישר, בדק, נבדק, עבר, מעבדה, אומר, בודקים גם, חישובים, רק ביצוע, מכון התקנים
    it: approvato, superato, ispezione, laboratorio, controllano anche, calcoli, solo esecuzione
    zh-Hant: 驗收通過, 代表, 實驗室, 檢測, 也查設計, 只查施工, 計算

ordering-inspection:
  locator: §F.2 p. 65
  about: [roof]
  title:
    en: Ordering a roof inspection
    he: הזמנת בדיקת גג
    it: Richiedere il collaudo del tetto
    zh-Hant: 申請屋頂檢驗
  text:
    en: The Standards Institution of Israel, or a laboratory that it has accredited, inspects roofs on request. Send it a copy of the construction drawings with the application beforehand.
    he: את הבדיקה מזמינים ממכון התקנים או ממעבדה שהוא הסמיך. לפני הבדיקה חובה להעביר העתק של תכניות הביצוע עם הבקשה.
    it: Il collaudo si chiede all'Istituto di normazione israeliano o a un laboratorio da esso accreditato. Prima va inviata una copia dei disegni esecutivi con la domanda.
    zh-Hant: 可向以色列標準局或其認可的實驗室申請檢驗；檢驗前須連同申請書送交一份施工圖。
  keywords:
    en: who can inspect, documents, submit, book, private, who does, who carries out, who inspects, authorised
    he: מי מוסמך, מי בודק, מסמכים, לשלוח, להגיש, מעבדה פרטית, מי מבצע, מי עושה, מוסמך
    it: chi può, documenti, mandare, presentare, ispezione, chi fa, chi esegue, collaudo
    zh-Hant: 誰來驗, 機構, 文件, 資料, 提交, 驗收, 誰來驗收, 誰檢驗, 哪個單位

occupancy-permit:
  locator: §F.2 p. 65
  about: [roof]
  title:
    en: Inspection and the occupancy permit
    he: בדיקת הגג וטופס 4
    it: Collaudo e agibilità
    zh-Hant: 屋頂檢驗與使用執照
    zh-Hans: 屋顶检验与入住许可
  text:
    en: SI 1556 allows a roof inspection but does not impose one. When the book was written, some local authorities were considering making it a condition of the occupancy permit (Form 4).
    he: ת"י 1556 מאפשר בדיקת גג אך אינו מחייב אותה. בעת כתיבת הספר שקלו כמה רשויות מקומיות לדרוש אותה כתנאי להיתר אכלוס (טופס 4).
    it: La SI 1556 consente il collaudo del tetto ma non lo impone. Quando il libro fu scritto, alcuni comuni valutavano di richiederlo per l'agibilità (Modulo 4).
    zh-Hant: SI 1556 允許但不強制屋頂檢驗。該書撰寫時，部分地方政府正考慮把它列為使用執照（4 號表）的條件。
    zh-Hans: SI 1556 允许但不强制屋顶检验。该书撰写时，部分地方政府正考虑把它列为入住许可（4 号表）的条件。
  keywords:
    en: mandatory, compulsory, council, municipality
    he: חובה, עירייה, מועצה
    it: obbligatorio, abitabilità
    zh-Hant: 入住許可, 必須

checklist:
  locator: §F.3 p. 66
  about: [roof]
  title:
    en: The SI 1556 checklist
    he: רשימת התיוג של ת"י 1556
    it: La lista di controllo SI 1556
    zh-Hant: SI 1556 檢查表
  text:
    en: 'It covers: signed plan; materials; stability (sections, connections, bracing, fixing to the building, tile fixing); deck and membrane; ventilation; hatch and walkway; flashing; spray test; eaves box; tiling; straight planes and ridges; solar system. Write "start roof inspection" to be asked each item.'
    he: 'הרשימה כוללת: תכנית חתומה; חומרים; יציבות (חתכים, חיבורים, חיזוקים, קיבוע למבנה, קיבוע רעפים); לבידה ואיטום; אוורור; פתח כניסה ומדרך; פחחות; בדיקת התזה; ארגז רוח; ריעוף; ישרות המשטחים והרכסים; מערכת סולארית. כתבו "התחל בדיקת גג" לקבלת השאלות.'
    it: 'Comprende: progetto firmato; materiali; stabilità (sezioni, collegamenti, controventi, ancoraggio, fissaggio delle tegole); tavolato e guaina; ventilazione; botola e passerella; lattoneria; prova a spruzzo; cassonetto; manto; falde e colmi dritti; impianto solare. Scrivi «inizia collaudo tetto» per le domande.'
    zh-Hant: 項目有：簽章圖說；材料；穩定性（斷面、接合、支撐、與建築固定、屋瓦固定）；夾板與防水層；通風；檢修口與走道；泛水；噴水試驗；封簷；鋪瓦；屋面與屋脊平直；太陽能系統。輸入「開始屋頂驗收」即可作答。
    zh-Hans: 项目有：签章图纸；材料；稳定性（截面、接合、支撑、与建筑固定、屋瓦固定）；胶合板与防水层；通风；检修口与走道；泛水；喷水试验；封簷；铺瓦；屋面与屋脊平直；太阳能系统。输入“开始屋顶验收”即可作答。
  keywords:
    en: items, contents, what is checked, inspector, acceptance, points, roof inspection
    he: סעיפים, מה בודקים, בודק, מופיע, בדיקת גג
    it: voci, punti, cosa si controlla, ispettore, collaudo del tetto
    zh-Hant: 內容, 查什麼, 驗收項目, 屋頂驗收

spray-test:
  locator: §F.3 p. 66
  about: [roof]
  title:
    en: Testing a roof for leaks
    he: בדיקת אטימות הגג
    it: Prova di tenuta del tetto
    zh-Hant: 屋頂的水密性試驗
  text:
    en: 'Watertightness is checked with a water spray test, where one is required (checklist item 8): no water may enter the roof space.'
    he: 'האטימות נבדקת בבדיקת התזה, אם נדרשה (סעיף 8 ברשימת התיוג): אסור שיחדרו מים לחלל הגג.'
    it: 'La tenuta all''acqua si verifica con una prova a spruzzo, se richiesta (voce 8 della lista di controllo): non deve entrare acqua nel sottotetto.'
    zh-Hant: 水密性以噴水（淋水）試驗檢查，於有要求時進行（檢查表第 8 項）：不得有水滲入屋頂空間。
  keywords:
    en: hose, method, inspection, SI 1556 checklist, spray test, done, carried out, water test, leak test
    he: המטרה, נזילות, דליפה, שיטה, ת"י 1556, בדיקת המטרה
    it: infiltrazioni, getto, metodo, collaudo, SI 1556, prova di bagnatura, prova con acqua, prova a pioggia
    zh-Hant: 漏水, 方法, 驗收, 防水測試, SI 1556, 淋水試驗, 灑水試驗

roof-access:
  locator: §F.3 p. 66
  about: [roof]
  title:
    en: Access to the roof space
    he: גישה לחלל הגג
    it: Accesso al sottotetto
    zh-Hant: 屋頂空間的出入口
  text:
    en: The checklist (item 6) asks for an access hatch and a walkway in the roof space, as the plan shows them.
    he: רשימת התיוג (סעיף 6) דורשת פתח כניסה ומדרך בחלל הגג, לפי התכנית.
    it: La lista di controllo (voce 6) richiede una botola d'accesso e una passerella nel sottotetto, come da progetto.
    zh-Hant: 檢查表第 6 項要求屋頂空間依圖說設有檢修口與走道。
    zh-Hans: 检查表第 6 项要求屋顶空间依图纸设有检修口与走道。
  keywords:
    en: loft opening, entrance, catwalk
    he: פתח גישה, מדרג
    it: passo d'uomo, camminamento
    zh-Hant: 人孔, 馬道, 上人孔
