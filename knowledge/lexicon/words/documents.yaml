# Ways of asking for what the site's own documents say.
own_document:
  kind: grammar
  en: our procedure, site procedure, our site, our rules, site rules, method statement, our spec, our specification,
    project spec, project specification, our document, my document, our manual
  it: nostra procedura, nostre procedure, procedura di cantiere, procedura del cantiere, nostro cantiere,
    regolamento di cantiere, regole del cantiere, capitolato, nostro documento, mio documento
  he: נוהל, נהלים, נוהל האתר, האתר שלנו, המפרט שלנו, מפרט הפרויקט, המסמך שלנו, המסמך שלי
  zh: 我們工地, 我們的工地, 本工地, 本工程, 工地規定, 工地的規定, 我們的規定, 施工計畫, 施工計劃, 施工方案, 我們的程序, 我們的文件, 我的文件
