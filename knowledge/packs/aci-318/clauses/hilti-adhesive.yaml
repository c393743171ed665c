dead-load-alone:
  locator: table 5.3.1
  about: [hilti]
  unconfirmed: true
  title: {en: ACI load combination 1.4D, he: צירוף העומסים 1.4D של ACI, it: Combinazione ACI 1.4D, zh-Hant: ACI 荷載組合 1.4D}
  text:
    en: Dead load alone is factored by 1.4. This governs over 1.2D + 1.6L once the dead share passes 8/9.
    he: עומס קבוע לבדו מוכפל ב-1.4. הצירוף הזה קובע במקום 1.2D + 1.6L כשחלקו של העומס הקבוע עולה על 8/9.
    it: Il solo carico permanente si moltiplica per 1,4. Prevale su 1,2D + 1,6L quando la quota permanente supera 8/9.
    zh-Hant: 僅有靜載時係數為 1.4；靜載比例超過 8/9 時，由此組合而非 1.2D + 1.6L 控制。
  values: [{name: dead_load_factor, value: 1.4}]
