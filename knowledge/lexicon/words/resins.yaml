# Working with injection resins, whoever makes them: times, hole cleaning, quantities and displacement.
duration:
  en: time, times, how long, how much time, how soon, how many minutes, how many mins, how many hours, how many hrs, how many days, how long does it take
  it: tempo, tempi, quanto tempo, dopo quanto, in quanto, quanto ci mette, quanto ci vuole, quanti minuti, quante ore, quanti giorni
  he: זמן, זמנים, כמה זמן, תוך כמה, אחרי כמה, כמה דקות, כמה שעות, כמה ימים, כמה זמן לוקח, כמה זמן ייקח
  zh: 時間, 多久, 多長時間, 幾分鐘, 多少分鐘, 幾小時, 幾個小時, 多少小時, 幾天, 多少天
length:
  en: how long
inserting:
  en: insert, push in, adjust, reposition, straighten, to work, work with, get the rod in, get the bar in
  it: inserire, inserit*, infilare, infilat*, posizionare, regolare, sistemare, raddrizzare, lavorare, lavorarla
  he: להכניס, הכנסת, הכנסתי, להחדיר, לכוון, ליישר, להזיז, לעבוד
  zh: 插入, 插, 調整, 操作, 校正
  patterns:
    - match: '(?:get|put|push|stick|wind|spin)(?= (?:the |a |my |our )?(?:stud|rod|bar|rebar|dowel|bolt|anchor)s? in)'
glued_in:
  is_a: [chemical_anchor]
  en: glued, glued in, bonded, bonded in, epoxied, epoxied in, resined, resined in, gunned in, grouted in, sunk, set in
  it: inghisat*, resinat*, incollat*, affogat*
  he: מודבק, מודבקים, מושתל, מושתלים, מוחדר, מוחדרים, נכנס, נכנסים
  zh: 植, 植深, 種入, 打入
  patterns:
    - match: '(?:drilled|set|going|goes)(?= \d+ ?(?:mm|cm)? in(?:to)?)'
working_time:
  means: [duration inserting unless load torque, duration inserting curing_time]
  en: minutes of work, work time, workable, workability, gel, gels, gelling, processing time, handling time, goes off, go off, initial set, how long have i got, how long do i have, how long do we have, how long have we got, before it sets, before it hardens, before it starts to set
  it: minuti di lavoro, tempo di lavoro, tempo aperto, lavorabile, gelifica*, tempo di manipolazione, tempo di posa, tempo utile, quanto tempo ho, quanti minuti ho, quanto tempo abbiamo, prima che tiri, prima che indurisca, prima che faccia presa, inizio presa
  he: דקות עבודה, זמן העבודה, זמני עבודה, זמן עיבוד, זמן פתוח, עבידות, זמן ג'ל, כמה זמן יש לי, כמה דקות יש לי, כמה זמן יש לנו, לפני שמתקשה, לפני שהדבק תופס, לפני שהדבק מתקשה, לפני שזה מתקשה
  zh: 可操作, 可使用時間, 可用時間, 適用期, 施工時間, 可施工時間, 作業時間, 開放時間, 初凝, 初凝時間, 凝膠, 膠凝, 膠化
curing_time:
  means: [duration load, duration tension load, duration torque, how_soon load, how_soon tension, how_soon torque,
    how_soon temperature]
  hints: [duration, how_soon]
  en: cured, fully cured, hardening, hardened, setting time, set time, drying time, to set, to dry, waiting, before loading, before i load, before we load, before i can load, before we can load, can i load, can we load, ready to load, before tightening, before torquing, before i can torque, before i can tighten, before we can torque, before i torque, before i tighten, until i can torque, when can i torque, when can i tighten, when can we torque, when can we tighten, when can i load, when can we load, when do i load, when do we load, when do i torque, when do we torque, when do i tighten
  it: indurit*, induris*, presa, far presa, asciugatura, asciugare, asciuga, polimerizza*, maturazione della resina, attendere, attesa, aspetto, posso caricare, posso caricarl*, si può caricare, prima di caricar*, messa in carico, mettere in carico, metterl* in carico, prima di serrare, prima di stringere, quando posso serrare, quando posso stringere, dopo quanto posso serrare, dopo quanto posso stringere, quando posso caricar*, quando si può caricare, quando carico, quando carichiamo, quando li carico, quando le carico, quando stringo, quando serro
  he: יתקשה, להתקשות, התקשה, הקשיה, התייבשות, מתייבש, יתייבש, להמתין, המתנה, מחכים, אשפרת הדבק, אפשר להעמיס, מותר להעמיס, לפני העמסה, לפני שמעמיסים, עד העמסה, לפני הידוק, לפני שמהדקים, מתי אפשר להדק, מתי מותר להדק, מתי מותר להעמיס, מתי אפשר להעמיס, מתי מעמיסים, מתי להעמיס, מתי מהדקים, מתי להדק, מתי סוגרים, מתי לסגור
  zh: 硬化時間, 完全固化, 養護時間, 終凝, 等多久, 等待, 要等, 才會乾, 多久乾, 多久能乾, 乾透, 才能受力, 才可以受力, 可以受力, 才能加載, 可以加載, 才能鎖, 才可以鎖, 才能擰緊, 才能鎖緊, 什麼時候可以受力, 什麼時候能受力, 什麼時候可以加載
