linear-interaction:
  locator: §5.6.3
  unconfirmed: true
  title:
    en: Seismic interaction is linear
    he: האינטראקציה הסייסמית לינארית
    it: L'interazione sismica è lineare
    zh-Hant: 地震時採線性互制
    zh-Hans: 地震时采线性相互作用
  text:
    en: Under seismic load the tension and shear utilisations are simply added (exponent 1), and their sum must not exceed 1.
    he: בעומס סייסמי מחברים את ניצולת השליפה ואת ניצולת הגזירה (מעריך 1), והסכום לא יעלה על 1.
    it: Con il sisma gli utilizzi a trazione e a taglio si sommano (esponente 1), e la somma non deve superare 1.
    zh-Hant: 地震時拉力與剪力的使用率直接相加（指數 1），總和不得大於 1。
    zh-Hans: 地震时拉力与剪力的利用率直接相加（指数 1），总和不得大于 1。
  values:
    - {name: exponent, value: 1}
