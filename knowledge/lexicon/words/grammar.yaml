# Words that shape a question without naming anything in it. The reader knows these concepts by name.
negation:
  kind: grammar
  en: "no, not, non, never, without, none, neither, nor, isn't, isnt, aren't, arent, wasn't, weren't, don't, dont, doesn't, doesnt, didn't, didnt, hasn't, haven't, won't, nobody, nobody's, nowhere, nothing, free of, w/o, zero, not yet, not on, isn't on, isnt on, isn't there, not there, never put, did without"
  it: non, no, senza, nessun, nessuno, nessuna, niente, né, mai, neanche, nemmeno, privo, priva, assenza, non ancora,
    non c'è, non ci sono, non messo, mai messo
  he: לא, ללא, בלי, אין, אינו, אינה, מבלי, בלתי, עוד לא, עדיין לא, טרם, לא שמו, לא שם, לא עשו, לא שמנו, לא שמתי,
    לא עשינו
  zh: 不, 沒, 沒有, 未, 無, 非, 不是, 不用, 不要, 不會, 不做, 並非, 還沒, 還沒有, 尚未, 還未, 沒做, 未做, 沒有做
instead_of:
  kind: grammar
  is_a: [negation]
  en: instead of, rather than, in place of, forget the, never mind the
  it: invece di, invece del, invece della, al posto di, al posto del, al posto della, anziché, lascia stare
  he: במקום, עזוב
  zh: 而不是, 代替, 取代
far:
  kind: grammar
  en: far, far away, away, well away, miles, clear of, well clear, remote, distant
  it: lontan*, distanti
  he: רחוק, רחוקים, רחוקה, הרחק
  zh: 遠, 遠離, 很遠, 夠遠, 較遠, 遠得很
near:
  kind: grammar
  en: near, nearby, close, closer, next to, beside, right by, hard up, hard against, tight to, tight against, alongside
  it: vicin*, a ridosso, accanto, presso, a un palmo, rasente
  he: קרוב, ליד, צמוד, סמוך, בסביבה, בקרבת
  zh: 近, 靠, 靠近, 附近, 旁邊, 周圍, 接近, 貼著, 緊貼
other:
  kind: grammar
  en: other, another, second, the other
  it: altro, altra, altri, altre, seconda
  he: אחר, אחרת, השני, השנייה, מהשני, נוסף, שני
  zh: 另, 另一, 另外, 其他, 別的
and:
  kind: grammar
  en: and, or, plus, &
  it: e, ed, o, oppure
  he: ו, או, וגם
  zh: 和, 跟, 與, 及, 或, 以及, 加, 還是, 也
by:
  kind: grammar
  en: x, by
  it: x, per
  he: על
  zh: 乘, 乘以
both:
  kind: grammar
  en: both, both ways, each way, either way, both directions, each direction, square
  it: entrambi, entrambe, tutti e due, tutte e due, due direzioni, due sensi, due versi, quadrato
  he: בשני הכיוונים, לשני הכיוונים, בכל כיוון, לכל כיוון, שניהם, משני, בריבוע
  zh: 都是, 兩向, 雙向, 兩個方向, 均為, 各, 見方, 縱橫
correction:
  kind: grammar
  en: meant, no wait, wait no, hang on, scratch that, scrap that, i mean, sorry, actually, oops, correction, my mistake, make it, make that, change, changed, switch, instead, forgot, turns out
  it: intendevo, no aspetta, aspetta no, volevo dire, scusa, anzi, invece, sbagliato, mi correggo, dimenticavo, in realtà, cambio, rifallo, rifai
  he: התכוונתי, לא רגע, רגע לא, מתכוון, סליחה, בעצם, טעיתי, טעות, תיקון, שכחתי, מחליף, נחליף, תחליף, מסתבר
  zh: 說錯, 講錯, 搞錯, 打錯, 看錯, 量錯, 其實, 更正, 改, 改成, 改用, 改為, 換, 換成, 換用, 忘了, 不對, 應該是
follow_up:
  kind: grammar
  en: what about, how about, what if, and if, and with, and for, and in, and at, and the, same, same thing, then
  it: e se, e con, e per, e a, e in, e la, e il, e col, stesso, stessa, allora
  he: ואם, ומה אם, ומה עם, מה עם, ומה לגבי, ועם, ושל, אותו, אותו דבר, אז
  zh: 那, 那麼, 呢, 如果, 要是, 的話, 再, 同樣, 一樣
