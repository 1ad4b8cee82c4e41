#include "geometry/contacts.h"

#include "base/sort.h"

/* Whether a horizontal line meets fewer boxes, on average, than a vertical one. */
static bool
is_sparser_upward(const Rect *rects, int32_t count)
{
	if (count == 0)
		return false;

	Rect bounds = rect_around_all(rects, count);
	double widths = 0;
	double heights = 0;

	for (int32_t i = 0; i < count; i++)
	{
		widths += rect_width(rects[i]);
		heights += rect_height(rects[i]);
	}
	return heights * rect_width(bounds) < widths * rect_height(bounds);
}

ContactScan
contact_scan_begin(const Rect *rects, int32_t count)
{
	bool upward = is_sparser_upward(rects, count);
	double *starts = NEW_ARRAY(double, count);
	ContactScan scan = {
		.rects = rects, .count = count, .swept = NEW_ARRAY(Rect, count)};

	for (int32_t i = 0; i < count; i++)
		starts[i] = upward ? rects[i].bottom : rects[i].left;
	scan.order = order_by_rising(starts, count);
	for (int32_t i = 0; i < count; i++)
	{
		Rect rect = rects[scan.order[i]];

		scan.swept[i] =
			upward ? (Rect){rect.bottom, rect.left, rect.top, rect.right} : rect;
	}
	host_free(starts);
	return scan;
}

static Contact
contact_between(const Rect *rects, int32_t a, int32_t b)
{
	Contact contact = {MIN(a, b), MAX(a, b), CONTACT_POINT,
					   rect_shared(rects[a], rects[b])};
	bool is_wide = rect_width(contact.shared) > 0;

	if (rect_height(contact.shared) > 0)
		contact.kind = is_wide ? CONTACT_OVERLAP : CONTACT_HORIZONTAL;
	else if (is_wide)
		contact.kind = CONTACT_VERTICAL;
	return contact;
}

bool
contact_scan_next(ContactScan *scan, Contact *contact)
{
	for (; scan->first < scan->count; scan->second = ++scan->first)
	{
		Rect first = scan->swept[scan->first];

		for (int32_t i = scan->second + 1;
			 i < scan->count && scan->swept[i].left <= first.right; i++)
		{
			if (scan->swept[i].bottom > first.top || scan->swept[i].top < first.bottom)
				continue;
			scan->second = i;
			*contact =
				contact_between(scan->rects, scan->order[scan->first], scan->order[i]);
			return true;
		}
		host_check_interrupts();
	}
	return false;
}
