/* Files as people save and type them give the clean file's slab, or a message with the cause. */
#include "../support/samples.h"

#include "model/error.h"
#include "model/xml_text.h"

#include <string.h>

static const char CLEAN[] = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                            "<slabline version=\"1\">\n"
                            "  <slab name=\"Dæk über\">\n"
                            "    <outline>\n"
                            "      <vertex x=\"-1\" y=\"0\" edge=\"simple\" lifts=\"true\"/>\n"
                            "      <vertex x=\"4.5\" y=\"0\"/>\n"
                            "      <vertex x=\"4.5\" y=\"2.125\" edge=\"clamped\"/>\n"
                            "    </outline>\n"
                            "  </slab>\n"
                            "</slabline>\n";

static void assert_reads_clean(const char *text, const char *encoding)
{
    g_test_message("%s: %s", encoding, text);
    gsize size = 0;
    char *data = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Slab) slab = slab_from_bytes(bytes, &error);
    g_assert_no_error(error);
    g_autofree char *written = sample_text(slab);
    g_assert_cmpstr(written, ==, CLEAN);
    g_assert_cmpint(slab->outline.line, ==, 4);
}

static char *clean_with(const char *old, const char *replacement)
{
    GString *text = g_string_new(CLEAN);
    g_assert_cmpuint(g_string_replace(text, old, replacement, 0), >, 0);
    return g_string_free(text, FALSE);
}

static void test_encodings(void)
{
    static const char *const unicode[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    g_autofree char *marked = g_strconcat("\xEF\xBB\xBF", CLEAN, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(unicode); i++) {
        assert_reads_clean(CLEAN, unicode[i]);
        assert_reads_clean(marked, unicode[i]);
    }
    assert_reads_clean(CLEAN, "ISO-8859-1");
    g_autofree char *declared = clean_with("UTF-8", "CP850");
    assert_reads_clean(declared, "CP850");
    g_autofree char *misdeclared = clean_with("UTF-8", "UTF-16");
    assert_reads_clean(misdeclared, "UTF-8");
}

static void test_habits(void)
{
    static const char *const changes[][2] = {
        {"\n", "\r\n"},
        {"\n", "\r"},
        {"<?xml", "  <?xml"},
        {"</outline>", "<!-- the client's \"wish\" --></outline>"},
        {"\"4.5\"", "' 4.5\xC2\xA0'"},
        {" y=", "\xC2\xA0y="},
        {"\"Dæk über\"", "\" Dæk über \""},
        {"\"simple\"", "\" Simple\""},
        {"\"true\"", "\"TRUE\""},
        {"outline", "Outline"},
        {" x=", " X="},
        {".", ","},
        {"4.5", "4,5"},
        {"4.5", "+45e-1"},
        {"-1", "−1"},
        {"</outline>", VERTEX(-1, 0) "</outline>"},
        {"</outline>", "<vertex x='-1' y='0' edge='simple' lifts='true'/></outline>"},
        {"y=\"0\"/>", "y=\"0\"/>" VERTEX(4.5, 0) VERTEX(4.5, 2.125)},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(changes); i++) {
        g_autofree char *text = clean_with(changes[i][0], changes[i][1]);
        assert_reads_clean(text, "UTF-8");
    }
}

static void assert_refused(const char *text, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(slab_from_text(text, &error));
    g_assert_error(error, SLABLINE_ERROR, SLABLINE_ERROR_INPUT);
    assert_says(error->message, pattern);
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {"0\nSECTION", "not a Slabline file"},
        {"<svg/>", "begins with <svg>"},
        {"<slabline>\n<slab>\n</slabline>", "Line 3: .*well-formed"},
        {"<slabline version='1'/>", "no <slab>"},
        {"<slabline version='2' novelty='1'><shell/></slabline>", "newer format version 2"},
        {"<slabline version='1'><frame/></slabline>", "holds a <frame>"},
        {"<slabline version='1'><slab/><slab/></slabline>", "one <slab>"},
        {"\n<!DOCTYPE slabline [<!ENTITY a 'b'>]>" FILE_OF(""), "Line 2: .*DOCTYPE"},
        {FILE_OF("\n\n<colunm x='1' y='1'/>"), "Line 3: .*<colunm>.*nearest.*<column>"},
        {FILE_OF("\n<column x='1' y='1' widht='1'/>"), "Line 2: .*widht.*nearest.*“width”"},
        {FILE_OF("<outline>" SIDE(0, 0, simpel) "</outline>"), "nearest is “simple”"},
        {FILE_OF("<wall>" SIDE(0, 0, simple) "</wall>"), "no attribute “edge”"},
        {FILE_OF("<column x='1' X='2' y='1'/>"), "twice"},
        {FILE_OF("<column x='1'/>"), "needs the attribute “y”"},
        {FILE_OF("<outline/><outline/>"), "one too many"},
        {FILE_OF("<wall>vertex x='1' y='1'/></wall>"), "stray text"},
        {FILE_OF("<column x='nan' y='1'/>"), "not a finite number"},
        {FILE_OF("<column x='1e999' y='1'/>"), "not a finite number"},
        {FILE_OF("<column x='1 m' y='1'/>"), "not a number"},
        {FILE_OF("<column x='0x10' y='1'/>"), "not a number"},
        {FILE_OF("<column x='1.234,5' y='1'/>"), "not a number"},
        {FILE_OF("<column x='' y='1'/>"), "not a number"},
        {FILE_OF("<steel modulus='200,000'/>"), "200,000.*ambiguous"},
        {FILE_OF("<steel modulus='200,000' gamma='1.15' fyk='500,5'/>"), "ambiguous"},
        {FILE_OF("<column x='1' y='1' width='1' diameter='1'/>"), "both “diameter” and “width”"},
        {FILE_OF("<column x='1' y='1' depth='1'/>"), "needs “width”"},
        {FILE_OF("<layer face='top' moment='1' bar='10'/>"), "both “moment” and “bar”"},
        {FILE_OF("<layer face='top' moment='1' min='10'/>"), "needs “design”"},
        {FILE_OF("<layer face='top'/>"), "needs “moment”"},
        {FILE_OF("<case><self-weight value='1'/></case>"), "no attributes"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

static void test_limits(void)
{
    g_autofree char *huge = g_strnfill(MAX_FILE_SIZE + 1, ' ');
    assert_refused(huge, "limit of 4 MB");
    g_autoptr(GString) deep = g_string_new(NULL);
    g_autoptr(GString) crowded = g_string_new("<slabline");
    for (int i = 0; i < 5000; i++) {
        g_string_append(deep, "<slab>");
        g_string_append_printf(crowded, " a%d=''", i);
    }
    assert_refused(deep->str, "depth");
    assert_refused(crowded->str, "attributes");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reading/encodings", test_encodings);
    g_test_add_func("/reading/habits", test_habits);
    g_test_add_func("/reading/refusals", test_refusals);
    g_test_add_func("/reading/limits", test_limits);
    return g_test_run();
}
