/*
 * Joins rigid pieces into one compact cloud of the wanted aspect ratio.
 */
#ifndef CROWN_CONSTRUCTIONS_PIECES_H
#define CROWN_CONSTRUCTIONS_PIECES_H

#include "graph/traversal.h"
#include "layout/problem.h"

/*
 * Each box is in one piece, and each piece is laid out by itself, anywhere.  A piece is
 * only moved and mirrored, so it keeps its contacts, and gains some with other pieces.
 */
extern void join_pieces(const Problem *problem, const Groups *pieces, Box *boxes);

#endif