new_question:
  kind: grammar
  en: and also, second question, another question, one more thing, separately, btw, by the way, while i'm at it
  it: e poi, altra domanda, altra cosa, seconda domanda, inoltre, già che ci sono, già che ci sei
  he: ועוד שאלה, עוד שאלה, ועוד משהו, שאלה נוספת, ובנוסף, דרך אגב, ועל הדרך
  zh: 另外, 還有, 順便, 順便問, 再問, 另一個問題
affirmative:
  kind: grammar
  label: {en: "Yes", he: כן, it: Sì, zh-Hant: 是}
  en: "yes, yeah, yep, yup, y, correct, ok, okay, done, fine, good, sure"
  it: sì, certo, ok, fatto, esatto, conforme, a posto, va bene
  he: כן, נכון, תקין, בסדר, בוצע
  zh: 是, 是的, 對, 有, 好, 合格, 符合
not_affirmative:
  kind: grammar
  label: {en: "No", he: לא, it: "No", zh-Hant: 否}
  en: nope, nah
  zh: 否, 不合格, 不符合
something_else:
  kind: grammar
  label: {en: none of these, he: אף אחד מאלה, it: nessuna di queste, zh-Hant: 以上皆非}
  en: none of these, none of those, something else, ignore it, ignore that, irrelevant
  it: nessuna di queste, nessuno di questi, ignoralo, non c'entra
  he: אף אחד מאלה, משהו אחר, תתעלם, לא רלוונטי
  zh: 以上皆非, 都不是, 不用管, 忽略
greeting:
  kind: grammar
  en: hi, hello, hey, good morning, good evening, help, start, what can you do, who are you
  it: ciao, salve, buongiorno, buonasera, aiuto, cosa sai fare, chi sei
  he: שלום, היי, הי, אהלן, בוקר טוב, ערב טוב, עזרה, מה אתה יודע, מי אתה
  zh: 你好, 您好, 哈囉, 嗨, 早安, 幫助, 說明, 你會什麼, 你是誰
thanks:
  kind: grammar
  en: thanks, thank you, cheers, thx
  it: grazie
  he: תודה
  zh: 謝謝, 感謝, 多謝
explain:
  kind: grammar
  en: why, explain, formula, mean, means, meaning, define, definition, difference, rule, rules, procedure, how do, how to, how is, how are, how should, what happens, when can, when do, when is, what do i do, what should, which standard, what standard, which code, which clause, say about, says about, stand for,
    which one is right, which is right
  it: perché, formula, spiega*, significa, significato, vuol dire, definizione, differenza, regola, regole, procedura, cos'è, cosa è, che cos, come si, come va, come devo, come faccio, quando, che faccio, che si fa, cosa faccio, cosa dice, quale norma, che norma,
    quale vale, qual è quello giusto
  he: למה, מדוע, נוסחה, הסבר, תסביר, מה זה, פירוש, משמעות, הגדרה, הבדל, כלל, כללים, איך, כיצד, מתי, מה עושים, מה לעשות, איזה תקן, מה אומר
  zh: 為什麼, 公式, 為何, 解釋, 意思, 定義, 差別, 區別, 差在哪, 規則, 規定, 怎麼, 如何, 怎樣, 是什麼, 是啥, 什麼是, 什麼時候, 哪些, 哪幾種, 注意, 條件, 哪一條, 哪個標準,
    按什麼算, 怎ㄇ算, 怎ㄇ
question_word:
  kind: grammar
  en: what, what's, whats, which
  it: qual, quale, quali, che
  he: מה, מהו, מהי, איזה, איזו
  zh: 什麼, 啥, 哪
quantity_word:
  kind: grammar
  en: how much, how many, how deep, how far, how long, how big, how close, how thick, how tight, how hard, how wide
  it: quanto, quanta, quanti, quante
  he: כמה
  zh: 多少, 幾, 多大, 多深, 多長, 多遠, 多久, 多厚, 多緊, 多粗
