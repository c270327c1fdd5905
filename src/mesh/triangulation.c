/* Storage and local changes. Insertion of points and segments is in insertion.c. */
#include "mesh/triangulation.h"

/* What lies beyond a side; it survives the rebuilding of the triangle inside. */
typedef struct {
    int twin;
    bool traced;
    double cut;
} Beyond;

static int add_node(Triangulation *self, Point point)
{
    Mesh *mesh = &self->mesh;
    if (mesh->node_count == self->node_room) {
        self->node_room = 2 * self->node_room + 64;
        mesh->nodes = g_renew(Point, mesh->nodes, self->node_room);
        self->node_corners = g_renew(int, self->node_corners, self->node_room);
    }
    mesh->nodes[mesh->node_count] = point;
    return mesh->node_count++;
}

static int add_triangle(Triangulation *self, int parent)
{
    Mesh *mesh = &self->mesh;
    if (mesh->triangle_count == self->triangle_room) {
        self->triangle_room = 2 * self->triangle_room + 64;
        const gsize sides = 3 * (gsize)self->triangle_room;
        mesh->corners = g_renew(int, mesh->corners, sides);
        mesh->twins = g_renew(int, mesh->twins, sides);
        mesh->traced = g_renew(bool, mesh->traced, sides);
        self->cuts = g_renew(double, self->cuts, sides);
        self->origins = g_renew(int, self->origins, self->triangle_room);
    }
    self->origins[mesh->triangle_count] = parent < 0 ? 0 : self->origins[parent];
    return mesh->triangle_count++;
}

static void set_corners(Triangulation *self, int triangle, int a, int b, int c)
{
    const int nodes[3] = {a, b, c};
    for (int k = 0; k < 3; k++) {
        self->mesh.corners[3 * triangle + k] = nodes[k];
        self->node_corners[nodes[k]] = 3 * triangle + k;
    }
}

static Beyond beyond(const Triangulation *self, int side)
{
    return (Beyond){self->mesh.twins[side], self->mesh.traced[side], self->cuts[side]};
}

static void attach(Triangulation *self, int side, Beyond other)
{
    self->mesh.twins[side] = other.twin;
    self->mesh.traced[side] = other.traced;
    self->cuts[side] = other.cut;
    if (other.twin >= 0)
        self->mesh.twins[other.twin] = side;
}

static void join(Triangulation *self, int side, int twin, bool traced)
{
    attach(self, side, (Beyond){twin, traced, 0});
    if (twin >= 0)
        attach(self, twin, (Beyond){side, traced, 0});
}

Triangulation *triangulation_new(Box bounds, double tolerance)
{
    Triangulation *self = g_new0(Triangulation, 1);
    self->tolerance = tolerance;
    const double margin = 2 * point_distance(bounds.low, bounds.high);
    add_node(self, (Point){bounds.low.x - margin, bounds.low.y - margin});
    add_node(self, (Point){bounds.high.x + margin, bounds.low.y - margin});
    add_node(self, (Point){bounds.high.x + margin, bounds.high.y + margin});
    add_node(self, (Point){bounds.low.x - margin, bounds.high.y + margin});
    set_corners(self, add_triangle(self, -1), 1, 2, 0);
    set_corners(self, add_triangle(self, -1), 3, 0, 2);
    for (int side = 0; side < 6; side++)
        join(self, side, -1, false);
    join(self, 0, 3, false);
    return self;
}

Triangulation *triangulation_from_mesh(const Mesh *mesh)
{
    const gsize sides = 3 * (gsize)mesh->triangle_count;
    Triangulation *self = g_new0(Triangulation, 1);
    self->mesh = *mesh;
    self->mesh.nodes = g_memdup2(mesh->nodes, mesh->node_count * sizeof(Point));
    self->mesh.corners = g_memdup2(mesh->corners, sides * sizeof(int));
    self->mesh.twins = g_memdup2(mesh->twins, sides * sizeof(int));
    self->mesh.traced = g_memdup2(mesh->traced, sides * sizeof(bool));
    self->cuts = g_new0(double, sides);
    self->node_corners = g_new0(int, mesh->node_count);
    self->origins = g_new0(int, mesh->triangle_count);
    for (int t = 0; t < mesh->triangle_count; t++)
        self->origins[t] = t;
    self->node_room = mesh->node_count;
    self->triangle_room = mesh->triangle_count;
    for (int place = 0; place < (int)sides; place++)
        self->node_corners[mesh->corners[place]] = place;
    return self;
}

