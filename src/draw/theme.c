#include "draw/theme.h"

Colour colour_from_hex(unsigned hex)
{
    return (Colour){(hex >> 16 & 0xff) / 255.0, (hex >> 8 & 0xff) / 255.0, (hex & 0xff) / 255.0, 1};
}

static Colour pick(ThemeKind kind, unsigned light, unsigned dark, unsigned print)
{
    return colour_from_hex(kind == THEME_LIGHT ? light : kind == THEME_DARK ? dark : print);
}

/* Vermilion against blue stays distinct with every common kind of colour blindness. */
Theme theme_make(ThemeKind kind, double scale)
{
    return (Theme){
        .kind = kind,
        .scale = scale,
        .paper = pick(kind, 0xfdfdfc, 0x1d1e21, 0xffffff),
        .slab = pick(kind, 0xefeeea, 0x2f3136, 0xf6f6f4),
        .ink = pick(kind, 0x23262b, 0xe9eaec, 0x000000),
        .faint = pick(kind, 0x686d76, 0x9da2ab, 0x505050),
        .grid = pick(kind, 0xe6e7e9, 0x2a2c30, 0xdddddd),
        .support = pick(kind, 0x4a505a, 0xb9bec7, 0x303030),
        .load = pick(kind, 0x0b7256, 0x55cfa6, 0x0b6b50),
        .sagging = pick(kind, 0xc2410c, 0xff9a57, 0xb53a08),
        .hogging = pick(kind, 0x1760ab, 0x6cb6f7, 0x14579c),
        .accent = pick(kind, 0x8540c9, 0xc99bf7, 0x6f30ad),
        .mistake = pick(kind, 0xc81a32, 0xff7580, 0xc81a32),
    };
}

void colour_use(cairo_t *cr, Colour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

Colour colour_faded(Colour colour, double opacity)
{
    colour.alpha *= opacity;
    return colour;
}

Colour colour_between(Colour a, Colour b, double share)
{
    return (Colour){a.red + (b.red - a.red) * share, a.green + (b.green - a.green) * share,
                    a.blue + (b.blue - a.blue) * share, a.alpha + (b.alpha - a.alpha) * share};
}
