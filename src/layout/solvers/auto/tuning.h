/*
 * The search's constants.  Profits, costs and temperatures are in units of a box's
 * typical third-best profit.  doc/benchmarks.md says what they were tuned on.
 */
#ifndef CROWN_AUTO_TUNING_H
#define CROWN_AUTO_TUNING_H

/* The schedule.  Work is counted in rings tried. */
#define WORK_PER_BOX 1250
#define FIRST_TEMPERATURE 0.65
#define LAST_TEMPERATURE 0.065
#define COOLING_BEND 0.65
#define HEAT_BY_EFFORT 0.03

/* The ellipse that holds the cloud, at the default compactness. */
#define ELLIPSE_FILL 0.783
#define ELLIPSE_MARGIN 0.155
#define ELLIPSE_ROUNDING 0.9
#define WALL_COST 4.2
#define PULL_COST 0.125
#define BOX_REACH 0.51

/* Which boxes a box is tried against. */
#define START_PARTNERS 3.0
#define PARTNERS_TRIED 3.0
#define RIM_BOXES_TRIED 1.4
#define STRANGERS_TRIED 0.19
#define PARTNER_DECAY 0.66

/* The moves. */
#define SLIDE_SHARE 0.13
#define SLIDE_BOND 0.7
#define SLIDE_NOISE 0.2
#define SLIDE_REACH 2.0
#define COMPANION_SHARE 0.22
#define CHAIN_SHARE 0.86
#define CHAIN_LENGTH 3.5
#define CHAIN_PARTNERS 1.4
#define CHAIN_SLACK 5.0
#define RUIN_CHAIN_LENGTH 0.64
#define RUIN_SIZE 5.2
#define RUIN_AT_PARTNER 0.32

/* What it is thought to cost to push a box out. */
#define PRICE_OF_WORTH 0.265
#define PRICE_OF_AREA 0.24
#define PRICE_OF_BOX 0.11

/* What a lifted box is hoped to gain, for giving a step up early. */
#define HOPE_OF_PROFITS 0.8
#define HOPE_OF_BOX 0.2

#endif
