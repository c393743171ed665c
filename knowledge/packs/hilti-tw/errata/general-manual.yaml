asd-exponent:
  locator: "§3.1.9"
  about: [hilti]
  title: {en: The ASD interaction lacks its exponent, he: בנוסחת האינטראקציה של ASD חסרה החזקה, it: All'interazione ASD manca l'esponente, zh-Hant: ASD 互制式漏印指數}
  text:
    en: "The printed equation has lost the exponent α that its legend defines; we restore it."
    he: "במשוואה המודפסת חסרה החזקה α שמוגדרת במקרא; החזרנו אותה."
    it: "L'equazione stampata ha perso l'esponente α definito nella legenda; lo ripristiniamo."
    zh-Hant: "手冊的公式漏印了說明中的指數 α，已補回。"
  printed: "N/Nrec + V/Vrec ≤ 1"
  used: "(N/Nrec)^α + (V/Vrec)^α ≤ 1"
  origin: extraction
  unsafe: false
rebar-weight-unit:
  locator: "§4.2.4 table 9"
  about: [hilti]
  title: {en: The SI rebar weights are headed lb/ft, he: משקלי הזיון בטבלת SI מסומנים lb/ft, it: I pesi SI dei tondini sono intestati lb/ft, zh-Hant: SI 鋼筋表的重量誤標為 lb/ft}
  text:
    en: "The SI table heads its weights \"lb/ft\"; they are kg/m."
    he: "בטבלת SI המשקלים מסומנים \"lb/ft\"; בפועל הם ק\"ג למטר."
    it: "La tabella SI intesta i pesi «lb/ft»; sono kg/m."
    zh-Hant: "SI 表的重量欄標為「lb/ft」，實為 kg/m。"
  printed: lb/ft
  used: kg/m
  unsafe: false
  cells: [{table: rebar-metric, column: bar_weight, use: printed}]
stainless-strengths:
  locator: "§4.2.2 table 5"
  about: [hilti]
  title: {en: Two stainless strengths are converted wrongly, he: שני חוזקי נירוסטה הומרו בטעות, it: Due resistenze dell'inox sono convertite male, zh-Hant: 兩個不鏽鋼強度換算有誤}
  text:
    en: "The table converts 75 ksi to 524 MPa (A276) and 90 ksi to 627 (A493); they are 517 and 621."
    he: "הטבלה ממירה 75 ksi ל-524 MPa (A276) ו-90 ksi ל-627 (A493); הנכון 517 ו-621."
    it: "La tabella converte 75 ksi in 524 MPa (A276) e 90 ksi in 627 (A493); sono 517 e 621."
    zh-Hant: "表中 75 ksi 換算為 524 MPa（A276）、90 ksi 為 627（A493）；應為 517 與 621。"
  printed: "524, 627 MPa"
  used: "517, 621 MPa"
  unsafe: true
  cells:
    - {table: steel-properties, row: {grade: astm_a276, inch_range: "> 9/16″"}, column: ultimate_strength, use: 517}
    - {table: steel-properties, row: {grade: astm_a493}, column: ultimate_strength, use: 621}
