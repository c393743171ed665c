adit-eye-and-hook:
  locator: precautions
  about: [adit_hi_ar, adit_hi_ga]
  cited_with: [adit-hi/pull-out]
  title: {en: Stronger concrete does not help an eye or a hook, he: בטון חזק יותר אינו עוזר לעין או לוו, it: Un calcestruzzo migliore non aiuta golfare e gancio, zh-Hant: 混凝土較強對吊環與掛鉤沒有幫助}
  text:
    en: "Our precaution, not Adit's: pull-out of HI-AR and HI-GA takes fB of at most 1, because their low figures suggest that the eye or hook opens first."
    he: "זהירות שלנו, לא של אדיט: בשליפת HI-AR ו-HI-GA נלקח fB של 1 לכל היותר, כי הערכים הנמוכים מרמזים שהעין או הוו נפתחים קודם."
    it: "Cautela nostra, non di Adit: nello sfilamento di HI-AR e HI-GA fB vale al massimo 1, perché i valori bassi indicano che occhio o gancio si aprono prima."
    zh-Hant: "這是本系統而非 Adit 的保守處理：HI-AR 與 HI-GA 的拔出強度取 fB 不大於 1，因其數值偏低，顯示吊環或掛鉤會先張開。"
