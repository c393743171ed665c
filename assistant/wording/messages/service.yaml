group_too_large:
  en: "I check at most {limit} anchors on one fixture. If these are on several, ask about one fixture and its own load."
  he: "אפשר לבדוק עד {limit} עוגנים בפלטה אחת. אם הם בכמה פלטות, שאלו על פלטה אחת ועל העומס שלה."
  it: "Verifico al massimo {limit} ancoranti su una piastra. Se sono su più piastre, chiedi per una sola, con il suo carico."
  zh-Hant: "一塊底板最多可檢核 {limit} 支錨栓。若分屬多塊底板，請就其中一塊及其載重提問。"
topic_too_long:
  en: "We have reached {limit} messages on one subject, so I am starting afresh. Please send the whole question again."
  he: "הגענו ל-{limit} הודעות בנושא אחד, ולכן אני מתחיל מחדש. שלחו בבקשה שוב את כל השאלה."
  it: "Siamo a {limit} messaggi sullo stesso argomento, quindi ricomincio da capo. Rimandami la domanda completa."
  zh-Hant: "同一主題已達 {limit} 則訊息，現在重新開始。請重新傳送完整的問題。"
  zh-Hans: "同一主题已达 {limit} 条消息，现在重新开始。请重新发送完整的问题。"

# Errors over HTTP. The name after "http." is the error's code.
http.bad_request: {en: "The request cannot be read.", he: "לא ניתן לקרוא את הבקשה.", it: "La richiesta non è leggibile.", zh-Hant: "無法讀取此請求。"}
http.not_found: {en: "There is nothing at this address.", he: "אין דבר בכתובת הזו.", it: "A questo indirizzo non c'è nulla.", zh-Hant: "此網址沒有內容。"}
http.wrong_method: {en: "This address does not take that method.", he: "הכתובת הזו אינה תומכת בשיטה הזו.", it: "Questo indirizzo non accetta quel metodo.", zh-Hant: "此網址不接受該方法。"}
http.invalid_input: {en: "Missing or not valid: {fields}.", he: "חסר או לא תקין: {fields}.", it: "Mancante o non valido: {fields}.", zh-Hant: "缺少或無效：{fields}。"}
http.missing_input: {en: "This case also needs {field}.", he: "במקרה הזה נדרש גם {field}.", it: "In questo caso serve anche {field}.", zh-Hant: "此情況還需要 {field}。"}
http.key_needed: {en: "A valid API key is needed.", he: "נדרש מפתח API תקף.", it: "Serve una chiave API valida.", zh-Hant: "需要有效的 API 金鑰。", zh-Hans: "需要有效的 API 密钥。"}
http.local_only:
  en: "This service answers only on its own machine until SITECALC_API_KEYS is set."
  he: "השירות עונה רק במחשב שלו עד שיוגדר SITECALC_API_KEYS."
  it: "Finché SITECALC_API_KEYS non è impostata, il servizio risponde solo sul proprio computer."
  zh-Hant: "設定 SITECALC_API_KEYS 之前，此服務僅限本機使用。"
http.bad_signature: {en: "The signature or token is wrong.", he: "החתימה או האסימון שגויים.", it: "La firma o il token non sono validi.", zh-Hant: "簽章或權杖不正確。", zh-Hans: "签名或令牌不正确。"}
http.messenger_unreachable: {en: "The messenger cannot be reached.", he: "אין גישה לשירות ההודעות.", it: "Il servizio di messaggistica non è raggiungibile.", zh-Hant: "無法連上通訊服務。"}
http.too_many_requests: {en: "Too many requests. Try again in {seconds} s.", he: "יותר מדי בקשות. נסו שוב בעוד {seconds} שניות.", it: "Troppe richieste. Riprova tra {seconds} s.", zh-Hant: "請求過於頻繁，請於 {seconds} 秒後再試。"}
http.body_too_large: {en: "The request is larger than {limit} MB.", he: "הבקשה גדולה מ-{limit} MB.", it: "La richiesta supera {limit} MB.", zh-Hant: "請求超過 {limit} MB。"}
http.body_too_slow: {en: "The request did not arrive within {limit} s.", he: "הבקשה לא הגיעה בתוך {limit} שניות.", it: "La richiesta non è arrivata entro {limit} s.", zh-Hant: "請求未在 {limit} 秒內送達。"}
http.nested_too_deeply: {en: "The JSON is nested more than {limit} levels deep.", he: "ה-JSON מקונן ביותר מ-{limit} רמות.", it: "Il JSON ha più di {limit} livelli.", zh-Hant: "JSON 超過 {limit} 層。"}
http.conversation_busy:
  en: "Other messages in this conversation arrived at the same time. Send this one again."
  he: "הודעות אחרות בשיחה הזו הגיעו באותו זמן. שלחו את ההודעה שוב."
  it: "Altri messaggi di questa conversazione sono arrivati insieme. Invialo di nuovo."
  zh-Hant: "此對話同時收到其他訊息，請重新傳送。"
  zh-Hans: "此对话同时收到其他消息，请重新发送。"
http.internal_error: {en: "Something went wrong on our side.", he: "משהו השתבש אצלנו.", it: "Si è verificato un errore interno.", zh-Hant: "系統發生錯誤。"}
http.storage_full:
  en: "The server's disk is full, so nothing new can be saved. Tell whoever runs sitecalc, then send it again."
  he: "הדיסק של השרת מלא, ואי אפשר לשמור דבר חדש. הודיעו למי שמפעיל את sitecalc ושלחו שוב."
  it: "Il disco del server è pieno e non si può salvare nulla. Avvisa chi gestisce sitecalc, poi riprova."
  zh-Hant: "伺服器磁碟已滿，無法儲存。請通知 sitecalc 管理員後再試。"
  zh-Hans: "服务器磁盘已满，无法保存。请通知 sitecalc 管理员后再试。"
http.storage_locked:
  en: "The database is busy. Send it again in a moment."
  he: "מסד הנתונים עסוק. שלחו שוב בעוד רגע."
  it: "Il database è occupato. Riprova tra un momento."
  zh-Hant: "資料庫忙碌中，請稍後再試。"
  zh-Hans: "数据库繁忙，请稍后再试。"
http.storage_lost:
  en: "The database cannot be reached. Try again shortly, or tell whoever runs sitecalc."
  he: "אין גישה למסד הנתונים. נסו שוב בקרוב, או הודיעו למי שמפעיל את sitecalc."
  it: "Il database non è raggiungibile. Riprova tra poco, o avvisa chi gestisce sitecalc."
  zh-Hant: "無法連上資料庫。請稍後再試，或通知 sitecalc 管理員。"
  zh-Hans: "无法连接数据库。请稍后再试，或通知 sitecalc 管理员。"
http.storage_corrupt:
  en: "The database is damaged. Tell whoever runs sitecalc."
  he: "מסד הנתונים פגום. הודיעו למי שמפעיל את sitecalc."
  it: "Il database è danneggiato. Avvisa chi gestisce sitecalc."
  zh-Hant: "資料庫已損毀，請通知 sitecalc 管理員。"
  zh-Hans: "数据库已损坏，请通知 sitecalc 管理员。"
