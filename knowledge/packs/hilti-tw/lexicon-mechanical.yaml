# Hilti's mechanical anchors. A variant is a kind of its family.
hda: {kind: product, is_a: [hilti, mechanical_anchor, undercut_anchor], label: HDA, en: hilti undercut, zh: 喜利得自切底}
hda_p: {kind: product, is_a: [hda], label: HDA-P}
hda_t: {kind: product, is_a: [hda], label: HDA-T}
hda_stainless: {kind: product, is_a: [hda], label: HDA-PR/TR, any: "HDA-PR, HDA-TR, HDA-R"}
hda_hot_dip: {kind: product, is_a: [hda], label: HDA-PF/TF, any: "HDA-PF, HDA-TF, HDA-F"}
hsl: {kind: product, is_a: [hilti, mechanical_anchor], label: HSL}
hsl4: {kind: product, is_a: [hsl], label: HSL4}
hsl4_b: {kind: product, is_a: [hsl4], label: HSL4-B}
hsl4_g: {kind: product, is_a: [hsl4], label: HSL4-G}
hsl4_sk: {kind: product, is_a: [hsl4], label: HSL4-SK}
hsl3r: {kind: product, is_a: [hsl], label: HSL-3-R, any: "HSL-R, HSL-3 inox, HSL-3 stainless, HSL-3 A4"}
hsl3_gr: {kind: product, is_a: [hsl3r], label: HSL-3-GR, any: HSL-GR}
hsl3_skr: {kind: product, is_a: [hsl3r], label: HSL-3-SKR, any: HSL-SKR}
hst4: {kind: product, is_a: [hilti, mechanical_anchor, stud_anchor], label: HST4, any: "HST4 DN, HST4 BW, HTS4"}
hst4_r: {kind: product, is_a: [hst4], label: HST4-R, any: "HST4-R DN, HST4-R BW"}
hsa: {kind: product, is_a: [hilti, mechanical_anchor, stud_anchor], label: HSA}
hsa_bw: {kind: product, is_a: [hsa], label: HSA-BW}
hsa_r: {kind: product, is_a: [hsa], label: HSA-R}
hsa_r2: {kind: product, is_a: [hsa], label: HSA-R2}
hsa_f: {kind: product, is_a: [hsa], label: HSA-F, any: HSA-F2}
hkd:
  kind: product
  is_a: [hilti, mechanical_anchor, drop_in]
  label: HKD
  en: hilti drop in
  it: a battere hilti
  he: דפיקה הילטי, דפיקה של הילטי
  zh: 喜利得內迫, 喜利得的內迫
  patterns:
    - match: 'hkd ?(6|8|10|12|16|20) ?[x*] ?(\d\d)'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
hkd_wol: {kind: product, is_a: [hkd], label: HKD-woL}
hkd_s: {kind: product, is_a: [hkd], label: HKD-S}
hkd_e: {kind: product, is_a: [hkd], label: HKD-E}
hkd_sr: {kind: product, is_a: [hkd], label: HKD-SR}
hkd_er: {kind: product, is_a: [hkd], label: HKD-ER}
# A screw's size has no M before it, so it is read as part of the name: HUS4-H 10, HUS4 10x100.
hus4:
  kind: product
  is_a: [hilti, mechanical_anchor, concrete_screw]
  label: HUS4
  en: hilti concrete screw, hilti screw anchor
  he: בורג בטון הילטי, בורג בטון של הילטי
  zh: 喜利得自攻, 喜利得的自攻
  patterns:
    - match: 'hus[ -]?4(?:[ -]| del | dell.| da )(8|1[0246])(?! ?(?:kn|kg|cm))'
      gives: {thread: '\1 mm'}
    - match: 'hus[ -]?4[ -](8|1[0246]) ?[x*] ?(\d{2,3})'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
hus4_h:
  kind: product
  is_a: [hus4]
  label: HUS4-H
  patterns:
    - match: 'hus[ -]?4[ -]?h(?:[ -]?| del | dell.| da )(8|1[0246])(?! ?(?:kn|kg|cm))'
      gives: {thread: '\1 mm'}
    - match: 'hus[ -]?4[ -]?h[ -]?(8|1[0246]) ?[x*] ?(\d{2,3})'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