verdict_wanted:
  kind: grammar
  en: ok, okay, pass, passes, fail, enough, adequate, good to go, acceptable, check, verify, fine, does it work, can i, may i, allowed, safe
  it: va bene, vanno bene, verific*, basta, bastano, ci sta, ci sto, passa, posso, si può, ok, sufficient*, rispettat*, controll*
  he: עובר, עוברת, יעבור, בסדר, מספיק, יספיק, תקין, אפשר, תבדוק, בדוק, בדיקה, מאושר
  zh: 可以嗎, 行不行, 夠不夠, 過不過, 能不能, 可不可以, 夠嗎, 行嗎, 能過, 會過, 過得了, 通過, 足夠, 滿足, 檢核, 驗算, 可以, 合格, 符合, 夠
per_area:
  kind: grammar
  en: per m2, to the m2, a m2, to the square metre, per square metre, per square meter, per sqm, a square metre, /m2
  it: al mq, a mq, per mq, al m2, al metro quadro, a metro quadro, per metro quadro, al metro quadrato, /mq
  he: למ"ר, למטר רבוע, למטר מרובע
  zh: 每平方, 每平米, 每平方米, 每平方公尺, 一平方, 一平米
per_length:
  kind: grammar
  en: per metre, per meter, per m, per linear metre, per metre run, per running metre
  it: al metro, a metro, per metro, al metro lineare, per metro lineare, a metro lineare, al ml
  he: למטר, למ"א, למטר אורך, למטר רץ
  zh: 每米, 每公尺, 每延米
filler:
  kind: grammar
  en: "a, an, the, is, are, was, were, be, been, it, its, it's, i, i'm, im, we, we're, we've, i've, my, our, me, us, you, your, they, them, their, he, she, this, that, these, those, there, there's, theres, here, of, in, on, at, to, for, from, with, into, onto, off, as, so, if, but, do, does, did, have, has, had, got, get, will, would, can, could, should, need, needs, want, what, what's, whats, which, how, how much, how many, much, many, please, pls, just, only, about, around, any, some, very, really, also, still, now, use, using, used, put, give, tell, one, value, figure, no idea, don't know, dont know, not sure"
  it: il, lo, la, l, i, gli, le, un, una, uno, di, d, a, ad, da, in, con, su, tra, fra, del, dello, della, dell, dei, degli, delle, al, allo, alla, all, ai, agli, alle, dal, dallo, dalla, dall, dai, dagli, dalle, nel, nello, nella, nell, nei, negli, nelle, sul, sullo, sulla, sull, sui, sulle, col, è, sono, ho, ha, hanno, abbiamo, mi, ci, c, si, ne, che, chi, cosa, qual, quale, quali, quanto, quanta, quanti, quante, se, ma, devo, deve, serve, servono, vuole, uso, usare, metto, mettere, solo, soli, circa, anche, già, molto, mio, mia, questo, questa, quello, quella, sta, siamo, viene, vale, valore, non so
  he: ה, ב, ל, מ, ש, של, את, עם, על, אל, זה, זו, זאת, הוא, היא, הם, אני, אנחנו, לי, לנו, יש, מה, מהו, מהי, כמה, איזה, איזו, האם, אם, אבל, גם, רק, כל, צריך, צריכים, רוצה, בערך, ממש, כבר, עוד, לפי, בשביל, עבור, בין, עד, לשים, שמתי, יוצא, ערך, אחד, שום, לא יודע, לא בטוח
  zh: 的, 了, 是, 在, 有, 嗎, 啊, 吧, 呀, 我, 我們, 你, 他, 這, 這個, 這樣, 個, 要, 用, 能, 會, 請問, 請, 多少, 幾, 什麼, 啥, 哪, 都, 很, 就, 還, 只, 只有, 才, 把, 被, 給, 到, 為, 配, 搭配, 打, 做, 一下, 一個, 大概, 大約, 約, 是否, 有沒有, 是不是, 要不要, 不知道, 不確定, 幫我, 算, 值, 取, 按, 依, 照, 時, 中, 上, 下
request:  # It makes a question of its sentence, with no question mark.
  kind: grammar
  en: give me, tell me, convert, work out, calculate
  it: dammi, dimmi, convertimi, converti, calcolami
  he: תן לי, תחשב, תמיר
  zh: 給我, 告訴我, 幫我算, 換算
