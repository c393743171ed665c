# Taking in, listing and removing a site's own documents.
ingest.reading: {en: Reading, he: קריאה, it: Lettura, zh-Hant: 讀取中}
ingest.indexing: {en: Indexing, he: בניית אינדקס, it: Indicizzazione, zh-Hant: 建立索引中}
ingest.read: {en: "{file}: passages: {count}", he: "{file}: קטעים: {count}", it: "{file}: brani: {count}", zh-Hant: "{file}：{count} 個段落"}
ingest.textless:
  en: "{file}: these pages are pictures with no text, and cannot be searched: {pages}"
  he: "{file}: העמודים האלה הם תמונות בלי טקסט, ואי אפשר לחפש בהם: {pages}"
  it: "{file}: queste pagine sono immagini senza testo e non si possono cercare: {pages}"
  zh-Hant: "{file}：以下頁面只有圖片、沒有文字，無法搜尋：{pages}"
ingest.dropped:
  en: "No longer in this source (--add would have kept them): {files}"
  he: "כבר לא במקור הזה (עם ‎--add הם היו נשארים): {files}"
  it: "Non più in questa fonte (con --add sarebbero rimasti): {files}"
  zh-Hant: "已不在此來源中（加上 --add 才會保留）：{files}"
ingest.skipped:
  en: "Skipped, as not PDF, DOCX, Markdown, HTML or text: {files}"
  he: "לא נקלטו, כי אינם PDF, DOCX, Markdown, HTML או טקסט: {files}"
  it: "Saltati perché non sono PDF, DOCX, Markdown, HTML o testo: {files}"
  zh-Hant: "已略過（不是 PDF、DOCX、Markdown、HTML 或純文字）：{files}"
ingest.no_files:
  en: No documents were found there. Nothing was changed.
  he: לא נמצאו שם מסמכים. דבר לא השתנה.
  it: Nessun documento trovato. Non è cambiato nulla.
  zh-Hant: 找不到任何文件，未做任何變更。
ingest.bad_source:
  en: use up to 64 letters, digits, dots and hyphens, as in site-procedures
  he: עד 64 אותיות, ספרות, נקודות ומקפים, למשל site-procedures
  it: usare fino a 64 lettere, cifre, punti e trattini, come in site-procedures
  zh-Hant: 請使用最多 64 個字母、數字、句點或連字號，例如 site-procedures
ingest.bad_encoding:
  en: expected an encoding such as utf-8, cp1255, cp1252, big5 or gb18030
  he: נדרש קידוד כגון utf-8, cp1255, cp1252, big5 או gb18030
  it: serve una codifica come utf-8, cp1255, cp1252, big5 o gb18030
  zh-Hant: 請指定編碼，例如 utf-8、cp1255、cp1252、big5 或 gb18030

documents.listed:
  en: "{source}  {file}  passages: {passages}  {ingested}"
  he: "{source}  {file}  קטעים: {passages}  {ingested}"
  it: "{source}  {file}  brani: {passages}  {ingested}"
  zh-Hant: "{source}  {file}  {passages} 個段落  {ingested}"
documents.none: {en: No documents are ingested., he: לא נקלטו מסמכים., it: Nessun documento acquisito., zh-Hant: 尚未匯入任何文件。, zh-Hans: 尚未导入任何文档。}
documents.unknown:
  en: "No documents are ingested as {source}. See: sitecalc documents list"
  he: "לא נקלטו מסמכים בשם {source}. ראו: sitecalc documents list"
  it: "Nessun documento acquisito come {source}. Vedere: sitecalc documents list"
  zh-Hant: "沒有以 {source} 匯入的文件。請見：sitecalc documents list"
documents.removed:
  en: "Removed {source} (files: {count})."
  he: "{source} הוסר (קבצים: {count})."
  it: "Rimosso {source} (file: {count})."
  zh-Hant: "已移除 {source}（{count} 個檔案）。"

unfit.unreadable:
  en: "it cannot be opened ({reason})."
  he: "אי אפשר לפתוח את הקובץ ({reason})."
  it: "non si può aprire ({reason})."
  zh-Hant: "無法開啟（{reason}）。"
