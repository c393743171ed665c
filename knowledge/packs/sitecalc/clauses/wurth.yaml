resin-volume:
  locator: resin volume
  title:
    en: How we estimate resin
    he: איך אנו מעריכים את כמות הדבק
    it: Come stimiamo la resina
    zh-Hant: 本工具的用膠量估算方式
  text:
    en: "Our own geometry: the hole's volume less the steel in it, over the embedment. We add 20% for waste unless told otherwise, and round cartridges up."
    he: "חישוב גאומטרי שלנו: נפח הקדח פחות הפלדה שבו, לאורך העיגון. אנו מוסיפים 20% פחת אם לא נאמר אחרת, ומעגלים שפופרות כלפי מעלה."
    it: "È un nostro calcolo geometrico: volume del foro meno l'acciaio, sulla profondità di ancoraggio. Aggiungiamo il 20% di sfrido salvo diversa indicazione e arrotondiamo le cartucce per eccesso."
    zh-Hant: 本工具自行以幾何計算：埋深範圍內的孔體積扣除鋼材體積。未指定時加計 20% 損耗，支數無條件進位。
    zh-Hans: 本工具自行以几何计算：埋深范围内的孔体积扣除钢材体积。未指定时加计 20% 损耗，支数向上取整。
  values:
    - {name: waste, value: 20, unit: "%"}

parallel-shear:
  locator: shear along an edge
  title:
    en: Shear along an edge stays on the front row
    he: גזירה במקביל לקצה נשארת על השורה הקדמית
    it: Il taglio parallelo resta sulla prima fila
    zh-Hant: 平行邊緣的剪力仍由前排承受
  text:
    en: As a precaution of our own, the row nearest an edge takes the whole shear even when it acts along that edge.
    he: כאמצעי זהירות שלנו, השורה הקרובה לקצה נושאת את כל הגזירה גם כשהיא פועלת במקביל לו.
    it: Per nostra cautela, la fila più vicina al bordo prende tutto il taglio anche quando agisce in parallelo.
    zh-Hant: 本工具採保守作法：即使剪力平行邊緣，仍由最靠邊的一排全數承受。
