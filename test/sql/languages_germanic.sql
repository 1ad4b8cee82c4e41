\pset format unaligned
\pset tuples_only on

-- The two checks can fail.
SELECT split_in('en', 'cat dog'), merged_in('en', 'cat cats');

-- English
SELECT words_in('en', 'im sure thats NOT it, and we wouldn''t say they didnt see the ill dog''s shell');
SELECT split_in('en', 'city cities, movie movies, box boxes, cache caches, beach beaches,
    hero heroes, shoe shoes, virus viruses, house houses, menu menus, alias aliases, wolf wolves,
    child children, chairman chairmen, crisis crises, building buildings, hundred hundreds');
SELECT split_in('en', 'hope hopes hoped hoping, hop hops hopped hopping, add added adding,
    try tries tried trying, die dies died dying, agree agreed agreeing, need needed,
    create created, treat treated, visit visited, invite invited, focus focuses focused,
    travel travelled traveled, spell spelled, control controlled, change changing, hang hanging,
    develop developed, store stored, monitor monitored, embed embeds embedded, panic panicked,
    write writes wrote written writing, buy bought, run ran running');
SELECT split_in('en', 'NGO NGOs, PC PCs, SME SMEs, CPU CPUs, ROI ROIs, LED LEDs, GP GPs');
SELECT merged_in('en', 'hoping hopping, added ad, united unit, morning morn,
    news new, blues blue, human humane, local locale, suit suite, past paste pasta, plan plane, planned planed,
    staring starring, founded found, left leave, rose rise, media medium, seed see, string str,
    university universe, economics economic, AIDS aid, SARS SAR, GPS GPs, HTTPS HTTP, LED lead');

-- German
SELECT words_in('de', 'Daß er schon wieder weg muß, wäre für uns z.B. gar nicht schön.');
SELECT split_in('de', 'System Systeme Systemen Systems, Haus Hauses Häuser Häusern,
    Krankenhaus Krankenhäuser, Vertrag Verträge, Lehrerin Lehrerinnen, Ergebnis Ergebnisse,
    Straße Strasse Straßen, Kurs Kurse, wichtig wichtige wichtiger wichtigem, neu neuer neues,
    sprechen spricht sprach gesprochen, kaufen kauft gekauft, vorstellen vorgestellt vorzustellen');
SELECT merged_in('de', 'Spiel Spieler, Lehre Lehrer, Reis Reise, zahlen zählen, Mark Markt,
    Freund freundlich Freundschaft, fahren Gefahr, Grund gegründet');

-- Dutch
SELECT words_in('nl', 'Ik heb z''n fiets niet, maar daarom zou hij toch naar de winkel kunnen.');
SELECT split_in('nl', 'boom bomen, bom bommen, huis huizen, brief brieven, tafel tafels,
    auto auto''s, kind kinderen, groot grote, mogelijkheid mogelijkheden, probleem problemen,
    proberen probeert probeerde, schrijven schrijft schreef geschreven');
SELECT merged_in('nl', 'bomen bommen, manen mannen, werk werker, nieuw nieuws');

-- Swedish
SELECT words_in('sv', 'Jag har inte någon cykel, men hon skulle kanske kunna låna ut sin.');
SELECT split_in('sv', 'bil bilen bilar bilarna bilens, flicka flickan flickor flickorna,
    hus huset husen, bok boken böcker, cykel cykeln cyklar, viktig viktigt viktiga,
    möjlighet möjligheten möjligheter, skriva skriver skrev skrivit, prata pratar pratade pratat');
SELECT merged_in('sv', 'lära lärare, vän vänlig vänskap, tak tack');

-- Danish
SELECT words_in('da', 'Jeg har ikke nogen cykel, men hun ville måske kunne låne mig sin.');
SELECT split_in('da', 'bil bilen biler bilerne bilens, kat katten katte, barn barnet børn,
    cykel cyklen cykler, vigtig vigtigt vigtige, computer computeren, skrive skriver skrev');
SELECT merged_in('da', 'ven venlig venskab, fri frihed');

-- Norwegian, in both standards
SELECT words_in('nb', 'Jeg har ikke noen sykkel, men hun ville kanskje kunne låne meg sin.');
SELECT words_in('nn', 'Eg har ikkje nokon sykkel, men ho kan låne meg ein frå dei.');
SELECT split_in('no', 'bil bilen biler bilene bilar bilane, jente jenta jenter, rom rommet,
    bok boka bøker, mulighet muligheten muligheter, skrive skriver skrev, snakke snakker snakket');
SELECT merged_in('no', 'tak takk, venn vennlig vennskap');

-- Yiddish, with points and without
SELECT words_in('yi', 'דאָס קינד איז אין הויז, און די קינדער זענען נישט פאר דער שול.');
SELECT split_in('yi', 'שפּראַך שפראך שפּראַכן, װעלט וועלט, גוט גוטע, שרײַבן שרייבט געשריבן');
SELECT merged_in('yi', 'אַרבעט אַרבעטער');
