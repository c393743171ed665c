scope:
  locator: scope
  title: {en: What sitecalc covers, he: מה sitecalc מכסה, it: Che cosa copre sitecalc, zh-Hant: sitecalc 的適用範圍}
  text:
    en: sitecalc answers only from its sources. It helps with site checks and does not replace the responsible engineer or the product's approval.
    he: sitecalc עונה רק מתוך המקורות שלו. הוא מסייע בבדיקות באתר ואינו מחליף את המהנדס האחראי או את אישור המוצר.
    it: sitecalc risponde solo in base alle sue fonti. Aiuta nei controlli di cantiere e non sostituisce il tecnico responsabile né l'omologazione del prodotto.
    zh-Hant: sitecalc 只依據所收錄的資料回答，協助工地檢核，不能取代負責的工程師或產品認證。
