# How each unit is written after a figure. A spelling under two units is read as whichever the field needs.
mm: mm, mil, millimetre, millimetres, millimeter, millimeters, millimetro, millimetri, מ"מ, ממ, מילימטר, מילימטרים, מילי, 毫米, 個毫米, 公厘, 公釐, 米厘, mms, mils, milimeter, milimeters, milimetri, מילמטר, מ.מ
cm: cm, centimetre, centimetres, centimeter, centimeters, centimetro, centimetri, ס"מ, סמ, סנטימטר, סנטימטרים, סנטים, סנטי, 公分, 厘米, cms, ס.מ, סנטמטר, 釐米
m: m, mt, mtr, metre, metres, meter, meters, metro, metri, מ', מ, מטר, מטרים, 米, 公尺, mts, mtrs
um: μm, micron, microns, מיקרון, 微米
in: '", inch, inches, pollice, pollici, אינץ'', אינץ, צול, 英吋, 英寸, 吋'
ft: ft, foot, feet, piedi, 英尺, 英呎, 呎
N: n, newton, newtons, ניוטון, 牛頓, 牛, ניוטונים
daN: dan, decanewton, decanewtons, deca newton, דקה ניוטון, דקהניוטון
kN: kn, kilonewton, kilonewtons, chilonewton, kilo newton, kilo newtons, ק"נ, קנ, קילוניוטון, קילו ניוטון, קילו-ניוטון, 千牛, 千牛頓, 仟牛頓, kns, k newton, kilo-newton, kilo-newtons, chilo newton, קילו ניוטונים, ק.נ, 仟牛
kgf: kg, kgs, kgf, kilo, kilos, kilogram, kilograms, kili, chili, chilo, chilogrammi, ק"ג, קג, קג"כ, קילו, קילוגרם, 公斤, 公斤力, 千克, 千克力, kilogramme, kilogrammes, kilogrammi, chilogrammo, kilogram force, קילוגרמים, ק.ג
q: q, q.li, qli, quintale, quintali
t: t, tf, ton, tons, tonne, tonnes, tonnellata, tonnellate, טון, טונה, טונות, 噸, 頓, 公頓, 公噸, 噸力, metric ton, metric tons, tonn, טונים
lbf: lb, lbs, lbf, pound, pounds, libbre, ליברות, 磅, pound force, פאונד
kip: kip, kips
Nm: nm, n·m, n.m, n-m, nxm, newton metre, newton metres, newton meter, newton meters, newton metro, newton metri, ניוטון מטר, ניוטון-מטר, נ"מ, 牛米, 牛頓米, 牛·米, newton-metre, newton-metres, newton-meter, newton-meters, newtonmetri, newtonmetro, 牛頓·米, 牛頓公尺, 牛-米, 牛.米
daNm: danm, dan·m, dan.m
kNm: knm, kn·m, kn.m, kn-m, kn m, knxm, kilonewton metres, kilonewton metro, kilonewton metri, ק"נ מטר, ק"נ·מ, קנ"מ, ק"נמ, קילוניוטון מטר, 千牛米, 千牛·米, kilonewton metre, kilonewton meter, kilonewton meters, קילו ניוטון מטר, 千牛頓米, 千牛-米
kgfm: kgm, kgfm, kg·m, kgf·m, kg.m, kgf.m, kg-m, kgf-m, kgxm, chilogrammetri, קג"מ, ק"ג מטר, ק"ג·מ, קילו מטר, 公斤米, 公斤·米, 公斤公尺, kilogrammetri, 公斤-米, 公斤力米
kgfcm: kg·cm, kgf·cm, kg-cm, kgf-cm, kgcm
tm: tm, t·m, t-m, tf·m, tf-m, טון מטר, טון-מטר, ט"מ, 噸米, 噸·米
lbft: ft-lb, ft·lb, ftlb, lb-ft, lbf·ft, ft-lbs, ft lbs, ft lb, foot pounds, foot-pounds, ft.lb, lbft, 英尺磅, 呎磅
MPa: mpa, n/mm2, n/mmq, megapascal, מגפ"ס, מגה פסקל, 兆帕, megapascals, mega pascal, n/mm^2, מגפס, מגהפסקל, מגה-פסקל, 百萬帕
GPa: gpa, kn/mm2
psi: psi
ksi: ksi
bar: atm, בר, באר
kgf/cm2: kg/cm2, kgf/cm2, kg/cmq, ksc, ק"ג/סמ"ר, ק"ג לסמ"ר, 公斤/平方公分, 公斤/平方厘米, kg/cm^2, kgf/cm^2, kgf/cmq, kg al cmq, 公斤每平方公分, 公斤每平方厘米
N/mm: n/mm
kN/m: kn/m, kn a metre, kilonewtons a metre, kn/ml, ק"נ/מ', ק"נ/מ, ק"נ/מ"א, 千牛/米, kn/lm, ק"נ/מטר
daN/m: dan/m, dan/ml
kgf/m: kg/m, kg a metre, kilos a metre, kgf/m, kg/ml, ק"ג/מ"א, ק"ג/מ', ק"ג/מ, ק"ג/מטר, 公斤/米, 公斤/公尺, 千克/米
t/m: t/m, tf/m, טון/מטר, 噸/米
N/m2: n/m2, n/mq, pa
daN/m2: dan/m2, dan/mq
kN/m2: kn/m2, kn/mq, kpa, ק"נ/מ"ר, 千牛/平方米, 千帕, kn/m^2, kn/sqm, kilopascal
kgf/m2: kg/m2, kgf/m2, kg/mq, kg/sqm, ק"ג/מ"ר, 公斤/平方米, 公斤/平方公尺, 公斤/平米, 公斤/m2, 公斤/平方, 千克/平方米, kg/m^2, kgf/m^2, kgf/mq
mm2: mm2, mm^2, mmq, sq mm, ממ"ר, מ"מ2, מ"מ רבוע, 平方毫米, 平方公厘, square mm, millimetri quadri, millimetri quadrati
cm2: cm2, cm^2, cmq, sq cm, סמ"ר, ס"מ2, ס"מ רבוע, 平方公分, 平方厘米, square cm, centimetri quadri, centimetri quadrati
m2: m2, m^2, mq, sqm, sq m, square metres, square meters, metri quadri, metri quadrati, מ"ר, מטר רבוע, מטר מרובע, מטרים רבועים, 平方米, 平方公尺, 平米, 平方, מטרים מרובעים
in2: in2, sq in
min: min, mins, minute, minutes, minuto, minuti, דקה, דקות, דק', 分鐘
h: h, hr, hrs, hour, hours, ora, ore, שעה, שעות, 小時, 個小時, 鐘頭, 個鐘頭
d: day, days, giorno, giorni, gg, יום, ימים, 天, 日
week: week, weeks, settimana, settimane, שבוע, שבועות, 週, 周, 星期, 個星期, 禮拜, 個禮拜, wk, wks
degC: °c, ° c, °, c, celsius, deg c, degrees c, degrees celsius, degc, deg, degree, degrees, grado, gradi, gradi centigradi, מעלת, מעלה, מעלות, מעלות צלזיוס, 度, 度c, 攝氏度, centigrade, degrees centigrade, gradi celsius, צלזיוס
degF: °f, ° f, f, fahrenheit, deg f, degf, degrees f, degrees fahrenheit, gradi fahrenheit, פרנהייט, מעלות פרנהייט, 度f, 華氏度
tenth: 成
deg: °, deg, degree, degrees, grado, gradi, מעלה, מעלות, 度
"%": "%, percent, per cent, percento, per cento, אחוז, אחוזים"
kg/m3: kg/m3, kg/mc, ק"ג/מ"ק, 公斤/立方米, kg/m^3, 公斤/立方公尺, 千克/立方米
mm3: mm3, mm^3
cm3: cm3, cm^3, סמ"ק, 立方厘米, 立方公分
ml: ml, cc, מ"ל, 毫升, millilitre, millilitres, milliliter, milliliters, millilitri, מיליליטר, 西西
l: litre, litres, liter, liters, litro, litri, ליטר, 公升, 升, ltr, ליטרים
mm4: mm4, mm^4
cm4: cm4, cm^4
pcs: pcs, pc, no., nos, nr, pieces, piece, pezzi, pezzo, pz, חתיכות, יחידות, יח', 支, 根, 個, 顆, 只, 枚, 片, 條, 塊, 道, 組
