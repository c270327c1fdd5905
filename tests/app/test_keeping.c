/* Nothing is lost: saves and drafts. */
#include "app/edit/draft.h"
#include "sketching.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

static GFile *scratch_file(const char *name)
{
    g_autofree char *path = private_path(name);
    return g_file_new_for_path(path);
}

static void assert_file_holds(GFile *file, const Slab *slab)
{
    g_autoptr(SlablineDocument) reopened = document_open(file, NULL);
    g_assert_nonnull(reopened);
    assert_same_slab(document_slab(reopened), slab);
}

static void test_unfinished_sketch(void)
{
    g_autoptr(Editor) editor = sketch_new();
    g_autoptr(GFile) file = scratch_file("sketch.slab");
    type_keys(editor, "k20;20\n");
    g_assert_true(document_save(editor->document, file, NULL));
    assert_file_holds(file, editor_slab(editor));
    type_keys(editor, "p0;0\n4;4\n4;0\n0;4\n\n");
    g_assert_true(document_is_modified(editor->document));
    g_assert_true(document_save(editor->document, file, NULL));
    g_assert_false(document_is_modified(editor->document));
    assert_file_holds(file, editor_slab(editor));
}

/* A limit on the size of files stands in for a full disk, even for root. */
static void test_failed_save(void)
{
    g_autoptr(Editor) editor = sketch_of_example("house-floor");
    g_autoptr(GFile) file = scratch_file("floor.slab");
    g_autoptr(Slab) saved = slab_ref(editor_slab(editor));
    g_assert_true(document_save(editor->document, file, NULL));
    type_keys(editor, "k2;2\n");

    struct rlimit limit;
    g_autoptr(GError) error = NULL;
    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &limit), ==, 0);
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, limit.rlim_max});
    const bool written = document_save(editor->document, file, &error);
    setrlimit(RLIMIT_FSIZE, &limit);

    g_assert_false(written);
    g_assert_nonnull(error);
    g_assert_true(document_is_modified(editor->document));
    assert_file_holds(file, saved);
}

static void test_change_on_disk(void)
{
    g_autoptr(Editor) editor = sketch_new();
    g_autoptr(GFile) file = scratch_file("shared.slab");
    g_assert_true(document_save(editor->document, file, NULL));
    g_assert_false(document_changed_on_disk(editor->document));
    g_assert_true(g_file_set_attribute_uint64(file, G_FILE_ATTRIBUTE_TIME_MODIFIED, 1000,
                                              G_FILE_QUERY_INFO_NONE, NULL, NULL));
    g_assert_true(document_changed_on_disk(editor->document));
}

static int files_in_draft_folder(void)
{
    g_autofree char *folder = draft_folder();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    int count = 0;
    while (listing && g_dir_read_name(listing))
        count++;
    return count;
}

static void test_draft_is_recovered_once_abandoned(void)
{
    g_autoptr(Editor) editor = sketch_of_example("house-floor");
    g_autoptr(GFile) file = scratch_file("floor.slab");
    g_assert_true(document_save(editor->document, file, NULL));
    Draft *draft = draft_new(editor->document);
    type_keys(editor, "k2;2\n");
    WAIT_UNTIL(files_in_draft_folder() == 2);
    g_autoptr(GPtrArray) while_in_use = drafts_recover();
    g_assert_cmpuint(while_in_use->len, ==, 0);

    type_keys(editor, "3;3\n");
    draft_free(draft);
    g_autoptr(GPtrArray) recovered = drafts_recover();
    g_assert_cmpuint(recovered->len, ==, 1);
    SlablineDocument *document = draft_document(recovered->pdata[0]);
    assert_same_slab(document_slab(document), editor_slab(editor));
    g_assert_true(g_file_equal(document_file(document), file));
    g_assert_true(document_is_modified(document));
    g_assert_true(document_save(document, file, NULL));
    g_assert_cmpint(files_in_draft_folder(), ==, 0);
}

static void count_failure(const GError *error G_GNUC_UNUSED, gpointer count)
{
    ++*(int *)count;
}

static void test_draft_failure_is_reported(void)
{
    g_autoptr(Editor) editor = sketch_new();
    g_autoptr(Draft) draft = draft_new(editor->document);
    g_autofree char *blocked = draft_folder();
    g_mkdir_with_parents(blocked, 0700);
    g_assert_cmpint(g_rmdir(blocked), ==, 0);
    g_assert_true(g_file_set_contents(blocked, "not a folder", -1, NULL));
    int failures = 0;
    draft_on_failure(draft, count_failure, &failures);
    type_keys(editor, "k2;2\n");
    WAIT_UNTIL(failures > 0);
    g_assert_cmpint(failures, ==, 1);
    g_assert_cmpint(g_unlink(blocked), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    use_private_folders();
    g_test_add_func("/keeping/unfinished-sketch", test_unfinished_sketch);
    g_test_add_func("/keeping/failed-save", test_failed_save);
    g_test_add_func("/keeping/change-on-disk", test_change_on_disk);
    g_test_add_func("/keeping/draft-is-recovered-once-abandoned", test_draft_is_recovered_once_abandoned);
    g_test_add_func("/keeping/draft-failure-is-reported", test_draft_failure_is_reported);
    return run_tests_and_tidy_up();
}