how_soon:
  en: when can i, when can we, when can they, when can it, when can the, how soon can, when is it ready, when will it, when will the, when is the resin, when does the resin, when does it
  it: quando sarà, quando la resina, quando posso, quando possiamo, quando si può, dopo quanto posso, dopo quanto possiamo, dopo quanto si può
  he: מתי הדבק, מתי זה, מתי החומר, מתי הוא, מתי אפשר, מתי מותר, מתי ניתן, מתי אוכל, מתי נוכל
  zh: 什麼時候會, 什麼時候才, 什麼時候可以, 什麼時候能, 什麼時候才能, 何時可以, 何時能, 幾點可以
elapsed_time:
  label: {en: time since setting, he: הזמן שעבר מההתקנה, it: tempo trascorso dalla posa, zh-Hant: 安裝後經過時間}
  en: ago, after, since, elapsed
  it: fa, dopo, passat*, trascors*
  he: עברו, אחרי, לאחר
  zh: 過了, 之後, 經過

hand_pump:
  en: hand pump, blow pump, blow out pump, blower, puffer, manual pump
  it: pompetta, pompa a mano, pompa manuale, soffietto
  he: משאבת יד, משאבה ידנית, מפוח, מפוח ידני, פומפה
  zh: 手動氣泵, 手動泵, 手動打氣筒, 打氣筒, 氣筒, 吹氣筒, 吹塵球, 手壓泵, 手動吹, 手泵, 手動幫浦, 手動吹氣筒
compressed_air:
  en: compressed air, air line, air lance, air pressure, compressor
  it: aria compressa, pressione dell'aria, compressore
  he: אוויר דחוס, אויר דחוס, לחץ אוויר, לחץ אויר, קומפרסור, מדחס
  zh: 壓縮空氣, 高壓空氣, 氣壓, 空壓機, 風槍, 氣槍
brush:
  en: brush, brushing, wire brush
  it: scovolino, spazzol*
  he: מברשת, הברשה, להבריש, מברישים
  zh: 刷, 鋼刷, 毛刷, 刷子, 鋼絲刷
hole_cleaning:
  label: {en: hole cleaning, he: ניקוי הקדח, it: pulizia del foro, zh-Hant: 清孔}
  means: [hand_pump, compressed_air]
  en: cleaning, to clean, i clean, we clean, blow out, blow, blowing
  it: pulizia, pulire, pulisco, pulisce, puliscono, soffiare, soffiagg*, soffiate
  he: ניקוי, לנקות, מנקים, נשיפה, נשיפות, לנשוף
  zh: 清孔, 清潔, 清理, 吹孔, 吹氣, 清灰
