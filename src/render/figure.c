#include "render/figure.h"

void
draw_path(const Path *path, cairo_t *cairo)
{
	Color color = path->color;

	cairo_save(cairo);
	for (int32_t r = 0; r < path->runs.count; r++)
	{
		const Position *points = path->points.items + path->runs.items[r].first;

		cairo_move_to(cairo, points[0].x, points[0].y);
		for (int32_t i = 1; i < path->runs.items[r].count; i++)
			cairo_line_to(cairo, points[i].x, points[i].y);
	}
	cairo_set_source_rgba(cairo, color.red, color.green, color.blue, color.alpha);
	if (path->line_width > 0)
	{
		cairo_set_line_width(cairo, path->line_width);
		cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
		cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
		cairo_stroke(cairo);
	}
	else
	{
		cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
		cairo_fill(cairo);
	}
	cairo_restore(cairo);
	host_check_interrupts();
}
