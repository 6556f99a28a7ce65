<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample data, not a museum's catalogue. It may hold mistakes: do not cite it.
     Accession numbers, cataloguing dates, prices, conditions and grades are made up.
     示範資料，由語言模型撰寫，並非任何博物館的藏品目錄，請勿引用。 -->
<records>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>毛公鼎</main><alternative>Mao Gong Ding</alternative></title>
  <description><acquisition><acqPrice>示範價格 1111 元（虛構）</acqPrice></acquisition><abstract><briefIntroduction>腹內鑄銘約五百字，是已知最長的商周青銅器銘文。內容記周王冊命毛公輔政，並列出賞賜的車馬與服飾。</briefIntroduction></abstract><place>陝西岐山</place><inscription><seriesNumber>1</seriesNumber><position>腹內</position><category>鑄銘（節錄）</category><style>金文</style><content><inscriptionCFullText>丕顯文武，皇天引厭厥德</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>口沿下</position><category>重環紋</category><category>弦紋</category></decoration><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><function>禮器</function><function>食器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique></subjectDescriptor><keywords>冊命</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A001</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>散氏盤</main><alternative>散盤</alternative></title>
  <description><abstract><briefIntroduction>盤內長銘記夨國把田地交付散國，雙方勘定疆界並立誓。字形橫扁欹側，常為學篆者臨寫。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>盤內</position><category>鑄銘</category><style>金文</style></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>夔紋</category></decoration><decoration><seriesNumber>2</seriesNumber><position>圈足</position><category>獸面紋</category></decoration></description>
  <subject><subjectDescriptor><function>水器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique></subjectDescriptor><keywords>土地契約</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A002</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>宗周鐘</main><alternative>㝬鐘</alternative></title>
  <description><abstract><briefIntroduction>周厲王為祭祀祖先而鑄的甬鐘，銘文追述南征得勝、諸邦來朝的經過。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>鉦間及鼓部</position><category>鑄銘</category><style>金文</style></inscription><decoration><seriesNumber>1</seriesNumber><position>鼓部</position><category>夔紋</category></decoration></description>
  <subject><subjectDescriptor><function>樂器</function><function>禮器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>周厲王</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A003</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>后母戊鼎</main><alternative>司母戊鼎</alternative></title>
  <description><abstract><briefIntroduction>1939年出土於安陽的長方形四足大鼎，重逾八百公斤。一般認為是商王為祭祀母親而鑄。</briefIntroduction></abstract><place>河南安陽</place><inscription><seriesNumber>1</seriesNumber><position>腹內壁</position><category>鑄銘</category><style>金文</style><content><inscriptionCFullText>后母戊</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>饕餮紋</category><category>夔紋</category></decoration><decoration><seriesNumber>2</seriesNumber><position>耳</position><category>虎噬人頭紋</category></decoration></description>
  <subject><subjectDescriptor><function>禮器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>商代晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A004</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>四羊方尊</main></title>
  <description><abstract><briefIntroduction>方尊四角各鑄一隻捲角羊，羊的前胸就是器腹，羊腿貼在圈足上。</briefIntroduction></abstract><place>湖南寧鄉</place><decoration><seriesNumber>1</seriesNumber><position>頸</position><category>蕉葉紋</category><category>夔紋</category></decoration><decoration><seriesNumber>2</seriesNumber><position>肩</position><category>龍紋</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><technique><seriesNumber>2</seriesNumber><category>分鑄</category></technique></subjectDescriptor><keywords>羊</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>商代晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A005</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>大盂鼎</main></title>
  <description><abstract><briefIntroduction>銘文記周康王告誡貴族盂，要記取殷人縱酒亡國的教訓。清末曾為潘祖蔭收藏。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>腹內壁</position><category>鑄銘</category><style>金文</style></inscription><decoration><seriesNumber>1</seriesNumber><position>口沿下</position><category>獸面紋</category></decoration></description>
  <subject><subjectDescriptor><function>禮器</function><function>食器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>周康王</personalName><personalName>潘祖蔭</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周早期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A006</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>大克鼎</main></title>
  <description><abstract><briefIntroduction>膳夫克為祭祀祖父師華父所作的大鼎。1951年由潘達于捐出。</briefIntroduction></abstract><place>陝西扶風</place><inscription><seriesNumber>1</seriesNumber><position>腹內壁</position><category>鑄銘</category><style>金文</style></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>波曲紋</category></decoration></description>
  <subject><subjectDescriptor><function>禮器</function><function>食器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>潘達于</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周中期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A007</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>上海博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>何尊</main></title>
  <description><abstract><briefIntroduction>銘文記周成王營建成周一事，其中有「中國」二字連用的早期例子。</briefIntroduction></abstract><place>陝西寶雞</place><inscription><seriesNumber>1</seriesNumber><position>內底</position><category>鑄銘（節錄）</category><style>金文</style><content><inscriptionCFullText>余其宅茲中國</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>饕餮紋</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>周成王</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周早期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A008</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>洛陽</placeOfEvent></spatial></coverage>
  <rights><ownerName>寶雞青銅器博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>利簋</main><alternative>武王征商簋</alternative></title>
  <description><abstract><briefIntroduction>圓腹雙耳，下連方座。銘文記武王在甲子日克商，可與傳世文獻互證。</briefIntroduction></abstract><place>陝西臨潼</place><inscription><seriesNumber>1</seriesNumber><position>內底</position><category>鑄銘（節錄）</category><style>金文</style><content><inscriptionCFullText>珷征商，唯甲子朝</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹及方座</position><category>獸面紋</category><category>雲雷紋</category></decoration></description>
  <subject><subjectDescriptor><function>食器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>周武王</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周早期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A009</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>虢季子白盤</main></title>
  <description><abstract><briefIntroduction>長方形大盤，四壁有獸首銜環。銘文用韻，記虢季子白擊敗玁狁而受賞。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>內底</position><category>鑄銘</category><style>金文</style></inscription><decoration><seriesNumber>1</seriesNumber><position>外壁</position><category>竊曲紋</category><category>波曲紋</category></decoration></description>
  <subject><subjectDescriptor><function>水器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>劉銘傳</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西周晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A010</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>婦好鴞尊</main></title>
  <description><abstract><briefIntroduction>器作站立的貓頭鷹，以雙足和尾部支撐。1976年自殷墟婦好墓出土，原為一對。</briefIntroduction></abstract><place>河南安陽</place><inscription><seriesNumber>1</seriesNumber><position>口內</position><category>鑄銘</category><style>金文</style><content><inscriptionCFullText>婦好</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>翼</position><category>蛇紋</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>婦好</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>商代晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A011</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>河南博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>蓮鶴方壺</main></title>
  <description><abstract><briefIntroduction>壺蓋四周張開兩層蓮瓣，中央立一隻展翅的鶴。1923年出土於新鄭李家樓。</briefIntroduction></abstract><place>河南新鄭</place><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>蟠龍紋</category></decoration><decoration><seriesNumber>2</seriesNumber><position>蓋</position><category>蓮瓣</category><category>立鶴</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>分鑄</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>春秋中期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A012</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>河南博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="collection"><localLevel>銅器</localLevel></type>
  <format><extent><quantity>65件</quantity></extent><material>青銅</material><material>木</material></format>
  <title><main>曾侯乙編鐘</main></title>
  <description><abstract><briefIntroduction>全套分三層懸在曲尺形鐘架上，每鐘可敲出兩個樂音。鐘上銘文記錄各國律名的對應。</briefIntroduction></abstract><place>湖北隨州</place><inscription><seriesNumber>1</seriesNumber><position>鉦部</position><category>錯金銘文</category><style>金文</style><content><inscriptionCFullText>曾侯乙作持</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><category>蟠龍紋</category></decoration></description>
  <subject><subjectDescriptor><function>樂器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><technique><seriesNumber>2</seriesNumber><category>錯金</category></technique></subjectDescriptor><keywords>音樂</keywords><keywords>樂律</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>戰國早期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A013</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>湖北省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel><localLevel>兵器</localLevel></type>
  <format><material>青銅</material><material>綠松石</material><material>琉璃</material></format>
  <title><main>越王勾踐劍</main><alternative>Sword of Goujian</alternative></title>
  <description><abstract><briefIntroduction>1965年出土於江陵望山楚墓，刃口仍然鋒利。劍身佈滿菱形暗紋，近格處有兩行銘文。</briefIntroduction></abstract><place>湖北江陵</place><inscription><seriesNumber>1</seriesNumber><position>劍身</position><category>銘文</category><style>鳥蟲書</style><content><inscriptionCFullText>越王鳩淺自作用劍</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>劍身</position><category>菱形紋</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>鑲嵌</category></technique><personalName>勾踐</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>春秋晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A014</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>湖北省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>三星堆青銅縱目面具</main></title>
  <description><abstract><briefIntroduction>雙眼呈柱狀突出，兩耳向外張開，出自三星堆二號坑。</briefIntroduction></abstract><place>四川廣漢</place></description>
  <subject><subjectDescriptor><function>祭祀</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique></subjectDescriptor><keywords>古蜀</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>商代晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A015</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>三星堆博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>銅</material><material>金</material></format>
  <title><main>長信宮燈</main></title>
  <description><abstract><briefIntroduction>跪坐的宮女一手托燈，另一手的衣袖成為煙道，把煙導入中空的身體。出自滿城竇綰墓。</briefIntroduction></abstract><place>河北滿城</place><inscription><seriesNumber>1</seriesNumber><position>燈身</position><category>刻銘（節錄）</category><style>隸書</style><content><inscriptionCFullText>長信尚浴</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>燈具</function><technique><seriesNumber>1</seriesNumber><category>鎏金</category></technique><technique><seriesNumber>2</seriesNumber><category>分鑄</category></technique><personalName>竇綰</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A016</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>河北博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material><material>金</material></format>
  <title><main>錯金博山爐</main></title>
  <description><abstract><briefIntroduction>爐蓋鑄成重疊的山峰，其間有獵人與走獸，香煙由山隙散出。</briefIntroduction></abstract><place>河北滿城</place><decoration><seriesNumber>1</seriesNumber><position>爐身</position><category>雲氣紋</category></decoration><decoration><seriesNumber>2</seriesNumber><position>座</position><category>龍紋</category></decoration></description>
  <subject><subjectDescriptor><function>香具</function><technique><seriesNumber>1</seriesNumber><category>錯金</category></technique><technique><seriesNumber>2</seriesNumber><category>透雕</category></technique><personalName>劉勝</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A017</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>河北博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>銅奔馬</main><alternative>馬踏飛燕</alternative></title>
  <description><abstract><briefIntroduction>駿馬三足騰空，一足踏在飛鳥背上。1969年出土於武威雷臺。</briefIntroduction></abstract><place>甘肅武威</place></description>
  <subject><subjectDescriptor><function>明器</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique></subjectDescriptor><keywords>馬</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>東漢</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A018</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>甘肅省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>嘉量</main><alternative>新莽嘉量</alternative></title>
  <description><abstract><briefIntroduction>一器兼具斛、斗、升、合、龠五種容量，是王莽頒行的標準量器。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>器壁</position><category>銘文（節錄）</category><style>篆書</style><content><inscriptionCFullText>律嘉量斛</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>量器</function><personalName>王莽</personalName></subjectDescriptor><keywords>度量衡</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>新莽始建國元年(9)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A019</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>商鞅方升</main></title>
  <description><abstract><briefIntroduction>商鞅監造的一升量器，秦統一後又在器底加刻始皇詔書。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>器壁</position><category>刻銘（節錄）</category><style>篆書</style><content><inscriptionCFullText>大良造鞅</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>量器</function><personalName>商鞅</personalName><personalName>秦始皇</personalName></subjectDescriptor><keywords>度量衡</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>秦孝公十八年(前344)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A020</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>上海博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>銅器</localLevel><localLevel>銅鏡</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>海獸葡萄鏡</main></title>
  <description><abstract><briefIntroduction>鏡背以高浮雕鑄出瑞獸、禽鳥和葡萄藤蔓，是唐代前期流行的鏡式。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><position>鏡背</position><category>瑞獸紋</category><category>葡萄紋</category></decoration></description>
  <subject><subjectDescriptor><function>照容</function><technique><seriesNumber>1</seriesNumber><category>鑄造</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A021</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>金銀器</localLevel></type>
  <format><material>銀</material><material>金</material></format>
  <title><main>舞馬銜杯紋銀壺</main></title>
  <description><abstract><briefIntroduction>壺形仿皮囊，兩面各有一匹屈膝銜杯的舞馬。1970年出自西安何家村窖藏。</briefIntroduction></abstract><place>陝西西安</place><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>舞馬紋</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>錘揲</category></technique><technique><seriesNumber>2</seriesNumber><category>鎏金</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐 8世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A022</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>長安</placeOfEvent></spatial></coverage>
  <rights><ownerName>陝西歷史博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>翠玉</material></format>
  <title><main>翠玉白菜</main><alternative>Jadeite Cabbage</alternative></title>
  <description><acquisition><acqPrice>示範價格 25553 元（虛構）</acqPrice></acquisition><abstract><briefIntroduction>利用玉料天然的白、綠兩色雕成菜幫與菜葉，葉上停著兩隻草蟲。原陳設於紫禁城永和宮。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><position>葉</position><category>螽斯</category><category>蝗蟲</category></decoration><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>巧雕</category></technique><technique><seriesNumber>2</seriesNumber><category>圓雕</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A023</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>碧石</material></format>
  <title><main>肉形石</main><alternative>Meat-shaped Stone</alternative></title>
  <description><abstract><briefIntroduction>層理分明的石材經鑽孔、染色，看來像一塊帶皮的東坡肉。</briefIntroduction></abstract></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>染色</category></technique><technique><seriesNumber>2</seriesNumber><category>巧雕</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A024</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>軟玉</material></format>
  <title><main>玉琮王</main></title>
  <description><abstract><briefIntroduction>外方內圓的寬矮大琮，四面直槽內刻有細密的神人獸面。1986年出自反山墓地。</briefIntroduction></abstract><place>浙江餘杭</place><decoration><seriesNumber>1</seriesNumber><position>直槽</position><category>神人獸面紋</category></decoration></description>
  <subject><subjectDescriptor><function>禮器</function><technique><seriesNumber>1</seriesNumber><category>淺浮雕</category></technique><technique><seriesNumber>2</seriesNumber><category>陰刻</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>新石器時代 良渚文化</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A025</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>浙江省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>玉</material></format>
  <title><main>玉龍</main></title>
  <description><abstract><briefIntroduction>墨綠色的龍身彎成C形，吻部前伸，頸後有上捲的長鬣。</briefIntroduction></abstract><place>內蒙古翁牛特旗</place></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>圓雕</category></technique><technique><seriesNumber>2</seriesNumber><category>鑽孔</category></technique></subjectDescriptor><keywords>龍</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>新石器時代 紅山文化</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A026</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>軟玉</material></format>
  <title><main>玉豬龍</main></title>
  <description><abstract><briefIntroduction>紅山文化常見的佩飾，大耳圓眼，身軀蜷曲成環，背上穿孔。</briefIntroduction></abstract></description>
  <subject><subjectDescriptor><function>佩飾</function><technique><seriesNumber>1</seriesNumber><category>琢磨</category></technique><technique><seriesNumber>2</seriesNumber><category>鑽孔</category></technique></subjectDescriptor><keywords>紅山文化</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>約西元前3500-3000年</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A027</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>軟玉</material></format>
  <title><main>穀紋玉璧</main></title>
  <description><abstract><briefIntroduction>扁圓中孔，兩面排滿凸起的穀粒。璧用於祭祀、朝聘，也用於隨葬。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><position>兩面</position><category>穀紋</category></decoration></description>
  <subject><subjectDescriptor><function>禮器</function><technique><seriesNumber>1</seriesNumber><category>浮雕</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>戰國</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A028</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>玉</material><material>金</material></format>
  <title><main>劉勝金縷玉衣</main></title>
  <description><abstract><briefIntroduction>以金絲把兩千多片玉編綴成人形，是中山靖王劉勝的殮服。</briefIntroduction></abstract><place>河北滿城</place></description>
  <subject><subjectDescriptor><function>葬具</function><technique><seriesNumber>1</seriesNumber><category>鑽孔</category></technique><technique><seriesNumber>2</seriesNumber><category>編綴</category></technique><personalName>劉勝</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A029</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>河北博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>青玉</material></format>
  <title><main>角形玉杯</main></title>
  <description><abstract><briefIntroduction>整塊玉雕成獸角形，杯身盤繞夔龍，出自南越王趙眜墓。</briefIntroduction></abstract><place>廣東廣州</place><decoration><seriesNumber>1</seriesNumber><position>杯身</position><category>夔龍紋</category><category>勾連雲紋</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>浮雕</category></technique><technique><seriesNumber>2</seriesNumber><category>陰刻</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A030</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>南越王博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel><localLevel>璽印</localLevel></type>
  <format><material>白玉</material></format>
  <title><main>皇后之璽</main></title>
  <description><abstract><briefIntroduction>印鈕雕作螭虎，1968年在咸陽發現。因地點鄰近長陵，有人推測與呂后有關。</briefIntroduction></abstract><place>陝西咸陽</place><inscription><seriesNumber>1</seriesNumber><position>印面</position><category>印文</category><style>篆書</style><content><inscriptionCFullText>皇后之璽</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>鈕</position><category>螭虎</category></decoration><decoration><seriesNumber>2</seriesNumber><position>四側</position><category>雲紋</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>陰刻</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A031</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>陝西歷史博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>玉器</localLevel></type>
  <format><material>和闐玉</material></format>
  <title><main>大禹治水圖玉山</main></title>
  <description><abstract><briefIntroduction>新疆密勒塔山的巨大玉料運到揚州，雕成眾人開山導水的場面，陳設於樂壽堂。</briefIntroduction></abstract><place>江蘇揚州</place><inscription><seriesNumber>1</seriesNumber><position>背面</position><category>御製詩</category></inscription><decoration><seriesNumber>1</seriesNumber><category>山水</category><category>人物</category></decoration></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>圓雕</category></technique><technique><seriesNumber>2</seriesNumber><category>浮雕</category></technique><personalName>大禹</personalName><personalName>乾隆皇帝</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清乾隆五十二年(1787)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A032</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>汝窯 青瓷無紋水仙盆</main></title>
  <description><acquisition><acqPrice>示範價格 36663 元（虛構）</acqPrice></acquisition><physicalDesc><glazeColor>天青</glazeColor></physicalDesc><abstract><briefIntroduction>橢圓形淺盆下承四個雲頭足。釉面勻潤而沒有開片，在傳世汝瓷中十分少見。</briefIntroduction></abstract><place>河南寶豐</place><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>乾隆御製詩</category></inscription><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>支釘燒</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A033</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>汝窯 青瓷蓮花式溫碗</main></title>
  <description><physicalDesc><glazeColor>天青</glazeColor></physicalDesc><abstract><briefIntroduction>碗身作十瓣蓮花，釉面佈滿細碎開片。原與注壺成套，盛熱水以溫酒。</briefIntroduction></abstract><place>河南寶豐</place></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>支釘燒</category></technique></subjectDescriptor><keywords>蓮花</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋 11世紀末至12世紀初</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A034</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>定窯 白瓷嬰兒枕</main></title>
  <description><physicalDesc><glazeColor>牙白</glazeColor></physicalDesc><abstract><briefIntroduction>孩童側首伏在榻上，雙腳交疊翹起，背部便是枕面。</briefIntroduction></abstract><place>河北曲陽</place></description>
  <subject><subjectDescriptor><function>寢具</function><technique><seriesNumber>1</seriesNumber><category>模印</category></technique><technique><seriesNumber>2</seriesNumber><category>刻劃</category></technique></subjectDescriptor><keywords>孩兒枕</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A035</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>官窯 青瓷琮式瓶</main></title>
  <description><physicalDesc><glazeColor>粉青</glazeColor></physicalDesc><abstract><briefIntroduction>造形取自古代玉琮，厚釉上有疏朗的開片，反映宋人好古的風氣。</briefIntroduction></abstract><place>浙江杭州</place></description>
  <subject><subjectDescriptor><function>花器</function><technique><seriesNumber>1</seriesNumber><category>多次施釉</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A036</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>哥窯 魚耳爐</main></title>
  <description><physicalDesc><glazeColor>灰青</glazeColor></physicalDesc><abstract><briefIntroduction>爐形仿青銅簋，兩側安魚形耳。釉面深淺兩種裂紋交織，俗稱金絲鐵線。</briefIntroduction></abstract></description>
  <subject><subjectDescriptor><function>香具</function><technique><seriesNumber>1</seriesNumber><category>開片</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋至元</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A037</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>鈞窯 天藍釉紫斑盌</main></title>
  <description><physicalDesc><glazeColor>天藍</glazeColor><glazeColor>紫紅</glazeColor></physicalDesc><abstract><briefIntroduction>乳濁的藍釉上點染含銅的彩料，燒成後暈散為紫紅色斑。</briefIntroduction></abstract><place>河南禹州</place></description>
  <subject><subjectDescriptor><function>食器</function><technique><seriesNumber>1</seriesNumber><category>窯變</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>金-元</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A038</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>陶瓷</material></format>
  <title><main>建窯 曜變天目茶碗</main><alternative>稻葉天目</alternative></title>
  <description><physicalDesc><glazeColor>黑</glazeColor></physicalDesc><abstract><briefIntroduction>黑釉內壁浮現成群圓斑，斑的周圍泛出藍色虹彩。曾由稻葉家收藏，現為日本國寶。</briefIntroduction></abstract><place>福建建陽</place></description>
  <subject><subjectDescriptor><function>茶器</function><technique><seriesNumber>1</seriesNumber><category>窯變</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋 12-13世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A039</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>靜嘉堂文庫美術館</ownerName><ownerCountry>日本</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>龍泉窯 青瓷鳳耳瓶</main></title>
  <description><physicalDesc><glazeColor>粉青</glazeColor></physicalDesc><abstract><briefIntroduction>盤口直頸，頸側貼一對鳳首形耳。這類青瓷大量輸往日本，稱為砧青瓷。</briefIntroduction></abstract><place>浙江龍泉</place><decoration><seriesNumber>1</seriesNumber><position>耳</position><category>鳳</category></decoration></description>
  <subject><subjectDescriptor><function>花器</function><technique><seriesNumber>1</seriesNumber><category>貼塑</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A040</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>龍泉窯 青瓷褐斑玉壺春瓶</main></title>
  <description><physicalDesc><glazeColor>青</glazeColor></physicalDesc><abstract><briefIntroduction>青釉上散佈鐵褐色斑點，日本稱為飛青瓷，並指定為國寶。</briefIntroduction></abstract><place>浙江龍泉</place></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>點彩</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元 14世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A041</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>大阪市立東洋陶磁美術館</ownerName><ownerCountry>日本</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>陶瓷</material></format>
  <title><main>磁州窯 白地黑花牡丹紋梅瓶</main></title>
  <description><abstract><briefIntroduction>胎上先敷白色化妝土，再用黑彩畫牡丹，是北方民窯常見的作法。</briefIntroduction></abstract><place>河北磁縣</place><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>牡丹紋</category></decoration></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>化妝土</category></technique><technique><seriesNumber>2</seriesNumber><category>釉下彩</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>金</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A042</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>越窯 秘色瓷八稜瓶</main></title>
  <description><physicalDesc><glazeColor>青綠</glazeColor></physicalDesc><abstract><briefIntroduction>長頸，腹部起八道凸稜，釉色青綠。同式的瓶曾在法門寺地宮出土。</briefIntroduction></abstract><place>浙江慈溪上林湖</place></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>匣缽裝燒</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>晚唐</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A043</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>陶</material></format>
  <title><main>三彩駱駝載樂俑</main></title>
  <description><physicalDesc><glazeColor>黃</glazeColor><glazeColor>綠</glazeColor><glazeColor>藍</glazeColor><glazeColor>白</glazeColor></physicalDesc><abstract><briefIntroduction>駱駝背上鋪著毯子，一隊樂人圍坐演奏，中間立一名女子。</briefIntroduction></abstract><place>陝西西安</place></description>
  <subject><subjectDescriptor><function>明器</function><technique><seriesNumber>1</seriesNumber><category>低溫鉛釉</category></technique></subjectDescriptor><keywords>唐三彩</keywords><keywords>絲路</keywords><keywords>音樂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>盛唐</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A044</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>陝西歷史博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>陶</material></format>
  <title><main>人面魚紋彩陶盆</main></title>
  <description><abstract><briefIntroduction>紅陶盆內壁以黑彩畫人面與魚，出土時覆蓋在兒童甕棺上。</briefIntroduction></abstract><place>陝西西安半坡</place><decoration><seriesNumber>1</seriesNumber><position>內壁</position><category>人面紋</category><category>魚紋</category></decoration></description>
  <subject><subjectDescriptor><function>葬具</function><technique><seriesNumber>1</seriesNumber><category>彩繪</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>新石器時代 仰韶文化</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A045</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國國家博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><extent><quantity>2件</quantity></extent><material>瓷</material></format>
  <title><main>青花雲龍紋象耳瓶</main><alternative>大維德瓶</alternative><alternative>The David Vases</alternative></title>
  <description><abstract><briefIntroduction>頸部題記寫明施主與供奉的年月，因而成為辨認元青花的標準器。屬大維德基金會藏品。</briefIntroduction></abstract><place>江西景德鎮</place><inscription><seriesNumber>1</seriesNumber><position>頸</position><category>供養題記（節錄）</category><style>楷書</style><content><inscriptionCFullText>至正十一年</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>雲龍紋</category></decoration><decoration><seriesNumber>2</seriesNumber><position>頸</position><category>蕉葉紋</category><category>鳳紋</category></decoration></description>
  <subject><subjectDescriptor><function>供器</function><technique><seriesNumber>1</seriesNumber><category>青花</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元至正十一年(1351)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A046</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>大英博物館</ownerName><ownerCountry>英國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>青花龍紋天球瓶</main></title>
  <description><abstract><briefIntroduction>直頸圓腹，一條三爪龍回首繞行瓶身。進口鈷料發色濃豔，帶有鐵褐色斑。</briefIntroduction></abstract><place>江西景德鎮</place><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>龍紋</category><category>蓮花紋</category></decoration></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>青花</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 永樂</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A047</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>甜白釉僧帽壺</main></title>
  <description><physicalDesc><glazeColor>甜白</glazeColor></physicalDesc><abstract><briefIntroduction>壺口形似僧帽，前出鴨嘴狀的流，造形源自西藏的金屬器。</briefIntroduction></abstract><place>江西景德鎮</place></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>暗花</category></technique></subjectDescriptor><keywords>藏傳佛教</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明永樂年間</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A048</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>鬥彩雞缸杯</main><alternative>Chicken Cup</alternative></title>
  <description><acquisition><acqPrice>示範價格 54439 元（虛構）</acqPrice></acquisition><abstract><briefIntroduction>小杯外壁畫公雞、母雞帶小雞覓食。先以青花勾輪廓，再於釉上填彩。</briefIntroduction></abstract><place>江西景德鎮</place><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>楷書</style><content><inscriptionCFullText>大明成化年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>外壁</position><category>子母雞</category><category>花卉</category></decoration><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><function>酒器</function><technique><seriesNumber>1</seriesNumber><category>鬥彩</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 成化</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A049</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>五彩魚藻紋蓋罐</main></title>
  <description><abstract><briefIntroduction>橙紅色的鯉魚游在蓮荷與水草之間，色彩濃烈。</briefIntroduction></abstract><place>江西景德鎮</place><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>楷書</style><content><inscriptionCFullText>大明嘉靖年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>魚藻紋</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>五彩</category></technique><technique><seriesNumber>2</seriesNumber><category>青花</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明嘉靖(1522-1566)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A050</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>德化窯 白瓷觀音像</main></title>
  <description><physicalDesc><glazeColor>象牙白</glazeColor></physicalDesc><abstract><briefIntroduction>觀音衣褶流暢，釉色溫潤如象牙。何朝宗是這類瓷塑最有名的匠師。</briefIntroduction></abstract><place>福建德化</place></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>模製</category></technique><technique><seriesNumber>2</seriesNumber><category>捏塑</category></technique><personalName>何朝宗</personalName></subjectDescriptor><keywords>佛教</keywords><keywords>觀音</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明末 17世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A051</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>郎窯紅釉觀音尊</main></title>
  <description><physicalDesc><glazeColor>寶石紅</glazeColor></physicalDesc><abstract><briefIntroduction>高溫銅紅釉向下垂流，口沿露白，到足邊而止。窯名來自督理窯務的郎廷極。</briefIntroduction></abstract><place>江西景德鎮</place></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>高溫銅紅釉</category></technique><personalName>郎廷極</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 康熙</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A052</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>琺瑯彩山水碗</main></title>
  <description><abstract><briefIntroduction>景德鎮燒成的白瓷送進宮中，由造辦處畫上山水、題寫詩句後再次入窯。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>宋體</style><content><inscriptionCFullText>雍正年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>外壁</position><category>山水</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>琺瑯彩</category></technique></subjectDescriptor><keywords>造辦處</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 雍正</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A053</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>霽青描金游魚轉心瓶</main></title>
  <description><physicalDesc><glazeColor>霽青</glazeColor></physicalDesc><abstract><briefIntroduction>瓶分內外兩層，轉動瓶頸，可從外瓶的開口看見內瓶上的金魚游過。</briefIntroduction></abstract><place>江西景德鎮</place><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>篆書</style><content><inscriptionCFullText>大清乾隆年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>內瓶</position><category>金魚</category><category>水草</category></decoration></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>描金</category></technique><technique><seriesNumber>2</seriesNumber><category>粉彩</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 乾隆</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A054</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>瓷</material></format>
  <title><main>各種釉彩大瓶</main></title>
  <description><abstract><briefIntroduction>從口到足分段施用十多種釉彩，須經高溫、低溫多次燒造，俗稱瓷母。</briefIntroduction></abstract><place>江西景德鎮</place><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>篆書</style><content><inscriptionCFullText>大清乾隆年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>吉祥圖案</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>青花</category></technique><technique><seriesNumber>2</seriesNumber><category>鬥彩</category></technique><technique><seriesNumber>3</seriesNumber><category>粉彩</category></technique><technique><seriesNumber>4</seriesNumber><category>描金</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清乾隆(1736-1795)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A055</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>陶瓷器</localLevel></type>
  <format><material>紫砂</material></format>
  <title><main>宜興 紫砂提梁壺</main></title>
  <description><abstract><briefIntroduction>壺身不上釉，以泥片拍打成形。晚明盛行散茶沖泡，宜興壺因此受到文人喜愛。</briefIntroduction></abstract><place>江蘇宜興</place></description>
  <subject><subjectDescriptor><function>茶器</function><technique><seriesNumber>1</seriesNumber><category>拍身筒</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明萬曆間</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A056</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>掐絲琺瑯纏枝蓮紋象耳爐</main></title>
  <description><abstract><briefIntroduction>銅絲盤成纏枝蓮，填入透亮的釉料。象首耳與圈足一般認為是後來配上的。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>纏枝蓮紋</category></decoration></description>
  <subject><subjectDescriptor><function>香具</function><technique><seriesNumber>1</seriesNumber><category>掐絲琺瑯</category></technique><technique><seriesNumber>2</seriesNumber><category>鍍金</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A057</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>掐絲琺瑯雲龍紋蓋罐</main><alternative>Cloisonné jar with dragons</alternative></title>
  <description><abstract><briefIntroduction>藍地上一條巨龍穿行雲間，銘文表明由宮廷的御用監製造。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>口沿</position><category>款識</category><style>楷書</style><content><inscriptionCFullText>大明宣德年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>腹及蓋</position><category>雲龍紋</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>掐絲琺瑯</category></technique><technique><seriesNumber>2</seriesNumber><category>鍍金</category></technique></subjectDescriptor><keywords>景泰藍</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 宣德</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A058</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>大英博物館</ownerName><ownerCountry>英國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>掐絲琺瑯番蓮紋盒</main></title>
  <description><acquisition><acqPrice>示範價格 65549 元（虛構）</acqPrice></acquisition><abstract><briefIntroduction>盒身作蓮瓣形，淺藍地上填各色番蓮。景泰藍的俗名即來自這個年號。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>器內</position><category>年款</category><style>楷書</style><content><inscriptionCFullText>大明景泰年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>蓋</position><category>番蓮紋</category></decoration><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>掐絲琺瑯</category></technique><technique><seriesNumber>2</seriesNumber><category>鍍金</category></technique></subjectDescriptor><keywords>景泰藍</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 景泰</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A059</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="collection"><localLevel>琺瑯器</localLevel></type>
  <format><extent><quantity>5件</quantity></extent><material>銅</material><material>琺瑯</material></format>
  <title><main>掐絲琺瑯冰梅紋五供</main></title>
  <description><abstract><briefIntroduction>一爐、二燭臺、二瓶合成一組供器，以銅絲作出冰裂紋，再散點梅花。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><category>冰裂紋</category><category>梅花</category></decoration></description>
  <subject><subjectDescriptor><function>供器</function><technique><seriesNumber>1</seriesNumber><category>掐絲琺瑯</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 康熙</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A060</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>掐絲琺瑯鳧尊</main></title>
  <description><abstract><briefIntroduction>仿古銅器圖譜中的鴨形尊，羽毛用銅絲逐片勾出，再填入彩釉。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><position>器身</position><category>羽紋</category></decoration></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>掐絲琺瑯</category></technique><technique><seriesNumber>2</seriesNumber><category>鍍金</category></technique></subjectDescriptor><keywords>仿古</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 乾隆</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A061</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>掐絲琺琅甪端香薰</main></title>
  <description><abstract><briefIntroduction>獨角瑞獸的頭部可以掀開，腹內焚香，煙從口中吐出。宮中常成對擺在寶座兩旁。</briefIntroduction></abstract></description>
  <subject><subjectDescriptor><function>香具</function><technique><seriesNumber>1</seriesNumber><category>掐絲琺瑯</category></technique><technique><seriesNumber>2</seriesNumber><category>鍍金</category></technique></subjectDescriptor><keywords>景泰藍</keywords><keywords>瑞獸</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 18世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A062</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>畫琺瑯牡丹紋碗</main></title>
  <description><abstract><briefIntroduction>黃地上畫盛開的牡丹。畫琺瑯自歐洲傳入，康熙朝在宮中試燒成功。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>楷書</style><content><inscriptionCFullText>康熙御製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>外壁</position><category>牡丹紋</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>畫琺瑯</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清康熙晚期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A063</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>琺瑯器</localLevel></type>
  <format><material>銅</material><material>琺瑯</material></format>
  <title><main>畫琺瑯西洋人物鼻煙壺</main></title>
  <description><abstract><briefIntroduction>兩面開光內畫歐洲仕女，臉部用明暗暈染表現立體感。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>年款</category><style>楷書</style><content><inscriptionCFullText>乾隆年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>開光</position><category>西洋人物</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>畫琺瑯</category></technique></subjectDescriptor><keywords>鼻煙壺</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 乾隆</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A064</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>漆器</localLevel></type>
  <format><material>漆</material><material>木</material></format>
  <title><main>剔紅梔子花紋圓盤</main></title>
  <creator><personalName>張成</personalName><dynasty>元</dynasty><birthPlace>浙江嘉興</birthPlace><role>製作</role></creator>
  <description><abstract><briefIntroduction>厚厚的朱漆上雕一朵盛開的梔子花，枝葉肥厚，磨工圓潤。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>針劃款</category><content><inscriptionCFullText>張成造</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>盤心</position><category>梔子花</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>剔紅</category></technique><technique><seriesNumber>2</seriesNumber><category>雕漆</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A065</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>漆器</localLevel></type>
  <format><material>漆</material><material>木</material></format>
  <title><main>剔紅牡丹紋圓盒</main></title>
  <description><abstract><briefIntroduction>蓋面滿雕層疊的牡丹，花葉間露出黃漆地，是明初官作雕漆的典型。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>外底</position><category>針劃款</category><content><inscriptionCFullText>大明永樂年製</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>蓋</position><category>牡丹紋</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>剔紅</category></technique><technique><seriesNumber>2</seriesNumber><category>雕漆</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明永樂(1403-1424)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A066</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>漆器</localLevel></type>
  <format><material>漆</material><material>木</material></format>
  <title><main>君幸食狸貓紋漆盤</main></title>
  <description><abstract><briefIntroduction>馬王堆漢墓出土的食盤，黑漆地上畫有狸貓，並寫著勸客進食的話。</briefIntroduction></abstract><place>湖南長沙</place><inscription><seriesNumber>1</seriesNumber><position>盤內</position><category>漆書</category><content><inscriptionCFullText>君幸食</inscriptionCFullText></content></inscription><decoration><seriesNumber>1</seriesNumber><position>盤內</position><category>狸貓紋</category><category>雲紋</category></decoration></description>
  <subject><subjectDescriptor><function>食器</function><technique><seriesNumber>1</seriesNumber><category>髹漆</category></technique><technique><seriesNumber>2</seriesNumber><category>彩繪</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢早期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A067</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>湖南博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>漆器</localLevel></type>
  <format><material>漆</material><material>木</material></format>
  <title><main>彩繪鴛鴦形漆盒</main></title>
  <description><abstract><briefIntroduction>盒作鴛鴦形，頭頸可以轉動，腹側畫撞鐘與擊鼓起舞的場面。出自曾侯乙墓。</briefIntroduction></abstract><place>湖北隨州</place><decoration><seriesNumber>1</seriesNumber><position>腹</position><category>樂舞圖</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>髹漆</category></technique><technique><seriesNumber>2</seriesNumber><category>彩繪</category></technique></subjectDescriptor><keywords>音樂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>戰國早期</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A068</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>湖北省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>樂器</localLevel></type>
  <format><material>紫檀</material><material>螺鈿</material><material>玳瑁</material></format>
  <title><main>螺鈿紫檀五絃琵琶</main></title>
  <description><abstract><briefIntroduction>捍撥上嵌出騎駱駝彈琵琶的人物，背面滿飾寶相花，是聖武天皇的遺物。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><position>背</position><category>寶相花</category></decoration></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>螺鈿</category></technique><technique><seriesNumber>2</seriesNumber><category>鑲嵌</category></technique></subjectDescriptor><keywords>絲路</keywords><keywords>音樂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐 8世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A069</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>正倉院</ownerName><ownerCountry>日本</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>半兩</main></title>
  <description><abstract><briefIntroduction>圓形方孔，秦統一後通行全國，奠定此後兩千年銅錢的形制。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>小篆</style><content><inscriptionCFullText>半兩</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>秦</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A070</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>五銖</main></title>
  <description><abstract><briefIntroduction>漢武帝時開始鑄行，周緣有郭以防磨取銅屑，歷代沿用至唐初。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>篆書</style><content><inscriptionCFullText>五銖</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function><technique><seriesNumber>1</seriesNumber><category>範鑄</category></technique><personalName>漢武帝</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西漢元狩五年(前118)始鑄</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A071</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>開元通寶</main></title>
  <description><abstract><briefIntroduction>錢名不再標示重量，開元也不是年號。錢文相傳由歐陽詢書寫。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>隸書</style><content><inscriptionCFullText>開元通寶</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function><personalName>歐陽詢</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐武德四年(621)始鑄</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A072</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>元豐通寶</main></title>
  <description><abstract><briefIntroduction>宋神宗時的小平錢，錢文為篆書，旋讀。鑄量很大，也流通到日本與東南亞。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>篆書</style><content><inscriptionCFullText>元豐通寶</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function></subjectDescriptor><keywords>對錢</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋元豐年間(1078-1085)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A073</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>元豐通寶</main></title>
  <description><abstract><briefIntroduction>行書折二錢，與同樣大小的篆書錢配成對錢。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>行書</style><content><inscriptionCFullText>元豐通寶</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function></subjectDescriptor><keywords>對錢</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋 元豐</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A074</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>青銅</material></format>
  <title><main>大觀通寶</main></title>
  <description><abstract><briefIntroduction>錢文是宋徽宗的瘦金書，筆畫細勁，歷來受藏家看重。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>瘦金體</style><content><inscriptionCFullText>大觀通寶</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function><personalName>宋徽宗</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋大觀年間</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A075</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>錢幣</localLevel></type>
  <format><material>黃銅</material></format>
  <title><main>康熙通寶</main></title>
  <description><abstract><briefIntroduction>正面鑄漢文錢名，背面以滿文標明戶部寶泉局。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>正面</position><category>錢文</category><style>楷書</style><content><inscriptionCFullText>康熙通寶</inscriptionCFullText></content></inscription><inscription><seriesNumber>2</seriesNumber><position>背面</position><category>局名</category><style>滿文</style></inscription></description>
  <subject><subjectDescriptor><function>貨幣</function><technique><seriesNumber>1</seriesNumber><category>翻砂</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>1662-1722</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A076</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>文具</localLevel></type>
  <format><material>端石</material></format>
  <title><main>端石雲龍紋硯</main></title>
  <description><abstract><briefIntroduction>紫色石質細潤，硯池周圍雕雲龍。端硯產於肇慶，與歙硯齊名。</briefIntroduction></abstract><place>廣東肇慶</place><decoration><seriesNumber>1</seriesNumber><position>硯池</position><category>雲龍紋</category></decoration></description>
  <subject><subjectDescriptor><function>文房用具</function><technique><seriesNumber>1</seriesNumber><category>浮雕</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 18世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A077</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>文具</localLevel></type>
  <format><material>油煙</material><material>膠</material></format>
  <title><main>程君房款 百子圖墨</main></title>
  <creator><personalName>程君房</personalName><dynasty>明</dynasty><birthPlace>安徽歙縣</birthPlace><role>製墨</role></creator>
  <description><abstract><briefIntroduction>圓墨兩面模印孩童嬉戲。程君房是徽州製墨名家，另刊有《程氏墨苑》。</briefIntroduction></abstract><decoration><seriesNumber>1</seriesNumber><category>嬰戲圖</category></decoration></description>
  <subject><subjectDescriptor><function>文房用具</function><technique><seriesNumber>1</seriesNumber><category>模印</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明萬曆間</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A078</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>文具</localLevel><localLevel>璽印</localLevel></type>
  <format><material>田黃石</material></format>
  <title><main>田黃三聯印</main></title>
  <description><abstract><briefIntroduction>一塊田黃雕出三方印與相連的石鏈，環環可以活動。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>印面</position><category>印文</category><style>篆書</style><content><inscriptionCFullText>乾隆宸翰</inscriptionCFullText></content></inscription><inscription><seriesNumber>2</seriesNumber><position>印面</position><category>印文</category><style>篆書</style><content><inscriptionCFullText>樂天</inscriptionCFullText></content></inscription><inscription><seriesNumber>3</seriesNumber><position>印面</position><category>印文</category><style>篆書</style><content><inscriptionCFullText>惟精惟一</inscriptionCFullText></content></inscription></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>鏤雕</category></technique><technique><seriesNumber>2</seriesNumber><category>篆刻</category></technique><personalName>乾隆皇帝</personalName><personalName>溥儀</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 乾隆</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A079</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>雕刻</localLevel></type>
  <format><material>橄欖核</material></format>
  <title><main>雕橄欖核舟</main></title>
  <creator><personalName>陳祖章</personalName><dynasty>清</dynasty><birthPlace>廣東</birthPlace><role>雕刻</role></creator>
  <description><acquisition><acqPrice>示範價格 88880 元（虛構）</acqPrice></acquisition><abstract><briefIntroduction>一枚果核雕成小船，載著蘇東坡等八人，艙窗可以開合，船底刻〈後赤壁賦〉。</briefIntroduction></abstract><inscription><seriesNumber>1</seriesNumber><position>船底</position><category>刻文</category><content><inscriptionCFullText>後赤壁賦</inscriptionCFullText></content></inscription><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><technique><seriesNumber>1</seriesNumber><category>微雕</category></technique><personalName>蘇軾</personalName></subjectDescriptor><keywords>赤壁</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清乾隆二年(1737)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A080</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
<antiqua>
  <type aggregationLevel="item"><localLevel>雕刻</localLevel></type>
  <format><material>象牙</material></format>
  <title><main>鏤雕象牙雲龍紋套球</main><alternative>鬼工球</alternative></title>
  <description><abstract><briefIntroduction>由一塊象牙向內逐層鏤空，各層圓球都能轉動，是廣東牙匠的絕活。</briefIntroduction></abstract><place>廣東廣州</place><decoration><seriesNumber>1</seriesNumber><position>外層</position><category>雲龍紋</category></decoration></description>
  <subject><subjectDescriptor><function>陳設</function><technique><seriesNumber>1</seriesNumber><category>鏤雕</category></technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 19世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-A081</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</antiqua>
</records>
