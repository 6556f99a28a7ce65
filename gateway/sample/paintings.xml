<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample data, not a museum's catalogue. It may hold mistakes: do not cite it.
     Accession numbers, cataloguing dates, prices, conditions and grades are made up.
     示範資料，由語言模型撰寫，並非任何博物館的藏品目錄，請勿引用。 -->
<records>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>谿山行旅圖</main><alternative>Travelers among Mountains and Streams</alternative></title>
  <creator><personalName>范寬</personalName><dynasty>北宋</dynasty><birthPlace>陝西華原</birthPlace></creator>
  <description><acquisition><acqPrice>示範價格 1111 元（虛構）</acqPrice></acquisition><physicalDesc><color>淺設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>巨峰迎面矗立，一線瀑布直落，山腳有驢隊走過。1958年在樹葉間發現畫家的簽名。</abstract><sealType><fromArtist><artistInscription>范寬</artistInscription></fromArtist><aboutColophon><colophonWriter>董其昌</colophonWriter><colophonSeal>宗伯學士</colophonSeal><colophonSeal>董氏玄宰</colophonSeal><colophonFullText>北宋范中立谿山行旅圖</colophonFullText></aboutColophon><fromCollector>忠孝之家</fromCollector><fromCollector>乾隆御覽之寶</fromCollector></sealType><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>行旅</secondarySubject><secondarySubject>瀑布</secondarySubject><technique>雨點皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋 11世紀初</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P001</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isReferenceOf><collectionCatalogue>石渠寶笈</collectionCatalogue></isReferenceOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>早春圖</main><alternative>Early Spring</alternative></title>
  <creator><personalName>郭熙</personalName><dynasty>北宋</dynasty><birthPlace>河南溫縣</birthPlace></creator>
  <description><physicalDesc><color>淺設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>雪融之後，霧氣在山谷間升起。一幅之中兼有高遠、深遠與平遠。</abstract><sealType><fromArtist><artistInscription>早春。壬子年郭熙畫</artistInscription><artistSeal>郭熙筆</artistSeal></fromArtist><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter><colophonSeal>乾隆宸翰</colophonSeal><colophonFullText>樹纔發葉溪開凍，樓閣仙居最上層。（節錄）</colophonFullText></aboutColophon><fromCollector>明昌御覽</fromCollector><fromCollector>乾隆御覽之寶</fromCollector></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>春景</secondarySubject><technique>捲雲皴</technique><technique>蟹爪枝</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋熙寧五年(1072)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P002</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>萬壑松風圖</main><alternative>Wind in Pines among a Myriad Valleys</alternative></title>
  <creator><personalName>李唐</personalName><dynasty>宋</dynasty><birthPlace>河陽</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>堅硬的岩壁下松林茂密，年款寫在遠處的一座石峰上。</abstract><sealType><fromArtist><artistInscription>皇宋宣和甲辰春河陽李唐筆</artistInscription></fromArtist></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>松</secondarySubject><secondarySubject>流泉</secondarySubject><technique>斧劈皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋宣和六年(1124)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P003</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>清明上河圖</main><alternative>Along the River during the Qingming Festival</alternative></title>
  <creator><personalName>張擇端</personalName><dynasty>北宋</dynasty><birthPlace>東武</birthPlace></creator>
  <description><acquisition><acqPrice>示範價格 4444 元（虛構）</acqPrice></acquisition><physicalDesc><color>淡設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>從郊野沿汴河一路畫進都城汴京，即今天的開封。虹橋下大船正要放倒桅杆，是全卷最熱鬧的一段。</abstract><sealType><aboutColophon><colophonWriter>張著</colophonWriter></aboutColophon><aboutColophon><colophonWriter>李東陽</colophonWriter></aboutColophon><fromCollector>石渠寶笈</fromCollector><fromCollector>寶笈三編</fromCollector></sealType><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><primarySubject>風俗</primarySubject><secondarySubject>市集</secondarySubject><secondarySubject>舟船</secondarySubject><secondarySubject>橋梁</secondarySubject><technique>界畫</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋 12世紀初</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P004</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isReferenceOf><collectionCatalogue>石渠寶笈三編</collectionCatalogue></isReferenceOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>開封</placeOfEvent><placeOfEvent>汴京</placeOfEvent></spatial></coverage>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>清院本清明上河圖</main><alternative>Along the River during the Qingming Festival, Qing Court Version</alternative></title>
  <creator><personalName>陳枚</personalName><dynasty>清</dynasty></creator>
  <creator><personalName>孫祜</personalName><dynasty>清</dynasty></creator>
  <creator><personalName>金昆</personalName><dynasty>清</dynasty></creator>
  <creator><personalName>戴洪</personalName><dynasty>清</dynasty></creator>
  <creator><personalName>程志道</personalName><dynasty>清</dynasty></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>五位宮廷畫家借北宋開封的舊題，畫入明清的戲臺、店鋪與園林，建築帶有西洋透視。</abstract></description>
  <subject><subjectDescriptor><primarySubject>風俗</primarySubject><secondarySubject>市集</secondarySubject><secondarySubject>宮苑</secondarySubject><technique>界畫</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清乾隆元年(1736)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P005</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isReferenceOf><referenceWork>清明上河圖</referenceWork></isReferenceOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>開封</placeOfEvent></spatial></coverage>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>千里江山圖</main><alternative>A Thousand Li of Rivers and Mountains</alternative></title>
  <creator><personalName>王希孟</personalName><dynasty>北宋</dynasty></creator>
  <description><physicalDesc><color>青綠設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>以石青、石綠畫連綿的山巒與江湖。據蔡京的跋，作者當時只有十八歲。</abstract><sealType><aboutColophon><colophonWriter>蔡京</colophonWriter></aboutColophon><aboutColophon><colophonWriter>溥光</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>江河</secondarySubject><technique>青綠山水</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋政和三年(1113)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P006</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>富春山居圖（無用師卷）</main><alternative>Dwelling in the Fuchun Mountains</alternative></title>
  <creator><personalName>黃公望</personalName><dynasty>元</dynasty><birthPlace>江蘇常熟</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>畫家晚年為道友無用師所作，畫富春江兩岸的山色。清初遭火而斷成兩段，這是較長的後段。</abstract><sealType><aboutColophon><colophonWriter>沈周</colophonWriter></aboutColophon><aboutColophon><colophonWriter>文彭</colophonWriter></aboutColophon><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon><aboutColophon><colophonWriter>鄒之麟</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>漁隱</secondarySubject><technique>披麻皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元至正十年(1350)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P007</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isReferenceOf><referenceWork>剩山圖</referenceWork></isReferenceOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>富春江</placeOfEvent></spatial></coverage>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>剩山圖</main><alternative>The Remaining Mountain</alternative></title>
  <creator><personalName>黃公望</personalName><dynasty>元</dynasty><birthPlace>江蘇常熟</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>〈富春山居圖〉火後分出的卷首，曾歸吳湖帆。2011年與後段在臺北一同展出。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><technique>披麻皴</technique><personalName>吳湖帆</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元至正十年(1350)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P008</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isReferenceOf><referenceWork>富春山居圖（無用師卷）</referenceWork></isReferenceOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>浙江省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>鵲華秋色圖</main><alternative>Autumn Colors on the Qiao and Hua Mountains</alternative></title>
  <creator><personalName>趙孟頫</personalName><dynasty>元</dynasty><birthPlace>浙江吳興</birthPlace></creator>
  <description><acquisition><acqPrice>示範價格 9999 元（虛構）</acqPrice></acquisition><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>為祖籍濟南卻未曾回鄉的友人周密而畫。尖聳的華不注山與渾圓的鵲山分立在水澤兩端。</abstract><sealType><fromArtist><artistSeal>趙氏子昂</artistSeal></fromArtist><aboutColophon><colophonWriter>楊載</colophonWriter></aboutColophon><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon><fromCollector>乾隆御覽之寶</fromCollector><fromCollector>石渠寶笈</fromCollector></sealType><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>秋景</secondarySubject><technique>荷葉皴</technique><personalName>周密</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元元貞元年(1295)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P009</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>濟南</placeOfEvent></spatial></coverage>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>秋郊飲馬圖</main><alternative>Watering Horses in the Autumn Countryside</alternative></title>
  <creator><personalName>趙孟頫</personalName><dynasty>元</dynasty><birthPlace>浙江吳興</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>紅衣牧人趕著馬群到溪邊飲水，設色取法唐人。</abstract><sealType><aboutColophon><colophonWriter>柯九思</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>鞍馬</primarySubject><secondarySubject>秋景</secondarySubject></subjectDescriptor><keywords>馬</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元皇慶元年(1312)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P010</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>水村圖</main><alternative>Water Village</alternative></title>
  <creator><personalName>趙孟頫</personalName><dynasty>元</dynasty><birthPlace>浙江吳興</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>以乾淡的筆墨畫江南的沙洲與矮山，是為錢德鈞而作。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>村居</secondarySubject><technique>披麻皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元大德六年(1302)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P011</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>膽巴碑</main><alternative>Stele for the Imperial Preceptor Danba</alternative></title>
  <creator><personalName>趙孟頫</personalName><dynasty>元</dynasty><birthPlace>浙江吳興</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>奉敕書寫的碑文底稿，記帝師膽巴的事蹟，是趙體楷書晚年的代表。</abstract></description>
  <subject><subjectDescriptor><primarySubject>楷書</primarySubject><secondarySubject>碑文</secondarySubject></subjectDescriptor><keywords>佛教</keywords><keywords>趙體</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元延祐三年(1316)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P012</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>唐風圖</main><alternative>Illustrations to the Odes of Tang</alternative></title>
  <creator><personalName>馬和之</personalName><dynasty>南宋</dynasty><birthPlace>浙江錢塘</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>依《詩經．唐風》各篇一詩一圖，詩文舊傳為宋高宗所書。衣紋飄動，粗細變化明顯。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>詩經</secondarySubject><technique>蘭葉描</technique><technique>螞蝗描</technique><personalName>宋高宗</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋 12世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P013</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>遼寧省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>後赤壁賦圖</main><alternative>Second Ode on the Red Cliff</alternative></title>
  <creator><personalName>馬和之</personalName><dynasty>南宋</dynasty><birthPlace>浙江錢塘</birthPlace></creator>
  <description><physicalDesc><color>淡設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>蘇軾與客人夜裡泛舟，一隻孤鶴掠過江面。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>人物</secondarySubject><secondarySubject>赤壁</secondarySubject><technique>蘭葉描</technique><personalName>蘇軾</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P014</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>豳風圖</main><alternative>Illustrations to the Odes of Bin</alternative></title>
  <creator><personalName>馬和之</personalName><dynasty>南宋</dynasty><birthPlace>浙江錢塘</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>為〈七月〉等詩篇配圖，畫出採桑、耕作與宴飲，屬南宋宮廷的毛詩圖系列。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>詩經</secondarySubject><secondarySubject>農事</secondarySubject><technique>蘭葉描</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>12世紀中葉</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P015</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>大都會藝術博物館</ownerName><ownerCountry>美國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>自書詩卷</main><alternative>Poems in the Poet's Own Hand</alternative></title>
  <creator><personalName>林逋</personalName><dynasty>北宋</dynasty><birthPlace>浙江錢塘</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>隱居西湖孤山的詩人抄錄自己的詩，字形清瘦，行距寬疏。卷後有蘇軾的題詩。</abstract><sealType><aboutColophon><colophonWriter>蘇軾</colophonWriter></aboutColophon><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>詩</secondarySubject></subjectDescriptor><keywords>林和靖</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋天聖元年(1023)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P016</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <coverage><spatial><placeOfEvent>西湖</placeOfEvent></spatial></coverage>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>手札二帖</main><alternative>Two Letters</alternative></title>
  <creator><personalName>林逋</personalName><dynasty>北宋</dynasty><birthPlace>浙江錢塘</birthPlace></creator>
  <description><physicalDesc><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>兩通短簡，筆畫瘦勁，起筆多露出鋒尖。林逋終身不仕，以種梅養鶴聞名。</abstract></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>尺牘</secondarySubject><secondarySubject>露鋒</secondarySubject></subjectDescriptor><keywords>林和靖</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P017</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>葑涇訪古圖</main><alternative>In Search of Antiquity at Fengjing</alternative></title>
  <creator><personalName>董其昌</personalName><dynasty>明</dynasty><birthPlace>松江華亭</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>坡石斜出，明暗對比強烈，可見畫家如何把古人的筆法重新組合。</abstract><sealType><aboutColophon><colophonWriter>陳繼儒</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject></subjectDescriptor><keywords>松江派</keywords><keywords>南北宗</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明萬曆三十年(1602)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P018</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="collection"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>秋興八景圖</main><alternative>Eight Views of Autumn Moods</alternative></title>
  <creator><personalName>董其昌</personalName><dynasty>明</dynasty><birthPlace>松江華亭</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊</formWholeObject></physicalDesc><abstract>八開冊頁畫於江南舟行途中，各開都有畫家的題記。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>秋景</secondarySubject></subjectDescriptor><keywords>松江派</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明萬曆四十八年(1620)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P019</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>上海博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>行書岳陽樓記</main><alternative>Record of Yueyang Tower in Running Script</alternative></title>
  <creator><personalName>董其昌</personalName><dynasty>明</dynasty><birthPlace>松江華亭</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>以大字抄寫范仲淹的名篇，字距疏朗，墨色秀潤。</abstract></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><personalName>范仲淹</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明萬曆間</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P020</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>蛙聲十里出山泉</main><alternative>Frogs Croaking Ten Li down a Mountain Stream</alternative></title>
  <creator><personalName>齊白石</personalName><dynasty>近現代</dynasty><birthPlace>湖南湘潭</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>老舍以查慎行的詩句出題。畫中不見青蛙，只有幾隻蝌蚪順著山泉游下。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>蝌蚪</secondarySubject><technique>寫意</technique><personalName>老舍</personalName><personalName>查慎行</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>1951年</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P021</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>中國現代文學館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>群蝦圖</main><alternative>Shrimps</alternative></title>
  <creator><personalName>齊白石</personalName><dynasty>近現代</dynasty><birthPlace>湖南湘潭</birthPlace></creator>
  <description><acquisition><acqPrice>示範價格 24442 元（虛構）</acqPrice></acquisition><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>淡墨畫出半透明的蝦身，濃墨點睛，不畫水而有游動之感。這是畫家晚年反覆描繪的題材。</abstract><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><primarySubject>水族</primarySubject><secondarySubject>蝦</secondarySubject><technique>寫意</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>民國三十年代</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P022</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="collection"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>花卉草蟲冊</main><alternative>Album of Flowers and Insects</alternative></title>
  <creator><personalName>齊白石</personalName><dynasty>近現代</dynasty><birthPlace>湖南湘潭</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊</formWholeObject></physicalDesc><abstract>大筆揮灑的花葉配上纖毫畢現的昆蟲，工筆與寫意同在一紙。</abstract></description>
  <subject><subjectDescriptor><primarySubject>花卉</primarySubject><secondarySubject>草蟲</secondarySubject><technique>工筆</technique><technique>寫意</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>20世紀前半</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P023</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>快雪時晴帖</main><alternative>Timely Clearing after Snowfall</alternative></title>
  <creator><personalName>王羲之</personalName><dynasty>東晉</dynasty><birthPlace>琅琊臨沂</birthPlace></creator>
  <description><acquisition><acqPrice>示範價格 26664 元（虛構）</acqPrice></acquisition><physicalDesc><formWholeObject>冊</formWholeObject></physicalDesc><abstract>大雪初晴時問候友人的短信。乾隆皇帝把它與〈中秋帖〉、〈伯遠帖〉同藏於三希堂。</abstract><sealType><aboutColophon><colophonWriter>趙孟頫</colophonWriter><colophonSeal>趙氏子昂</colophonSeal></aboutColophon><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter><colophonFullText>神乎技矣</colophonFullText></aboutColophon><fromCollector>紹興</fromCollector><fromCollector>明昌御覽</fromCollector></sealType><transcription>羲之頓首。快雪時晴，佳想安善。未果為結，力不次。王羲之頓首。山陰張侯。</transcription><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>尺牘</secondarySubject><technique>雙鉤填墨</technique></subjectDescriptor><keywords>三希堂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐摹本</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P024</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>中秋帖</main><alternative>Mid-Autumn Letter</alternative></title>
  <creator><personalName>王獻之</personalName><dynasty>東晉</dynasty><birthPlace>琅琊臨沂</birthPlace><role>傳</role></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>筆勢連綿不斷，有一筆書之稱。今多認為是米芾的節臨。</abstract><sealType><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon><fromCollector>三希堂精鑑璽</fromCollector></sealType></description>
  <subject><subjectDescriptor><primarySubject>草書</primarySubject><secondarySubject>尺牘</secondarySubject><personalName>米芾</personalName></subjectDescriptor><keywords>三希堂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>宋臨本</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P025</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>伯遠帖</main><alternative>Letter to Boyuan</alternative></title>
  <creator><personalName>王珣</personalName><dynasty>東晉</dynasty><birthPlace>琅琊臨沂</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>少數公認的東晉名家真蹟，轉折處的用筆清楚可見。</abstract><sealType><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>尺牘</secondarySubject></subjectDescriptor><keywords>三希堂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>東晉</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P026</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>蘭亭序（神龍本）</main><alternative>Preface to the Orchid Pavilion Poems</alternative></title>
  <creator><personalName>王羲之</personalName><dynasty>東晉</dynasty><birthPlace>琅琊臨沂</birthPlace></creator>
  <contributor><personalName>馮承素</personalName><dynasty>唐</dynasty><role>摹（傳）</role></contributor>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>原作寫於永和九年的修禊之會，早已失傳。這件摹本因卷首的神龍半印得名。</abstract><sealType><fromCollector>神龍</fromCollector></sealType><transcription>永和九年，歲在癸丑，暮春之初，會于會稽山陰之蘭亭，脩稧事也。（節錄）</transcription></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>雅集</secondarySubject><technique>雙鉤填墨</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐 7世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P027</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <coverage><spatial><placeOfEvent>紹興</placeOfEvent></spatial></coverage>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>平復帖</main><alternative>Letter on Recovering from Illness</alternative></title>
  <creator><personalName>陸機</personalName><dynasty>西晉</dynasty><birthPlace>吳郡</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>以禿筆寫在麻紙上，談到友人的病情。1956年由張伯駒捐出。</abstract><sealType><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon><aboutColophon><colophonWriter>傅增湘</colophonWriter></aboutColophon><aboutLabel><labelWriter>宋徽宗</labelWriter></aboutLabel></sealType></description>
  <subject><subjectDescriptor><primarySubject>章草</primarySubject><secondarySubject>尺牘</secondarySubject><personalName>張伯駒</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>西晉</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P028</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>祭姪文稿</main><alternative>Draft of a Requiem to My Nephew</alternative></title>
  <creator><personalName>顏真卿</personalName><dynasty>唐</dynasty><birthPlace>京兆萬年</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>悼念死於安史之亂的姪兒季明。塗改與枯筆滿紙，悲憤隨處可見。</abstract><sealType><aboutColophon><colophonWriter>鮮于樞</colophonWriter></aboutColophon><aboutColophon><colophonWriter>張晏</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>祭文</secondarySubject><personalName>顏季明</personalName></subjectDescriptor><keywords>安史之亂</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐乾元元年(758)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P029</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>自敘帖</main><alternative>Autobiography</alternative></title>
  <creator><personalName>懷素</personalName><dynasty>唐</dynasty><birthPlace>湖南零陵</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>自述學書經歷，並引錄名流贈詩。線條細而圓勁，愈到卷末愈奔放。</abstract><sealType><aboutColophon><colophonWriter>杜衍</colophonWriter></aboutColophon><aboutColophon><colophonWriter>蘇轍</colophonWriter></aboutColophon><aboutColophon><colophonWriter>李東陽</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>草書</primarySubject><secondarySubject>狂草</secondarySubject><technique>中鋒</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐大曆十二年(777)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P030</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>書譜</main><alternative>Treatise on Calligraphy</alternative></title>
  <creator><personalName>孫過庭</personalName><dynasty>唐</dynasty></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>既是論書法的名篇，也是學習王羲之一路草書的範本。</abstract><sealType><aboutLabel><labelWriter>宋徽宗</labelWriter></aboutLabel><fromCollector>宣和</fromCollector><fromCollector>政和</fromCollector></sealType></description>
  <subject><subjectDescriptor><primarySubject>草書</primarySubject><secondarySubject>書論</secondarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐垂拱三年(687)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P031</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>黃州寒食帖</main><alternative>寒食帖</alternative><alternative>The Cold Food Observance</alternative></title>
  <creator><personalName>蘇軾</personalName><dynasty>北宋</dynasty><birthPlace>四川眉山</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>貶居黃州第三年所作的兩首詩，字的大小隨情緒起伏。</abstract><sealType><aboutColophon><colophonWriter>黃庭堅</colophonWriter><colophonFullText>東坡此詩似李太白，猶恐太白有未到處。（節錄）</colophonFullText></aboutColophon><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon><aboutColophon><colophonWriter>內藤虎</colophonWriter></aboutColophon><fromCollector>天曆之寶</fromCollector></sealType><transcription>自我來黃州，已過三寒食。年年欲惜春，春去不容惜。（節錄）</transcription></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>詩</secondarySubject></subjectDescriptor><keywords>蘇東坡</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋元豐五年(1082)或稍後</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P032</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <coverage><spatial><placeOfEvent>黃州</placeOfEvent></spatial></coverage>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>前赤壁賦</main><alternative>First Ode on the Red Cliff</alternative></title>
  <creator><personalName>蘇軾</personalName><dynasty>北宋</dynasty><birthPlace>四川眉山</birthPlace></creator>
  <contributor><personalName>文徵明</personalName><dynasty>明</dynasty><birthPlace>江蘇長洲</birthPlace><role>補書</role></contributor>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>作者親筆抄給友人的賦文，卷首殘缺的部分由文徵明補寫。</abstract><sealType><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>行楷</primarySubject><secondarySubject>賦</secondarySubject><secondarySubject>赤壁</secondarySubject></subjectDescriptor><keywords>蘇東坡</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋元豐六年(1083)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P033</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>松風閣詩帖</main><alternative>Poem on the Hall of Pines and Wind</alternative></title>
  <creator><personalName>黃庭堅</personalName><dynasty>北宋</dynasty><birthPlace>洪州分寧</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>遊鄂城西山時所作，詩中懷念已故的蘇軾。長筆畫向四面伸展，有如盪槳。</abstract><sealType><fromCollector>皇姊圖書</fromCollector></sealType></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>詩</secondarySubject><personalName>蘇軾</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋崇寧元年(1102)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P034</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>蜀素帖</main><alternative>Poems on Sichuan Silk</alternative></title>
  <creator><personalName>米芾</personalName><dynasty>北宋</dynasty><birthPlace>湖北襄陽</birthPlace></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>在織有烏絲欄的蜀絹上寫自作詩八首，絹面不易受墨，因而多飛白。</abstract><sealType><aboutColophon><colophonWriter>沈周</colophonWriter></aboutColophon><aboutColophon><colophonWriter>祝允明</colophonWriter></aboutColophon><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>詩</secondarySubject><secondarySubject>露鋒</secondarySubject><technique>側鋒</technique><technique>飛白</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋元祐三年(1088)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P035</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>詩帖</main><alternative>穠芳詩帖</alternative><alternative>Poem in Slender Gold Script</alternative></title>
  <creator><personalName>宋徽宗</personalName><dynasty>北宋</dynasty></creator>
  <description><physicalDesc><formWholeObject>卷</formWholeObject></physicalDesc><abstract>大字瘦金書，每行兩字，起收與轉折都把筆鋒顯露在外。</abstract><sealType><aboutColophon><colophonWriter>陳邦彥</colophonWriter></aboutColophon></sealType><transcription>穠芳依翠萼，煥爛一庭中。（節錄）</transcription></description>
  <subject><subjectDescriptor><primarySubject>楷書</primarySubject><secondarySubject>瘦金體</secondarySubject><secondarySubject>露鋒</secondarySubject><personalName>趙佶</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋 12世紀初</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P036</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="collection"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>宋四家墨寶</main><alternative>Letters by the Four Song Masters</alternative></title>
  <creator><personalName>蔡襄</personalName><dynasty>北宋</dynasty><birthPlace>福建仙遊</birthPlace></creator>
  <creator><personalName>蘇軾</personalName><dynasty>北宋</dynasty><birthPlace>四川眉山</birthPlace></creator>
  <creator><personalName>黃庭堅</personalName><dynasty>北宋</dynasty><birthPlace>洪州分寧</birthPlace></creator>
  <creator><personalName>米芾</personalName><dynasty>北宋</dynasty><birthPlace>湖北襄陽</birthPlace></creator>
  <description><physicalDesc><formWholeObject>冊</formWholeObject></physicalDesc><abstract>把蔡、蘇、黃、米四家的短札合裝成冊。這筆記錄只列出其中一開。</abstract></description>
  <subject><subjectDescriptor><primarySubject>行書</primarySubject><secondarySubject>尺牘</secondarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P037</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><hasPart><partTitle>澄心堂帖</partTitle><partCreator>蔡襄</partCreator></hasPart></relation>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>澄心堂帖</main><alternative>Letter on Chengxintang Paper</alternative></title>
  <creator><personalName>蔡襄</personalName><dynasty>北宋</dynasty><birthPlace>福建仙遊</birthPlace></creator>
  <description><physicalDesc><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>蔡襄附上紙樣，託人照著仿製南唐的澄心堂紙。</abstract></description>
  <subject><subjectDescriptor><primarySubject>行楷</primarySubject><secondarySubject>尺牘</secondarySubject></subjectDescriptor><keywords>造紙</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋嘉祐八年(1063)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P038</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>宋四家墨寶</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>花氣薰人帖</main><alternative>Besotted by Flower Vapors</alternative></title>
  <creator><personalName>黃庭堅</personalName><dynasty>北宋</dynasty><birthPlace>洪州分寧</birthPlace></creator>
  <description><physicalDesc><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>一首七言絕句，說花香幾乎擾亂了禪定，而心境已過中年。</abstract><transcription>花氣薰人欲破禪，心情其實過中年。（節錄）</transcription></description>
  <subject><subjectDescriptor><primarySubject>草書</primarySubject><secondarySubject>詩</secondarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P039</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>女史箴圖</main><alternative>Admonitions of the Court Instructress</alternative></title>
  <creator><personalName>顧愷之</personalName><dynasty>東晉</dynasty><birthPlace>江蘇無錫</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>依張華的文章分段描繪宮廷婦女的德行，線條細勻綿長。</abstract><sealType><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>仕女</secondarySubject><technique>高古游絲描</technique><personalName>張華</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>5至8世紀間摹本</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P040</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>大英博物館</ownerName><ownerCountry>英國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>洛神賦圖</main><alternative>Nymph of the Luo River</alternative></title>
  <creator><personalName>顧愷之</personalName><dynasty>東晉</dynasty><birthPlace>江蘇無錫</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>曹植與洛神相遇、相別的情節在同一卷山水中接連展開。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>神話</secondarySubject><technique>高古游絲描</technique><personalName>曹植</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>宋摹本</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P041</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>洛水</placeOfEvent></spatial></coverage>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>遊春圖</main><alternative>Spring Excursion</alternative></title>
  <creator><personalName>展子虔</personalName><dynasty>隋</dynasty><birthPlace>渤海</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>青綠設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>遊人騎馬、乘船賞春，山石只勾輪廓而不加皴。</abstract><sealType><aboutLabel><labelWriter>宋徽宗</labelWriter></aboutLabel></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>春景</secondarySubject><technique>青綠山水</technique><personalName>張伯駒</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>隋（一說北宋摹本）</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P042</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>步輦圖</main><alternative>Emperor Taizong Receiving the Tibetan Envoy</alternative></title>
  <creator><personalName>閻立本</personalName><dynasty>唐</dynasty><birthPlace>雍州萬年</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>唐太宗坐在宮女抬的步輦上，接見前來請婚的吐蕃使者。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>歷史故事</secondarySubject><personalName>唐太宗</personalName><personalName>祿東贊</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐（一說宋摹本）</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P043</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>長安</placeOfEvent></spatial></coverage>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>五牛圖</main><alternative>Five Oxen</alternative></title>
  <creator><personalName>韓滉</personalName><dynasty>唐</dynasty><birthPlace>長安</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>五頭牛姿態各異，以粗厚的線條勾出筋骨，是年代很早的紙本繪畫。</abstract><sealType><aboutColophon><colophonWriter>趙孟頫</colophonWriter></aboutColophon><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>走獸</primarySubject><secondarySubject>牛</secondarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>唐 8世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P044</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>照夜白圖</main><alternative>Night-Shining White</alternative></title>
  <creator><personalName>韓幹</personalName><dynasty>唐</dynasty></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>唐玄宗的愛馬被繫在木樁上，昂首嘶鳴，四蹄騰踏。</abstract><sealType><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>鞍馬</primarySubject><technique>白描</technique><personalName>唐玄宗</personalName></subjectDescriptor><keywords>馬</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>約750年</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P045</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>大都會藝術博物館</ownerName><ownerCountry>美國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>簪花仕女圖</main><alternative>Court Ladies Wearing Flowered Headdresses</alternative></title>
  <creator><personalName>周昉</personalName><dynasty>唐</dynasty><birthPlace>長安</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>高髻簪花的貴婦披著薄紗，在庭園裡逗犬、賞花。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>仕女</secondarySubject><technique>工筆重彩</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>晚唐至五代</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P046</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>遼寧省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>韓熙載夜宴圖</main><alternative>The Night Revels of Han Xizai</alternative></title>
  <creator><personalName>顧閎中</personalName><dynasty>五代南唐</dynasty><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>用屏風與床榻把夜宴隔成聽樂、觀舞等五段，主人始終神色鬱鬱。</abstract><sealType><aboutColophon><colophonWriter>王鐸</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>宴飲</secondarySubject><secondarySubject>音樂</secondarySubject><technique>工筆重彩</technique><personalName>韓熙載</personalName><personalName>張大千</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋摹本</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P047</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>瀟湘圖</main><alternative>The Xiao and Xiang Rivers</alternative></title>
  <creator><personalName>董源</personalName><dynasty>五代南唐</dynasty><birthPlace>鍾陵</birthPlace><role>傳</role></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>平緩的江南山巒由墨點積成，水邊有人拉網、候船。畫名是董其昌所定。</abstract><sealType><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>漁人</secondarySubject><technique>披麻皴</technique><technique>點子皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>五代 10世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P048</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>雙喜圖</main><alternative>Magpies and Hare</alternative></title>
  <creator><personalName>崔白</personalName><dynasty>北宋</dynasty><birthPlace>濠梁</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>秋風裡兩隻山喜鵲朝野兔鳴叫，兔子停步回望。年款藏在樹幹上。</abstract><sealType><fromArtist><artistInscription>嘉祐辛丑年崔白筆</artistInscription></fromArtist></sealType></description>
  <subject><subjectDescriptor><primarySubject>花鳥</primarySubject><secondarySubject>喜鵲</secondarySubject><secondarySubject>兔</secondarySubject><technique>工筆</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋嘉祐六年(1061)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P049</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>墨竹圖</main><alternative>Ink Bamboo</alternative></title>
  <creator><personalName>文同</personalName><dynasty>北宋</dynasty><birthPlace>梓州永泰</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>一枝倒垂的竹子彎而復起，葉的正背以墨色濃淡區分。</abstract></description>
  <subject><subjectDescriptor><primarySubject>竹</primarySubject></subjectDescriptor><keywords>湖州竹派</keywords><keywords>文人畫</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋 11世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P050</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>瑞鶴圖</main><alternative>Auspicious Cranes</alternative></title>
  <creator><personalName>宋徽宗</personalName><dynasty>北宋</dynasty></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>群鶴盤旋在開封宮城的門樓上空，畫後以瘦金書記下這次祥瑞。</abstract></description>
  <subject><subjectDescriptor><primarySubject>花鳥</primarySubject><secondarySubject>鶴</secondarySubject><secondarySubject>宮殿</secondarySubject><technique>界畫</technique><technique>工筆</technique><personalName>趙佶</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>北宋政和二年(1112)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P051</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>開封</placeOfEvent></spatial></coverage>
  <rights><ownerName>遼寧省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>踏歌圖</main><alternative>Dancing and Singing Peasants</alternative></title>
  <creator><personalName>馬遠</personalName><dynasty>南宋</dynasty><birthPlace>河中</birthPlace></creator>
  <description><physicalDesc><color>淡設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>奇峰之下，幾位帶著醉意的農人在田埂上踏步唱歌。</abstract><sealType><aboutColophon><colophonWriter>宋寧宗</colophonWriter><colophonFullText>宿雨清畿甸，朝陽麗帝城。豐年人樂業，壠上踏歌行。</colophonFullText></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>風俗</secondarySubject><technique>大斧劈皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P052</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="collection"><localLevel>繪畫</localLevel></type>
  <format><material>絹本、紙本</material></format>
  <title><main>名繪集珍冊</main><alternative>Album of Treasured Paintings</alternative></title>
  <creator><personalName>馬遠</personalName><dynasty>南宋</dynasty><birthPlace>河中</birthPlace></creator>
  <creator><personalName>梁楷</personalName><dynasty>南宋</dynasty><birthPlace>東平</birthPlace></creator>
  <description><physicalDesc><formWholeObject>冊</formWholeObject></physicalDesc><abstract>為示範冊與冊頁的關連而編組的畫冊，所列兩開都是真實的作品，實際的裝冊情形請查原藏館。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>人物</secondarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P053</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><hasPart><partTitle>山徑春行圖</partTitle><partCreator>馬遠</partCreator></hasPart><hasPart><partTitle>潑墨仙人圖</partTitle><partCreator>梁楷</partCreator></hasPart></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>山徑春行圖</main><alternative>On a Mountain Path in Spring</alternative></title>
  <creator><personalName>馬遠</personalName><dynasty>南宋</dynasty><birthPlace>河中</birthPlace></creator>
  <description><physicalDesc><color>淡設色</color><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>文士帶著抱琴的童子走在柳下，景物偏在一角，其餘留給空白與詩句。</abstract><sealType><aboutColophon><colophonWriter>宋寧宗</colophonWriter><colophonFullText>觸袖野花多自舞，避人幽鳥不成啼。</colophonFullText></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>人物</secondarySubject><secondarySubject>柳</secondarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋 13世紀初</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P054</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>名繪集珍冊</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>潑墨仙人圖</main><alternative>Immortal in Splashed Ink</alternative></title>
  <creator><personalName>梁楷</personalName><dynasty>南宋</dynasty><birthPlace>東平</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>幾筆濕墨掃出袒腹蹣跚的醉仙，五官擠在寬額之下。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>仙人</secondarySubject><technique>潑墨</technique><technique>減筆</technique></subjectDescriptor><keywords>禪畫</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P055</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>名繪集珍冊</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>溪山清遠圖</main><alternative>Pure and Remote View of Streams and Mountains</alternative></title>
  <creator><personalName>夏圭</personalName><dynasty>南宋</dynasty><birthPlace>浙江錢塘</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>近處的巨岩與遠方的空濛江面交替出現，墨色由濃迅速轉淡。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>江河</secondarySubject><technique>斧劈皴</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋 13世紀</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P056</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>九龍圖</main><alternative>Nine Dragons</alternative></title>
  <creator><personalName>陳容</personalName><dynasty>南宋</dynasty><birthPlace>福建</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>九條龍在雲霧與波濤間出沒，雲氣以潑灑的墨畫成。</abstract><sealType><aboutColophon><colophonWriter>乾隆皇帝</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>龍</primarySubject><secondarySubject>雲水</secondarySubject><technique>潑墨</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>南宋淳祐四年(1244)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P057</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>波士頓美術館</ownerName><ownerCountry>美國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>容膝齋圖</main><alternative>The Rongxi Studio</alternative></title>
  <creator><personalName>倪瓚</personalName><dynasty>元</dynasty><birthPlace>江蘇無錫</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>近岸幾株疏樹、一座空亭，隔著大片水面是低平的遠山。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>空亭</secondarySubject><technique>折帶皴</technique></subjectDescriptor><keywords>元四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明洪武五年(1372)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P058</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>青卞隱居圖</main><alternative>Dwelling in the Qingbian Mountains</alternative></title>
  <creator><personalName>王蒙</personalName><dynasty>元</dynasty><birthPlace>浙江吳興</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>卞山的峰巒扭轉上升，皴點繁密，草堂藏在山坳裡。</abstract><sealType><aboutColophon><colophonWriter>董其昌</colophonWriter></aboutColophon></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>隱居</secondarySubject><technique>解索皴</technique><technique>牛毛皴</technique></subjectDescriptor><keywords>元四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元至正二十六年(1366)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P059</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>上海博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>漁父圖</main><alternative>Fisherman</alternative></title>
  <creator><personalName>吳鎮</personalName><dynasty>元</dynasty><birthPlace>浙江嘉興</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>湖山之間一葉小舟，畫上以草書題漁父詞。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>漁隱</secondarySubject><technique>披麻皴</technique></subjectDescriptor><keywords>元四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元至正二年(1342)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P060</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="collection"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>元代帝半身像冊</main><alternative>Portraits of Yuan Emperors</alternative></title>
  <creator><personalName>佚名</personalName><dynasty>元</dynasty></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊</formWholeObject></physicalDesc><abstract>清宮南薰殿舊藏的蒙元帝王像，每開畫一人。這筆記錄只列出其中兩開。</abstract></description>
  <subject><subjectDescriptor><primarySubject>肖像</primarySubject><secondarySubject>帝王</secondarySubject></subjectDescriptor><keywords>南薰殿</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P061</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><hasPart><partTitle>元太祖像</partTitle></hasPart><hasPart><partTitle>元世祖像</partTitle></hasPart></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>元太祖像</main><alternative>Portrait of Genghis Khan</alternative></title>
  <creator><personalName>佚名</personalName><dynasty>元</dynasty></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>成吉思汗戴皮冠、穿淺色袍，是他去世後追繪的像。</abstract></description>
  <subject><subjectDescriptor><primarySubject>肖像</primarySubject><secondarySubject>帝王</secondarySubject><personalName>成吉思汗</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P062</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>元代帝半身像冊</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>元世祖像</main><alternative>Portrait of Kublai Khan</alternative></title>
  <creator><personalName>佚名</personalName><dynasty>元</dynasty></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>忽必烈面容豐滿，身穿白袍，髮辮結環垂在耳後。</abstract></description>
  <subject><subjectDescriptor><primarySubject>肖像</primarySubject><secondarySubject>帝王</secondarySubject><personalName>忽必烈</personalName></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>元 13世紀末</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P063</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>元代帝半身像冊</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>廬山高圖</main><alternative>Lofty Mount Lu</alternative></title>
  <creator><personalName>沈周</personalName><dynasty>明</dynasty><birthPlace>江蘇長洲</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>為老師陳寬七十歲生日而畫，以廬山比喻他的德望，筆法學王蒙。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>瀑布</secondarySubject><secondarySubject>祝壽</secondarySubject><technique>牛毛皴</technique><personalName>陳寬</personalName></subjectDescriptor><keywords>吳派</keywords><keywords>明四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明成化三年(1467)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P064</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>廬山</placeOfEvent></spatial></coverage>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>古木寒泉圖</main><alternative>Old Trees by a Cold Waterfall</alternative></title>
  <creator><personalName>文徵明</personalName><dynasty>明</dynasty><birthPlace>江蘇長洲</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>狹長的畫面擠滿盤曲的松柏，一道泉水從高處落下。畫家時年八十。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>松柏</secondarySubject><secondarySubject>瀑布</secondarySubject></subjectDescriptor><keywords>吳派</keywords><keywords>明四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明嘉靖二十八年(1549)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P065</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>王蜀宮妓圖</main><alternative>孟蜀宮妓圖</alternative><alternative>Court Ladies of Shu</alternative></title>
  <creator><personalName>唐寅</personalName><dynasty>明</dynasty><birthPlace>江蘇吳縣</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>四名盛裝的宮人等候侍宴，額、鼻與下頷敷白粉。</abstract></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>仕女</secondarySubject><technique>三白法</technique><technique>工筆重彩</technique></subjectDescriptor><keywords>唐伯虎</keywords><keywords>明四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 16世紀初</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P066</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>漢宮春曉圖</main><alternative>Spring Morning in the Han Palace</alternative></title>
  <creator><personalName>仇英</personalName><dynasty>明</dynasty><birthPlace>江蘇太倉</birthPlace></creator>
  <description><acquisition><acqPrice>示範價格 74437 元（虛構）</acqPrice></acquisition><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>后妃宮女在春日裡下棋、奏樂、刺繡，其中穿插畫師為人寫像的情節。</abstract><condition>示範保存現況（虛構）</condition><grade>示範評等（虛構）</grade></description>
  <subject><subjectDescriptor><primarySubject>人物</primarySubject><secondarySubject>仕女</secondarySubject><secondarySubject>宮苑</secondarySubject><technique>工筆重彩</technique><technique>界畫</technique></subjectDescriptor><keywords>明四家</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 嘉靖</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P067</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>墨葡萄圖</main><alternative>Ink Grapes</alternative></title>
  <creator><personalName>徐渭</personalName><dynasty>明</dynasty><birthPlace>浙江山陰</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>藤葉以淋漓的水墨點成，題詩借無人採的葡萄自傷不遇。</abstract><sealType><fromArtist><artistInscription>半生落魄已成翁，獨立書齋嘯晚風。筆底明珠無處賣，閒拋閒擲野藤中。</artistInscription></fromArtist></sealType></description>
  <subject><subjectDescriptor><primarySubject>蔬果</primarySubject><secondarySubject>葡萄</secondarySubject><technique>大寫意</technique><technique>潑墨</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>明 16世紀後半</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P068</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>孔雀竹石圖</main><alternative>Two Peacocks</alternative></title>
  <creator><personalName>朱耷</personalName><dynasty>清</dynasty><birthPlace>江西南昌</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>兩隻孔雀蹲在上大下小的危石上，常被解讀為對官場的譏諷。</abstract><sealType><fromArtist><artistInscription>八大山人</artistInscription></fromArtist></sealType></description>
  <subject><subjectDescriptor><primarySubject>花鳥</primarySubject><secondarySubject>孔雀</secondarySubject><technique>寫意</technique></subjectDescriptor><keywords>八大山人</keywords><keywords>四僧</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清康熙二十九年(1690)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P069</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>搜盡奇峰打草稿圖</main><alternative>Searching Out Marvelous Peaks for My Sketches</alternative></title>
  <creator><personalName>石濤</personalName><dynasty>清</dynasty><birthPlace>廣西全州</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>客居北京時所畫，峰巒間密佈苔點，還可見一段長城。</abstract><sealType><fromArtist><artistInscription>搜盡奇峰打草稿</artistInscription></fromArtist></sealType></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>長城</secondarySubject></subjectDescriptor><keywords>四僧</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清康熙三十年(1691)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P070</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>北京故宮博物院</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>百駿圖</main><alternative>One Hundred Horses</alternative></title>
  <creator><personalName>郎世寧</personalName><dynasty>清</dynasty><birthPlace>義大利米蘭</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>耶穌會畫家以中國的絹與顏料，配合歐洲的明暗和透視，描繪草原上的馬群。</abstract><sealType><fromArtist><artistInscription>雍正六年歲次戊申仲春臣郎世寧恭畫</artistInscription></fromArtist></sealType></description>
  <subject><subjectDescriptor><primarySubject>鞍馬</primarySubject><secondarySubject>放牧</secondarySubject><technique>透視</technique><technique>工筆</technique></subjectDescriptor><keywords>馬</keywords><keywords>Giuseppe Castiglione</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清雍正六年(1728)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P071</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="collection"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>仙萼長春冊</main><alternative>Immortal Blossoms in an Everlasting Spring</alternative></title>
  <creator><personalName>郎世寧</personalName><dynasty>清</dynasty><birthPlace>義大利米蘭</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊</formWholeObject></physicalDesc><abstract>十六開的花鳥冊，色彩明豔。這筆記錄只列出其中兩開。</abstract></description>
  <subject><subjectDescriptor><primarySubject>花鳥</primarySubject></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 雍正</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P072</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><hasPart><partTitle>仙萼長春 牡丹</partTitle><partCreator>郎世寧</partCreator></hasPart><hasPart><partTitle>仙萼長春 罌粟</partTitle><partCreator>郎世寧</partCreator></hasPart></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>仙萼長春 牡丹</main><alternative>Peonies</alternative></title>
  <creator><personalName>郎世寧</personalName><dynasty>清</dynasty><birthPlace>義大利米蘭</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>層層花瓣用細膩的明暗染出厚度。</abstract></description>
  <subject><subjectDescriptor><primarySubject>花卉</primarySubject><secondarySubject>牡丹</secondarySubject><technique>工筆</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 雍正</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P073</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>仙萼長春冊</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>仙萼長春 罌粟</main><alternative>Poppies</alternative></title>
  <creator><personalName>郎世寧</personalName><dynasty>清</dynasty><birthPlace>義大利米蘭</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>冊頁</formWholeObject></physicalDesc><abstract>花朵與葉片的翻轉都經仔細觀察，帶有歐洲植物圖的趣味。</abstract></description>
  <subject><subjectDescriptor><primarySubject>花卉</primarySubject><secondarySubject>罌粟</secondarySubject><technique>工筆</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清 雍正</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P074</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <relation><isPartOf><collection>仙萼長春冊</collection></isPartOf></relation>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>姑蘇繁華圖</main><alternative>盛世滋生圖</alternative><alternative>Prosperous Suzhou</alternative></title>
  <creator><personalName>徐揚</personalName><dynasty>清</dynasty><birthPlace>江蘇蘇州</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>卷</formWholeObject></physicalDesc><abstract>從靈巖山經蘇州城畫到虎丘，沿途店招林立。</abstract><sealType><fromCollector>乾隆御覽之寶</fromCollector></sealType></description>
  <subject><subjectDescriptor><primarySubject>風俗</primarySubject><secondarySubject>市集</secondarySubject><secondarySubject>舟船</secondarySubject><technique>界畫</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清乾隆二十四年(1759)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P075</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>蘇州</placeOfEvent></spatial></coverage>
  <rights><ownerName>遼寧省博物館</ownerName><ownerCountry>中國</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>竹石圖</main><alternative>Bamboo and Rock</alternative></title>
  <creator><personalName>鄭燮</personalName><dynasty>清</dynasty><birthPlace>江蘇興化</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>幾竿瘦竹倚著峭石，題字混合隸、楷，畫家自稱六分半書。</abstract></description>
  <subject><subjectDescriptor><primarySubject>竹</primarySubject><secondarySubject>石</secondarySubject><technique>寫意</technique></subjectDescriptor><keywords>鄭板橋</keywords><keywords>揚州八怪</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>清乾隆年間</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P076</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>法書</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>臨石鼓文</main><alternative>Copy of the Stone Drum Inscriptions</alternative></title>
  <creator><personalName>吳昌碩</personalName><dynasty>清末民初</dynasty><birthPlace>浙江安吉</birthPlace></creator>
  <description><physicalDesc><formWholeObject>冊</formWholeObject></physicalDesc><abstract>吳昌碩數十年反覆臨寫石鼓文，把方整的字形寫得修長而右肩高聳。</abstract></description>
  <subject><subjectDescriptor><primarySubject>篆書</primarySubject><secondarySubject>藏鋒</secondarySubject><technique>中鋒</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>民國初年</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P077</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage><itemLanguage>中文</itemLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>紙本</material></format>
  <title><main>奔馬圖</main><alternative>Galloping Horse</alternative></title>
  <creator><personalName>徐悲鴻</personalName><dynasty>近現代</dynasty><birthPlace>江蘇宜興</birthPlace></creator>
  <description><physicalDesc><color>水墨</color><formWholeObject>軸</formWholeObject></physicalDesc><abstract>駿馬迎面奔來，大筆水墨之中仍有準確的解剖結構。</abstract></description>
  <subject><subjectDescriptor><primarySubject>鞍馬</primarySubject><technique>寫意</technique></subjectDescriptor><keywords>馬</keywords></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>民國30年(1941)</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P078</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <rights><ownerName>示範典藏單位</ownerName><ownerCountry>不詳</ownerCountry></rights>