void triangulation_free(Triangulation *triangulation)
{
    g_free(triangulation->mesh.nodes);
    g_free(triangulation->mesh.corners);
    g_free(triangulation->mesh.twins);
    g_free(triangulation->mesh.traced);
    g_free(triangulation->node_corners);
    g_free(triangulation->cuts);
    g_free(triangulation->origins);
    g_free(triangulation);
}

/* Turns flags into running numbers, with -1 where a flag is 0, and returns their count. */
static int number_flagged(int *flags, int count)
{
    int next = 0;
    for (int i = 0; i < count; i++)
        flags[i] = flags[i] ? next++ : -1;
    return next;
}

Mesh *triangulation_to_mesh(const Triangulation *triangulation, KeepTriangle keep, gconstpointer data)
{
    const Mesh *all = &triangulation->mesh;
    g_autofree int *triangles = g_new0(int, all->triangle_count);
    g_autofree int *nodes = g_new0(int, all->node_count);
    for (int t = 0; t < all->triangle_count; t++) {
        triangles[t] = !keep || keep(mesh_shape(all, t).centre, data);
        for (int c = 0; c < 3 && triangles[t]; c++)
            nodes[all->corners[3 * t + c]] = 1;
    }
    const int node_count = number_flagged(nodes, all->node_count);
    Mesh *mesh = mesh_new(node_count, number_flagged(triangles, all->triangle_count));
    for (int n = 0; n < all->node_count; n++) {
        if (nodes[n] >= 0)
            mesh->nodes[nodes[n]] = all->nodes[n];
    }
    for (int old = 0; old < 3 * all->triangle_count; old++) {
        if (triangles[old / 3] < 0)
            continue;
        const int side = 3 * triangles[old / 3] + old % 3;
        const int twin = all->twins[old];
        const bool border = twin < 0 || triangles[twin / 3] < 0;
        mesh->corners[side] = nodes[all->corners[old]];
        mesh->twins[side] = border ? -1 : 3 * triangles[twin / 3] + twin % 3;
        mesh->traced[side] = border || all->traced[old];
    }
    return mesh;
}

/* Halves one triangle. `halves` gets the sides from the old start to the node, and on to the end. */
static void split_half(Triangulation *self, int side, int node, int halves[2])
{
    const int apex = self->mesh.corners[side];
    const int start = mesh_side_start(&self->mesh, side);
    const int end = mesh_side_end(&self->mesh, side);
    const Beyond before = beyond(self, side_previous(side));
    const Beyond after = beyond(self, side_next(side));
    const int first = side / 3;
    const int second = add_triangle(self, first);
    set_corners(self, first, node, apex, start);
    set_corners(self, second, node, end, apex);
    attach(self, 3 * first, before);
    attach(self, 3 * second, after);
    join(self, 3 * first + 2, 3 * second + 1, false);
    halves[0] = 3 * first + 1;
    halves[1] = 3 * second + 2;
}

int triangulation_split_side(Triangulation *triangulation, int side, Point point)
{
    const Beyond other = beyond(triangulation, side);
    const int node = add_node(triangulation, point);
    int near[2];
    int far[2] = {-1, -1};
    split_half(triangulation, side, node, near);
    if (other.twin >= 0)
        split_half(triangulation, other.twin, node, far);
    join(triangulation, near[0], far[1], other.traced);
    join(triangulation, near[1], far[0], other.traced);
    return node;
}

int triangulation_split_triangle(Triangulation *triangulation, int triangle, Point point)
{
    const int node = add_node(triangulation, point);
    int corners[3];
    Beyond others[3];
    int parts[3];
    for (int e = 0; e < 3; e++) {
        corners[e] = triangulation->mesh.corners[3 * triangle + e];
        others[e] = beyond(triangulation, 3 * triangle + e);
        parts[e] = e == 0 ? triangle : add_triangle(triangulation, triangle);
    }
    for (int e = 0; e < 3; e++) {
        set_corners(triangulation, parts[e], node, corners[(e + 1) % 3], corners[(e + 2) % 3]);
        attach(triangulation, 3 * parts[e], others[e]);
        join(triangulation, 3 * parts[e] + 1, 3 * parts[(e + 1) % 3] + 2, false);
    }
    return node;
}

void triangulation_plan_cut(Triangulation *triangulation, int side, double share)
{
    triangulation->cuts[side] = share;
    if (triangulation->mesh.twins[side] >= 0)
        triangulation->cuts[triangulation->mesh.twins[side]] = 1 - share;
}

static double side_length(const Mesh *mesh, int side)
{
    return point_distance(mesh->nodes[mesh_side_start(mesh, side)], mesh->nodes[mesh_side_end(mesh, side)]);
}

