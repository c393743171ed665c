# The chat page, and the pages of sources and errata.
page.language_name: {en: English, he: עברית, it: Italiano, zh-Hant: 繁體中文, zh-Hans: 简体中文}
page.direction: {en: ltr, he: rtl, it: ltr, zh-Hant: ltr}
page.language: {en: Language, he: שפה, it: Lingua, zh-Hant: 語言}
page.chat: {en: Ask, he: שאלה, it: Chiedi, zh-Hant: 提問}
page.sources: {en: Sources, he: מקורות, it: Fonti, zh-Hant: 資料來源, zh-Hans: 资料来源}
page.sources_tab: {en: Sources, he: מקורות, it: Fonti, zh-Hant: 來源}
page.errata: {en: Errata, he: תיקונים, it: Errata, zh-Hant: 勘誤}
page.needs_script: {en: This page needs JavaScript., he: הדף הזה דורש JavaScript., it: Questa pagina richiede JavaScript., zh-Hant: 本頁面需要 JavaScript。}

page.heading: {en: "Site checks, computed and cited", he: "בדיקות לאתר, עם חישוב ומקור", it: "Verifiche di cantiere, con calcolo e fonte", zh-Hant: 工地檢核：有計算、有出處, zh-Hans: 工地验算：有计算、有出处}
page.introduction:
  en: Ask about concrete anchors, steel members and connections, or roofs. sitecalc does not replace the responsible engineer.
  he: שאלו על עוגנים לבטון, על רכיבי פלדה ומחברים או על גגות. הכלי אינו מחליף את המהנדס האחראי.
  it: Chiedi di ancoranti per calcestruzzo, elementi e unioni in acciaio o tetti. sitecalc non sostituisce il tecnico responsabile.
  zh-Hant: 可詢問混凝土錨栓、鋼構件與接合或屋頂。sitecalc 不能取代負責的工程師。
# One example a line.
page.examples:
  en: |-
    WIT-PE 500 M16 8.8, 10 cm from the edge: will it hold 12 kN tension?
    Hilti HST4 M12: which drill and what torque?
    Bending resistance of an IPE 200 in S275?
    Rafter 5x15, span 3 m: does it pass?
  he: |-
    אדיט HI-CA M12, מרחק 10 ס"מ מהקצה: יחזיק 6 kN בשליפה?
    איזה מקדח ואיזה מומנט להילטי HST4 M12?
    מה תסבולת הכפיפה של IPE 200 S275?
    קורת גג 5x15, מפתח 3 מטר: עוברת?
  it: |-
    WIT-PE 500 M16 8.8 a 10 cm dal bordo: regge 12 kN di trazione?
    Tempo di indurimento della WIT-PE 500 a 10 °C?
    Momento resistente di una IPE 200 S275?
    Travetto 5x15, luce 3 m: va bene?
  zh-Hant: |-
    HSL4 M12 開裂混凝土，拉力 15 kN 夠嗎？
    HST4 M12 的鑽頭直徑和扭矩是多少？
    IPE 200 S275 的彎矩強度？
    椽條 5x15，跨距 3 公尺，可以嗎？
  zh-Hans: |-
    HSL4 M12 开裂混凝土，拉力 15 kN 够吗？
    HST4 M12 的钻头直径和扭矩是多少？
    IPE 200 S275 的抗弯承载力？
    椽条 5x15，跨度 3 米，可以吗？
page.conversation: {en: Conversation, he: שיחה, it: Conversazione, zh-Hant: 對話}
page.your_question: {en: Your question, he: השאלה שלכם, it: La tua domanda, zh-Hant: 輸入問題}
page.send: {en: Send, he: שליחה, it: Invia, zh-Hant: 送出, zh-Hans: 发送}
page.new_topic: {en: New topic, he: נושא חדש, it: Nuovo argomento, zh-Hant: 新主題}
page.clear: {en: Clear history, he: מחיקת ההיסטוריה, it: Cancella cronologia, zh-Hant: 清除紀錄, zh-Hans: 清除记录}
page.confirm_clear: {en: "Clear the history on this device?", he: "למחוק את ההיסטוריה במכשיר הזה?", it: "Cancellare la cronologia su questo dispositivo?", zh-Hant: 要清除這台裝置上的紀錄嗎？, zh-Hans: 要清除这台设备上的记录吗？}
page.waiting: {en: Working…, he: מחשב…, it: Calcolo in corso…, zh-Hant: 計算中…}
page.offline: {en: The server cannot be reached. Try again., he: אין חיבור לשרת. נסו שוב., it: Il server non è raggiungibile. Riprova., zh-Hant: 無法連上伺服器，請再試一次。, zh-Hans: 无法连接服务器，请重试。}
page.tap_to_change: {en: Assumed. Tap to change, he: הנחות. הקישו כדי לשנות, it: Ipotesi. Tocca per cambiare, zh-Hant: 假設條件，點選可修改}
page.say_instead: {en: "Write what it really is, instead of: {assumed}", he: "כתבו מה המצב בפועל, במקום: {assumed}", it: "Scrivi il dato reale, al posto di: {assumed}", zh-Hant: "請輸入實際條件，以取代：{assumed}"}
page.more_sources: {en: "{count} more", he: "עוד {count}", it: "Altre {count}", zh-Hant: "其他 {count} 項"}
page.quotation:
  en: From your own document, not checked by sitecalc
  he: מתוך המסמך שלכם, לא נבדק על ידי sitecalc
  it: Dal vostro documento, non verificato da sitecalc
  zh-Hant: 引自您的文件，未經 sitecalc 檢核
