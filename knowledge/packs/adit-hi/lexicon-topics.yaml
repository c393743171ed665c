# What is asked about in words. Clauses name these in `asked_by`.
coating: {}
made_of: {}
load_wanted: {}
step_by_step:
  is_a: [explain]
  en: step by step, talk me through, talk him through, talk them through, walk me through, walk him through,
    walk them through, run me through, the steps, what order, sequence, instructions, never fitted, never installed
  it: passo passo, passo per passo, passaggi, fasi, sequenza, in che ordine, istruzioni, come si monta, come si montano,
    come si posa, come si mette, come si mettono
  he: שלבים, שלבי, צעד צעד, סדר הפעולות, סדר העבודה, באיזה סדר, הוראות, איך מתקינים, איך מרכיבים, איך שמים
  zh: 步驟, 順序, 流程, 怎麼裝, 怎麼打, 怎麼安裝, 如何安裝, 怎麼施工
phoning:
  en: phone, telephone, phone number, ring them, call them, contact, helpline, tech support
  it: telefono, telefonare, chiamarli, contatt*, recapito, assistenza
  he: טלפון, להתקשר, ליצור קשר, איש קשר, תמיכה
  zh: 電話, 聯絡, 聯繫, 客服
design_standard:
  is_a: [explain]
  any: ETAG
  en: which standard, what standard, which code, what code, which guideline, based on
  it: quale norma, che norma, quale normativa, che normativa, linea guida, si basa
  he: איזה תקן, מבוסס, מבוססת
  zh: 哪個規範, 哪一份規範, 哪份規範, 什麼規範, 哪本規範, 哪個標準, 什麼標準
