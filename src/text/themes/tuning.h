/*
 * The constants by which themes are found.  test/bench/themes.py measures them.
 */
#ifndef CROWN_THEMES_TUNING_H
#define CROWN_THEMES_TUNING_H

/* The sample, and how much of a row it keeps. */
#define MAX_SAMPLED_ROWS 20000
#define MAX_SAMPLED_WORDS 1500000
#define MAX_ROW_WORDS 2000

/* Fewer rows are cut into about so many passages, within these lengths in words. */
#define MIN_WHOLE_ROWS 100
#define WANTED_PASSAGES 1000
#define MIN_PASSAGE_WORDS 40
#define MAX_PASSAGE_WORDS 300

/* The features are the commonest words that are in so many rows. */
#define MAX_FEATURES 12000
#define MIN_FEATURE_ROWS 3

/* Rows that agree in all their features, and have so many, are one. */
#define MIN_TWIN_FEATURES 5

/* The graph of neighbours: its rows, and the edges of each.
 */
#define GRAPH_ROWS 3000
#define NEIGHBOURS 90
#define MIN_ROWS_PER_NEIGHBOUR 4

/* Long rows know their neighbours better, so fewer will do. */
#define GRAPH_WORDS 110000
#define MIN_GRAPH_ROWS 800

/* A word counts there if it has this share of the mean square in its row. */
#define MIN_SQUARE_SHARE 0.1

/* How often that graph is made after the trial, each time with better weights. */
#define GRAPH_ROUNDS 2

/* The rounds of k-means between two changes of the weights. */
#define REASSIGNMENTS 3

/* They end early once no more than this share of the rows has moved. */
#define SETTLED_SHARE 0.01

/* A word's weight is its idf, times this power of what it tells about the theme. */
#define TELLING_POWER 0.4

/* Of the rows, unless the number of themes is given. */
#define MIN_THEME_SHARE 0.01

/*
 * A named theme takes over a community of which it has this share: the one that most of
 * its rows are in, or any other.
 */
#define HOME_CLAIM 0.2
#define OTHER_CLAIM 0.5

/*
 * A theme's own words are so many times as common in it as elsewhere.  They must be
 * this share of its words, or one of them must be in this share of its rows.
 */
#define MIN_OWN_SHARE 0.12
#define MIN_OWN_COVERAGE 0.25
#define OWN_WORD_RATIO 4

/* A legend names no more. */
#define MAX_FOUND_THEMES 20

/* A theme is split if that raises its rows' cosine with their centre by this much. */
#define MIN_SPLIT_GAIN 0.09

/*
 * A row fits a theme if its score is within a margin of a low one among the theme's
 * rows. But that bar lies between these shares of their mean.
 */
#define LOW_QUANTILE 0.02
#define LOW_MARGIN 0.8
#define MIN_FIT 0.25
#define MAX_FIT 0.42

/* Of the rows of a trial, those that make its themes.  The others test them. */
#define LEARNING_SHARE 0.5

/* A theme is tested by so many of its words. */
#define TESTED_WORDS 30

/* In standard deviations: the evidence for all themes, for all but the best, and for
 * the mean one. */
#define MIN_SCORE_OF_ALL 3.2
#define MIN_SCORE_OF_REST 1.7
#define MIN_MEAN_SCORE 1.5

/*
 * How much more often than by chance a theme's words meet.  Among very many rows the
 * least effect would be significant, such as that of "TCP/IP" being two words.
 */
#define MIN_EFFECT 0.15
#define USUAL_EFFECT 0.5

/* A word marks a theme if it is so many times as common in its rows as in the others.
 */
#define MIN_MARK_RATIO 2

#endif