page.superseded:
  en: The document has been replaced since, and no longer has this passage.
  he: המסמך הוחלף מאז, והקטע הזה כבר אינו מופיע בו.
  it: Il documento è stato poi sostituito e non contiene più questo brano.
  zh-Hant: 該文件之後已更換，現行版本已無此段落。

page.wrong: {en: This is wrong, he: זה שגוי, it: È sbagliato, zh-Hant: 答案有誤}
page.what_is_wrong: {en: "What should it have said? (optional)", he: "מה הייתה צריכה להיות התשובה? (לא חובה)", it: "Che cosa avrebbe dovuto dire? (facoltativo)", zh-Hant: 正確答案應該是什麼？（選填）}
page.report: {en: Send for review, he: שליחה לבדיקה, it: Invia per la revisione, zh-Hant: 送交複查, zh-Hans: 提交复查}
page.reported: {en: Stored for review, he: נשמר לבדיקה, it: Salvato per la revisione, zh-Hant: 已留存待複查, zh-Hans: 已留存待复查}
page.close: {en: Close, he: סגירה, it: Chiudi, zh-Hant: 關閉}
page.key: {en: API key, he: מפתח API, it: Chiave API, zh-Hant: API 金鑰, zh-Hans: API 密钥}
page.key_needed:
  en: This server needs a key. It is kept on this device.
  he: השרת הזה דורש מפתח. הוא יישמר במכשיר הזה.
  it: Questo server richiede una chiave, che resta su questo dispositivo.
  zh-Hant: 此伺服器需要金鑰，金鑰會保存在這台裝置上。
  zh-Hans: 此服务器需要密钥，密钥会保存在这台设备上。
page.key_refused: {en: That key was not accepted., he: המפתח לא התקבל., it: La chiave non è stata accettata., zh-Hant: 金鑰不正確。, zh-Hans: 密钥不正确。}
page.continue: {en: Continue, he: המשך, it: Continua, zh-Hant: 繼續}

page.search: {en: Search, he: חיפוש, it: Cerca, zh-Hant: 搜尋, zh-Hans: 搜索}
page.search_sources: {en: Search the sources, he: חיפוש במקורות, it: Cerca nelle fonti, zh-Hant: 搜尋資料來源, zh-Hans: 搜索资料来源}
page.nothing_found: {en: Nothing was found., he: לא נמצא דבר., it: Nessun risultato., zh-Hant: 找不到結果。}
page.edition: {en: edition, he: מהדורה, it: edizione, zh-Hant: 版本}
page.kind.table: {en: Tables, he: טבלאות, it: Tabelle, zh-Hant: 表格}
page.kind.clause: {en: Rules, he: כללים, it: Regole, zh-Hant: 條文}
page.kind.erratum: {en: Errata, he: תיקונים, it: Errata, zh-Hant: 勘誤}
page.about_errata:
  en: Figures that a source prints wrongly or in two ways, and what sitecalc uses instead.
  he: ערכים שמודפסים במקור בטעות או בשתי צורות, והערך שמשמש בחישוב במקומם.
  it: Valori che una fonte stampa in modo errato o in due modi, e ciò che sitecalc usa al loro posto.
  zh-Hant: 原文誤植或前後不一的數值，以及 sitecalc 實際採用的數值。
page.printed: {en: Printed, he: מודפס, it: Stampato, zh-Hant: 原文}
page.used: {en: Used, he: בשימוש, it: Usato, zh-Hant: 採用}
page.unsafe: {en: unsafe as printed, he: לא בטוח כפי שהודפס, it: a sfavore di sicurezza, zh-Hant: 原文偏不安全}
page.unconfirmed:
  en: "Unconfirmed: not checked against the original's text."
  he: "לא אומת: לא נבדק מול נוסח המקור."
  it: "Non confermato: non controllato sul testo originale."
  zh-Hant: 未經核對：尚未與原文比對。
page.cells_used: {en: The highlighted cells were used in the answer., he: התאים המודגשים שימשו בתשובה., it: Le celle evidenziate sono state usate nella risposta., zh-Hant: 醒目標示的是本次採用的數值。}
page.all_rows: {en: "Show all {count} rows", he: "הצגת כל {count} השורות", it: "Mostra tutte le {count} righe", zh-Hant: "顯示全部 {count} 列", zh-Hans: "显示全部 {count} 行"}
page.any: {en: any, he: הכול, it: tutti, zh-Hant: 不限}
page.affirmative: {en: "yes", he: כן, it: sì, zh-Hant: 是}
page.negative: {en: "no", he: לא, it: "no", zh-Hant: 否}
page.source_changed:
  en: This source has been updated since the answer. The calculation sheet has the figures that were used.
  he: המקור עודכן מאז התשובה. הערכים ששימשו מופיעים בדף החישוב.
  it: La fonte è stata aggiornata dopo la risposta. I valori usati sono nella scheda di calcolo.
  zh-Hant: 此資料在回覆之後已更新，當時採用的數值請見計算書。