</calligraphy>
<calligraphy>
  <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
  <format><material>絹本</material></format>
  <title><main>廬山圖</main><alternative>Mount Lu</alternative></title>
  <creator><personalName>張大千</personalName><dynasty>近現代</dynasty><birthPlace>四川內江</birthPlace></creator>
  <description><physicalDesc><color>設色</color><formWholeObject>橫幅</formWholeObject></physicalDesc><abstract>畫家最後的巨作，畫的是他從未登臨的廬山，去世時尚未落款。</abstract></description>
  <subject><subjectDescriptor><primarySubject>山水</primarySubject><secondarySubject>雲霧</secondarySubject><technique>潑墨</technique><technique>潑彩</technique></subjectDescriptor></subject>
  <date><catalogingDate>2026-12-20</catalogingDate><created>1981-1983</created><modified>2026-12-20</modified></date>
  <identifier><accessionNumber>SAMPLE-P079</accessionNumber></identifier>
  <source>示範資料（由語言模型撰寫）</source>
  <language><catalogingLanguage>中文</catalogingLanguage></language>
  <coverage><spatial><placeOfEvent>廬山</placeOfEvent></spatial></coverage>
  <rights><ownerName>國立故宮博物院</ownerName><ownerCountry>中華民國</ownerCountry></rights>
</calligraphy>
</records>
