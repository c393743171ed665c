shear-check:
  locator: Verifica a taglio
  about: [wit_pe_500]
  asked_by: [failure_modes shear]
  title:
    en: Failure modes in shear
    he: אופני הכשל בגזירה
    it: Meccanismi di rottura a taglio
    zh-Hant: 剪力的破壞模式
  text:
    en: "The shear resistance is the least of three: steel (with no lever arm), pry-out and concrete edge failure."
    he: "תסבולת הגזירה היא הקטנה משלוש: פלדה (ללא זרוע), עקירה וכשל קצה הבטון."
    it: "La resistenza a taglio è la minore di tre: acciaio (senza braccio di leva), scalzamento (pry-out) e rottura del bordo."
    zh-Hant: 剪力強度取三者最小值：鋼材（無力臂）、撬破與混凝土邊緣破壞。
    zh-Hans: 抗剪承载力取三者最小值：钢材（无力臂）、剪撬与混凝土边缘破坏。
  keywords:
    en: which checks, mechanisms
    he: אילו בדיקות, מנגנונים
    it: quali verifiche, modi di collasso
    zh-Hant: 檢核項目, 形式
    zh-Hans: 验算项目, 形式

low-ductility:
  locator: VRd,s
  about: [wit_pe_500]
  title:
    en: Groups of low-ductility rods
    he: קבוצת מוטות במשיכות נמוכה
    it: Gruppi di barre poco duttili
    zh-Hant: 低延性螺桿的群錨
  text:
    en: In a group whose steel stretches 8% or less at rupture (A5), multiply the steel's shear resistance by 0.8.
    he: בקבוצה שהתארכות הפלדה שלה בשבר (A5) היא 8% או פחות, מכפילים את תסבולת הפלדה בגזירה ב-0.8.
    it: In un gruppo con acciaio ad allungamento a rottura A5 non oltre l'8%, la resistenza a taglio dell'acciaio si moltiplica per 0,8.
    zh-Hant: 群錨的鋼材斷裂伸長率（A5）不超過 8% 時，鋼材剪力強度須乘以 0.8。
    zh-Hans: 群锚的钢材断裂伸长率（A5）不超过 8% 时，钢材抗剪承载力须乘以 0.8。
  keywords:
    en: brittle steel, elongation, shear reduction factor
    he: פלדה פריכה, התארכות, מקדם הפחתה בגזירה
    it: acciaio fragile, bassa duttilità, allungamento, coefficiente riduttivo a taglio
    zh-Hant: 脆性鋼材, 伸長率, 剪力折減係數
  values:
    - {name: factor, value: 0.8}

pry-out:
  locator: VRd,cp
  about: [wit_pe_500]
  title:
    en: Pry-out formula and its k factor
    he: נוסחת העקירה והמקדם k
    it: Formula del pry-out e coefficiente k
    zh-Hant: 撬破公式與 k 係數
    zh-Hans: 剪撬公式与 k 系数
  text:
    en: Pry-out resistance is k = 2 times the lesser of the characteristic bond and cone resistances, divided by γM,cp = 1.5.
    he: תסבולת העקירה היא k = 2 כפול הקטנה מבין התסבולות האופייניות להידבקות ולקונוס, חלקי γM,cp = 1.5.
    it: La resistenza a scalzamento è k = 2 volte la minore tra le resistenze caratteristiche a sfilamento e a cono, divisa per γM,cp = 1,5.
    zh-Hant: 撬破強度為握裹與錐體特徵強度的較小者乘以 k = 2，再除以 γM,cp = 1.5。
    zh-Hans: 剪撬强度为粘结与锥体特征强度的较小者乘以 k = 2，再除以 γM,cp = 1.5。
  keywords:
    en: calculated
    he: מחשבים
    it: si calcola
    zh-Hant: 計算
  values:
    - {name: k, value: 2}
    - {name: partial_factor, value: 1.5}

