design-method:
  locator: design notes
  about: [adit_hi]
  asked_by: [design_standard unless tension shear]
  title: {en: The standard behind the design method, he: התקן של שיטת החישוב, it: La norma del metodo di calcolo, zh-Hant: 設計方法依據的標準}
  text:
    en: The method is a simplified form of ETAG 001 Annex C. It checks three failure modes in tension, three in shear, and then the two loads combined, all with design loads.
    he: השיטה היא גרסה מפושטת של ETAG 001 Annex C. בודקים שלושה אופני כשל בשליפה, שלושה בגזירה ולבסוף את העומס המשולב, הכול בעומסי תכן.
    it: Il metodo è una forma semplificata di ETAG 001 Annex C. Si verificano tre modi di rottura a trazione, tre a taglio e infine la combinazione, sempre con carichi di progetto.
    zh-Hant: 此方法是 ETAG 001 Annex C 的簡化版：以設計載重檢核三種拉力破壞、三種剪力破壞，最後檢核拉剪組合。
  keywords:
    en: code, guideline, based on, follows, according to, calculation, calculated, ETAG, european, order of checks, standard, simplified, derived from
    he: תקן, מבוססת, חישוב, מחושב, מחשבים, ETAG, אירופאי, סדר הבדיקות, מפושטת, שיטה, לפי איזה
    it: normativa, linea guida, basato, segue, secondo, calcolo, calcolano, ETAG, europea, norma, semplificato, deriva
    zh-Hant: 規範, 標準, 依據, 根據, 計算方法, 計算, ETAG, 歐洲, 簡化, 算法, 型錄, 哪一份

design-loads:
  locator: design notes
  about: [adit_hi]
  title: {en: Design loads against service loads, he: עומסי תכן לעומת עומסי שירות, it: Carichi di progetto e di esercizio, zh-Hant: 設計載重與使用載重, zh-Hans: 设计荷载与使用荷载}
  text:
    en: The check uses design (factored) loads, not service or recommended ones. The sheet's recommended loads are its design values divided by 1.4, so multiply a service load by 1.4.
    he: הבדיקה נעשית בעומסי תכן, לא בעומסי שירות או בעומסים מומלצים. העומס המומלץ בדף הוא ערך התכן חלקי 1.4, ולכן עומס שירות מכפילים ב-1.4.
    it: La verifica usa i carichi di progetto, non quelli di esercizio o raccomandati. I carichi raccomandati sono i valori di progetto divisi per 1,4, quindi un carico di esercizio va moltiplicato per 1,4.
    zh-Hant: 檢核須用設計載重（設計值），而非使用或建議載重。建議值等於設計值除以 1.4，所以使用載重要乘以 1.4。
  values: [{name: load_factor, value: 1.4}]
  keywords:
    en: which loads, working load, recommended, safety factor, ratio, convert, compare, calculation, Nrd, Nrec
    he: עומס מומלץ, שימושי, מקדם ביטחון, יחס, להמיר, משווים, מחשבים, חישוב
    it: raccomandato, coefficiente di sicurezza, rapporto, convertire, confrontare, calcolo, verifica
    zh-Hant: 建議載重, 工作載重, 安全係數, 比例, 換算, 計算

ultimate-loads:
  locator: load table
  about: [adit_hi]
  title: {en: What the ultimate loads mean, he: משמעות עומסי הכשל, it: Che cosa sono i carichi di rottura, zh-Hant: 極限載重的意義}
  text:
    en: The ultimate loads (Nru, NRk, Vrk) are failure loads of one anchor in uncracked B25, with no safety factor. They are not for design; use the design or recommended values.
    he: עומסי הכשל (Nru, NRk, Vrk) הם של עוגן בודד בב-25 לא סדוק, בלי מקדם ביטחון. הם אינם לתכן; משתמשים בעומס התכן או בעומס המומלץ.
    it: I carichi di rottura (Nru, NRk, Vrk) sono di un tassello isolato in C20/25 non fessurato, senza coefficienti di sicurezza. Non servono al progetto; usare i valori di progetto o raccomandati.
    zh-Hant: 極限載重（Nru、NRk、Vrk）是單支錨栓在 B25 未開裂混凝土中的破壞載重，不含安全係數，不可用於設計；請用設計值或建議值。

