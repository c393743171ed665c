# Words of site procedures that no calculator uses, so that a question finds a document in another language.
# They are kept out of the lexicon, where a known word would no longer be reported as left out. Model-written.
# Plurals, Hebrew prefixes and either Chinese script match by themselves.
asking: frequently, frequency, happen, handle, deal, say, job, frequenza, spesso, succede, dice, תדירות, קורה אם, אומר,
  מטפלים, 頻率, 處理, 怎麼辦, 比例, 這邊, 能不能, 還能
access: access, entrance, accesso, ingresso, כניסה, גישה, 入口, 進出
accident: accident, injury, injured, incident, infortunio, incidente, ferito, תאונה, פציעה, פצוע, 事故, 受傷, 意外, 工傷
approval: approve, approval, authorise, authorize, approvare, approvazione, autorizzare, autorizzazione, אישור, מאשר, לאשר,
  核准, 批准, 核可, 審批
asbestos: asbestos, amianto, אסבסט, 石棉
barrier: barrier, fence, guardrail, transenna, recinzione, parapetto, מחסום, גידור, מעקה, 圍籬, 圍擋, 護欄
boots: boots, safety shoes, scarpe, stivali, נעלי בטיחות, מגפיים, 安全鞋
cable: cable, cavo, cavi, כבל, 電纜, 電線
calibration: calibrate, calibration, taratura, tarare, calibrazione, כיול, מכייל, לכייל, 校正, 校準
certificate: certificate, licence, license, certificato, patentino, attestato, תעודה, רישיון, 證書, 證照, 執照
chain: chain, catena, שרשרת, שרשראות, 鏈條, 鍊條, 鏈子
checking: inspect, check, examine, ispezionare, ispezione, controllare, controllo, verificare, בדיקה, בודק, לבדוק, נבדק,
  ביקורת, 檢查, 查驗, 檢驗
confined_space: confined space, spazio confinato, spazi confinati, מקום מוקף, חלל מוקף, 局限空間, 受限空間, 密閉空間
contractor: contractor, subcontractor, appaltatore, subappaltatore, impresa, קבלן, 承包商, 包商, 分包
crane: crane, gru, autogru, עגורן, מנוף, 起重機, 吊車, 塔吊
delivery: delivery, deliver, consegna, fornitura, משלוח, אספקה, 進料, 送貨, 交貨, 進場
demolition: demolition, demolish, demolizione, demolire, הריסה, 拆除
disposal: waste, dispose, disposal, rubbish, throw, discard, rifiuti, smaltire, smaltimento, buttare, gettare, פסולת, אשפה,
  זורקים, לזרוק, 廢棄物, 垃圾, 廢料, 丟
