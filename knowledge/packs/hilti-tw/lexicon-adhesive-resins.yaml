# The cured resin: its properties, and the chemicals in which it was tested.
resin_properties:
  en: resin properties, material properties, physical properties, mechanical properties
  he: תכונות החומר, תכונות הדבק
  it: proprietà della resina, proprietà meccaniche, proprietà del materiale
  zh: 材料性質, 材料性能, 物理性質, 物性
bond:
  en: bond, bond strength, adhesion
  he: הידבקות, הדבקה, חוזק הידבקות
  it: aderenza, adesione
  zh: 黏結強度, 粘結強度, 黏著強度, 握裹強度
resin_bond_strength:
  label: {en: bond strength (ASTM C882), he: חוזק הידבקות (ASTM C882), it: aderenza (ASTM C882), zh-Hant: 黏結強度（ASTM C882）}
  means: [bond]
resin_age:
  label: {en: cured for, he: משך ההתקשות, it: indurimento di, zh-Hant: 固化天數}
  hints: [curing_time, resin_itself]
resin_compressive_strength:
  label: {en: compressive strength of the resin, he: חוזק לחיצה של הדבק, it: resistenza a compressione della resina, zh-Hant: 藥劑抗壓強度, zh-Hans: 胶体抗压强度}
  en: compressive strength, compression strength, crushing strength
  he: חוזק לחיצה, חוזק ללחיצה, חוזק הלחיצה, חוזק בלחיצה
  it: resistenza a compressione, resistenza alla compressione
  zh: 抗壓強度, 抗壓強度標準值
resin_modulus:
  label: {en: compressive modulus, he: מודול לחיצה, it: modulo a compressione, zh-Hant: 抗壓模量}
  en: modulus, compressive modulus
  he: מודול
  it: modulo
  zh: 模量, 模數, 抗壓模量
resin_itself:
  en: cured resin, resin itself, cured epoxy, epoxy itself, cured adhesive, adhesive itself, of the resin, of the epoxy, material property, cured, once cured, resin only
  he: הדבק עצמו, החומר עצמו, הדבק המוקשה, של החומר, אחרי התקשות, לאחר התקשות
  it: resina indurita, della resina indurita, resina stessa, indurita
  zh: 膠體, 本身, 樹脂, 固化後, 膠本身, 藥劑本身
  patterns:
    - match: 'cured(?= (?:hy|re |hit|hvu|resin|epoxy|adhesive))'
resin_tensile_strength:
  label: {en: tensile strength of the resin, he: חוזק מתיחה של הדבק, it: resistenza a trazione della resina, zh-Hant: 藥劑抗拉強度, zh-Hans: 胶体抗拉强度}
  means: [resin_itself tension capacity unless thread, resin_properties tension capacity, resin_compressive_strength tension capacity]
resin_elongation:
  label: {en: elongation at break, he: התארכות בשבר, it: allungamento a rottura, zh-Hant: 斷裂伸長率}
  en: elongation, elongation at break
  he: התארכות
  it: allungamento, allungamento a rottura
  zh: 伸長率, 斷裂伸長率
heat_deflection_temperature:
  label: {en: heat deflection temperature, he: טמפרטורת עיוות בחום, it: temperatura di inflessione, zh-Hant: 熱變形溫度}
  any: HDT, D648
  en: heat deflection, heat deflection temperature, heat distortion, softening temperature, heat deflection temp, deflection temperature
  he: עיוות בחום, עיוות תרמי, טמפרטורת עיוות, טמפרטורת ריכוך
  it: temperatura di inflessione, deflessione termica, distorsione termica, temperatura di deformazione
  zh: 熱變形, 熱變形溫度, 軟化溫度