combined-loads:
  locator: "§3"
  about: [adit_hi]
  title: {en: Combined tension and shear, he: עומס משולב של שליפה וגזירה, it: Verifica combinata a trazione e taglio, zh-Hant: 拉力與剪力組合檢核}
  text:
    en: "Two sums must each stay below 1. Concrete: (NSd/NRd)^1.5 + (VSd/VRd)^1.5, with the lower of pull-out and cone, and of edge and pry-out. Steel: (NSd/Nrd,s)^2 + (VSd/Vrd,s)^2."
    he: "שני סכומים חייבים להיות קטנים מ-1. בטון: (NSd/NRd)^1.5 + (VSd/VRd)^1.5, לפי הנמוך מבין שליפה וקונוס ומבין קצה ועקירה. פלדה: (NSd/Nrd,s)^2 + (VSd/Vrd,s)^2."
    it: "Due somme devono restare sotto 1. Calcestruzzo: (NSd/NRd)^1,5 + (VSd/VRd)^1,5, con il minore tra sfilamento e cono e tra bordo e scalzamento. Acciaio: (NSd/Nrd,s)^2 + (VSd/Vrd,s)^2."
    zh-Hant: "兩式都須小於 1。混凝土：(NSd/NRd)^1.5 + (VSd/VRd)^1.5，拉力取拔出與錐體的較小值，剪力取邊緣與撬破的較小值。鋼材：(NSd/Nrd,s)^2 + (VSd/Vrd,s)^2。"
  keywords:
    en: calculated, interaction formula, equation, exponent, power, concrete, steel
    he: מחשבים, נוסחה, נוסחת אינטראקציה, חזקה, חזקות, מעריך, בודקים, בטון, פלדה
    it: calcola, formula di interazione, esponente, esponenti, calcestruzzo, acciaio
    zh-Hant: 公式, 指數, 次方, 交互作用, 混凝土, 鋼材

tension-modes:
  locator: "§1"
  about: [adit_hi]
  asked_by: [failure_modes tension]
  title: {en: Failure modes in tension, he: אופני הכשל בשליפה, it: Modi di rottura a trazione, zh-Hant: 受拉的破壞模式}
  text:
    en: "In tension three modes are checked: pull-out (Nrd,p), the concrete cone (Nrd,c) and the steel (Nrd,s). The lowest (minimum) is the design resistance Nrd, and the design load must stay below it."
    he: "בשליפה בודקים שלושה אופני כשל: שליפת העוגן (pull-out, Nrd,p), קונוס הבטון (Nrd,c) וקריעת הפלדה, חומר העוגן (Nrd,s). הנמוך מביניהם הוא תסבולת התכן Nrd, ועומס התכן חייב להיות קטן ממנה."
    it: "A trazione si verificano tre modi: sfilamento (pull-out, Nrd,p), cono di calcestruzzo (Nrd,c) e acciaio (Nrd,s). Il minore è la resistenza di progetto Nrd, che il carico non deve raggiungere."
    zh-Hant: "受拉須檢核三種破壞：拔出（Nrd,p）、混凝土錐體（Nrd,c）與鋼材（Nrd,s）。取最小值為設計強度 Nrd，設計拉力須小於它。"
  keywords:
    en: types of failure, mechanisms, checks, three, governs, determined, calculated
    he: סוגי כשל, מנגנוני, מצבי, בדיקות, בודקים, קובע, נקבעת
    it: meccanismi, modalità, tipi di rottura, collasso, verifiche, governa
    zh-Hant: 破壞形式, 失效, 破壞類型, 幾種, 控制