edge-omitted:
  locator: VRd,c
  about: [wit_pe_500]
  asked_by: [skipping edge unless splitting]
  title:
    en: When the edge check in shear may be skipped
    he: מתי אפשר לוותר על בדיקת כשל קצה בגזירה
    it: Quando si può omettere la verifica del bordo a taglio
    zh-Hant: 何時可免檢核邊緣剪力破壞
    zh-Hans: 何时可免验算边缘剪力破坏
  text:
    en: Skip the concrete edge check when the edge is at least 10·hef and also 60·d away, for up to 4 anchors.
    he: מוותרים על בדיקת כשל הקצה כשהמרחק לקצה הוא לפחות 10·hef וגם 60·d, ועד 4 עוגנים.
    it: La verifica del bordo si omette se questo dista almeno 10·hef e anche 60·d, fino a 4 ancoranti.
    zh-Hant: 邊距同時達 10·hef 與 60·d 以上，且錨栓不超過 4 支時，可免檢核混凝土邊緣破壞。
    zh-Hans: 边距同时达 10·hef 与 60·d 以上，且锚栓不超过 4 支时，可免验算混凝土边缘破坏。
  keywords:
    en: omit, ignore, neglect, concrete edge failure, how far, distance
    he: לדלג, להשמיט, להזניח, כשל קצה הבטון, מרחק
    it: saltare, trascurare, rottura del bordo di calcestruzzo, distanza
    zh-Hant: 省略, 不用驗算, 忽略, 混凝土邊緣破壞, 離邊多遠
  values:
    - {name: embedments, value: 10}
    - {name: diameters, value: 60}
    - {name: most_anchors, value: 4}

edge-failure:
  locator: VRd,c
  about: [wit_pe_500]
  title:
    en: "Edge failure: basic values and the cracking factor"
    he: "כשל קצה: ערכי בסיס ומקדם הסדיקה"
    it: "Rottura del bordo: valori di base e coefficiente di fessurazione"
    zh-Hant: 邊緣破壞：基準值與開裂係數
  text:
    en: The basic values are for one anchor at standard depth in thick, uncracked C20/25 with no edge reinforcement, and include γM,c = 1.5. In cracked concrete multiply by Ψcr = 0.71.
    he: ערכי הבסיס הם לעוגן בודד בעומק הסטנדרטי, בבטון C20/25 עבה ולא סדוק ללא זיון קצה, וכוללים γM,c = 1.5. בבטון סדוק מכפילים ב-Ψcr = 0.71.
    it: I valori di base valgono per un ancorante a profondità standard in C20/25 spesso, non fessurato e senza armatura di bordo, e includono γM,c = 1,5. Nel fessurato si moltiplica per Ψcr = 0,71.
    zh-Hant: 基準值適用於標準埋深的單支錨栓、無邊緣配筋的厚實未開裂 C20/25，已含 γM,c = 1.5。開裂混凝土須乘以 Ψcr = 0.71。
  keywords:
    en: shear, cracked concrete reduction
    he: גזירה, הפחתה לבטון סדוק
    it: taglio, riduzione per calcestruzzo fessurato
    zh-Hant: 剪力, 開裂混凝土折減
  values:
    - {name: cracked, value: 0.71}
    - {name: partial_factor, value: 1.5}

edge-pair:
  locator: Ψs,V
  about: [wit_pe_500]
  title:
    en: Formula for a pair along an edge, in shear
    he: נוסחה לזוג עוגנים לאורך קצה, בגזירה
    it: Formula per due ancoranti lungo un bordo, a taglio
    zh-Hant: 沿邊兩支錨栓的剪力公式
  text:
    en: Each of two anchors along one edge of a thick member (h ≥ 1.5·c) takes Ψs,V = (1 + s/3c)/2, at most 1. For more edges or thin members the sheet refers to TR029.
    he: כל אחד משני עוגנים לאורך קצה אחד של רכיב עבה (h ≥ 1.5·c) מקבל Ψs,V = (1 + s/3c)/2, עד 1. לקצוות נוספים או לרכיב דק הדף מפנה ל-TR029.
    it: Ciascuno di due ancoranti lungo un bordo di un elemento spesso (h ≥ 1,5·c) prende Ψs,V = (1 + s/3c)/2, al più 1. Per più bordi o spessori sottili la scheda rimanda al TR029.
    zh-Hant: 厚構件（h ≥ 1.5·c）單一邊緣旁的兩支錨栓，每支乘以 Ψs,V = (1 + s/3c)/2，不大於 1。多個邊緣或薄構件須依 TR029。
  keywords:
    en: spacing
    he: מרווח
    it: interasse
    zh-Hant: 間距

