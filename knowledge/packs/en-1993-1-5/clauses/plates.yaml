effective-width:
  locator: "§4.4"
  about: [steel_member]
  cited_with: [steel-cards/classification]
  title: {en: Effective area of a class 4 web in compression, he: שטח אפקטיבי של דופן בדרגה 4 בלחיצה, it: Area efficace di un'anima compressa in classe 4, zh-Hant: 第4類受壓腹板的有效面積}
  text:
    en: Only the share ρ = (λp − 0.22)/λp² ≤ 1 of a slender web counts, with λp = (c/tw)/(56.8ε). Aeff = A − (1 − ρ)·c·tw then replaces A. The rule is in EN 1993-1-5, not on the cards.
    he: מדופן תמירה נחשב רק החלק ρ = (λp − 0.22)/λp² ≤ 1, כאשר λp = (c/tw)/(56.8ε). אז Aeff = A − (1 − ρ)·c·tw מחליף את A. הכלל מ-EN 1993-1-5, לא מהכרטיסים.
    it: Di un'anima snella conta solo la quota ρ = (λp − 0,22)/λp² ≤ 1, con λp = (c/tw)/(56,8ε). Aeff = A − (1 − ρ)·c·tw sostituisce A. La regola è della EN 1993-1-5, non delle schede.
    zh-Hant: 細長腹板只計入 ρ = (λp − 0.22)/λp² ≤ 1 的比例，λp = (c/tw)/(56.8ε)，並以 Aeff = A − (1 − ρ)·c·tw 取代 A。此規定出自 EN 1993-1-5，設計卡未列。
  keywords: {en: "Aeff, effective width", he: רוחב אפקטיבי, it: larghezza efficace, zh-Hant: 有效寬度}
