/*
 * The graph that joins each of some rows to those most like it.
 */
#ifndef CROWN_THEMES_NEIGHBOURS_H
#define CROWN_THEMES_NEIGHBOURS_H

#include "graph/graph.h"
#include "text/themes/vectors.h"

/* Vertex i is rows[i].  An edge has the cosine, or twice that if each chose the other.
 */
extern Graph *join_neighbours(const Vectors *vectors, const IndexList *rows);

#endif
