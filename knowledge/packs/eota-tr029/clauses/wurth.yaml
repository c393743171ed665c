front-row:
  locator: §4.2.2.1
  unconfirmed: true
  title:
    en: Which anchors take the shear at an edge
    he: אילו עוגנים נושאים את הגזירה ליד קצה
    it: Quali ancoranti prendono il taglio presso un bordo
    zh-Hant: 邊緣旁由哪些錨栓承受剪力
  text:
    en: For edge failure, the row nearest the edge takes all the shear. For steel failure and pry-out, all the anchors share it.
    he: בכשל קצה, השורה הקרובה לקצה נושאת את כל הגזירה. בכשל פלדה ובעקירה כל העוגנים מתחלקים בה.
    it: Per la rottura del bordo, tutto il taglio va alla fila più vicina al bordo. Per acciaio e scalzamento lo dividono tutti gli ancoranti.
    zh-Hant: 檢核邊緣破壞時，剪力全由最靠邊的一排承受；鋼材破壞與撬破則由全部錨栓分擔。
    zh-Hans: 验算边缘破坏时，剪力全由最靠边的一排承受；钢材破坏与剪撬则由全部锚栓分担。

edge-breakout:
  locator: §5.2.3.4
  unconfirmed: true
  title:
    en: Edge failure at corners and in thin members
    he: כשל קצה בפינה וברכיב דק
    it: Rottura del bordo negli angoli e negli elementi sottili
    zh-Hant: 角落與薄構件的邊緣破壞
  text:
    en: Edge resistance scales with the breakout face that side edges and thickness leave, with a factor for the side edge and one for thickness. At a corner both edges are checked.
    he: תסבולת הקצה יחסית לשטח השבר שמותירים הקצוות הצדדיים והעובי, עם מקדם לקצה הצדדי ומקדם לעובי. בפינה בודקים את שני הקצוות.
    it: La resistenza del bordo è proporzionale alla superficie di rottura lasciata da bordi laterali e spessore, con un coefficiente per il bordo laterale e uno per lo spessore. In un angolo si verificano entrambi i bordi.
    zh-Hant: 邊緣強度與扣除側邊及厚度後的破壞面積成正比，另乘側邊係數與厚度係數。角落須兩邊分別檢核。
    zh-Hans: 边缘强度与扣除侧边及厚度后的破坏面积成正比，另乘侧边系数与厚度系数。角落须两边分别验算。
