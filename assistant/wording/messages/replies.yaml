# The frame of every reply.
number_marks: {en: ".,", he: ".,", it: ",.", zh-Hant: ".,"}
list_separator: {en: ", ", he: ", ", it: ", ", zh-Hant: "、"}
or: {en: ", or ", he: ", או ", it: ", oppure ", zh-Hant: "，或"}
labelled: {en: "{label}: {value}", he: "{label}: {value}", it: "{label}: {value}", zh-Hant: "{label}：{value}"}
qualified: {en: "{label} ({items})", he: "{label} ({items})", it: "{label} ({items})", zh-Hant: "{label}（{items}）"}
quoted: {en: "“{text}”", he: "\"{text}\"", it: "«{text}»", zh-Hant: "「{text}」", zh-Hans: "“{text}”"}
pass: {en: "✅ Passes", he: "✅ עובר", it: "✅ Verificato", zh-Hant: "✅ 通過"}
fail: {en: "❌ Fails", he: "❌ לא עובר", it: "❌ Non verificato", zh-Hant: "❌ 不通過"}
with_utilisation: {en: ": utilisation {share}", he: ": ניצולת {share}", it: ": utilizzo {share}", zh-Hant: "：使用率 {share}", zh-Hans: "：利用率 {share}"}
would_pass: {en: "Would pass with {items}.", he: "יעבור עם {items}.", it: "Verifica con {items}.", zh-Hant: "改為{items}即可通過。"}
also: {en: "Also — {items}.", he: "בנוסף — {items}.", it: "Inoltre — {items}.", zh-Hant: "另供參考 — {items}。"}
read: {en: "Read: {items}.", he: "נתונים: {items}.", it: "Dati: {items}.", zh-Hant: "條件：{items}。"}
assumed: {en: "Assumed: {items}.", he: "הנחות: {items}.", it: "Ipotesi: {items}.", zh-Hant: "假設：{items}。"}
unused: {en: "Not taken into account: {items}.", he: "לא נלקח בחשבון: {items}.", it: "Non considerato: {items}.", zh-Hant: "未納入考量：{items}。", zh-Hans: "未计入：{items}。"}
source: {en: "Source: {items}", he: "מקור: {items}", it: "Fonte: {items}", zh-Hant: "來源：{items}"}
from_your_document:
  en: "Quoted from your document {source} ({locator}), not checked by sitecalc:\n“{text}”"
  he: "ציטוט מהמסמך שלכם {source} ({locator}), לא נבדק על ידי sitecalc:\n\"{text}\""
  it: "Citazione dal vostro documento {source} ({locator}), non verificata da sitecalc:\n«{text}»"
  zh-Hant: "引自您的文件 {source}（{locator}），未經 sitecalc 檢核：\n「{text}」"

