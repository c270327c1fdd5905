#include "analysis/bernstein.h"

void net_basis(int degree, const double at[3], double *values)
{
    values[0] = 1;
    for (int n = 1; n <= degree; n++) {
        /* Backwards, so that each value of the last degree is read before it is replaced. */
        for (int row = n; row >= 0; row--) {
            for (int k = row; k >= 0; k--) {
                const int j = row - k;
                values[net_index(j, k)] = (row < n ? at[0] * values[net_index(j, k)] : 0) +
                                          (j > 0 ? at[1] * values[net_index(j - 1, k)] : 0) +
                                          (k > 0 ? at[2] * values[net_index(j, k - 1)] : 0);
            }
        }
    }
}

double net_value(int degree, const double *net, const double at[3])
{
    double basis[NET_MAX_SIZE] = {0};
    net_basis(degree, at, basis);
    double sum = 0;
    for (int c = 0; c < NET_SIZE(degree); c++)
        sum += basis[c] * net[c];
    return sum;
}

Tensor net_tensor_value(int degree, const Tensor *net, const double at[3])
{
    double basis[NET_MAX_SIZE] = {0};
    net_basis(degree, at, basis);
    Tensor sum = {0};
    for (int c = 0; c < NET_SIZE(degree); c++)
        sum = tensor_add(sum, basis[c], net[c]);
    return sum;
}

void net_derivative(int degree, const double *net, const Point slopes[3], Point direction, double *result)
{
    const double a = degree * point_dot(slopes[0], direction);
    const double b = degree * point_dot(slopes[1], direction);
    const double c = degree * point_dot(slopes[2], direction);
    for (int row = 0; row < degree; row++) {
        for (int k = 0; k <= row; k++) {
            const int j = row - k;
            result[net_index(j, k)] =
                a * net[net_index(j, k)] + b * net[net_index(j + 1, k)] + c * net[net_index(j, k + 1)];
        }
    }
}

void net_curvature(int degree, const double *net, const Point slopes[3], Tensor *result)
{
    const Point x = {1, 0};
    const Point y = {0, 1};
    double along_x[NET_MAX_SIZE] = {0};
    double along_y[NET_MAX_SIZE] = {0};
    double xx[NET_MAX_SIZE] = {0};
    double yy[NET_MAX_SIZE] = {0};
    double xy[NET_MAX_SIZE] = {0};
    net_derivative(degree, net, slopes, x, along_x);
    net_derivative(degree, net, slopes, y, along_y);
    net_derivative(degree - 1, along_x, slopes, x, xx);
    net_derivative(degree - 1, along_y, slopes, y, yy);
    net_derivative(degree - 1, along_x, slopes, y, xy);
    for (int c = 0; c < NET_SIZE(degree - 2); c++)
        result[c] = (Tensor){-xx[c], -yy[c], -xy[c]};
}
