-- The languages of Asia.
\pset format unaligned
\pset tuples_only on

-- Korean particles are cut, but not the same syllables of a noun.
SELECT words_in('ko', '나는 학교에서는 친구들과 공부했다. 그리고 학교가 좋다.');
SELECT split_in('ko', '학교 학교는 학교를 학교에서 학교로, 사람 사람이 사람들은 사람에게, 책 책을 책이,
    서울 서울로 서울의, 고양이 고양이가 고양이는, 국가 국가가 국가의, 공부 공부하는 공부합니다');
SELECT merged_in('ko', '사과 사고, 국가 국, 어린이 어른, 민주주의 민주, 마을 말, 전문가 전문');

-- Arabic clitics are no part of the key, but the same letters of a root are.
SELECT words_in('ar', 'وهو في البيت، ولكنها لم تكن مع الإمام أمام المدرسة.');
SELECT split_in('ar', 'كتاب الكتاب والكتاب بالكتاب للكتاب كتابه كِتَاب, مدرسة المدرسة مدرستها المدارس,
    وزير الوزير والوزير الوزراء, لغة اللغة للغة اللغات, معلم المعلمون المعلمين, أمر الأوامر,
    بطارية البطارية بالبطارية, بستان البستان, يستخدم سيستخدم, عملية العمليات');
SELECT merged_in('ar', 'كتاب كاتب مكتب مكتبة, وزير زير, بحر حر, بريد يريد, عمل عملي عملية, ستار تار');

-- Hebrew, Persian and Urdu
SELECT words_in('he', 'והוא לא היה שם, אבל הילד שלנו בבית.');
SELECT split_in('he', 'ספר הספר בספר והספר ספרים, ממשלה הממשלה לממשלה');
SELECT split_in('he', 'תלמיד בתלמיד לתלמידים ותלמידיו, בלון הבלון לבלון, בחירות בבחירות שהבחירות,
    תוכנה תוכנת לתוכנות, כלכלי הכלכלית כלכליים, מפעל ממפעל');
SELECT merged_in('he', 'מלך הלך, שלום חלום, בחירות חירות, ספר מספר, חבר חברה, ישראל ישראלי');
SELECT words_in('fa', 'او در خانه نبود، اما ما این کتاب را داریم.');
SELECT split_in('fa', U&'کتاب كتاب کتابها کتاب\200Cها کتاب\200Cهای');
SELECT merged_in('fa', 'کار کارگر, دانش دانشگاه');
SELECT words_in('ur', 'وہ گھر میں نہیں تھا، لیکن ہمارے پاس کتاب ہے۔');
SELECT split_in('ur', 'کتاب کتابیں کتابوں, لڑکا لڑکے لڑکوں');
SELECT merged_in('ur', 'لڑکا لڑکی');

-- Hindi, Nepali, Bengali and Tamil
SELECT words_in('hi', 'वह घर में नहीं था, लेकिन हमारे पास एक किताब है।');
SELECT split_in('hi', 'किताब किताबें किताबों, लड़का लड़के लड़कों, लड़की लड़कियाँ लड़कियों, फ़िल्म फिल्म');
SELECT merged_in('hi', 'लड़का लड़की, भारत भारतीय, पान पानी');
SELECT words_in('ne', 'ऊ घरमा थिएन, तर हामीसँग किताबहरू छन्।');
SELECT split_in('ne', 'नेपाल नेपालको नेपालमा, मानिस मानिसहरू मानिसहरूलाई');
SELECT merged_in('ne', 'नेपाल नेपाली');
SELECT words_in('bn', 'সে এখন এখানে নেই, কিন্তু আমাদের একটি বই আছে।');
SELECT split_in('bn', 'মানুষ মানুষের মানুষকে, ছবি ছবির ছবিগুলো');
SELECT merged_in('bn', 'ভারত ভারতীয়');
SELECT words_in('ta', 'அவன் இந்த வீடு மற்றும் ஒரு மரம்');
SELECT split_in('ta', 'மரம் மரங்கள் மரத்தை மரத்தில், கோப்பு கோப்பை கோப்புகள்');
SELECT merged_in('ta', 'மரம் மரணம்');

-- Indonesian
SELECT words_in('id', 'Dia tdk ada di rumah yg besar itu, tetapi kami sudah makan.');
SELECT split_in('id', 'rumah rumahnya rumah-rumah, buku bukunya bukuku');
SELECT merged_in('id', 'makan makanan, ajar pelajar, tanya tan');

-- Vietnamese syllables join if they are listed or often together, but not over a comma.
SELECT words_in('vi', 'Tuy nhiên, học sinh và bạn bè của bạn có thể học ở Hà Nội.');
SELECT words_in('vi', 'Sầu riêng rất ngon. Tôi mua sầu riêng. Sầu riêng thì đắt.');
SELECT words_in('vi', 'học, sinh, hoà bình, hòa bình');

-- "Chôm" and "bi" are in many pairs, but together far more often than by chance.
SELECT string_agg(word || ':' || weight, ' ')
FROM unnest((crown_analyze('Chôm bi. Chôm bi. ' || repeat('Chôm, bi. ', 6) || repeat('Mưa. ', 1000),
    '{"language": "vi"}')).words) WHERE word ~ ' ';
SELECT words_in('vi', 'Chôm bi. Chôm bi. ' || repeat('Chôm, bi. ', 6) || repeat('Mưa. ', 100));

-- Chinese, Japanese and Thai
SELECT words_in('zh', '我们的孩子们都喜欢音乐，但是这个孩子也有自己的目的。');
SELECT words_in('zh', '我們已經在學校裡，因為這些問題是很重要的。');
SELECT words_in('zh', '猫和狗在水里。服务器的安全性');
SELECT words_in('ja', '私は東京で映画を見ました。しかし、その映画はとても長かったです。');
-- A bare stem gives way to the word, or to a form that the text has.
SELECT words_in('ja', '雨だと思った。雪だと思った。風だと思う。');
SELECT words_in('ja', '傘を持っている。鍵を持っている。本を持ち、');
SELECT words_in('th', 'ฉันชอบแมวและเขาก็ชอบแมวของเรามากครับ');

-- Each language of PostgreSQL 18 is known by the name of its configuration.
SELECT count(*) FILTER (WHERE words_in(name, 'zzz') = 'zzz:1')
FROM regexp_split_to_table('arabic armenian basque catalan danish dutch english estonian finnish
    french german greek hindi hungarian indonesian irish italian lithuanian nepali norwegian
    portuguese romanian russian serbian spanish swedish tamil turkish yiddish', '\s+') name;