shear-modes:
  locator: "§2"
  about: [adit_hi]
  asked_by: [failure_modes shear]
  title: {en: Failure modes in shear, he: אופני הכשל בגזירה, it: Modi di rottura a taglio, zh-Hant: 受剪的破壞模式}
  text:
    en: "In shear three modes are checked: the steel (Vrd,s), the concrete edge (Vrd,c) and pry-out (Vrd,cp). The lowest (minimum) is the design resistance Vrd, and the design shear must stay below it."
    he: "בגזירה בודקים שלושה אופני כשל: הפלדה, חומר העוגן (Vrd,s), קצה הבטון (Vrd,c) ועקירה (pry-out, Vrd,cp). הנמוך מביניהם הוא תסבולת התכן Vrd, ועומס התכן חייב להיות קטן ממנה."
    it: "A taglio si verificano tre modi: acciaio (Vrd,s), bordo del calcestruzzo (Vrd,c) e scalzamento (pry-out, Vrd,cp). Il minore è la resistenza di progetto Vrd, che il taglio non deve raggiungere."
    zh-Hant: "受剪須檢核三種破壞：鋼材（Vrd,s）、混凝土邊緣（Vrd,c）與撬破（pry-out，Vrd,cp）。取最小值為設計強度 Vrd，設計剪力須小於它。"
    zh-Hans: "受剪须验算三种破坏：钢材（Vrd,s）、混凝土边缘（Vrd,c）与剪撬（pry-out，Vrd,cp）。取最小值为设计承载力 Vrd，设计剪力须小于它。"
  keywords:
    en: types of failure, mechanisms, checks, three, governs, determined, calculated
    he: סוגי כשל, מנגנוני, מצבי, בדיקות, בודקים, קובע, נקבעת
    it: meccanismi, modalità, tipi di rottura, collasso, verifiche, governa
    zh-Hant: 破壞形式, 失效, 破壞類型, 幾種, 控制

pull-out:
  locator: "§1.1"
  about: [adit_hi]
  title: {en: The pull-out failure formula, he: נוסחת הכשל לפי pull-out, it: La formula dello sfilamento, zh-Hant: 拔出破壞的公式}
  text:
    en: Pull-out is the anchor slipping out of its hole. Nrd,p = N0rd,p·fB, where N0rd,p depends on the variant and size; edges and spacing do not reduce it.
    he: ב-pull-out העוגן נשלף מהחור. Nrd,p = N0rd,p·fB, כאשר N0rd,p תלוי בדגם ובקוטר; קצוות ומרווחים אינם מפחיתים אותו.
    it: Nello sfilamento il tassello esce dal foro. Nrd,p = N0rd,p·fB, con N0rd,p secondo versione e misura; bordi e interassi non lo riducono.
    zh-Hant: 拔出破壞是錨栓從孔中滑出。Nrd,p = N0rd,p·fB，N0rd,p 依型號與規格而定，不受邊距與間距影響。

cone:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: The concrete cone formula, he: נוסחת קונוס הבטון, it: La formula del cono di calcestruzzo, zh-Hant: 混凝土錐體破壞的公式}
  text:
    en: "The anchor tears out a cone of concrete. Nrd,c = N0rd,c·fB·fAN·fRN: the basic value (4.6/5.8/8.5/11.4/18.2 kN for M6 to M16) times the factors for concrete class, spacing and edge distance."
    he: "העוגן תולש קונוס בטון. Nrd,c = N0rd,c·fB·fAN·fRN: הערך הנומינלי (4.6/5.8/8.5/11.4/18.2 kN, M6 עד M16) כפול מקדמי סוג הבטון, המרחק בין העוגנים והמרחק מהקצה."
    it: "Il tassello strappa un cono di calcestruzzo. Nrd,c = N0rd,c·fB·fAN·fRN: il valore base (4,6/5,8/8,5/11,4/18,2 kN da M6 a M16) per i coefficienti di classe, interasse e distanza dal bordo."
    zh-Hant: "錨栓拉出一塊錐形混凝土。Nrd,c = N0rd,c·fB·fAN·fRN：基本值（M6 至 M16 為 4.6/5.8/8.5/11.4/18.2 kN）乘以混凝土等級、間距與邊距的係數。"
  keywords: {en: "factors, calculated, depends on, affect", he: "מקדמים, מחשבים, משפיע, תלוי", it: "coefficienti, calcola, dipende", zh-Hant: "係數, 計算, 影響"}
  errata: [adit-hi/headline-tension]

