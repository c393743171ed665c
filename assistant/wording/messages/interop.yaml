# Errors of the routes for other software.
http.mcp_not_installed:
  en: "The MCP SDK is not installed: pip install 'sitecalc[mcp]'"
  he: "ערכת MCP אינה מותקנת: pip install 'sitecalc[mcp]'"
  it: "L'SDK di MCP non è installato: pip install 'sitecalc[mcp]'"
  zh-Hant: "尚未安裝 MCP SDK：pip install 'sitecalc[mcp]'"
http.history_too_long:
  en: This chat has more than {limit} questions. Start a new one.
  he: בשיחה הזו יותר מ-{limit} שאלות. התחילו שיחה חדשה.
  it: Questa chat ha più di {limit} domande. Aprine una nuova.
  zh-Hant: 此對話已超過 {limit} 個問題，請開啟新對話。
http.text_only:
  en: I can read only text. Describe in words what the attachment shows.
  he: אני קורא רק טקסט. תארו במילים מה רואים בקובץ המצורף.
  it: Leggo solo testo. Descrivi a parole ciò che mostra l'allegato.
  zh-Hant: 我只能讀取文字，請用文字描述附件的內容。
