#include "layout/metrics/spread.h"

#include <math.h>

#include "base/elementary.h"

/* A variance this far below the mean square is rounding, and the values are all equal.
 */
#define NO_VARIANCE 1e-10

static double
gap_between(Rect a, Rect b, double unit)
{
	Rect shared = rect_shared(a, b);
	double dx = MAX(0, -rect_width(shared)) * unit;
	double dy = MAX(0, -rect_height(shared)) * unit;

	return sqrt(dx * dx + dy * dy);
}

static double
deviation(double sum, double squares, double count)
{
	double spread = squares - sum * sum / count;

	return spread > NO_VARIANCE * squares ? sqrt(spread) : NAN;
}

double
measure_distortion(const Rect *rects, const Graph *graph)
{
	double pairs = (double) graph->vertex_count * (graph->vertex_count - 1) / 2;
	double unit = 1 / rect_width(rect_around_all(rects, graph->vertex_count));
	double largest = graph_largest_profit(graph);
	double gaps = 0, gap_squares = 0, profits = 0, profit_squares = 0, products = 0;

	for (int32_t a = 0; a < graph->vertex_count; a++)
	{
		for (int32_t b = 0; b < a; b++)
		{
			double gap = gap_between(rects[a], rects[b], unit);

			gaps += gap;
			gap_squares += gap * gap;
		}
		host_check_interrupts();
	}
	for (int32_t i = 0; i < graph->edge_count; i++)
	{
		Edge edge = graph->edges[i];
		double profit = edge.profit / largest;

		profits += profit;
		profit_squares += profit * profit;
		products += profit * gap_between(rects[edge.u], rects[edge.v], unit);
		host_check_interrupts_at((size_t) i);
	}
	return (1 + (products - gaps * profits / pairs) /
					(deviation(gaps, gap_squares, pairs) *
					 deviation(profits, profit_squares, pairs))) /
		   2;
}

/* Adds a rect, in the grid's units, to the cells that it covers. */
static void
add_to_cells(double *cells, int32_t side, Rect rect)
{
	for (int32_t row = (int32_t) rect.bottom; row < MIN(rect.top, side); row++)
	{
		for (int32_t column = (int32_t) rect.left; column < MIN(rect.right, side);
			 column++)
		{
			Rect shared = rect_shared(rect, (Rect){column, row, column + 1, row + 1});

			cells[row * side + column] += rect_width(shared) * rect_height(shared);
		}
	}
	host_check_interrupts();
}

double
measure_uniformity(const Rect *rects, int32_t count)
{
	int32_t side = MAX(2, (int32_t) lround(sqrt(count)));
	double *cells = NEW_ARRAY(double, side *side);
	Rect bounds = rect_around_all(rects, count);
	double width = rect_width(bounds);
	double height = rect_height(bounds);
	double total = 0;
	double entropy = 0;

	for (const Rect *rect = rects; rect < rects + count; rect++)
		add_to_cells(cells, side,
					 (Rect){(rect->left - bounds.left) / width * side,
							(rect->bottom - bounds.bottom) / height * side,
							(rect->right - bounds.left) / width * side,
							(rect->top - bounds.bottom) / height * side});
	for (int32_t i = 0; i < side * side; i++)
		total += cells[i];
	for (int32_t i = 0; i < side * side; i++)
		if (cells[i] > 0)
			entropy -= cells[i] / total * portable_log(cells[i] / total);
	return entropy / portable_log(side * side);
}
