#include "tags/post_grid.h"

#include <float.h>
#include <math.h>

#include "base/elementary.h"
#include "geometry/longitudes.h"

/* The core leaves out one post in so many on each of its four sides. */
#define OUTLIER_RATIO 20

/* Along the core's longer side.  As many again on each side of the centre are equal. */
#define CORE_CELLS 128

/* Beyond those, so many cells double the distance from the centre. */
#define OCTAVE_CELLS 8

#define HALF_SIDE (GRID_SIDE / 2.0)

#define DIGIT_BITS 11
#define DIGITS (1 << DIGIT_BITS)
#define SIGN_BIT (UINT64_C(1) << 63)

/* The search for the coordinate of some rank, from its highest bits down. */
typedef struct Selection
{
	int64_t rank; /* among those that start with the prefix */
	uint64_t prefix;
	int64_t counts[DIGITS];
} Selection;

/* Keys sort as their numbers do. */
static uint64_t
key_of(double number)
{
	uint64_t bits;

	memcpy(&bits, &number, sizeof(bits));
	return bits & SIGN_BIT ? ~bits : bits | SIGN_BIT;
}

static double
number_of(uint64_t key)
{
	uint64_t bits = key & SIGN_BIT ? key ^ SIGN_BIT : ~key;
	double number;

	memcpy(&number, &bits, sizeof(number));
	return number;
}

static void
choose_digit(Selection *selection)
{
	uint32_t digit = 0;

	while (selection->rank >= selection->counts[digit])
		selection->rank -= selection->counts[digit++];
	selection->prefix = selection->prefix << DIGIT_BITS | digit;
	memset(selection->counts, 0, sizeof(selection->counts));
}

/*
 * A radix selection, which needs no memory for the posts.  The last 9 bits of a
 * coordinate are not worth a pass.  Longitudes are taken near a middle, unless that is
 * NAN.
 */
static Rect
find_core(const Posts *posts, double middle)
{
	Selection *sides = NEW_ARRAY(Selection, 4);
	int shift = 64;

	sides[0].rank = sides[1].rank = posts->count / OUTLIER_RATIO;
	sides[2].rank = sides[3].rank = posts->count - 1 - sides[0].rank;
	while (shift >= DIGIT_BITS)
	{
		LogCursor cursor = {.log = posts->log};
		Post post;

		shift -= DIGIT_BITS;
		while (next_post(&cursor, &post))
		{
			double x =
				isnan(middle) ? post.point.x : longitude_near(post.point.x, middle);
			uint64_t keys[] = {key_of(x) >> shift, key_of(post.point.y) >> shift};

			for (int i = 0; i < 4; i++)
				sides[i].counts[keys[i % 2] % DIGITS] +=
					keys[i % 2] >> DIGIT_BITS == sides[i].prefix;
		}
		for (int i = 0; i < 4; i++)
			choose_digit(&sides[i]);
	}
	return (Rect){
		number_of(sides[0].prefix << shift), number_of(sides[1].prefix << shift),
		number_of(sides[2].prefix << shift), number_of(sides[3].prefix << shift)};
}

/* Longitudes from 0 to 360 stay so, unless that would tear a region at Greenwich. */
static double
choose_range(Rect bounds, Position centre)
{
	bool is_torn = rect_width(bounds) > HALF_TURN &&
				   fabs(longitude_near(centre.x, 0)) < HALF_TURN / 2;

	return is_torn ? 0 : middle_of_range(bounds);
}

PostGrid
grid_for_posts(const Posts *posts)
{
	Rect core = find_core(posts, NAN);

	if (posts->is_geographic && rect_width(core) > HALF_TURN)
	{
		Rect turned = find_core(posts, middle_of_range(posts->bounds) + HALF_TURN);

		core = rect_width(turned) < HALF_TURN ? turned : core;
	}
	if (rect_width(core) == 0 && rect_height(core) == 0)
		core = posts->bounds;

	Position centre = rect_centre(core);
	double squeeze = posts->is_geographic ? portable_cos(centre.y * M_PI / 180) : 1;
	double side = MAX(rect_width(core) * squeeze, rect_height(core));
	double height = MAX(side / CORE_CELLS, DBL_MIN);

	return (PostGrid){centre, height / squeeze, height, posts->is_geographic,
					  choose_range(posts->bounds, centre)};
}

/* From a distance in cells of the core to one in cells of the grid. */
static double
compress(double offset)
{
	if (fabs(offset) <= CORE_CELLS)
		return offset;

	int octave;
	double fraction = frexp(MIN(fabs(offset), DBL_MAX) / CORE_CELLS, &octave);
	double cells = CORE_CELLS + OCTAVE_CELLS * (octave + 2 * fraction - 2);

	return copysign(MIN(cells, HALF_SIDE - 0.5), offset);
}

static double
expand(double cells)
{
	if (fabs(cells) <= CORE_CELLS)
		return cells;

	double octaves = (fabs(cells) - CORE_CELLS) / OCTAVE_CELLS;

	return copysign(CORE_CELLS * ldexp(1 + octaves - floor(octaves), (int) octaves),
					cells);
}

static double
wrap_longitude(const PostGrid *grid, double x, double middle)
{
	return grid->is_geographic ? longitude_near(x, middle) : x;
}

Position
point_on_grid(const PostGrid *grid, Position point)
{
	double dx = wrap_longitude(grid, point.x - grid->centre.x, 0);
	double dy = point.y - grid->centre.y;

	return (Position){HALF_SIDE + compress(dx / grid->cell_width),
					  HALF_SIDE + compress(dy / grid->cell_height)};
}

Position
point_off_grid(const PostGrid *grid, Position spot)
{
	double x = grid->centre.x + expand(spot.x - HALF_SIDE) * grid->cell_width;

	return (Position){wrap_longitude(grid, x, grid->range_middle),
					  grid->centre.y + expand(spot.y - HALF_SIDE) * grid->cell_height};
}