unfit.unsupported:
  en: this format is not supported. Save it as PDF, DOCX, Markdown, HTML or text.
  he: הפורמט הזה אינו נתמך. שמרו אותו כ-PDF, DOCX, Markdown, HTML או טקסט.
  it: formato non supportato. Salvarlo come PDF, DOCX, Markdown, HTML o testo.
  zh-Hant: 不支援此格式。請另存為 PDF、DOCX、Markdown、HTML 或純文字。
unfit.too_large:
  en: "it is too large: the limit is {limit} MB. Split it."
  he: "הקובץ גדול מדי: הגבול הוא {limit} MB. פצלו אותו."
  it: "è troppo grande: il limite è {limit} MB. Dividerlo."
  zh-Hant: "檔案太大，上限為 {limit} MB。請分割後再匯入。"
unfit.too_large_unpacked:
  en: "its text is too large once unpacked: the limit is {limit} MB. Split it."
  he: "הטקסט גדול מדי אחרי פריסה: הגבול הוא {limit} MB. פצלו את הקובץ."
  it: "il testo decompresso è troppo grande: il limite è {limit} MB. Dividerlo."
  zh-Hant: "解壓縮後的內容太大，上限為 {limit} MB。請分割後再匯入。"
unfit.too_many_pages:
  en: "it has too many pages: the limit is {limit}. Split it."
  he: "יש בו יותר מדי עמודים: הגבול הוא {limit}. פצלו אותו."
  it: "ha troppe pagine: il limite è {limit}. Dividerlo."
  zh-Hant: "頁數太多，上限為 {limit} 頁。請分割後再匯入。"
unfit.too_much_text:
  en: "it has too much text: the limit is {limit} million characters. Split it."
  he: "יש בו יותר מדי טקסט: הגבול הוא {limit} מיליון תווים. פצלו אותו."
  it: "ha troppo testo: il limite è {limit} milioni di caratteri. Dividerlo."
  zh-Hant: "文字太多，上限為 {limit} 百萬字。請分割後再匯入。"
unfit.encrypted:
  en: it is encrypted. Save a copy without the password.
  he: הקובץ מוצפן. שמרו עותק בלי הסיסמה.
  it: è cifrato. Salvarne una copia senza password.
  zh-Hant: 檔案已加密。請另存一份沒有密碼的副本。
unfit.corrupt:
  en: it is corrupt or cut short. Save or download it again.
  he: הקובץ פגום או קטוע. שמרו או הורידו אותו שוב.
  it: è danneggiato o incompleto. Salvarlo o scaricarlo di nuovo.
  zh-Hant: 檔案已損毀或不完整。請重新儲存或下載。
unfit.scan:
  en: it has no text that can be read, as with a scan. Run OCR on it first.
  he: אין בו טקסט שאפשר לקרוא, כמו בסריקה. הריצו עליו קודם זיהוי תווים (OCR).
  it: non ha testo leggibile, come una scansione. Eseguire prima l'OCR.
  zh-Hant: 沒有可讀取的文字，可能是掃描檔。請先進行文字辨識（OCR）。
unfit.empty: {en: it is empty., he: הקובץ ריק., it: è vuoto., zh-Hant: 檔案沒有內容。}
unfit.unknown_encoding:
  en: it is not text, or its encoding cannot be told. Save it as UTF-8, or give --encoding.
  he: זה אינו טקסט, או שאי אפשר לזהות את הקידוד. שמרו אותו כ-UTF-8, או ציינו ‎--encoding.
  it: non è testo, o la codifica non si riconosce. Salvarlo in UTF-8 o indicare --encoding.
  zh-Hant: 不是文字檔，或無法判斷編碼。請另存為 UTF-8，或指定 --encoding。
unfit.wrong_encoding:
  en: "near line {line} it is not valid {encoding}. Save it as UTF-8."
  he: "ליד שורה {line} הקובץ אינו {encoding} תקין. שמרו אותו כ-UTF-8."
  it: "vicino alla riga {line} non è {encoding} valido. Salvarlo in UTF-8."
  zh-Hant: "第 {line} 行附近不是有效的 {encoding}。請另存為 UTF-8。"
