adit-corner-and-thin-member:
  locator: "§5.2.3.4"
  about: [adit_hi]
  unconfirmed: true
  cited_with: [adit-hi/edge-failure]
  title: {en: Shear at a corner or in a thin member, he: גזירה בפינה או ברכיב דק, it: Taglio in un angolo o in un elemento sottile, zh-Hant: 角落或薄構件受剪}
  text:
    en: The Adit sheet has no factor for a side edge or a thickness below 1.5c. There, ETAG's (Ac,V/A0c,V)·ψs,V·ψh,V/n replaces fAR,V, with A0c,V = 4.5c², ψs,V = 0.7 + 0.3·c2/(1.5c) and ψh,V = √(1.5c/h). Each edge is checked.
    he: בדף של אדיט אין מקדם לקצה צדדי או לעובי קטנים מ-1.5c. במקום fAR,V לוקחים אז מ-ETAG את (Ac,V/A0c,V)·ψs,V·ψh,V/n, כאשר A0c,V = 4.5c², ψs,V = 0.7 + 0.3·c2/(1.5c) ו-ψh,V = √(1.5c/h). בודקים כל קצה.
    it: La scheda Adit non ha coefficienti per bordo laterale o spessore sotto 1,5c. In quei casi (Ac,V/A0c,V)·ψs,V·ψh,V/n di ETAG sostituisce fAR,V, con A0c,V = 4,5c², ψs,V = 0,7 + 0,3·c2/(1,5c) e ψh,V = √(1,5c/h). Si verifica ogni bordo.
    zh-Hant: 側邊距或厚度小於 1.5c 時 Adit 資料沒有係數，改以 ETAG 的 (Ac,V/A0c,V)·ψs,V·ψh,V/n 取代 fAR,V，其中 A0c,V = 4.5c²、ψs,V = 0.7 + 0.3·c2/(1.5c)、ψh,V = √(1.5c/h)，且每個邊都要檢核。