load-direction:
  locator: Ψα,V
  about: [wit_pe_500]
  title:
    en: Direction of the shear at an edge
    he: כיוון הגזירה ליד קצה
    it: Direzione del taglio rispetto al bordo
    zh-Hant: 剪力相對邊緣的方向
  text:
    en: "Ψα,V = 1/√(cos²α + (sin α/2.5)²), with α measured from straight at the edge: 1 towards it and 2.5 along it. Beyond 90°, check only the component parallel to the edge."
    he: "Ψα,V = 1/√(cos²α + (sin α/2.5)²), כש-α נמדדת מהניצב לקצה: 1 לכיוונו ו-2.5 במקביל לו. מעל 90° בודקים רק את הרכיב המקביל לקצה."
    it: "Ψα,V = 1/√(cos²α + (sin α/2,5)²), con α dalla normale al bordo: 1 verso il bordo e 2,5 in parallelo. Oltre 90° si verifica solo la componente parallela."
    zh-Hant: Ψα,V = 1/√(cos²α + (sin α/2.5)²)，α 自邊緣法線起算：朝向邊緣為 1，平行為 2.5。超過 90° 只檢核平行邊緣的分量。
    zh-Hans: Ψα,V = 1/√(cos²α + (sin α/2.5)²)，α 自边缘法线起算：朝向边缘为 1，平行为 2.5。超过 90° 只验算平行边缘的分量。
  keywords:
    en: angle greater than 90, pointing away, formula
    he: זווית גדולה מ-90, נוסחה
    it: angolo oltre 90, inclinazione, formula
    zh-Hant: 角度大於 90, 背向, 公式

interaction:
  locator: Verifica combinata
  about: [wit_pe_500]
  title:
    en: Combined tension and shear
    he: שליפה וגזירה יחד
    it: Verifica combinata a trazione e taglio
    zh-Hant: 拉剪組合檢核
    zh-Hans: 拉剪组合验算
  text:
    en: (N/NRd)^η + (V/VRd)^η must not exceed 1. η is 2 when steel governs both, and 1.5 otherwise. Under seismic load we use 1, as TR045 does.
    he: (N/NRd)^η + (V/VRd)^η לא יעלה על 1. η הוא 2 כשהפלדה קובעת בשניהם, ו-1.5 אחרת. בעומס סייסמי אנו לוקחים 1, כמו TR045.
    it: (N/NRd)^η + (V/VRd)^η non deve superare 1. η vale 2 se governa l'acciaio in entrambe, altrimenti 1,5. Con il sisma usiamo 1, come il TR045.
    zh-Hant: (N/NRd)^η + (V/VRd)^η 不得大於 1。兩者皆由鋼材控制時 η 取 2，其餘取 1.5；地震時本工具依 TR045 取 1。
  keywords:
    en: interaction formula, exponent, power, eta, η, steel failure
    he: נוסחת אינטראקציה, מעריך, חזקה, כשל פלדה
    it: formula di interazione, esponente, lato acciaio
    zh-Hant: 互制公式, 指數, 次方, 鋼材破壞
    zh-Hans: 相互作用公式, 指数, 次方, 钢材破坏
  values:
    - {name: steel_exponent, value: 2}
    - {name: other_exponent, value: 1.5}

displacements:
  locator: Spostamenti
  about: [wit_pe_500]
  title:
    en: How displacements are found
    he: איך מחשבים תזוזות
    it: Come si calcolano gli spostamenti
    zh-Hant: 位移的算法
  text:
    en: Displacement is a tabulated factor times the bond stress (tension) or the force (shear); the two add as vectors. Add any play in the plate's holes. The designer sets the acceptable value.
    he: התזוזה היא מקדם מהטבלה כפול מאמץ ההידבקות (שליפה) או הכוח (גזירה); השתיים מתחברות וקטורית. יש להוסיף את החופש בחורי הפלטה. המתכנן קובע את הערך המותר.
    it: Lo spostamento è un fattore di tabella per la tensione di aderenza (trazione) o per la forza (taglio); i due si sommano come vettori. Va aggiunto il gioco dei fori della piastra. Il valore accettabile lo fissa il progettista.
    zh-Hant: 位移等於表列係數乘以握裹應力（拉力）或作用力（剪力），兩者以向量相加，並須另計鋼板孔的間隙。容許值由設計者決定。
    zh-Hans: 位移等于表列系数乘以粘结应力（拉力）或作用力（剪力），两者以向量相加，并须另计钢板孔的间隙。允许值由设计者决定。
  keywords:
    en: formula, who sets the limit, vector sum
    he: נוסחה, מי קובע, סכום וקטורי
    it: formula, chi stabilisce il limite, somma vettoriale
    zh-Hant: 公式, 誰決定, 向量和
