# Asking which anchor to use, with no product in mind.
any_anchor:
  kind: subject
  is_a: [anchor, adit, wurth, hilti]
  label: {en: anchors, he: עוגנים, it: ancoranti, zh-Hant: 錨栓}
anchor_kind:
  label: {en: kind of anchor, he: סוג העוגן, it: tipo di ancorante, zh-Hant: 錨栓種類}
which_anchor:
  means: [what_holds, which_one anchor, suggest anchor, which_one maker, suggest maker]
what_holds:
  en: what anchor, what anchors, what fixing, what holds, what will hold, what would hold, what can hold, what takes, what will take, what can take, what carries, what will carry, what can carry, what can i use, what should i use, what do i use, what are my options, which product, which products, what product, what products, all makers, any maker, any brand, which brand, which maker, something that holds, something to hold
  it: che tassello, che ancorante, che tasselli, cosa regge, che regga, che tenga, cosa tiene, cosa posso usare, cosa uso, che cosa uso, cosa metto, cosa mi consigli, quale prodotto, quali prodotti, che prodotto, qualsiasi marca, che marca, quale marca, che opzioni, quali opzioni
  he: מה מחזיק, מה יחזיק, מה יכול להחזיק, במה להשתמש, במה אפשר להשתמש, איזה מוצר, אילו מוצרים, מה האפשרויות, כל יצרן, איזה יצרן, משהו שיחזיק, איזה עוגן, אילו עוגנים, איזה עוגנים, איזה דיבל
  zh: 什麼可以承受, 什麼能承受, 什麼撐得住, 該用什麼, 可以用什麼, 哪一款, 哪款, 哪個產品, 哪些產品, 什麼產品, 哪個牌子, 哪個品牌, 不限廠牌, 不限品牌, 有哪些選擇, 哪些錨栓, 哪種錨栓, 什麼錨栓, 哪種壁虎, 什麼壁虎
which_one:
  kind: grammar
  en: which, which kind of, which type of, what kind of, what type of
  it: quale, quali, che tipo di
  he: איזה, אילו, איזה סוג
  zh: 哪種, 哪一種, 哪個
suggest:
  en: recommend, suggest, recommendation, suggestion, options, choose, pick
  it: consigli, consigliami, suggerisci, scegliere, scelgo
  he: ממליץ, תמליץ, המלצה, לבחור
  zh: 推薦, 選哪
