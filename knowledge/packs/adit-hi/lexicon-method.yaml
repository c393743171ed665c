# The sheet's own terms and symbols.
critical:
  en: optimal, optimum, full tension, full pull out, full pullout, lose nothing, without losing, no loss
  it: ottimale, ottimali, trazione piena, piena trazione, senza perdere, non perdere
  he: אופטימלי, אופטימאלי, אופטימליים, שליפה מלאה, חוזק מלא, בלי לאבד, לא לאבד, מלוא
  zh: 最佳, 最優, 不損失, 不降低, 全部拉力, 足額
critical_edge_distance:
  any: copt
  means: [critical edge tension, critical edge distance tension, critical distance tension unless centres neighbour]
critical_spacing:
  any: sopt
  means: [critical centres tension, critical centres distance tension, critical neighbour distance tension]
min_thickness:
  any: hbmin
cone_failure:
  any: NRdc, Nrucone
pry_out:
  any: VRdcp
edge_failure:
  any: VRdc
  he: כשל קצה הבטון, כשל לפי קצה, כשל לפי קצה הבטון
ultimate:
  any: Nru, Nrupull, Nrucone, Nrusteel
  he: אולטימטיבי
adit_fck:
  any: fck
adit_concrete:
  label: {en: concrete (cube), he: בטון, it: calcestruzzo Rck, zh-Hant: 混凝土（立方體）}
  means: [concrete_cube, adit_fck, adit_fck concrete]
adit_tension:
  label: {en: tension, he: שליפה, it: trazione, zh-Hant: 拉力}
  # An eye or a hook takes nothing else.
  means: [tension, hook unless shear, eye unless shear, adit_hi_ga unless shear, adit_hi_ar unless shear]
adit_code:
  kind: product
  is_a: [adit]
  patterns:
    - match: 'a?hi-?(?:ca|to|ci|ar|ga) ?(?:0645|0855|1065|1275|1690)'
catalogue_number:
  means: [adit_code which_one, adit_code what_holds, adit_code explain,
    adit_code question_word unless capacity load tension shear torque hole drill bit edge centres thick length dimension
    diameter width depth washer spanner opening]
  hints: [adit_code]
adit_embedment:
  label: {en: effective embedment, he: עומק עיגון אפקטיבי, it: profondità efficace, zh-Hant: 有效埋深}
  means: [embedded, embedded depth, depth unless drill hole]
adit_thickness:
  label: {en: thickness, he: עובי, it: spessore, zh-Hant: 厚度}
  means: [thickness]
  hints: [depth]  # The embedment is fixed and small, so a great depth is the concrete's.
which_of_them_count:
  is_a: [explain]
  en: which anchors count, which ones count, which anchors take, which anchors carry, which row, which anchors can i count
  it: quali tasselli lavorano, quali tasselli contano, quali tasselli prendono, quali ancoranti lavorano,
    quali tasselli considero, quali ancoranti considero, quali tasselli si considerano, quale fila, su quali tasselli,
    quali tasselli si possono considerare, quali ancoranti si possono considerare
  he: איזה עוגנים לוקחים, אילו עוגנים לוקחים, על איזה עוגנים, על אילו עוגנים, איזה עוגנים נחשבים, איזה עוגנים עובדים,
    איזו שורה, איזה שורה
  zh: 哪幾支, 哪幾顆, 哪幾根, 哪一排, 哪排, 由哪些錨栓承擔, 由哪幾支承擔, 哪些錨栓承擔
adit_verdict:
  means: [depth verdict_wanted, bit verdict_wanted]
  hints: [adit verdict_wanted, adit fire, adit seismic, adit masonry]
adit_bolt_class:
  label: {en: a bolt class, he: דרגת חוזק של הבורג, it: una classe di resistenza della vite, zh-Hant: 螺栓強度等級}
  patterns:
    - {match: '(8[.,]8|10[.,]9|12[.,]9)', gives: {bolt_class: '\1'}}
adit_fixture_hole:
  label: {en: hole in the fixture, he: חור בפלטה, it: foro nella piastra, zh-Hant: 被固定物孔徑}
  means: [clearance_hole, hole filled_holes, hole not_filled_holes, hole oversize_holes]
  hints: [hole]
adit_fixture_thickness:
  label: {en: greatest fixture thickness, he: עובי מרבי של הפלטה, it: spessore massimo fissabile, zh-Hant: 最大被固定物厚度}
  en: clamping thickness, grip length, clamping range
  it: spessore fissabile, spessore serrabile
  zh: 夾持厚度, 緊固厚度
  any: tfix
  means: [plate thick, maximum plate thick, maximum plate]
