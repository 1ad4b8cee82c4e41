-- The Romance languages, and Greek, Irish and Basque.
\pset format unaligned
\pset tuples_only on

-- French
SELECT words_in('fr', 'C''est l''homme qu''elle n''a jamais vu, dit-il, mais jai deja un rendez-vous.');
SELECT split_in('fr', 'maison maisons, cheval chevaux, travail travaux, jeu jeux, œil yeux,
    cœur coeur, nouveau nouvelle nouveaux, national nationale nationaux, ancien ancienne,
    parler parle parlent parlé parlait, prendre prend pris');
SELECT merged_in('fr', 'port porte, fil fils, cour cours, mai maison, nation national,
    université univers, côte côté, poison poisson');

-- Spanish
SELECT words_in('es', 'Ella tambien estaba allí con sus perros, pero nadie la había visto.');
SELECT split_in('es', 'casa casas, ciudad ciudades, luz luces, nación naciones, país países,
    joven jóvenes, nuevo nueva nuevos, hablar habla hablando habló, querer quiere quiso');
SELECT merged_in('es', 'casa caso, puerto puerta, libro libra libre, nación nacional, año ano,
    universo universidad');

-- Portuguese
SELECT words_in('pt', 'Voce nao sabe se ele já estava naquela cidade, disse-lhe a mãe.');
SELECT split_in('pt', 'livro livros, nação nações, animal animais, homem homens, papel papéis,
    mulher mulheres, novo nova novos, falar fala falou falando');
SELECT merged_in('pt', 'casa caso, porto porta, país pais, nação nacional, bolo bola');

-- Italian
SELECT words_in('it', 'Perche non c''era nessuno nell''acqua con l''amico dell''anno scorso?');
SELECT split_in('it', 'libro libri, donna donne, amico amici, banca banche, uomo uomini,
    nazione nazioni, nuovo nuova nuovi, trovare trova trovato');
SELECT merged_in('it', 'casa caso, porto porta, nazione nazionale, banco banca, pane penna');

-- Catalan and Romanian
SELECT words_in('ca', 'L''home no ha estat mai a l''escola d''aquesta ciutat.');
SELECT split_in('ca', 'casa cases, ciutat ciutats, nació nacions, llengua llengües, nou nova noves');
SELECT merged_in('ca', 'port porta, nació nacional');
SELECT words_in('ro', 'Daca el nu este într-o casă, atunci şi noi suntem fara bani.');
SELECT split_in('ro', 'oraș oraş orașul orașe orașului, casă casa casele, om omul oameni');
SELECT merged_in('ro', 'națiune național, lucru lucrător');

-- Greek, Irish and Basque
SELECT words_in('el', 'Αυτό δεν είναι το σπίτι μας, αλλα ειναι κοντά στη θάλασσα.');
SELECT split_in('el', 'άνθρωπος ανθρώπου άνθρωποι ΑΝΘΡΩΠΟΣ, πρόβλημα προβλήματα, χώρα χώρες');
SELECT merged_in('el', 'πόλη πολίτης, εργασία εργάτης');
SELECT words_in('ga', 'Tá an bád agus an t-uisce ag na daoine sin.');
SELECT split_in('ga', 'bád bhád mbád, cathair chathair gcathair, uisce t-uisce');
SELECT merged_in('ga', 'bád cat, scoil scoláire');
SELECT words_in('eu', 'Hau ez da gure etxea, baina oso handia da.');
SELECT split_in('eu', 'etxe etxea etxeak etxean etxetik, herri herria herriko');
SELECT merged_in('eu', 'lan langile, euskara euskaldun');