concrete-factor:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: The formula for the concrete factor fB, he: נוסחת מקדם סוג הבטון fB, it: La formula del coefficiente del calcestruzzo fB, zh-Hant: 混凝土係數 fB 的公式}
  text:
    en: fB = √(fck/25), where fck is the cube strength (30 for B30 or C25/30). It scales every concrete mode, not the steel, from B15 to B60 in tension and from B25 in shear.
    he: fB = √(fck/25), כאשר fck הוא חוזק הקובייה (30 לב-30). המקדם חל על כל כשלי הבטון ולא על הפלדה, מב-15 עד ב-60 בשליפה ומב-25 בגזירה.
    it: fB = √(fck/25), dove fck è la resistenza cubica (30 per C25/30). Vale per ogni rottura del calcestruzzo, non per l'acciaio, da Rck 15 a 60 a trazione e da Rck 25 a taglio.
    zh-Hant: fB = √(fck/25)，fck 為立方體強度（B30 或 C25/30 取 30）。適用於各種混凝土破壞，不適用於鋼材；拉力為 B15 至 B60，剪力自 B25 起。
  keywords: {en: "concrete class, stronger, cube or cylinder, effect, calculated", he: "חוזק, קובייה, גליל, השפעה, מחשבים", it: "classe, cubica o cilindrica, influenza, calcola", zh-Hant: "等級, 立方體, 圓柱, 影響, 計算"}
  errata: [adit-hi/tension-concrete-factor]

spacing-factor:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: The formula for the spacing factor fAN, he: נוסחת מקדם המרווח fAN, it: La formula del coefficiente di interasse fAN, zh-Hant: 間距係數 fAN 的公式}
  text:
    en: fAN = 0.5 + s/(6·heff), at most 1, which it reaches at s = 3·heff. Multiply one factor for each neighbour, along the row and along the column.
    he: fAN = 0.5 + s/(6·heff), לכל היותר 1, ערך שמתקבל ב-s = 3·heff. מכפילים מקדם אחד לכל עוגן שכן, בכיוון האופקי ובכיוון האנכי.
    it: fAN = 0,5 + s/(6·heff), al massimo 1, raggiunto per s = 3·heff. Si moltiplica un coefficiente per ogni tassello vicino, nelle due direzioni.
    zh-Hant: fAN = 0.5 + s/(6·heff)，上限為 1（s = 3·heff 時）。橫向與縱向每有一支相鄰錨栓，就相乘一次。
  keywords:
    en: neighbours, two directions, group in tension, combine, multiply, calculated
    he: שכנים, שני כיוונים, אופקי, אנכי, קבוצה בשליפה, מכפילים, מרחק בין עוגנים, מחשבים
    it: vicini, due direzioni, gruppo a trazione, combinano, moltiplicare, calcola
    zh-Hant: 相鄰, 兩個方向, 群錨受拉, 相乘, 計算