air_pressure:
  label: {en: air pressure, he: לחץ אוויר, it: pressione dell'aria, zh-Hant: 氣壓}

cartridge:
  en: cartridge, tube, foil pack
  it: cartuccia, cartucce, tubetto, tubetti
  he: שפופרת, שפופרות, תרמיל, מחסנית, קרטוש, טובה של
  zh: 膠管, 膠筒, 藥劑包, 膠瓶, 卡匣, 支膠, 管膠
cartridge_size:
  label: {en: cartridge, he: שפופרת, it: cartuccia, zh-Hant: 每支容量}
  means: [cartridge]
consumption:
  en: consumption, usage, yield, coverage, volume, how many ml, how much resin, how much epoxy, how much glue, how much mortar, how much adhesive, how much chemical, amount of resin, resin quantity, quantity of resin, how many cartridges, how many tubes, number of cartridges, how many holes, holes per, resin per, epoxy per, glue per, adhesive per
  it: consumo, resa, volume, quanti ml, quanta resina, quanto chimico, quanto prodotto, quantità di resina, quante cartucce, quanti tubi, numero di cartucce, quanti fori, quanti buchi, resina per foro
  he: צריכת, תצרוכת, נפח, כמה מ"ל, כמה דבק, כמה אפוקסי, כמה חומר, כמות דבק, כמות הדבק, כמות חומר, כמות אפוקסי, כמה שפופרות, כמה תרמילים, כמה מחסניות, כמה חורים, כמה קדחים, דבק לחור, דבק לקדח
  zh: 用量, 用膠量, 膠量, 注膠量, 耗量, 多少膠, 多少植筋膠, 多少藥劑, 多少毫升, 幾毫升, 多少ml, 幾支膠, 多少支膠, 幾管, 多少管, 幾瓶, 幾個孔, 多少個孔, 多少孔
how_many_pieces:
  en: how many
  it: quante, quanti
  zh: 幾支, 多少支
resin_quantity:
  label: {en: resin, he: כמות דבק, it: resina, zh-Hant: 用膠量}
  means: [consumption, consumption cartridge, how_many_pieces cartridge, waste]
  hints: [cartridge, how_many_pieces chemical_anchor]
net_volume:
  label: {en: net, he: נטו, it: netta, zh-Hant: 淨量}
with_waste:
  label: {en: with waste, he: כולל פחת, it: con sfrido, zh-Hant: 含損耗}
waste:
  label: {en: waste, he: פחת, it: sfrido, zh-Hant: 損耗}
  en: waste, wastage, spare
  it: sfrido, scarto, spreco
  he: פחת, בזבוז, רזרבה
  zh: 損耗, 耗損, 浪費, 餘量
hole_count:
  label: {en: holes, he: מספר קדחים, it: fori, zh-Hant: 孔數}
  means: [hole, anchor_count unless hole]
  hints: [anchor_count]
cartridge_count:
  en: how many cartridges, how many tubes, number of cartridges, number of tubes
  it: quante cartucce, quanti tubi, numero di cartucce
  he: כמה שפופרות, כמה תרמילים, כמה מחסניות
  zh: 幾支膠, 多少支膠, 幾管, 多少管, 幾瓶, 幾只膠, 幾支膠, 幾管膠
  label: {en: cartridges, he: שפופרות, it: cartucce, zh-Hant: 所需支數}
holes_per_cartridge:
  label: {en: holes per cartridge, he: קדחים לשפופרת, it: fori per cartuccia, zh-Hant: 每支可灌孔數}

displacement:
  label: {en: displacement, he: תזוזה, it: spostamento, zh-Hant: 位移}
  en: displacement, movement, move, moves
  it: spostamento, spostamenti, si sposta, si muove, cedimento a lungo termine
  he: תזוזה, תזוזות, תזוזת, הזזה, יזוז, זז
  zh: 位移, 位移量, 滑移量, 變位
displacement_limit:
  label: {en: displacement limit, he: תזוזה מותרת, it: spostamento ammesso, zh-Hant: 位移限值}
  means: [displacement, displacement limited]
  any: δreq
limited:
  en: limit, limited, restricted
  it: limite, limitat*, accettabile, ammesso
  he: מוגבל, מוגבלת, הגבלה, מגבלה
  zh: 限制, 限值, 上限
short_term:
  label: {en: short-term, he: לטווח קצר, it: a breve termine, zh-Hant: 短期}
  any: δN0, δV0
  en: short term, instantaneous, immediate, briefly, peak
  it: breve termine, breve periodo, istantane*, immediat*, temporane*, picco
  he: טווח קצר, מיידי, מיידית, רגעי, רגעית
  zh: 短期, 瞬時, 短時, 即時
long_term:
  label: {en: long-term, he: לטווח ארוך, it: a lungo termine, zh-Hant: 長期}
  any: δN∞, δV∞
  en: long term, all year, year round, permanently, constantly, continuously, all the time, 24/7
  it: lungo termine, lungo periodo, tempo infinito, tutto l'anno, costante*, continuativ*, fissi
  he: טווח ארוך, לאורך זמן, כל השנה, כל הזמן, באופן קבוע, דרך קבע
  zh: 長期, 常年, 全年, 終年, 長年
damage_limit_state:
  label: {en: damage limit state, he: מצב גבולי של נזק, it: SLD, zh-Hant: 損傷極限狀態}
  any: SLD, DLS
  en: damage limit, damage limit state, damage limitation
  it: stato limite di danno
  he: מצב גבולי של נזק, מצב גבול נזק, גבול נזק
  zh: 損傷極限, 損傷極限狀態, 損壞極限狀態, 損害極限狀態
ultimate_limit_state:
  label: {en: ultimate limit state, he: מצב גבולי של הרס, it: SLU, zh-Hant: 強度極限狀態, zh-Hans: 承载能力极限状态}
installing:
  en: install, installing, installation, inject, injecting, injected, gunned, gun in, apply
  it: installare, installazione, iniettiamo, inietto, iniettat*, posiamo, posa, posare, iniettare, applicare
  he: להתקין, התקנה, להזריק, הזרקה, מתקינים
  zh: 安裝, 施工, 施作, 注膠, 打膠