water_absorption:
  label: {en: water absorption, he: ספיגות מים, it: assorbimento d'acqua, zh-Hant: 吸水率}
  en: absorption, water absorption
  he: ספיגות, ספיגת מים
  it: assorbimento
  zh: 吸水, 吸水率, 吸水性, 吸收率
cure_shrinkage:
  label: {en: linear shrinkage on curing, he: התכווצות קווית בהתקשות, it: ritiro lineare, zh-Hant: 固化線性收縮係數}
  en: shrinkage, shrink
  he: התכווצות
  it: ritiro
  zh: 收縮, 收縮率, 收縮係數, 固化收縮
chemical_resistance:
  label: {en: chemical resistance, he: עמידות כימית, it: resistenza chimica, zh-Hant: 抗化學性, zh-Hans: 耐化学性}
  en: chemical resistance, resistant to, stand up to, hold up to, attacked by
  he: עמידות כימית, עמיד בפני, עמיד ל, עומד בפני, נפגע מ
  it: resistenza chimica, resiste al, resiste alla, resiste all, resistente al, resistente alla
  zh: 抗化學, 耐化學, 化學抗性, 耐得住, 耐不耐, 耐受, 會不會被腐蝕
withstands:
  label: {en: resistant, he: עמיד, it: resistente, zh-Hant: 有抗性（耐受）}
withstands_briefly:
  label: {en: "limited resistance: clean it off within 48 hours", he: "עמידות מוגבלת: לנקות תוך 48 שעות", it: "resistenza limitata: ripulire entro 48 ore", zh-Hant: 有限抗性：須在 48 小時內清除}
attacked:
  label: {en: not resistant, he: לא עמיד, it: non resistente, zh-Hant: 不耐（無抗性）}
concentration:
  label: {en: concentration, he: ריכוז, it: concentrazione, zh-Hant: 濃度}
  en: concentration
  he: ריכוז
  it: concentrazione
  zh: 濃度
substance:
  label: {en: chemical, he: חומר, it: sostanza, zh-Hant: 化學品}
acetic_acid:
  is_a: [substance]
  label: {en: acetic acid, he: חומצה אצטית, it: acido acetico, zh-Hant: 乙酸}
  en: acetic acid, vinegar
  he: חומצה אצטית, חומצת חומץ, חומץ
  it: acido acetico, aceto
  zh: 乙酸, 醋酸
citric_acid:
  is_a: [substance]
  label: {en: citric acid, he: חומצה ציטרית, it: acido citrico, zh-Hant: 檸檬酸}
  en: citric acid
  he: חומצה ציטרית, חומצת לימון
  it: acido citrico
  zh: 檸檬酸
formic_acid:
  is_a: [substance]
  label: {en: formic acid, he: חומצה פורמית, it: acido formico, zh-Hant: 甲酸}
  en: formic acid
  he: חומצה פורמית, חומצת נמלים
  it: acido formico
  zh: 甲酸, 蟻酸
hydrochloric_acid:
  is_a: [substance]
  label: {en: hydrochloric acid, he: חומצת מלח, it: acido cloridrico, zh-Hant: 鹽酸}
  en: hydrochloric acid, muriatic acid, hcl
  he: חומצת מלח, חומצה הידרוכלורית, חומצה מלחית
  it: acido cloridrico, acido muriatico
  zh: 鹽酸
lactic_acid:
  is_a: [substance]
  label: {en: lactic acid, he: חומצת חלב, it: acido lattico, zh-Hant: 乳酸}
  en: lactic acid
  he: חומצת חלב, חומצה לקטית
  it: acido lattico
  zh: 乳酸
nitric_acid:
  is_a: [substance]
  label: {en: nitric acid, he: חומצה חנקתית, it: acido nitrico, zh-Hant: 硝酸}
  en: nitric acid
  he: חומצה חנקתית
  it: acido nitrico
  zh: 硝酸
phosphoric_acid:
  is_a: [substance]
  label: {en: phosphoric acid, he: חומצה זרחתית, it: acido fosforico, zh-Hant: 磷酸}
  en: phosphoric acid
  he: חומצה זרחתית
  it: acido fosforico
  zh: 磷酸
sulphuric_acid:
  is_a: [substance]
  label: {en: sulphuric acid, he: חומצה גופרתית, it: acido solforico, zh-Hant: 硫酸}
  en: sulphuric acid, sulfuric acid, battery acid
  he: חומצה גופרתית, חומצה גפרתית, חומצה גופריתנית
  it: acido solforico
  zh: 硫酸
ammonia:
  is_a: [substance]
  label: {en: ammonia, he: אמוניה, it: ammoniaca, zh-Hant: 氨}
  en: ammonia
  he: אמוניה
  it: ammoniaca
  zh: 氨, 氨水, 阿摩尼亞
caustic_potash:
  is_a: [substance]
  label: {en: caustic potash, he: אשלג מאכל, it: potassa caustica, zh-Hant: 鉀鹼}
  en: caustic potash, potassium hydroxide
  he: אשלג מאכל, אשלגן הידרוקסידי
  it: potassa caustica, idrossido di potassio
  zh: 鉀鹼, 氫氧化鉀
caustic_soda:
  is_a: [substance]
  label: {en: caustic soda, he: סודה קאוסטית, it: soda caustica, zh-Hant: 氫氧化鈉}
  en: caustic soda, sodium hydroxide
  he: סודה קאוסטית
  it: soda caustica, idrossido di sodio
  zh: 氫氧化鈉, 燒鹼, 液鹼
chlorinated_lime:
  is_a: [substance]
  label: {en: chlorinated lime, he: סיד כלורי, it: cloruro di calce, zh-Hant: 氯化石灰}
  en: chlorinated lime, bleaching powder
  he: סיד כלורי
  it: cloruro di calce
  zh: 氯化石灰, 漂白粉
sodium_carbonate:
  is_a: [substance]
  label: {en: sodium carbonate, he: נתרן פחמתי, it: carbonato di sodio, zh-Hant: 碳酸鈉}
  en: sodium carbonate, washing soda, soda ash
  he: נתרן פחמתי, סודה לכביסה
  it: carbonato di sodio
  zh: 碳酸鈉, 純鹼
sodium_hypochlorite:
  is_a: [substance]
  label: {en: sodium hypochlorite, he: נתרן היפוכלוריט, it: ipoclorito di sodio, zh-Hant: 次氯酸鈉}
  en: sodium hypochlorite, hypochlorite, bleach
  he: נתרן היפוכלוריט, היפוכלוריט, אקונומיקה
  it: ipoclorito di sodio, ipoclorito, candeggina, varechina
  zh: 次氯酸鈉, 漂白水
hydrogen_peroxide:
  is_a: [substance]
  label: {en: hydrogen peroxide, he: מי חמצן, it: acqua ossigenata, zh-Hant: 過氧化氫}
  en: hydrogen peroxide, peroxide
  he: מי חמצן
  it: acqua ossigenata, perossido di idrogeno
  zh: 過氧化氫, 雙氧水
potassium_chloride:
  is_a: [substance]
  label: {en: potassium chloride, he: אשלגן כלורי, it: cloruro di potassio, zh-Hant: 氯化鉀}
  en: potassium chloride
  he: אשלגן כלורי
  it: cloruro di potassio
  zh: 氯化鉀
deicing_salt:
  is_a: [substance]
  label: {en: de-icing salt, he: מלח הפשרה, it: sale antigelo, zh-Hant: 除冰鹽}
  en: de-icing salt, deicing salt, road salt, calcium chloride
  he: מלח הפשרה, סידן כלורי
  it: sale antigelo, sali disgelanti, cloruro di calcio
  zh: 除冰鹽, 氯化鈣, 融雪劑
sea_water:
  is_a: [substance]
  label: {en: sea water, he: מי ים, it: acqua di mare, zh-Hant: 海水}
  en: sea water, seawater, salt water, saltwater
  he: מי ים, מי הים, מים מלוחים, מי מלח
  it: acqua di mare, acqua marina, acqua salata
  zh: 海水, 鹽水
salt_spray:
  is_a: [substance]
  label: {en: salt spray, he: ערפל מלח, it: nebbia salina, zh-Hant: 鹽霧}
  en: salt spray, salt fog
  he: ערפל מלח, רסס מלח
  it: nebbia salina
  zh: 鹽霧
demineralised_water:
  is_a: [substance]
  label: {en: demineralised water, he: מים מזוקקים, it: acqua demineralizzata, zh-Hant: 去礦質水}
  en: demineralised water, demineralized water, distilled water, deionised water
  he: מים מזוקקים, מים נטולי מינרלים
  it: acqua demineralizzata, acqua distillata
  zh: 去礦質水, 去離子水, 蒸餾水
sewage:
  is_a: [substance]
  label: {en: sewage sludge, he: בוצת ביוב, it: fanghi di fognatura, zh-Hant: 污水污泥}
  en: sewage sludge, sewage, sludge, wastewater
  he: בוצת ביוב, ביוב, שפכים, בוצה
  it: fanghi di fognatura, liquami, acque reflue, fognatura, fanghi di fogna, fanghi di depurazione, fanghi fognari, acque nere
  zh: 污水污泥, 污水, 汙水, 污泥
drilling_slurry:
  is_a: [substance]
  label: {en: drilling slurry, he: בוץ קידוח, it: fango di perforazione, zh-Hant: 鑽孔泥漿}
  en: drilling slurry, drilling mud
  he: בוץ קידוח
  it: fango di perforazione
  zh: 鑽孔泥漿, 粉塵懸浮物
plasticiser:
  is_a: [substance]
  label: {en: concrete plasticiser, he: פלסטיסייזר, it: fluidificante, zh-Hant: 塑化劑}
  en: concrete plasticiser, plasticiser, plasticizer
  he: פלסטיסייזר
  it: fluidificante, plastificante
  zh: 塑化劑, 減水劑
sulphur_dioxide:
  is_a: [substance]
  label: {en: sulphur dioxide, he: גופרית דו חמצנית, it: anidride solforosa, zh-Hant: 二氧化硫}
  en: sulphur dioxide, sulfur dioxide
  he: גופרית דו חמצנית
  it: anidride solforosa
  zh: 二氧化硫
weathering:
  is_a: [substance]
  label: {en: weathering, he: בליה, it: agenti atmosferici, zh-Hant: 風化}
  en: weathering
  he: בליה
  it: agenti atmosferici
  zh: 風化, 耐候
diesel:
  is_a: [substance]
  label: {en: diesel, he: סולר, it: gasolio, zh-Hant: 柴油}
  en: diesel, diesel fuel, diesel oil
  he: סולר, דיזל
  it: gasolio, diesel
  zh: 柴油
petrol:
  is_a: [substance]
  label: {en: petrol, he: בנזין, it: benzina, zh-Hant: 汽油}
  en: petrol, gasoline
  he: בנזין
  it: benzina
  zh: 汽油
machine_oil:
  is_a: [substance]
  label: {en: machine oil, he: שמן מכונות, it: olio per macchine, zh-Hant: 機油}
  en: machine oil, engine oil, motor oil
  he: שמן מכונות, שמן מנוע
  it: olio per macchine, olio motore
  zh: 機油
form_oil:
  is_a: [substance]
  label: {en: form oil, he: שמן תבניות, it: olio disarmante, zh-Hant: 模板油}
  en: form oil, formwork oil, mould oil, release oil, shutter oil
  he: שמן תבניות
  it: olio disarmante, disarmante
  zh: 模板油, 脫模油, 脫模劑
acetone:
  is_a: [substance]
  label: {en: acetone, he: אצטון, it: acetone, zh-Hant: 丙酮}
  en: acetone
  he: אצטון
  it: acetone
  zh: 丙酮
benzyl_alcohol:
  is_a: [substance]
  label: {en: benzyl alcohol, he: בנזיל אלכוהול, it: alcol benzilico, zh-Hant: 苯甲醇}
  en: benzyl alcohol
  he: בנזיל אלכוהול
  it: alcol benzilico
  zh: 苯甲醇
butanone:
  is_a: [substance]
  label: {en: MEK, he: מתיל אתיל קטון, it: metiletilchetone, zh-Hant: 丁酮}
  en: MEK, butanone, methyl ethyl ketone
  he: מתיל אתיל קטון, בוטאנון
  it: metiletilchetone, butanone
  zh: 丁酮
ethanol:
  is_a: [substance]
  label: {en: ethanol, he: אתנול, it: etanolo, zh-Hant: 乙醇}
  en: ethanol, alcohol
  he: אתנול, אלכוהול
  it: etanolo, alcol, alcool, alcol etilico
  zh: 乙醇, 酒精
ethyl_acetate:
  is_a: [substance]
  label: {en: ethyl acetate, he: אתיל אצטט, it: acetato di etile, zh-Hant: 乙酸乙酯}
  en: ethyl acetate
  he: אתיל אצטט
  it: acetato di etile
  zh: 乙酸乙酯
glycol:
  is_a: [substance]
  label: {en: glycol, he: גליקול, it: glicole, zh-Hant: 乙二醇}
  en: glycol, ethylene glycol, antifreeze
  he: גליקול
  it: glicole
  zh: 乙二醇, 防凍液
toluene:
  is_a: [substance]
  label: {en: toluene, he: טולואן, it: toluene, zh-Hant: 甲苯}
  en: toluene
  he: טולואן
  it: toluene
  zh: 甲苯
trichloroethylene:
  is_a: [substance]
  label: {en: trichloroethylene, he: טריכלורואתילן, it: tricloroetilene, zh-Hant: 三氯乙烯}
  en: trichloroethylene
  he: טריכלורואתילן
  it: tricloroetilene, trielina
  zh: 三氯乙烯
xylene:
  is_a: [substance]
  label: {en: xylene, he: קסילן, it: xilene, zh-Hant: 二甲苯}
  en: xylene
  he: קסילן
  it: xilene
  zh: 二甲苯
cured_exposure:
  means: [substance curing_time, substance resin_itself, substance resistant]
resistant:
  en: resistant, resist, attack, attacked
  he: עמיד, עמידות
  it: resiste, resistente, attacca
  zh: 抗性, 侵蝕
