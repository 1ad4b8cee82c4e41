-- Afrikaans, Latvian, Malay, Marathi, Slovenian, Swahili and Tagalog, beside their neighbours.
\pset format unaligned
\pset tuples_only on

-- With no option, each row loses the function words of its own language.
SELECT words_in('auto', 'Die kat is nie in die huis nie, want sy is bang vir hulle hond.');
SELECT words_in('auto', 'Kaķis ir uz jumta, bet suns nav mājā, jo viņš jau bija dārzā.');
SELECT words_in('auto', 'Kucing itu mahu ikan sahaja kerana ia lapar, iaitu selepas hujan.');
SELECT words_in('auto', 'मांजर घरात आहे आणि कुत्रा बाहेर आहे, पण त्यांना पाणी पाहिजे.');
SELECT words_in('auto', 'Mačka je na strehi in pes je v hiši, ker se boji, da bo dež. To je tudi naša mačka.');
SELECT words_in('auto', 'Paka yuko juu ya paa na mbwa wetu yuko katika nyumba hiyo.');
SELECT words_in('auto', 'Ang pusa ay nasa bubong at ang aso ay nasa bahay ng mga bata.');

-- Their neighbours keep their own: "zijn", "bisa", "लेकिन" and "tijekom" are theirs alone.
SELECT words_in('auto', 'Het huis van zijn broer is groot en mooi.');
SELECT words_in('auto', 'Kucing itu bisa tidur di rumah dengan anjing.');
SELECT words_in('auto', 'बिल्ली घर में है, लेकिन कुत्ता बाहर है।');
SELECT words_in('auto', 'Mačka je na krovu tijekom dana, a pas je u kući.');

-- Dutch wins a tie, which shows since Afrikaans has no negation.
SELECT word FROM unnest((crown_analyze('Het is geen wifi.', '{"negation": true}')).words);

-- English function words are stopped inside Tagalog, but do not vote for it.
SELECT words_in('auto', 'Siya ang player of the year ng mga bata.');
SELECT words_in('auto', 'It is the end of the din and of the ring.');

SELECT split_in('afrikaans', 'boom bome, kat katte, dag dae, brief briewe, regering regerings,
    moontlikheid moontlikhede, werk gewerk');
SELECT merged_in('af', 'man maan, bom boom, sin gesin');
SELECT split_in('latvian', 'māja mājas māju mājā mājām, darbs darba darbu darbiem, brālis brāļa,
    jauns jauna jaunais, likums likuma likumu');
SELECT merged_in('lv', 'darbs darbinieks, skola skolotājs');
SELECT split_in('malay', 'rumah rumahnya rumah-rumah, syarikat syarikat-syarikat');
SELECT merged_in('ms', 'makan makanan, sekolah seko');
SELECT split_in('marathi', 'घर घरात घराचा घरांमध्ये, शाळा शाळेत शाळेच्या, मुलगा मुलाला');
SELECT merged_in('mr', 'मुलगा मुलगी, भारत भार');
SELECT split_in('slovenian', 'hiša hiše hišo hišami, mesto mesta mestih, človek ljudje, nov nova novega');
SELECT merged_in('sl', 'delo delavec, mesto mestni');
SELECT split_in('swahili', 'mtoto watoto, kitabu vitabu, kusema alisema wamesema');
SELECT merged_in('sw', 'mtoto utoto, mtu kitu');
SELECT split_in('tagalog', 'bata batang, bansa bansang, sinabi sinasabi');
SELECT merged_in('tl', 'bata batas, gulo gulong');
