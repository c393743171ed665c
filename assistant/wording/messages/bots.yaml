# What the bots say besides answers.
bots.stranger:
  en: "This bot is private. To use it, ask {contact} to add this chat id:"
  he: "הבוט הזה פרטי. כדי להשתמש בו, פנו אל {contact} ובקשו להוסיף את מזהה הצ'אט הזה:"
  it: "Questo bot è privato. Per usarlo, chiedi a {contact} di aggiungere questo id della chat:"
  zh-Hant: "這是私人機器人。如需使用，請洽{contact}加入此聊天室 ID："
  zh-Hans: "这是私人机器人。如需使用，请联系{contact}添加此聊天 ID："
bots.operator: {en: whoever runs it, he: מי שמפעיל אותו, it: chi lo gestisce, zh-Hant: 管理員}
bots.text_only:
  en: "I can only read typed text, not photos, files or voice notes: please write the details."
  he: "אני קורא רק טקסט מוקלד, לא תמונות, קבצים או הודעות קוליות: כתבו בבקשה את הפרטים."
  it: "Leggo solo testo scritto, non foto, file o vocali: scrivimi i dati, per favore."
  zh-Hant: "我只能讀文字，無法讀取照片、檔案或語音，請用文字輸入資料。"
  zh-Hans: "我只能读文字，无法读取照片、文件或语音，请用文字输入数据。"
bots.sheet: {en: "Calculation sheet:", he: "דף חישוב:", it: "Scheda di calcolo:", zh-Hant: "計算書："}
bots.choose: {en: Choose, he: בחרו, it: Scegli, zh-Hant: 請選擇}
bots.old_button:
  en: "That button belongs to an earlier question, or to someone else's. Please type what you need."
  he: "הכפתור הזה שייך לשאלה קודמת, או לשאלה של מישהו אחר. כתבו בבקשה מה אתם צריכים."
  it: "Quel pulsante è di una domanda precedente, o di un'altra persona. Scrivimi che cosa ti serve."
  zh-Hant: "這個按鈕屬於先前或別人的問題，請直接輸入您的問題。"
bots.failed:
  en: "Sorry, something went wrong and I did not read your last message. Please send the whole question again."
  he: "סליחה, משהו השתבש ולא קראתי את ההודעה האחרונה. שלחו בבקשה שוב את כל השאלה."
  it: "Scusa, c'è stato un errore e non ho letto l'ultimo messaggio. Rimandami la domanda completa."
  zh-Hant: "抱歉，發生錯誤，未能讀取上一則訊息。請重新傳送完整的問題。"
  zh-Hans: "抱歉，发生错误，未能读取上一条消息。请重新发送完整的问题。"
bots.afresh:
  en: "Starting afresh: nothing said so far will be used."
  he: "מתחילים מחדש: לא אשתמש במה שנאמר עד כה."
  it: "Ricominciamo: non userò nulla di quanto detto finora."
  zh-Hant: "重新開始：先前的條件都不再使用。"

bots.automatic: {en: As I write, he: לפי ההודעה, it: Come scrivo, zh-Hant: 自動}
bots.which_language: {en: "Which language? ({codes})", he: "באיזו שפה? ({codes})", it: "Quale lingua? ({codes})", zh-Hant: "請選擇語言（{codes}）"}
bots.language_chosen: {en: "I will reply in English.", he: "אענה בעברית.", it: "Risponderò in italiano.", zh-Hant: "我會用繁體中文回覆。", zh-Hans: "我会用简体中文回复。"}
bots.language_automatic: {en: "I will reply in the language that you write in.", he: "אענה בשפה שבה תכתבו.", it: "Risponderò nella lingua in cui scrivi.", zh-Hant: "我會用您輸入的語言回覆。", zh-Hans: "我会用您输入的语言回复。"}

# Each command's word after the slash, and what it does.
bots.word.help: {en: help, he: עזרה, it: aiuto, zh-Hant: 說明, zh-Hans: 帮助}
bots.word.new: {en: new, he: חדש, it: nuovo, zh-Hant: 重來}
bots.word.language: {en: language, he: שפה, it: lingua, zh-Hant: 語言}
bots.word.ask: {en: ask, he: שאלה, it: chiedi, zh-Hant: 問}
bots.word.id: {en: id, he: מזהה, it: id, zh-Hant: id}
bots.does.help: {en: what you can ask, he: מה אפשר לשאול, it: che cosa puoi chiedere, zh-Hant: 可以問什麼}
bots.does.new: {en: start afresh, he: התחלה מחדש, it: ricomincia da capo, zh-Hant: 重新開始}
bots.does.language: {en: choose the language, he: בחירת שפה, it: scegli la lingua, zh-Hant: 選擇語言}
bots.does.ask: {en: ask a question in a group, he: שאלה בתוך קבוצה, it: fai una domanda in un gruppo, zh-Hant: 在群組中提問}
bots.does.id: {en: show your id and this chat's, he: המזהה שלכם ושל הצ'אט, it: mostra il tuo id e quello della chat, zh-Hant: 顯示您與此聊天室的 ID}
