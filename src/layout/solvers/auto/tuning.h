/*
 * The search's constants.  Profits, costs and temperatures are in units of a box's
 * typical third-best profit.  doc/benchmarks.md says what they were tuned on.
 */
#ifndef CROWN_AUTO_TUNING_H
#define CROWN_AUTO_TUNING_H

/* The schedule.  Work is counted in rings tried. */
#define WORK_PER_BOX 1200
#define FIRST_TEMPERATURE 0.66
#define LAST_TEMPERATURE 0.066
#define COOLING_BEND 0.69
#define HEAT_BY_EFFORT 0.03

/* The pull at the start, and then in stages from the first to the last, as factors. */
#define PULL_AT_START 3.0
#define FIRST_PULL 0.15
#define LAST_PULL 3.0
#define STAGES 24

/* The ellipse that holds the cloud, at the default compactness. */
#define ELLIPSE_FILL 0.79
#define ELLIPSE_FILL_WITH_ZONES 0.83
#define ELLIPSE_MARGIN 0.13
#define ELLIPSE_ROUNDING 0.9
#define WALL_COST 5.0
#define PULL_COST 0.22
#define BOX_REACH 0.66

/* Topics, at the default grouping. */
#define TOPIC_BOND 0.12
#define ZONE_PULL 0.1
#define ZONE_ASPECT 2.2

/* White space starts at this grouping, and ends at so many mean heights of a box. */
#define FIRST_GAP 0.75
#define GAP_HEIGHTS 0.8

/* Which boxes a box is tried against. */
#define START_PARTNERS 3.5
#define PARTNERS_TRIED 4.8
#define RIM_BOXES_TRIED 1.1
#define STRANGERS_TRIED 0.15
#define PARTNER_DECAY 0.68

/* The moves. */
#define SLIDE_SHARE 0.1
#define SLIDE_BOND 0.64
#define SLIDE_NOISE 0.26
#define SLIDE_REACH 2.8
#define COMPANION_SHARE 0.26
#define CHAIN_SHARE 0.96
#define CHAIN_LENGTH 3.8
#define CHAIN_PARTNERS 1.3
#define CHAIN_SLACK 3.1
#define RUIN_CHAIN_LENGTH 0.6
#define RUIN_SIZE 4.6
#define RUIN_AT_PARTNER 0.45

/* What it is thought to cost to push a box out. */
#define PRICE_OF_WORTH 0.3
#define PRICE_OF_AREA 0.24
#define PRICE_OF_BOX 0.09

/* What a lifted box is hoped to gain, for giving a step up early. */
#define HOPE_OF_PROFITS 0.94
#define HOPE_OF_BONDS 2
#define HOPE_OF_BOX 0.17

#endif
