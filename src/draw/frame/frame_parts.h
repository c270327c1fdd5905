/* What a frame's scene is made of, for the files of this folder. */
#pragma once

#include "analysis/frame/looseness.h"
#include "draw/frame/frame_scene.h"
#include "draw/label.h"
#include "draw/legend.h"

/* At theme scale 1. */
#define MEMBER_WIDTH 2.4
#define HINGE_RADIUS 3.4
#define HINGE_INSET 7.0
/* A member that is shorter on the device gets no labels of its own. */
#define LEAST_LABELLED 44.0

/* How the members meet at a node. */
typedef struct {
    Point away; /* the sum of their directions towards it */
    int count;
    bool below, above; /* whether one leaves it that way, and so is in a support's way */
    bool through;      /* it only divides a straight member */
} NodeJunction;

struct FrameScene {
    FrameView view;
    int combination, index;
    Skeleton *skeleton;
    NodeJunction *junctions;
    double reach; /* of the largest diagram or movement, in m */
    char *caption;

    /* Only the result on view is held. */
    FrameElastic *elastic;
    FrameBuckling *buckling;
    FrameCollapse *collapse;
    FrameDesign *design;
    Looseness *looseness;

    const Forces *forces; /* to plot, or NULL */
    ForceKind kind;
    double noise[FORCE_KINDS];
    double *reactions;
    const GArray *shape; /* to draw, or NULL */
    const GArray *hinges;
    double magnification; /* m on the drawing for a unit of the forces or the shape */
};

/* A beam of a sketch may lack a node, or lie out of all bounds. */
static inline bool beam_is_drawn(const Beam *beam)
{
    return beam->length > 0 && beam->length < 1e10;
}

/* A direction of the frame, on the device. */
static inline Point device_direction(Point direction)
{
    return (Point){direction.x, -direction.y};
}

/* The sense of `across` that points upwards, or to the left of an upright member. */
static inline double beam_upper_side(const Beam *beam)
{
    return beam->across.y > 1e-9 || (beam->across.y > -1e-9 && beam->across.x < 0) ? 1 : -1;
}

static inline bool beam_is_labelled(const Beam *beam, const Painter *painter)
{
    return beam_is_drawn(beam) && beam->length * painter->viewport->scale >= LEAST_LABELLED * painter->unit;
}

/* Whether so many members are so small on the device that a label could belong to any of them. */
static inline bool frame_is_crowded(const FrameScene *scene, const Painter *painter)
{
    return scene->skeleton->beam_count > 20 && scene->reach * painter->viewport->scale < 16 * painter->unit;
}

/* Painting reserves the room that labels must keep off. */
void members_paint(const FrameScene *scene, Painter *painter);
void members_label(const FrameScene *scene, Painter *painter);
void members_explain(const FrameScene *scene, const Painter *painter, Legend *legend);
void hinge_paint(Painter *painter, Point at, Colour colour, bool plastic);
Key key_hinge(Colour colour, bool plastic);

void frame_supports_paint(const FrameScene *scene, Painter *painter);
void frame_supports_explain(const FrameScene *scene, Legend *legend);
void frame_reactions_label(const FrameScene *scene, Painter *painter);
/* "→ 3 kN\n↑ 12 kN"; NULL if the node takes nothing. */
char *frame_reaction_text(const FrameScene *scene, int node, const char *separator);

/* Gives the labels, which are placed last: an array of Caption. */
GArray *frame_loads_paint(const FrameScene *scene, Painter *painter);
void frame_loads_label(const GArray *captions, Painter *painter);
void frame_loads_explain(const FrameScene *scene, const Painter *painter, Legend *legend);

void diagram_paint(const FrameScene *scene, Painter *painter);
void diagram_label(const FrameScene *scene, Painter *painter);
void diagram_explain(const FrameScene *scene, const Painter *painter, Legend *legend);
/* To four digits, and zero if it is rounding. */
Number force_number(const FrameScene *scene, ForceKind kind, double value);

/* `share` is of the full movement. */
void displaced_paint(const FrameScene *scene, Painter *painter, double share);
void displaced_label(const FrameScene *scene, Painter *painter);
void displaced_explain(const FrameScene *scene, const Painter *painter, Legend *legend);

char *frame_caption_new(const FrameScene *scene);
/* The scene's group for a section; NULL if it shows no design, or the section is given. */
const DesignGroup *frame_scene_group(const FrameScene *scene, int section);
/* Borrows from the scene. */
Legend frame_scene_legend(const FrameScene *scene, const Painter *painter);