drawing: drawing, disegno, elaborato, שרטוט, 圖說, 圖紙, 圖面
dust: dust, polvere, אבק, 粉塵, 灰塵, 揚塵
electricity: electric, electrical, electricity, elettrico, elettricità, חשמל, 用電, 電氣
emergency: emergency, evacuation, emergenza, evacuazione, חירום, 緊急, 應急, 疏散
engineer: engineer, ingegnere, מהנדס, 工程師, 技師
excavation: excavation, trench, dig, scavo, scavare, trincea, חפירה, תעלה, 開挖, 基坑, 溝槽
excavator: excavator, digger, escavatore, מחפר, באגר, 挖土機, 挖掘機, 怪手
extinguisher: extinguisher, estintore, מטפה, מטף, 滅火器
first_aid: first aid, primo soccorso, pronto soccorso, עזרה ראשונה, 急救
foreman: foreman, site manager, supervisor, capocantiere, caposquadra, preposto, מנהל עבודה, מנהל העבודה, 工地主任, 領班, 工長
forklift: forklift, telehandler, muletto, carrello elevatore, מלגזה, 堆高機, 叉車
formwork: formwork, shuttering, cassero, cassaforma, casseforme, טפסות, טפסנות, תבניות, 模板
generator: generator, generatore, gruppo elettrogeno, גנרטור, 發電機
gloves: glove, guanti, כפפות, 手套
goggles: goggles, safety glasses, eye protection, occhiali, משקפי מגן, 護目鏡
grinding: grind, grinder, molare, molatura, smerigliatrice, השחזה, משחזת, 研磨, 打磨, 砂輪機
harness: harness, lanyard, fall arrest, imbracatura, anticaduta, רתמה, רתמות, 安全帶
helmet: helmet, hard hat, casco, caschi, elmetto, קסדה, 安全帽
hoisting: lifting, hoist, sollevamento, sollevare, הרמה, הנפה, 吊掛, 吊裝, 吊運
hot_work: hot work, lavori a caldo, עבודה חמה, עבודות חמות, 動火
laboratory: laboratory, lab, laboratorio, מעבדה, 實驗室, 試驗室
ladder: ladder, scala a pioli, scala portatile, סולם, 梯子, 合梯, 爬梯
maintenance: maintenance, servicing, manutenzione, תחזוקה, אחזקה, 保養, 維護, 維修
mask: mask, respirator, mascherina, respiratore, מסכה, 口罩
meeting: meeting, briefing, toolbox talk, riunione, ישיבה, תדריך, 會議, 交底
morning: morning, mattina, mattino, בוקר, 早上, 上午
night: night, notte, notturno, לילה, 夜間, 晚上
noise: noise, noisy, rumore, רעש, 噪音, 噪聲
parking: parking, parcheggio, parcheggiare, חניה, חנייה, 停車
permit: permit, permesso, היתר, 許可證, 作業許可
platform: cherry picker, scissor lift, aerial platform, mewp, piattaforma aerea, ple, במת הרמה, 高空作業車, 升降平台
pour: pour, concreting, getto, יציקה, 澆置, 澆築, 灌漿
propping: prop, shoring, puntello, puntellare, תמיכות זמניות, 臨時支撐
rain: rain, pioggia, piove, גשם, 下雨, 雨天
record: record, log, logbook, registro, registrare, verbale, יומן, רישום, תיעוד, 紀錄, 記錄, 日誌
rejection: reject, fail, defective, scartato, scartare, difettoso, non conforme, נפסל, פסול, נכשל, 不合格
repair: repair, riparare, riparazione, ripristino, תיקון, לתקן, 修補, 修復, 修理
report: report, notify, inform, segnalare, avvisare, comunicare, דיווח, לדווח, מדווח, להודיע, 通報, 報告, 通知
responsibility: responsible, in charge, responsabile, אחראי, אחריות, 負責, 責任
safety_officer: safety officer, safety manager, responsabile della sicurezza, rspp, ממונה בטיחות, ממונה הבטיחות, 安全主管,
  工安, 安全員
sample: sample, specimen, campione, provino, דגימה, מדגם, 取樣, 試體, 試塊
scaffold: scaffold, ponteggio, impalcatura, trabattello, פיגום, 施工架, 鷹架, 腳手架
scanning: scan, scanner, detector, pacometro, scansione, סריקה, סורק, לסרוק, 掃描, 探測
signature: sign, signature, firma, firmare, חתימה, חותם, לחתום, 簽名, 簽字, 簽核
skip: skip, bin, dumpster, cassone, cassonetto, מכולה, 垃圾桶, 垃圾箱
sling: sling, shackle, braca, fascia di sollevamento, מענב, רצועת הרמה, 吊索, 吊帶
smoking: smoking, fumare, עישון, לעשן, 吸菸, 吸煙, 抽菸, 抽煙
stopping: stop, suspend, halt, fermare, sospendere, interrompere, עצירה, עוצר, נעצר, לעצור, מפסיק, הפסקה, 停止, 暫停, 停工
storage: store, storage, stoccaggio, deposito, conservare, immagazzinare, אחסון, אחסנה, לאחסן, 儲存, 存放, 堆放
storm: storm, tempesta, temporale, סערה, סופה, 暴風雨, 颱風
stripping: strip the formwork, striking, disarmo, disarmare, פירוק טפסות, פירוק תבניות, 拆模
tag: tag, label, cartellino, etichetta, תג, תווית, 標籤, 掛牌
tendon: tendon, post tensioned, cavi di precompressione, trefolo, כבלי דריכה, 鋼腱, 預應力筋
training: training, trained, induction, formazione, addestramento, הדרכה, הכשרה, 訓練, 培訓
vehicle: vehicle, truck, lorry, veicolo, camion, autocarro, רכב, משאית, 車輛, 卡車
visitor: visitor, visitatore, מבקר, אורח, 訪客
welding: weld, welder, saldare, saldatura, saldatore, ריתוך, לרתך, רתך, 焊接, 銲接, 電焊
windy: wind, gust, vento, raffica, רוח, 風速, 大風, 強風, 陣風
worker: worker, labourer, operative, operaio, lavoratore, עובד, פועל, 工人, 勞工, 作業人員
working_hours: working hours, shift, orario di lavoro, turno, שעות עבודה, שעות העבודה, משמרת, 工作時間, 工時
