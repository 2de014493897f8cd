#include "bench.h"

#include <stdlib.h>
#include <string.h>

// A shell would add its own start to every run of the old build, and flatter the new one. So a line
// that it would only split into words is split here.
static CommandTemplate command_from(const char *line) {
  const char *first_word = line + strspn(line, " \t");
  const bool sets_variable = first_word[strcspn(first_word, "= \t")] == '=';
  CommandTemplate command = {.is_shell_text =
                                 sets_variable || strpbrk(line, "|&;<>()$`\\\"'*?[#~!\n") != NULL};
  const char *separators = command.is_shell_text ? "" : " \t";
  char *copy = copy_text(line), *rest;
  for (const char *word = strtok_r(copy, separators, &rest); word;
       word = strtok_r(NULL, separators, &rest))
    text_list_add(&command.words, word);
  free(copy);
  return command;
}

static CommandTemplate copy_command(const CommandTemplate *command) {
  CommandTemplate copy = {.is_shell_text = command->is_shell_text};
  for (size_t i = 0; i < command->words.count; i++)
    text_list_add(&copy.words, command->words.items[i]);
  return copy;
}

static Implementation describe_old(const BenchOptions *options, const Implementation *newer) {
  Implementation old = {.declared = newer->declared, .way = newer->way, .selector = copy_text("")};
  if (options->against_build) {
    old.build.is_shell_text = true;
    text_list_add(&old.build.words, options->against_build);
  }
  // What two builds of a compiler make is run in the same way, unless the user says otherwise.
  if (options->against)
    old.run = command_from(options->against);
  else if (newer->build.words.count > 0)
    old.run = copy_command(&newer->run);
  char *name = name_from(options->against_build ? &old.build : &old.run);
  old.name = strcmp(name, newer->name) == 0 ? format_text("old %s", name) : copy_text(name);
  free(name);
  implementation_complete(&old);
  return old;
}

bool add_old_build(BenchOptions *options, problem *error) {
  NamedSubjects *named = &options->named;
  if (named->engines.count > 0 || named->external_count != 1)
    return FAIL(error, "--against needs one new build to hold against the old, as in: bfbench "
                       "--against='./old-bf {}' -- ./my-bf {}");
  const Implementation newer = named->externals[0];
  *APPEND(named->externals, named->external_count) = newer;
  named->externals[0] = describe_old(options, &newer);
  options->baseline = named->externals[0].name;
  return true;
}