unit.mm: {en: mm, he: מ"מ, it: mm, zh-Hant: mm}
unit.cm: {en: cm, he: ס"מ, it: cm, zh-Hant: cm}
unit.m: {en: m, he: מ', it: m, zh-Hant: m}
unit.m2: {en: m², he: מ"ר, it: m², zh-Hant: m²}
unit.kgf: {en: kgf, he: ק"ג, it: kgf, zh-Hant: kgf}
unit.kgf/m: {en: kg/m, he: ק"ג/מ', it: kg/m, zh-Hant: kg/m}
unit.kgf/m2: {en: kg/m², he: ק"ג/מ"ר, it: kg/m², zh-Hant: kg/m²}
unit.min: {en: min, he: דקות, it: min, zh-Hant: 分鐘}
unit.h: {en: h, he: שעות, it: h, zh-Hant: 小時}
unit.d: {en: days, he: ימים, it: giorni, zh-Hant: 天}

# Questions back. A message named ask.FIELD replaces the general wording for that field.
which: {en: "{what}: which one?", he: "{what}: מה לבחור?", it: "{what}: quale?", zh-Hant: "請選擇{what}："}
how_much: {en: "I need one more figure: {what}?", he: "חסר לי נתון: {what}?", it: "Mi manca un dato: {what}?", zh-Hant: "還需要一個數據：{what}是多少？"}
how_many: {en: "I need one more figure: how many ({what})?", he: "חסר לי נתון: כמה ({what})?", it: "Mi manca un dato: quanti ({what})?", zh-Hant: "還需要一個數據：{what}是多少？"}
which_role: {en: "What is the {said}?", he: "למה מתייחס {said}?", it: "A che cosa si riferisce {said}?", zh-Hant: "{said} 指的是哪一項？"}
which_worth: {en: "{what} {said}: which do you mean?", he: "{what} {said}: למה הכוונה?", it: "{what} {said}: che cosa intendi?", zh-Hant: "{what} {said} 是指哪一個？"}
what_about: {en: "What would you like to know about {what}?", he: "מה תרצו לדעת על {what}?", it: "Che cosa vuoi sapere su {what}?", zh-Hant: "想查 {what} 的哪一項？"}
ask.size: {en: "Which size?", he: "איזה קוטר?", it: "Quale misura?", zh-Hant: "請問是什麼規格？"}
ask.product: {en: "Which product is it?", he: "באיזה מוצר מדובר?", it: "Di quale prodotto si tratta?", zh-Hant: "請問是哪一款產品？"}
ask.edge_distance: {en: "How far is the anchor from the edge?", he: "מה המרחק מהעוגן לקצה?", it: "Quanto dista l'ancorante dal bordo?", zh-Hant: "錨栓離邊緣多遠？"}
ask.spacing: {en: "What is the spacing, centre to centre?", he: "מה המרווח, ממרכז למרכז?", it: "Qual è l'interasse?", zh-Hant: "中心間距是多少？"}

# Declining.
not_covered:
  en: "I can't give a figure: the source does not cover this condition: {what} (“{said}”). Ask the responsible engineer."
  he: "לא אוכל לתת ערך: המקור אינו מכסה את המצב הזה: {what} (\"{said}\"). פנו למהנדס האחראי."
  it: "Non posso dare un valore: la fonte non copre questa condizione: {what} («{said}»). Chiedi al progettista."
  zh-Hant: "無法提供數值：資料未涵蓋此情況：{what}（「{said}」）。請洽負責的工程師。"
load_not_covered:
  en: "I can't give a figure: this check has no place for {said}. Say what it is, or ask the responsible engineer."
  he: "לא אוכל לתת ערך: אין בבדיקה הזו מקום ל-{said}. כתבו מה זה, או פנו למהנדס האחראי."
  it: "Non posso dare un valore: questa verifica non prevede {said}. Dimmi che cos'è, o chiedi al progettista."
  zh-Hant: "無法提供數值：此檢核無法納入 {said}。請說明它是什麼，或洽負責的工程師。"
not_offered:
  en: "The source has no data for {what} {value}. It covers: {offered}."
  he: "במקור אין נתונים עבור {what} {value}. הוא מכסה: {offered}."
  it: "La fonte non ha dati per {what} {value}. Copre: {offered}."
  zh-Hant: "資料中沒有{what} {value} 的數據，僅涵蓋：{offered}。"
outside_range:
  en: "That is outside the source: {what} must be between {low} and {high}."
  he: "זה מחוץ לתחום המקור: {what} בין {low} ל-{high} בלבד."
  it: "Fuori dal campo della fonte: {what} tra {low} e {high}."
  zh-Hant: "超出資料範圍：{what}須介於 {low} 與 {high} 之間。"
cell_blank:
  en: "The source prints no figure for this case ({what})."
  he: "המקור אינו נותן ערך למקרה הזה ({what})."
  it: "La fonte non riporta un valore per questo caso ({what})."
  zh-Hant: "資料未列出此情況的數值（{what}）。"
cell_lost:
  en: "I can't give this figure: the source's table is not reliable here."
  he: "לא אוכל לתת את הערך: הטבלה במקור אינה אמינה כאן."
  it: "Non posso dare questo valore: qui la tabella della fonte non è affidabile."
  zh-Hant: "無法提供此數值：原始表格在此處不可靠。"
no_size_passes:
  en: "No size of this product passes under these conditions."
  he: "אף קוטר של המוצר הזה אינו עובר בתנאים האלה."
  it: "Nessuna misura di questo prodotto è verificata in queste condizioni."
  zh-Hant: "在這些條件下，此產品沒有任何規格能通過。"
foreign_product:
  en: "I have no data for “{said}”, and one product's figures don't carry over to another."
  he: "אין לי נתונים על \"{said}\", ואי אפשר להשליך ממוצר אחד על אחר."
  it: "Non ho dati su «{said}», e i valori di un prodotto non valgono per un altro."
  zh-Hant: "我沒有「{said}」的資料，不同產品的數值不能互相套用。"
no_clause:
  en: "My sources don't answer that. The nearest topics:"
  he: "המקורות שלי לא עונים על זה. הנושאים הקרובים:"
  it: "Le mie fonti non rispondono a questo. Gli argomenti più vicini:"
  zh-Hant: "我的資料無法回答這個問題。較接近的主題："
off_topic:
  en: "That is outside my sources: I cover concrete anchors, steel members and connections, and roofs."
  he: "זה מחוץ למקורות שלי: אני עוסק בעוגנים לבטון, ברכיבי פלדה ומחברים ובגגות."
  it: "È fuori dalle mie fonti: mi occupo di ancoranti per calcestruzzo, elementi e unioni in acciaio, e tetti."
  zh-Hant: "這超出我的資料範圍：我只處理混凝土錨栓、鋼構件與接合，以及屋頂。"
not_understood:
  en: "I couldn't find a question in that. Try: “Adit HI-CA M12, torque?”, or send “help”."
  he: "לא מצאתי שאלה בהודעה. נסו: \"מומנט הידוק לאדיט HI-CA M12\", או שלחו \"עזרה\"."
  it: "Non ho trovato una domanda. Prova: «coppia per Adit HI-CA M12», oppure scrivi «aiuto»."
  zh-Hant: "我沒看出問題。可以試試：「Adit HI-CA M12 扭力多少」，或輸入「幫助」。"
too_long:
  en: "That message is too long for me ({limit} characters at most). Please send one question at a time."
  he: "ההודעה ארוכה מדי (עד {limit} תווים). שלחו שאלה אחת בכל פעם."
  it: "Il messaggio è troppo lungo (al massimo {limit} caratteri). Manda una domanda alla volta."
  zh-Hant: "訊息太長（最多 {limit} 字），請一次問一個問題。"
too_many_figures:
  en: "That message has more figures than I can place ({limit} at most). Please send one question at a time."
  he: "בהודעה יותר מדי מספרים (עד {limit}). שלחו שאלה אחת בכל פעם."
  it: "Il messaggio contiene troppi numeri (al massimo {limit}). Manda una domanda alla volta."
  zh-Hant: "訊息中的數字太多（最多 {limit} 個），請一次問一個問題。"
welcome: {en: "You're welcome.", he: "בשמחה.", it: "Prego.", zh-Hant: "不客氣。"}
help:
  en: "I check concrete anchors (Adit, Würth, Hilti), steel members and connections, and roofs, and cite the source. For example:\n• WIT-PE 500 M16 8.8, 10 cm from the edge: will it hold 12 kN tension?\n• IPE 200 S275, bending resistance?\n• Rafter 5x15, span 3 m: does it pass?\nI don't replace the responsible engineer."
  he: "אני בודק עוגנים לבטון (אדיט, וירט, הילטי), רכיבי פלדה ומחברים וגגות, ומציין את המקור. למשל:\n• אדיט HI-CA M12, מרחק 7 ס\"מ מהקצה: יחזיק 8 kN בשליפה?\n• תסבולת כפיפה של IPE 200 S275?\n• קורת גג 5x15, מפתח 3 מטר: עוברת?\nאינני מחליף את המהנדס האחראי."
  it: "Verifico ancoranti per calcestruzzo (Adit, Würth, Hilti), elementi e unioni in acciaio e tetti, citando la fonte. Per esempio:\n• WIT-PE 500 M16 8.8 a 10 cm dal bordo: regge 12 kN di trazione?\n• Momento resistente di una IPE 200 S275?\n• Travetto 5x15, luce 3 m: va bene?\nNon sostituisco il tecnico responsabile."
  zh-Hant: "我可以檢核混凝土錨栓（Adit、Würth、Hilti）、鋼構件與接合及屋頂，並註明出處。例如：\n• HSL4 M12 開裂混凝土，拉力 1.5 噸夠嗎？\n• IPE 200 S275 的彎矩強度？\n• 椽條 5x15，跨距 3 公尺，可以嗎？\n我不能取代負責的工程師。"

# Shared by the tools.
safer_row:
  en: "{what} lies between two rows; the safer one, {row}, is used."
  he: "{what} בין שתי שורות בטבלה; נלקחה המחמירה, {row}."
  it: "{what} è tra due righe; vale la più cautelativa, {row}."
  zh-Hant: "{what}介於兩列之間，採用較保守的 {row}。"
governs: {en: "Governed by {mode}.", he: "קובע: {mode}.", it: "Governa: {mode}.", zh-Hant: "由{mode}控制。"}
single_far_from_edges: {en: one anchor far from edges, he: עוגן בודד רחוק מקצוות, it: ancorante isolato lontano dai bordi, zh-Hant: 單支錨栓且遠離邊緣}
far_from_edges: {en: far from edges, he: רחוק מקצוות, it: lontano dai bordi, zh-Hant: 遠離邊緣}
square_group: {en: a 2×2 group, he: קבוצה של 2×2, it: gruppo 2×2, zh-Hant: 2×2 排列}
row_along_edge: {en: the row runs along the edge, he: השורה מקבילה לקצה, it: fila parallela al bordo, zh-Hant: 錨栓沿邊緣排列}
