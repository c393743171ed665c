# The inputs and results of the bonded anchor check.
bar_sign:
  patterns:
    - match: '(?:ø|fi)(?= ?\d)'
    - {match: '[φ∅⌀] ?(\d\d?)', gives: {diameter: '\1 mm'}}
bare_bar_size:
  patterns:
    # A bare figure straight after the bar is its size, never a count.
    - match: '(?:(?<=קוץ )|(?<=קוצים )|(?<=ברזל )|(?<=מוט )|(?<=rebar )|(?<=b450c )|(?<= del )|(?<=ferr[oi] da )|(?<=tondin[oi] da ))(8|1[0246]|2[058]|32)(?!.*(?:m|ø|קוטר) ?\d)'
      gives: {diameter: '\1 mm'}
    - {match: '(8|1[0246]|2[04578]|3[02])(?= ?的?(?:螺紋鋼|鋼筋|螺桿|牙條|絲桿))', gives: {diameter: '\1 mm'}}
length:
  patterns:
    - match: '(?:(?<=m\d\d )|(?<=m\d\d))x(?= ?\d\d)'
wurth_bit:
  label: {en: drill bit, he: קוטר מקדח, it: punta, zh-Hant: 鑽頭直徑}
  means: [bit, bit diameter, drill diameter, hole diameter unless plate, hole_of_that_size unless plate]
hole_to_clean:
  label: {en: hole diameter, he: קוטר הקדח, it: diametro del foro, zh-Hant: 孔徑}
  means: [drill_diameter, hole_of_that_size]
hole_of_that_size:
  is_a: [hole]
  patterns:
    - match: '(?:(?<= [1-4]\d mm )|(?<= [1-4]\dmm ))holes?'
numbered_bar:
  is_a: [rebar]
  patterns:
    - {match: '[dy](8|1[023469]|2[0258]|32)(?! ?(?:mm|cm))', gives: {diameter: '\1 mm'}}
metric_rod:
  is_a: [fastener]
  label: {en: threaded rod, he: מוט הברגה, it: barra filettata, zh-Hant: 螺桿}
  means: [rod, thread]
ribbed_bar:
  is_a: [fastener]
  label: {en: rebar, he: ברזל זיון, it: tondino, zh-Hant: 鋼筋}
  means: [rebar]
rebar:
  hints: [bar_sign]
  en: ribbed bar, deformed bar, starter
  it: barra ad aderenza migliorata, barre ad aderenza migliorata, barra d'armatura, barre d'armatura, ferro d'armatura, ferri d'armatura, spezzone, ferro di ripresa, ferri di ripresa
  he: מוט זיון, מוטות זיון, מוט ברזל, מוטות ברזל, ברזל מצולע, מוט מצולע
  zh: 帶肋鋼筋, 螺紋鋼筋
stainless_class:
  label: {en: stainless class, he: דרגת הנירוסטה, it: classe inox, zh-Hant: 不鏽鋼等級}
  means: [class stainless]
  patterns:
    - match: '(?<=a4-)([58]0)'
      gives: {stainless_class: '\1 ratio'}
under_a_millimetre:
  patterns:
    - {match: '0[.,](\d\d?) ?(?:mm|מ"?מ|毫米|公釐)', gives: {length_as_written: '0.\1 mm'}}
crack_width:
  label: {en: crack width, he: רוחב הסדקים, it: ampiezza delle fessure, zh-Hant: 裂縫寬度}
  means: [under_a_millimetre unless displacement damage_limit_state]
crack_control:
  label: {en: crack-control reinforcement, he: זיון מגביל סדקים, it: armatura antifessura, zh-Hant: 有控裂鋼筋}
  en: reinforced, crack control, crack control reinforcement
  it: armato, armatura, armata
  he: מזוין, מזויין, בטון מזוין
  zh: 配筋, 有筋
not_crack_control:
  label: {en: unreinforced, he: ללא זיון, it: non armato, zh-Hant: 無筋}
  en: unreinforced, plain concrete, mass concrete, no reinforcement, without reinforcement, no rebar, no mesh
  he: ללא זיון, בלי זיון, אין זיון
  zh: 無筋, 素混凝土, 純混凝土, 沒有鋼筋, 無鋼筋