adit_steel_tension:
  label: {en: steel in tension, he: כשל הפלדה בשליפה, it: acciaio a trazione, zh-Hant: 鋼材受拉破壞}
  any: NRds, Nrusteel
  means: [steel_failure tension, steel tension capacity]
adit_steel_shear:
  label: {en: steel in shear, he: כשל הפלדה בגזירה, it: acciaio a taglio, zh-Hant: 鋼材受剪破壞}
  any: VRds
  means: [steel_failure shear, steel shear capacity]
adit_basic_pull_out:
  label: N0rd,p
  any: N0rdp, Nordp
adit_basic_cone:
  label: N0rd,c
  any: N0rdc, Nordc
adit_basic_edge:
  label: V0rd,c
  any: V0rdc, Vordc, V0
adit_concrete_factor:
  label: {en: concrete factor fB, he: מקדם סוג הבטון fB, it: coefficiente del calcestruzzo fB, zh-Hant: 混凝土係數 fB}
  any: fB
  means: [concrete factor]
adit_shear_concrete_factor:
  label: {en: concrete factor fB in shear, he: מקדם סוג הבטון fB בגזירה, it: coefficiente fB a taglio, zh-Hant: 剪力的混凝土係數 fB}
  means: [adit_concrete_factor shear]
adit_spacing_factor:
  label: {en: spacing factor fAN, he: מקדם המרווח fAN, it: coefficiente di interasse fAN, zh-Hant: 間距係數 fAN}
  any: fAN
  means: [factor centres, factor neighbour]
adit_edge_factor:
  label: {en: edge factor fRN, he: מקדם הקצה fRN, it: coefficiente di bordo fRN, zh-Hant: 邊距係數 fRN}
  any: fRN
  means: [factor edge]
adit_angle_factor:
  label: {en: "load angle factor fγ,V", he: "מקדם הזווית fγ,V", it: "coefficiente d'angolo fγ,V", zh-Hant: "角度係數 fγ,V"}
  any: fγ, fγV, fgamma, fgammaV
  means: [factor angle, factor shear angle, factor parallel]
adit_row_factor:
  label: {en: "row factor fAR,V", he: "מקדם השורה fAR,V", it: "coefficiente di fila fAR,V", zh-Hant: "群錨係數 fAR,V"}
  any: fARV
  means: [factor row, factor shear centres]
adit_pry_out_factor:
  label: {en: pry-out factor k, he: מקדם העקירה k, it: coefficiente di scalzamento k, zh-Hant: 撬破係數 k, zh-Hans: 剪撬系数 k}
  means: [pry_out factor, pry_out adit_k, factor adit_k]
adit_k:
  any: k
load_factor:
  label: {en: load factor, he: מקדם עומס, it: coefficiente dei carichi, zh-Hant: 載重係數, zh-Hans: 荷载系数}
adit_data_sheet:
  kind: grammar
  he: הדף של, לפי הדף, הדף הטכני, דף הנתונים, דף נתונים, בדף, מהדף, הדף אומר, הדף נותן
adit_beyond_right_angle:
  patterns:
    - match: '(?:(?:more|greater|bigger|larger) than|over|above|beyond|pi[uù] di|oltre i?|maggiore di|supera i?|ש?מעל ל?|ביותר מ|יותר מ|גדולה מ|大于|超过)[ -]?90 ?(?:°|degrees|deg|gradi|מעלות|度)'
thread:
  patterns:
    # A bare figure straight after the name is the thread, not the drill.
    - match: '(?:(?<=hi-(?:ca|to|ci|ar|ga) )|(?<=אדיט ))(6|8|10|12|16)(?!.*m ?\d)(?! ?(?:anchor|tassell|עוגנ|x))'
      gives: {thread: '\1 mm'}
    - match: '(?:(?<=עוגן בקוטר )|(?<=עוגן קוטר )|(?<=tassello di diametro )|(?<=anchor of diameter ))(\d\d?)(?!.*m ?\d)'
      gives: {thread: '\1 mm'}
adit_combined_concrete:
  label: {en: "combined, concrete", he: "משולב, בטון", it: "combinata, calcestruzzo", zh-Hant: 拉剪組合（混凝土）}
adit_combined_steel:
  label: {en: "combined, steel", he: "משולב, פלדה", it: "combinata, acciaio", zh-Hant: 拉剪組合（鋼材）}