hus4_hf:
  kind: product
  is_a: [hus4]
  label: HUS4-HF
  patterns:
    - match: 'hus[ -]?4[ -]?hf(?:[ -]?| del | dell.| da )(8|1[0246])(?! ?(?:kn|kg|cm))'
      gives: {thread: '\1 mm'}
    - match: 'hus[ -]?4[ -]?hf[ -]?(8|1[0246]) ?[x*] ?(\d{2,3})'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
hus4_c:
  kind: product
  is_a: [hus4]
  label: HUS4-C
  patterns:
    - match: 'hus[ -]?4[ -]?c(?:[ -]?| del | dell.| da )(8|1[0246])(?! ?(?:kn|kg|cm))'
      gives: {thread: '\1 mm'}
    - match: 'hus[ -]?4[ -]?c[ -]?(8|1[0246]) ?[x*] ?(\d{2,3})'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
hus4_a:
  kind: product
  is_a: [hus4]
  label: HUS4-A
  patterns:
    - match: 'hus[ -]?4-?a(?:[ -]?| del | dell.| da )(8|1[0246])(?! ?(?:kn|kg|cm))'
      gives: {thread: '\1 mm'}
    - match: 'hus[ -]?4-?a[ -]?(8|1[0246]) ?[x*] ?(\d{2,3})'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
hus4_af:
  kind: product
  is_a: [hus4]
  label: HUS4-AF
  patterns:
    - match: 'hus[ -]?4[ -]?af(?:[ -]?| del | dell.| da )(8|1[0246])(?! ?(?:kn|kg|cm))'
      gives: {thread: '\1 mm'}
    - match: 'hus[ -]?4[ -]?af[ -]?(8|1[0246]) ?[x*] ?(\d{2,3})'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
unlisted_hilti_mechanical:
  kind: product
  any: HSL-3, HSL-3-G, HSL-3-B, HSL-3-SK, HSL4-R, HST2, HST3, HST2-R, HST3-R, HST5, HST4-HCR, HUS2, HUS3, HUS-HR, HUS4-HR, HUS4-CR, HUS4-MAX, HUS4-I, HUS-I, HUS-P, HUS-V, HSV, HSC, HMU, HLC, HKV, HDI, HDV, HRD, HUD, HPS, DBZ, HFB, HCA, HHD, HSB, KB1, KB3, KB-TZ, KB-TZ2, KH-EZ, Kwik Bolt, Kwik HUS

undercut_anchor:
  kind: subject
  is_a: [anchor]
  label: {en: undercut anchor, he: עוגן חתירה, it: ancorante sottosquadro, zh-Hant: 自切底錨栓, zh-Hans: 扩底锚栓}
  en: undercut, undercutting, self undercutting
  it: sottosquadro, autosottosquadro
  he: חתירה, אנדרקאט
  zh: 自切底, 切底, 擴底, 後擴底, 自擴底
stud_anchor:
  kind: subject
  is_a: [anchor]
  label: {en: wedge anchor, he: עוגן חץ, it: tassello a fascetta, zh-Hant: 楔形錨栓}
  en: wedge, wedge anchor, through bolt, throughbolt, stud anchor
  it: fascetta, a cuneo
  he: עוגן חץ, עוגן טריז
  zh: 楔形, 楔式, 車修
drop_in:
  kind: subject
  is_a: [anchor]
  label: {en: drop-in anchor, he: דיבל דפיקה, it: tassello a battere, zh-Hant: 內迫錨栓}
  en: drop in, dropin, knock in, flush anchor
  it: a battere, da battere
  he: דיבל דפיקה, דיבלי דפיקה, עוגן דפיקה, דרופ אין
  zh: 內迫, 內迫式, 頂爆, 內爆
concrete_screw:
  kind: subject
  is_a: [anchor]
  label: {en: concrete screw, he: בורג בטון, it: vite per calcestruzzo, zh-Hant: 自攻錨栓}
  en: concrete screw, screw anchor, screw bolt
  it: vite per calcestruzzo, vite da calcestruzzo, vite per cls, ancorante a vite, autofilettante
  he: בורג בטון, ברגי בטון, בורג לבטון
  zh: 自攻錨栓, 自攻, 自攻螺栓
