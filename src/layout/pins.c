#include "layout/pins.h"

#include <math.h>

#include "base/elementary.h"
#include "base/sort.h"

/* A box starts at this share of its size, and shrinks or grows by that factor. */
#define FIRST_SHARE 0.75
#define GROWTH 1.13

/* A box that could not grow in so many rounds sits out the others. */
#define MAX_SETBACKS 2

/* Along each axis, a box is tried at even steps, and beside so many neighbours. */
#define STEPS 12
#define MAX_NEIGHBOURS_TRIED 16

/* A box leaves room for so many of the later ones, and seeks so many partners. */
#define MAX_WAITING 8
#define MAX_PARTNERS 4

/* Against 1 for lying off centre by the box's width and height together. */
#define MISS_COST 0.15
#define CROWDING_COST 3
#define TURNING_COST 0.3
#define CONTACT_GAIN 0.3

typedef struct Pinboard
{
	const Pin *pins;
	PinnedBox *boxes;
	const Graph *graph;
	const Frame *frame;
	const Options *options;
	int32_t count;
	LIST_OF(Box) near; /* room for the neighbours of one pin */
} Pinboard;

/* The search for one box, whose neighbours are in the board's list from the bottom up.
 */
typedef struct Trial
{
	const Pinboard *board;
	const Pin *pin;
	Arc partners[MAX_PARTNERS];
	int32_t partner_count;
	Rect waiting[MAX_WAITING]; /* the room that later pins could use */
	int32_t waiting_count;
	PinnedBox tried;
	BoxSize size; /* of that */
	PinnedBox best;
	double least_cost;
} Trial;

/* All that a box of this share could cover. */
static Rect
room_of(const Pin *pin, double share, bool may_turn)
{
	double width = share * pin->size.x + 1;
	double height = share * pin->size.y + 1;

	return rect_grown((Rect){pin->place.x, pin->place.y, pin->place.x, pin->place.y},
					  pin->reach + (may_turn ? MAX(width, height) : width),
					  pin->reach + (may_turn ? MAX(width, height) : height));
}

static bool
is_lower(int32_t a, int32_t b, const void *context)
{
	const PinnedBox *boxes = context;

	return boxes[a].box.bottom < boxes[b].box.bottom;
}

static void
find_neighbours(Pinboard *board, int32_t pin, Rect room)
{
	IndexList near = {0};

	for (int32_t i = 0; i < board->count; i++)
		if (i != pin && board->boxes[i].share > 0 &&
			rect_overlaps(room, rect_of_box(board->boxes[i].box)))
			APPEND(near, i);
	board->near.count = 0;
	if (near.count == 0)
		return;
	sort_indexes(near.items, near.count, is_lower, board->boxes);
	for (int32_t i = 0; i < near.count; i++)
		APPEND(board->near, board->boxes[near.items[i]].box);
	host_free(near.items);
}

/* The pins between this one and the end have yet to be placed. */
static Trial
begin_trial(Pinboard *board, int32_t pin, double share, int32_t end)
{
	Rect room = room_of(&board->pins[pin], share, board->options->rotate);
	Trial trial = {.board = board, .pin = &board->pins[pin], .least_cost = INFINITY};

	find_neighbours(board, pin, room);
	trial.partner_count =
		graph_best_arcs(board->graph, pin, trial.partners, MAX_PARTNERS);
	for (int32_t i = pin + 1; i < end && trial.waiting_count < MAX_WAITING; i++)
	{
		Rect wanted = room_of(&board->pins[i], board->pins[i].least_share, false);

		if (rect_overlaps(room, wanted))
			trial.waiting[trial.waiting_count++] = wanted;
	}
	return trial;
}

static double
gap_between(double point, Coordinate low, Coordinate length)
{
	return MAX(0, MAX((double) low - point, point - (double) (low + length)));
}

static double
covered_share(Rect room, Rect rect)
{
	Rect shared = rect_shared(room, rect);

	return MAX(rect_width(shared), 0) * MAX(rect_height(shared), 0) /
		   (rect_width(room) * rect_height(room));
}

static bool
touches(const Trial *trial, Box box, const PinnedBox *other)
{
	BoxSize size = size_of_box(other->box);
	Coordinate shortest =
		MIN(MIN(size.width, size.height), MIN(trial->size.width, trial->size.height));

	return other->share > 0 &&
		   (double) contact_between_boxes(box, other->box) >
			   trial->board->options->min_contact * (double) shortest;
}

/* The box overlaps no other. */
static void
offer(Trial *trial, Box box)
{
	const Pinboard *board = trial->board;
	Position place = trial->pin->place;
	Rect rect = rect_of_box(box);
	Position centre = rect_centre(rect);
	double miss = sqrt(squared(gap_between(place.x, box.left, trial->size.width)) +
					   squared(gap_between(place.y, box.bottom, trial->size.height)));

	if (miss > trial->pin->reach || (board->frame && !frame_holds(board->frame, box)))
		return;

	double cost = sqrt(squared(centre.x - place.x) + squared(centre.y - place.y)) /
					  (rect_width(rect) + rect_height(rect)) +
				  MISS_COST * miss / trial->pin->reach +
				  TURNING_COST * trial->tried.is_turned;

	for (int32_t i = 0; i < trial->waiting_count; i++)
		cost += CROWDING_COST * covered_share(trial->waiting[i], rect);
	for (int32_t i = 0; i < trial->partner_count; i++)
		if (touches(trial, box, &board->boxes[trial->partners[i].to]))
			cost -= CONTACT_GAIN / (i + 1);
	if (cost >= trial->least_cost)
		return;
	trial->least_cost = cost;
	trial->best = (PinnedBox){trial->tried.share, trial->tried.is_turned, box};
}