edge-factor:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: "The edge factor fRN, and a corner in tension", he: "מקדם הקצה fRN, ופינה בשליפה", it: "Il coefficiente di bordo fRN, e l'angolo a trazione", zh-Hant: "邊距係數 fRN 與角落受拉"}
  text:
    en: fRN = 0.5 + c/(3·heff), at most 1, which it reaches at c = 1.5·heff. Each edge has its own factor; at a corner multiply the two (fRN,y·fRN,z).
    he: fRN = 0.5 + c/(3·heff), לכל היותר 1, ערך שמתקבל ב-c = 1.5·heff. לכל קצה מקדם משלו; בפינה מכפילים את שניהם (מכפלה fRN,y·fRN,z).
    it: fRN = 0,5 + c/(3·heff), al massimo 1, raggiunto per c = 1,5·heff. Ogni bordo ha il suo coefficiente; in un angolo si moltiplicano i due (prodotto fRN,y·fRN,z).
    zh-Hant: fRN = 0.5 + c/(3·heff)，上限為 1（c = 1.5·heff 時）。每個邊各有一個係數，在角落時兩者相乘（fRN,y·fRN,z）。
  keywords:
    en: formula, two edges, combine, multiply, reduction, calculated
    he: נוסחה, שני קצוות, מכפילים, הפחתה, מחשבים
    it: formula, due bordi, combinano, moltiplicare, riduzione, calcola
    zh-Hant: 公式, 兩個邊, 相乘, 折減, 計算

