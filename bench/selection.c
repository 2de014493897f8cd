#include "bench.h"

#include "support/layout.h"

#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool matches(const char *filter, const char *name) {
  return strcmp(filter, name) == 0 || fnmatch(filter, name, 0) == 0;
}

static bool check_filter(const char *filter, const TextList *names, problem *error) {
  for (size_t i = 0; i < names->count; i++)
    if (matches(filter, names->items[i]))
      return true;
  problem_unknown(error, "workload", filter, text_list_view(names));
  return false;
}

static bool load_corpus(const char *folder, Selection *chosen, problem *error) {
  Suite *corpus = &chosen->corpus;
  if (!is_folder(folder))
    return FAIL(error, "--corpus takes a folder, and there is none at %s", folder);
  const FileTree tree = {.folder = folder};
  TextList paths = {0};
  bool ok = tree_list(&tree, &paths, error);
  for (const char *const *path = text_list_view(&paths); ok && *path; path++) {
    if (!is_program_path(*path))
      continue;
    const bool has_output = has_expected_output(&tree, *path);
    if (has_output)
      ok = add_program_case(corpus, &tree, *path, error);
    text_list_add(has_output ? &chosen->paths : &corpus->unchecked, *path);
  }
  text_list_free(&paths);
  return ok && (corpus->count > 0 ||
                FAIL(error, "%s holds no NAME.b or NAME.bf with its expected output in NAME.out",
                     folder));
}

static bool apply_filters(const TextList *filters, const TextList *names, Selection *chosen,
                          problem *error) {
  for (size_t i = 0; i < filters->count; i++)
    if (!check_filter(filters->items[i], names, error))
      return false;
  chosen->places = allocate(names->count, sizeof *chosen->places);
  for (size_t i = 0; i < names->count; i++) {
    bool wanted = filters->count == 0;
    for (size_t j = 0; j < filters->count; j++)
      wanted |= matches(filters->items[j], names->items[i]);
    if (wanted) {
      chosen->places[chosen->names.count] = i;
      text_list_add(&chosen->names, names->items[i]);
    }
  }
  return true;
}

bool select_workloads(const BenchOptions *options, Selection *chosen, problem *error) {
  *chosen = (Selection){.from_corpus = options->corpus != NULL,
                        .size = options->size,
                        .size_settled = options->size_given};
  if (options->corpus && !load_corpus(options->corpus, chosen, error))
    return false;
  TextList names = {0};
  for (size_t i = 0; i < chosen->corpus.count; i++)
    text_list_add(&names, chosen->corpus.cases[i].id);
  for (size_t i = 0; !chosen->from_corpus && workload_at(i); i++)
    text_list_add(&names, workload_at(i)->name);
  const bool ok = apply_filters(&options->filters, &names, chosen, error);
  text_list_free(&names);
  return ok;
}

Task selected_task(const Selection *chosen, size_t index) {
  const size_t place = chosen->places[index];
  return chosen->from_corpus ? corpus_task(&chosen->corpus.cases[place])
                             : builtin_task(workload_at(place), chosen->size);
}

void append_selection(Bytes *out, const Selection *chosen) {
  enum { WIDEST_COLUMN = 30 };
  size_t width = 0;
  for (size_t i = 0; i < chosen->names.count; i++) {
    const size_t length = display_width(chosen->names.items[i]);
    if (length > width && length <= WIDEST_COLUMN)
      width = length;
  }
  for (size_t i = 0; i < chosen->names.count; i++) {
    const size_t place = chosen->places[i];
    const char *about =
        chosen->from_corpus ? chosen->paths.items[place] : workload_at(place)->about;
    const char *name = chosen->names.items[i];
    const size_t used = display_width(name);
    char *line = format_text("%s%*s  %s", name, used < width ? (int)(width - used) : 0, "", about);
    append_paragraph(out, line, width + 2);
    free(line);
  }
}

static const char *const corpus_suffixes[] = {".b", ".in", ".out"};

static char *corpus_path(const char *folder, const Task *job, size_t part) {
  char *name = format_text("%s%s", job->name, corpus_suffixes[part]);
  char *path = join_path(folder, name);
  free(name);
  return path;
}

// A workload has one program for every size, so that tells its files from a user's.
static bool check_replaceable(const char *folder, const Task *job, problem *error) {
  bool ok = true, is_ours = false;
  for (size_t part = 0; ok && !is_ours && part < COUNT_OF(corpus_suffixes); part++) {
    char *path = corpus_path(folder, job, part);
    Bytes text = {0};
    problem ignored;
    is_ours = part == 0 && !is_special_file(path) &&
              read_file(path, job->program.length, &text, &ignored) &&
              bytes_equal(&text, &job->program);
    ok = is_ours || !tree_has(WORKING_FOLDER, path) ||
         FAIL(error, "%s is in the way, and bfbench did not write it; choose another folder", path);
    bytes_free(&text);
    free(path);
  }
  return ok;
}

static bool write_task(const char *folder, const Task *job, problem *error) {
  const Bytes *const texts[] = {&job->program, &job->input, &job->expected};
  bool ok = true;
  for (size_t part = 0; ok && part < COUNT_OF(texts); part++) {
    char *path = corpus_path(folder, job, part);
    ok = write_file(path, texts[part], error);
    free(path);
  }
  return ok;
}

bool write_selection(const Selection *chosen, const char *folder, Bytes *out, problem *error) {
  const size_t count = chosen->names.count;
  Task *jobs = allocate(count, sizeof *jobs);
  bool ok = is_folder(folder) || mkdir(folder, 0777) == 0 ||
            FAIL(error, "cannot make the folder '%s': %s", folder, strerror(errno));
  for (size_t i = 0; ok && i < count; i++) {
    jobs[i] = selected_task(chosen, i);
    ok = check_replaceable(folder, &jobs[i], error);
  }
  for (size_t i = 0; i < count; i++) {
    ok = ok && write_task(folder, &jobs[i], error);
    task_free(&jobs[i]);
  }
  free(jobs);
  char *line =
      format_text("Wrote %zu workload%s of size %s to %s, as NAME.b, NAME.in and NAME.out.", count,
                  plural(count), size_name(chosen->size), folder);
  append_paragraph(out, line, 0);
  free(line);
  return ok;
}

void selection_free(Selection *chosen) {
  text_list_free(&chosen->names);
  text_list_free(&chosen->paths);
  free(chosen->places);
  suite_free(&chosen->corpus);
}
