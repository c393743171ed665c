hilti-clear-distances:
  locator: "Hilti clear distances"
  about: [hda, hst4, hkd]
  cited_with: [hilti-tw/mechanical-scope]
  title:
    en: Distances at which sitecalc quotes an unreduced Hilti table
    he: המרחקים שבהם sitecalc מצטט טבלת הילטי בלי הפחתה
    it: Distanze a cui sitecalc cita una tabella Hilti non ridotta
    zh-Hant: sitecalc 引用喜利得表值所要求的距離
  text:
    en: "Our precaution where no reduction is defined. HDA, HST4 to ACI and seismic: 1.5·h_ef to an edge (uncracked 4·h_ef) and 3·h_ef apart. Fire: 2·h_ef (300 mm if on several faces) and 4·h_ef. Shear: also 10·h_ef and 60 bit diameters to an edge."
    he: "זהירות שלנו כשאין שיטת הפחתה. HDA, HST4 לפי ACI וסייסמי: 1.5·h_ef מהקצה (לא סדוק 4·h_ef) ומרווח 3·h_ef. אש: 2·h_ef (300 מ\"מ אם מכמה צדדים) ו-4·h_ef. גזירה: גם 10·h_ef ו-60 קוטרי מקדח מהקצה."
    it: "Nostra cautela dove manca una riduzione. HDA, HST4 secondo ACI e sisma: 1,5·h_ef dal bordo (non fessurato 4·h_ef) e interasse 3·h_ef. Fuoco: 2·h_ef (300 mm se su più lati) e 4·h_ef. Taglio: anche 10·h_ef e 60 diametri di punta dal bordo."
    zh-Hant: 這是我們在沒有折減方法時的保守作法。HDA、HST4 的 ACI 表與耐震：邊距 1.5·h_ef（非開裂 4·h_ef）、間距 3·h_ef。火災：2·h_ef（多面受火 300 mm）與 4·h_ef。受剪時邊距另須 10·h_ef 與 60 倍鑽頭直徑。
  values:
    - {name: cracked_edge, value: 1.5}
    - {name: uncracked_edge, value: 4}
    - {name: spacing, value: 3}
    - {name: fire_edge, value: 2}
    - {name: fire_spacing, value: 4}
    - {name: several_faces_edge, value: 300, unit: mm}
    - {name: shear_depths, value: 10}
    - {name: shear_diameters, value: 60}
  cited_with: [hilti-tw/mechanical-scope]
  unconfirmed: true

hus4-effective-depth:
  locator: "HUS4 effective depth"
  about: [hus4]
  title:
    en: The effective depth that sitecalc takes for HUS4
    he: העומק האפקטיבי ש-sitecalc לוקח ל-HUS4
    it: La profondità efficace che sitecalc assume per la HUS4
    zh-Hant: sitecalc 採用的 HUS4 有效埋深
  text:
    en: The manual prints no h_ef for HUS4. On the safe side we take 0.85·h_nom for critical distances and 0.75·h_nom as the bearing length in shear.
    he: במדריך אין h_ef ל-HUS4. לצד הבטוח אנו לוקחים 0.85·h_nom למרחקים הקריטיים ו-0.75·h_nom כאורך הנושא בגזירה.
    it: Il manuale non dà h_ef per la HUS4. A favore di sicurezza assumiamo 0,85·h_nom per le distanze critiche e 0,75·h_nom come lunghezza portante a taglio.
    zh-Hant: 手冊沒有 HUS4 的 h_ef。我們保守地以 0.85·h_nom 計算臨界距離，以 0.75·h_nom 作為受剪承壓長度。
  values:
    - {name: effective_share, value: 0.85}
    - {name: bearing_share, value: 0.75}
  cited_with: [hilti-tw/hus4-depths]
  unconfirmed: true

hsl4-g-shear:
  locator: "HSL4-G shear"
  about: [hsl4_g]
  title:
    en: Why sitecalc withholds the shear of HSL4-G M10 and M12
    he: מדוע sitecalc אינו נותן גזירה ל-HSL4-G M10 ו-M12
    it: Perché sitecalc non dà il taglio di HSL4-G M10 e M12
    zh-Hant: sitecalc 不提供 HSL4-G M10、M12 剪力的原因
  text:
    en: The manual has one table for all HSL4 versions, but the rod version is weaker in shear in M10 and M12. As a precaution we decline those two.
    he: במדריך טבלה אחת לכל גרסאות HSL4, אך גרסת המוט חלשה יותר בגזירה ב-M10 וב-M12. מטעמי זהירות איננו עונים על השניים.
    it: Il manuale ha una sola tabella per tutte le versioni HSL4, ma quella a barra resiste meno a taglio in M10 e M12. Per cautela non rispondiamo per queste due.
    zh-Hant: 手冊各型 HSL4 共用一張表，但螺桿型 M10、M12 的抗剪較低，保守起見不提供。
  cited_with: [hilti-tw/hsl4-aci]
  unconfirmed: true

hsa-ample-thickness:
  locator: "HSA ample thickness"
  about: [hsa]
  title:
    en: The thickness that sitecalc accepts where HSA's is misprinted
    he: העובי ש-sitecalc מקבל כשזה של HSA משובש
    it: Lo spessore che sitecalc accetta dove quello dell'HSA è errato
    zh-Hant: HSA 厚度誤植時 sitecalc 接受的厚度
  text:
    en: For HSA M8 at 70 mm and M12 at 100 mm we quote a load only in concrete at least twice the embedment thick, and give no verdict on the thickness itself.
    he: ל-HSA M8 בעומק 70 ול-M12 בעומק 100 אנו נותנים עומס רק בבטון שעוביו לפחות פי שניים מעומק העיגון, ואיננו פוסקים על העובי עצמו.
    it: Per HSA M8 a 70 mm e M12 a 100 mm diamo un carico solo con spessore almeno doppio dell'ancoraggio, senza giudicare lo spessore stesso.
    zh-Hant: HSA M8 埋深 70 與 M12 埋深 100，只在厚度達埋深兩倍時提供強度，不判定厚度本身。
  values:
    - {name: depths, value: 2}
  unconfirmed: true