/* Any bottom from the lowest to the highest is free.  Steps are tried at this distance.
 */
static void
try_gap(Trial *trial, Coordinate left, Coordinate lowest, Coordinate highest,
		Coordinate step)
{
	Coordinate centred = llround(trial->pin->place.y) - trial->size.height / 2;

	if (lowest > highest)
		return;
	offer(trial, box_at(left, CLAMP(centred, lowest, highest), trial->size));
	for (Coordinate bottom = lowest; bottom < highest; bottom += step)
		offer(trial, box_at(left, bottom, trial->size));
	offer(trial, box_at(left, highest, trial->size));
}

static void
try_column(Trial *trial, Coordinate left)
{
	const Pinboard *board = trial->board;
	const Pin *pin = trial->pin;
	double gap = gap_between(pin->place.x, left, trial->size.width);

	if (gap > pin->reach)
		return;

	double reach = sqrt(squared(pin->reach) - squared(gap));
	Coordinate lowest = (Coordinate) ceil(pin->place.y - reach) - trial->size.height;
	Coordinate highest = (Coordinate) floor(pin->place.y + reach);
	Coordinate step = 1 + (highest - lowest) / STEPS;

	for (int32_t i = 0; i < board->near.count && lowest <= highest; i++)
	{
		Box other = board->near.items[i];

		if (other.right <= left || other.left >= left + trial->size.width)
			continue;
		try_gap(trial, left, lowest, MIN(highest, other.bottom - trial->size.height),
				step);
		lowest = MAX(lowest, other.top);
	}
	try_gap(trial, left, lowest, highest, step);
}

static void
try_columns(Trial *trial)
{
	const Pinboard *board = trial->board;
	Coordinate width = trial->size.width;
	Coordinate x = llround(trial->pin->place.x);

	/* The ends of the box are tried near the place more finely than its middle. */
	for (int i = -STEPS / 2; i <= STEPS / 2; i++)
	{
		double share = 2.0 * i / STEPS;
		Coordinate shift = (Coordinate) (share * (trial->pin->reach - 1));

		try_column(trial, x - width / 2 + llround(share * (double) width / 2));
		try_column(trial, x + shift);
		try_column(trial, x + shift - width);
	}
	for (int32_t i = 0; i < board->near.count;
		 i += 1 + board->near.count / (MAX_NEIGHBOURS_TRIED + 1))
	{
		try_column(trial, board->near.items[i].right);
		try_column(trial, board->near.items[i].left - width);
	}
	host_check_interrupts();
}

/* Returns whether there is room for that share. */
static bool
try_share(Trial *trial, double share)
{
	BoxSize size = {(Coordinate) ceil(share * trial->pin->size.x),
					(Coordinate) ceil(share * trial->pin->size.y)};

	for (int turns = 0; turns <= trial->board->options->rotate; turns++)
	{
		trial->tried = (PinnedBox){.share = share, .is_turned = turns > 0};
		trial->size = turns > 0 ? size_turned(size) : size;
		try_columns(trial);
	}
	return trial->best.share > 0;
}

static void
place_first(Pinboard *board, int32_t pin, int32_t end)
{
	double least = board->pins[pin].least_share;
	double share = MAX(FIRST_SHARE, least);
	Trial trial = begin_trial(board, pin, share, end);

	while (!try_share(&trial, share) && share > least)
		share = MAX(share / GROWTH, least);
	board->boxes[pin] = trial.best;
}

/* Grows the box if there is room, and else seeks a better spot.  Returns whether it
 * grew. */
static bool
place_again(Pinboard *board, int32_t pin)
{
	PinnedBox *own = &board->boxes[pin];
	double larger = MIN(own->share * GROWTH, 1);
	Trial trial = begin_trial(board, pin, larger, 0);
	bool grows = larger > own->share && try_share(&trial, larger);

	if (!grows)
	{
		trial.tried = *own;
		trial.size = size_of_box(own->box);
		offer(&trial, own->box);
		try_share(&trial, own->share);
	}
	*own = trial.best;
	return grows;
}

static void
grow_by_turns(Pinboard *board)
{
	int32_t *setbacks = NEW_ARRAY(int32_t, board->count);

	for (bool goes_on = true; goes_on;)
	{
		goes_on = false;
		for (int32_t pin = 0; pin < board->count; pin++)
		{
			if (board->boxes[pin].share == 0 || setbacks[pin] == MAX_SETBACKS)
				continue;
			setbacks[pin] += !place_again(board, pin);
			goes_on = true;
		}
	}

	/* Once more, to close the gaps that the last moves have left. */
	for (int32_t pin = 0; pin < board->count; pin++)
		if (board->boxes[pin].share > 0)
			place_again(board, pin);
}

PinnedBox *
place_pins(const Pin *pins, const Graph *graph, const Frame *frame,
		   const Options *options)
{
	Pinboard board = {
		.pins = pins, NEW_ARRAY(PinnedBox, graph->vertex_count), graph, frame, options};

	for (int32_t missing = options->max_words;
		 missing > 0 && board.count < graph->vertex_count;)
	{
		int32_t pin = board.count++;

		place_first(&board, pin, MIN(pin + missing, graph->vertex_count));
		missing -= board.boxes[pin].share > 0;
	}
	grow_by_turns(&board);
	return board.boxes;
}