steel-tension:
  locator: "§1.3"
  about: [adit_hi]
  title: {en: The safety factor for steel failure in tension, he: מקדם הביטחון לכשל הפלדה בשליפה, it: Il coefficiente di sicurezza dell'acciaio a trazione, zh-Hant: 鋼材受拉破壞的安全係數}
  text:
    en: Nrd,s = Nrk,s/1.5, which gives 6.7/11.4/13.4/23.7/42.1 kN for M6 to M16, whatever the concrete.
    he: Nrd,s = Nrk,s/1.5, כלומר 6.7/11.4/13.4/23.7/42.1 kN עבור M6 עד M16, בכל סוג בטון.
    it: Nrd,s = Nrk,s/1,5, cioè 6,7/11,4/13,4/23,7/42,1 kN da M6 a M16, con qualunque calcestruzzo.
    zh-Hant: Nrd,s = Nrk,s/1.5，M6 至 M16 為 6.7/11.4/13.4/23.7/42.1 kN，與混凝土無關。
  values: [{name: partial_factor, value: 1.5}]
  keywords: {en: "partial factor, divide, steel, formula", he: "מחלקים, חומר העוגן, פלדה, נוסחה", it: "coefficiente parziale, divide, formula", zh-Hant: "分項係數, 除以, 鋼材, 公式"}

steel-shear:
  locator: "§2.1"
  about: [adit_hi]
  title: {en: The safety factor for steel failure in shear, he: מקדם הביטחון לכשל הפלדה בגזירה, it: Il coefficiente di sicurezza dell'acciaio a taglio, zh-Hant: 鋼材受剪破壞的安全係數}
  text:
    en: The sheet writes Vrd,s = Vrk,s/1.25 and lists 5.5/6.9/10.1/25.3/39.3 kN for M6 to M16. HI-CI M6 has only 4.5 kN.
    he: בדף כתוב Vrd,s = Vrk,s/1.25, והערכים הם 5.5/6.9/10.1/25.3/39.3 kN עבור M6 עד M16. ל-HI-CI M6 רק 4.5 kN.
    it: La scheda scrive Vrd,s = Vrk,s/1,25 e riporta 5,5/6,9/10,1/25,3/39,3 kN da M6 a M16. HI-CI M6 ha solo 4,5 kN.
    zh-Hant: 資料寫明 Vrd,s = Vrk,s/1.25，M6 至 M16 列為 5.5/6.9/10.1/25.3/39.3 kN；HI-CI M6 只有 4.5 kN。
  values: [{name: partial_factor, value: 1.25}]
  keywords: {en: "partial factor, divide, steel, formula", he: "מחלקים, חומר העוגן, פלדה, נוסחה", it: "coefficiente parziale, divide, formula", zh-Hant: "分項係數, 除以, 鋼材, 公式"}
  errata: [adit-hi/steel-shear-formula]

edge-failure:
  locator: "§2.2"
  about: [adit_hi]
  title: {en: The formula for concrete edge failure in shear, he: נוסחת כשל קצה הבטון בגזירה, it: La formula della rottura del bordo a taglio, zh-Hant: 受剪時混凝土邊緣破壞的公式}
  text:
    en: Vrd,c = V0rd,c·fB·fγ,V·fAR,V, for concrete class, load angle and the row. V0rd,c = 2.4·d0^α·heff^β·√25·c^1.5/1500 kN, with α = 0.1·(heff/c)^0.5, β = 0.1·(d0/c)^0.2 and d0 the drill diameter.
    he: Vrd,c = V0rd,c·fB·fγ,V·fAR,V, לפי סוג הבטון, זווית העומס והשורה. V0rd,c = 2.4·d0^α·heff^β·√25·c^1.5/1500 kN, כאשר α = 0.1·(heff/c)^0.5, β = 0.1·(d0/c)^0.2 ו-d0 קוטר הקידוח.
    it: Vrd,c = V0rd,c·fB·fγ,V·fAR,V, per classe, angolo del carico e fila. V0rd,c = 2,4·d0^α·heff^β·√25·c^1,5/1500 kN, con α = 0,1·(heff/c)^0,5, β = 0,1·(d0/c)^0,2 e d0 diametro del foro.
    zh-Hant: Vrd,c = V0rd,c·fB·fγ,V·fAR,V，分別考慮混凝土等級、受力角度與群錨。V0rd,c = 2.4·d0^α·heff^β·√25·c^1.5/1500 kN，其中 α = 0.1·(heff/c)^0.5、β = 0.1·(d0/c)^0.2，d0 為鑽孔直徑。
  keywords: {en: "factors, alpha, beta, diameter, calculated", he: "מקדמים, אלפא, בטא, קוטר, מחשבים", it: "coefficienti, alfa, beta, diametro, calcola", zh-Hant: "係數, 直徑, 計算"}

angle-factor:
  locator: "§2.2"
  about: [adit_hi]
  title: {en: "The shear direction and its factor fγ,V", he: "כיוון הגזירה ומקדם הזווית fγ,V", it: "La direzione del taglio e il coefficiente fγ,V", zh-Hant: "剪力方向與角度係數 fγ,V"}
  text:
    en: γ is 0° for shear straight at the edge and 90° for shear parallel to it. fγ,V = 1/√(cos²γ + (0.4·sinγ)²) raises the edge resistance from 1 to 2.5 times over that range.
    he: γ היא 0° בגזירה ישר לכיוון הקצה (בניצב) ו-90° בגזירה במקביל לו. fγ,V = 1/√(cos²γ + (0.4·sinγ)²) מגדיל את תסבולת הקצה פי 1 עד 2.5.
    it: γ vale 0° per taglio perpendicolare verso il bordo e 90° per taglio parallelo. fγ,V = 1/√(cos²γ + (0,4·sinγ)²) aumenta la resistenza del bordo da 1 a 2,5 volte.
    zh-Hant: 剪力垂直朝向邊緣時 γ 為 0°，平行邊緣時為 90°。fγ,V = 1/√(cos²γ + (0.4·sinγ)²)，使邊緣強度提高為 1 至 2.5 倍。
  keywords: {en: "angle, gamma, measured, formula, zero", he: "זווית, גמא, מודדים, נמדדת, נוסחה", it: "angolo, gamma, misura, formula", zh-Hant: "角度, 夾角, 量, 公式"}
  errata: [adit-hi/angle-formula]

shear-away-from-edge:
  locator: "§2.2"
  about: [adit_hi]
  title: {en: Shear pointing away from the edge, he: גזירה בכיוון ההפוך לקצה, it: Taglio che si allontana dal bordo, zh-Hant: 剪力背向邊緣}
  text:
    en: Beyond 90°, the edge check takes only the component of the shear parallel to the edge; the component pointing away is ignored. Steel and pry-out still take the whole load.
    he: מעל 90°, בבדיקת הקצה נלקח רק רכיב הגזירה המקביל לקצה; מהרכיב שמתרחק ממנו מתעלמים. הפלדה והעקירה נבדקות לכל העומס.
    it: Oltre 90°, nella verifica del bordo conta solo la componente parallela al bordo; quella che se ne allontana si trascura. Acciaio e scalzamento prendono tutto il carico.
    zh-Hant: 角度超過 90° 時，邊緣檢核只計平行於邊緣的分力，背向邊緣的分力不計；鋼材與撬破仍按全部剪力檢核。
  keywords:
    en: angle more than 90°, greater, over, component, consider, opposite direction, edge, shear
    he: זווית גדולה מ-90°, מעל, מרכיב, רכיב, הכוח, להתחשב, מתרחק, קצה, גזירה
    it: inclinato più di 90°, angolo maggiore, oltre, supera, componente, considerare, verifica del bordo
    zh-Hant: 角度大於 90°, 超過, 分力, 分量, 考慮, 反方向, 邊緣, 剪力

row-factor:
  locator: "§2.2"
  about: [adit_hi]
  title: {en: "A group in shear at an edge, and the formula for fAR,V", he: "קבוצת עוגנים בגזירה ליד קצה ונוסחת fAR,V", it: "Gruppo a taglio presso il bordo e formula di fAR,V", zh-Hant: "群錨臨邊受剪與 fAR,V 的公式"}
  text:
    en: The front row, nearest the edge, takes all the shear in the edge check. For its n anchors fAR,V = (3c + s1 + … + sn-1)/(3·n·c), each spacing counting up to 3c; a single anchor has 1.
    he: בבדיקת הקצה השורה הקרובה ביותר לקצה נושאת את כל הגזירה. ל-n העוגנים שבה fAR,V = (3c + s1 + … + sn-1)/(3·n·c), וכל מרווח נספר עד 3c; לעוגן בודד המקדם 1.
    it: Nella verifica del bordo tutto il taglio va alla prima fila, la più vicina al bordo. Per i suoi n tasselli fAR,V = (3c + s1 + … + sn-1)/(3·n·c), con ogni interasse fino a 3c; per un tassello singolo vale 1.
    zh-Hant: 邊緣檢核時，剪力全由最靠近邊緣的第一排承受。該排 n 支的 fAR,V = (3c + s1 + … + sn-1)/(3·n·c)，每個間距最多計 3c；單支時為 1。
  keywords: {en: "which anchors count, row, n, single", he: "אילו עוגנים, שורה, סופרים, בודד", it: "quali tasselli contano, fila, singolo", zh-Hant: "哪一排, 單支, 計入"}

oversize-holes:
  locator: "§2, hole table"
  about: [adit_hi]
  asked_by: [which_of_them_count oversize_holes, which_of_them_count hole]
  title: {en: Oversize holes in the plate, he: חורים גדולים מדי בפלטה, it: Fori troppo grandi nella piastra, zh-Hant: 底板孔徑過大}
  text:
    en: The plate's holes must match the anchor (7/9/12/14/18 mm for M6 to M16) or be filled. Otherwise shear cannot pass between rows, and only the front row, nearest the edge, counts in shear.
    he: החורים בפלטה חייבים להתאים לעוגן (7/9/12/14/18 מ"מ, M6 עד M16) או להיות ממולאים. אחרת הגזירה אינה עוברת בין השורות, ומתחשבים רק בשורה הקרובה ביותר לקצה.
    it: I fori della piastra devono essere a misura (7/9/12/14/18 mm da M6 a M16) o riempiti. Altrimenti il taglio non passa tra le file e conta solo la prima fila, la più vicina al bordo.
    zh-Hant: 底板孔徑須與錨栓相配（M6 至 M16 為 7/9/12/14/18 mm）或予以填實，否則剪力無法在各排間傳遞，只能計入最靠近邊緣的第一排。
  keywords:
    en: slotted, unfilled, not filled, gap, clearance, shear, rows, share, match, too big, huge, rely on, count on, which anchors count
    he: מוגדלים, לא מילאו, מילוי, גזירה, שורות, התאמה, פלדה מוצמדת, מצב, ענקיים, גדולים מדי, לסמוך, למלא, איזה עוגנים לוקחים
    it: maggiorati, asolati, non riempiti, gioco, taglio, file, ripartizione, troppo grandi, enormi, contare su, quali tasselli lavorano
    zh-Hant: 擴孔, 長孔, 未填, 間隙, 剪力, 排, 分擔, 孔太大, 開太大, 靠哪幾支, 哪一排

pry-out:
  locator: "§2.3"
  about: [adit_hi]
  title: {en: The pry-out formula and its factor k, he: נוסחת העקירה (pry-out) והמקדם k, it: La formula dello scalzamento (pry-out) e il coefficiente k, zh-Hant: 撬破（pry-out）公式與係數 k, zh-Hans: 剪撬（pry-out）公式与系数 k}
  text:
    en: In pry-out, shear levers out the concrete behind the anchor. Vrd,cp = k·Nrd,c, with k = 1 for an effective embedment below 60 mm (M6 to M12) and k = 2 above it (M16).
    he: בעקירה (pry-out) הגזירה עוקרת את הבטון שמאחורי העוגן. Vrd,cp = k·Nrd,c, כאשר k = 1 בעומק אפקטיבי קטן מ-60 מ"מ (M6 עד M12) ו-k = 2 מעליו (M16).
    it: Nello scalzamento il taglio fa leva sul calcestruzzo dietro il tassello. Vrd,cp = k·Nrd,c, con k = 1 per profondità efficace sotto 60 mm (da M6 a M12) e k = 2 oltre (M16).
    zh-Hant: 撬破是剪力把錨栓背後的混凝土撬起。Vrd,cp = k·Nrd,c；有效埋深小於 60 mm（M6 至 M12）時 k = 1，大於時（M16）k = 2。
    zh-Hans: 剪撬破坏是剪力把锚栓背后的混凝土撬起。Vrd,cp = k·Nrd,c；有效埋深小于 60 mm（M6 至 M12）时 k = 1，大于时（M16）k = 2。
  values: [{name: embedment, value: 60, unit: mm}]
  keywords: {en: "pick, choose, 1 or 2, calculated", he: "בוחרים, קובעים, מחשבים", it: "scegliere, sceglie, calcola", zh-Hant: "取值, 選, 計算"}

optimal-distances:
  locator: general data
  about: [adit_hi]
  title: {en: Minimum and optimal distances, he: ההבדל בין מרחק מינימלי למרחק אופטימלי, it: Differenza tra distanze minime e ottimali, zh-Hant: 最小距離與最佳距離的差別}
  text:
    en: An anchor may never be set closer than cmin or smin. From the optimal distances, copt (about 1.5·heff) and sopt (3·heff), tension is unreduced; in between, fRN and fAN reduce it. Shear at an edge is checked separately.
    he: אסור להתקין עוגן קרוב מ-cmin או smin. מהמרחקים האופטימליים, copt (כ-1.5·heff) ו-sopt (3·heff), השליפה מלאה, ללא הפחתה; ביניהם מפחיתים ב-fRN וב-fAN. גזירה ליד קצה נבדקת בנפרד.
    it: Non si può mai scendere sotto cmin o smin. Dalle distanze ottimali, copt (circa 1,5·heff) e sopt (3·heff), la trazione è piena; in mezzo si applica la riduzione fRN e fAN. Il taglio al bordo si verifica a parte.
    zh-Hant: 邊距與間距絕不可小於 cmin、smin。達到最佳距離 copt（約 1.5·heff）與 sopt（3·heff）時拉力不折減，介於其間則以 fRN、fAN 折減。臨邊剪力須另行檢核。
  keywords: {en: "cmin, copt, smin, sopt, edge, spacing", he: "קצה, מרווח", it: "bordo, interasse", zh-Hant: "邊距, 間距"}
