tension-displacement:
  locator: Spostamenti a trazione
  title:
    en: Displacement in tension, mm per MPa of bond stress
    he: תזוזה בשליפה, מ"מ לכל MPa של מאמץ הידבקות
    it: Spostamenti a trazione, mm per MPa di aderenza
    zh-Hant: 拉力位移，每 MPa 握裹應力的 mm 數
  keys:
    fastener: {}
    cracked: {}
    size: {unit: mm}
  columns:
    short_term: {concept: displacement_factor}
    long_term: {concept: displacement_factor}
  rows:
    - [rod, false, 8, 0.011, 0.044]
    - [rod, false, 10, 0.013, 0.052]
    - [rod, false, 12, 0.015, 0.061]
    - [rod, false, 16, 0.020, 0.079]
    - [rod, false, 20, 0.024, 0.096]
    - [rod, false, 24, 0.029, 0.114]
    - [rod, false, 27, 0.032, 0.127]
    - [rod, false, 30, 0.035, 0.140]
    - [rebar, false, 8, 0.011, 0.044]
    - [rebar, false, 10, 0.013, 0.052]
    - [rebar, false, 12, 0.015, 0.061]
    - [rebar, false, 14, 0.018, 0.070]
    - [rebar, false, 16, 0.020, 0.079]
    - [rebar, false, 20, 0.024, 0.096]
    - [rebar, false, 25, 0.030, 0.118]
    - [rebar, false, 28, 0.033, 0.132]
    - [rebar, false, 32, 0.037, 0.149]
    - [rod, true, 12, 0.032, 0.21]
    - [rod, true, 16, 0.037, 0.21]
    - [rod, true, 20, 0.042, 0.21]
    - [rod, true, 24, 0.048, 0.21]
    - [rod, true, 27, 0.053, 0.21]
    - [rod, true, 30, 0.058, 0.21]
    - [rebar, true, 12, 0.032, 0.21]
    - [rebar, true, 14, 0.035, 0.21]
    - [rebar, true, 16, 0.037, 0.21]
    - [rebar, true, 20, 0.042, 0.21]
    - [rebar, true, 25, 0.049, 0.21]
    - [rebar, true, 28, 0.055, 0.21]
    - [rebar, true, 32, 0.061, 0.21]

shear-displacement:
  locator: Spostamenti a taglio
  title:
    en: Displacement in shear, mm per kN
    he: תזוזה בגזירה, מ"מ לכל kN
    it: Spostamenti a taglio, mm per kN
    zh-Hant: 剪力位移，每 kN 的 mm 數
  keys:
    fastener: {}
    size: {unit: mm}
  columns:
    short_term: {concept: displacement_factor}
    long_term: {concept: displacement_factor}
  rows:
    - [rod, 8, 0.06, 0.09]
    - [rod, 10, 0.06, 0.08]
    - [rod, 12, 0.05, 0.08]
    - [rod, 16, 0.04, 0.06]
    - [rod, 20, 0.04, 0.06]
    - [rod, 24, 0.03, 0.05]
    - [rod, 27, 0.03, 0.05]
    - [rod, 30, 0.03, 0.05]
    - [rebar, 8, 0.06, 0.09]
    - [rebar, 10, 0.05, 0.08]
    - [rebar, 12, 0.05, 0.08]
    - [rebar, 14, 0.04, 0.06]
    - [rebar, 16, 0.04, 0.06]
    - [rebar, 20, 0.04, 0.05]
    - [rebar, 25, 0.03, 0.05]
    - [rebar, 28, 0.03, 0.04]
    - [rebar, 32, 0.03, 0.04]

c2-displacement:
  locator: Spostamenti C2
  title:
    en: Displacement in seismic category C2
    he: תזוזה בקטגוריה סייסמית C2
    it: Spostamenti in categoria sismica C2
    zh-Hant: 耐震 C2 的位移
  keys:
    action: {}
    size: {unit: mm}
  columns:
    damage_limit_state: mm
    ultimate_limit_state: mm
  rows:
    - [tension, 12, 0.03, 0.06]
    - [tension, 16, 0.05, 0.09]
    - [shear, 12, 0.02, 0.02]
    - [shear, 16, 0.1, 0.1]
