/*
 * Finds the pairs of boxes that touch or overlap, with no tolerance.
 */
#ifndef CROWN_GEOMETRY_CONTACTS_H
#define CROWN_GEOMETRY_CONTACTS_H

#include "geometry/box.h"

typedef enum ContactKind
{
	CONTACT_HORIZONTAL, /* side by side */
	CONTACT_VERTICAL,   /* one above the other */
	CONTACT_POINT,
	CONTACT_OVERLAP
} ContactKind;

typedef struct Contact
{
	int32_t a; /* below b */
	int32_t b;
	ContactKind kind;
	Rect shared;
} Contact;

/* A sweep over the boxes.  Pairs come one by one, as there may be n^2 overlaps. */
typedef struct ContactScan
{
	const Rect *rects;
	int32_t count;
	int32_t *order;
	Rect *swept;   /* the rects in that order, mirrored if the sweep goes upward */
	int32_t first; /* the places in order of the pair last looked at */
	int32_t second;
} ContactScan;

extern ContactScan contact_scan_begin(const Rect *rects, int32_t count);
extern bool contact_scan_next(ContactScan *scan, Contact *contact);

/* Whether it realizes an edge. */
static inline bool
contact_counts(const Contact *contact, double min_length)
{
	return contact->kind != CONTACT_OVERLAP &&
		   rect_width(contact->shared) + rect_height(contact->shared) >= min_length;
}

#endif
