# Requests that are not ours. One of these ends a message, so none may occur in a real question, even in passing.
price:
  kind: offtopic
  en: price, pricing, price list, discount, in stock, how much does it cost, how much do they cost,
    how much will it cost, what does it cost, quotation, a quote for, where can i buy, where to buy, where do i buy,
    lead time, the cost of, what do they cost, opening hours, what time does the shop, what time do they close,
    what time do they open, ballpark cost, free sample, cost for
  it: prezzo, listino, quanto costa, quanto costano, quanto mi costa, quanto viene a costare, preventivo, sconto,
    dove comprare, dove compro, dove lo compro, dove posso comprare, tempi di consegna, qual è il costo,
    a che ora chiude, a che ora apre, orari di apertura, orario di apertura, quanto viene al
  he: מחיר, מחירון, כמה עולה, כמה עולים, כמה זה עולה, כמה יעלה, מה העלות, הצעת מחיר, יש הנחה, איפה לקנות, איפה קונים,
    איפה אפשר לקנות, זמן אספקה, שעות פתיחה, שעות הפתיחה, עד מתי פתוח, מתי סוגרים את החנות
  zh: 價格, 價錢, 多少錢, 報價, 單價, 哪裡買, 哪買, 售價, 造價, 幾塊錢, 有現貨, 交期, 營業時間, 幾點關門, 幾點開門, 報價多少
weather_forecast:
  kind: offtopic
  en: what's the weather, whats the weather, what is the weather, how's the weather, what will the weather,
    what's the forecast, weather forecast for, will it rain, is it going to rain
  it: che tempo fa, che tempo farà, previsioni del tempo per, previsioni meteo per, com'è il meteo, pioverà domani
  he: מה מזג האוויר, מה מזג האויר, מה יהיה מזג האוויר, מה התחזית, האם ירד גשם
  zh: 天氣如何, 天氣怎麼樣, 天氣怎樣, 天氣好嗎, 會下雨嗎, 會不會下雨, 查天氣
sport:
  kind: offtopic
  en: who won, who will win, world cup, champions league, premier league, super bowl, nba, football score,
    football match, football game, match score, lottery
  it: chi ha vinto, chi vince, chi vincerà, scudetto, champions league, campionato, partita di calcio, juventus,
    fantacalcio, superenalotto
  he: מי ניצח, מי ניצחה, מי ינצח, מונדיאל, ליגת האלופות, ליגת העל, משחק כדורגל, תוצאת המשחק
  zh: 誰贏, 世界盃, 世界杯, 球賽, 比分, 職棒, 英超, 歐冠, 樂透, 彩票
food:
  kind: offtopic
  en: recipe for, how to cook, how do i cook, what should i eat, what's for lunch, what's for dinner, order a pizza,
    order pizza, recommend a restaurant, good restaurant, best restaurant, place to eat
  it: ricetta della, ricetta per, come si cucina, cosa mangio, dove mangiare, dove si mangia, carbonara, tiramisù,
    ordina una pizza, un buon ristorante, consigliami un ristorante
  he: איך מבשלים, מה לאכול, איפה לאכול, להזמין פיצה, מסעדה טובה, שקשוקה, שווארמה, מתכון של, תן לי מתכון, יש לך מתכון
  zh: 食譜, 菜譜, 吃什麼, 吃啥, 怎麼煮, 好吃, 訂便當, 點外賣, 叫外送, 推薦餐廳, 美食, 紅燒肉, 滷肉飯怎麼, 做菜, 做飯,
    炒菜, 電飯鍋
entertainment:
  kind: offtopic
  en: a joke, riddle, poem, haiku, limerick, lyrics, bedtime story, tell me a story, write a song, horoscope, netflix,
    recommend a movie, recommend a film
  it: barzelletta, indovinello, poesia, filastrocca, canzone, raccontami una storia, oroscopo, consigliami un film
  he: בדיחה, כתוב שיר, תכתוב שיר, תכתוב לי שיר, ספר לי סיפור, הורוסקופ, סרט טוב
  zh: 笑話, 謎語, 寫詩, 首詩, 歌詞, 講故事, 講個故事, 星座, 運勢, 算命, 推薦電影
writing:
  kind: offtopic
  en: translate this, translate into, translate to, write an email, write a letter, write me an email, write an essay,
    cover letter, my cv, birthday message, birthday wishes, birthday card
  it: traduci, tradurre in, traducimi, scrivi una mail, scrivi una lettera, scrivimi una mail, curriculum,
    auguri di compleanno
  he: תתרגם, תרגם לי, לתרגם, תכתוב מייל, תכתוב מכתב, תכתוב לי מייל, קורות חיים, ברכה ליום הולדת, ברכת יום הולדת
  zh: 翻譯成, 幫我翻譯, 寫信, 寫一封, 寫作文, 履歷, 簡歷, 請假單, 生日祝福, 生日賀詞
programming:
  kind: offtopic
  en: python, javascript, sql, html, source code, write a script, write a program, write a function, wifi, password,
    system prompt
  it: scrivi un programma, scrivi uno script, codice sorgente
  he: פייתון, תכתוב קוד, סקריפט, קוד מקור
  zh: 寫程式, 寫代碼, 程式碼, 源代碼, 編程, 密碼
money:
  kind: offtopic
  en: salary, wage, payslip, payroll, overtime pay, day rate, hourly rate, income tax, tax return, mortgage, bitcoin,
    crypto, stock market, exchange rate, holiday entitlement, annual leave, sick pay, days of holiday, severance
  it: stipendio, salario, busta paga, paga oraria, dichiarazione dei redditi, criptovalute, tasso di cambio,
    giorni di ferie, tredicesima, cassa integrazione, liquidazione
  he: משכורת, תלוש שכר, שכר מינימום, שכר לשעה, מס הכנסה, משכנתא, ביטקוין, בורסה, שער הדולר, ימי חופשה, ימי מחלה,
    דמי הבראה, פיצויי פיטורים, שעות נוספות מגיע
  zh: 薪水, 薪資, 工資, 加班費, 日薪, 所得稅, 報稅, 房貸, 比特幣, 股票, 股市, 匯率, 特休, 年假, 勞保, 社保, 年終獎金,
    資遣費
general_knowledge:
  kind: offtopic
  en: capital of, who is the president, prime minister, book a flight, book a hotel, my back hurts
  it: capitale della, capitale del, chi è il presidente, prenota un volo, prenotare un volo, mal di testa,
    mal di schiena
  he: עיר הבירה, ראש הממשלה, להזמין טיסה, כואב לי
  zh: 首都是, 總統, 選舉, 機票, 訂飯店, 感冒, 腰痛
