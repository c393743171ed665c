redundant-points:
  locator: "§3.4.1, §3.4.4 多冗式緊固"
  title: {en: Largest design load on a point of a redundant fixing, he: עומס התכן המרבי לנקודה בעיגון מרובה, it: Carico di progetto massimo per punto in un fissaggio ridondante, zh-Hant: 多冗式緊固每點的最大設計荷載}
  keys:
    fixing_points: {unit: pcs}
  columns: {point_limit: kN}
  rows:
    - [3, 2]
    - [4, 3]
