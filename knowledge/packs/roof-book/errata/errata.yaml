long-web-force:
  locator: §D.7 p. 32
  about: [truss]
  title: {en: "Truss example: force in web 3-7", he: "דוגמת האגד: הכוח באלכסון 3-7", it: "Esempio della capriata: sforzo nel diagonale 3-7", zh-Hant: 桁架例題：腹桿 3-7 的內力}
  printed: 1323 kg
  used: 296 kg
  unsafe: false
  text:
    en: The book prints 1323 kg for web 3-7, leaving the other half of the truss out at the apex. Equilibrium gives 296 kg.
    he: בספר מודפס 1323 ק"ג לאלכסון 3-7, כי בצומת הרכס הושמט חצי האגד השני. שיווי המשקל נותן 296 ק"ג.
    it: Il libro stampa 1323 kg per il diagonale 3-7, perché al colmo trascura l'altra metà della capriata. L'equilibrio dà 296 kg.
    zh-Hant: 書中腹桿 3-7 印為 1323 kg，是在頂點漏算了另一半桁架；依平衡應為 296 kg。

example-moments:
  locator: §D.7 p. 32
  about: [truss]
  title: {en: "Truss example: chord moments", he: "דוגמת האגד: המומנטים בקורות", it: "Esempio della capriata: momenti nei correnti", zh-Hant: 桁架例題：弦桿彎矩}
  printed: 45 and 20.8 kg·m
  used: 59.9 and 27.8 kg·m
  unsafe: true
  text:
    en: The book prints 45 and 20.8 kg·m, 25% low, by multiplying loads already given per metre by 0.75 m. They are 59.9 and 27.8 kg·m.
    he: בספר מודפס 45 ו-20.8 קג"מ, נמוך ב-25%, כי עומסים שכבר נתונים למטר אורך הוכפלו ב-0.75 מ'. הערכים הם 59.9 ו-27.8 קג"מ.
    it: Il libro stampa 45 e 20,8 kg·m, il 25% in meno, perché moltiplica per 0,75 m carichi già dati al metro. I valori sono 59,9 e 27,8 kg·m.
    zh-Hant: 書中印為 45 與 20.8 kg·m，偏低 25%，因為把已是每公尺的載重又乘了 0.75 m；應為 59.9 與 27.8 kg·m。
    zh-Hans: 书中印为 45 与 20.8 kg·m，偏低 25%，因为把已是每米的荷载又乘了 0.75 m；应为 59.9 与 27.8 kg·m。

first-temporary-bracing:
  locator: §E.11 p. 60
  about: [roof]
  title: {en: Three trusses or four, he: שלושה אגדים או ארבעה, it: Tre capriate o quattro, zh-Hant: 三榀或四榀}
  printed: 3 in the caption, 4 in the list
  used: "3"
  unsafe: true
  text:
    en: The book's drawing braces after 3 trusses and its list after 4. The safer 3 is used.
    he: בשרטוט שבספר מקשיחים אחרי 3 אגדים, וברשימה אחרי 4. נלקח הערך המחמיר, 3.
    it: Il disegno del libro controventa dopo 3 capriate, l'elenco dopo 4. Vale il più prudente, 3.
    zh-Hant: 書中圖說為 3 榀後加撐，步驟表則為 4 榀；採較安全的 3 榀。

example-second-moment:
  locator: §D.4 p. 26
  about: [timber]
  title: {en: "Rafter example: second moment of 45×145", he: "דוגמת הקורה: מומנט האינרציה של 45×145", it: "Esempio del travetto: momento d'inerzia del 45×145", zh-Hant: 椽條例題：45×145 的慣性矩}
  printed: 11,423,343 mm⁴
  used: 11,432,344 mm⁴
  unsafe: false
  text:
    en: The book prints I = 11,423,343 mm⁴ with two digits swapped; 45 × 145³/12 = 11,432,344 mm⁴.
    he: בספר מודפס I = 11,423,343 mm⁴ בהחלפת שתי ספרות; החישוב נותן 11,432,344 mm⁴.
    it: Il libro stampa I = 11.423.343 mm⁴ con due cifre scambiate; 45 × 145³/12 = 11.432.344 mm⁴.
    zh-Hant: 書中 I = 11,423,343 mm⁴ 有兩位數字顛倒；45 × 145³/12 = 11,432,344 mm⁴。

fastener-units:
  locator: §D.5b p. 29
  about: [roof]
  title: {en: Garbled unit symbol, he: סימן יחידה משובש, it: Simbolo di unità corrotto, zh-Hant: 單位符號錯亂}
  printed: ק"י in both tables
  used: kN for screws, kg for anchors
  origin: extraction
  unsafe: true
  silent: true
  text:
    en: Both fastener tables show one garbled unit. The magnitudes fit only kN for the screws and kg for the anchors.
    he: בשתי טבלאות המחברים מופיעה אותה יחידה משובשת. סדרי הגודל מתאימים רק ל-kN בברגים ולק"ג בעוגנים.
    it: Le due tabelle dei fissaggi hanno la stessa unità corrotta. Gli ordini di grandezza ammettono solo kN per le viti e kg per i tasselli.
    zh-Hant: 兩張扣件表的單位同樣錯亂；依數量級，螺絲只能是 kN，錨栓只能是 kg。

swapped-labels:
  locator: §D.4 p. 25, §D.7 p. 32
  about: [roof]
  title: {en: Swapped labels in the working, he: כינויים שהתחלפו בחישוב, it: Etichette scambiate nei passaggi, zh-Hant: 算式標示對調}
  printed: allowed 10.14, computed 16; LT = 3.33 m
  used: computed 10.14, allowed 16; LB = 3.33 m
  unsafe: false
  silent: true
  text:
    en: The book calls 10.14 MPa allowed and 16 MPa computed, the wrong way round, and writes LT for LB = 3.33 m. The figures stand.
    he: בספר 10.14 MPa מכונה מותר ו-16 MPa מחושב, הפוך מהנכון, ונכתב LT במקום LB = 3.33 m. המספרים עצמם נכונים.
    it: Il libro chiama ammissibile 10,14 MPa e calcolata 16 MPa, al contrario, e scrive LT per LB = 3,33 m. I numeri restano validi.
    zh-Hant: 書中把 10.14 MPa 稱為容許值、16 MPa 稱為計算值，兩者對調，並把 LB = 3.33 m 寫成 LT；數字本身無誤。

pine-spelling:
  locator: §D.3 p. 21
  about: [timber]
  title: {en: One letter misread, he: אות שנקראה בטעות, it: Una lettera letta male, zh-Hant: 一個字母誤讀}
  printed: אורך (length)
  used: אורן (pine)
  origin: extraction
  unsafe: false
  silent: true
  text:
    en: The Hebrew for pine appears as the word for length, one letter apart. The rows are set against whitewood, so pine is meant.
    he: במקום "אורן" מופיע "אורך". השורות מוצגות מול עץ לבן, ולכן הכוונה לאורן.
    it: La parola ebraica per pino compare come «lunghezza», per una lettera. Le righe sono contrapposte all'abete, quindi è pino.
    zh-Hant: 希伯來文的「松木」因一字之差成了「長度」；該列與白木對照，應為松木。
