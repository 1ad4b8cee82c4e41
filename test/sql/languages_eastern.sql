-- The Slavic languages, and Lithuanian, Finnish, Estonian, Hungarian, Turkish and Armenian.
\pset format unaligned
\pset tuples_only on

-- Russian, Ukrainian and Bulgarian
SELECT words_in('ru', 'Он еще не был там, но кто-то из нас уже видел её дом.');
SELECT split_in('ru', 'книга книги книгу книгами, город города городе городов, человек люди,
    ёлка елка, новый новая новых, день дня дней, говорить говорит говорили');
SELECT merged_in('ru', 'стол столица, мир мирный, работа работник, страна странный');
SELECT words_in('uk', 'Він ще не був там, але хтось із нас уже бачив її будинок.');
SELECT split_in('uk', 'книга книги книгу книгами, місто міста містом, рік року років, новий нова нових');
SELECT merged_in('uk', 'робота робітник, мова мовний');
SELECT words_in('bg', 'Той още не е бил там, но някой от нас видя къщата.');
SELECT split_in('bg', 'книга книгата книги книгите, град градът градове, човек хора');
SELECT merged_in('bg', 'работа работник, стол столица');

-- Polish, Czech and Slovak
SELECT words_in('pl', 'On juz tam nie był, ale ktoś z nas sie bał tego psa.');
SELECT split_in('pl', 'dom domu domy domach, kobieta kobiety kobietę kobiet, pies psa,
    miasto miasta mieście, nowy nowa nowych, człowiek ludzie');
SELECT merged_in('pl', 'praca pracownik, dom domowy, las laska');
SELECT words_in('cs', 'On už tam nebyl, ale někdo z nás viděl jejich dům.');
SELECT split_in('cs', 'žena ženy ženou žen, město města městě, člověk lidé, nový nová nových');
SELECT merged_in('cs', 'práce pracovník, město městský');
SELECT words_in('sk', 'On už tam nebol, ale niekto z nás videl ich dom.');
SELECT split_in('sk', 'žena ženy ženou, mesto mesta meste, nový nová nových');
SELECT merged_in('sk', 'práca pracovník, mesto mestský');

-- Croatian, Serbian and Lithuanian
SELECT words_in('hr', 'On još nije bio tamo, ali netko od nas vidi kuću.');
SELECT split_in('hr', 'kuća kuće kuću kućama, grad grada gradu gradovi');
SELECT merged_in('hr', 'rad radnik, grad gradski');
SELECT words_in('sr', 'Он још није био у кући. On još nije bio u gradu.');
SELECT split_in('sr', 'кућа куће кућу, grad grada gradovi');
SELECT words_in('lt', 'Jis dar nebuvo ten, bet mes jau matome namą.');
SELECT split_in('lt', 'namas namo namą namai, knyga knygos knygą knygų');
SELECT merged_in('lt', 'darbas darbininkas');

-- Finnish, Estonian and Hungarian
SELECT words_in('fi', 'Hän ei ole vielä ollut siellä, mutta meillä on talo.');
SELECT split_in('fi', 'talo talon talossa taloon talot taloissa, kaupunki kaupungin kaupungissa');
SELECT split_in('fi', 'päätös päätöksen päätöksiä, päivä päivänä, ikkuna ikkunan ikkunassa,
    ottaa otti otetaan, löytyy löytyi löytynyt, virallinen virallista, talo talossaan');
SELECT merged_in('fi', 'kirja kirjasto, talo talous');
SELECT words_in('et', 'Ta ei ole veel seal olnud, aga meil on maja.');
SELECT split_in('et', 'raamat raamatu raamatuga raamatud, maja majas majast');
SELECT merged_in('et', 'raamat raamatukogu');
SELECT words_in('hu', 'Ő még nem volt ott, de nekünk van egy házunk.');
SELECT split_in('hu', 'ház házak házban házat, város városok városban, alma almát');
SELECT merged_in('hu', 'könyv könyvtár, barát barátság');

-- Turkish and Armenian
SELECT words_in('tr', 'Bu IŞIK ve şu ışık İSTANBUL''da değil, ama İstanbul icin çok güzel.');
SELECT split_in('tr', 'ev evler evde evlerinden, kitap kitabı kitaplar, çocuk çocuğu çocukların');
SELECT merged_in('tr', 'göz gözlük, kitap kitapçı, sıra sır, ad ada adım');
SELECT words_in('hy', 'Նա դեռ այնտեղ չէր, բայց նրանք տուն ունեն։');
SELECT split_in('hy', 'քաղաք քաղաքը քաղաքի քաղաքում քաղաքներ');
SELECT merged_in('hy', 'քաղաք քաղաքացի');
