choosing:
  locator: choosing an anchor
  about: [any_anchor]
  title: {en: How anchors are listed side by side, he: כיצד מוצגים עוגנים זה לצד זה, it: Come si affiancano gli ancoranti, zh-Hant: 各廠牌錨栓的並列方式}
  text:
    en: Each product is checked by its own source for design loads in concrete, and its smallest passing size is listed under its design code. For any other case, name the product.
    he: כל מוצר נבדק לפי המקור שלו לעומסי תכן בבטון, והקוטר הקטן ביותר שעובר מוצג עם תקן התכן שלו. לכל מקרה אחר ציינו את שם המוצר.
    it: Ogni prodotto è verificato secondo la sua fonte per carichi di progetto su calcestruzzo, e la misura minima che passa è elencata con la sua norma. Per ogni altro caso indica il prodotto.
    zh-Hant: 每項產品依其來源，以混凝土中的設計載重檢核，並列出通過的最小規格與所用規範。其他情況請指明產品。