static bool waits_for_longer_cut(const Triangulation *self, int side)
{
    const int sides[2] = {side, self->mesh.twins[side]};
    for (int i = 0; i < 2 && sides[i] >= 0; i++) {
        for (int other = side_next(sides[i]); other != sides[i]; other = side_next(other)) {
            if (self->cuts[other] > 0 && side_length(&self->mesh, other) > side_length(&self->mesh, side))
                return true;
        }
    }
    return false;
}

void triangulation_make_cuts(Triangulation *triangulation)
{
    const Mesh *mesh = &triangulation->mesh;
    for (bool pending = true; pending;) {
        pending = false;
        for (int side = 0; side < 3 * mesh->triangle_count; side++) {
            const double share = triangulation->cuts[side];
            pending |= share > 0;
            if (share > 0 && !waits_for_longer_cut(triangulation, side))
                triangulation_split_side(triangulation, side,
                                         point_between(mesh->nodes[mesh_side_start(mesh, side)],
                                                       mesh->nodes[mesh_side_end(mesh, side)], share));
        }
    }
}

bool triangulation_can_flip(const Triangulation *triangulation, int side)
{
    const Mesh *mesh = &triangulation->mesh;
    if (mesh->twins[side] < 0 || mesh->traced[side])
        return false;
    const Point apex = mesh->nodes[mesh->corners[side]];
    const Point opposite = mesh->nodes[mesh->corners[mesh->twins[side]]];
    const double flat = triangulation->tolerance * point_distance(apex, opposite) / 8;
    return triangle_area(apex, mesh->nodes[mesh_side_start(mesh, side)], opposite) > flat &&
           triangle_area(opposite, mesh->nodes[mesh_side_end(mesh, side)], apex) > flat;
}

void triangulation_flip(Triangulation *triangulation, int side)
{
    const Mesh *mesh = &triangulation->mesh;
    const int sides[2] = {side, mesh->twins[side]};
    int corners[2][2];
    Beyond before[2];
    Beyond after[2];
    for (int i = 0; i < 2; i++) {
        corners[i][0] = mesh->corners[sides[i]];
        corners[i][1] = mesh_side_start(mesh, sides[i]);
        before[i] = beyond(triangulation, side_previous(sides[i]));
        after[i] = beyond(triangulation, side_next(sides[i]));
    }
    for (int i = 0; i < 2; i++) {
        const int triangle = sides[i] / 3;
        set_corners(triangulation, triangle, corners[i][0], corners[i][1], corners[1 - i][0]);
        attach(triangulation, 3 * triangle, after[1 - i]);
        attach(triangulation, 3 * triangle + 2, before[i]);
    }
    join(triangulation, sides[0] / 3 * 3 + 1, sides[1] / 3 * 3 + 1, false);
}

/* The two angles that face the side sum to no more than π; ties stay as they are. */
bool triangulation_is_delaunay(const Triangulation *triangulation, int side)
{
    const Mesh *mesh = &triangulation->mesh;
    if (mesh->twins[side] < 0)
        return true;
    const Point start = mesh->nodes[mesh_side_start(mesh, side)];
    const Point end = mesh->nodes[mesh_side_end(mesh, side)];
    const Point apex = mesh->nodes[mesh->corners[side]];
    const Point opposite = mesh->nodes[mesh->corners[mesh->twins[side]]];
    const Point a = point_subtract(start, apex);
    const Point b = point_subtract(end, apex);
    const Point c = point_subtract(end, opposite);
    const Point d = point_subtract(start, opposite);
    const double first = point_cross(a, b) * point_dot(c, d);
    const double second = point_dot(a, b) * point_cross(c, d);
    return first + second >= -1e-7 * (fabs(first) + fabs(second) + point_cross(a, b) * point_cross(c, d));
}

void triangulation_settle(Triangulation *triangulation, int node)
{
    const Mesh *mesh = &triangulation->mesh;
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(int));
    const int first = mesh_first_round(mesh, triangulation->node_corners[node]);
    for (int place = first; place >= 0; place = mesh_next_round(mesh, place, first))
        g_array_append_val(pending, place);
    while (pending->len > 0) {
        const int side = g_array_index(pending, int, pending->len - 1);
        g_array_set_size(pending, pending->len - 1);
        if (triangulation_is_delaunay(triangulation, side) || !triangulation_can_flip(triangulation, side))
            continue;
        const int facing[2] = {side / 3 * 3, mesh->twins[side] / 3 * 3 + 2};
        triangulation_flip(triangulation, side);
        g_array_append_vals(pending, facing, 2);
    }
}
