timber-tension:
  locator: roofs
  about: [roof_timber]
  title:
    en: Allowed tension in timber
    he: מתיחה מותרת בעץ
    it: Trazione ammissibile nel legno
    zh-Hant: 木材的容許拉應力
    zh-Hans: 木材的允许拉应力
  text:
    en: The roof guide reduces only the bending strength by 0.8/1.5. Applying the same factors to the tensile strength is our own extension.
    he: ספר הגגות מפחית ב-0.8/1.5 רק את החוזק בכפיפה. החלת אותם מקדמים על החוזק במתיחה היא הרחבה שלנו.
    it: La guida dei tetti riduce di 0,8/1,5 solo la resistenza a flessione. Applicare gli stessi coefficienti alla trazione è una nostra estensione.
    zh-Hant: 屋頂手冊只對抗彎強度乘 0.8/1.5；把相同係數用於抗拉強度是我們自行延伸的做法。

person-on-rafter:
  locator: roofs
  about: [rafter]
  title:
    en: Our extra load case
    he: מצב עמיסה נוסף שלנו
    it: Il nostro caso aggiuntivo
    zh-Hant: 我們附加的工況
  text:
    en: As our own precaution, a rafter is also worked with 1.4 × dead load and 1.6 × the guide's person at midspan. Overstress there gives a warning; the verdict follows the guide's worked method.
    he: כאמצעי זהירות שלנו, הקורה מחושבת גם עם 1.4 × העומס הקבוע ו-1.6 × האדם שבספר באמצע המפתח. חריגה במצב זה מביאה לאזהרה; ההכרעה היא לפי שיטת הספר.
    it: Per nostra cautela il travetto è calcolato anche con 1,4 × il permanente e 1,6 × la persona della guida in mezzeria. Un superamento dà un avviso; l'esito segue il metodo della guida.
    zh-Hant: 為求謹慎，我們另以 1.4 × 靜載重加 1.6 × 跨中一名人員計算椽條；超限時提出警告，判定仍依手冊的方法。
    zh-Hans: 为求谨慎，我们另以 1.4 × 恒载加 1.6 × 跨中一名人员计算椽子；超限时提出警告，判定仍依手册的方法。