annular_gap:
  en: gap, clearance, annular gap, annular space, play
  it: gioco, giochi, spazio anulare
  he: חופש, מרווח טבעתי, מרווח בחור, רווח בחור, מרווח בחורים, רווח בחורים, מרווח בין המוט, רווח בין המוט
  zh: 間隙, 孔隙, 縫隙, 空隙
gap_filled:
  label: {en: gap filled, he: החופש בחור ממולא, it: gioco riempito, zh-Hant: 孔隙已填滿}
  means: [filled_holes annular_gap, filled_holes plate, not_annular_gap]
  en: gap filled, filled gap, filling washer, filling set
  it: rondella di riempimento
  he: דסקית מילוי, שייבת מילוי
  zh: 填縫墊圈, 填充墊圈
not_gap_filled:
  label: {en: gap not filled, he: החופש בחור לא ממולא, it: gioco non riempito, zh-Hant: 孔隙未填}
  means: [annular_gap, not_filled_holes]
low_ductility:
  label: {en: low-ductility steel, he: פלדה במשיכות נמוכה, it: acciaio poco duttile, zh-Hant: 低延性鋼材}
  en: low ductility, brittle, non ductile, not ductile, low elongation
  it: bassa duttilità, poco duttil*, non duttil*, fragile
  he: משיכות נמוכה, פריכה, פריך, לא משיכה
  zh: 低延性, 延性低, 延性差, 脆性
  patterns:
    - match: '(?:a5|elongation|allungamento(?: a rottura)?|התארכות|伸長率|延伸率)(?: ?(?:a5|<=|[≤<=]|of|is|only|del|solo|של|只有|為|小於|不超過)){0,3} ?(?:[1-7](?:[.,]\d)?|8) ?%'
lap_splice:
  label: {en: a lapped rebar connection (TR023), he: חפייה עם זיון קיים (TR023), it: una sovrapposizione con l'armatura (TR023), zh-Hant: 鋼筋搭接（TR023）}
  any: TR023
  en: lap splice, lapped, lap length, lap with, lapping, splice with
  it: sovrapposizione, sovrappost*, sovrapporre
  he: חפייה, חפיה, אורך חפיפה, חפיפה עם
  zh: 搭接
placement_allowed:
  label: {en: allowed, he: מותר, it: ammesso, zh-Hant: 是否允許}
  means: [verdict_wanted installing]
  hints: [verdict_wanted, installing]
bond_failure:
  label: {en: bond (pull-out), he: הידבקות (שליפה), it: sfilamento, zh-Hant: 握裹破壞, zh-Hans: 粘结破坏}
  any: NRdp, NRkp, N0Rdp, γMp, gammaMp, ψseisp, ψclsNp, ccrNp, scrNp, ψsNp, ψcNp, ψsiNp, ψciNp
  en: bond, bond failure, pull out failure, pullout failure
  it: sfilamento, aderenza
  he: הידבקות, כשל הידבקות
  zh: 握裹, 黏結, 粘結, 拔出破壞, 黏結破壞, 粘結破壞
cone_failure:
  any: NRdc, NRkc, N0Rdc, ψseisN
  it: rottura conica
steel_failure:
  any: NRds, VRds, NRks, VRks, N0Rds, V0Rds, γMs, gammaMs, ψseiss, ψseisVs
steel_side:
  label: {en: steel failure, he: כשל הפלדה, it: rottura dell'acciaio, zh-Hant: 鋼材破壞}
  means: [steel_failure]
  en: steel only, steel alone, steel side, steel resistance, steel capacity
  it: solo acciaio, resistenza dell'acciaio
  he: הפלדה בלבד, הפלדה לבד, תסבולת הפלדה
  zh: 鋼材本身, 只看鋼材, 鋼材承載力
pry_out:
  any: VRdcp, γMcp, ψseisVcp
splitting:
  any: NRdsp, ψhsp
edge_failure:
  any: VRdc, V0Rdc, ψsV, ψhV, ψseisVc
tension:
  any: NRds, N0Rds
shear:
  any: VRds, V0Rds, ψseisVs
tension_resistance:
  any: NRamm, Namm
shear_resistance:
  any: VRamm, Vamm
allowable:
  any: NRamm, VRamm, Namm, Vamm
anchor_count:
  means: [in_line, anchor_group]
anchor_group:
  label: {en: a group, he: קבוצה, it: gruppo, zh-Hant: 群錨}
  en: group
  it: gruppo
  he: קבוצה, קבוצת
  zh: 群錨, 群組, 錨栓群
