/*
 * Eigenvalues and eigenvectors of a symmetric matrix.
 *
 * LAPACK is not used, because the BLAS behind it may start threads.
 */
#ifndef CROWN_TEXT_EIGEN_H
#define CROWN_TEXT_EIGEN_H

#include <stdint.h>

/* Replaces the matrix's rows by its eigenvectors, and returns their values, in no
 * order. */
extern double *decompose_symmetric(double *matrix, int32_t size);

#endif
