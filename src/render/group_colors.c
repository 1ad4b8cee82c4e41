#include "render/group_colors.h"

#include "geometry/bands.h"
#include "geometry/contacts.h"
#include "render/sight.h"

/* In mean shorter sides of the boxes.  It spans the white space between zones. */
#define NEIGHBOUR_DISTANCE 2

/* In CIELAB.  Among colours so far from the neighbours', the rarest is the best. */
#define FAR_ENOUGH 40

/* So many colours outside the palette are judged by their looks. */
#define JUDGED_SPARES 64

/* It is odd, so its multiples run through all of the 2^24 colours. */
#define SPARE_STEP 0x9E3779U

#define NO_COLOR (-1)

typedef struct Candidate
{
	Color color;
	Appearance appearance;
	int32_t uses;
	bool is_taken; /* by a neighbour of the group that chooses */
} Candidate;

/* The palette's colours, and then the spares. */
typedef struct Candidates
{
	LIST_OF(Candidate) list;
	int32_t palette_count;
	uint32_t last_spare;
} Candidates;

static size_t
pair_number(int32_t a, int32_t b)
{
	size_t larger = (size_t) MAX(a, b);

	return larger * (larger + 1) / 2 + (size_t) MIN(a, b);
}

Groups
groups_create(const int32_t *numbers, int32_t count)
{
	return (Groups){count, numbers, NEW_ARRAY(uint8_t, pair_number(count, 0) / 8 + 1)};
}

void
groups_add_neighbours(Groups *groups, int32_t a, int32_t b)
{
	size_t pair = pair_number(a, b);

	groups->neighbours[pair / 8] |= (uint8_t) (1 << pair % 8);
}

void
grow_to_neighbourhoods(Rect *boxes, int32_t count)
{
	double margin = 0;

	for (int32_t i = 0; i < count; i++)
		margin += rect_shorter_side(boxes[i]) / count * NEIGHBOUR_DISTANCE / 2;
	for (int32_t i = 0; i < count; i++)
		boxes[i] = rect_grown(boxes[i], margin, margin);
}

void
groups_add_touching(Groups *groups, const Rect *rects, const int32_t *group_of,
					int32_t count)
{
	ContactScan scan = contact_scan_begin(rects, count);
	Contact contact;

	while (contact_scan_next(&scan, &contact))
		groups_add_neighbours(groups, group_of[contact.a], group_of[contact.b]);
}

static bool
are_neighbours(const Groups *groups, int32_t a, int32_t b)
{
	size_t pair = pair_number(a, b);

	return groups->neighbours[pair / 8] >> pair % 8 & 1;
}

static void
add_candidate(Candidates *candidates, Color color)
{
	APPEND(candidates->list, (Candidate){.color = color, appearance_of(color)});
	host_check_interrupts();
}

static bool
is_in_palette(const Candidates *candidates, Color color)
{
	for (int32_t i = 0; i < candidates->palette_count; i++)
	{
		Color other = candidates->list.items[i].color;

		if (color.red == other.red && color.green == other.green &&
			color.blue == other.blue)
			return true;
	}
	return false;
}

static void
add_spares(Candidates *candidates, int32_t total)
{
	while (candidates->list.count < total)
	{
		candidates->last_spare += SPARE_STEP;

		Color color = color_from_rgb(candidates->last_spare);

		if (is_legible_on_white_and_black(color) && !is_in_palette(candidates, color))
			add_candidate(candidates, color);
	}
}

/* The best of the first so many that no neighbour has, or NO_COLOR. */
static int32_t
best_candidate(const Candidates *candidates, int32_t count)
{
	const Candidate *items = candidates->list.items;
	int32_t best = NO_COLOR;
	double best_distance = -1;

	for (int32_t i = 0; i < count; i++)
	{
		double distance = FAR_ENOUGH;

		if (items[i].is_taken)
			continue;
		for (int32_t j = 0; j < count; j++)
		{
			if (!items[j].is_taken)
				continue;

			double apart = least_distance(&items[i].appearance, &items[j].appearance);

			distance = MIN(distance, apart);
		}
		if (distance > best_distance ||
			(distance == best_distance && items[i].uses < items[best].uses))
		{
			best = i;
			best_distance = distance;
		}
		host_check_interrupts();
	}
	return best;
}

static int32_t
choose_candidate(Candidates *candidates)
{
	int32_t judged_count = candidates->palette_count + JUDGED_SPARES;
	int32_t choice = best_candidate(candidates, candidates->palette_count);

	if (choice != NO_COLOR)
		return choice;
	add_spares(candidates, judged_count);
	choice = best_candidate(candidates, judged_count);
	for (int32_t i = judged_count; choice == NO_COLOR; i++)
	{
		add_spares(candidates, i + 1);
		if (!candidates->list.items[i].is_taken)
			choice = i;
	}
	return choice;
}

static void
mark_taken(Candidates *candidates, const Groups *groups, const int32_t *choices,
		   int32_t group)
{
	for (int32_t i = 0; i < candidates->list.count; i++)
		candidates->list.items[i].is_taken = false;
	for (int32_t i = 0; i < groups->count; i++)
		if (choices[i] != NO_COLOR && are_neighbours(groups, group, i))
			candidates->list.items[choices[i]].is_taken = true;
}

Color *
color_groups(const Groups *groups, const Palette *palette)
{
	Candidates candidates = {.palette_count = palette->count};
	int32_t *choices = filled_indexes(groups->count, NO_COLOR);
	Color *colors = NEW_ARRAY(Color, groups->count);

	for (int32_t i = 0; i < palette->count; i++)
		add_candidate(&candidates, palette->items[i]);
	for (int32_t i = 0; i < groups->count; i++)
	{
		if (groups->numbers[i] < 1 || groups->numbers[i] > palette->count)
			continue;
		choices[i] = groups->numbers[i] - 1;
		candidates.list.items[choices[i]].uses++;
	}
	for (int32_t i = 0; i < groups->count; i++)
	{
		if (choices[i] == NO_COLOR)
		{
			mark_taken(&candidates, groups, choices, i);
			choices[i] = choose_candidate(&candidates);
			candidates.list.items[choices[i]].uses++;
		}
		colors[i] = candidates.list.items[choices[i]].color;
		host_check_interrupts();
	}
	return colors;
}
